"""Money, list prices and the discount limit."""
