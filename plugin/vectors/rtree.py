"""Filling a GeoPackage's spatial index in one pass.

SQLite adds boxes to an R*Tree one at a time, which takes longer than writing the features. Here
they are sorted into compact leaves, and the nodes go straight into the tree's three tables. A node
is a 16-bit depth (set in the root, node 1), a 16-bit count, and cells of a 64-bit id and four
32-bit edges, all big-endian.
"""

from __future__ import annotations

import math
import sqlite3

import numpy as np

from ...core.arrays import Array
from ...core.progress import Progress
from .sql import insert_columns, quoted

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_BLOCK = 200_000


def fill_rtree(
    database: sqlite3.Connection,
    tree: str,
    boxes: tuple[Array, ...],
    rows: Array,
    progress: Progress,
) -> None:
    """Index these rows (feature id = row + 1) by their west, east, south and north edges."""
    read_root = " ".join(["SELECT data FROM", quoted(tree + "_node"), "WHERE nodeno=1"])
    (root,) = database.execute(read_root).fetchone()
    cells = np.empty(len(rows), _CELL)
    cells["id"] = rows + 1
    for side, edges in enumerate(boxes):
        # Rounding to 32 bits must only ever widen a box.
        outward = np.float32(np.inf if side % 2 else -np.inf)
        cells["box"][:, side] = np.nextafter(edges[rows].astype(np.float32), outward)
        progress.step(0.05 * side)
    try:
        insert_columns(database, tree + "_node", {"nodeno": [1], "data": [root]}, "REPLACE")
    except sqlite3.OperationalError:
        # Some builds of SQLite let only the tree itself write to its tables.
        _add_one_by_one(database, tree, cells, progress)
    else:
        _pack(database, tree, cells, len(root), progress.part(0.2, 1))


def _add_one_by_one(
    database: sqlite3.Connection, tree: str, cells: Array, progress: Progress
) -> None:
    for rows in progress.slices(len(cells), _BLOCK // 10):
        edges = dict(zip(("minx", "maxx", "miny", "maxy"), cells["box"][rows].T.tolist()))
        insert_columns(database, tree, {"id": cells["id"][rows].tolist(), **edges})


def _pack(
    database: sqlite3.Connection, tree: str, cells: Array, node_bytes: int, progress: Progress
) -> None:
    capacity = (node_bytes - 4) // _CELL.itemsize
    depth, next_node = 0, 2
    while True:
        count = math.ceil(len(cells) / capacity)
        nodes = np.arange(count) + (next_node if count > 1 else 1)
        # Shares that differ by one at most, so that no node is nearly empty.
        starts = np.arange(count + 1) * len(cells) // count
        order = _tile_order(cells["box"], starts, progress)
        owners = np.empty(len(cells), np.int64)
        owners[order] = np.repeat(nodes, np.diff(starts))
        table, names = ("_parent", "nodeno parentnode") if depth else ("_rowid", "rowid nodeno")
        for rows in progress.part(0.4, 0.9).slices(len(cells), _BLOCK):
            pairs = cells["id"][rows].tolist(), owners[rows].tolist()
            insert_columns(database, tree + table, dict(zip(names.split(), pairs)))
        cells = cells[order]
        blobs = [
            _node(cells[start:end], depth if count == 1 else 0, node_bytes)
            for start, end in zip(starts[:-1].tolist(), starts[1:].tolist())
        ]
        progress.check()
        insert_columns(
            database, tree + "_node", {"nodeno": nodes.tolist(), "data": blobs}, "REPLACE"
        )
        if count == 1:
            return
        boxes, cells = cells["box"].astype("f4"), np.empty(count, _CELL)
        cells["id"] = nodes
        cells["box"][:, ::2] = np.minimum.reduceat(boxes[:, ::2], starts[:-1])
        cells["box"][:, 1::2] = np.maximum.reduceat(boxes[:, 1::2], starts[:-1])
        depth, next_node = depth + 1, next_node + count


def _tile_order(boxes: Array, starts: Array, progress: Progress) -> Array:
    """Sort into strips from west to east, each of whole nodes, then each from south to north."""
    x, y = (boxes[:, side].astype("f4") + boxes[:, side + 1] for side in (0, 2))
    order = np.argsort(x)
    edges = [*starts[: -1 : math.isqrt(len(starts))].tolist(), len(order)]
    for start, end in progress.part(0.2, 0.4).each(list(zip(edges, edges[1:]))):
        strip = order[start:end]
        order[start:end] = strip[np.argsort(y[strip])]
    return order


def _node(cells: Array, depth: int, node_bytes: int) -> bytes:
    head = depth.to_bytes(2, "big") + len(cells).to_bytes(2, "big")
    return (head + cells.tobytes()).ljust(node_bytes, b"\0")
