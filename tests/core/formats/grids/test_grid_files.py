import struct
import zlib

import harmonica
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from scipy.io import netcdf_file

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.grids.registry import read_grid

# The first row is the southmost. Nodes lie at x = 1000 + 10 column and y = 5000 + 20 row.
SOUTH_FIRST = np.arange(12.0).reshape(3, 4) * 2.5 - 5
TRANSFORM = (995, 10, 0, 5050, 0, -20)


def geosoft(values=SOUTH_FIRST, dtype="<f4", sense=1, rotation=0, base=0, scale=1, block=0):
    stored = ((values - base) * scale).astype(dtype)
    stored = stored if sense == 1 else stored.T
    size, kind = stored.itemsize + (1024 if block else 0), "uif".index(stored.dtype.kind)
    place = (*(10, 20)[::sense], 1000, 5000, rotation)
    header = struct.pack("<5i7d", size, kind, *stored.shape[::-1], sense, *place, base, scale)
    header = header.ljust(512, b"\0")
    if not block:
        return header + stored.tobytes()
    parts = [stored[at : at + block] for at in range(0, len(stored), block)]
    blocks = [bytes(16) + zlib.compress(part.tobytes()) for part in parts]
    sizes = [len(part) for part in blocks]
    offsets = 528 + 12 * len(blocks) + np.cumsum([0, *sizes[:-1]])
    table = struct.pack(f"<4i{len(sizes)}q{len(sizes)}i", 0, 2, len(sizes), block, *offsets, *sizes)
    return header + table + b"".join(blocks)


def gxf(rotation=0, sense=1):
    rows = SOUTH_FIRST if sense == 1 else SOUTH_FIRST[::-1]
    keys = {"POINTS": 4, "ROWS": 3, "PTSEPARATION": 10, "RWSEPARATION": 20, "XORIGIN": 1000}
    keys |= {"YORIGIN": 5000, "ROTATION": rotation, "SENSE": sense, "DUMMY": -9999.9}
    header = "".join(f"#{key}\n{value}\n" for key, value in keys.items())
    return (header + "#GRID\n" + "".join(" ".join(map(str, row)) + "\n" for row in rows)).encode()


def through_gdal(path, driver):
    memory = gdal.GetDriverByName("MEM").Create("", 4, 3, 1, gdal.GDT_Float32)
    memory.SetGeoTransform(TRANSFORM)
    memory.GetRasterBand(1).SetNoDataValue(-9999.0)
    values = np.where(SOUTH_FIRST == 0, -9999.0, SOUTH_FIRST)[::-1].astype("f4")
    memory.GetRasterBand(1).WriteRaster(0, 0, 4, 3, values.tobytes())
    gdal.GetDriverByName(driver).CreateCopy(str(path), memory)
    path.with_name(path.name + ".aux.xml").unlink(missing_ok=True)
    return path


def composite(folder, length="2 m"):
    items = ["site", "c", "", "", "E", length, "3 m", "1.0 m", "0.5 m", "", "", "", "1 m", "3 m"]
    (folder / "c.CMD").write_bytes("".join(f'"{item}"\r' for item in items).encode())
    return saved(folder / "C.cmp", np.where(SOUTH_FIRST, SOUTH_FIRST, 2047.5).astype("<f4").data)


def saved(path, data):
    path.write_bytes(data)
    return path


@pytest.mark.parametrize("block", [0, 2])
@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("dtype", ["u1", "i1", "<u2", "<i2", "<u4", "<i4", "<f4", "<f8"])
def test_every_geosoft_layout_gives_the_same_grid(tmp_path, dtype, sense, block):
    data = geosoft(dtype=dtype, sense=sense, base=-10, scale=2, block=block)
    grid = read_grid(saved(tmp_path / "any.name", data))
    assert grid.values[::-1].tolist() == SOUTH_FIRST.tolist()
    assert grid.transform == pytest.approx(TRANSFORM)


@pytest.mark.parametrize(
    "data", [geosoft(rotation=30), gxf(30), gxf(30, sense=-2)], ids=["grd", "gxf", "top first"]
)
def test_a_rotated_grid_turns_anticlockwise_about_its_lower_left_node(tmp_path, data):
    grid = read_grid(saved(tmp_path / "turned.grd", data))
    nodes = (10 * np.arange(4) + 20j * np.arange(3)[:, None]) * np.exp(1j * np.radians(30))
    assert grid.sample(1000 + nodes.real, 5000 + nodes.imag) == pytest.approx(SOUTH_FIRST, abs=1e-9)


def test_the_crs_comes_from_the_georeference_section_of_the_sidecar(tmp_path):
    (tmp_path / "a.grd.xml").write_text(
        '<source wellknown_epsg="4326"/><georeference><projection wellknown_epsg="28355"/>'
    )
    assert read_grid(saved(tmp_path / "a.grd", geosoft())).crs == "EPSG:28355"


@pytest.mark.parametrize("driver", ["GSAG", "GSBG", "GS7BG", "GTiff", "AAIGrid", "ERS"])
def test_gdal_formats_are_told_apart_by_content(tmp_path, driver):
    grid = read_grid(through_gdal(tmp_path / ("a.ers" if driver == "ERS" else "a.grd"), driver))
    np.testing.assert_allclose(grid.values[::-1], np.where(SOUTH_FIRST, SOUTH_FIRST, np.nan))
    assert grid.transform == pytest.approx(TRANSFORM)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_text_grid_survives_an_editor(tmp_path, encoding):
    surfer = "DSAA \r\n2 2 \r\n0 1\r\n0 1\r\n1 4\r\n1 2 \r\n3 4\r\n"
    assert read_grid(saved(tmp_path / "a", surfer.encode(encoding))).values[0].tolist() == [3, 4]
    grid = read_grid(saved(tmp_path / "b", gxf().decode().encode(encoding)))
    assert grid.values[::-1].tolist() == SOUTH_FIRST.tolist()


