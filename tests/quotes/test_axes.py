"""Units and their shaft stay together, and a shaft that fits nothing is warned of."""

import pytest

from catalog.models import ShaftMaterial
from configurator.quotes.drafting import drafts, lines
from configurator.quotes.issuing import checks, finalising
from configurator.quotes.models import Enquiry, Quote
from configurator.services.language.wording import wording_for
from configurator.services.live_catalog import current_catalog
from tests.benches import LINKED_20, NUT_20, PAIR_20
from tests.desk import draft, editor_of, enquire, list_price, priced_text, save
from tests.forms import Page
from tests.helpers import NUT, TRAVERSE, url

NUT_25 = NUT | {"type": "RS4-25-4", "shaft_cut_length_mm": 800}
CUT_8 = NUT | {"shaft_cut_length_mm": 600}
AXIS_8 = [("RS3-08-4R4", 3), ("Shaft Ø 8 h6 × 600 mm", 3)]


def axis(answers, count=3, **options):
    return lines.axis_lines(lines.resized(answers, current_catalog()), count, **options)


def loose_shaft(diameter_mm, length_mm, quantity):
    steel = current_catalog().shaft_materials[0]
    line = lines.shaft_line(steel, diameter_mm, length_mm, fine_runout=False)
    line.quantity = quantity
    return line


def held(quote):
    return [(str(line), line.quantity) for line in quote.lines.all()]


def add(agent, answers, **typed):
    page = Page(agent, url("result", answers)).follow("Add to quote")
    return page.submit(None, form="form", **typed)


def warnings(quote):
    found = checks.for_a_program(checks.Draft(quote, list(quote.lines.all()), current_catalog()))
    return " ".join(map(wording_for().say, found))


@pytest.mark.parametrize(
    ("answers", "three", "five"),
    [(NUT_20, [3, 3], [5, 5]), (LINKED_20, [6, 3], [10, 5]), (PAIR_20, [6, 6, 3], [10, 10, 5])],
)
def test_one_number_counts_all_nuts_and_the_shafts(agent, answers, three, five):
    page = add(agent, answers, customer="Example Ltd", axes="3", name="Gate")
    quote = Quote.objects.get()
    assert [(line.quantity, line.axis_name) for line in quote.lines.all()] == [
        (count, "Gate") for count in three
    ]
    save(page, quote.lines.first(), axes="5", axis_name="Door")
    assert [(line.quantity, line.axis_name) for line in quote.lines.all()] == [
        (count, "Door") for count in five
    ]


def test_the_shaft_has_the_sizings_steel_and_run_out_and_follows_quantity_breaks(agent):
    steel = {"material": ShaftMaterial.objects.first(), "shaft_diameter_mm": 8}
    list_price("50", **steel)
    list_price("40", min_quantity=10, **steel)
    quote = draft(agent.user, *axis(CUT_8), *axis(NUT_25 | {"fine_runout": True}))
    assert quote.lines.all()[1].unit_price == 30
    page = save(editor_of(agent, quote), quote.lines.first(), axes="10")
    assert quote.lines.all()[1].unit_price == 24
    assert "× 800 mm Standard: Cf 53 (1.1213), 60–64 HRC; Run-out at most 0.03 mm/m" in page.text


def test_an_assembly_has_no_shaft_line(agent):
    page = add(agent, TRAVERSE | {"type": "RG3-30-2", "assembly": True}, customer="Example Ltd")
    assert [line.kind for line in Quote.objects.get().lines.all()] == ["unit"]
    assert "matching shaft" not in page.text


def test_five_nuts_of_50_mm_do_not_keep_ten_shafts_of_25_mm(agent):
    quote = draft(agent.user, *axis(NUT_25, 10, name="Gate"), priced_text())
    nut, shaft, _ = quote.lines.all()
    result = save(editor_of(agent, quote), shaft, f"reopen:{nut.pk}", unit_price="9")
    result.unfolded().follow("Choose RS4-50-3").follow("Add to quote").submit(
        None, form="form", axes="5"
    )
    assert held(quote) == [("RS4-50-3R25", 5), ("Shaft Ø 50 h6 × 800 mm", 5), ("Packing", 1)]
    assert (quote.lines.all()[1].unit_price, quote.lines.all()[1].axis_name) == (None, "Gate")


