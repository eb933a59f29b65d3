"""A selection laid out for pages, PDFs and JSON."""
