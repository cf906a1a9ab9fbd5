"""A workbook as a job: its sheet Job fills in a procedure, and its other sheets hold the readings."""
