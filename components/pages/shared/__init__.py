"""The words that the pages of several studies have in common."""
