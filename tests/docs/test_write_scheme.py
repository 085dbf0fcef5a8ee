from docs.write_scheme import PAGE, rows


def test_our_figures_beside_those_of_hoogovens_are_the_computed_ones():
    assert f"about 4.5% |\n{rows()}\n" in PAGE.read_text(encoding="utf-8"), "Run python -m docs.write_scheme."
