"""Writes an assembly of named, coloured solids as STEP AP214, in mm.

Every solid lies along the X axis, from 0 to its length, and an assembly only moves it along X.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import atan2, dist
from typing import TypeAlias

_Vector: TypeAlias = tuple[float, float, float]
_X, _Y, _Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)


@dataclass(frozen=True)
class Turned:
    """A bar with flat ends."""

    profile_mm: tuple[tuple[float, float], ...]
    """Position and radius, by rising position."""


@dataclass(frozen=True)
class BoredBox:
    """A box with a bore along X. It reaches equally far to both sides in Y."""

    length_mm: float
    width_mm: float
    below_mm: float
    above_mm: float
    bore_mm: float


@dataclass(frozen=True)
class Component:
    name: str
    colour: str
    """Such as #0b5cad."""
    shape: Turned | BoredBox
    positions_mm: Sequence[float]
    """Where each copy of it starts."""


def _real(value: float) -> str:
    """A real needs its point, and an exponent would need a capital."""
    return f"{value + 0.0:.12f}".rstrip("0")


def _string(words: str) -> str:
    """Keeps any text a string of printable ASCII, as ISO 10303-21 asks."""

    def encoded(match: re.Match[str]) -> str:
        if ord(match[0]) > 0xFFFF:
            return f"\\X4\\{ord(match[0]):08X}\\X0\\"
        return f"\\X2\\{ord(match[0]):04X}\\X0\\"

    plain = " ".join(words.split()).replace("\\", "\\\\").replace("'", "''")
    return "'" + re.sub(r"[^ -~]", encoded, plain) + "'"


def _list(*references: str) -> str:
    return f"({','.join(references)})"


