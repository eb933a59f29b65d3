"""Orders as they are pasted: count, code and remarks."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.services.language.wording import wording_for
from configurator.services.orders.reading import read_order, split_orders
from configurator.services.orders.writing import written
from configurator.sizing.codes.reader import WrongCodeError, read_code
from tests.helpers import ENTERED, NUT, TRAVERSE, plainly
from tests.strategies import some

LOW = "RS4-25-4R12.5X (Thrust reduced to 270 N)"


def orders(typed, catalog):
    read = [read_order(part, catalog) for part in split_orders(typed, catalog)]
    assert [each.doubt for each in read] == [None] * len(read)
    return " | ".join(
        written(each.line, wording_for(), with_count=each.count is not None) for each in read
    )


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("RS4-25-4R7.5 2x", "2 × RS4-25-4R7.5"),
        ("RS4-25-4R7,5 2 X", "2 × RS4-25-4R7.5"),
        ("RS4-25-4R7.5 x 2", "2 × RS4-25-4R7.5"),
        ("RS4-25-4R7.5X x2", "2 × RS4-25-4R7.5X"),
        ("RS4-25-4R7.5×2", "2 × RS4-25-4R7.5"),
        ("RS4-25-4R7.5 (2x)", "2 × RS4-25-4R7.5"),
        ("RS4-25-4R7.5, 2 Stück", "2 × RS4-25-4R7.5"),
        ("RS4-20-4 2x", "2 × RS4-20-4R10"),
        ("RS4-20-4\t2", "2 × RS4-20-4R10"),
        ("RGK3-15MD - 2x", "2 × RGK3-15MD (Order code to be confirmed by the maker)"),
        ("1 × RS4-25-4R12.5X", "1 × RS4-25-4R12.5X"),
        ("5 x RS4-10-4R5", "5 × RS4-10-4R5"),
        ("5xRS4-10-4R5", "5 × RS4-10-4R5"),
        ("3 Stk. RS4-15-4", "3 × RS4-15-4R7.5"),
        ("12\xa0pcs RS4-15-4", "12 × RS4-15-4R7.5"),
        ("RS 4-20-4 R 10", "RS4-20-4R10"),
        ("RS 4 - 20 - 4", "RS4-20-4R10"),
        ("RS 4-25-4 R 12,5 X", "RS4-25-4R12.5X"),
        ("RS 4-25-4 R 11 X", "RS4-25-4R11X (Specific pitch of 11 mm)"),
        ("rs 4-25-4 r 11x", "RS4-25-4R11X (Specific pitch of 11 mm)"),
        ("RS4-25-4 12.5", "RS4-25-4R12.5"),
        ("RG3-30-2 vcr", "RG3-30-2VCR (Order code to be confirmed by the maker)"),
        (f"2 × {LOW}", f"2 × {LOW}"),
        (f"{LOW} 2x", f"2 × {LOW}"),
        ("RS4-25-4R12.5X 2x thrust reduced to 270 N", f"2 × {LOW}"),
        ("RS4-25-4R12.5X\tThrust reduced to 270 N\t2", f"2 × {LOW}"),
        ("1 × Linear drive nut RS4-25-4R12.5X Thrust reduced to 270 N.", f"1 × {LOW}"),
        ("RS4-25-4R12,5X: Schubkraft reduziert auf 270 N", LOW),
        ("RS4-25-4R12.5X Abstreifer Filzringe", "RS4-25-4R12.5X (Wipers; Felt rings)"),
        ("RS4-25-4R12.5X (holes M6 × 20; blue)", "RS4-25-4R12.5X (holes M6 × 20; blue)"),
        ("RS4-25-4R12.5X with holes M6 × 20", "RS4-25-4R12.5X (with holes M6 × 20)"),
        ("RS4-25-4R12.5X (like RS4-20-4)", "RS4-25-4R12.5X (like RS4-20-4)"),
        (
            "1 × RS4-25-4R12.5X 1 × RS4-25-4L12.5X Remarks for the order: Thrust reduced to 270 N",
            f"1 × {LOW} | 1 × {LOW.replace('R12', 'L12')}",
        ),
        (f"2 × {LOW}\n3 × RS4-20-4L10", f"2 × {LOW} | 3 × RS4-20-4L10"),
        ("1 × RS4-20-4R10R 2 x RS4-20-4L10R", "1 × RS4-20-4R10R | 2 × RS4-20-4L10R"),
        ("2xRS4-20-4R10 3xRS4-10-4R5", "2 × RS4-20-4R10 | 3 × RS4-10-4R5"),
        ("RS4-20-4R10 2x RS4-10-4R5 3x", "2 × RS4-20-4R10 | 3 × RS4-10-4R5"),
        ("RS4-20-4\t2\nRS4-10-4\t3", "2 × RS4-20-4R10 | 3 × RS4-10-4R5"),
        ("RS4-20-4R10 2x; RS4-10-4R5", "2 × RS4-20-4R10 | RS4-10-4R5"),
        ("RS4-20-4R10; 2x RS4-10-4R5", "RS4-20-4R10 | 2 × RS4-10-4R5"),
        ("RS 4-20-4 R 10 X RS 4-20-4 L 10 X", "RS4-20-4R10X | RS4-20-4L10X"),
    ],
)
def test_what_is_pasted_is_what_was_meant(shipped, typed, meant):
    assert orders(typed, shipped) == meant


@pytest.mark.parametrize(
    ("typed", "number", "code"),
    [
        ("RS4-20-4 2", "2", "RS4-20-4R2"),
        ("RS4-20-4\t2,00", "2,00", "RS4-20-4R2"),
        ("RS4-20-4R\t2", "2", "RS4-20-4R2"),
        ("RS4-20-4 10 X", "10 X", "RS4-20-4R10X"),
        ("RS4-20-4R 2x", "2x", "RS4-20-4R10"),
        ("RS4-20-4R10 X 2", "X 2", "RS4-20-4R10"),
    ],
)
def test_a_number_that_may_be_either_comes_with_a_question(shipped, typed, number, code):
    read = read_order(typed, shipped)
    assert read.line.code == code
    assert plainly(read.doubt).startswith(f"Is “{number}” a count, or a part of the code?")


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("RS4-25-4R7.5 2", "Is “2” a count"),
        ("RS4-25-4R7.5 2 FX", "A space stands within the pitch."),
        ("RS 4-20-4 R 11 X", "The largest pitch of this type is 10 mm."),
        ("2x RS4-20-4R10 3x", "a count in front of it and one behind it"),
        ("0 x RS4-20-4R10", "A count is 1 or more."),
        ("RS4-20-4R10 2x RS4-10-4R5", "Does “2x” belong to the code before it, or to the next?"),
        ("RS4-20-4R10 by Friday", "no option of this series"),
        ("RS4-20-4R10 Wipers", "Add the X, or leave out “Wipers”."),
        ("RS4-20-4R10 kindly", "Add the X, or leave out “kindly”."),
        ("RS4-25-4R12.5X (Thrust reduced to 601 N)", "This type's full thrust is 600 N."),
        (f"{LOW[:-1]}; Thrust reduced to 130 N)", "The remarks name more than one thrust."),
        (f"RS4-25-4R12.5X ({'long ' * 61})", "at most 300 characters"),
    ],
)
def test_refusals(shipped, typed, cause):
    with pytest.raises(WrongCodeError) as refusal:
        orders(typed, shipped)
    assert cause in plainly(refusal.value.faults[0])


@pytest.mark.parametrize(
    ("remark", "thrust_n"),
    [
        ("Thrust reduced to 1,200 N", 1200),
        ("Schubkraft reduziert auf 1.200 N", 1200),
        ("Thrust reduced to 1200 N", 1200),
        ("Schubkraft reduziert auf 270,5 N", 270.5),
        ("Thrust reduced to 1.200 N", None),
    ],
)
def test_a_thrust_is_read_by_its_own_language_or_stays_text(shipped, remark, thrust_n):
    assert read_order("RS4-60-3R30X", shipped, [remark]).line.lowered_thrust_n == thrust_n


@pytest.mark.parametrize(
    ("typed", "offer"), [("RS 4-20-4 R 1O F", "RS4-20-4R10F"), ("RS4-I5-4L7,5", "RS4-15-4L7.5")]
)
def test_a_letter_in_place_of_a_digit_offers_the_digit(shipped, typed, offer):
    with pytest.raises(WrongCodeError) as refusal:
        read_code(typed, shipped)
    assert refusal.value.nearest == [offer]


@settings(max_examples=60)
@given(
    answers=st.fixed_dictionaries(
        {"extras": st.lists(st.sampled_from(["wipers", "adapter", "special_paint"]), unique=True)},
        optional={"max_thrust_n": st.floats(30, 1900), "pitch_mm": st.floats(2.5, 12)},
    ),
    base=st.sampled_from(
        [NUT | {"type": "RS4-25-4"}, NUT | {"type": "RS4-60-3"}, TRAVERSE | ENTERED]
    ),
    language=st.sampled_from(["en", "de"]),
)
def test_whatever_is_copied_reads_back_whole(size, shipped, answers, base, language):
    if base["family"] == "RG" or base["type"] == "RS4-60-3":
        answers.pop("pitch_mm", None)
    if base["family"] == "RG":
        answers.pop("max_thrust_n", None)
    for line in some(size(base | answers).subject).lines_whatever_the_verdict():
        read = read_order(written(line, wording_for(language)), shipped)
        assert written(read.line, wording_for()) == written(line, wording_for())
        assert not any(isinstance(wish, str) for wish in read.line.build.wishes)


@settings(max_examples=400)
@given(
    typed=st.lists(
        st.sampled_from(
            [*"()xX×;,:\t\n 02", "RS4-20-4", "R", "10", "Stk", "Wipers", "Thrust reduced to ", "N"]
        )
        | st.text(max_size=2)
    ).map("".join)
)
def test_any_paste_is_read_or_refused_with_a_cause(shipped, typed):
    try:
        said = [
            written(read_order(p, shipped).line, wording_for())
            for p in split_orders("RS4-20-4" + typed, shipped)
        ]
    except WrongCodeError as error:
        said = list(map(plainly, error.faults))
    assert all(said)


@pytest.mark.parametrize("count", ["qty 2", "Menge: 12", "2 pcs"])
def test_a_count_among_the_remarks_is_asked_about(shipped, count):
    read = read_order(f"RS4-25-4R12.5X please send {count} soon", shipped)
    assert plainly(read.doubt).startswith(f"Is “{count}” a count?")
    assert read_order(f"RS4-25-4R12.5X (nipples, {count}, on top)", shipped).doubt is None
