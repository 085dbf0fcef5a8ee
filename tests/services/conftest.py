import pytest

from tests.services.certificates import Authority
from tests.services.redis_server import RedisServer


@pytest.fixture(scope="module")
def authority(tmp_path_factory):
    return Authority(tmp_path_factory.mktemp("authority"))


@pytest.fixture(scope="module")
def redis(tmp_path_factory, authority):
    server = RedisServer(tmp_path_factory.mktemp("redis"), authority.certify("IP:127.0.0.1"))
    server.start()
    yield server
    server.kill()
