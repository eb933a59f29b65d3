"""The maker's drawings and CAD files."""

from pathlib import PurePath
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest
from django.template.defaultfilters import filesizeformat

from catalog.admin.base import CatalogAdmin
from catalog.models import TypeFile

MAX_TYPE_FILE_BYTES = 20_000_000

_STEP, _DXF = (b"ISO-10303-21",), (b"SECTION", b"AutoCAD Binary DXF")
_SIGNATURES = {".pdf": (b"%PDF-",), ".step": _STEP, ".stp": _STEP, ".dxf": _DXF}


class TypeFileForm(forms.ModelForm[TypeFile]):
    file = forms.FileField(
        max_length=120, help_text="PDF, STEP or DXF, up to 20 MB. Anyone can download it."
    )

    def clean_file(self) -> Any:
        upload = self.cleaned_data["file"]
        ending = PurePath(upload.name).suffix.lower()
        if ending not in _SIGNATURES:
            raise ValidationError("The name must end in .pdf, .step, .stp or .dxf.")
        if upload.size > MAX_TYPE_FILE_BYTES:
            raise ValidationError("The file is larger than 20 MB.")
        content = upload.read()
        if not any(signature in content[:4096] for signature in _SIGNATURES[ending]):
            raise ValidationError(f"The content is not that of a {ending} file.")
        self.instance.name, self.instance.size_bytes = upload.name, len(content)
        self.instance.content = content
        return upload


@admin.register(TypeFile)
class TypeFileAdmin(CatalogAdmin):
    """A file is added or deleted, never edited: its history does not hold the content."""

    form = TypeFileForm  # type: ignore[assignment]
    save_on_top = False
    list_display = ("name", "unit_type", "size")
    list_filter = (("unit_type", admin.RelatedOnlyFieldListFilter),)
    search_fields = ("name", "unit_type__name")

    def get_queryset(self, request: HttpRequest) -> QuerySet[TypeFile]:
        return TypeFile.objects.defer("content").select_related("unit_type")

    def get_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return ("unit_type", "name", "size") if obj else ("unit_type", "file")

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return self.get_fields(request, obj) if obj else ()

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    @admin.display(ordering="size_bytes")
    def size(self, file: TypeFile) -> str:
        return filesizeformat(file.size_bytes)
