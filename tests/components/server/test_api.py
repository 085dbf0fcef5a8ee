import pytest

from components.server import create_app


@pytest.fixture(scope="module")
def client():
    return create_app().server.test_client()


@pytest.mark.parametrize(("language", "row"), [("en", "1,0.14,1.54"), ("nl", "1;0,14;1,54")])
def test_a_csv_is_written_for_excel_in_the_pages_language(client, language, row):
    content = client.post("/api/payout/csv/decline", json={"link": f"lang={language}"}).data
    assert content.startswith(b"\xef\xbb\xbf")
    assert content.decode().split("\r\n")[1] == row


@pytest.mark.parametrize(
    ("path", "question", "status", "cause"),
    [
        ("/api/nothing/view", {"link": ""}, 404, "no such study"),
        ("/api/payout/csv/nothing", {"link": ""}, 404, "no such chart"),
        ("/api/payout/view", {}, 400, "link"),
        ("/api/payout/view", [], 400, "The request"),
        ("/api/payout/view", {"link": "", "action": {"kind": "x"}}, 400, "action.kind"),
    ],
)
def test_a_bad_request_is_told_its_cause(client, path, question, status, cause):
    response = client.post(path, json=question)
    assert response.status_code == status
    assert cause in response.json["error"]


def test_the_server_checks_a_slider_too(client):
    action = {"kind": "slide", "field": "years", "value": "100000"}
    view = client.post("/api/payout/view", json={"link": "", "action": action}).json
    assert (view["link"], view["refusal"]["field"]) == ("v=1&lang=en", "years")


def test_only_known_pages_are_found(client):
    assert [client.get(path).status_code for path in ["/", "/payout", "/nothing"]] == [200, 200, 404]
