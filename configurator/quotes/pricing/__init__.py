"""Money, list prices, tax and the discount limit."""
