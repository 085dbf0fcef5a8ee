"""Turns numbers into a figure and a table, so that the two cannot disagree."""
