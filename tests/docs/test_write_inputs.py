from docs.write_inputs import TARGET, inputs_page


def test_the_page_of_inputs_is_up_to_date():
    assert TARGET.read_text(encoding="utf-8") == inputs_page(), "Run `python -m docs.write_inputs`."
