"""Certificates put to use: tables for controllers, and corrected readings."""
