"""One scheme, simulated and judged."""
