"""A result in words: workings, reasons and advice."""
