"""Import and export of types and prices, as CSV and XLSX."""
