"""What the list, the overview and the search read."""
