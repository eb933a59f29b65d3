"""The questions that families share, the tasks, and the reading of answers."""
