"""What a paper says and in which order, apart from how it looks. The deck and the HTML file are made from it."""
