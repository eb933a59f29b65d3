"""Ordering a known type without sizing it: the choices that it offers, and back to answers."""

from dataclasses import replace

from configurator.sizing.asking.answers import questions_of
from configurator.sizing.basics.catalog import Family, UnitType
from configurator.sizing.codes.orders import Build, OrderLine
from configurator.sizing.families import METHODS
from configurator.sizing.families.method import features_asked_for
from configurator.sizing.questions import Answers, Kind, Question


def order_questions(unit: UnitType, family: Family) -> list[Question]:
    """Only what this type can be built with, so that every combination is valid."""
    questions = questions_of(family)
    offered = METHODS[family.code].offered_features(unit, family)
    keys = {feature.key for feature in offered}
    result = METHODS[family.code].build_questions(unit, family)
    for name in dict.fromkeys(feature.question for feature in offered if feature.question):
        if question := questions.get(name):
            if question.kind is Kind.FLAG:
                result += [question] if name in keys else []
                continue
            choices = tuple(c for c in question.choices if c.value in (*keys, "none"))
            values = [choice.value for choice in choices]
            keeps_default = question.kind is Kind.MANY_OF or question.default in values
            default = question.default if keeps_default else values[0]
            result.append(replace(question, choices=choices, default=default, required=False))
    return result


def configured(unit: UnitType, family: Family, answers: Answers) -> OrderLine:
    """The order for cleaned answers to `order_questions`."""
    method = METHODS[family.code]
    build = method.build(unit, family, features_asked_for(answers, family), answers)
    return method.write_code(build, family)


def answers_for(build: Build, family: Family) -> Answers:
    """The answers that ask for exactly this unit."""
    questions = questions_of(family)
    answers: Answers = {"family": family.code, "type": build.unit.name}
    for feature in build.features:
        if question := questions.get(feature.question):
            if question.kind is Kind.MANY_OF:
                answers[question.name] = (*answers.get(question.name, ()), feature.key)
            else:
                answers[question.name] = question.kind is Kind.FLAG or feature.key
    return answers | METHODS[family.code].build_answers(build, family)
