"""Certificates of earlier versions, rewritten as the latest."""
