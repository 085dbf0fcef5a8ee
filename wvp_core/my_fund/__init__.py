"""A fund's own basis: what it holds, what each study takes of it, and its file."""
