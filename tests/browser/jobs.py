"""A page with a long computation, as a user handles it."""

LONG = "payout?compounding=annual&scenarios=100000&age=67"


def stage(page, name):
    page.page.wait_for_selector(f'#job-panel[data-stage="{name}"]', state="attached")


def begin(page, field, text):
    page.box(field).fill(text)
    page.box(field).press("Enter")


def caught(page, find):
    """The job's process, stopped in its tracks so that the test cannot be too late."""
    for _ in range(3000):
        if process := find():
            process.suspend()
            return process
        page.page.wait_for_timeout(10)
    raise AssertionError(f"No job was seen. The page says: {page.page.inner_text('body')[:1500]}")


def orders(page):
    posts = [request for request in page.requests if "_dash-update" in request.url and "cacheKey" not in request.url]
    return sum(request.post_data_json["output"] == "job.outcome" for request in posts)
