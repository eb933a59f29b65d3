"""A maker's file in pieces, so that a download never holds all of it in memory."""

from collections.abc import Iterator

from django.db import connection
from django.db.models import BinaryField
from django.db.models.functions import Substr

from catalog.models import TypeFile

PIECE_BYTES = 1 << 19


def pieces_of(file: TypeFile) -> Iterator[bytes]:
    if connection.vendor == "sqlite":
        # SQLite's substr() would load the whole value for each piece.
        connection.ensure_connection()
        table = TypeFile._meta.db_table
        with connection.connection.blobopen(table, "content", file.pk, readonly=True) as blob:
            while piece := blob.read(PIECE_BYTES):
                yield piece
        return
    row = TypeFile.objects.filter(pk=file.pk)
    for start in range(0, file.size_bytes, PIECE_BYTES):
        part = Substr("content", start + 1, PIECE_BYTES, output_field=BinaryField())
        yield bytes(row.values_list(part, flat=True).get())
