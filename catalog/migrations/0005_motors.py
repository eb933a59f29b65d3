import django.db.models.deletion
import simple_history.models
from django.conf import settings
from django.db import migrations, models

import catalog.models.fields


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0004_advice"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="family",
            name="brake_margin",
            field=catalog.models.fields.BoundedFloatField(
                default=2,
                help_text="Multiple of the holding torque.",
                high=10,
                low=1,
                verbose_name="margin of a brake",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="direct_drive_power_factor",
            field=catalog.models.fields.BoundedFloatField(
                default=5,
                help_text="Multiple of the power of the smallest motor that fits with a gear.",
                high=100,
                low=1,
                verbose_name="a direct drive is proposed up to",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="gear_efficiency",
            field=catalog.models.fields.BoundedFloatField(
                default=0.9, high=1, low=0.1, verbose_name="efficiency of a gear or belt"
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="max_inertia_ratio",
            field=catalog.models.fields.BoundedFloatField(
                default=10,
                help_text="The load's inertia at the motor ÷ the rotor's.",
                high=1000,
                low=1,
                verbose_name="highest inertia ratio",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="motor_load_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.8,
                help_text="Share of its rated and peak torque.",
                high=1,
                low=0.1,
                verbose_name="a motor is loaded up to",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="steady_motor_margin",
            field=catalog.models.fields.BoundedFloatField(
                default=1.2,
                help_text="Multiple of the drive power.",
                high=10,
                low=1,
                verbose_name="margin of a motor that turns steadily",
            ),
        ),
        migrations.AddField(
            model_name="family",
            name="stepper_margin",
            field=catalog.models.fields.BoundedFloatField(
                default=1.5,
                help_text="Multiple of the peak torque.",
                high=10,
                low=1,
                verbose_name="margin of a stepper motor",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="brake_margin",
            field=catalog.models.fields.BoundedFloatField(
                default=2,
                help_text="Multiple of the holding torque.",
                high=10,
                low=1,
                verbose_name="margin of a brake",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="direct_drive_power_factor",
            field=catalog.models.fields.BoundedFloatField(
                default=5,
                help_text="Multiple of the power of the smallest motor that fits with a gear.",
                high=100,
                low=1,
                verbose_name="a direct drive is proposed up to",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="gear_efficiency",
            field=catalog.models.fields.BoundedFloatField(
                default=0.9, high=1, low=0.1, verbose_name="efficiency of a gear or belt"
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="max_inertia_ratio",
            field=catalog.models.fields.BoundedFloatField(
                default=10,
                help_text="The load's inertia at the motor ÷ the rotor's.",
                high=1000,
                low=1,
                verbose_name="highest inertia ratio",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="motor_load_share",
            field=catalog.models.fields.BoundedFloatField(
                default=0.8,
                help_text="Share of its rated and peak torque.",
                high=1,
                low=0.1,
                verbose_name="a motor is loaded up to",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="steady_motor_margin",
            field=catalog.models.fields.BoundedFloatField(
                default=1.2,
                help_text="Multiple of the drive power.",
                high=10,
                low=1,
                verbose_name="margin of a motor that turns steadily",
            ),
        ),
        migrations.AddField(
            model_name="historicalfamily",
            name="stepper_margin",
            field=catalog.models.fields.BoundedFloatField(
                default=1.5,
                help_text="Multiple of the peak torque.",
                high=10,
                low=1,
                verbose_name="margin of a stepper motor",
            ),
        ),
        migrations.CreateModel(
            name="HistoricalMotor",
            fields=[
                (
                    "id",
                    models.BigIntegerField(
                        auto_created=True, blank=True, db_index=True, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(
                        db_index=True, help_text="As a result names it.", max_length=60
                    ),
                ),
                (
                    "rated_power_w",
                    catalog.models.fields.BoundedFloatField(
                        high=1000000, low=0.1, verbose_name="rated power (W)"
                    ),
                ),
                (
                    "rated_speed_rpm",
                    catalog.models.fields.BoundedFloatField(
                        high=100000, low=1, verbose_name="rated speed (rpm)"
                    ),
                ),
                (
                    "rated_torque_nm",
                    catalog.models.fields.BoundedFloatField(
                        high=10000, low=0.0001, verbose_name="rated torque (Nm)"
                    ),
                ),
                (
                    "peak_torque_nm",
                    catalog.models.fields.BoundedFloatField(
                        high=100000, low=0.0001, verbose_name="peak torque (Nm)"
                    ),
                ),
                (
                    "rotor_inertia_kg_cm2",
                    catalog.models.fields.BoundedFloatField(
                        high=100000, low=1e-05, verbose_name="rotor inertia (kg·cm²)"
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True, help_text="The motor that has these figures.", max_length=200
                    ),
                ),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                ("history_change_reason", models.CharField(max_length=100, null=True)),
                (
                    "history_type",
                    models.CharField(
                        choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1
                    ),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical motor",
                "verbose_name_plural": "historical motors",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="Motor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(help_text="As a result names it.", max_length=60, unique=True),
                ),
                (
                    "rated_power_w",
                    catalog.models.fields.BoundedFloatField(
                        high=1000000, low=0.1, verbose_name="rated power (W)"
                    ),
                ),
                (
                    "rated_speed_rpm",
                    catalog.models.fields.BoundedFloatField(
                        high=100000, low=1, verbose_name="rated speed (rpm)"
                    ),
                ),
                (
                    "rated_torque_nm",
                    catalog.models.fields.BoundedFloatField(
                        high=10000, low=0.0001, verbose_name="rated torque (Nm)"
                    ),
                ),
                (
                    "peak_torque_nm",
                    catalog.models.fields.BoundedFloatField(
                        high=100000, low=0.0001, verbose_name="peak torque (Nm)"
                    ),
                ),
                (
                    "rotor_inertia_kg_cm2",
                    catalog.models.fields.BoundedFloatField(
                        high=100000, low=1e-05, verbose_name="rotor inertia (kg·cm²)"
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True, help_text="The motor that has these figures.", max_length=200
                    ),
                ),
            ],
            options={
                "ordering": ("rated_power_w", "name"),
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("peak_torque_nm__gte", models.F("rated_torque_nm"))),
                        name="peak_torque_reaches_rated",
                        violation_error_message="The peak torque cannot lie below the rated torque.",
                    )
                ],
            },
        ),
    ]
