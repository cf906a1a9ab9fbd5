"""XAdES signatures on the XML and PAdES ones on the PDF: making them, and checking integrity, trust and revocation."""
