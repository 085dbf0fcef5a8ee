"""The page of the scheme: the payout phase as a fund runs it."""
