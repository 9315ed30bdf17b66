"""Geosoft (Oasis montaj) binary grids, version 2.

A 512-byte header is followed by vectors of elements, starting at the lower left node. In a
compressed file a table of blocks comes first, and each block is a zlib stream of whole vectors.
"""

from __future__ import annotations

import math
import re
import struct
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...arrays import Array
from ...errors import MagSurveyError
from ...grid import Grid, check_size
from ...language import tr
from ...progress import Progress
from .damage import damaged, wrong_length

_HEADER = struct.Struct("<5i7d")
_HEADER_BYTES = 512
_BLOCK_TABLE = struct.Struct("<4i")
_BLOCK_PREFIX_BYTES = 16
_COMPRESSED = 1024
_COLOURS = 3
_SIDECAR_BYTES = 1 << 22
# By size and kind of element: its type, and its dummy.
_ELEMENTS = {
    (1, 0): ("u1", 255),
    (1, 1): ("i1", -127),
    (2, 0): ("<u2", 65535),
    (2, 1): ("<i2", -32767),
    (4, 0): ("<u4", 4294967295),
    (4, 1): ("<i4", -2147483647),
    (4, 2): ("<f4", -1e32),
    (8, 2): ("<f8", -1e32),
}


@dataclass(frozen=True)
class _Header:
    size_code: int
    kind: int
    elements: int
    vectors: int
    sense: int
    """1 if the vectors run along x, -1 if along y."""
    element_step: float
    vector_step: float
    x: float
    y: float
    rotation_deg: float
    """Anticlockwise, about the first node."""
    base: float
    multiplier: float

    @property
    def element_bytes(self) -> int:
        return self.size_code % _COMPRESSED

    @property
    def data_bytes(self) -> int:
        return self.element_bytes * self.elements * self.vectors


def recognises(path: Path, start: bytes) -> bool:
    """Whether the file starts with a plausible header; the format has no signature."""
    if len(start) < _HEADER.size:
        return False
    header = _Header(*_HEADER.unpack_from(start))
    return (
        0 < header.size_code < 2 * _COMPRESSED
        and header.element_bytes in (1, 2, 4, 8)
        and 0 <= header.kind <= _COLOURS
        and min(header.elements, header.vectors) > 0
        and abs(header.sense) == 1
    )


def read(path: Path, progress: Progress) -> Grid:
    """The grid, first row at the top, with a rotated transform if the file has one."""
    with path.open("rb") as file:
        header = _Header(*_HEADER.unpack(file.read(_HEADER.size)))
        _check(header, path)
        file.seek(_HEADER_BYTES)
        stored = max(path.stat().st_size - _HEADER_BYTES, 0)
        if header.size_code > _COMPRESSED:
            data = _unpacked(file, stored, header, path, progress)
        else:
            data = file.read(min(header.data_bytes, stored))
    if len(data) != header.data_bytes:
        raise wrong_length(path, len(data), header.vectors, header.elements)
    progress.info(tr("{name} is a Geosoft grid.").format(name=path.name))
    values = _values(data, header)
    return Grid(values, _transform(header, len(values)), _sidecar_crs(path))


def _check(header: _Header, path: Path) -> None:
    if header.kind == _COLOURS:
        raise MagSurveyError(
            tr("{name} holds colours, not values. Export the data grid it was made from.").format(
                name=path.name
            )
        )
    check_size(header.vectors, header.elements, path.name)
    numbers = (header.base, header.multiplier, header.rotation_deg)
    if (
        (header.element_bytes, header.kind) not in _ELEMENTS
        or not all(map(math.isfinite, numbers))
        or not header.multiplier
    ):
        raise damaged(path, tr("its header makes no sense"))


def _unpacked(
    file: BinaryIO, stored: int, header: _Header, path: Path, progress: Progress
) -> bytes:
    """The blocks' contents, never more than the header promises."""
    parts, room = [], header.data_bytes
    try:
        _, _, count, _ = _BLOCK_TABLE.unpack(file.read(_BLOCK_TABLE.size))
        if not 0 < count <= min(header.vectors, stored // 12):
            raise damaged(path, tr("its header makes no sense"))
        offsets = struct.unpack(f"<{count}q", file.read(8 * count))
        sizes = struct.unpack(f"<{count}i", file.read(4 * count))
        if min(offsets) < 0 or min(sizes) <= _BLOCK_PREFIX_BYTES or sum(sizes) > stored:
            raise wrong_length(path, stored, header.vectors, header.elements)
        for offset, size in progress.each(list(zip(offsets, sizes))):
            file.seek(min(offset, _HEADER_BYTES + stored) + _BLOCK_PREFIX_BYTES)
            stream = zlib.decompressobj()
            parts.append(stream.decompress(file.read(size - _BLOCK_PREFIX_BYTES), room + 1))
            room -= len(parts[-1])
            if room < 0 or not stream.eof:
                raise wrong_length(path, header.data_bytes - room, header.vectors, header.elements)
    except struct.error:
        raise wrong_length(path, stored, header.vectors, header.elements) from None
    except zlib.error:
        raise MagSurveyError(
            tr(
                "{name} is damaged, or compressed 'for speed', which cannot be read. Save it "
                "uncompressed, or compressed for size."
            ).format(name=path.name)
        ) from None
    return b"".join(parts)


def _values(data: bytes, header: _Header) -> Array:
    dtype, dummy = _ELEMENTS[header.element_bytes, header.kind]
    stored = np.frombuffer(data, dtype).reshape(header.vectors, header.elements)
    stored = (stored if header.sense == 1 else stored.T)[::-1]
    values = stored.astype(float, order="C")
    values /= header.multiplier
    values += header.base
    values[stored <= dummy / 10 if stored.dtype.kind == "f" else stored == dummy] = np.nan
    return values


def _transform(header: _Header, rows: int) -> tuple[float, float, float, float, float, float]:
    dx, dy = (header.element_step, header.vector_step)[:: header.sense]
    return node_transform(header.x, header.y, (dx, dy), rows, header.rotation_deg)


def node_transform(
    x: float, y: float, steps: tuple[float, float], rows: int, rotation_deg: float
) -> tuple[float, float, float, float, float, float]:
    """The transform of a grid turned anticlockwise about its lower left node, at ``x``, ``y``."""
    turn = complex(math.cos(math.radians(rotation_deg)), math.sin(math.radians(rotation_deg)))
    right, down = steps[0] * turn, -1j * steps[1] * turn
    corner = complex(x, y) - right / 2 - down * (rows - 0.5)
    return corner.real, right.real, down.real + 0.0, corner.imag, right.imag, down.imag


def _sidecar_crs(path: Path) -> str | None:
    """The CRS in the XML beside the grid. Other sections there describe the grid's sources."""
    for suffix in (".xml", ".XML"):
        sidecar = path.with_name(path.name + suffix)
        if sidecar.is_file():
            with sidecar.open("rb") as file:
                text = file.read(_SIDECAR_BYTES).replace(b"\0", b"")
            section = text.partition(b"<georeference")[2].partition(b"</georeference")[0]
            found = re.search(rb'wellknown_epsg="(\d{4,6})"', section)
            return f"EPSG:{int(found[1])}" if found else None
    return None
