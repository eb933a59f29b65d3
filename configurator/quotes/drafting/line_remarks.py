"""What the X of a line's order code stands for."""

from configurator.quotes.drafting.lines import UNNAMED_WISHES, code_line
from configurator.quotes.models import QuoteLine
from configurator.services.orders.remarks import is_ours
from configurator.services.results.result_json import OrderJson
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.codes.orders import CUSTOM_LETTER
from configurator.sizing.codes.reader import WrongCodeError, read_code


def takes_remarks(line: QuoteLine) -> bool:
    """A sized line's remarks follow from its answers."""
    return line.code.endswith(CUSTOM_LETTER) and not line.sizing


def is_unexplained(line: QuoteLine) -> bool:
    return [UNNAMED_WISHES] in line.price_items and not line.texts_in("en").get("remarks")


def remarks_of(line: QuoteLine, language: str, catalog: Catalog) -> list[str]:
    """Lines of releases 0.1 and 0.2 have theirs only among the details."""
    words = line.texts_in(language)
    if "remarks" in words or not line.code.endswith(CUSTOM_LETTER):
        return words.get("remarks", [])
    try:
        read = read_code(line.code, catalog)
    except WrongCodeError:
        return words["details"]
    return [detail for detail in words["details"] if is_ours(detail, read.line, read.family)]


def order_of(line: QuoteLine, language: str, catalog: Catalog) -> OrderJson:
    remarks = remarks_of(line, language, catalog)
    return {"code": line.code, "quantity": int(line.quantity), "remarks": remarks}


def explain(line: QuoteLine, remarks: list[str], catalog: Catalog) -> None:
    """Gives the line these remarks in place of its own. The caller prices it anew."""
    fresh = code_line(line.code, catalog, remarks)
    for language, words in fresh.texts.items():
        before = line.texts_in(language)
        # What was assumed of the code as it was first typed is still printed.
        known = (*words["details"], *remarks_of(line, language, catalog))
        words["details"] += [detail for detail in before["details"] if detail not in known]
        words["warning"] = before["warning"]
    line.texts, line.price_items = fresh.texts, fresh.price_items
