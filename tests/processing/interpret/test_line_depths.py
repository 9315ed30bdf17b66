"""Half-width, slope and fitted depths, run the way a user runs them."""

import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from magsurvey.benchmarks.accuracy_lines import USUAL, line_row
from magsurvey.core import projection
from magsurvey.core.formats.survey import ImportOptions, read_survey
from magsurvey.core.grid import Grid
from magsurvey.core.mainfield import MainField
from magsurvey.core.models.contact import Contact
from magsurvey.core.models.dyke import Dyke
from magsurvey.core.models.rock import Rock
from magsurvey.core.models.sensor import QUANTITIES, Sensor
from magsurvey.core.models.sheet import Sheet
from magsurvey.core.models.sphere import Sphere
from magsurvey.core.table import Table, text_column
from magsurvey.plugin.rasters import write_grid
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer

MAIN = MainField(40, 10, 48_000)
MAG = {"INCLINATION": 40, "DECLINATION": 10, "INTENSITY": 48_000}
Y = np.arange(-150.0, 151)
ROCK, TOTAL = Rock(0.02), Sensor()
TOOLS = ("halfwidthdepth", "slopedepth", "fitbody")


def survey(*bodies, lines=(0,), rock=ROCK, sensor=TOTAL, noise=0.003):
    x, y = (axis.ravel() for axis in np.meshgrid(np.array(lines, float), Y, indexing="ij"))
    values = sum(sensor.read(b, rock.magnetisation_a_m(b, MAIN), MAIN, x, y) for b in bodies)
    values = values + np.random.default_rng(3).normal(0, noise * np.ptp(values), len(x))
    return Table({"value_nt": values, "line": text_column([f"L{at:g}" for at in x])}, x, y)


def points(table):
    return memory_layer("readings", Features.points(table))


@pytest.fixture
def picks(run):
    def picked(tool, source, **given):
        source = points(source) if isinstance(source, Table) else source
        return read_layer(run(tool, INPUT=source, **{**MAG, **given})["OUTPUT"])

    return picked


@pytest.mark.parametrize(
    ("tool", "body", "given", "median_pct", "p90_pct"),
    [
        ("halfwidthdepth", "sphere", {"MODEL": 0}, 3, 7),
        ("halfwidthdepth", "pipe", {"MODEL": 1}, 3, 7),
        ("halfwidthdepth", "pole", {"MODEL": 1}, 3, 7),
        ("halfwidthdepth", "cylinder", {"MODEL": 2}, 3, 7),
        ("halfwidthdepth", "thin_dyke", {"MODEL": 3}, 3, 7),
        ("slopedepth", "thick_dyke", {"METHOD": 0}, 10, 20),
        ("fitbody", "sphere", {"MODEL": 0}, 2, 5),
        ("fitbody", "dipping_thin_dyke", {"MODEL": 3}, 2, 5),
        ("fitbody", "dipping_thick_dyke", {"MODEL": 4}, 2, 5),
    ],
)
def test_accuracy_at_any_latitude(run, tool, body, given, median_pct, p90_pct):
    row = line_row(run, tool, "", body, USUAL, 10, **given)
    assert row.median_pct <= median_pct and row.p90_pct <= p90_pct
    assert row.in_range_pct >= 80 and row.picks_per_body == 1


@pytest.mark.parametrize("tool", TOOLS)
def test_noise_gives_an_empty_layer_with_its_fields(run, picks, tool):
    noise = Table({"value_nt": np.random.default_rng(1).normal(5e4, 2, len(Y)) + Y}, 0 * Y, Y)
    found = picks(tool, noise)
    assert len(found) == 0 and "depth_max_m" in found
    assert "No anomaly" in run.log.text


@pytest.mark.parametrize("tool", TOOLS)
def test_strike_is_traced_given_or_assumed(run, picks, tool):
    dyke, model = Sheet(0, 0, 10, 50, 1), {} if tool == "slopedepth" else {"MODEL": 3}
    traced = picks(tool, survey(dyke, lines=(-40, -20, 0, 20)), **model)
    assert list(traced["strike_from"]) == ["traced"] * 4
    np.testing.assert_allclose(traced["strike_deg"], 50, atol=1)
    np.testing.assert_allclose(traced["depth_m"], 10, rtol=0.03)
    given = picks(tool, survey(dyke), STRIKE=230, **model)
    assert given["depth_m"] == pytest.approx([10], rel=0.03)
    assumed = picks(tool, survey(dyke), **model)
    assert assumed["depth_m"] == pytest.approx([10 / math.sin(math.radians(50))], rel=0.03)
    assert list(assumed["strike_from"]) == ["assumed"] and "square to the line" in run.log.text


