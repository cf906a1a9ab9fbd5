"""What a certificate says, in order, before any back end sets it."""
