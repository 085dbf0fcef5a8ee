"""The inputs of the built-in economy."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Economy:
    """In logs, from x_0 = x̄ and e_0 = ē, with a, b and c independent standard normal draws:

        u_t     = σ_u b, plus `shock` in the first year      the surprise in inflation
        π_t     = e_t + g_0 ρ_g^t + u_t                      inflation from t to t+1
        e_{t+1} = ē + ρ_e (e_t − ē) + κ u_t                  the trend of inflation
        x_{t+1} = x̄ + ρ_x (x_t − x̄) + σ_x a                  the real one-year rate
        equity  = x_t + e_t + g_0 ρ_g^t − σ_u²/2 + λσ − σ²/2 + σ c

    x̄ = ln(1 + `real_rate`) and ē = ln(1 + `inflation`).

    `opening_dip` lowers both opening curves. In year t ≥ 1 the nominal curve is `rate_swing` × ρ_s^(t−1) higher.
    Inflation and equities follow neither, so with either of them the economy is not free of arbitrage.
    """

    real_rate: float = 0.005
    real_rate_persistence: float = 0.93  # ρ_x
    real_rate_volatility: float = 0.005  # σ_x
    inflation: float = 0.02
    inflation_persistence: float = 0.9  # ρ_e
    inflation_volatility: float = 0.014  # σ_u
    pass_through: float = 0.5  # κ
    volatility: float = 0.2  # σ
    sharpe: float = 0.25  # λ
    initial_excess: float = 0.0  # g_0
    excess_persistence: float = 0.55  # ρ_g
    shock: float = 0.0
    opening_dip: float = 0.0
    rate_swing: float = 0.0
    swing_persistence: float = 0.66  # ρ_s


ECONOMIES = {
    "calm": Economy(),
    "inflation-2022": Economy(initial_excess=0.075),
    "inflation-surprise": Economy(shock=0.075),
    # Fitted, with ρ_s, to the tables of Netspar Design Paper 243.
    "rate-swing": Economy(initial_excess=0.075, real_rate=0.014, opening_dip=0.013, rate_swing=0.046),
}
