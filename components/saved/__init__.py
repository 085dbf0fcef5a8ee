"""Saved plans: what one is (`plan`), the list in a browser (`store`), their file (`file`) and the dialog's actions."""
