"""Which of our columns a heading means, in English or German."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches

from catalog.spreadsheets.currencies import split_currency

LEAVE_OUT = "-"
COMPANY_HEADINGS = (
    "Company, Company name, Customer, Customer name, Firma, Firmenname, Unternehmen, Kunde, "
    "Kundenname"
)

_UNITS = {
    "kg_cm2": ("kg·cm²",),
    "m_s": ("m/s",),
    "mm": ("mm",),
    "n": ("N",),
    "ncm": ("Ncm",),
    "nm": ("Nm",),
    "kg": ("kg",),
    "s": ("s", "sec"),
    "w": ("W",),
    "rpm": ("rpm", "1/min", "min-1", "U/min"),
}
_OTHER_NAMES = {
    "type": "Typ, Model, Modell, Typenbezeichnung, Bezeichnung, Order code, Bestellcode, "
    "Bestellbezeichnung, Product, Produkt, Item, Artikel, Type name",
    "motor": "Name, Model, Modell, Type, Typ, Bezeichnung, Motortyp",
    "currency": "Währung, Curr",
    "price": "Preis, List price, Listenpreis, Unit price, Stückpreis, Einzelpreis, Net price, "
    "Nettopreis, Preis netto, Price net, Price each, Price per unit, Preis pro Stück, Preis/Stk",
    "min_quantity": "Min qty, Minimum quantity, From qty, ab Menge, Menge ab, ab Stück, Staffel",
    "material": "Werkstoff, Steel, Stahl",
    "series": "Baureihe, Serie",
    "rings": "Ringe, Rollringe",
    "design_category": "Bauart",
    "shaft_diameter_mm": "Wellendurchmesser",
    "rated_thrust_n": "Thrust, Side thrust, Schubkraft, Nennschubkraft",
    "load_rating_n": "Tragzahl",
    "idle_torque_ncm": "Leerlaufmoment, Leerlaufdrehmoment",
    "max_pitch_mm": "Maximum pitch, max. Steigung, maximale Steigung, größte Steigung",
    "max_shaft_speed_rpm": "Max speed, max. Drehzahl, max. Wellendrehzahl, Höchstdrehzahl",
    "mass_kg": "Weight, Gewicht, Masse",
    "reversal_time_s": "Umschaltzeit",
    "rated_power_w": "Power, Leistung, Nennleistung",
    "rated_speed_rpm": "Nenndrehzahl",
    "rated_torque_nm": "Nennmoment, Nenndrehmoment",
    "peak_torque_nm": "Max torque, Spitzenmoment, Spitzendrehmoment",
    "rotor_inertia_kg_cm2": "Inertia, Trägheitsmoment, Rotorträgheitsmoment",
    "source": "Quelle",
    "note": "Notiz",
    "name": f"{COMPANY_HEADINGS}, Name 1, Company or name, Firma oder Name",
    "customer_number": "Customer no, Customer ID, Account number, Account no, Kundennummer, "
    "Kundennr, Kd-Nr, Kunden-ID, Debitor, Debitorennummer, Debitorennr",
    "contact": "Contact name, Ansprechpartner, Ansprechpartnerin, Ansprechperson, Kontakt, "
    "Kontaktperson",
    "email": "Mail, Email address, E-Mail-Adresse, Mailadresse",
    "phone": "Tel, Telephone, Phone number, Telefon, Telefonnummer, Telefonnr",
    "address": "Postal address, Adresse, Anschrift",
    "street": "Street address, Address 1, Address line 1, Straße, Str, Straße und Hausnummer, "
    "Straße/Nr",
    "house_number": "House no, Hausnummer, Hausnr",
    "address_2": "Address line 2, Street 2, Adresszusatz, Adresse 2",
    "postcode": "Postal code, ZIP, ZIP code, PLZ, Postleitzahl",
    "town": "City, Ort, Stadt",
    "state": "Province, Bundesstaat",
    "country": "Country code, Land, Ländercode, Länderkürzel, Länderkennzeichen, LKZ",
    "vat_id": "VAT, VAT number, VAT no, USt-IdNr, USt-ID, UStIdNr, UID, UID-Nr, Umsatzsteuer-ID",
    "language": "Sprache",
    "unit_system": "Units, Einheiten, Einheiten der Datenblätter",
    "tax_treatment": "Steuerliche Behandlung, Steuerbehandlung",
    "discount_percent": "Discount, Rabatt, Kundenrabatt, Dauerrabatt, Rabatt in Prozent",
    "payment_terms": "Terms of payment, Zahlungsbedingungen, Zahlungsbedingung, Zahlungsziel",
    "agent": "Zuständig",
}
# These may be ours, or a stock figure, a pack size or a row's number, so the editor is asked.
_UNSURE = {
    "min_quantity": "Quantity, Qty, Menge, Stückzahl, Anzahl, MOQ, Mindestmenge",
    "customer_number": "Number, No, Nummer, Nr",
    "agent": "Sales rep, Account manager, Vertreter, Betreuer",
}
_PIECES = r"(?:pcs|pieces|units|stk|stück|st)\.?"
_QUANTITY = r"([1-9][0-9]{0,2}(?:[.,][0-9]{3})|[1-9][0-9]{0,5})(?![0-9])"
_BREAK = re.compile(
    rf"(?<![0-9.,])(?:(?:\bab|\bfrom|≥|>=)\s*{_QUANTITY}|{_QUANTITY}\s*(?:\+|[-–]\s*[0-9]+))"
    rf"\s*(?:{_PIECES})?",
    re.IGNORECASE,
)
_YEARS = range(2001, 2100)


@dataclass(frozen=True)
class Heading:
    title: str
    column: str = ""
    """Empty for a column that is not ours."""
    likely: str = ""
    """The column that it nearly is."""
    currency_sign: str = ""
    quantity: int | None = None

    @property
    def meaning(self) -> str:
        currency = f" in {self.currency_sign}" if self.currency_sign else ""
        return self.column + currency + (f" from {self.quantity}" if self.quantity else "")


def squeezed(title: object) -> str:
    text = unicodedata.normalize("NFKC", str(title or "")).casefold()
    return re.sub(r"[\W_]", "", text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue"))


def unit_spellings(column: str) -> tuple[str, ...]:
    """The unit that ends a column's name; the usual spelling comes first."""
    return next((names for end, names in _UNITS.items() if column.endswith(f"_{end}")), ())


