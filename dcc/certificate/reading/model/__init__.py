"""What tables mean: item, indices, roles, scale, uncertainty and state. Plain Python, without numpy."""
