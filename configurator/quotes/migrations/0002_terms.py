from decimal import Decimal

import django.core.validators
from django.db import migrations, models

import catalog.models.fields
import catalog.models.prices


class Migration(migrations.Migration):
    dependencies = [
        ("quotes", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="customer",
            name="country",
            field=models.CharField(blank=True, max_length=2, verbose_name="Country"),
        ),
        migrations.AddField(
            model_name="customer",
            name="currency",
            field=models.CharField(
                blank=True,
                max_length=3,
                validators=[catalog.models.prices.validate_currency],
                verbose_name="Currency",
            ),
        ),
        migrations.AddField(
            model_name="customer",
            name="customer_number",
            field=models.CharField(blank=True, max_length=40, verbose_name="Customer number"),
        ),
        migrations.AddField(
            model_name="customer",
            name="discount_percent",
            field=models.DecimalField(
                decimal_places=3,
                default=Decimal("0"),
                max_digits=6,
                validators=[
                    catalog.models.fields.validate_finite,
                    django.core.validators.MinValueValidator(0),
                    django.core.validators.MaxValueValidator(100),
                ],
                verbose_name="Standing discount (%)",
            ),
        ),
        migrations.AddField(
            model_name="customer",
            name="payment_terms",
            field=models.CharField(blank=True, max_length=200, verbose_name="Payment terms"),
        ),
        migrations.AddField(
            model_name="customer",
            name="tax_treatment",
            field=models.CharField(
                choices=[
                    ("standard", "Standard rate"),
                    ("reverse_charge", "Reverse charge"),
                    ("export", "Export"),
                ],
                default="standard",
                max_length=20,
                verbose_name="Tax treatment",
            ),
        ),
        migrations.AddField(
            model_name="customer",
            name="unit_system",
            field=models.CharField(
                choices=[("metric", "Metric"), ("us", "US units")],
                default="metric",
                max_length=6,
                verbose_name="Units of the datasheets",
            ),
        ),
        migrations.AddField(
            model_name="customer",
            name="vat_id",
            field=models.CharField(blank=True, max_length=30, verbose_name="VAT ID"),
        ),
        migrations.AddField(
            model_name="quote",
            name="attaches_datasheets",
            field=models.BooleanField(default=True, verbose_name="Attach the datasheets"),
        ),
        migrations.AddField(
            model_name="quote",
            name="customer_reference",
            field=models.CharField(blank=True, max_length=120, verbose_name="Customer's reference"),
        ),
        migrations.AddField(
            model_name="quote",
            name="decided_on",
            field=models.DateField(null=True),
        ),
        migrations.AddField(
            model_name="quote",
            name="internal_note",
            field=models.TextField(blank=True, max_length=10000, verbose_name="Internal note"),
        ),
        migrations.AddField(
            model_name="quote",
            name="lost_reason",
            field=models.CharField(blank=True, max_length=200, verbose_name="Reason"),
        ),
        migrations.AddField(
            model_name="quote",
            name="order_number",
            field=models.CharField(blank=True, max_length=120, verbose_name="Order number"),
        ),
        migrations.AddField(
            model_name="quote",
            name="payment_terms",
            field=models.CharField(blank=True, max_length=200, verbose_name="Payment terms"),
        ),
        migrations.AddField(
            model_name="quote",
            name="tax_treatment",
            field=models.CharField(
                choices=[
                    ("standard", "Standard rate"),
                    ("reverse_charge", "Reverse charge"),
                    ("export", "Export"),
                ],
                default="standard",
                max_length=20,
                verbose_name="Tax treatment",
            ),
        ),
        migrations.AddField(
            model_name="quote",
            name="unit_system",
            field=models.CharField(
                choices=[("metric", "Metric"), ("us", "US units")],
                default="metric",
                max_length=6,
                verbose_name="Units of the datasheets",
            ),
        ),
    ]
