"""A decision: what it holds (`record`), its link, how it is kept and changed, and its plans side by side."""
