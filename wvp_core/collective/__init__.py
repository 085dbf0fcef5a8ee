"""The studies of a collective."""
