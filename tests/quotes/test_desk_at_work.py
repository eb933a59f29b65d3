"""What must hold after every step of any honest work on the desk."""

import json
import random
from collections import Counter
from decimal import ROUND_HALF_UP, Decimal
from types import SimpleNamespace

import pytest

from catalog.models import Company
from configurator.quotes.issuing import letters
from configurator.quotes.models import Approval, Customer, Enquiry, Quote, QuoteLine, StatusChange
from tests.desk import bearer
from tests.helpers import page_text
from tests.quotes.desk_at_work import PLACES, WORD, DeskAtWork

STEPS = 200
LIMIT = Decimal("0.9")
FROZEN = ("number", "lines", "net", "tax", "gross", "delivery_time", "note", "terms")


@pytest.fixture
def readable_letters(monkeypatch):
    """In place of its PDF, a quote keeps the HTML of its letter and of its datasheets."""
    monkeypatch.setattr(letters.datasheets, "to_pdf", lambda html, *args, **kwargs: html)
    monkeypatch.setattr(
        letters, "letter_pdf", lambda html, sheets, *a, **k: json.dumps([html, *sheets]).encode()
    )


def stored_words():
    models = Approval, Customer, Enquiry, Quote, QuoteLine, StatusChange
    rows = [list(model.objects.values()) for model in models]
    return set(WORD.findall(str(rows)))


def spelled_alike(words):
    """German writes a comma where the API has a point."""
    return "".join(words.split()).replace(",", "").replace(".", "")


def net_of(line_nets, reply):
    lines = sum(map(Decimal, line_nets))
    discount = lines * Decimal(reply["discount_percent"]) / 100
    return lines - discount.quantize(Decimal("0.01"), ROUND_HALF_UP)


