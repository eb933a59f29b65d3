"""Warnings about what a slipping or counterbalanced load can do. All ours."""

from collections.abc import Iterator

from configurator.sizing.application import Application
from configurator.sizing.axis.stopping import Stopping, contact_force_n
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import Amount, Text, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.families.method import Note

SLIDE = "slide"


def _hazard(note_id: str, title: Text, message: Text) -> Note:
    return Note(note_id, title, message, is_ours=True, can_injure=True)


def contact_notes(case: Case[Application]) -> Iterator[Note]:
    """Where the load's own pull takes the force on an obstacle above the user's slip limit."""
    if (limit_n := case.app.max_thrust_n) is None:
        return
    if exceeds(force_n := contact_force_n(case), limit_n):
        message = text(
            "An obstacle gets {force}, not {limit}: the load's own pull adds to the slip force. "
            "Slipping is no safety function for people.",
            force=Amount(force_n, "N"),
            limit=exact(limit_n, "N"),
        )
        yield _hazard("contact_force", text("Force on an obstacle"), message)


def slide_notes(stopping: Stopping | None) -> Iterator[Note]:
    if stopping and (message := stopping.slides_too_far):
        yield Note(SLIDE, text("Stopping"), message, is_ours=True)


def counterbalance_notes(app: Application) -> Iterator[Note]:
    if app.is_balanced_for_one_load:
        message = text(
            "This result holds for {mass} only. With less, the counterweight or spring may pull "
            "the load away: give the lightest mass.",
            mass=exact(app.mass_kg, "kg"),
        )
        yield _hazard("one_load", text("One load only"), message)
    if app.is_counterbalanced:
        message = text("If the rope or the spring fails, the nut may not hold the load.")
        yield _hazard("counterbalance", text("Rope or spring"), message)
