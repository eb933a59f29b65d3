"""The checks before issuing, the letter and its number, sending, and a quote's status."""
