"""What pages, PDFs and the API share: the catalog in memory, wording and documents."""
