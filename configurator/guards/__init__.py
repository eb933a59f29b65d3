"""What keeps a public site standing: limits on size and rate, and plain error pages."""
