"""What everything else stands on: arrays, language, units, errors, the store and progress."""
