"""`rediss://` against a real Redis. `test_celery` has a whole job over it."""

import pytest

from components.server import Settings, create_app
from tests.services.certificates import Authority
from tests.services.redis_server import RedisServer

pytestmark = pytest.mark.services


@pytest.mark.parametrize("fault", ["another name", "another authority", "no authority"])
def test_a_wrong_certificate_is_refused_by_every_connection(fault, authority, tmp_path):
    signer = Authority(tmp_path) if fault == "another authority" else authority
    redis = RedisServer(tmp_path, signer.certify("DNS:other.example" if fault == "another name" else "IP:127.0.0.1"))
    url = redis.tls_url + ("" if fault == "no authority" else f"?ssl_ca_certs={authority.file}")
    redis.start()
    try:
        server = create_app(Settings(redis_url=url, celery_url=url)).server
        status = server.test_client().get("/status").json
        assert "certificate verify failed" in status["cache"]["problem"]
        assert "certificate verify failed" in status["workers"]["problem"]
        celery = server.extensions["celery"]
        with pytest.raises(Exception, match="certificate verify failed"):
            celery.connection_for_write().ensure_connection(max_retries=0)
        with pytest.raises(Exception, match="certificate verify failed"):
            celery.backend.client.ping()
    finally:
        redis.kill()
