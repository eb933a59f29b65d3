"""Import and export of types, motors and prices as spreadsheets."""
