"""Users' files: whose they are, how they come in, and what the page shows of them."""
