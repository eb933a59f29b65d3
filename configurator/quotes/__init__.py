"""Enquiries, customers and quotes, and the sales desk that works on them."""
