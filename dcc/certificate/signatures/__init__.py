"""Enveloped XAdES signatures: making them, and checking their integrity, trust and revocation, offline."""
