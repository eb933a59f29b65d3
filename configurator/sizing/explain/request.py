"""An application in the maker's symbols, and the figures that we may have to ask them for."""

from dataclasses import dataclass

from configurator.sizing.basics.text import Sayable

FIGURE_SYMBOLS = {
    "rated_thrust_n": ("F", "N"),
    "max_pitch_mm": ("h", "mm"),
    "idle_torque_ncm": ("M_0", "Ncm"),
    "mass_kg": ("", "kg"),
    "reversal_time_s": ("t", "s"),
    "max_instant_reversal_speed_m_s": ("", "m/s"),
    "load_rating_n": ("", "N"),
    "standstill_load_rating_n": ("", "N"),
    "radial_load_factor": ("", ""),
    "b_mm": ("", "mm"),
}
"""Symbol and unit. The load rating goes without its C, which is also a spool's width."""


@dataclass(frozen=True)
class Given:
    symbol: str
    label: Sayable
    value: Sayable
