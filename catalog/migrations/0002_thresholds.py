from typing import Any

from django.db import migrations, models

import catalog.models.fields


def keep_a_wider_sag_limit(apps: Any, schema_editor: Any) -> None:
    """Where staff allow more sag than the new default would fail, their limit stands for both."""
    for name in ("Family", "HistoricalFamily"):
        rows = apps.get_model("catalog", name).objects
        wider = rows.filter(sag_limit_mm_per_m__gt=models.F("sag_fails_mm_per_m"))
        wider.update(sag_fails_mm_per_m=models.F("sag_limit_mm_per_m"))


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="advice",
            name="can_injure",
            field=models.BooleanField(
                default=False,
                help_text="It then stands on the first screen and the first page of a result.",
                verbose_name="about a risk of injury",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="buckling_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.5,
                help_text="Share of the shaft's buckling load. Above it the check warns.",
                high=1,
                low=0.01,
                verbose_name="thrust may reach",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="good_life_h",
            field=catalog.models.fields.BoundedFloatField(
                default=10000, high=1000000, low=1, verbose_name="good life (h)"
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="good_life_years",
            field=catalog.models.fields.BoundedFloatField(
                default=10,
                help_text="Counts in place of the hours where the cycle is known.",
                high=100,
                low=0.1,
                verbose_name="good life (years)",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="good_shaft_speed_rpm",
            field=catalog.models.fields.BoundedFloatField(
                default=6000, high=100000, low=1, verbose_name="highest good shaft speed (rpm)"
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="heavy_shaft_ratio",
            field=catalog.models.fields.BoundedFloatField(
                default=10,
                help_text="Mass of the shaft ÷ mass of the load.",
                high=1000,
                low=1,
                verbose_name="a hard job starts at",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="least_thrust_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.2,
                help_text="Share of the rating. Below it the maker must confirm.",
                high=1,
                low=0,
                verbose_name="lowest usual set thrust",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="loaded_whip_ratio",
            field=catalog.models.fields.BoundedFloatField(
                default=0.75,
                help_text="Share of the critical speed as that load lowers it.",
                high=1,
                low=0.1,
                verbose_name="with a load on the shaft, whipping starts at",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="longest_stated_life_h",
            field=catalog.models.fields.BoundedFloatField(
                default=100000,
                help_text="A longer one is shown as “more than” this.",
                high=100000000,
                low=1000,
                verbose_name="longest life that is stated (h)",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="matched_thrust_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.45,
                help_text="Share of the rating, where the life would otherwise be short.",
                high=1,
                low=0.01,
                verbose_name="thrust is matched down to",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="one_double_bearing_effort",
            field=catalog.models.fields.BoundedFloatField(
                default=0.5,
                help_text="In steps of shaft size.",
                high=20,
                low=0,
                verbose_name="effort of a double bearing at one end",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="ordinary_motor_rpm",
            field=catalog.models.fields.BoundedFloatField(
                default=3000, high=100000, low=1, verbose_name="speed of an ordinary motor (rpm)"
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="riding_load_fails_share",
            field=catalog.models.fields.BoundedFloatField(
                default=1,
                help_text="Share of the same radial load.",
                high=10,
                low=0.001,
                verbose_name="a load on the unit fails above",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="riding_load_passes_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.2,
                help_text="Share of the radial load that the set thrust puts on the rings.",
                high=10,
                low=0.001,
                verbose_name="a load on the unit passes up to",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="sag_fails_mm_per_m",
            field=catalog.models.fields.BoundedFloatField(
                default=1.8,
                help_text="Between the sag limit and this, the check only warns.",
                high=100,
                low=0.001,
                verbose_name="sag fails above (mm/m)",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="slow_shaft_rpm",
            field=catalog.models.fields.BoundedFloatField(
                default=30, high=10000, low=0, verbose_name="a finer pitch is offered below (rpm)"
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="thrust_reserve",
            field=catalog.models.fields.BoundedFloatField(
                default=1.25,
                help_text="Available thrust ÷ required thrust. A lift is never set below it.",
                high=10,
                low=1,
                verbose_name="good reserve of thrust",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="two_double_bearings_effort",
            field=catalog.models.fields.BoundedFloatField(
                default=2,
                help_text="In steps of shaft size.",
                high=20,
                low=0,
                verbose_name="effort of double bearings at both ends",
            ),
        ),
        migrations.AddField(
            model_name="feature",
            name="is_ours",
            field=models.BooleanField(
                default=False,
                help_text="The maker lists it for another family only, so the order says to confirm it.",
                verbose_name="our addition",
            ),
        ),
        migrations.AddField(
            model_name="feature",
            name="max_temperature_c",
            field=catalog.models.fields.BoundedFloatField(
                blank=True,
                help_text="Only where the option stands less than the unit.",
                high=300,
                low=-100,
                null=True,
                verbose_name="highest temperature (°C)",
            ),
        ),
        migrations.AddField(
            model_name="historicaladvice",
            name="can_injure",
            field=models.BooleanField(
                default=False,
                help_text="It then stands on the first screen and the first page of a result.",
                verbose_name="about a risk of injury",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="buckling_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.5,
                help_text="Share of the shaft's buckling load. Above it the check warns.",
                high=1,
                low=0.01,
                verbose_name="thrust may reach",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="good_life_h",
            field=catalog.models.fields.BoundedFloatField(
                default=10000, high=1000000, low=1, verbose_name="good life (h)"
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="good_life_years",
            field=catalog.models.fields.BoundedFloatField(
                default=10,
                help_text="Counts in place of the hours where the cycle is known.",
                high=100,
                low=0.1,
                verbose_name="good life (years)",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="good_shaft_speed_rpm",
            field=catalog.models.fields.BoundedFloatField(
                default=6000, high=100000, low=1, verbose_name="highest good shaft speed (rpm)"
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="heavy_shaft_ratio",
            field=catalog.models.fields.BoundedFloatField(
                default=10,
                help_text="Mass of the shaft ÷ mass of the load.",
                high=1000,
                low=1,
                verbose_name="a hard job starts at",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="least_thrust_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.2,
                help_text="Share of the rating. Below it the maker must confirm.",
                high=1,
                low=0,
                verbose_name="lowest usual set thrust",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="loaded_whip_ratio",
            field=catalog.models.fields.BoundedFloatField(
                default=0.75,
                help_text="Share of the critical speed as that load lowers it.",
                high=1,
                low=0.1,
                verbose_name="with a load on the shaft, whipping starts at",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="longest_stated_life_h",
            field=catalog.models.fields.BoundedFloatField(
                default=100000,
                help_text="A longer one is shown as “more than” this.",
                high=100000000,
                low=1000,
                verbose_name="longest life that is stated (h)",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="matched_thrust_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.45,
                help_text="Share of the rating, where the life would otherwise be short.",
                high=1,
                low=0.01,
                verbose_name="thrust is matched down to",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="one_double_bearing_effort",
            field=catalog.models.fields.BoundedFloatField(
                default=0.5,
                help_text="In steps of shaft size.",
                high=20,
                low=0,
                verbose_name="effort of a double bearing at one end",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="ordinary_motor_rpm",
            field=catalog.models.fields.BoundedFloatField(
                default=3000, high=100000, low=1, verbose_name="speed of an ordinary motor (rpm)"
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="riding_load_fails_share",
            field=catalog.models.fields.BoundedFloatField(
                default=1,
                help_text="Share of the same radial load.",
                high=10,
                low=0.001,
                verbose_name="a load on the unit fails above",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="riding_load_passes_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.2,
                help_text="Share of the radial load that the set thrust puts on the rings.",
                high=10,
                low=0.001,
                verbose_name="a load on the unit passes up to",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="sag_fails_mm_per_m",
            field=catalog.models.fields.BoundedFloatField(
                default=1.8,
                help_text="Between the sag limit and this, the check only warns.",
                high=100,
                low=0.001,
                verbose_name="sag fails above (mm/m)",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="slow_shaft_rpm",
            field=catalog.models.fields.BoundedFloatField(
                default=30, high=10000, low=0, verbose_name="a finer pitch is offered below (rpm)"
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="thrust_reserve",
            field=catalog.models.fields.BoundedFloatField(
                default=1.25,
                help_text="Available thrust ÷ required thrust. A lift is never set below it.",
                high=10,
                low=1,
                verbose_name="good reserve of thrust",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="two_double_bearings_effort",
            field=catalog.models.fields.BoundedFloatField(
                default=2,
                help_text="In steps of shaft size.",
                high=20,
                low=0,
                verbose_name="effort of double bearings at both ends",
            ),
        ),
        migrations.AddField(
            model_name="historicalfeature",
            name="is_ours",
            field=models.BooleanField(
                default=False,
                help_text="The maker lists it for another family only, so the order says to confirm it.",
                verbose_name="our addition",
            ),
        ),
        migrations.AddField(
            model_name="historicalfeature",
            name="max_temperature_c",
            field=catalog.models.fields.BoundedFloatField(
                blank=True,
                help_text="Only where the option stands less than the unit.",
                high=300,
                low=-100,
                null=True,
                verbose_name="highest temperature (°C)",
            ),
        ),
        migrations.AlterField(
            model_name="family",
            name="sag_limit_mm_per_m",
            field=catalog.models.fields.BoundedFloatField(
                help_text="Up to here the check passes.",
                high=100,
                low=0.001,
                verbose_name="sag limit (mm/m)",
            ),
        ),
        migrations.AlterField(
            model_name="historicalfamily",
            name="sag_limit_mm_per_m",
            field=catalog.models.fields.BoundedFloatField(
                help_text="Up to here the check passes.",
                high=100,
                low=0.001,
                verbose_name="sag limit (mm/m)",
            ),
        ),
        migrations.RunPython(keep_a_wider_sag_limit, migrations.RunPython.noop),
        migrations.AddConstraint(
            model_name="family",
            constraint=models.CheckConstraint(
                condition=models.Q(("sag_fails_mm_per_m__gte", models.F("sag_limit_mm_per_m"))),
                name="sag_fails_above_its_limit",
                violation_error_message="Sag cannot fail below its limit.",
            ),
        ),
        migrations.AddConstraint(
            model_name="family",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("riding_load_fails_share__gte", models.F("riding_load_passes_share"))
                ),
                name="riding_load_fails_above_passing",
                violation_error_message="A load on the unit cannot fail below where it passes.",
            ),
        ),
    ]
