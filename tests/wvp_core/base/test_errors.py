import pickle

import pytest

from wvp_core import InputError, run


def refusal(study="payout", /, **inputs):
    with pytest.raises(InputError) as raised:
        run(study, **inputs)
    return raised.value


@pytest.mark.parametrize(
    ("inputs", "sentence"),
    [
        ({"smoothing": 25}, "smoothing=25 is not allowed: use a whole number from 1 to 20."),
        ({"capital": ""}, 'capital="" is not allowed: use a number from €1 to €100,000,000.'),
        ({"volatility": "50%"}, "volatility=50% is not allowed: use a number from 0% to 40%."),
        (
            {"volatility": 20},
            "volatility=20 is not allowed: use a number from 0% to 40% (without a % sign, 0.4 is 40%).",
        ),
        ({"policy": "safe"}, "policy=safe is not allowed: choose from sustainable, constant, glide."),
        ({"smooting": 5}, "smooting=5 is not allowed: there is no such input; did you mean smoothing."),
    ],
)
def test_one_sentence_names_the_field_the_value_and_what_is_allowed(inputs, sentence):
    assert str(refusal(**inputs)) == sentence


@pytest.mark.parametrize("name", ["colour", "study", "self", "model_config"])
def test_an_unknown_name_lists_the_known_ones(name):
    assert f"{name}=1 is not allowed: there is no such input; choose from preset, capital," in str(refusal(**{name: 1}))


def test_an_unknown_study_lists_the_known_ones():
    assert str(refusal("pension")).startswith("study=pension is not allowed: choose from payout")


def test_the_sentence_exists_in_dutch():
    dutch = refusal(sharpe="0,7").text.say("nl")
    assert dutch == "sharpe=0,7 is niet toegestaan: gebruik een getal van 0 tot en met 0,6."


def test_a_long_value_is_quoted_on_one_short_line():
    sentence = str(refusal(policy="{x}\n" * 1000))
    assert sentence.startswith("policy={x} {x} ")
    assert len(sentence) < 140


def test_the_error_survives_a_worker_process():
    error = refusal(smoothing=25)
    assert str(pickle.loads(pickle.dumps(error))) == str(error)
