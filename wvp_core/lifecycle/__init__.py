"""The studies of saving for a pension (Lee, Oudenaarden and Wetser)."""
