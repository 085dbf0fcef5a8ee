import time

import diskcache
import psutil

from components.server import Settings, create_app
from components.server.jobs.local import _process
from tests.browser.jobs import LONG, begin, caught, orders, stage
from tests.serving import serving


def running(folder):
    with diskcache.Cache(folder / "jobs") as jobs:
        return next(filter(None, map(_process, jobs.get("running", []))), None)


def test_long_work_shows_progress_and_can_be_cancelled_killed_and_overtaken(visit, tmp_path):
    with serving(create_app(Settings(cache_dir=tmp_path)).server) as address:
        page = visit("health", at=address, wait=False)
        # On a busy machine the job can be over before the page has loaded in full.
        page.page.goto(address + LONG, wait_until="commit")
        screen, bar = page.page.locator(".screen"), page.page.get_by_role("progressbar")
        job = caught(page, lambda: running(tmp_path))
        assert "blank" in screen.get_attribute("class")
        assert screen.get_attribute("aria-busy") == "true"
        assert bar.bounding_box()["y"] < 500
        shows_progress(page, job)
        first = page.settle().lines("income")

        begin(page, "smoothing", "3")
        job = caught(page, lambda: running(tmp_path))
        page.click("cancel-job")
        assert "Cancelled" in page.page.locator("#job-panel").inner_text()
        assert (page.link["smoothing"], page.lines("income")) == ("3", first)
        assert page.card("income").locator('[data-action="export-png"]').is_disabled()
        ends(page, job)

        page.page.get_by_text("Compute after all").click()
        caught(page, lambda: running(tmp_path)).kill()
        stage(page, "lost")

        page.page.get_by_text("Compute after all").click()
        job, ordered = caught(page, lambda: running(tmp_path)), orders(page)
        page.page.go_back()
        ends(page, job)
        assert page.settle().lines("income") == first
        assert "pending" not in screen.get_attribute("class")
        assert orders(page) == ordered


def shows_progress(page, job):
    """Lets the job go on in short bursts, so that it cannot end before the page has looked."""
    for _ in range(200):
        job.resume()
        if page.page.locator("#job-panel progress[value]").count():
            return
        time.sleep(0.1)
        job.suspend()
        page.page.wait_for_timeout(150)
    job.kill()
    raise AssertionError("The bar never moved.")


def ends(page, job):
    for _ in range(200):
        if not psutil.pid_exists(job.pid):
            return
        page.page.wait_for_timeout(50)
    job.kill()
    raise AssertionError("The job was left running.")


def test_long_work_needs_no_cache(visit, tmp_path):
    (tmp_path / "file").touch()
    with serving(create_app(Settings(cache_dir=tmp_path / "file")).server) as address:
        page = visit(LONG, at=address)
        assert page.lines("income")
        assert len(page.save("income", "export-csv").path().read_text("utf-8-sig").splitlines()) > 30
