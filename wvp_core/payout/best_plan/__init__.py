"""The best lawful plan within a board's limits."""
