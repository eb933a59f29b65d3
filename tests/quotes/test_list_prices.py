"""List prices on a result are for the desk alone."""

from catalog.models import ShaftMaterial, UnitType
from tests.desk import list_price
from tests.forms import Page
from tests.helpers import NUT, TRAVERSE, url


def test_only_an_agent_sees_what_an_axis_costs(client, signed_in, agent):
    address = url("result", NUT | {"shaft_cut_length_mm": 600})
    assert "Not on the price list (EUR)" in Page(agent, address).text
    list_price("101", "RS3-08-4")
    assert "incomplete 1 × RS3-08-4R4: 101.00 EUR 1 × Shaft: Not on" in Page(agent, address).text
    list_price("50", material=ShaftMaterial.objects.first(), shaft_diameter_mm=8)
    page = Page(agent, address)
    assert "List price of one axis: 131.00 EUR" in page.text
    assert "no-store" in page.response["Cache-Control"]
    for other in (client, signed_in("editor")):
        page = Page(other, address)
        assert "EUR" not in page.text
        assert "Cookie" in page.response["Vary"]


def test_other_ways_and_the_stand_in_nut_have_their_prices(client, agent):
    for unit in UnitType.objects.all():
        list_price("100", unit.name)
    riding = NUT | {"aim": "balanced", "own_carriage": False}
    for answers, opening in ((riding, 'class="way"'), (TRAVERSE, 'id="stand-in"')):
        parts = agent.get(url("result", answers)).text.split(opening)[1:]
        assert parts
        assert all('class="list-price' in part for part in parts)
        assert "list-price" not in client.get(url("result", answers)).text
