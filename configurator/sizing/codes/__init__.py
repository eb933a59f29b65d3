"""Writing and reading order codes."""
