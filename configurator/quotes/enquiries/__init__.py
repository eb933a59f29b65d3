"""The visitor's enquiry form, and what becomes of an enquiry."""
