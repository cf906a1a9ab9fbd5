"""A certificate of any version as read-only views over its XML tree."""
