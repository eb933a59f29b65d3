"""The axis as a file for CAD programs."""
