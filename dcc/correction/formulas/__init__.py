"""A certificate's own equations: how they are found and read."""
