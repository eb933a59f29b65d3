import json
import re
from concurrent.futures import ThreadPoolExecutor

import requests

from tests.desk import CONTACT
from tests.helpers import NUT
from tests.server import issued_number, new_draft, ringdrive, running_site, token_for, wait_for
from tests.smtp import mail_server


def post(session, address, fields, **options):
    session.get(address)
    return session.post(
        address, fields | {"csrfmiddlewaretoken": session.cookies["csrftoken"]}, **options
    )


def test_two_hosts_on_one_database_are_one_site(tmp_path, database):
    with mail_server() as smtp:
        shared = {
            "DATABASE_URL": database.url,
            "RINGDRIVE_RATE_LIMITS": "on",
            "RINGDRIVE_EMAIL_URL": f"smtp://127.0.0.1:{smtp.port}",
            "RINGDRIVE_EMAIL_FROM": "site@example.com",
        }
        with (
            running_site(tmp_path / "a", **shared) as a,
            running_site(tmp_path / "b", **shared) as b,
        ):
            # Sign-in
            admin = requests.Session()
            post(
                admin,
                f"{a.address}/sign-in/",
                {"username": "admin", "password": a.password_of("admin")},
            )
            assert admin.get(f"{b.address}/sales/", allow_redirects=False).status_code == 200

            # A catalog edit
            assert b"RS3-08-4R4" in b.request("/api/v1/selection", NUT)[1]
            (tmp_path / "edit.csv").write_text("type,retired\nRS3-08-4,yes\n")
            ringdrive(a.folder, "import_catalog", tmp_path / "edit.csv", **shared)
            assert b"RS3-08-4R4" not in b.request("/api/v1/selection", NUT)[1]

            # An upload
            files = {"file": ("drawing.pdf", b"%PDF-1.7")}
            post(admin, f"{a.address}/admin/catalog/typefile/add/", {"unit_type": 1}, files=files)
            assert b.request("/files/1/") == (200, b"%PDF-1.7")

            # Quote numbers
            token = token_for(a.folder, **shared)
            work = [(site, token, new_draft(site, token)) for site in (a, b) * 4]
            with ThreadPoolExecutor(len(work)) as pool:
                numbers = sorted(pool.map(lambda job: issued_number(*job), work))
            assert [int(number[-4:]) for number in numbers] == list(range(1, 9))

            # Rate limits: ten an hour in all. An hour that ends meanwhile allows ten more.
            path, statuses = f"/enquiry/?answers={json.dumps(NUT)}", []
            while 429 not in statuses and len(statuses) <= 20:
                site = (a, b)[len(statuses) % 2]
                statuses.append(post(requests.Session(), site.address + path, CONTACT).status_code)
            counts = database.query("SELECT count FROM configurator_ratecount ORDER BY ends_at")
            assert (10,) in counts
            assert statuses[-1] == 429

            # Each mail once
            wait_for(
                lambda: (
                    not database.query(
                        "SELECT 1 FROM configurator_outgoingmail WHERE status = 'waiting'"
                    )
                )
            )
            subjects = [mail["Subject"] for mail in smtp.mails]
            assert len(subjects) == len(set(subjects)) == statuses.count(200)
            assert not re.search("buyer|Example Ltd", a.output + b.output, re.IGNORECASE)