class Watcher:
    """Keeps its own books from what the users did, and holds the desk against them."""

    def __init__(self, desk):
        self.desk, self.headers = desk, bearer(desk.manager)
        self.words, self.seen = set(), Counter()
        self.list_price_then, self.replies, self.states = {}, {}, {}
        self.approved, self.approval_words = {}, set()

    def check(self, page):
        self.nothing_typed_is_lost_in_silence(page)
        quotes = list(Quote.objects.order_by("pk"))
        for quote in quotes:
            inherited = self.list_price_then.get(quote.revises_id, self.desk.type_price)
            self.list_price_then.setdefault(quote.pk, inherited)
        if self.desk.button == "approve":
            quote = Approval.objects.filter(status="approved").latest("decided_at").quote
            self.approved.setdefault(quote.pk, []).append(self.lowest_share(self.reply(quote)))
        self.seen["known company"] += self.desk.button.startswith("quote-to")
        self.seen["import"] += self.desk.button == "import"
        issued = [quote for quote in quotes if quote.number]
        for quote in issued:
            if quote.pk not in self.replies:
                self.replies[quote.pk] = self.reply(quote)
                self.letter_datasheets_and_reply_agree(quote, self.replies[quote.pk])
                self.an_agent_kept_the_limit(quote, self.replies[quote.pk], page)
        if issued:
            again = self.reply(quote := self.desk.chance.choice(issued))
            assert [again[n] for n in FROZEN] == [self.replies[quote.pk][n] for n in FROZEN]
        self.the_overview_equals_the_quotes(issued)

    def reply(self, quote):
        return self.desk.manager.get(f"/api/v1/quotes/{quote.pk}", headers=self.headers).json()

    def nothing_typed_is_lost_in_silence(self, page):
        desk, before, self.words = self.desk, self.words, stored_words()
        shown = page.response.text if page else ""
        for word in set(desk.typed) - self.words:
            is_gone = page.response.status_code == 404 or any(
                cause in page.text
                for cause in ("has been issued", "has been erased", "has been deleted")
            )
            is_shown_again = word in shown and (
                "error-summary" in shown or "has-error" in shown or "Changed –" in page.text
            )
            assert is_gone or is_shown_again, f"{word} {desk.button}: {page.text}"
            self.seen["stale form"] += "changed in another tab" in page.text
        # Whoever overwrites a word has had it before their eyes, or is told of it.
        in_sight = shown + (desk.tab.response.text if desk.tab else "")
        if desk.button != "erase":
            # What was said of an approval goes with the draft's first customer.
            gone = before - self.words - (self.approval_words if desk.button == "give" else set())
            assert [word for word in gone if word not in in_sight] == []
        self.approval_words = set(WORD.findall(str(list(Approval.objects.values()))))

    def letter_datasheets_and_reply_agree(self, quote, reply):
        pages = json.loads(bytes(quote.document.pdf))
        letter, *sheets = (spelled_alike(page_text(SimpleNamespace(text=each))) for each in pages)
        for words in (reply["gross"], reply["note"], reply["customer"]["address"]):
            assert spelled_alike(words) in letter
        assert spelled_alike(reply["customer"]["contact"]) in letter
        counted = [line["net"] for line in reply["lines"] if not line["alternative"]]
        assert Decimal(reply["net"]) == net_of(counted, reply)
        assert {field: reply["customer"][field] for field in PLACES[0]} in (
            *PLACES,
            dict.fromkeys(PLACES[0], ""),
        )
        for line in reply["lines"]:
            row = [line["title"], line["code"] or "", *line["details"], line["net"]]
            row += [tier["unit_price"] for tier in line["tier_prices"]]
            assert all(spelled_alike(words) in letter for words in row), row
            self.seen["alternative"] += line["alternative"]
            self.seen["tier"] += bool(line["tier_prices"])
            on_a_sheet = [line["code"], *line["remarks"]]
            if not line["code"]:
                # A shaft: its title, and the figure of its run-out.
                on_a_sheet = [line["title"], "".join(line["details"][1].split()[-3:])]
                self.seen["shaft"] += 1
            assert any(all(spelled_alike(w) in sheet for w in on_a_sheet) for sheet in sheets), row
            self.seen["remarks"] += bool(line["remarks"])

    def an_agent_kept_the_limit(self, quote, reply, page):
        """Prices only rise here, so a part never lists below its type's price of the first day."""
        assert quote.status_changes.first().by == page.client.user
        share = self.lowest_share(reply)
        is_within = reply["currency"] == "EUR" and share >= LIMIT
        if not (is_within or page.client is self.desk.manager):
            assert any(share >= min(lowest, LIMIT) for lowest in self.approved[quote.pk])
            self.seen["approved"] += 1
        self.seen["within the limit" if is_within else "beyond the limit"] += 1

    def lowest_share(self, reply):
        """Returns the lowest price of a unit, an alternative or a tier as a share of the list's."""
        offers = [o for ln in reply["lines"] if ln["code"] for o in (ln, *ln["tier_prices"])]
        lowest = min((Decimal(o["unit_price"]) for o in offers if o["unit_price"]), default=0)
        left = 1 - Decimal(reply["discount_percent"]) / 100
        return lowest * left / self.list_price_then[reply["id"]]

    def ordered_net(self, key):
        """Works it out from the prices of the letter, for the quantities that are recorded."""
        offer, nets = self.replies[key], []
        for line in self.reply(Quote(pk=key))["order"]["lines"]:
            quoted, pieces = offer["lines"][line["index"]], line["quantity"]
            steps = {tier["quantity"]: tier["unit_price"] for tier in quoted["tier_prices"]}
            steps[quoted["quantity"]] = quoted["unit_price"]
            least = max((n for n in steps if n <= pieces), default=quoted["quantity"])
            nets.append(pieces * Decimal(steps[least]))
        self.seen["other order"] += net_of(nets, offer) != Decimal(offer["net"])
        return net_of(nets, offer)

    def the_overview_equals_the_quotes(self, issued):
        """A number counts as its latest revision. While that is open, its last decision stands."""
        sums = Counter()
        for number, latest in {quote.number[:11]: quote for quote in issued}.items():
            state = {"issued": "open", "sent": "open"}.get(latest.status, latest.status)
            states = self.states.setdefault(number, {})
            states[latest.pk] = state
            decided = [(each, key) for key, each in states.items() if each != "open"][-1:]
            counted = {(state, latest.pk), *(pair for pair in decided if pair[0] == "won")}
            for each, key in counted:
                net = self.ordered_net(key) if each == "won" else Decimal(self.replies[key]["net"])
                sums[each, self.replies[key]["currency"]] += net
            self.seen["revised win"] += len(counted) > 1
        figures = self.desk.manager.get("/sales/overview/").context["whole"].figures
        tallies = [(state, each.tally) for state, found in figures.items() for each in found]
        assert {(state, tally.currency): tally.net for state, tally in tallies} == sums


@pytest.mark.parametrize("seed", [29, 30])
def test_what_is_quoted_is_what_was_meant(agent, signed_in, readable_letters, seed):
    Company.objects.update(country="DE", tax_percent=19, discount_limit_percent=10)
    desk = DeskAtWork(random.Random(seed), agent, signed_in("manager"))
    watcher = Watcher(desk)
    for _ in range(STEPS):
        watcher.check(desk.step())
    # A run in which one of these never happens proves too little: choose another seed.
    kinds = {"stale form", "remarks", "shaft", "revised win"}
    kinds |= {"within the limit", "beyond the limit", "approved"}
    kinds |= {"alternative", "tier", "other order", "known company", "import"}
    assert set(+watcher.seen) == kinds
