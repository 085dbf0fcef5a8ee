"""Life tables, curves, members and inflation as values, and how they are stored."""
