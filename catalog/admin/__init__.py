"""The admin, where staff keep the catalog. Importing its modules registers them."""

from catalog.admin import company, files, prices, rules, types

__all__ = ["company", "files", "prices", "rules", "types"]
