"""A quantity break should not cost more each than the step before it."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from catalog.models import Price
from catalog.spreadsheets.writing import plain


def dearer_breaks(saved: list[Price], removed: list[Price]) -> Iterator[str]:
    """For the items that a change touches, with the steps that stay on file."""
    if not saved:
        return
    steps: dict[tuple[str, str], dict[int, Decimal]] = defaultdict(dict)
    for price in saved:
        steps[price.price_list_id, price.priced_item()][price.min_quantity] = price.amount
    replaced = {price.pk for price in (*saved, *removed)}
    for price in Price.objects.filter(price_list__in={currency for currency, _ in steps}):
        if price.pk not in replaced and (price.price_list_id, price.item) in steps:
            steps[price.price_list_id, price.item].setdefault(price.min_quantity, price.amount)
    for (currency, item), amounts in steps.items():
        for (fewer, before), (more, after) in pairwise(sorted(amounts.items())):
            if after > before:
                yield (
                    f"{currency}: {item} would cost more each from {more} ({plain(after)}) "
                    f"than from {fewer} ({plain(before)})."
                )
