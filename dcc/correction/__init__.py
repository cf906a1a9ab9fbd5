"""Readings corrected by a certificate."""
