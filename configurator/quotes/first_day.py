"""What a new site still lacks, worked out from its present state."""

from catalog.models import Company
from configurator.sizing.basics.text import Text, text

_SHIPPED_NAME = "Ringdrive"


def missing_for_issuing() -> list[Text]:
    """A warning where a quote issued now would not say whom it is from."""
    company = Company.objects.first() or Company()
    if company.name.strip() in ("", _SHIPPED_NAME) or not company.address.strip():
        return [
            text(
                "The company's name or address is missing from the company settings, "
                "so the quote does not say in full whom it is from."
            )
        ]
    return []
