"""What a customer wants a drive to do. Each family declares its own tasks."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from configurator.sizing.basics.text import Text


@dataclass(frozen=True)
class Task:
    key: str
    label: Text
    hint: Text
    group: str | None = None
    """The group of answers that this task needs, and by which an application is known for it."""
    leaves_out: tuple[str, ...] = ()
    """The family's questions that it does not ask. A name that ends in a dot is a whole group."""
    shown_later: Mapping[str, Text] = field(default_factory=dict)
    """Conflicts that a later question shows too. Shown here, they would block the way there."""

    def asks(self, name: str) -> bool:
        group, dot, _ = name.partition(".")
        return group + dot not in self.leaves_out

    def has_its_group_in(self, names: Iterable[str]) -> bool:
        return any(name.partition(".")[0] == self.group for name in names)
