"""A file on its way through the preview of an import."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpRequest
from django.utils import timezone

from catalog.keys import number_in
from catalog.models import PendingImport
from catalog.spreadsheets.faults import refused
from catalog.spreadsheets.files import MAX_FILE_BYTES


def posted_file(request: HttpRequest) -> PendingImport | None:
    """The file that comes with the request, or the one that was previewed before."""
    if file := request.FILES.get("file"):
        content = file.read(MAX_FILE_BYTES + 1)
        return PendingImport(user_id=request.user.pk or 0, name=file.name or "", content=content)
    key = number_in(request.POST.get("upload", ""))
    if not key:
        raise refused("Choose a file that is not empty.")
    upload = PendingImport.objects.filter(pk=key, user=request.user.pk).first()
    if upload is None:
        messages.info(request, "This upload was imported already, or is older than a day.")
    return upload


def picks_in(request: HttpRequest) -> dict[str, str]:
    """Returns the column that was picked in the preview for each heading."""
    return {
        name.removeprefix("column:"): pick
        for name, pick in request.POST.dict().items()
        if name.startswith("column:") and pick
    }


def keep(upload: PendingImport) -> None:
    delete_old()
    upload.save()


def delete_old() -> None:
    PendingImport.objects.filter(uploaded_at__lt=timezone.now() - timedelta(days=1)).delete()
