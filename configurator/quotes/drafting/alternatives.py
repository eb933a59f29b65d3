"""A result's other ways to build an axis, as alternatives on a quote."""

from collections.abc import Iterator

from configurator.quotes.drafting.axes import Block, groups_of
from configurator.quotes.drafting.lines import axis_lines
from configurator.quotes.models import QuoteLine
from configurator.quotes.pricing import tiers
from configurator.services.language.wording import LANGUAGES, wording_for
from configurator.sizing.asking.answers import read_application
from configurator.sizing.basics.text import Text, text
from configurator.sizing.questions import Answers
from configurator.sizing.selection import Selection, select
from configurator.sizing.what_if.other_ways import other_ways

_WAY = ("aim", "own_carriage", "friction_coefficient", "centre_bearing", "max_shaft_speed_rpm")
_JOB = (
    *("mass_kg", "speed_m_s", "move_time_s", "acceleration_time_s", "stroke_mm", "incline_deg"),
    *("extra_force_n", "steady_force_n", "moves.", "winding."),
)


def other_way_lines(selection: Selection, axis: Block, group: list[Block]) -> list[QuoteLine]:
    """Returns each way that the group lacks, with the axis's name, quantities and discount."""
    offered = [block.first.sizing["answers"] for block in group if block.first.sizing]
    quantities = [tier["quantity"] for tier in axis.first.tiers]
    found: list[QuoteLine] = []
    for way in other_ways(selection):
        lines = axis_lines(
            select(read_application(way.answers, selection.catalog), selection.catalog),
            axis.count,
            name=axis.first.axis_name,
            with_shaft=axis.shaft is not None,
        )
        if lines[0].sizing and lines[0].sizing["answers"] in offered:
            continue
        _name_the_way(lines[0], {each: wording_for(each).say(way.title) for each in LANGUAGES})
        for line in lines:
            like = axis.shaft if axis.shaft and not line.sizing else axis.first
            line.is_alternative, line.discount_percent = True, like.discount_percent
            tiers.refuse_unfit(line, quantities)
            tiers.set_quantities(line, quantities)
        found += lines
    return found


def _name_the_way(line: QuoteLine, titles: dict[str, str]) -> None:
    """A way may ask something of the machine, such as a carriage, so the letter names it."""
    for language, words in line.texts.items():
        words["way"] = titles[language]
        words["details"].insert(0, titles[language])


def keep_the_way(old: QuoteLine, new: QuoteLine) -> None:
    """A line that is sized again stays the same way while the answers that make it one stay."""
    if old.sizing and new.sizing and "way" in old.texts_in("en"):
        before, now = old.sizing["answers"], new.sizing["answers"]
        if all(before.get(name) == now.get(name) for name in _WAY):
            _name_the_way(new, {language: words["way"] for language, words in old.texts.items()})


def sized_otherwise(lines: list[QuoteLine]) -> Iterator[tuple[int, Text]]:
    """Yields the index of each axis that does not do the job of the one that it stands in for."""
    for offer, *others in groups_of(lines):
        for other in others:
            if not (offer.first.sizing and other.first.sizing):
                continue
            index, number = lines.index(other.first), lines.index(offer.first) + 1
            if _job(other.first.sizing["answers"]) != _job(offer.first.sizing["answers"]):
                yield index, text("It is sized for another job than Pos. {number}.", number=number)
            if other.count != offer.count:
                yield (
                    index,
                    text("It has another number of axes than Pos. {number}.", number=number),
                )


def _job(answers: Answers) -> Answers:
    return {name: value for name, value in answers.items() if name.startswith(_JOB)}
