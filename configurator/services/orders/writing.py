"""An order in one line of text, which `reading` reads back whole."""

from configurator.services.language.wording import Wording
from configurator.services.results.result_json import OrderJson
from configurator.sizing.codes.orders import OrderLine


def written(order: OrderLine | OrderJson, wording: Wording, *, with_count: bool = True) -> str:
    """Returns such as `2 × RS4-25-4R12.5X (Wipers; Thrust reduced to 270 N)`."""
    if isinstance(order, OrderLine):
        remarks = [wording.say(remark) for remark in order.marked_remarks]
        order = {"code": order.code, "quantity": order.quantity, "remarks": remarks}
    count = f"{order['quantity']} × " if with_count else ""
    bracket = f" ({'; '.join(order['remarks'])})" if order["remarks"] else ""
    return count + order["code"].replace(".", wording.decimal_mark) + bracket
