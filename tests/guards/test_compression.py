import gzip

import pytest
from django.conf import settings
from django.http import HttpResponse

from configurator.guards.compression import PageCompressionMiddleware

pytestmark = pytest.mark.django_db
GZIP = {"Accept-Encoding": "gzip, deflate, br"}
STYLE = "/static/css/base.css"


@pytest.fixture(autouse=True)
def _static_files_as_on_a_site(settings):
    settings.WHITENOISE_AUTOREFRESH = False


@pytest.mark.parametrize("path", ["/catalog/", "/api/v1/openapi.json", STYLE])
def test_a_visitor_gets_the_same_text_compressed(client, path):
    plain, packed = client.get(path), client.get(path, headers=GZIP)
    assert gzip.decompress(packed.content) == plain.getvalue()
    assert packed["Content-Encoding"] == "gzip"
    assert packed["Content-Type"] == plain["Content-Type"]
    assert packed["Content-Length"] == str(len(packed.content))
    assert all("Accept-Encoding" in response["Vary"] for response in (plain, packed))


@pytest.mark.parametrize("accepted", ["identity", "gzip;q=0", "gzip; q=0.0, br"])
def test_who_declines_gzip_gets_none(client, accepted):
    assert "Content-Encoding" not in client.get("/", headers={"Accept-Encoding": accepted})


def test_no_page_is_compressed_beside_a_secret(agent, client):
    assert "Content-Encoding" not in agent.get("/sales/?q=guess", headers=GZIP)
    assert "Content-Encoding" not in client.get("/", headers=GZIP | {"Authorization": "Bearer x"})
    assert agent.get(STYLE, headers=GZIP)["Content-Encoding"] == "gzip"


def test_what_is_small_or_packed_already_is_left(client, rf):
    for path in ("/healthz", "/static/fonts/inter-regular.woff2"):
        assert "Content-Encoding" not in client.get(path, headers=GZIP)
    pdf = PageCompressionMiddleware(lambda request: HttpResponse(bytes(9000), "application/pdf"))
    assert pdf(rf.get("/", headers=GZIP)).content == bytes(9000)


def test_a_static_file_is_compressed_once_and_keeps_ranges_and_revalidation(client, monkeypatch):
    first = client.get(STYLE, headers=GZIP)
    monkeypatch.delattr(gzip, "compress")
    assert client.get(STYLE, headers=GZIP).content == first.content
    assert client.get(STYLE, headers=GZIP | {"If-None-Match": first["ETag"]}).status_code == 304
    part = client.get(STYLE, headers=GZIP | {"Range": "bytes=0-9"}).getvalue()
    assert part == (settings.RESOURCE_DIR / "static/css/base.css").read_bytes()[:10]


def test_a_packed_file_has_a_weak_etag_and_is_never_resumed_with_plain_bytes(client):
    plain, packed = client.get(STYLE), client.get(STYLE, headers=GZIP)
    assert (plain["ETag"][0], packed["ETag"]) == ('"', f"W/{plain['ETag']}")
    again = client.get(STYLE, headers=GZIP | {"If-None-Match": packed["ETag"]})
    assert (again.status_code, again["ETag"]) == (304, packed["ETag"])
    rest = {"Range": "bytes=100-", "If-Range": packed["Last-Modified"]}
    assert client.get(STYLE, headers=GZIP | rest).content == packed.content
