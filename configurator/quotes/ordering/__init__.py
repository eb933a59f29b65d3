"""What was ordered of a won quote, and the sheet that passes it on to the maker."""