class _Entities:
    """The file's numbered lines, and the geometry that they can hold."""

    def __init__(self) -> None:
        self.lines: list[str] = []

    def add(self, kind: str, *values: str) -> str:
        return self.add_as_written(kind + _list(*values))

    def add_as_written(self, entity: str) -> str:
        self.lines.append(f"#{len(self.lines) + 1}={entity};")
        return f"#{len(self.lines)}"

    def unnamed(self, kind: str, *values: str) -> str:
        return self.add(kind, "''", *values)

    def _point(self, at: _Vector) -> str:
        return self.unnamed("CARTESIAN_POINT", _list(*map(_real, at)))

    def _direction(self, towards: _Vector) -> str:
        return self.unnamed("DIRECTION", _list(*map(_real, towards)))

    def frame(self, at: _Vector, axis: _Vector = _Z, reference: _Vector = _X) -> str:
        directions = self._direction(axis), self._direction(reference)
        return self.unnamed("AXIS2_PLACEMENT_3D", self._point(at), *directions)

    def _vertex(self, at: _Vector) -> tuple[str, _Vector]:
        return self.unnamed("VERTEX_POINT", self._point(at)), at

    def _line(self, start: tuple[str, _Vector], end: tuple[str, _Vector]) -> str:
        length = dist(start[1], end[1])
        x, y, z = ((b - a) / length for a, b in zip(start[1], end[1], strict=True))
        vector = self.unnamed("VECTOR", self._direction((x, y, z)), "1.")
        line = self.unnamed("LINE", self._point(start[1]), vector)
        return self.unnamed("EDGE_CURVE", start[0], end[0], line, ".T.")

    def _ring(self, x: float, radius: float) -> tuple[str, tuple[str, _Vector]]:
        """Returns a circle that runs anticlockwise about X, and its one vertex."""
        vertex = self._vertex((x, radius, 0))
        circle = self.unnamed("CIRCLE", self.frame((x, 0, 0), _X, _Y), _real(radius))
        return self.unnamed("EDGE_CURVE", vertex[0], vertex[0], circle, ".T."), vertex

    def _face(self, surface: str, *loops: list[tuple[str, bool]], outward: bool = True) -> str:
        """The first loop is the outer one. Each edge comes with whether it runs its own way."""
        bounds = []
        for index, loop in enumerate(loops):
            edges = (self.unnamed("ORIENTED_EDGE", "*", "*", e, _flag(way)) for e, way in loop)
            kind = "FACE_BOUND" if index else "FACE_OUTER_BOUND"
            bounds.append(self.unnamed(kind, self.unnamed("EDGE_LOOP", _list(*edges)), ".T."))
        return self.unnamed("ADVANCED_FACE", _list(*bounds), surface, _flag(outward))

    def _end_plane(self, x: float, way: int) -> str:
        return self.unnamed("PLANE", self.frame((x, 0, 0), (way, 0, 0), _Y))

    def _round(self, start: tuple[float, float], end: tuple[float, float]) -> str:
        """Returns the cylinder or cone between two points of a profile."""
        (x, radius), (wide_x, wide_radius) = sorted((start, end), key=lambda point: point[1])
        if radius == wide_radius:
            return self.unnamed("CYLINDRICAL_SURFACE", self.frame((x, 0, 0), _X, _Y), _real(radius))
        # A cone widens along its own axis.
        frame = self.frame((x, 0, 0), (1 if wide_x > x else -1, 0, 0), _Y)
        angle = atan2(wide_radius - radius, abs(wide_x - x))
        return self.unnamed("CONICAL_SURFACE", frame, _real(radius), _real(angle))

    def _mantle(
        self, profile_mm: Sequence[tuple[float, float]], *, outward: bool
    ) -> tuple[list[str], str, str]:
        """Returns the round faces along a profile, and its first and last circle."""
        rings = [self._ring(*point) for point in profile_mm]
        faces = []
        for points, (first, second) in zip(pairwise(profile_mm), pairwise(rings), strict=True):
            seam = self._line(first[1], second[1])
            loop = [(first[0], outward), (seam, True), (second[0], not outward), (seam, False)]
            faces.append(self._face(self._round(*points), loop, outward=outward))
        return faces, rings[0][0], rings[-1][0]

    def _turned_faces(self, bar: Turned) -> list[str]:
        faces, first, last = self._mantle(bar.profile_mm, outward=True)
        return [
            *faces,
            self._face(self._end_plane(bar.profile_mm[0][0], -1), [(first, False)]),
            self._face(self._end_plane(bar.profile_mm[-1][0], 1), [(last, True)]),
        ]

    def _box_faces(self, box: BoredBox) -> list[str]:
        length, y, radius = box.length_mm, box.width_mm / 2, box.bore_mm / 2
        faces, first, last = self._mantle([(0, radius), (length, radius)], outward=False)
        # Anticlockwise about X, each with the normal of the side that starts there.
        corners = ((y, -box.below_mm), (y, box.above_mm), (-y, box.above_mm), (-y, -box.below_mm))
        normals = (_Y, _Z, (0, -1, 0), (0, 0, -1))
        near, far = ([self._vertex((x, *corner)) for corner in corners] for x in (0, length))
        near_edges, far_edges = (
            [self._line(*pair) for pair in pairwise([*end, end[0]])] for end in (near, far)
        )
        along = [self._line(*pair) for pair in zip(near, far, strict=True)]
        for n, normal in enumerate(normals):
            plane = self.unnamed("PLANE", self.frame(near[n][1], normal, _X))
            loop = [near_edges[n], along[(n + 1) % 4], far_edges[n], along[n]]
            faces.append(
                self._face(plane, list(zip(loop, (True, True, False, False), strict=True)))
            )
        backwards = [(edge, False) for edge in reversed(near_edges)]
        forwards = [(edge, True) for edge in far_edges]
        return [
            *faces,
            self._face(self._end_plane(0, -1), backwards, [(first, True)]),
            self._face(self._end_plane(length, 1), forwards, [(last, False)]),
        ]

    def solid(self, name: str, shape: Turned | BoredBox) -> str:
        faces = self._turned_faces(shape) if isinstance(shape, Turned) else self._box_faces(shape)
        shell = self.unnamed("CLOSED_SHELL", _list(*faces))
        return self.add("MANIFOLD_SOLID_BREP", _string(name), shell)


def _flag(is_true: bool) -> str:
    return ".T." if is_true else ".F."


