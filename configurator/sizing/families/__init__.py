"""The families of drives, by their code."""

from typing import Any

from configurator.sizing.families.method import Method
from configurator.sizing.families.rg.method import RgMethod
from configurator.sizing.families.rs.method import RsMethod

METHODS: dict[str, Method[Any]] = {method.code: method for method in (RsMethod(), RgMethod())}
