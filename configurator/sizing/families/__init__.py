"""The families of drives, by their code. Shared code reaches a family through here only."""

from typing import Any

from configurator.sizing.families.method import Method
from configurator.sizing.families.rg.method import RgMethod
from configurator.sizing.families.rs.method import RsMethod

METHODS: dict[str, Method[Any]] = {method.code: method for method in (RsMethod(), RgMethod())}
RULES = tuple(rule for method in METHODS.values() for rule in method.rules)
CONDITIONS = {rule.id: rule.condition for rule in RULES}
TASKS = {task.key: task for method in METHODS.values() for task in method.tasks}
FAMILY_OF_TASK = {task.key: code for code, method in METHODS.items() for task in method.tasks}
