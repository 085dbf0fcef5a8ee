"""The entries of the navigation."""

from wvp_core.base.language import Text

PAYOUT = Text("Payout", "Uitkering")
SCHEME = Text("Scheme", "Regeling")
COLLECTIVE = Text("Collective", "Collectief")
INFLATION = Text("Inflation", "Inflatie")
LIFECYCLE = Text("Lifecycle", "Lifecycle")
