from catalog.models.advice import Advice, ShaftMaterial
from catalog.models.company import Company
from catalog.models.families import Family, PitchStep, Series
from catalog.models.features import Feature
from catalog.models.revision import Revision
from catalog.models.types import LifeConstants, UnitType

__all__ = [
    "Advice",
    "Company",
    "Family",
    "Feature",
    "LifeConstants",
    "PitchStep",
    "Revision",
    "Series",
    "ShaftMaterial",
    "UnitType",
]
