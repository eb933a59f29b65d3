"""The engineering: formulas, checks, ranking and order codes. Free of Django."""
