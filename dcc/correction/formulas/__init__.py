"""A certificate's own equations: how they are found, checked against its table, and applied."""
