"""RS linear drive nuts: a fixed pitch, reversed by the motor."""
