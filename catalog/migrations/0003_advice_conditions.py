from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0002_thresholds"),
    ]

    operations = [
        migrations.AlterField(
            model_name="advice",
            name="condition",
            field=models.CharField(
                choices=[
                    ("always", "Always"),
                    ("positioning", "The unit is used for positioning"),
                    ("inclined", "The shaft is inclined or vertical"),
                    ("inclined_with_lever", "Inclined, with a free-movement lever"),
                    ("own_carriage", "The load has its own carriage"),
                    ("no_carriage", "The load has no carriage"),
                    ("double_bearings", "The shaft has a double bearing"),
                    ("fine_pitch", "The pitch is finer than standard"),
                    ("wipers", "The unit has wipers"),
                    ("standstill", "The unit stands still on the turning shaft"),
                    ("winding", "The unit lays material on a spool"),
                    ("riding_load", "A load rides on the shaft"),
                    ("one_way", "The traverse drive is made for one shaft rotation"),
                    ("instant", "The reversal is instant"),
                    ("slowdown", "The reversal has slowdown cams"),
                    ("set_screws", "The pitch is set by set screws"),
                    ("slow_with_slip_limit", "A slip limit, below 300 rpm"),
                ],
                max_length=30,
                verbose_name="shown when",
            ),
        ),
        migrations.AlterField(
            model_name="historicaladvice",
            name="condition",
            field=models.CharField(
                choices=[
                    ("always", "Always"),
                    ("positioning", "The unit is used for positioning"),
                    ("inclined", "The shaft is inclined or vertical"),
                    ("inclined_with_lever", "Inclined, with a free-movement lever"),
                    ("own_carriage", "The load has its own carriage"),
                    ("no_carriage", "The load has no carriage"),
                    ("double_bearings", "The shaft has a double bearing"),
                    ("fine_pitch", "The pitch is finer than standard"),
                    ("wipers", "The unit has wipers"),
                    ("standstill", "The unit stands still on the turning shaft"),
                    ("winding", "The unit lays material on a spool"),
                    ("riding_load", "A load rides on the shaft"),
                    ("one_way", "The traverse drive is made for one shaft rotation"),
                    ("instant", "The reversal is instant"),
                    ("slowdown", "The reversal has slowdown cams"),
                    ("set_screws", "The pitch is set by set screws"),
                    ("slow_with_slip_limit", "A slip limit, below 300 rpm"),
                ],
                max_length=30,
                verbose_name="shown when",
            ),
        ),
    ]
