"""Every pair of an exposure and a spreading period."""
