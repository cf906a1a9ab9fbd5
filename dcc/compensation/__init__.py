"""A machine's errors as tables for its controller."""
