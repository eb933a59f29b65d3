"""The catalog as sizing sees it: frozen, and None wherever a figure is not on file.

The classes compare by identity, which makes them cheap keys for per-snapshot caches.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from configurator.sizing.basics.text import Localized, text

FIGURE_NAMES = {
    "rated_thrust_n": text("rated thrust"),
    "max_pitch_mm": text("largest pitch"),
    "idle_torque_ncm": text("idling torque"),
    "mass_kg": text("own mass"),
    "reversal_time_s": text("reversal time"),
    "max_shaft_speed_rpm": text("highest shaft speed"),
    "max_instant_reversal_speed_m_s": text("speed limit for instant reversal"),
    "load_rating_n": text("load rating"),
    "standstill_load_rating_n": text("load rating at standstill"),
    "radial_load_factor": text("radial load factor"),
    "a_mm": text("length a"),
    "a1_mm": text("length a1 with wipers"),
    "b_mm": text("housing width b"),
}


@dataclass(frozen=True, eq=False)
class Series:
    code: str
    name: Localized
    min_temperature_c: float
    max_temperature_c: float
    usual_min_shaft_speed_rpm: float | None
    usual_max_shaft_speed_rpm: float | None
    max_slowdown_speed_m_s: float | None
    has_pitch_knob: bool
    turns_both_ways: bool


@dataclass(frozen=True)
class MakerFile:
    id: int
    name: str
    size_bytes: int


@dataclass(frozen=True, eq=False)
class UnitType:
    name: str
    series: Series
    rings: int
    shaft_diameter_mm: int
    design_category: int | None
    code_confirmed: bool
    retired: bool
    rated_thrust_n: float | None
    idle_torque_ncm: float | None
    max_pitch_mm: float | None
    max_shaft_speed_rpm: float | None
    reversal_time_s: float | None
    max_instant_reversal_speed_m_s: float | None
    mass_kg: float | None
    load_rating_n: float | None
    standstill_load_rating_n: float | None
    radial_load_factor: float | None
    a_mm: float | None
    a1_mm: float | None
    b_mm: float | None
    c_mm: float | None
    other_dimensions: Mapping[str, float | str]
    """By the maker's letter: a length in mm, or a thread."""
    files: tuple[MakerFile, ...]
    entered_by_user: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Feature:
    """An option of a unit. `question` and `key` say which answer asks for it."""

    question: str
    key: str
    name: Localized
    description: Localized
    letter: str
    """Empty for a customer-specific wish, which is written as X with a remark."""
    also_read_as: str
    lowers_thrust: bool
    thrust_factor: float | None
    not_for_types: frozenset[str]
    max_temperature_c: float | None = None
    is_ours: bool = False
    """The maker lists it for another family only."""

    @property
    def has_unpublished_loss(self) -> bool:
        return self.lowers_thrust and self.thrust_factor is None


@dataclass(frozen=True, eq=False)
class Advice:
    topic: str
    condition: str
    title: Localized
    body: Localized
    is_ours: bool
    series: frozenset[str]
    not_for_types: frozenset[str]
    can_injure: bool = False


@dataclass(frozen=True, eq=False)
class ShaftMaterial:
    name: Localized
    steel: str
    material_number: str
    min_hardness_hrc: int
    max_hardness_hrc: int
    max_roughness_um: float
    runout_mm_per_m: float
    fine_runout_mm_per_m: float | None


@dataclass(frozen=True, eq=False)
class Motor:
    name: str
    rated_power_w: float
    rated_speed_rpm: float
    rated_torque_nm: float
    peak_torque_nm: float
    rotor_inertia_kg_cm2: float
    source: str = ""


@dataclass(frozen=True, eq=False)
class Stepper(Motor):
    """Its rated speed and torque are one point of its pull-out curve."""

    holding_torque_is_known: bool = False
    """The peak torque is its holding torque if so, and else the torque at that point."""


@dataclass(frozen=True, eq=False)
class BearingBlock:
    name: str
    bore_mm: float
    width_mm: float
    centre_height_mm: float
    base_length_mm: float
    height_mm: float


@dataclass(frozen=True, eq=False)
class Family:
    code: str
    name: Localized
    description: Localized
    reserve_factor: float
    instant_reversal_factor: float | None
    whip_ratio: float
    clear_of_whip_ratio: float
    second_mode_ratio: float
    sag_limit_mm_per_m: float
    thrust_step_n: float
    end_clearance_diameters: float
    pitch_ratios: tuple[float, ...]
    standard_pitch_ratio: float | None
    types: tuple[UnitType, ...]
    features: tuple[Feature, ...]
    """In the order of their letters in a code."""
    advice: tuple[Advice, ...]
    shaft_materials: tuple[ShaftMaterial, ...] = ()
    # Our own thresholds. The defaults serve programs that build a family without them.
    sag_fails_mm_per_m: float = 1.8
    loaded_whip_ratio: float = 0.75
    least_thrust_share: float = 0.2
    riding_load_passes_share: float = 0.2
    riding_load_fails_share: float = 1
    buckling_share: float = 0.5
    thrust_reserve: float = 1.25
    good_life_h: float = 10_000
    good_life_years: float = 10
    good_shaft_speed_rpm: float = 6_000
    matched_thrust_share: float = 0.45
    one_double_bearing_effort: float = 0.5
    two_double_bearings_effort: float = 2
    longest_stated_life_h: float = 100_000
    slow_shaft_rpm: float = 30
    heavy_shaft_ratio: float = 10
    ordinary_motor_rpm: float = 3_000
    gear_efficiency: float = 0.9
    max_inertia_ratio: float = 10
    motor_load_share: float = 0.8
    direct_drive_power_factor: float = 5
    stepper_margin: float = 1.5
    brake_margin: float = 2
    steady_motor_margin: float = 1.2
    block_gap_mm: float = 5
    unloaded_whip_ratio: float = 0.9
    fastest_stepper_rpm: float = 1_500
    pitch_difference_percent: float | None = None
    bearing_blocks: tuple[BearingBlock, ...] = ()
    """The smallest first."""

    def block_for(self, diameter_mm: float) -> BearingBlock | None:
        """Returns the ordinary block that a shaft is measured against."""
        return next((b for b in self.bearing_blocks if b.bore_mm >= diameter_mm), None)


@dataclass(frozen=True, eq=False)
class Company:
    name: str
    address: str
    email: str
    phone: str
    website: str
    logo_png: bytes
    legal_footer: str
    privacy_notice: Localized


@dataclass(frozen=True, eq=False)
class Catalog:
    revision: int
    families: Mapping[str, Family]
    shaft_materials: tuple[ShaftMaterial, ...]
    company: Company
    motors: tuple[Motor, ...] = ()
