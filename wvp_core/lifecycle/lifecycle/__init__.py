"""The years of saving under a floor on the pension."""
