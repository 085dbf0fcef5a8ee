import pytest

from components.library.fund_editing import exported, with_file, without_file
from components.library.shelf import Shelf
from wvp_core.base import store
from wvp_core.my_fund.basis import Fund
from wvp_core.readers.kinds import LIFE_TABLE, MEMBERS


@pytest.fixture
def stored(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))

    def stored(kind, text):
        (tmp_path / "file").write_text(text)
        return store.add(kind, tmp_path / "file")

    return stored


def test_tables_of_one_sex_join_in_either_order_and_a_whole_one_replaces_both(stored):
    rows = "".join(f"{age},{0.00002 * 1.1**age:.6f}\n" for age in range(60, 111))
    men, women, both = (stored(LIFE_TABLE, f"age,{column}\n{rows}") for column in ("male", "female", "qx"))
    for first, second in [(men, women), (women, men)]:
        fund = with_file(with_file(Fund("Ours"), "life_table", first), "life_table", second)
        assert fund.files == {"life_table": men, "life_table_female": women}
    assert with_file(fund, "life_table", both).files == {"life_table": both}
    assert without_file(fund, "life_table", women).files == {"life_table": men}


def test_members_leave_only_on_request_and_only_with_who_loaded_them(stored):
    members, shelf = stored(MEMBERS, "age,count\n68,300\n75,200\n"), Shelf("owner")
    shelf.add("members", members, "members.csv")
    fund = Fund("Ours").changed({"members": members})
    assert b"counts" in exported(fund, shelf, with_members=True)
    assert b"counts" not in exported(fund, shelf, with_members=False)
    assert b"counts" not in exported(fund, Shelf("another"), with_members=True)
