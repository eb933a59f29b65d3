from configurator.quotes.models.approvals import Approval
from configurator.quotes.models.customers import Customer, Enquiry
from configurator.quotes.models.history import StatusChange
from configurator.quotes.models.ledger import LedgerRow, LedgerTotal
from configurator.quotes.models.lines import QuoteLine
from configurator.quotes.models.quotes import NumberCounter, Quote, QuoteDocument, QuoteIndex

__all__ = [
    "Approval",
    "Customer",
    "Enquiry",
    "LedgerRow",
    "LedgerTotal",
    "NumberCounter",
    "Quote",
    "QuoteDocument",
    "QuoteIndex",
    "QuoteLine",
    "StatusChange",
]
