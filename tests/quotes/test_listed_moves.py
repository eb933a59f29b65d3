"""A sizing with listed moves keeps them wherever its quote goes."""

from configurator.quotes.customers import merging, privacy
from configurator.quotes.drafting import drafts
from configurator.quotes.issuing.finalising import issue
from configurator.quotes.models import Customer
from tests.desk import bearer, draft, editor_of, reply_of, save
from tests.helpers import pdf_text
from tests.move_cases import NAMED_FEED, flat

ANSWERS = flat(NAMED_FEED | {"smoothing": 0.5})


def answers_of(quote):
    return quote.lines.get().sizing["answers"]


def test_the_moves_outlast_every_step_of_a_quote(agent, real_pdfs):
    quote = draft(agent.user, ANSWERS)
    line, kept = quote.lines.get(), answers_of(quote)
    assert ANSWERS.items() <= kept.items()
    first_tab, second_tab = editor_of(agent, quote), editor_of(agent, quote)
    save(first_tab, line, unit_price="90")
    save(second_tab, line, unit_price="80")
    assert answers_of(quote) == kept
    assert reply_of(agent, quote)["lines"][0]["code"] == "RS4-20-4R10"

    quote = issue(quote.pk)
    letter = agent.get(f"/api/v1/quotes/{quote.pk}/pdf", headers=bearer(agent)).content
    assert "2 Feed 50 0.02 0.1 2.6 1 200" in pdf_text(letter)
    copies = drafts.duplicate(quote, agent.user), drafts.revise(quote.pk, agent.user)
    other = Customer.objects.create(name="Other Ltd", owner=agent.user)
    merged = merging.merge(other.pk, quote.customer_id)
    for copy in copies:
        assert answers_of(copy) == kept
        reopened = save(editor_of(agent, copy), go=f"reopen:{copy.lines.get().pk}")
        assert "Move 2 (Feed) 50 mm at 0.02 m/s, against 200 N, dwell 1 s" in reopened.text

    privacy.erase(merged)
    assert answers_of(quote) == kept
