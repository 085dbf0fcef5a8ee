"""The mathematics and the legal checks that studies share."""
