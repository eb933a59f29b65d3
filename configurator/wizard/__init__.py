"""The public pages: questions, result, comparison and catalog."""
