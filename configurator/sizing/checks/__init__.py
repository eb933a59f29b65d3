"""The checks that every family uses."""
