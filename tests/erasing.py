"""A members file that can be recognised in whatever is made from it."""

import json

from components.library.shelf import Shelf
from wvp_core.base import store
from wvp_core.readers.kinds import KINDS

MEMBERS = KINDS["members"]
JOB = f"wvp-job-{'0' * 32}-1"


def shelved(folder, owner="anna", count=120):
    source = folder / "members.csv"
    source.write_text(f"age,count,payout\n68,{count},14321\n75,80,12345\n84,40,9876\n")
    file = store.add(MEMBERS, source)
    source.unlink()
    Shelf(owner).add("members", file, "Our pensioners")
    return file


def link_to(file):
    return f"v=1&members={file}&scenarios=20"


def order_for(link):
    return json.dumps({"ticket": 1, "study": "scheme", "question": {"link": link}})


def traces(file, folder):
    """Every result and view holds its inputs, and so the hash."""
    return [
        path
        for path in folder.rglob("*")
        if file in path.name or (path.is_file() and file.encode() in path.read_bytes())
    ]
