"""Customers: recognising and merging them, and their personal data."""
