"""The inputs of the map of plans."""

from ..choosing import ChoosingInputs


class PlanMapInputs(ChoosingInputs):
    """The plan that is marked. The plans of the map are sustainable, with their own ω and N and all else as here."""
