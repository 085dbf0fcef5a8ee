"""A board's choice among a few plans of one study: what they share (`kinds`), and their figures side by side."""
