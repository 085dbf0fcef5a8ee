"""The dialog of saved plans as a user handles it."""

import json
from pathlib import Path

# Never change this file: every release must open it.
VERSION_1 = Path(__file__).with_name("plans-version-1.json")


class Saved:
    def __init__(self, dashboard):
        self.dashboard, self.page = dashboard, dashboard.page
        self.dialog = self.page.locator("dialog.saved[open]")

    def open(self):
        self.page.click('[data-action="saved-plans"]')
        self.dashboard.settle()
        return self

    @property
    def names(self):
        return self.dialog.locator("li:not(.deleted) b").all_inner_texts()

    @property
    def alert(self):
        return " ".join(self.dialog.locator('[role="alert"]').all_inner_texts())

    @property
    def status(self):
        return self.dialog.locator('[role="status"]').inner_text()

    @property
    def storage(self):
        return self.page.evaluate("({...localStorage})")

    def save(self, name):
        self.page.fill("#saved-name", name)
        self.page.press("#saved-name", "Enter")
        self.dashboard.settle()
        return self

    def press(self, name, button):
        row = self.dialog.locator("li").filter(has=self.page.get_by_text(name, exact=True))
        row.first.locator(f'[data-saved="{button}"]').click()
        self.dashboard.settle()
        return self

    def load(self, content):
        file = {"name": "plans.json", "mimeType": "application/json", "buffer": content}
        self.page.set_input_files('.saved [type="file"]', content if isinstance(content, Path) else file)
        self.page.wait_for_function("!document.querySelector('.saved [type=file]').value")
        return self

    def export(self):
        with self.page.expect_download() as saved:
            self.dialog.locator('[data-saved="export"]').click()
        return saved.value.path().read_bytes()


def file_with(*plans, **changes):
    entries = [{"name": name, "link": link, "saved": "2026-03-02T09:30:00Z"} for name, link in plans]
    return json.dumps({"format": "wvp-plans", "version": 1, "plans": entries} | changes).encode()
