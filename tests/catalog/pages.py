"""Working the admin's pages as an editor does."""

import re

from django.urls import reverse

from catalog.models import UnitType
from tests.forms import Page


def form_of(client, row):
    return Page(client, reverse(f"admin:catalog_{row._meta.model_name}_change", args=[row.pk]))


def add_form(client, model_name):
    return Page(client, reverse(f"admin:catalog_{model_name}_add"))


def submit(page, **fields):
    return page.submit(None, fields, form=None)


def confirm(page):
    return submit(
        page, confirmed=re.search(r'name="confirmed" value="(\w+)"', page.response.text)[1]
    )


def unit(name):
    return UnitType.objects.get(name=name)
