"""Which customer on file each row of a spreadsheet is."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable

from catalog.spreadsheets.headings import squeezed
from configurator.quotes.customers.addresses import town_in
from configurator.quotes.customers.spelling import begin_alike, core_name, plain_vat_id
from configurator.quotes.models import Customer


def number_key(customer: Customer) -> str:
    """A spreadsheet may drop zeros in front or add thousands marks, so neither counts."""
    number = "".join(customer.customer_number.casefold().split())
    if re.fullmatch(r"\d{1,3}([.,']\d{3})+", number):
        number = re.sub(r"\D", "", number)
    return number.lstrip("0") or number


def _address_key(customer: Customer) -> str:
    return " ".join(customer.address.casefold().replace(",", " ").split())


def _differ(first: str, second: str) -> bool:
    return bool(first and second and first != second)


def _any_two(row: Customer, known: Customer) -> bool:
    return True


def _one_place(row: Customer, known: Customer) -> bool:
    vat_ids = plain_vat_id(row.vat_id), plain_vat_id(known.vat_id)
    return not (_differ(*vat_ids) or _differ(row.country, known.country))


def _one_company(row: Customer, known: Customer) -> bool:
    """A buyer's email or a group's VAT ID may serve several companies."""
    return _one_place(row, known) and begin_alike(row.name, known.name)


_Key = Callable[[Customer], Hashable]
# The surest sign comes first. An empty key is no sign.
_SIGNS: tuple[tuple[_Key, Callable[[Customer, Customer], bool]], ...] = (
    (lambda c: number_key(c) and (number_key(c), c.name_key), _any_two),
    (number_key, _any_two),
    (lambda c: c.email_key and (c.name_key, c.email_key), _any_two),
    (lambda c: _address_key(c) and (core_name(c.name) or c.name_key, _address_key(c)), _any_two),
    (lambda c: c.name_key, _one_place),
    (lambda c: squeezed(c.name), _one_place),
    (lambda c: plain_vat_id(c.vat_id), _one_company),
    (lambda c: c.email_key, _one_company),
)


class Matches:
    """Each customer on file is the match of one row at most. Rows are named by their place."""

    def __init__(
        self,
        rows: list[Customer],
        on_file: list[Customer],
        is_unchanged: Callable[[int, Customer], bool],
    ) -> None:
        self.found: dict[int, Customer] = {}
        self._rows, self._free = rows, {customer.pk: customer for customer in on_file}
        self._possible: dict[int, list[Customer]] = defaultdict(list)
        # Twins on file come back from an export as they are.
        by_name = self._by(lambda customer: customer.name_key)
        for place, row in enumerate(rows):
            twins = (c for c in by_name[row.name_key] if c.pk in self._free)
            if same := next((c for c in twins if is_unchanged(place, c)), None):
                self.found[place] = self._free.pop(same.pk)
        for key, fits in _SIGNS:
            self._match_by(key, fits)

    def _by(self, key: _Key) -> dict[Hashable, list[Customer]]:
        grouped = defaultdict(list)
        for customer in self._free.values():
            grouped[key(customer)].append(customer)
        return grouped

    def _match_by(self, key: _Key, fits: Callable[[Customer, Customer], bool]) -> None:
        grouped, claims = self._by(key), defaultdict(list)
        for place, row in enumerate(self._rows):
            if place in self.found or not key(row):
                continue
            known = [
                each
                for each in grouped[key(row)]
                if fits(row, each) and not _differ(number_key(row), number_key(each))
            ]
            self._possible[place] += known
            if len(known) == 1:
                claims[known[0].pk].append(place)
        for customer_id, places in claims.items():
            if len(places) == 1:
                self.found[places[0]] = self._free.pop(customer_id)

    def in_doubt(self, place: int) -> list[Customer]:
        """Returns those whom an unmatched row may be, where nothing tells which."""
        possible = [] if place in self.found else self._possible[place]
        return [each for each in dict.fromkeys(possible) if each.pk in self._free]


class Doubts:
    """Says where a row may overwrite another company, or add one that is there already."""

    def __init__(self, on_file: list[Customer]) -> None:
        self._known = {sign: customer for customer in on_file for sign in _signs_of(customer)}

    def about(self, old: Customer | None, new: Customer, row: Customer) -> str:
        if old is None:
            twins = [self._known.setdefault(sign, new) for sign in _signs_of(new)]
            twin = next((each for each in twins if each is not new), None)
            return f"“{new.name}” would be added, but may be “{twin.name}” again." if twin else ""
        if core_name(old.name) != core_name(new.name):
            return f"“{old.name}” would be renamed “{new.name}”."
        towns = [town_in(customer.address) for customer in (old, new)]
        is_sure = number_key(old) == number_key(row) != "" or (old.email_key == row.email_key != "")
        if _differ(*map(squeezed, towns)) and not is_sure:
            return (
                f"“{old.name}” would move from {towns[0]} to {towns[1]}. "
                "If this is another company, add the town to its name."
            )
        return ""


def _signs_of(customer: Customer) -> list[Hashable]:
    details = customer.email_key, plain_vat_id(customer.vat_id), _address_key(customer)
    return [(core_name(customer.name), detail) for detail in details if detail]
