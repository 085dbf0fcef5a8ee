"""Limits of Microsoft Office. It reports a file that passes one as damaged."""

LONGEST_LINK = 2079
# In points.
TALLEST_ROW = 409
