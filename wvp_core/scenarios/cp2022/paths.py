"""The paths of Y = (v, r, π, ln S, ln Π), as a mean path and each scenario's deviations from it.

A month is Y' = A Y + b + Σ w, and only v decides the shocks w. As v opens at its mean, the deviations depend on the
parameters and the seed alone: one simulation serves every curve, inflation and scale of risk.
"""

import math

import numpy as np

from ...base import memory
from ...base.arrays import Floats
from .parameters import LAST_YEAR, MONTHS, STEP, Parameters

# Changing either changes every simulated result.
BLOCK = 1000
_STREAM = 2022
# A block takes 4 MB a century.
_KEPT_BLOCKS = 40
STATE, EQUITY, PRICES = slice(0, 3), 3, 4


def monthly_drift(parameters: Parameters) -> tuple[Floats, Floats]:
    """A and b."""
    fixed, with_variance = parameters.covariances
    slopes = np.zeros((5, 5))
    slopes[STATE, STATE] = -parameters.reversion
    slopes[EQUITY:, 0] = -with_variance.diagonal()[EQUITY:] / 2
    slopes[EQUITY, 1] = slopes[PRICES, 2] = 1
    levels = np.append(parameters.reversion @ parameters.mean, parameters.premiums - fixed.diagonal()[EQUITY:] / 2)
    return np.eye(5) + STEP * slopes, STEP * levels


def monthly_shocks(parameters: Parameters, variance: Floats, normals: Floats) -> Floats:
    """Turns `normals` (months, 5, scenarios) into w, in place. v takes the quadratic step, which keeps it positive."""
    kappa, theta, omega = parameters.reversion[0, 0], parameters.mean[0], parameters.loadings[0, 0]
    left = math.exp(-kappa * STEP)
    pull, spread = theta * (1 - left), omega**2 * (1 - left) / kappa / 2
    variances = np.empty((len(normals) + 1, len(variance)))
    variances[0] = variance
    for month, normal in enumerate(normals[:, 0]):
        mean = variances[month] * left + pull
        x = mean * mean / (spread * (mean - pull / 2))
        squared = x - 1 + np.sqrt(x * (x - 1))
        variances[month + 1] = mean * (np.sqrt(squared) + normal) ** 2 / (1 + squared)
    before = variances[:-1]
    normals[:, 0] = (variances[1:] - before * (1 - kappa * STEP) - kappa * theta * STEP) / omega
    for column, gamma in enumerate(parameters.gamma[1:], 1):
        normals[:, column] *= np.sqrt(STEP + gamma * STEP * before)
    closing: Floats = variances[-1]
    return closing


def mean_path(parameters: Parameters, opening: Floats) -> Floats:
    """(LAST_YEAR + 1, 5): μ_t, and the gains of ln S and ln Π in the year that ends at t."""
    slopes, levels = monthly_drift(parameters)
    month = np.eye(6)
    month[:5, :5], month[:5, 5] = slopes, levels
    year = np.linalg.matrix_power(month, MONTHS)
    path = np.zeros((LAST_YEAR + 1, 5))
    path[0, STATE] = opening
    for number in range(LAST_YEAR):
        path[number + 1] = year[:5, STATE] @ path[number, STATE] + year[:5, 5]
    return path


class Block:
    """`size` scenarios, simulated as far as they have been asked for."""

    def __init__(self, parameters: Parameters, seed: int, number: int, size: int = BLOCK) -> None:
        self._parameters = parameters
        start = np.random.PCG64(np.random.SeedSequence(seed, spawn_key=(_STREAM, number))).state
        # Replaced as a whole, so that threads need no lock.
        self._reached = (np.zeros((1, 5, size)), np.full(size, parameters.mean[0]), start)

    def deviations(self, years: int) -> Floats:
        """(years + 1, 5, size), laid out as `mean_path`. Shared, so not to be written to."""
        known, variance, position = self._reached
        if years < len(known):
            return known[: years + 1]
        bits = np.random.PCG64(0)
        bits.state = position
        generator, size = np.random.Generator(bits), len(variance)
        carried, of_shocks = _yearly_weights(self._parameters)
        paths, normals = np.empty((years + 1, 5, size)), np.empty((MONTHS, 5, size))
        paths[: len(known)] = known
        for year in range(len(known), years + 1):
            generator.standard_normal(out=normals)
            variance = monthly_shocks(self._parameters, variance, normals)
            paths[year] = carried @ paths[year - 1, STATE] + of_shocks @ normals.reshape(-1, size)
        paths.flags.writeable = False
        self._reached = (paths, variance, bits.state)
        memory.grew(self)
        return paths


@memory.kept(_KEPT_BLOCKS, impersonal=True)
def kept_block(parameters: Parameters, seed: int, number: int) -> Block:
    return Block(parameters, seed, number)


def _yearly_weights(parameters: Parameters) -> tuple[Floats, Floats]:
    """Twelve months in one: what is left of X, and of each month's w, at the end of the year."""
    slopes, _ = monthly_drift(parameters)
    powers = [np.linalg.matrix_power(slopes, months) for months in range(MONTHS, -1, -1)]
    return powers[0][:, STATE], np.hstack([power @ parameters.loadings for power in powers[1:]])
