from pathlib import Path

import pytest

from wvp_core.payout import PayoutInputs


@pytest.mark.parametrize(
    ("arguments", "start"),
    [
        ("", "Name a study: choose from payout"),
        ("pension", "study=pension is not allowed: choose from payout"),
        ("payout smoothing=25", "smoothing=25 is not allowed: use a whole number from 1 to 20."),
        ("payout smoothing=", 'smoothing="" is not allowed: use a whole number from 1 to 20.'),
        ("payout rate=nan", "rate=nan is not allowed: use a number from -2% to 8%"),
        ("payout rate=3", "rate=3 is not allowed: use a number from -2% to 8% (without a % sign, 0.08 is 8%)."),
        ("payout smooting=5", "smooting=5 is not allowed: there is no such input; did you mean smoothing"),
        ("payout preset=figure-9", "preset=figure-9 is not allowed: choose from figure-1a"),
        ("payout smoothing=20 equity_share=90%", "equity_share=90% is not allowed: with these settings use a number"),
        ("payout smoothing = 5", "'smoothing' is not allowed: write name=value, without spaces."),
        ("payout smoothing=5 smoothing=3", "smoothing is given twice, as 5 and 3: give it once."),
        ("payout --format xlsx", "--format xlsx needs a file"),
        ("payout --format pdf", "--format pdf is not allowed: choose from table, json, csv, xlsx."),
        ("payout --output a.pdf", "--output a.pdf does not tell the format"),
        ("payout --output missing/a.csv", "--output missing/a.csv cannot be written"),
    ],
)
def test_bad_input_exits_with_2_and_one_sentence(wvp, arguments, start):
    done = wvp("run", *arguments.split())
    assert (done.exit_code, done.stdout) == (2, "")
    (sentence,) = done.stderr.splitlines()
    assert sentence.startswith(start)


def test_bad_input_leaves_an_earlier_file_alone(wvp):
    Path("a.csv").write_text("earlier")
    assert wvp("run", "payout", "years=1", "--output", "a.csv").exit_code == 2
    assert Path("a.csv").read_text() == "earlier"


def test_a_console_without_the_euro_sign_still_gets_the_sentence(wvp):
    done = wvp("run", "payout", "capital=0", charset="cp437")
    assert done.stderr == "capital=0 is not allowed: use a number from ?1 to ?100,000,000.\n"


def test_help_lists_every_input_of_the_study(wvp):
    done = wvp("run", "payout", "--help")
    assert done.exit_code == 0
    assert [name for name in PayoutInputs.declared() if f" {name}=" not in done.stdout] == []
    assert "smoothing=10 use a whole number from 1 to 20" in " ".join(done.stdout.split())
