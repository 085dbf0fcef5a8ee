"""The payout phase as a fund runs it."""
