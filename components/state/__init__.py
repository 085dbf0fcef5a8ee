"""What a page shows is one `State`. The link holds it, and actions change it."""
