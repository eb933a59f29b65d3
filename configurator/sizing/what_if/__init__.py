"""The same application with other answers: changes that help, and headroom."""
