"""Axes and spares as items, and the projects that gather them."""
