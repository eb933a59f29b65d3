"""Drafts: their lines and axes, and what has changed since a line was made."""