def test_a_draft_without_axes_is_warned_of_its_old_shaft(agent):
    quote = draft(agent.user, NUT_25, loose_shaft(25, 800, 10))
    result = save(editor_of(agent, quote), go=f"reopen:{quote.lines.first().pk}")
    page = result.unfolded().follow("Choose RS4-50-3").follow("Add to quote")
    page = page.submit(None, form="form", axes="5")
    warning = "This Ø 25 mm shaft fits no unit of the quote."
    assert warning in page.text
    assert f"Line 2: {warning}" in save(page, go="issue").text
    assert f"Line 2: {warning}" in warnings(quote)


@pytest.mark.parametrize(
    ("length_mm", "quantity", "warning"),
    [
        (473, 1, None),
        (472, 1, "too short: the sizing has 473 mm"),
        (600, 2, "2 shafts of Ø 8 mm, but units for only 1."),
    ],
)
def test_a_shaft_of_the_right_diameter_may_still_not_fit(agent, length_mm, quantity, warning):
    found = warnings(draft(agent.user, NUT, loose_shaft(8, length_mm, quantity)))
    assert warning in found if warning else "shaft" not in found


def test_the_shaft_is_left_out_stays_out_and_comes_back(agent):
    quote = draft(agent.user, *axis(CUT_8), priced_text())
    page = save(editor_of(agent, quote), go=f"remove:{quote.lines.all()[1].pk}")
    page = save(page, go=f"resize:{quote.lines.first().pk}")
    assert held(quote) == [AXIS_8[0], ("Packing", 1)]
    save(page, go=f"shaft:{quote.lines.first().pk}")
    assert held(quote) == [*AXIS_8, ("Packing", 1)]
    add(agent, CUT_8, customer="Other Ltd", axes="3", with_shaft=[])
    assert held(Quote.objects.latest("pk")) == AXIS_8[:1]


def test_an_axis_is_moved_copied_and_removed_whole(agent):
    quote, packing = draft(agent.user, priced_text(), *axis(CUT_8)), ("Packing", 1)
    nut = quote.lines.all()[1]
    page = save(editor_of(agent, quote), go=f"up:{nut.pk}")
    assert held(quote) == [*AXIS_8, packing]
    page = save(save(page, go=f"copy:{nut.pk}"), nut, axes="7")
    page = save(page, go=f"up:{quote.lines.last().pk}")
    page = save(page, go=f"resize:{quote.lines.all()[3].pk}")
    assert [count for _, count in held(quote)] == [7, 7, 1, 3, 3]
    save(page, go=f"remove:{nut.pk}")
    assert held(quote) == [packing, *AXIS_8]


def test_revisions_and_duplicates_keep_axes_and_terms(agent):
    terms = {"unit_system": "us", "tax_treatment": "export", "payment_terms": "Prepaid"}
    terms["attaches_datasheets"] = False
    own = {"customer_reference": "RFQ 7", "internal_note": "Call first"}
    quote = draft(agent.user, *axis(CUT_8), **terms, **own)
    quote.lines.update(unit_price=5)
    quote = finalising.issue(quote.pk)
    for copy, kept in (
        (drafts.revise(quote.pk, agent.user), own),
        (drafts.duplicate(quote, agent.user), dict.fromkeys(own, "")),
    ):
        assert Quote.objects.values(*terms, *own).get(pk=copy.pk) == terms | kept
        save(editor_of(agent, copy), copy.lines.first(), axes="4")
        assert [count for _, count in held(copy)] == [4, 4]
    assert held(quote) == AXIS_8


def test_an_enquiry_becomes_an_axis(client, agent):
    enquire(client, CUT_8)
    agent.post(f"/sales/enquiries/{Enquiry.objects.get().pk}/", {"go": "quote"})
    assert held(Quote.objects.get()) == AXIS_8
