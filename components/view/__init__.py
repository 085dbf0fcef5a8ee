"""Everything on a page that changes with the plan, as plain data for the browser."""
