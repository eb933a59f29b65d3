"""From the unit to the whole axis: cycle, motor, the shaft to cut and the parts list."""
