"""The admin, where staff keep the catalog. Importing its modules registers them."""

from catalog.admin import bearing_blocks, company, files, motors, prices, rules, types

__all__ = ["bearing_blocks", "company", "files", "motors", "prices", "rules", "types"]
