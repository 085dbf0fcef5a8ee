import importlib
import pkgutil
from string import Formatter

import wvp_core
from wvp_core.base.language import Text, joined, verbatim
from wvp_core.base.units import PERCENT


def test_gaps_are_filled_in_the_language_that_is_asked_for():
    sentence = Text("{what} is {size}", "{what} is {size}")(what=Text("Decline", "Daling"))(size=PERCENT(0.014))
    assert (str(sentence), sentence.say("nl")) == ("Decline is 1.4%", "Daling is 1,4%")


def test_braces_in_a_value_are_not_gaps():
    assert joined([verbatim("{a}"), "{b}", 3], ", ").say("nl") == "{a}, {b}, 3"


def test_both_languages_have_the_same_gaps():
    def gaps(template):
        return {name for _, name, _, _ in Formatter().parse(template) if name}

    modules = [importlib.import_module(found.name) for found in pkgutil.walk_packages(wvp_core.__path__, "wvp_core.")]
    texts = [value for module in modules for value in vars(module).values() if isinstance(value, Text)]
    assert texts
    assert [text.en for text in texts if gaps(text.en) != gaps(text.nl)] == []