def test_a_line_along_the_strike_gives_no_depth(run, picks):
    assert not len(picks("halfwidthdepth", survey(Sheet(0, 0, 10, 90)), MODEL=3, STRIKE=3))
    assert "within 10°" in run.log.text


@pytest.mark.parametrize("tool", ["halfwidthdepth", "fitbody"])
def test_a_sphere_between_lines_gives_one_pick_over_it(picks, tool):
    readings = survey(Sphere(4, 7, 10, 0, 2), lines=range(-30, 40, 10))
    found = picks(tool, readings, MODEL=0)
    assert [*found.x, *found.y, *found["depth_m"]] == pytest.approx([4, 7, 10], abs=0.2)
    assert len(picks(tool, readings, MODEL=0, JOIN_LINES=False)) > 2


def test_a_neighbour_that_is_picked_on_another_line_is_still_taken_off(picks):
    bodies = Sphere(0, -20, 12, 0, 3), Sphere(8, 25, 10, 0, 2.5)
    found = picks("fitbody", survey(*bodies, lines=range(-20, 30, 10)), MODEL=0)
    assert found["depth_m"] == pytest.approx([12, 10], rel=0.02)
    assert found["misfit_pct"].max() < 0.5


@pytest.mark.parametrize("quantity", range(4))
def test_every_instrument_gives_the_depth_below_ground(picks, quantity):
    readings = survey(Sphere(0, 0, 6, 0, 1), sensor=Sensor(QUANTITIES[quantity], 2, 1.5))
    given = {"QUANTITY": quantity, "SENSOR_HEIGHT": 2, "SEPARATION": 1.5}
    for tool in ("halfwidthdepth", "fitbody"):
        assert picks(tool, readings, **given)["depth_m"] == pytest.approx([6], rel=0.02)


def test_a_gradient_field_is_not_taken_for_a_total_field(run, picks):
    readings = survey(Sphere(0, 0, 10, 0, 1), sensor=Sensor("total_gradient"))
    readings = readings.with_columns(gradient_nt_m=readings["value_nt"])
    found = picks("halfwidthdepth", readings, FIELD="gradient_nt_m")
    assert found["depth_m"] == pytest.approx([10], rel=0.02) and "gradients" in run.log.text


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:2263", "EPSG:3857"])
def test_foreign_layers_in_any_units_and_order(picks, crs):
    """A line due north on the ground, with no labels, with nulls, and its rows shuffled."""
    values = survey(Dyke(0, 0, 10, 90, 25, 60))["value_nt"].copy()
    values[[5, 90, 200]] = np.nan
    order = np.random.default_rng(0).permutation(len(Y))
    x, y = projection.transform(-73.1 + 0 * Y, 40.8 + Y / 111_050, "EPSG:4326", crs)
    found = picks("fitbody", Table({"tmi": values}, x, y, crs=crs).take(order), MODEL=4)
    assert [*found["depth_m"], *found["width_m"]] == pytest.approx([10, 25], rel=0.02)
    assert [*found["dip_deg"], *found["dip_azimuth_deg"]] == pytest.approx([60, 180], abs=1)
    assert found["susceptibility_si"] == pytest.approx([0.02], rel=0.03)
    place = projection.transform(found.x, found.y, found.crs, "EPSG:4326")
    np.testing.assert_allclose(np.ravel(place), [-73.1, 40.8], atol=3e-6, rtol=0)


def test_windows_choose_the_anomalies(picks):
    readings = survey(Sphere(0, -80, 8, 0, 2), Sphere(0, 70, 12, 0, 3))
    ring = np.array([[-5, 20], [5, 20], [5, 130], [-5, 130], [-5, 20]], dtype=float)

    def windows(shift):
        shapes = Features.polygons(Table({"id": np.array([1])}), [[ring + shift]])
        return memory_layer("windows", shapes)

    assert picks("halfwidthdepth", readings)["depth_m"] == pytest.approx([8, 12], rel=0.02)
    chosen = picks("halfwidthdepth", readings, WINDOWS=windows(0))
    assert chosen["depth_m"] == pytest.approx([12], rel=0.02)
    with pytest.raises(QgsProcessingException, match="No window"):
        picks("halfwidthdepth", readings, WINDOWS=windows(500))


