"""How large a request may be."""

LINK_CHARACTERS = 4000
# A route that takes more sets `request.max_content_length` before it reads the body.
BODY_BYTES = 64 * 1024
# The pictures of one page, in base64, for a deck or a zip.
PICTURES_BYTES = 16_000_000
# The plans in a browser, or a fund, with a file of 10 MB in base64.
SAVED_PLANS_BYTES = 16_000_000
# Waitress takes in a whole request before any route sees it, so this must cover the most that any route takes.
BUFFERED_BODY_BYTES = 16 * 1024 * 1024
# A file comes in pieces that also fit the default limit of proxies such as nginx.
CHUNK_BYTES = 1_000_000
HEADER_BYTES = 64 * 1024
