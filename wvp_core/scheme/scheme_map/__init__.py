"""Every pair of a spreading period and a share in equities."""
