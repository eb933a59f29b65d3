from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.sizing.codes.configuring import answers_for, configured, order_questions
from configurator.sizing.codes.reader import WrongCodeError, read_code
from configurator.sizing.questions import Kind
from tests.helpers import NUT, say


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("RS 4 - 25 - 4 R 12,5 P X", "RS4-25-4R12.5PX"),
        ("rs4-15-4x", "RS4-15-4R7.5X"),
        ("RS3-8-4L4.0", "RS3-08-4L4"),
        ("RS4-20-4R10R", "RS4-20-4R10R"),
        ("RS4-20-4R10W", "RS4-20-4R10X"),
        ("RS4-20-4R10RF", "RS4-20-4R10FR"),
        ("RS4-20-4R10,0 F, R", "RS4-20-4R10FR"),
        ("RG3-30-2 V-C-R", "RG3-30-2VCR"),
        ("RS4-20-4PR", "RS4-20-4R10PR"),
        ("RS4-20-4R", "RS4-20-4R10"),
        ("RS4-20-4RR", "RS4-20-4R10R"),
        ("RS4-20-4FR", "RS4-20-4R10FR"),
        ("RS4–25—4\xa0L\t12.50\u200b", "RS4-25-4L12.5"),
        ("RS4-35-4R10.5", "RS4-35-4R10.5"),
        ("ARG 3-30-2 VCRF", "ARG3-30-2VCRF"),
        ("rg3-30-2 fkrcv", "RG3-30-2VCRKF"),
        ("RGK3-15 M", "RGK3-15MD"),
        ("AKI 3-15-6 MRE", "AKI3-15-6MRE"),
        ("RG3-50-0MCR", "RG3-50-0MCR"),
    ],
)
def test_spellings(shipped, typed, code):
    assert read_code(typed, shipped).line.code == code


def test_what_was_assumed_or_implied_is_said(shipped):
    assert say(read_code("rs4-15-4x", shipped).assumptions) == (
        "The code gives no direction; right-hand is assumed., "
        "The code gives no pitch; 7.5 mm is assumed."
    )
    assert say(read_code("RS4-20-4R10W", shipped).line.remarks) == "Wipers"
    assert [f.key for f in read_code("RS4-20-4R10R", shipped).line.build.features] == [
        "steady_rollers"
    ]


@pytest.mark.parametrize(
    ("typed", "cause", "nearest"),
    [
        ("RS4-08-4R4R", "Not available for size 8: Steady rollers.", "RS4-08-4R4"),
        ("RS4-25-4R15", "The largest pitch of this type is 12.5 mm.", "RS4-25-4R12.5"),
        ("RS4-25-4R1X", "The finest pitch of this type is 2.5 mm.", "RS4-25-4R2.5X"),
        ("RS4-25-4R11", "11 mm is a specific pitch, which needs an X.", "RS4-25-4R11X"),
        ("RS4-25-3R12.5", "There is no type RS4-25-3.", "RS4-25-4R12.5"),
        ("RS4-30-4", "There is no type RS4-30-4.", "RS4-25-4R12.5"),
        (
            "RS3-20-4R10",
            "The maker's chart allows three rings in larger sizes, but no figures are on file "
            "for RS3-20-4. Ask the maker.",
            "RS4-20-4R10",
        ),
        ("RS4-25-4R12.5FP", "F and P exclude each other.", "RS4-25-4R12.5F"),
        ("RS4-25-4R12.5Q", "The letter Q is no option of this series.", "RS4-25-4R12.5"),
        ("Uhing RS4-20-4 L4F", "“UHING” before the type is no part of its code.", "RS4-20-4L4F"),
        ("Typ ARG3-30-2VCR", "“TYP” before the type is no part of its code.", "ARG3-30-2VCR"),
        ("RG3-30-2MVCR", "M and V exclude each other.", "RG3-30-2MCR"),
        ("KI3-15-6MCR", "The letter C is no option of this series.", "KI3-15-6MR"),
        (
            "RS4254",
            "An order code starts with series, rings and size, such as RS4-25-4.",
            "RS4-25-4",
        ),
    ],
)
def test_refusals(shipped, typed, cause, nearest):
    with pytest.raises(WrongCodeError) as refusal:
        read_code(typed, shipped)
    assert (say(refusal.value.faults), refusal.value.nearest[0]) == (cause, nearest)


_CODE_LIKE = st.from_regex(
    r"A?(RS|RG|RGK|KI)[34]-(8|15|25|30|50)(-[246])?[A-Z0-9.,\- ]{0,8}", fullmatch=True
)


@settings(max_examples=600)
@given(typed=st.text() | _CODE_LIKE)
def test_any_text_is_read_or_refused_with_valid_offers(shipped, typed):
    offers = []
    try:
        offers = [read_code(typed, shipped).line.code]
    except WrongCodeError as error:
        offers = error.nearest
    for offer in offers:
        assert read_code(offer, shipped).line.code.startswith(offer)


def test_the_catalog_offers_valid_combinations_only(shipped):
    for family in shipped.families.values():
        for unit in family.types:
            questions = order_questions(unit, family)
            options = [
                [(), ("wipers",)]
                if q.kind is Kind.MANY_OF
                else [c.value for c in q.choices] or [None]
                for q in questions
            ]
            for values in product(*options):
                line = configured(
                    unit, family, {q.name: v for q, v in zip(questions, values, strict=True)}
                )
                assert read_code(line.code, shipped).line.code == line.code


@pytest.mark.parametrize("code", ["RS4-25-4L7.5FR", "RS4-25-4R11X", "RS4-20-4R10X"])
def test_a_code_can_be_checked_in_an_application(size, shipped, code):
    read = read_code(code.replace("R10X", "R10W"), shipped)
    assert size(NUT | answers_for(read.line.build, read.family)).subject.order[0].code == code
