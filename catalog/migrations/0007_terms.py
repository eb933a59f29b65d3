import django.core.validators
from django.db import migrations, models

import catalog.models.fields


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0006_shipped_motors"),
    ]

    operations = [
        migrations.AddField(
            model_name="company",
            name="discount_limit_percent",
            field=models.DecimalField(
                blank=True,
                decimal_places=3,
                help_text="A larger discount needs a manager. Empty: no limit.",
                max_digits=6,
                null=True,
                validators=[
                    catalog.models.fields.validate_finite,
                    django.core.validators.MinValueValidator(0),
                    django.core.validators.MaxValueValidator(100),
                ],
                verbose_name="discount limit (%)",
            ),
        ),
        migrations.AddField(
            model_name="company",
            name="export_wording",
            field=models.TextField(default="Export delivery, exempt from VAT.", max_length=400),
        ),
        migrations.AddField(
            model_name="company",
            name="export_wording_de",
            field=models.TextField(
                blank=True,
                default="Steuerfreie Ausfuhrlieferung.",
                max_length=400,
                verbose_name="export wording in German",
            ),
        ),
        migrations.AddField(
            model_name="company",
            name="reverse_charge_wording",
            field=models.TextField(
                default="Reverse charge: the recipient is liable for the VAT.", max_length=400
            ),
        ),
        migrations.AddField(
            model_name="company",
            name="reverse_charge_wording_de",
            field=models.TextField(
                blank=True,
                default="Steuerschuldnerschaft des Leistungsempfängers (Reverse Charge).",
                max_length=400,
                verbose_name="reverse charge wording in German",
            ),
        ),
        migrations.AddField(
            model_name="company",
            name="vat_id",
            field=models.CharField(blank=True, max_length=30, verbose_name="VAT ID"),
        ),
        migrations.AddField(
            model_name="historicalcompany",
            name="discount_limit_percent",
            field=models.DecimalField(
                blank=True,
                decimal_places=3,
                help_text="A larger discount needs a manager. Empty: no limit.",
                max_digits=6,
                null=True,
                validators=[
                    catalog.models.fields.validate_finite,
                    django.core.validators.MinValueValidator(0),
                    django.core.validators.MaxValueValidator(100),
                ],
                verbose_name="discount limit (%)",
            ),
        ),
        migrations.AddField(
            model_name="historicalcompany",
            name="export_wording",
            field=models.TextField(default="Export delivery, exempt from VAT.", max_length=400),
        ),
        migrations.AddField(
            model_name="historicalcompany",
            name="export_wording_de",
            field=models.TextField(
                blank=True,
                default="Steuerfreie Ausfuhrlieferung.",
                max_length=400,
                verbose_name="export wording in German",
            ),
        ),
        migrations.AddField(
            model_name="historicalcompany",
            name="reverse_charge_wording",
            field=models.TextField(
                default="Reverse charge: the recipient is liable for the VAT.", max_length=400
            ),
        ),
        migrations.AddField(
            model_name="historicalcompany",
            name="reverse_charge_wording_de",
            field=models.TextField(
                blank=True,
                default="Steuerschuldnerschaft des Leistungsempfängers (Reverse Charge).",
                max_length=400,
                verbose_name="reverse charge wording in German",
            ),
        ),
        migrations.AddField(
            model_name="historicalcompany",
            name="vat_id",
            field=models.CharField(blank=True, max_length=30, verbose_name="VAT ID"),
        ),
    ]
