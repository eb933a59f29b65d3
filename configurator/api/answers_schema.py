"""The JSON Schema of the answers, made from the questions that the wizard asks too."""

from typing import Any

from configurator.api.bodies import WORDING_QUESTIONS
from configurator.services.language.wording import wording_for
from configurator.services.printing.sheet_names import LONGEST_NAME, SHEET_NAMES
from configurator.sizing.asking.answers import questions_of
from configurator.sizing.asking.move_questions import FEWEST_MOVES, MEMBERS, MOST_MOVES
from configurator.sizing.basics.catalog import Catalog, Family
from configurator.sizing.questions import Kind, Question

_EXAMPLE = {
    "family": "RS",
    "mass_kg": 4,
    "speed_m_s": 0.15,
    "acceleration_time_s": 0.2,
    "stroke_mm": 400,
}


def answers_schemas(catalog: Catalog) -> dict[str, Any]:
    families = {f"{code}Answers": _family(family) for code, family in catalog.families.items()}
    choices = [{"$ref": f"#/components/schemas/{name}"} for name in families]
    return families | {"Answers": {"oneOf": choices, "examples": [_EXAMPLE]}}


def _object() -> dict[str, Any]:
    return {"type": "object", "properties": {}, "additionalProperties": False}


def _family(family: Family) -> dict[str, Any]:
    schema = _object() | {"title": family.name.en, "required": ["family"]}
    schema["properties"]["family"] = {"const": family.code, "type": "string"}
    for question in (*questions_of(family).values(), *WORDING_QUESTIONS):
        group, _, name = question.name.rpartition(".")
        owner = schema["properties"].setdefault(group, _object()) if group else schema
        owner["properties"][name] = _question(question)
        if question.required and not question.only_if:
            schema["required"].append(name)
    for name, label in SHEET_NAMES.items():
        schema["properties"][name] = {
            "title": wording_for().say(label),
            "description": "Printed on the datasheet. It changes no result.",
            "type": "string",
            "maxLength": LONGEST_NAME,
        }
    return schema


def _question(question: Question) -> dict[str, Any]:
    say = wording_for().say
    schema: dict[str, Any] = {"title": say(question.label)}
    if question.hint:
        schema["description"] = say(question.hint)
    if other := question.rewording:
        after = f"With `{other.after[0]}` `{other.after[1]}`: {say(other.label)}. {say(other.hint)}"
        schema["description"] = f"{schema.get('description', '')} {after}".strip()
    if question.default is not None:
        schema["default"] = question.default
    values = [choice.value for choice in question.choices]
    if question.kind is Kind.FLAG:
        return schema | {"type": "boolean"}
    if question.kind is Kind.MOVES:
        members = {member.name: _question(member) for member in MEMBERS}
        required = [member.name for member in MEMBERS if member.required]
        paces = [{"required": [name]} for name in ("speed_m_s", "time_s")]
        move = _object() | {"properties": members, "required": required, "oneOf": paces}
        counts = {"minItems": FEWEST_MOVES, "maxItems": MOST_MOVES}
        return schema | {"type": "array", "items": move, **counts}
    if question.kind is Kind.TEXT and question.limits:
        return schema | {"type": "string", "maxLength": question.limits[1]}
    if question.kind is Kind.ONE_OF:
        return schema | {"enum": values}
    if question.kind is Kind.MANY_OF:
        return schema | {"type": "array", "items": {"enum": values}}
    schema["type"] = "integer" if question.kind is Kind.WHOLE_NUMBER else "number"
    if question.limits is None:
        return schema | {"exclusiveMinimum": 0}
    return schema | {"minimum": question.limits[0], "maximum": question.limits[1]}
