"""Pictures as SVG, drawn from the same formulas as the checks."""
