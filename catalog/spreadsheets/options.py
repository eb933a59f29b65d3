"""Which option a cell names: by its key, its letter, or its name in either language."""

from django.core.exceptions import ValidationError
from django.utils import translation

from catalog.models import Feature, UnitType
from catalog.models.prices import WISHES
from catalog.spreadsheets.headings import squeezed


class OptionNames:
    def __init__(self) -> None:
        self._features = list(Feature.objects.exclude(question=""))
        with translation.override("de"):
            self._wishes = {
                squeezed(word): key
                for key, name in WISHES.items()
                for word in (key, name, translation.gettext(name))
            }

    def key_of(self, typed: str, unit: UnitType | None) -> str:
        """A letter means what it does for the row's type. Without a type, all must agree."""
        word = squeezed(typed)
        if any(feature.key == typed.lower() for feature in self._features):
            return typed.lower()
        if word in self._wishes:
            return self._wishes[word]
        meant = {
            feature.key: feature
            for feature in self._features
            if word in _words_for(feature)
            and (not unit or feature.family_id == unit.series.family_id)
        }
        if len(meant) == 1:
            return next(iter(meant))
        if meant:
            both = " or ".join(f"“{f.name}” ({f.family_id})" for f in meant.values())
            raise ValidationError({"option": f"“{typed[:40]}” may mean {both}. Write the name."})
        whose = f" for {unit}" if unit else ""
        cause = f"There is no option “{typed[:40]}”{whose}. The export lists them all."
        raise ValidationError({"option": cause})


def _words_for(feature: Feature) -> set[str]:
    words = (feature.key, feature.name, feature.name_de, *feature.letter, *feature.also_read_as)
    return set(map(squeezed, words)) - {""}
