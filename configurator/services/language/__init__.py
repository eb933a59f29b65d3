"""Languages and unit systems: wording results, and reading what people type."""
