from catalog.models.advice import Advice, ShaftMaterial
from catalog.models.bearing_blocks import BearingBlock
from catalog.models.company import Company
from catalog.models.families import Family, PitchStep, Series
from catalog.models.features import Feature
from catalog.models.motors import Motor
from catalog.models.prices import Price, PriceList
from catalog.models.revision import Revision
from catalog.models.types import LifeConstants, TypeFile, UnitType
from catalog.models.uploads import PendingImport

__all__ = [
    "Advice",
    "BearingBlock",
    "Company",
    "Family",
    "Feature",
    "LifeConstants",
    "Motor",
    "PendingImport",
    "PitchStep",
    "Price",
    "PriceList",
    "Revision",
    "Series",
    "ShaftMaterial",
    "TypeFile",
    "UnitType",
]
