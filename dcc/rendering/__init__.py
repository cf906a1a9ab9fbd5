"""A certificate for people: one layout, set as PDF, HTML or terminal text."""
