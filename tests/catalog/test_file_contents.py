import random
import tracemalloc

from catalog.models import TypeFile, UnitType


def test_a_large_drawing_arrives_whole_without_being_held_whole(db, client):
    content = random.Random(1).randbytes(20_000_000)
    file = TypeFile.objects.create(
        unit_type=UnitType.objects.first(), name="a.step", size_bytes=len(content), content=content
    )
    assert client.head(f"/files/{file.pk}/")["Content-Length"] == "20000000"
    tracemalloc.start()
    try:
        position = 0
        for piece in client.get(f"/files/{file.pk}/").streaming_content:
            assert content.startswith(piece, position)
            position += len(piece)
        peak_bytes = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert position == 20_000_000
    assert peak_bytes < 5_000_000
