"""One event on the markets."""
