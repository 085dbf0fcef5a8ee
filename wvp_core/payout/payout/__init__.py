"""One plan: its pension, its risks and its verdicts."""
