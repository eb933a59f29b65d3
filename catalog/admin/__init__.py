"""The admin, where staff keep the catalog. Importing its modules registers them."""

from catalog.admin import company, files, motors, prices, rules, types

__all__ = ["company", "files", "motors", "prices", "rules", "types"]
