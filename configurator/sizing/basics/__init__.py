"""What all of sizing speaks in: the frozen catalog, variants, statuses, messages and units."""
