import math

import numpy as np
import pyproj
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr

from magsurvey.core.plan import lines, setout
from magsurvey.core.plan.ground import Axes, Ground
from magsurvey.core.plan.region import Region, Site
from magsurvey.core.plan.squares import best_axes, block, covering

LOCAL = Ground.at(None, 0, 0)


def polygon(*rings):
    texts = [", ".join(f"{x} {y}" for x, y in [*ring, ring[0]]) for ring in rings]
    return ogr.CreateGeometryFromWkt("POLYGON((" + "), (".join(texts) + "))")


def star(seed):
    turn = np.linspace(0, 2 * math.pi, 11)[:-1]
    reach = np.random.default_rng(seed).uniform(25, 70, 10)
    return np.column_stack([reach * np.cos(turn), reach * np.sin(turn)])


def site_of(*rings):
    region = Region.of([rings])
    return Site(region, region, region)


@settings(max_examples=15)
@given(st.integers(0, 999), st.floats(0, 360))
def test_cover_and_traverses_agree_with_geos(seed, azimuth):
    rings = star(seed), star(seed + 1) / 5
    squares = covering(site_of(*rings), Axes(azimuth, 3, 4), 20)
    walk, site = setout.Walk(4, 0.01), polygon(*rings)
    walked = setout.traverses(squares, walk, LOCAL)
    drawn = setout.outlines(squares, walk, walked.table, LOCAL)
    areas = [polygon(list(zip(x, y))).Intersection(site).Area() for x, y in zip(drawn.x, drawn.y)]
    np.testing.assert_allclose(squares.cover * 400, areas, atol=1e-6)
    assert sum(areas) == pytest.approx(site.Area())
    grown = site.Buffer(1e-6)
    for x, y in zip(walked.x, walked.y):
        assert grown.Contains(ogr.CreateGeometryFromWkt(f"LINESTRING({x[0]} {y[0]},{x[1]} {y[1]})"))
    assert walked.table["length_m"].sum() * 4 == pytest.approx(site.Area(), rel=0.04)


@settings(max_examples=4)
@given(st.floats(0, 90))
def test_a_turned_rectangle_takes_no_more_squares_than_it_must(azimuth):
    corners = np.column_stack(
        Axes(azimuth, 5, 9).to_ground(np.array([0, 0, 89, 89]), np.array([0, 58, 58, 0]))
    )
    site = site_of(corners)
    assert len(covering(site, best_axes(site, 30), 30)) == 6


@pytest.mark.parametrize(
    ("crs", "x", "y"),
    [
        ("EPSG:32633", 500000, 5500000),
        ("EPSG:32755", 720000, 6100000),
        ("EPSG:27700", 412000, 142000),
        ("EPSG:2263", 990000, 200000),
        ("EPSG:3857", 1200000, 8400000),
        ("EPSG:3035", 2900000, 2000000),
        ("EPSG:4326", 179.9999, -17),
    ],
)
def test_sizes_and_azimuths_are_true_on_the_ground(crs, x, y):
    ground = Ground.at(crs, x, y)
    pegs = setout.pegs(block(Axes(25), 300, 1, 1), ground)
    lon, lat = pegs["longitude"], pegs["latitude"]
    azimuth, _, length = pyproj.Geod(ellps="WGS84").inv(
        lon[[0] * 3], lat[[0] * 3], lon[1:], lat[1:]
    )
    np.testing.assert_allclose(length, [300, 300, 300 * math.sqrt(2)], atol=0.002)
    np.testing.assert_allclose(azimuth, [115, 25, 70], atol=0.001)
    origin = pyproj.Transformer.from_crs(crs, ground.crs, always_xy=True).transform(x, y)
    assert (pegs.x[0], pegs.y[0]) == pytest.approx(origin, abs=1e-6)


def test_column_letters_go_on_after_z():
    assert block(Axes(0), 10, 2, 28).names[25:29] == ["Z1", "AA1", "AB1", "A2"]


@pytest.mark.parametrize(
    ("scale", "closest", "widest"),
    [
        (1000, 2, 5),
        (2000, 4, 10),
        (5000, 5, 20),
        (10000, 10, 40),
        (25000, 25, 50),
        (50000, 50, 100),
        (1000000, 1000, 2000),
    ],
)
def test_spacings_follow_the_map_scale(scale, closest, widest):
    assert lines.line_spacing_m(scale) == scale * 0.01
    assert lines.station_range_m(scale) == (closest, widest)
    assert closest <= lines.station_spacing_m(scale) <= widest