def test_either_file_of_a_pair_may_be_chosen(tmp_path):
    through_gdal(tmp_path / "a.ers", "ERS")
    assert read_grid(tmp_path / "a").values.shape == (3, 4)
    for path in (composite(tmp_path), tmp_path / "c.CMD"):
        grid = read_grid(path)
        np.testing.assert_equal(grid.values, np.where(SOUTH_FIRST, SOUTH_FIRST, np.nan))
        assert grid.transform == (0, 0.5, 0, 3, 0, -1)


@pytest.mark.parametrize("driver", ["GSAG", "GSBG", "GS7BG", "GTiff", "AAIGrid", "ERS"])
def test_a_short_file_is_never_padded(tmp_path, driver):
    path = through_gdal(tmp_path / "a.ers", driver)
    short = tmp_path / "a" if driver == "ERS" else path
    saved(short, short.read_bytes().rstrip()[:-30])
    with pytest.raises(MagSurveyError, match="cut short"):
        read_grid(path)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"x,y,value\n1,2,3\n", "Import survey"),
        (geosoft()[:-1], "cut short"),
        (geosoft(block=2)[:-3], "cut short"),
        (gxf()[:-12], "cut short"),
        (gxf().replace(b"12.5", b"oops"), "line 21"),
        (b"DSAA\n2 2\n0 1\n0 1\n0 1\n1,5 2,5\n3,5 4,5\n", "line 6"),
        (geosoft(np.full((2, 2), -1e32)), "Every cell"),
        (struct.pack("<5i", 4, 3, 2, 2, 1) + geosoft()[20:], "colours"),
        (struct.pack("<5i", 4, 2, 10**6, 10**6, 1) + geosoft()[20:], "over the limit"),
        (b"DSAA\n20000 20000\n0 1\n0 1\n0 1\n1 2 3\n", "over the limit"),
        (geosoft(block=1)[:512] + geosoft(np.zeros((999, 999)), block=999)[512:], "does not fit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files_are_refused_by_name(tmp_path, data, message):
    with pytest.raises(MagSurveyError, match=message) as raised:
        read_grid(saved(tmp_path / "bad.grd", data))
    assert "bad.grd" in str(raised.value)


def test_a_composite_needs_a_header_that_fits(tmp_path):
    with pytest.raises(MagSurveyError, match="does not fit"):
        read_grid(composite(tmp_path, "4 m"))
    with pytest.raises(MagSurveyError, match="line 6"):
        read_grid(composite(tmp_path, "long"))
    (tmp_path / "c.CMD").unlink()
    with pytest.raises(MagSurveyError, match=r"C\.cmd is missing"):
        read_grid(tmp_path / "C.cmp")


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("grids")
    paths = [through_gdal(folder / f"{name}.grd", name) for name in ("GSAG", "GSBG", "GS7BG")]
    own = {"plain": geosoft(dtype="<i2"), "packed": geosoft(block=2), "text": gxf()}
    paths += [saved(folder / name, data) for name, data in own.items()]
    paths += [through_gdal(folder / "e.ers", "ERS"), composite(folder), folder / "c.CMD"]
    return [(path, path.read_bytes()) for path in paths]


@settings(max_examples=300)
@given(
    st.integers(0, 8),
    st.lists(st.tuples(st.integers(0, 700), st.binary(min_size=1, max_size=4)), max_size=4),
    st.none() | st.integers(0, 700),
)
def test_a_mangled_file_gives_a_grid_or_our_own_error(samples, which, edits, cut):
    path, original = samples[which]
    data = bytearray(original)
    for at, new in edits:
        data[at % len(data) : at % len(data) + len(new)] = new
    try:
        grid = read_grid(saved(path, data[:cut]))
        assert np.isfinite(grid.values).any() and np.isfinite(grid.transform).all()
    except MagSurveyError as error:
        assert path.stem.lower() in str(error).lower()
    finally:
        saved(path, original)


@pytest.mark.parametrize("name", ["float", "short", "compress", "rotate"])
def test_real_geosoft_grids_hold_the_published_values(field_data, name):
    with netcdf_file(field_data / "geosoft/om_expected.nc", mmap=False) as file:
        expected = next(item.data for item in file.variables.values() if item.data.ndim == 2)
    grid = read_grid(field_data / f"geosoft/om_{name}.grd")
    np.testing.assert_allclose(grid.values[::-1], expected, atol=1e-3)


@pytest.mark.parametrize("name", ["om_rotate.grd", "TMI.GRD"])
def test_real_geosoft_grids_lie_where_harmonica_puts_them(field_data, name):
    grid = read_grid(field_data / "geosoft" / name)
    peer = harmonica.load_oasis_montaj_grid(field_data / "geosoft" / name)
    x, y = (axis[::-1] for axis in grid.centres_m())
    np.testing.assert_allclose(x, peer.easting.broadcast_like(peer), atol=1e-6)
    np.testing.assert_allclose(y, peer.northing.broadcast_like(peer), atol=1e-6)
    np.testing.assert_allclose(grid.values[::-1], peer.values)


def test_the_real_composite(field_data):
    grid = read_grid(field_data / "geoplot/28m9.CMP")
    assert grid.values.shape == (150, 1440)
    assert grid.spacing_m == (1, 0.25)
    assert np.isnan(grid.values).sum() == 72_904
