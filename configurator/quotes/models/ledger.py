"""What the list and the overview read in place of the quotes. `reporting.ledger` writes it."""

from django.db import models

NOBODY = 0
_FILTERED = ("owner", "state", "currency", "dated_on", "counted_on")
_SORTED = ("number", "dated_on", "counted_on", "customer", "value", "valid_until")


class Figures(models.Model):
    owner = models.BigIntegerField()
    """A user's key, or NOBODY."""
    state = models.CharField(max_length=12)
    currency = models.CharField(max_length=3)
    net_minor = models.BigIntegerField()
    """At the ledger's fixed scale for the currency, since SQLite adds decimals as floats."""
    quotes = models.IntegerField()
    unpriced = models.IntegerField()
    undated = models.IntegerField()
    """Won or lost on a day that was not recorded."""

    class Meta:
        abstract = True


class LedgerRow(Figures):
    """One for each quote, under its key. Number, customer and value are spelled to sort."""

    id = models.BigAutoField(primary_key=True)
    number = models.CharField(max_length=100)
    customer = models.CharField(max_length=60)
    value = models.CharField(max_length=24)
    dated_on = models.DateField()
    """The day of issue; for a draft, the day it was begun."""
    counted_on = models.DateField()
    """The day it was won or lost where that is known, else `dated_on`."""
    valid_until = models.DateField()

    class Meta:
        # Each order holds the filters' columns too, so that skipping a row reads no table.
        indexes = (
            *(
                models.Index(
                    fields=list(dict.fromkeys((name, "id", *_FILTERED))), name=f"ledger_by_{name}"
                )
                for name in _SORTED
            ),
            models.Index(fields=["state", "valid_until"], name="ledger_by_state"),
        )

    def __str__(self) -> str:
        return f"Ledger row of quote {self.pk}"


class LedgerTotal(Figures):
    """The rows of one day, one month or all time. Several totals may share that work."""

    span = models.CharField(max_length=20)
    starts_on = models.DateField()

    class Meta:
        indexes = (models.Index(fields=["span", "starts_on"], name="ledger_total_by_span"),)

    def __str__(self) -> str:
        return f"{self.span} {self.starts_on}"