def is_unit_of(column: str, text: str) -> bool:
    return squeezed(text) in map(squeezed, unit_spellings(column))


class Headings:
    """Reads headings for one kind of table. `picks` are the editor's, by heading."""

    def __init__(self, columns: Collection[str], picks: Mapping[str, str]) -> None:
        self._picks = {title.casefold(): pick for title, pick in picks.items()}
        self._has_prices = "price" in columns
        self._names: dict[str, str] = {}
        self._stems: dict[str, str] = {}
        for column in columns:
            units = [squeezed(unit) for unit in unit_spellings(column)]
            field = columns[column] if isinstance(columns, Mapping) else None
            label = "" if column == "currency" else str(getattr(field, "verbose_name", ""))
            for name in filter(None, [column, label, *_OTHER_NAMES.get(column, "").split(", ")]):
                stem = squeezed(name)
                if units and name in (column, label):
                    stem = stem.removesuffix(units[0])
                self._stems[stem] = column
                for ending in [*units, *(f"in{unit}" for unit in units)] or [""]:
                    self._names[stem + ending] = column
            for name in filter(None, _UNSURE.get(column, "").split(", ")):
                self._stems[squeezed(name)] = column

    def certain(self, title: str, unit: str = "") -> Heading:
        """A figure's heading must name its unit, itself or in the row below it."""
        pick = self._picks.get(title.casefold())
        if pick == LEAVE_OUT:
            return Heading(title)
        heading = self._read(title)
        if pick:
            picked = self._read(pick)
            heading = replace(picked, quantity=picked.quantity or heading.quantity)
        elif unit and not heading.column:
            heading = self._read(f"{title} {unit}")
        if heading.column != "price":
            return Heading(title, heading.column)
        return replace(heading, title=title, currency_sign=split_currency(f"{title} {unit}")[1])

    def likely(self, title: str) -> str:
        if title.casefold() in self._picks:
            return ""
        name = squeezed(title)
        if self._has_prices and (re.search("price|preis", name) or not split_currency(title)[0]):
            return "price"
        without_unit = squeezed(re.sub(r"\s*[(\[].*|[ _]in .*|[ _][^ _]{1,4}$", "", title))
        known = self._stems | self._names
        for stem in (name, without_unit):
            if stem in self._stems and (len(stem) > 1 or stem == name):
                return self._stems[stem]
        close = get_close_matches(name, known, 1, 0.8)
        close = close or [other for other in known if sorted(other) == sorted(name)]
        return known[close[0]] if close else ""

    def _read(self, title: str) -> Heading:
        if column := self._names.get(squeezed(title)):
            return Heading(title, column)
        if not self._has_prices:
            return Heading(title)
        rest, quantity = split_currency(title)[0], None
        if found := _BREAK.search(rest):
            quantity = int(re.sub("[.,]", "", found[1] or found[2]))
            rest = rest.replace(found[0], "")
        name = squeezed(re.sub(r"\bin\b", "", rest))
        is_price = self._names.get(name) == "price" or (quantity and not name)
        if is_price and (quantity or 0) not in _YEARS:
            return Heading(title, "price", quantity=quantity)
        return Heading(title)
