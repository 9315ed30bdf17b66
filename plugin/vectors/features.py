"""Rows with their geometries, ready to be written as a layer."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from ...core.table import Table

# The geometry codes of well-known binary, which OGR and QGIS share. Adding Z makes them 3D.
POINT, LINE, POLYGON, MULTI_LINE, MULTI_POLYGON, NO_GEOMETRY, Z = 1, 2, 3, 5, 6, 100, 1000


@dataclass(frozen=True, eq=False)
class Features:
    """A table and a geometry for each row, in the table's CRS."""

    table: Table
    kind: int
    shapes: Sequence[bytes | None] = ()
    """Well-known binary, for anything but points: those are the table's own x, y and z."""

    @classmethod
    def points(cls, table: Table) -> Features:
        """The table's points, 3D if it has z; a plain table if it has no x."""
        if table.x is None:
            return cls(table, NO_GEOMETRY)
        return cls(table, POINT if table.z is None else POINT + Z)

    @classmethod
    def lines(cls, table: Table, lines: Sequence[Array], has_z: bool = False) -> Features:
        """A line for each row, as an (n, 2) array, or (n, 3) with ``has_z``."""
        kind = LINE + Z * has_z
        return cls(table, kind, [_head(kind) + _vertices(line, has_z) for line in lines])

    @classmethod
    def multi_lines(cls, table: Table, rows: Sequence[Sequence[Array]]) -> Features:
        """Several (n, 2) lines for each row."""
        shapes = [[_head(LINE) + _vertices(line) for line in row] for row in rows]
        return cls(table, MULTI_LINE, [_head(MULTI_LINE) + _counted(row) for row in shapes])

    @classmethod
    def polygons(cls, table: Table, polygons: Sequence[Sequence[Array]]) -> Features:
        """A polygon for each row: its outer ring, then its holes. Open rings are closed."""
        return cls(table, POLYGON, [_polygon(rings) for rings in polygons])

    @classmethod
    def multi_polygons(cls, table: Table, rows: Sequence[Sequence[Sequence[Array]]]) -> Features:
        """Several polygons for each row."""
        shapes = [[_polygon(rings) for rings in row] for row in rows]
        return cls(table, MULTI_POLYGON, [_head(MULTI_POLYGON) + _counted(row) for row in shapes])

    def __len__(self) -> int:
        return max(len(self.table), len(self.shapes))

    def geometries(self, rows: slice, prefix: bytes = b"") -> list[bytes | None]:
        """The well-known binary of these rows, each after ``prefix``; ``None`` for no geometry."""
        if self.kind == NO_GEOMETRY:
            return [None] * len(range(len(self))[rows])
        if self.kind % Z != POINT:
            return [shape and prefix + shape for shape in self.shapes[rows]]
        table, head = self.table, prefix + _head(self.kind)
        axes = [axis[rows] for axis in (table.x, table.y, table.z) if axis is not None]
        records = np.empty(len(axes[0]), [("head", f"V{len(head)}"), ("at", "<f8", len(axes))])
        records["head"], records["at"] = np.void(head), np.column_stack(axes)
        shapes: list[bytes | None] = records.view(f"V{records.itemsize}").tolist()
        for row in np.flatnonzero(~(np.isfinite(axes[0]) & np.isfinite(axes[1]))).tolist():
            shapes[row] = None
        return shapes


def _head(kind: int) -> bytes:
    return struct.pack("<BI", 1, kind)


def _counted(parts: Sequence[bytes]) -> bytes:
    return struct.pack("<I", len(parts)) + b"".join(parts)


def _vertices(line: Array, has_z: bool = False) -> bytes:
    points = np.asarray(line, dtype="<f8")[:, : 2 + has_z]
    return struct.pack("<I", len(points)) + points.tobytes()


def _polygon(rings: Sequence[Array]) -> bytes:
    closed = [r if np.array_equal(r[0], r[-1]) else np.vstack([r, r[:1]]) for r in rings]
    return _head(POLYGON) + _counted([_vertices(ring) for ring in closed])
