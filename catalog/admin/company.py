from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from PIL import Image

from catalog.admin.base import KeptAdmin
from catalog.admin.reviewed_form import ReviewedForm
from catalog.countries import country_names
from catalog.logos import stored_png
from catalog.models import Company

MAX_LOGO_BYTES = 2_000_000
_MAX_LOGO_PIXELS = 25_000_000


class CompanyForm(ReviewedForm):
    logo = forms.FileField(required=False, help_text="PNG or JPEG, up to 2 MB.")
    remove_logo = forms.BooleanField(required=False)
    country = forms.ChoiceField(
        required=False,
        choices=lambda: [("", "–"), *country_names("en").items()],
        help_text=Company._meta.get_field("country").help_text,
    )

    def clean_logo(self) -> bytes | None:
        upload = self.cleaned_data["logo"]
        if not upload:
            return None
        if upload.size > MAX_LOGO_BYTES:
            raise ValidationError("The logo is larger than 2 MB.")
        try:
            picture = Image.open(upload, formats=("PNG", "JPEG"))
            if picture.width * picture.height > _MAX_LOGO_PIXELS:
                raise ValidationError("The logo has more than 25 million pixels.")
            return stored_png(picture)
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
            raise ValidationError("This is no readable PNG or JPEG picture.") from error

    def save(self, commit: bool = True) -> Any:
        if self.cleaned_data["logo"] or self.cleaned_data["remove_logo"]:
            self.instance.logo_png = self.cleaned_data["logo"] or b""
            self.instance._change_reason = "New logo" if self.instance.logo_png else "Logo removed"
        return super().save(commit)


@admin.register(Company)
class CompanyAdmin(KeptAdmin):
    form = CompanyForm
    fieldsets = (
        (
            "On pages and PDFs",
            {
                "fields": (
                    "name",
                    "address",
                    "country",
                    "email",
                    "phone",
                    "website",
                    "logo",
                    "remove_logo",
                )
            },
        ),
        ("Enquiries", {"fields": ("sales_email", "privacy_notice", "privacy_notice_de")}),
        (
            "Tax on sales abroad",
            {
                "description": "The wordings are defaults. Have your tax adviser confirm them.",
                "fields": (
                    "vat_id",
                    "intra_community_wording",
                    "intra_community_wording_de",
                    "reverse_charge_wording",
                    "reverse_charge_wording_de",
                    "export_wording",
                    "export_wording_de",
                ),
            },
        ),
        (
            "Quotes",
            {
                "fields": (
                    "currency",
                    "tax_percent",
                    "charges_no_tax",
                    "valid_days",
                    "discount_limit_percent",
                    "payment_terms",
                    "payment_terms_de",
                    "terms",
                    "terms_de",
                    "legal_footer",
                )
            },
        ),
    )

    def has_add_permission(self, request: HttpRequest) -> bool:
        return not Company.objects.exists() and bool(super().has_add_permission(request))

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if hasattr(obj, "_history") and not (
            form.cleaned_data["logo"] or form.cleaned_data["remove_logo"]
        ):
            # History holds no logo, so going back keeps the present one.
            obj.logo_png = Company.objects.get(pk=obj.pk).logo_png
        super().save_model(request, obj, form, change)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        """There is one row, so there is no list."""
        company = Company.objects.first()
        if company and self.has_view_permission(request):
            return redirect("admin:catalog_company_change", company.pk)
        response: HttpResponse = super().changelist_view(request, extra_context)
        return response
