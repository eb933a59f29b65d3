import pytest

from configurator.quotes.drafting import drafts, text_limit
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Quote
from tests.desk import bearer, draft, editor_of, priced_text, save


def rows(count):
    return "\n".join(["a"] * count)


def full_draft(user):
    return draft(user, *(priced_text("1", rows(750)) for _ in range(4)))


def test_the_api_refuses_300_lines_of_95_rows_and_stores_nothing(agent):
    lines = [{"description": rows(95), "unit_price": "1"}] * 300
    body = {"customer": {"name": "Example Ltd"}, "lines": lines}
    headers = bearer(agent)
    reply = agent.post("/api/v1/quotes", body, "application/json", headers=headers)
    assert reply.status_code == 422
    assert "a quote holds 3000 at most" in reply.text
    assert not Quote.objects.exists()


def test_a_long_row_counts_by_its_length():
    assert text_limit.rows_of(Quote(note="a\n\n\nb", terms="c" * 121), ["d" * 60, "e\n\nf"]) == 9


def test_200_lines_and_any_note_of_5000_characters_fit(agent):
    quote = draft(agent.user, *(priced_text("1", "a" * 120) for _ in range(200)), note=rows(2500))
    assert text_limit.excess(text_limit.rows_of(quote)) is None


def test_the_editor_refuses_one_row_too_many_and_keeps_it_typed(agent):
    page = save(editor_of(agent, full_draft(agent.user)), head={"note": "One more"})
    assert "have 3001 rows together" in page.text
    assert page.value("note", "draft").strip() == "One more"
    assert Quote.objects.get().note == ""


def test_a_stored_draft_beyond_the_limit_opens_and_can_be_shortened(agent):
    quote = full_draft(agent.user)
    Quote.objects.update(note=rows(10))
    drafts.save_customer(quote.customer)
    assert "Saved." in save(editor_of(agent, quote), head={"note": rows(5)}).text
    assert "3005 rows" in agent.get(f"/sales/quotes/{quote.pk}/pdf", follow=True).text
    with pytest.raises(QuoteRefusedError):
        finalising.issue(quote.pk)
    assert drafts.duplicate(Quote.objects.get(), agent.user).lines.count() == 4


def test_the_api_renders_no_stored_draft_beyond_the_limit(agent):
    quote = full_draft(agent.user)
    Quote.objects.update(note=rows(10))
    headers = bearer(agent)
    reply = agent.get(f"/api/v1/quotes/{quote.pk}/pdf", headers=headers)
    assert reply.status_code == 422
    assert "3010 rows" in reply.text
