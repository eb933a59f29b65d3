from catalog.models.prices import MAX_QUANTITY
from configurator.sizing.basics.text import Sayable, exact, text

TOO_MANY_UNITS = text("A line holds {most} units at most.", most=exact(MAX_QUANTITY))


class QuoteRefusedError(ValueError):
    """The desk cannot do this. `problems` says why, by the field or line concerned."""

    def __init__(self, problem: Sayable | dict[str, Sayable]) -> None:
        self.problems = problem if isinstance(problem, dict) else {"": problem}
        super().__init__(", ".join(self.problems))


class FrozenError(RuntimeError):
    """Code tried to change what an issued quote shows."""
