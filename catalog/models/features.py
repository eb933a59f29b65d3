"""Options, with their letters in the order code."""

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from catalog.models.families import Family
from catalog.models.fields import figure, german_line, german_text
from catalog.models.revision import CatalogRow, kept_history
from catalog.models.types import UnitType

_LETTERS = RegexValidator(r"\A[A-WYZ]*\Z", "Use capital letters other than X.")


class Feature(CatalogRow):
    class Question(models.TextChoices):
        EXTRAS = "extras", "Extras"
        FREE_MOVEMENT = "free_movement", "Free-movement lever"
        STEADY_ROLLERS = "steady_rollers", "Steady rollers"
        REVERSAL = "reversal", "Reversal"
        PITCH_SETTING = "pitch_setting", "Pitch setting"
        SHAFT_ROTATION = "shaft_rotation", "Shaft rotation"
        CONTROL_LEVER = "control_lever", "Control lever"
        ASSEMBLY = "assembly", "Assembly"

    family = models.ForeignKey(Family, models.PROTECT, related_name="features")
    question = models.CharField(
        max_length=20,
        choices=Question,
        default=Question.EXTRAS,
        blank=True,
        help_text="Where the wizard offers it. Empty: it is only read in existing codes.",
    )
    key = models.SlugField(max_length=40, help_text="Its name in addresses and in the API.")
    name = models.CharField(max_length=120)
    name_de = german_line("name")
    description = models.TextField(max_length=1000, blank=True)
    description_de = german_text("description")
    letter = models.CharField(
        max_length=1,
        blank=True,
        validators=[_LETTERS],
        help_text="Empty for a customer-specific wish, which is written as X with a remark.",
    )
    also_read_as = models.CharField(
        max_length=4,
        blank=True,
        validators=[_LETTERS],
        help_text="Other letters that mean the same when a code is read.",
    )
    position = models.PositiveSmallIntegerField(default=100, help_text="Lower comes first.")
    lowers_thrust = models.BooleanField(
        default=False, help_text="Without a thrust factor, the thrust check then only warns."
    )
    thrust_factor = figure("thrust factor", 0.01, 1, "The share of the thrust that is left.")
    max_temperature_c = figure(
        "highest temperature (°C)", -100, 300, "Only where the option stands less than the unit."
    )
    is_ours = models.BooleanField(
        "our addition",
        default=False,
        help_text="The maker lists it for another family only, so the order says to confirm it.",
    )
    not_for_types = models.ManyToManyField(
        UnitType, blank=True, related_name="+", verbose_name="not available for"
    )

    history = kept_history(m2m_fields=[not_for_types])

    class Meta:
        ordering = ("family", "position", "key")
        constraints = (
            models.UniqueConstraint(fields=["family", "key"], name="feature_key_once"),
            models.UniqueConstraint(
                fields=["family", "letter"],
                condition=~models.Q(letter=""),
                name="feature_letter_once",
                violation_error_message="Another feature of this family has that letter.",
            ),
        )

    def __str__(self) -> str:
        return f"{self.family_id}: {self.name}"

    def clean(self) -> None:
        if self.thrust_factor is not None and not self.lowers_thrust:
            raise ValidationError(
                {"thrust_factor": "Tick “lowers thrust” too, or leave this empty."}
            )
        if self.key == "none":
            raise ValidationError({"key": "This name stands for choosing nothing."})
        others = Feature.objects.filter(family=self.family_id).exclude(pk=self.pk)
        for other in others:
            for field in ("letter", "also_read_as"):
                if set(getattr(self, field)) & set(other.letter + other.also_read_as):
                    raise ValidationError({field: f"This letter already means: {other.name}."})
