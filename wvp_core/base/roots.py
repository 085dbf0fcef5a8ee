"""Finds where a rising function meets a target."""

from collections.abc import Callable

_TOLERANCE = 1e-13
_MOST_STEPS = 100


def solve_rising(function: Callable[[float], float], target: float, low: float, high: float) -> float:
    """The x in [low, high] with function(x) = target, or the nearer end. Uses the Illinois method."""
    miss_low, miss_high = function(low) - target, function(high) - target
    if miss_low >= 0:
        return low
    if miss_high <= 0:
        return high
    moved_low = None
    for _ in range(_MOST_STEPS):
        guess = (low * miss_high - high * miss_low) / (miss_high - miss_low)
        miss = function(guess) - target
        if abs(miss) <= _TOLERANCE * max(1, abs(target)) or high - low <= _TOLERANCE:
            break
        # Halving the end that stays put twice keeps it from slowing the search.
        if miss < 0:
            low, miss_low, miss_high = guess, miss, miss_high / 2 if moved_low is True else miss_high
        else:
            high, miss_high, miss_low = guess, miss, miss_low / 2 if moved_low is False else miss_low
        moved_low = miss < 0
    return guess