class _Assembly(_Entities):
    def __init__(self, name: str, description: str, components: Sequence[Component]) -> None:
        super().__init__()
        application = self.add("APPLICATION_CONTEXT", "'automotive design'")
        standard = "'international standard'", "'automotive_design'", "2000"
        self.add("APPLICATION_PROTOCOL_DEFINITION", *standard, application)
        self._products = self.unnamed("PRODUCT_CONTEXT", application, "'mechanical'")
        self._design = self.add(
            "PRODUCT_DEFINITION_CONTEXT", "'part definition'", application, "'design'"
        )
        self._space, self._origin = self._millimetre_space(), self.frame((0, 0, 0))
        places = [[self.frame((x, 0, 0)) for x in each.positions_mm] for each in components]
        items = _list(self._origin, *(place for each in places for place in each))
        self._shape = self.add("SHAPE_REPRESENTATION", _string(name), items, self._space)
        self._whole = self._product(name, description, self._shape)
        styles = [self._component(*pair) for pair in zip(components, places, strict=True)]
        self.unnamed(
            "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION", _list(*styles), self._space
        )

    def _millimetre_space(self) -> str:
        length, *angles = map(
            self.add_as_written,
            (
                "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))",
                "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))",
                "(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())",
            ),
        )
        accuracy = "LENGTH_MEASURE(1.E-06)", length, "'distance_accuracy_value'", "''"
        uncertainty = self.add("UNCERTAINTY_MEASURE_WITH_UNIT", *accuracy)
        return self.add_as_written(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)"
            f"GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({uncertainty}))"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT({_list(length, *angles)})"
            "REPRESENTATION_CONTEXT('',''))"
        )

    def _product(self, name: str, description: str, shape: str) -> str:
        """Returns the product's definition."""
        texts = map(_string, (name, name, description))
        product = self.add("PRODUCT", *texts, _list(self._products))
        self.add("PRODUCT_RELATED_PRODUCT_CATEGORY", "'part'", "$", _list(product))
        version = self.unnamed("PRODUCT_DEFINITION_FORMATION", "''", product)
        definition = self.add("PRODUCT_DEFINITION", "'design'", "''", version, self._design)
        its_shape = self.unnamed("PRODUCT_DEFINITION_SHAPE", "''", definition)
        self.add("SHAPE_DEFINITION_REPRESENTATION", its_shape, shape)
        return definition

    def _component(self, component: Component, places: list[str]) -> str:
        """Returns the style that colours it."""
        name, solid = _string(component.name), self.solid(component.name, component.shape)
        items = _list(self._origin, solid)
        shape = self.add("ADVANCED_BREP_SHAPE_REPRESENTATION", name, items, self._space)
        part = self._product(component.name, "", shape)
        for place in places:
            number = _string(place.removeprefix("#"))
            use = self.add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE", number, name, "''", self._whole, part, "$"
            )
            move = self.unnamed("ITEM_DEFINED_TRANSFORMATION", "''", self._origin, place)
            relation = self.add_as_written(
                f"(REPRESENTATION_RELATIONSHIP('','',{shape},{self._shape})"
                f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move})"
                "SHAPE_REPRESENTATION_RELATIONSHIP())"
            )
            its_shape = self.unnamed("PRODUCT_DEFINITION_SHAPE", "''", use)
            self.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", relation, its_shape)
        return self._coloured(solid, component.colour)

    def _coloured(self, solid: str, colour: str) -> str:
        rgb = self.unnamed("COLOUR_RGB", *(_real(part / 255) for part in bytes.fromhex(colour[1:])))
        fill = self.unnamed("FILL_AREA_STYLE", _list(self.unnamed("FILL_AREA_STYLE_COLOUR", rgb)))
        side = self.unnamed("SURFACE_SIDE_STYLE", _list(self.add("SURFACE_STYLE_FILL_AREA", fill)))
        usage = self.add("SURFACE_STYLE_USAGE", ".BOTH.", side)
        style = self.add("PRESENTATION_STYLE_ASSIGNMENT", _list(usage))
        return self.add("STYLED_ITEM", "'color'", _list(style), solid)


def step_text(name: str, notes: Sequence[str], components: Sequence[Component], made: str) -> str:
    """Returns the whole file. `made` is an ISO time."""
    return "\n".join(
        (
            "ISO-10303-21;",
            "HEADER;",
            f"FILE_DESCRIPTION(({_string(name)}),'2;1');",
            f"FILE_NAME({_string(name)},{_string(made)},(''),(''),'Ringdrive','Ringdrive','');",
            "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
            "ENDSEC;",
            "DATA;",
            *_Assembly(name, " ".join(notes), components).lines,
            "ENDSEC;",
            "END-ISO-10303-21;\n",
        )
    )
