"""RG, KI and RGK traverse drives: an adjustable pitch, reversed by the unit itself."""
