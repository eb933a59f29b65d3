"""A row's key as an address or a form sends it."""


def number_in(typed: str) -> int:
    """0, which no row has, for anything but a number that a key can be."""
    return int(typed) if typed.isascii() and typed.isdecimal() and len(typed) < 18 else 0
