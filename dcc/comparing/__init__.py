"""Differences, En and drift between certificates."""
