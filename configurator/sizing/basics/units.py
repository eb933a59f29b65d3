"""Units of measure. Everything is computed in the metric unit that a name carries."""

from dataclasses import dataclass

POUND_KG = 0.45359237
POUND_FORCE_N = 4.4482216152605
INCH_MM = 25.4


@dataclass(frozen=True)
class Unit:
    symbol: str
    size: float = 1.0
    """In the metric unit that it stands in for."""
    zero: float = 0.0
    """What it reads where the metric unit reads 0."""

    def to_metric(self, value: float) -> float:
        # Twelve digits drop the binary noise, so that 50 °F is 10 °C and no limit is grazed.
        return float(f"{(value - self.zero) * self.size:.12g}")

    def from_metric(self, value: float) -> float:
        return value / self.size + self.zero


US_UNITS = {
    "kg": Unit("lb", POUND_KG),
    "N": Unit("lbf", POUND_FORCE_N),
    "N·s": Unit("lbf·s", POUND_FORCE_N),
    "N/kg": Unit("lbf/lb", POUND_FORCE_N / POUND_KG),
    "J": Unit("in·lbf", POUND_FORCE_N * INCH_MM / 1000),
    "mm": Unit("in", INCH_MM),
    "m/s": Unit("in/s", INCH_MM / 1000),
    "m/s²": Unit("in/s²", INCH_MM / 1000),
    "Ncm": Unit("in·lbf", POUND_FORCE_N * INCH_MM / 10),
    "Nm": Unit("in·lbf", POUND_FORCE_N * INCH_MM / 1000),
    "kg·cm²": Unit("lb·in²", POUND_KG * (INCH_MM / 10) ** 2),
    "m": Unit("ft", 12 * INCH_MM / 1000),
    "km": Unit("mi", 5280 * 12 * INCH_MM / 1e6),
    "mm/m": Unit("in/ft", 1000 / 12),
    "kW": Unit("hp", 550 * 12 * INCH_MM * POUND_FORCE_N / 1e6),
    "°C": Unit("°F", 5 / 9, 32),
}
