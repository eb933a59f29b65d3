"""The result page's costly parts, which wait until a reader opens the fold that holds them."""

from dataclasses import dataclass
from functools import cached_property

from django.template import Context, Node, NodeList
from django.template.base import FilterExpression
from django.template.loader import render_to_string
from django.utils.html import escape

OPEN, ALL = "open", "all"
_NAME_GOES_HERE = "FOLD-NAME"


@dataclass(frozen=True)
class Folds:
    address: str
    """Of this result, without `open`."""
    opened: str
    """A fold's name, or `ALL`. Any of them puts every part into the page."""
    catalog_revision: int

    def __contains__(self, name: str) -> bool:
        """Whether it is open at first. A fold within `checks` is named `checks-…`."""
        if self.opened == ALL:
            return not name.startswith("checks-")
        return name in (self.opened, self.opened.partition("-")[0])

    @property
    def all_address(self) -> str:
        return f"{self.address}&{OPEN}={ALL}"

    @cached_property
    def _stand_by(self) -> tuple[str, str]:
        """Rendered once, as a page has some twenty of them."""
        link = f"{self.address}&{OPEN}={_NAME_GOES_HERE}"
        html = render_to_string("result/deferred.html", {"address": link})
        before, _, after = html.rpartition(_NAME_GOES_HERE)
        return before, after

    def part(self, name: str, content: str | None) -> str:
        # With the revision in the id, a part worked from a newer catalog finds no place to go.
        name = escape(name)
        start = f'<div id="{name}-of-{self.catalog_revision}"'
        if content is not None:
            return f'{start} hx-swap-oob="true">{content}</div>'
        before, after = self._stand_by
        return f'{start} class="deferred">{before}{name}#{name}{after}</div>'


class DeferredNode(Node):
    def __init__(
        self, content: NodeList, name: FilterExpression, is_open: FilterExpression | None = None
    ) -> None:
        self.nodelist, self.name, self.is_open = content, name, is_open

    def render(self, context: Context) -> str:
        folds: Folds = context["folds"]
        is_wanted = folds.opened or (self.is_open and self.is_open.resolve(context))
        content = self.nodelist.render(context) if is_wanted else None
        return folds.part(self.name.resolve(context), content)
