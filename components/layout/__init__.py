"""The parts of a page that do not change with the plan."""
