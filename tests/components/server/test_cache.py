import os
import pickle
import shutil
from dataclasses import replace

import pytest
from flask_caching.backends import NullCache

from components.pages import PAGES
from components.server import Settings, create_app
from components.server.cache import PAUSE_SECONDS, ResultCache, code_digest
from components.server.stores import DiskStore, open_store
from wvp_core.base.work import PostponedError

PAYOUT = PAGES["payout"].study
PLAN = PAYOUT.defaults()


@pytest.fixture
def computed():
    return []


@pytest.fixture
def study(computed):
    return replace(PAYOUT, function=lambda inputs: computed.append(inputs) or PAYOUT.compute(inputs))


@pytest.fixture
def worker(tmp_path):
    return lambda secret="": ResultCache(open_store(Settings(cache_dir=tmp_path)), secret)


def test_workers_share_a_result_for_the_same_study_and_inputs_only(worker, study, computed):
    first = worker().compute(study, PLAN)
    assert worker().compute(study, PLAN.changed(years=PLAN.years)).to_dict() == first.to_dict()
    assert len(computed) == 1
    worker().compute(study, PLAN.changed(rate=PLAN.rate + 1e-12))
    worker().compute(replace(study, name="other"), PLAN)
    assert len(computed) == 3


def test_a_hit_gives_the_same_view_as_a_miss(tmp_path):
    client = create_app(Settings(cache_dir=tmp_path)).server.test_client()
    miss, hit = (client.post("/api/payout/view", json={"link": "lang=nl&b.smoothing=1"}).json for _ in range(2))
    assert hit == miss
    assert len(list(tmp_path.glob("results/*"))) == 2


def test_edited_code_gets_no_old_results(worker, study, computed, tmp_path, monkeypatch):
    (source := tmp_path / "source").mkdir()
    for code in ("rate = 1", "rate = 1", "rate = 2"):
        (source / "law.py").write_text(code)
        monkeypatch.setattr("components.server.cache._CODE", code_digest(source))
        worker().compute(study, PLAN)
    assert len(computed) == 2


@pytest.mark.parametrize("spoil", [lambda _: b"", lambda old: old[:-9], lambda old: old[:-99] + b"?" + old[-98:]])
def test_a_corrupt_entry_is_replaced(worker, study, computed, tmp_path, spoil):
    expected = worker().compute(study, PLAN).to_dict()
    (entry,) = tmp_path.glob("results/*")
    entry.write_bytes(spoil(entry.read_bytes()))
    assert [worker().compute(study, PLAN).to_dict() for _ in range(2)] == [expected, expected]
    assert len(computed) == 2


def test_an_entry_made_without_the_secret_is_never_unpickled(worker, study, monkeypatch):
    worker("guess").compute(study, PLAN)
    for name in ("load", "loads"):
        monkeypatch.setattr(pickle, name, lambda _: pytest.fail("unpickled"))
    worker("secret").compute(study, PLAN)


def test_a_folder_that_cannot_be_made_only_warns(tmp_path, caplog):
    (tmp_path / "file").touch()
    client = create_app(Settings(cache_dir=tmp_path / "file")).server.test_client()
    assert client.post("/api/payout/view", json={"link": ""}).status_code == 200
    assert "WVP_CACHE_DIR" in caplog.text


def test_a_folder_that_was_cleared_away_comes_back(worker, study, computed, tmp_path):
    cache = worker()
    shutil.rmtree(tmp_path / "results")
    for _ in range(2):
        cache.compute(study, PLAN)
    assert len(computed) == 1


if os.name == "posix":

    def test_a_folder_that_others_can_write_is_not_used(worker, study, computed, tmp_path):
        worker().compute(study, PLAN)
        assert (tmp_path / "results").stat().st_mode & 0o077 == 0
        (tmp_path / "results").chmod(0o777)
        worker().compute(study, PLAN)
        assert len(computed) == 2


def test_the_disk_is_bounded_and_other_files_stay(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    workers = [DiskStore(tmp_path, 100_000) for _ in range(2)]
    for number in range(300):
        workers[number % 2].set(str(number), bytes(1000))
        assert sum(path.stat().st_size for path in tmp_path.iterdir()) <= 100_000
    assert (workers[0].get("0"), workers[0].get("299")) == (None, bytes(1000))
    assert (tmp_path / "notes.txt").exists()


def test_a_failing_store_is_left_alone_for_a_while(study):
    now, tries = 0, []

    class Failing(NullCache):
        def get(self, key):
            tries.append(now)
            raise TimeoutError

    cache = ResultCache(Failing(), clock=lambda: now)
    for now in (0, PAUSE_SECONDS - 1, PAUSE_SECONDS):  # noqa: B007
        assert cache.compute(study, PLAN).first_payout == PAYOUT.compute(PLAN).first_payout
    assert tries == [0, PAUSE_SECONDS]


@pytest.mark.parametrize("name", ["scheme", "scheme-map"])
def test_another_limit_judges_the_stored_result_without_new_work(worker, name):
    real = replace(PAGES[name].study, is_long=lambda _: True)
    plan = real.model(scenarios=4, method="roof_tile", fixed_decline=0.005, reserve_fill=0)
    worker().compute(real, plan)
    stricter = plan.changed(max_cut_chance=0, min_expectation=2, equity_parameter=0.01)
    assert worker().at_once(real, stricter).to_dict() == real.compute(stricter).to_dict()
    with pytest.raises(PostponedError):
        worker().at_once(real, plan.changed(hedge=0.5))
