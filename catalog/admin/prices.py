import re
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from catalog.admin.base import CatalogAdmin
from catalog.admin.price_rise import PriceRiseForm
from catalog.admin.spreadsheets import SpreadsheetAdmin
from catalog.models import PendingImport, Price, PriceList
from catalog.models.prices import option_names
from catalog.spreadsheets.prices import export_prices, plan_prices, prices_before


@admin.register(PriceList)
class PriceListAdmin(CatalogAdmin):
    fixed_once_saved = ("currency",)
    list_display = ("__str__", "its_prices")

    @admin.display(description="Prices")
    def its_prices(self, price_list: PriceList) -> SafeString:
        return format_html(
            '<a href="{}?price_list__currency__exact={}">{} prices</a>',
            reverse("admin:catalog_price_changelist"),
            price_list.currency,
            price_list.prices.count(),
        )


@admin.register(Price)
class PriceAdmin(SpreadsheetAdmin):
    change_list_template = "admin/price_list.html"
    export = export_prices
    plan = plan_prices
    before_import = prices_before
    import_help = (
        "The columns “currency”, “type” and “price” are enough for type prices; “option” takes "
        "an option’s letter or name. An empty price takes that price off the list; prices that "
        "the file does not name stay."
    )
    list_display = ("item", "price", "min_quantity", "price_list")
    list_filter = ("price_list", "kind")
    list_select_related = ("price_list", "unit_type", "material")
    search_fields = ("item",)
    fieldsets = (
        (None, {"fields": ("price_list", "kind", "amount", "min_quantity")}),
        ("For a type or an option", {"fields": ("unit_type", "option")}),
        ("For a shaft", {"fields": ("material", "shaft_diameter_mm", "fine_runout")}),
    )

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.raise_view)
        return [path("raise/", view, name="catalog_price_raise"), *super().get_urls()]

    def raise_view(self, request: HttpRequest) -> HttpResponse:
        if not (self.has_change_permission(request) and self.has_add_permission(request)):
            raise PermissionDenied
        form = PriceRiseForm(request.POST or None)
        title = "Raise a price list"
        if "upload" in request.POST or form.is_valid():
            return self.import_view(request, title)
        context = {"title": title, "opts": self.opts, "form": form}
        return render(
            request, "admin/price_rise.html", self.admin_site.each_context(request) | context
        )

    def posted_file(self, request: HttpRequest) -> PendingImport | None:
        rise = PriceRiseForm(request.POST)
        if rise.is_valid():
            return rise.as_import(request.user.pk or 0)
        return super().posted_file(request)

    @admin.display(ordering="amount")
    def price(self, price: Price) -> str:
        return re.sub("0{1,2}$", "", f"{price.amount:,.4f}")

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "option":
            return forms.ChoiceField(
                choices=[("", "---------"), *option_names().items()], required=False
            )
        return super().formfield_for_dbfield(db_field, request, **kwargs)
