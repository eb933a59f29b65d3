"""What can be said of a quote's field. `FIELD_USES`, beside the model, says it of each."""

from dataclasses import dataclass
from enum import Enum, Flag, auto


class Copy(Flag):
    """Which new drafts take the field from their source."""

    NEVER = 0
    REVISION = auto()
    DUPLICATE = auto()
    ALWAYS = REVISION | DUPLICATE


class Api(Flag):
    """Whether a program may send the field, and whether it gets it back."""

    NO = 0
    TAKEN = auto()
    RETURNED = auto()
    BOTH = TAKEN | RETURNED


class Personal(Enum):
    """What the export and the erasure of a customer's data do with the field."""

    NO = auto()
    KEPT = auto()
    """It is exported, and an issued quote keeps it as a business record."""
    ERASED = auto()
    """It is exported, and emptied on issued quotes too."""
    ADDRESSEE = auto()
    """It holds the addressee, which is exported as one and kept."""


class Form(Enum):
    """Where the draft's page asks for the field."""

    ADDRESSEE = auto()
    EVERYDAY = auto()
    TERMS = auto()
    PRINTING = auto()
    INTERNAL = auto()


@dataclass(frozen=True)
class Use:
    copy: Copy
    api: Api
    personal: Personal
    form: Form | None = None
    listed: bool = False
    """The letter and the quote's page list it below the totals, with its label."""
    changeable: bool = False
    """It can still be changed on an issued quote."""
