"""The rigid-body model of a machine's axes."""
