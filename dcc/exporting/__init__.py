"""A certificate for spreadsheets and programs."""
