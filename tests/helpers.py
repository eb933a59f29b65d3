"""Applications to vary, and ways to look at results."""

import html
import io
import re
from dataclasses import replace

from pypdf import PdfReader

from configurator.services.addresses import address, answers_query
from configurator.services.language.wording import wording_for

say = wording_for().say

NUT = {
    "family": "RS",
    "mass_kg": 4,
    "speed_m_s": 0.15,
    "acceleration_time_s": 0.2,
    "stroke_mm": 400,
    "own_carriage": True,
    "friction_coefficient": 0.01,
}
TRAVERSE = {
    "family": "RG",
    "mass_kg": 5,
    "speed_m_s": 0.2,
    "reversal": "instant",
    "shaft_length_mm": 800,
    "stroke_mm": 500,
}
SPOOL = {
    "line_speed_m_s": 5,
    "material_diameter_mm": 4,
    "barrel_diameter_mm": 200,
    "traverse_width_mm": 400,
    "payoff_distance_mm": 1500,
    "tension_n": 120,
}
WINDER = {
    "family": "RG",
    "mass_kg": 2,
    "reversal": "instant",
    "shaft_length_mm": 800,
    **{f"winding.{name}": value for name, value in SPOOL.items()},
}
BELOW_30 = {"max_shaft_diameter_mm": 25}
"""It rules out the one traverse drive whose thrust is on file, so that none is probable."""
MADE_UP = {
    "rated_thrust_n": 300,
    "max_pitch_mm": 24,
    "idle_torque_ncm": 9,
    "mass_kg": 3,
    "reversal_time_s": 0.03,
}
ENTERED = {"type": "RG3-30-2", **{f"unit_data.{name}": value for name, value in MADE_UP.items()}}


def made_up_figures(diameter_mm, rings):
    """An invented RG table, for tests only."""
    return {
        "rated_thrust_n": 5 * diameter_mm * (rings - 2),
        "max_pitch_mm": diameter_mm,
        "idle_torque_ncm": diameter_mm / 3,
        "mass_kg": diameter_mm / 10,
        "reversal_time_s": 0.025,
    }


def with_types(catalog, code, changes_for):
    types = tuple(replace(unit, **changes_for(unit)) for unit in catalog.families[code].types)
    return with_family(catalog, code, types=types)


def with_family(catalog, code, **changes):
    family = replace(catalog.families[code], **changes)
    return replace(catalog, families={**catalog.families, code: family})


def with_made_up_rg(catalog):
    return with_types(catalog, "RG", lambda u: made_up_figures(u.shaft_diameter_mm, u.rings))


def check(candidate, check_id):
    return next(each for each in candidate.checks if each.id == check_id)


def url(view, answers, *args, **query):
    return address(view, answers_query(answers) | query, *args)


def _plain(text):
    return " ".join(text.split())


def page_text(response):
    return _plain(html.unescape(re.sub(r"<[^>]+>", " ", response.text)))


def headline(page):
    """The text of a result's first card."""
    first = page.response.text.split("<main")[1].split("</section>")[0]
    return _plain(html.unescape(re.sub(r"<[^>]+>", " ", first)))


def datasheet(client, answers):
    return client.get(url("datasheet", answers)).content


def pdf_pages(pdf):
    return [_plain(page.extract_text()) for page in PdfReader(io.BytesIO(pdf)).pages]


def pdf_text(pdf):
    return " ".join(pdf_pages(pdf))


def plainly(message):
    """In English and metric units, with ordinary spaces."""
    return _plain(say(message))
