import pytest

from configurator.models import OutgoingMail
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising, sending
from configurator.services.outbox import send_due_mail
from tests.desk import draft, editor_of


@pytest.fixture
def quote(agent):
    return finalising.issue(draft(agent.user).pk)


def send(agent, quote, **typed):
    page = editor_of(agent, quote).follow("Send by mail").submit(None, typed, form="form")
    send_due_mail()
    quote.refresh_from_db()
    return page


def test_several_recipients_a_copy_and_a_subject(agent, quote, smtp, caplog):
    to = '"Roe, Ann" <a@example.com>; b@example.com, A@example.com'
    send(agent, quote, to=to, cc="c@example.com", subject="Für Ann\r\nBcc: x@example.com")
    (mail,) = smtp.mails
    assert smtp.envelopes == [["a@example.com", "b@example.com", "c@example.com"]]
    assert (mail["To"], mail["Cc"]) == ("a@example.com, b@example.com", "c@example.com")
    assert (mail["Subject"], mail["Bcc"]) == ("Für Ann Bcc: x@example.com", None)
    assert agent.user.username not in mail.get_body().get_content()
    assert "Für Ann" not in caplog.text
    assert quote.status == "sent"


def test_a_refused_quote_stays_issued_and_says_why(agent, quote, smtp):
    smtp.answers = {"a@example.com": "550 No such user", "b@example.com": "450 Later"}
    send(agent, quote, to="a@example.com b@example.com", cc="c@example.com")
    assert [each.status for each in sending.mails_of(quote)] == ["refused", "waiting", "sent"]
    assert "a@example.com · Could not be sent 550 No such user" in editor_of(agent, quote).text
    assert quote.status == "issued"


def test_a_bad_address_is_named_and_nothing_is_sent(agent, quote, smtp):
    page = send(agent, quote, cc="c@example.com, nobody", subject="Kept")
    assert "“nobody” is no email address." in page.text
    assert page.value("subject", form="form") == "Kept"
    for to in ([], ["a@example.com\nBcc: x@example.com"], [f"{n}@example.com" for n in range(21)]):
        with pytest.raises(QuoteRefusedError, match="to"):
            sending.send_quote(quote.pk, to=to)
    assert not OutgoingMail.objects.exists()


def test_without_a_server_it_is_marked_by_hand(agent, quote):
    sending.send_quote(quote.pk, to="a@example.com")
    send_due_mail()
    page = editor_of(agent, quote)
    assert f"{quote} Issued" in page.text
    assert "Mark as sent" in page.text
    assert f"{quote} Sent" in page.follow("Send by mail").submit("by_hand", form="form").text


def test_a_quote_is_marked_as_sent_also_where_a_mail_server_is_set(agent, smtp):
    page = editor_of(agent, finalising.issue(draft(agent.user).pk))
    assert "Mark as sent" in page.text
    assert "Sent · agent" in page.submit("by_hand", form="actions").text
