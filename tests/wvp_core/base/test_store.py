import subprocess
import sys
from dataclasses import replace

import pytest

import wvp_core
from tests.shared_data import shared_file
from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.base.language import verbatim

KILLED_IMPORT = """
import os, pathlib, sys
from wvp_core.base import store
def read(source, folder, progress):
    (folder / "half").write_text("written")
    os._exit(9)
store.add(store.FileKind("copy", 100, read, None), pathlib.Path(sys.argv[1]))
"""


def _copy(source, folder, progress):
    (folder / "copy").write_bytes(source.read_bytes())
    if source.read_bytes() == b"bad":
        raise FileError(verbatim("Row 1 is bad."))


COPY = store.FileKind("copy", 100, _copy, lambda folder: (folder / "copy").read_bytes())


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))

    def write(content, name="file"):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    return write


def test_a_file_is_known_by_its_content_until_it_is_removed(write):
    name = store.add(COPY, write(b"abc"))
    assert name == store.add(COPY, write(b"abc", "other")) == "ba7816bf8f01cfea414140de5dae2223"
    assert store.load(COPY, name) == b"abc"
    store.remove(COPY, name)
    with pytest.raises(FileError, match="it was deleted"):
        store.load(COPY, name)


@pytest.mark.parametrize(("content", "cause"), [(b"", "empty"), (b"x" * 101, "limit"), (b"bad", "Row 1")])
def test_a_refused_file_leaves_nothing(write, content, cause):
    with pytest.raises(FileError, match=cause):
        store.add(COPY, write(content))
    assert not [path for path in store.data_folder().rglob("*") if path.is_file()]


def test_a_killed_import_stores_nothing_and_can_be_done_again(write):
    source = write(b"abc")
    assert subprocess.run([sys.executable, "-c", KILLED_IMPORT, source], check=False).returncode == 9
    assert not (store.data_folder() / "files").exists()
    assert store.load(COPY, store.add(COPY, source)) == b"abc"


def test_python_takes_a_path_and_reports_it_as_given(write):
    path = str(write(b"maturity,rate\n1,2%\n10,2%\n30,2%\n"))
    result = wvp_core.run("payout", curve=path, exposure=0)
    assert result.first_payout == pytest.approx(100_000 / 12 / sum(1.02**-year for year in range(20)))
    assert result.to_dict()["inputs"]["curve"] == path
    assert wvp_core.run("payout", curve=result.inputs.curve, exposure=0).first_payout == result.first_payout


def test_a_path_that_is_not_there_is_named():
    with pytest.raises(wvp_core.InputError, match=r"curve=nowhere\.csv is not allowed: .*no such file"):
        wvp_core.run("payout", curve="nowhere.csv")


def test_a_curve_input_takes_the_opening_curve_of_a_scenario_workbook():
    result = wvp_core.run("payout", curve=shared_file("data/dnb-2024q1-parameters-phi-psi.xlsx"), years=2, exposure=0)
    assert result.first_payout == pytest.approx(100_000 / 12 / (1 + 1 / 1.03339), rel=1e-5)


def reader(version, read=_copy):
    return replace(COPY, version=version, read=read, as_outdated=lambda content: content + b" (old)")


def _shout(source, folder, progress):
    (folder / "copy").write_bytes(source.read_bytes().upper())


def test_a_later_reader_reads_a_known_file_anew_and_only_once(write):
    source, mended = write(b"abc"), reader(2, _shout)
    name = store.add(reader(1), source)
    assert store.load(mended, name) == b"abc (old)"
    assert store.add(mended, source) == name
    for version in (1, 2):
        store.add(reader(version, lambda *_: pytest.fail("It was read again.")), source)
        assert store.load(reader(version), name) == b"ABC"
    assert [path.read_bytes() for path in store.data_folder().glob("*/**/*") if path.is_file()] == [b"ABC"]


def test_a_refused_or_killed_new_reading_leaves_the_old_one(write):
    source = write(b"bad")
    name = store.add(reader(1, _shout), source)
    with pytest.raises(FileError, match="Row 1"):
        store.add(reader(2), source)
    killed = KILLED_IMPORT.replace("read, None", "read, None, version=2")
    assert subprocess.run([sys.executable, "-c", killed, source], check=False).returncode == 9
    assert store.load(reader(2), name) == b"BAD (old)"


def test_a_file_that_is_read_anew_while_it_is_opened_gives_the_new_reading(write):
    def open_too_late(folder):
        store.add(reader(2, _shout), source)
        if not folder.exists():
            raise FileError(verbatim("Damaged."))
        return COPY.open(folder)

    name = store.add(COPY, source := write(b"abc"))
    assert store.load(replace(COPY, open=open_too_late), name) == b"ABC"


def test_what_is_derived_from_a_file_is_kept_until_it_is_read_anew(write):
    @store.derived(maxsize=2)
    def content(name):
        return [store.load(COPY, name)]

    name = store.add(COPY, write(b"abc"))
    assert content(name) is content(name)
    store.add(reader(2, _shout), write(b"abc"))
    assert content(name) == [b"ABC"]
