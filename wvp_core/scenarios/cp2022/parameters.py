"""The model's parameters as the matrices of its Technical Appendix. The state is X = (v, r, π)."""

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...facts.cp2022_parameters import PARAMETERS_2024Q1

NAMES = tuple(PARAMETERS_2024Q1)
MONTHS = 12
STEP = 1 / MONTHS
# Far enough for the longest life of the youngest member, both as a year and as a maturity.
LAST_YEAR = 120


@dataclass(frozen=True)
class Parameters:
    """`values` are in the order of `NAMES`."""

    values: tuple[float, ...]

    @property
    def mean(self) -> Floats:
        """E_P."""
        return np.array(self.values[0:3])

    @property
    def pricing_mean(self) -> Floats:
        """E_Q."""
        return np.array(self.values[3:6])

    @property
    def reversion(self) -> Floats:
        """K."""
        return _reversion(self.values[6:13])

    @property
    def pricing_reversion(self) -> Floats:
        """M."""
        return _reversion(self.values[13:20])

    @property
    def loadings(self) -> Floats:
        """Σ, with rows for v, r, π, ln S and ln Π."""
        omega, vr, vp, r1, p1, r2, p2 = self.values[20:27]
        of_state = [[omega, 0, 0, 0, 0], [vr, r1, r2, 0, 0], [vp, p1, p2, 0, 0]]
        return np.array([*of_state, self.values[34:39], self.values[39:44]])

    @property
    def gamma(self) -> Floats:
        return np.array(self.values[27:32])

    @property
    def premiums(self) -> Floats:
        """ηs and ηπ."""
        return np.array(self.values[32:34])

    @property
    def covariances(self) -> tuple[Floats, Floats]:
        """C0 and C1 of C(v) = C0 + v C1."""
        loadings = self.loadings
        return loadings[:, 1:] @ loadings[:, 1:].T, loadings * self.gamma @ loadings.T


def _reversion(entries: tuple[float, ...]) -> Floats:
    vv, vr, vp, rr, rp, pr, pp = entries
    return np.array([[vv, 0, 0], [vr, rr, pr], [vp, rp, pp]])


CALIBRATED = Parameters(tuple(PARAMETERS_2024Q1.values()))
