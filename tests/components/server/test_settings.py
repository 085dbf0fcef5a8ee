import pytest

from components.server import Settings, SettingsError


def test_every_variable_is_read(tmp_path):
    settings = Settings.from_environment(
        {
            "WVP_PASSWORD": "hidden",
            "WVP_ALLOWED_HOSTS": "wvp.example, ::1",
            "WVP_PREFIX": "tools/wvp",
            "WVP_CACHE_DIR": str(tmp_path),
            "WVP_CACHE_MB": "0",
            "WVP_CACHE_SECRET": "hidden too",
            "WVP_REDIS_URL": "redis://:hidden@localhost",
            "WVP_BROWSER": "chromium",
        }
    )
    assert settings == Settings(
        password="hidden",
        allowed_hosts=("wvp.example", "::1"),
        prefix="/tools/wvp/",
        cache_dir=tmp_path,
        cache_mb=0,
        cache_secret="hidden too",
        redis_url="redis://:hidden@localhost",
    )
    assert "hidden" not in repr(settings)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("WVP_PASSWORD", ""),
        ("WVP_PASWORD", "misspelled"),
        ("WVP_ALLOWED_HOSTS", "https://wvp.example"),
        ("WVP_ALLOWED_HOSTS", "wvp.example:8050"),
        ("WVP_PREFIX", '/a"b'),
        ("WVP_PREFIX", "/a/../b"),
        ("WVP_PREFIX", "/api"),
        ("WVP_PREFIX", "/payout"),
        ("WVP_CACHE_MB", "-1"),
        ("WVP_REDIS_URL", "localhost"),
    ],
)
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(SettingsError, match=name):
        Settings.from_environment({name: value})
