"""Ways to read a DXF back."""

import io

import ezdxf


def read_dxf(content):
    """The model space of a file that is sound and in millimetres."""
    document = ezdxf.read(io.StringIO(content.decode()))
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    assert document.units == ezdxf.units.MM
    return document.modelspace()


def dxf_dimensions(drawing):
    return [
        (each.dxf.text.removesuffix(" <>"), round(each.get_measurement(), 6))
        for each in drawing.query("DIMENSION")
    ]


def dxf_outlines(drawing, layer):
    """The start, end and height of each."""
    corners = [each.get_points("xy") for each in drawing.query(f"LWPOLYLINE[layer=='{layer}']")]
    sides = [zip(*points, strict=True) for points in corners]
    return [(min(xs), max(xs), max(ys) - min(ys)) for xs, ys in sides]


def dxf_notes(drawing):
    return " ".join(each.dxf.text for each in drawing.query("TEXT"))
