"""The two short forms of a project: its name, and an entry's name and quantity."""

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.pasted_forms import ReadsPastedText
from configurator.services.language.form_fields import TypedIntegerField
from configurator.services.printing.sheet_names import LONGEST_NAME
from configurator.services.projects.keeping import MOST_OF_ONE
from configurator.sizing.questions import on_one_line


class _NameField(forms.CharField):
    def to_python(self, value: str | None) -> str:
        return on_one_line(value or "")


class ProjectForm(ReadsPastedText, forms.Form):
    project_name = _NameField(
        label=_("Name of the project"), max_length=LONGEST_NAME, required=False
    )


class EntryForm(ProjectForm):
    """It asks for the project's name only where it starts one."""

    field_order = ("name", "quantity")

    name = _NameField(label=_("Name"), max_length=LONGEST_NAME)
    quantity = TypedIntegerField(
        label=_("Quantity"),
        min_value=1,
        max_value=MOST_OF_ONE,
        widget=forms.TextInput({"inputmode": "numeric"}),
    )
