"""An agent and a manager who work the desk's pages at random, and leave tabs open as they go.

Each action returns the page that it ends on. What is typed is a word that occurs nowhere else.
"""

import re
from decimal import Decimal

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from catalog.models import ShaftMaterial
from configurator.quotes.models import Customer, Enquiry, Quote
from tests.desk import enquire, list_price
from tests.forms import Page
from tests.helpers import NUT, url

TYPES = ("RS4-25-4", "RS4-20-4")
PASTED = ("RS4-25-4R7.5 2x", "3 Stk. RS4-20-4", "RS4-25-4R12.5X", "RS4-20-4R10FX (Wipers)")
PLACES = (
    {"address": "Ring 1, Vienna", "country": "AT", "vat_id": "ATU13585627"},
    {"address": "Kai 2, Hamburg", "country": "", "vat_id": ""},
    {"address": "1 Main St, Boston", "country": "US", "vat_id": ""},
)
WAITING = "/sales/approvals/"
WORD = re.compile(r"word[0-9]+z")


def buttons(page, *wanted):
    found = re.findall(r'name="go"\s+value="([^"]+)"', page.response.text)
    return [button for button in found if button.partition(":")[0] in wanted]


class DeskAtWork:
    def __init__(self, chance, agent, manager):
        self.chance, self.agent, self.manager = chance, agent, manager
        self.tabs, self.words = [], 0
        self.type_price = Decimal(80)
        self.raise_prices()
        for name in ("Ann Ltd", "Bob Ltd", "Cy Ltd"):
            Customer.objects.create(name=name, **chance.choice(PLACES))

    def step(self):
        """Takes an action, and notes the tab and the button that it used and what it typed."""
        self.tab, self.typed, self.button = None, [], ""
        actions = {
            self.new_quote: 2,
            self.add_sizing: 2,
            self.open_tab: 4,
            self.use_tab: 30,
            self.enquire: 0.8,
            self.answer_a_request: 5,
            self.import_customers: 0.4,
            self.merge: 0.3,
            self.erase: 0.2,
            self.raise_prices: 0.6,
            self.change_the_steel: 1.5,
        }
        if not Quote.objects.exists():
            actions = {self.new_quote: 1}
        page = self.chance.choices(list(actions), actions.values())[0]()
        if page and page.response.status_code == 200:
            self.tabs = [*self.tabs[-3:], page]
        return page

    def word(self):
        self.words += 1
        self.typed.append(f"word{self.words}z")
        return self.typed[-1]

    def anyone(self):
        return self.chance.choice([self.agent, self.agent, self.manager])

    def a_name(self):
        return self.chance.choice(["Ann Ltd", "Bob Ltd", "Cy Ltd"])

    def customers(self):
        return list(Customer.objects.filter(erased_at=None).order_by("pk"))

    def new_quote(self):
        page, code = Page(self.agent, "/sales/quotes/new/"), self.chance.choice(PASTED)
        code += self.chance.choice(["", "; 2 x RS4-20-4R10"])
        return page.submit(None, form="form", customer=self.a_name(), code=code)

    def add_sizing(self):
        answers = NUT | {"type": "RS4-25-4", "max_thrust_n": self.chance.choice([130, 270])}
        page = Page(self.agent, url("result", answers)).follow("Add to quote")
        return page.submit(None, form="form", customer=self.a_name(), name=self.word())

    def open_tab(self):
        if self.tabs and self.chance.random() < 0.5 and "/act/" not in self.tabs[-1].path:
            return Page(self.anyone(), self.tabs[-1].path)
        quote = self.chance.choice(list(Quote.objects.order_by("pk")))
        path = self.chance.choice([f"quotes/{quote.pk}"] * 3 + [f"customers/{quote.customer_id}"])
        return Page(self.anyone(), f"/sales/{path}/")

    def enquire(self):
        """A new person at a known company asks, and its agent takes that company's terms."""
        person = {"contact": self.word(), "email": f"new{self.words}@example.com"}
        enquire(Client(), NUT | {"type": "RS4-25-4"}, company=self.a_name(), **person)
        enquiry = Enquiry.objects.latest("pk")
        owner = self.manager if enquiry.owner == self.manager.user else self.agent
        page = Page(owner, f"/sales/enquiries/{enquiry.pk}/")
        self.tab, self.button = page, (buttons(page, "quote-to") or ["quote"])[0]
        return page.submit(self.button, form="actions")

    def answer_a_request(self):
        if not (links := re.findall(r"/sales/quotes/\d+/issue/", self.manager.get(WAITING).text)):
            return self.use_tab() if self.tabs else None
        page = Page(self.manager, self.chance.choice(links))
        self.button = self.chance.choice(["approve", "approve", "approve", "decline"])
        page.submit(self.button, form="approval", remark=self.word())
        return Page(
            self.agent, self.chance.choice([page.path] * 3 + [page.path.removesuffix("issue/")])
        )

    def import_customers(self):
        content = f"Firma;Telefon\n{self.a_name()};{self.word()}\n".encode()
        file = {"file": SimpleUploadedFile("customers.csv", content)}
        page = Page(self.manager, response=self.manager.post("/sales/customers/import/", file))
        if "Nothing was imported" in page.text:
            self.typed.clear()
            return None
        self.tab, self.button = page, "import"
        return page.submit(None, form="preview")

    def merge(self):
        if len(known := self.customers()) > 1:
            kept, other = self.chance.sample(known, 2)
            page = Page(self.manager, f"/sales/customers/{kept.pk}/merge/?with={other.pk}")
            asked = [name for name in page.names("merge") if page.value(name, "merge") == "kept"]
            sides = {name: self.chance.choice(["kept", "other"]) for name in asked}
            self.tab, self.button = page, "merge"
            return page.submit(None, sides, form="merge")
        return None

    def erase(self):
        if known := self.customers():
            self.button = "erase"
            self.manager.post(f"/sales/customers/{self.chance.choice(known).pk}/erase/")

    def raise_prices(self):
        self.type_price *= Decimal("1.25")
        self.type_price = round(self.type_price)
        for name in TYPES:
            list_price(self.type_price, name)
        list_price("5", option="reduced_thrust")
        for steel in ShaftMaterial.objects.all():
            list_price("30", material=steel, shaft_diameter_mm=25)

    def change_the_steel(self):
        ShaftMaterial.objects.update(runout_mm_per_m=self.chance.choice([0.1, 0.2, 0.3]))

    def use_tab(self):
        """Mostly the newest tab, which may still be stale; now and then an older one."""
        self.tab = self.tabs[-1] if self.chance.random() < 0.7 else self.chance.choice(self.tabs)
        for mark, use in (
            ('<form id="draft"', self.edit_draft),
            ('<form id="issue"', self.issue),
            ('<form id="order"', self.record_the_order),
            ('<form id="customer"', self.edit_customer),
            ('<form id="actions"', self.decide),
        ):
            if mark in self.tab.response.text:
                return use(self.tab)
        return self.open_tab()

    def edit_draft(self, page):
        # By the lines' keys as numbers, so that a seed gives one run wherever the keys start.
        chance = self.chance
        names = sorted(
            page.names("draft"), key=lambda n: re.sub(r"\d+", lambda d: d[0].zfill(9), n)
        )
        texts = [n for n in names if n.endswith(("note", "reference", "description", "remarks"))]
        typed = {chance.choice(texts): self.word()}
        for name in names:
            if name.endswith("-further") and chance.random() < 0.2:
                typed[name] = chance.choice(["10", "10, 50", ""])
            if name.endswith("-acknowledged"):
                typed[name] = "on"
            if re.search(r"-(unit_price|tier_\d+)$", name) and (
                not page.value(name, "draft") or chance.random() < 0.1
            ):
                typed[name] = str(round(self.type_price * chance.choice([50, 95, 95, 120]) / 100))
        if chance.random() < 0.25:
            others = [("discount_percent", "8"), ("currency", "USD"), ("language", "de")]
            typed.update([chance.choice([*others, ("code", chance.choice(PASTED))])])
        offered = buttons(page, "terms", "exemption", "prices", "resize") * 3
        offered += buttons(page, "alternative") * 3 + buttons(page, "counted", "ways", "up")
        offered += buttons(page, "save", "customer", "give", "duplicate", "reopen", "copy")
        self.button = chance.choice(["issue"] * len(offered) + offered)
        if buttons(page, "alternative") and not buttons(page, "counted") and chance.random() < 0.5:
            self.button = buttons(page, "alternative")[-1]
        after = page.submit(self.button, typed, form="draft")
        if after.path.endswith("/give/"):
            return after.submit(None, form="form", customer=self.a_name())
        if after.path == "/result/":
            return after.follow("Add to quote").submit(None, form="form")
        return after

    def issue(self, page):
        self.button = "issue"
        if buttons(page, "ask") and self.chance.random() < 0.7:
            self.button = "ask"
            return page.submit("ask", form="approval", remark=self.word())
        if "Issue the quote" not in page.text and self.chance.random() < 0.5:
            return Page(self.manager, page.path)
        return page.submit(None, form="issue")

    def edit_customer(self, page):
        treatment = self.chance.choice(["standard", "standard", "export", "intra_community"])
        terms = {"tax_treatment": treatment, "discount_percent": self.chance.choice("005")}
        typed = {"contact": self.word(), **self.chance.choice([{}, terms, *PLACES])}
        return page.submit(None, typed, form="customer")

    def decide(self, page):
        texts = sorted(
            {"internal_note", "order_number", "lost_reason"} & set(page.names("actions"))
        )
        typed = {name: self.word() for name in texts if self.chance.random() < 0.7}
        offered = buttons(page, "won", "order", "revise") * 4
        offered += buttons(page, "record", "lost", "issued", "duplicate", "by_hand")
        self.button = self.chance.choice(offered)
        return page.submit(self.button, typed, form="actions")

    def record_the_order(self, page):
        typed = {"order_number": self.word()}
        for name in page.names("order"):
            if name.startswith("choice"):
                options = re.findall(rf'name="{name}"\s+value="(\d+)"', page.response.text)
                typed[name] = self.chance.choice(options)
                typed[f"quantity{typed[name]}"] = self.chance.choice(["1", "12", "60"])
        self.button = "ordered"
        return page.submit(
            None, {"quantity0": "12"} if "choice0" not in typed else {}, "order", **typed
        )
