"""A verdict as pages and PDFs put it, which may be warier than the status that programs get."""

from collections.abc import Collection
from typing import NamedTuple

from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Text, text

NO_MOTOR = "no_motor"
"""The id of the note that no motor on file can drive the axis."""


class Verdict(NamedTuple):
    status: Status
    words: Text


NO_MOTOR_FOUND = Verdict(Status.WARN, text("No motor found"))
MOTOR_WILL_NOT_DO = Verdict(Status.WARN, text("Not with your motor"))
MOTOR_TROUBLES = {NO_MOTOR: NO_MOTOR_FOUND, "own_motor": MOTOR_WILL_NOT_DO}
"""By the name under which drafts and enquiries keep them."""
_CHECK_THE_MOTOR = text("Check the motor")
# By check: the warnings that the maker cannot answer.
_OWN_WORDS = {
    "stroke": text("Check the room"),
    "motor": _CHECK_THE_MOTOR,
    "motor_inertia": _CHECK_THE_MOTOR,
}


def verdict_for(status: Status, warning_ids: Collection[str]) -> Verdict:
    """Returns the words for a status, given the checks that warn. The maker's part comes first."""
    if status is Status.WARN and warning_ids and all(id_ in _OWN_WORDS for id_ in warning_ids):
        return Verdict(status, _OWN_WORDS[next(iter(warning_ids))])
    return Verdict(status, status.as_verdict)
