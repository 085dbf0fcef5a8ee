"""Words that every page shares."""
