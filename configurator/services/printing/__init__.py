"""PDFs, and the process that renders them."""
