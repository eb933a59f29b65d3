"""A worn unit without a plate: what to measure, and what the measurements tell."""