def test_a_grid_is_sampled_along_drawn_lines(picks, tmp_path):
    grid = Grid.north_up(np.zeros((200, 60)), -30, 100, 1)
    values = TOTAL.read(Dyke(0, 0, 10, 90, 20), MAIN.direction, MAIN, *grid.centres_m())
    write_grid(tmp_path / "g.tif", grid.with_values(values), [])
    drawn = Features.lines(Table({"name": text_column(["A"])}), [np.array([[0.0, 120], [0, -95]])])
    drawn = memory_layer("sections", drawn)
    found = picks("slopedepth", drawn, GRID=tmp_path / "g.tif")
    assert list(found["line"]) == ["A"] and found["depth_m"] == pytest.approx([10], rel=0.02)
    with pytest.raises(QgsProcessingException, match="GRID"):
        picks("slopedepth", drawn)


def test_a_fit_withholds_what_it_cannot_know(picks):
    readings = survey(Sheet(0, 0, 10, 90, 1, 125))
    thin = picks("fitbody", readings, MODEL=3)
    assert np.isnan([*thin["width_m"], *thin["susceptibility_si"]]).all()
    assert list(thin["unresolved"]) == ["width,susceptibility"]
    assert thin["strength"] == pytest.approx([0.02], rel=0.03)
    assert [*thin["dip_deg"], *thin["dip_azimuth_deg"]] == pytest.approx([55, 0], abs=1.5)
    assert np.isnan(picks("fitbody", readings, MODEL=4)["width_m"]).all()
    sized = picks("fitbody", readings, MODEL=3, SUSCEPTIBILITY=0.02)
    assert sized["width_m"] == pytest.approx([1], rel=0.02)
    unknown = picks("fitbody", readings, MODEL=3, REMANENCE_UNKNOWN=True)
    assert np.isnan(unknown["dip_deg"]).all() and "dip" in unknown["unresolved"][0]
    assert unknown["depth_m"] == pytest.approx([10], rel=0.02)


def test_a_known_remanence_restores_the_dip(picks):
    rock = Rock(0.02, 2 * 0.02 * 48_000 / (400 * math.pi), -30, 170)
    readings = survey(Dyke(0, 0, 10, 90, 25, 70), rock=rock)
    known = {"Q_RATIO": 2, "REMANENCE_INCLINATION": -30, "REMANENCE_DECLINATION": 170}
    assert picks("fitbody", readings, MODEL=4, **known)["dip_deg"] == pytest.approx([70], abs=1)
    with pytest.raises(QgsProcessingException, match="all three"):
        picks("fitbody", readings, MODEL=4, Q_RATIO=2)


@pytest.mark.parametrize("strike_deg", [90, 270])
def test_a_contact_knows_its_magnetic_side(picks, strike_deg):
    found = picks("fitbody", survey(Contact(0, 0, 10, strike_deg, 70)), MODEL=5)
    assert (found["rock_azimuth_deg"][0] - strike_deg) % 360 == pytest.approx(90, abs=0.1)
    assert [*found["depth_m"], *found["dip_deg"]] == pytest.approx([10, 70], rel=0.04)


def test_curves_and_ranking(run):
    layer = points(survey(Sheet(0, 0, 10, 90, 1, 70)))
    results = run("fitbody", INPUT=layer, MODEL=0, RANKING="TEMPORARY_OUTPUT", **MAG)
    pick, curves, ranks = (read_layer(results[key]) for key in ("OUTPUT", "CURVES", "RANKING"))
    np.testing.assert_allclose(curves["value_nt"] - curves["fitted_nt"], curves["residual_nt"])
    assert np.sqrt(np.mean(curves["residual_nt"] ** 2)) == pytest.approx(pick["rms_nt"][0])
    assert list(pick["better_model"]) == ["thin_dyke"]
    assert list(ranks["rank"]) == list(range(1, 9)) and ranks["model"][0] == "thin_dyke"
    assert ranks["depth_m"][0] == pytest.approx(10, rel=0.03)


def test_too_few_readings_are_refused(picks):
    readings = survey(Sphere(0, 0, 10))
    with pytest.raises(QgsProcessingException, match="at least 9"):
        picks("halfwidthdepth", readings.take(slice(5)))
    labels = text_column([str(at // 4) for at in range(len(Y))])
    with pytest.raises(QgsProcessingException, match="9 readings"):
        picks("halfwidthdepth", readings.with_columns(line=labels))


def test_airborne_lines_over_rio(picks, field_data):
    """An aircraft keeps well clear of the rock, so no sound source lies near the sensor."""
    readings = read_survey([field_data / "lines" / "rio-magnetic.csv"], ImportOptions())
    found = picks("halfwidthdepth", readings, MODEL=3, INCLINATION=-27.55, DECLINATION=-19.32)
    sound = found["depth_m"][found.labels("flag") == ""]
    assert len(sound) > 50 and sound.min() > 100 and 200 < np.median(sound) < 500
