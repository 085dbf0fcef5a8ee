"""The words for a board's limits on the scheme."""

from wvp_core.base.language import Text

from ..page import Label

SCHEME_LIMIT_LABELS = {
    "max_yearly_risk": Label(
        Text("Highest risk in one year", "Hoogste risico in één jaar"),
        Text(
            "How far next year's purchasing power may lie below the median in bad weather: the statutory risk measure.",
            "Hoe ver de koopkracht volgend jaar bij slecht weer onder de mediaan mag liggen: de risicomaatstaf.",
        ),
    ),
    "max_long_term_risk": Label(
        Text("Highest long-term risk", "Hoogste langetermijnrisico"),
        Text(
            "How far the average real pension over a life may lie below the median in bad weather.",
            "Hoe ver het gemiddelde reële pensioen over het hele leven bij slecht weer onder de mediaan mag liggen.",
        ),
    ),
    "max_cut_chance": Label(
        Text("Highest chance of a cut", "Hoogste kans op verlaging"),
        Text(
            "In what share of the first fifteen years the pension in euros may go down.",
            "In welk deel van de eerste vijftien jaar het pensioen in euro's omlaag mag gaan.",
        ),
    ),
    "min_expectation": Label(
        Text("Lowest expectation", "Laagste verwachting"),
        Text(
            "The median real pension over a life, against what the same capital buys without risk.",
            "Het mediane reële pensioen over het hele leven, tegenover wat hetzelfde kapitaal zonder risico koopt.",
        ),
    ),
}
