"""The outbox, against a mail server on loopback."""

import shutil
import ssl
import subprocess
import threading
from datetime import timedelta

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from configurator.apps import check_environment
from configurator.models import Delivery, OutgoingMail
from configurator.operating.background import with_another_sender
from configurator.operating.mail_settings import mail_settings
from configurator.services import outbox
from tests.smtp import mail_server

A, B = "a@example.com", "b@example.com"


def queue(*recipients, subject="Hello"):
    outbox.queue_mail(key=subject, topic="test", recipients=recipients, subject=subject, body="Hi")


def states():
    return dict(Delivery.objects.values_list("address", "status"))


def send_when_due():
    OutgoingMail.objects.update(due_at=timezone.now())
    outbox.send_due_mail()


def test_only_the_recipient_who_was_put_off_is_tried_again(db, smtp):
    smtp.answers[B] = "450 greylisted"
    queue(A, B)
    outbox.send_due_mail()
    assert states() == {A: "sent", B: "waiting"}
    smtp.answers.clear()
    send_when_due()
    assert (smtp.envelopes, states()) == ([[A], [B]], {A: "sent", B: "sent"})
    assert smtp.mails[0]["Message-ID"] == smtp.mails[1]["Message-ID"]


@pytest.mark.parametrize("at", [A, "DATA"])
def test_a_refusal_is_final_and_its_words_are_not_logged(db, smtp, caplog, at):
    smtp.answers[at] = f"550 {A} is unknown"
    queue(A)
    outbox.send_due_mail()
    smtp.answers.clear()
    send_when_due()
    assert Delivery.objects.values_list("status", "answer").get() == (
        "failed",
        f"550 {A} is unknown",
    )
    assert "SMTP 550" in caplog.text
    assert A not in caplog.text


def test_the_last_attempt_gives_up(db, smtp):
    smtp.is_down = True
    queue(A)
    OutgoingMail.objects.update(attempts=outbox.MOST_ATTEMPTS - 1)
    outbox.send_due_mail()
    assert states() == {A: "failed"}


def test_retry_tries_a_waiting_mail_now(admin_user, client, smtp):
    queue(A)
    OutgoingMail.objects.update(due_at=timezone.now() + timedelta(hours=1))
    client.force_login(admin_user, "django.contrib.auth.backends.ModelBackend")
    chosen = {"action": "try_again", "_selected_action": OutgoingMail.objects.get().pk}
    client.post("/admin/configurator/outgoingmail/", chosen)
    outbox.send_due_mail()
    assert smtp.envelopes == [[A]]


def test_a_slow_acknowledgement_makes_one_copy_and_holds_up_no_other(committed_db, smtp, settings):
    settings.EMAIL_TIMEOUT = 1
    arrived, released = threading.Event(), threading.Event()

    def dawdle(mail):
        if mail["Subject"] == "Slow":
            arrived.set()
            released.wait(30)

    smtp.before_acknowledging = dawdle
    queue(A, subject="Slow")
    (slow,) = with_another_sender([])
    assert arrived.wait(30)
    assert outbox.try_again(OutgoingMail.objects.all()) == 0
    queue(B)
    with_another_sender([slow])[-1].join(30)
    slow.join(1.5 * settings.EMAIL_TIMEOUT)
    assert states() == {A: "waiting", B: "sent"}
    released.set()
    slow.join(30)
    assert (smtp.envelopes, states()[A]) == ([[A], [B]], "sent")


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_smtps_speaks_tls_from_the_start(db, smtp, settings, tmp_path, monkeypatch):
    key, certificate = tmp_path / "key", tmp_path / "certificate"
    make = (
        "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=t -addext subjectAltName=IP:127.0.0.1"
    )
    subprocess.run([*make.split(), "-keyout", key, "-out", certificate], check=True)
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(certificate, key)
    with mail_server(tls) as server:
        for name, value in mail_settings(f"smtps://127.0.0.1:{server.port}").items():
            setattr(settings, name, value)
        assert outbox.send_test_mail(A).answer == "250 queued"
    assert mail_settings("smtps://127.0.0.1:587")["EMAIL_USE_TLS"]


@pytest.mark.parametrize("url", ["smtp://me:se/cret@127.0.0.1", "http://127.0.0.1", "smtp://", "x"])
def test_a_bad_url_and_sender_are_named_at_start(settings, url):
    settings.MAIL_SERVER_IS_GIVEN, settings.DEFAULT_FROM_EMAIL = True, "Sales"
    settings.MAIL_URL_IS_UNREADABLE = not mail_settings(url)
    named = [fault.msg.split()[0] for fault in check_environment()]
    assert named == ["RINGDRIVE_EMAIL_FROM", "RINGDRIVE_EMAIL_URL"]


def test_a_mail_that_waited_in_the_first_release_goes_out(committed_db, smtp):
    first = [("configurator", "0001_initial")]
    old = MigrationExecutor(connection).migrate(first).apps.get_model("configurator.OutgoingMail")
    old.objects.create(key="1", recipients=[A], subject="Waits", attempts=3)
    old.objects.create(key="2", recipients=[B], subject="Went", status="sent")
    executor = MigrationExecutor(connection)
    executor.migrate(executor.loader.graph.leaf_nodes())
    outbox.send_due_mail()
    assert (smtp.envelopes, states()) == ([[A]], {A: "sent", B: "sent"})


@pytest.mark.parametrize("mechanisms", ["PLAIN LOGIN", "LOGIN"])
def test_a_password_with_an_umlaut_signs_in(db, smtp, settings, mechanisms):
    settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = "jörg", "grün"
    smtp.sign_in, smtp.answers["AUTH"] = mechanisms, "535 wrong password"
    queue(A)
    outbox.send_due_mail()
    assert list(Delivery.objects.values_list("status", "answer")) == [
        ("waiting", "535 wrong password")
    ]
    smtp.answers.clear()
    send_when_due()
    assert (smtp.secrets[-2:], states()) == (["jörg", "grün"], {A: "sent"})


def test_a_recipient_too_many_is_tried_again_and_a_full_mailbox_is_not(db, smtp):
    smtp.answers[B] = "552 5.5.3 limit reached"
    queue(A, B)
    outbox.send_due_mail()
    assert states() == {A: "sent", B: "waiting"}
    smtp.answers[B] = "552 too many recipients"
    send_when_due()
    assert states()[B] == "waiting"
    smtp.answers[B] = "552 mailbox full"
    send_when_due()
    assert states()[B] == "failed"


def test_umlauts_travel_in_seven_bits(db, smtp):
    body = "Grüße aus Köln,\nzweite Zeile = 5 €\n"
    outbox.queue_mail(key="k", topic="test", recipients=[A], subject="Größe", body=body)
    outbox.send_due_mail()
    (mail,) = smtp.mails
    assert mail.as_bytes().isascii()
    assert (mail["Subject"], mail.get_content().replace("\r\n", "\n")) == ("Größe", body)
