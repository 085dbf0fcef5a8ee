from pathlib import Path

from components.decision.comparison import opened
from components.decision.kept import read_kept
from components.saved.file import read_file, write_file

# Never change this file: every release must open it.
VERSION_2 = Path(__file__).with_name("plans-version-2.json")


def test_a_file_of_version_2_opens_whole_and_is_written_as_it_was_released():
    contents, _ = read_file(VERSION_2.read_bytes())
    decision = contents.decision
    plans = [opened(decision, entry, "en") for entry in decision.entries]
    assert [(state.name, state.plan.smoothing, state.plan.report_age, faults) for state, faults in plans] == [
        ("Calm", 5, 80, []),
        ("Beëindigd & snel", 1, 80, []),
    ]
    assert (decision.choice, decision.reasons) == (0, "Minder daling per jaar.\nHét argument: € 0 verschil.")
    assert write_file(contents) == VERSION_2.read_text(encoding="ascii")


def test_a_decision_that_a_browser_kept_in_version_1_opens():
    kept = read_kept(
        '{"version": 1, "link": "v=1&study=scheme&a.name=X&b.name=Y&b.hedge=0.5&choice=b", "reasons": "Z"}'
    )
    assert ([entry.values for entry in kept.entries], kept.choice, kept.reasons) == ([{}, {"hedge": "0.5"}], 1, "Z")
