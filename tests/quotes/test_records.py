from django.utils import timezone

from configurator.quotes.issuing import finalising
from configurator.quotes.models import Quote
from tests.desk import draft, editor_of


def outcome():
    return Quote.objects.values_list("order_number", "lost_reason", "decided_on").get()


def test_won_takes_an_order_number_and_lost_a_reason(agent):
    open_page = editor_of(agent, finalising.issue(draft(agent.user).pk))
    won = open_page.submit("won", form="actions")
    won.submit("record", form="actions", order_number="PO-4711")
    open_page.submit("won", form="actions")
    assert outcome() == ("PO-4711", "", timezone.localdate())

    reopened = editor_of(agent, Quote.objects.get()).submit("issued", form="actions")
    assert outcome() == ("", "", None)
    assert (
        "Order number: “1” cannot be saved any more."
        in won.submit("record", form="actions", order_number="1").text
    )
    lost = reopened.submit("lost", form="actions")
    refused = lost.submit("record", form="actions", lost_reason="x" * 201)
    assert "at most 200 characters" in refused.text
    assert refused.value("lost_reason", "actions") == "x" * 201
    lost.submit("record", form="actions", lost_reason="Too dear")
    assert outcome() == ("", "Too dear", timezone.localdate())


def test_the_internal_note_stays_editable_after_issuing(agent):
    page = editor_of(agent, finalising.issue(draft(agent.user, internal_note="Call").pk))
    assert page.value("internal_note", "actions") == "Call"
    page.submit("record", form="actions", internal_note="Called")
    assert Quote.objects.get().internal_note == "Called"
