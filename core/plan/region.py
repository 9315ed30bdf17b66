"""An outline with holes, and how a lattice of cells or a comb of lines falls on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .ground import Axes


@dataclass(frozen=True, eq=False)
class Region:
    """Edges from (x0, y0) to (x1, y1) in metres, each with the inside on its right."""

    x0: Array
    y0: Array
    x1: Array
    y1: Array

    @classmethod
    def of(cls, polygons: Sequence[Sequence[Array]]) -> Region:
        """From polygons that do not overlap: each an outer ring and its holes, as (n, 2) arrays."""
        edges = [np.zeros((0, 4))]
        for rings in polygons:
            for index, ring in enumerate(rings):
                points = np.asarray(ring, dtype=float)
                x, y = (points - points[0]).T
                is_clockwise = np.sum(y * np.roll(x, -1) - x * np.roll(y, -1)) > 0
                if is_clockwise != (index == 0):
                    points = points[::-1]
                edges.append(np.hstack([points, np.roll(points, -1, axis=0)]))
        return cls(*np.vstack(edges).T)

    @property
    def area_m2(self) -> float:
        """The area inside."""
        return float(np.sum((self.x1 - self.x0) * (self.y0 + self.y1)) / 2)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """The least x and y, then the greatest."""
        return self.x0.min(), self.y0.min(), self.x0.max(), self.y0.max()

    def on(self, axes: Axes) -> Region:
        """The same region with x to the right of ``axes`` and y ahead."""
        return Region(*axes.from_ground(self.x0, self.y0), *axes.from_ground(self.x1, self.y1))

    def edge_azimuths(self, count: int) -> Array:
        """The azimuths of the longest edges, longest first."""
        dx, dy = self.x1 - self.x0, self.y1 - self.y0
        longest = np.argsort(-np.hypot(dx, dy), kind="stable")[:count]
        return np.degrees(np.arctan2(dx[longest], dy[longest])) % 360

    def cover(self, cell_m: float, rows: int, columns: int) -> Array:
        """The exact share of each cell that is inside. Row 0, column 0 starts at x = y = 0.

        The outline is cut at the cell edges. Each piece adds the area beneath it: part of its own
        cell, and a full-height strip of every cell below.
        """
        x0, y0, x1, y1 = (values / cell_m for values in (self.x0, self.y0, self.x1, self.y1))
        every = np.arange(len(x0))
        cuts = [(every, np.zeros(len(x0))), (every, np.ones(len(x0)))]
        cuts += [_crossings(x0, x1, columns + 1)[::2], _crossings(y0, y1, rows + 1)[::2]]
        edge, along = (np.concatenate(part) for part in zip(*cuts))
        order = np.lexsort((along, edge))
        edge, along = edge[order], along[order]
        x, y = x0[edge] + along * (x1 - x0)[edge], y0[edge] + along * (y1 - y0)[edge]
        middle_x, middle_y = (x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2
        used = (edge[1:] == edge[:-1]) & (middle_x >= 0) & (middle_x < columns) & (middle_y >= 0)
        width, middle_y = np.diff(x)[used], middle_y[used]
        row = np.minimum(middle_y, rows).astype(int)
        cell = row * columns + middle_x[used].astype(int)
        own, strips = (
            np.bincount(cell, weight, (rows + 1) * columns).reshape(rows + 1, columns)
            for weight in (width * (middle_y - row), width)
        )
        return np.clip(own[:-1] + np.cumsum(strips[::-1], axis=0)[::-1][1:], 0, 1)

    def spans(self, first_m: float, step_m: float, count: int) -> tuple[Array, Array, Array]:
        """Where the lines x = first + k step lie inside: k, then the y of entry and of exit."""
        edge, line, along = _crossings(
            (self.x0 - first_m) / step_m, (self.x1 - first_m) / step_m, count
        )
        y = self.y0[edge] + along * (self.y1 - self.y0)[edge]
        order = np.lexsort((y, line))
        return line[order][::2], y[order][::2], y[order][1::2]


@dataclass(frozen=True, eq=False)
class Site:
    """The ground to be surveyed, and the same shrunk and grown by the error of its outline.

    A 90 m field drawn in UTM is 90.04 m on the ground, which must not cost a fourth row of 30 m
    squares. So only ``inner`` has to be covered, and a square inside ``outer`` counts as whole.
    """

    region: Region
    inner: Region
    outer: Region


def _crossings(start: Array, end: Array, count: int) -> tuple[Array, Array, Array]:
    """Where edges pass the whole numbers below ``count``: the edge, the number, the share of it.

    An edge holds its lower end and not its upper, so a line through a vertex crosses evenly.
    """
    low = np.clip(np.ceil(np.minimum(start, end)), 0, count).astype(int)
    high = np.clip(np.ceil(np.maximum(start, end)), 0, count).astype(int)
    edge, number = runs(low, high - low)
    return edge, number, (number - start[edge]) / (end - start)[edge]


def runs(first: Array, count: Array) -> tuple[Array, Array]:
    """Count up from each ``first``, ``count`` times: the run that each number is of, and it."""
    run = np.repeat(np.arange(len(count)), count)
    return run, first[run] + np.arange(len(run)) - (np.cumsum(count) - count)[run]
