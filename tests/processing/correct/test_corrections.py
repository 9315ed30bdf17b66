"""The corrections as a user runs them, on the examples and on real files."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from magsurvey.core.formats.options import ImportOptions
from magsurvey.core.formats.survey import read_survey
from magsurvey.core.formats.tables import read_table
from magsurvey.core.readings import CORRECTIONS, Readings
from magsurvey.core.statistics import rms
from magsurvey.core.table import Table, text_column
from magsurvey.plugin.vectors.features import Features
from magsurvey.plugin.vectors.read import read_layer
from magsurvey.plugin.vectors.write import memory_layer
from magsurvey.scripts.examples.corrections import anomaly_nt


def as_layer(table):
    return memory_layer("readings", Features.points(table))


def imported(folder, pattern):
    return as_layer(read_survey(sorted(folder.glob(pattern)), ImportOptions()))


def output(results, key="OUTPUT"):
    return Readings.of(read_layer(results[key]))


def error_nt(readings):
    return np.std((readings.values - anomaly_nt(readings.x, readings.y))[readings.good])


@pytest.fixture(scope="module")
def lines(provider, examples):
    return imported(examples, "corrections/lines.csv")


def test_the_chain_brings_back_the_field_that_made_the_example(run, lines):
    layer = lines
    for step in ("despike", "lag", "heading", "levellines"):
        layer = run(step, INPUT=layer)["OUTPUT"]
    result = Readings.of(read_layer(layer))
    assert error_nt(Readings.of(read_layer(lines))) > 5
    assert error_nt(result) < 0.3
    total = sum(result[name] for name in CORRECTIONS if name in result)
    np.testing.assert_allclose(result.values, result["field_nt"] - total)


@pytest.mark.parametrize("step", ["microlevel", "smoothlines", "removeregional", "levellines"])
def test_a_second_run_changes_nothing(run, lines, step):
    once = run(step, INPUT=lines)
    assert rms(output(once).values - output(once)["field_nt"]) > 1
    np.testing.assert_allclose(output(run(step, INPUT=once["OUTPUT"])).values, output(once).values)


def test_half_a_heading_test_is_refused(run, lines):
    with pytest.raises(QgsProcessingException, match="all four"):
        run("heading", INPUT=lines, NORTH=3, SOUTH=-3)


def test_loops_are_closed_day_by_day_and_then_tied(run, examples):
    days = [run("loopdrift", INPUT=imported(examples, f"*/loops_day{n}.csv")) for n in (1, 2)]
    merged = days[0]["OUTPUT"]
    merged.dataProvider().addFeatures(list(days[1]["OUTPUT"].getFeatures()))
    assert error_nt(Readings.of(read_layer(merged))) > 5
    assert error_nt(output(run("tiebases", INPUT=merged))) < 0.5
    given = output(run("tiebases", INPUT=merged, KNOWN_TIES="loops_day2.csv = -19,5"))
    assert set(given["tie_nt"]) == {0, 19.5}
    with pytest.raises(QgsProcessingException, match="is not a tie"):
        run("tiebases", INPUT=merged, KNOWN_TIES="day2")


def test_the_field_book(run, examples):
    book = as_layer(read_table(examples / "corrections" / "fieldbook.csv"))
    result = run("fieldbook", INPUT=book, SCALE=10, TEMPERATURE_COEFFICIENT=2, MONITOR_SCALE=25)
    truth = anomaly_nt(120, np.array([0, *range(20, 141, 10), 0]))
    # The scale is read to a tenth of a division, which is 1 nT.
    assert output(result).values == pytest.approx(truth - truth[0], abs=1)
    assert not run.log.warnings


def test_levelling_a_foreign_layer_in_degrees(run, lines):
    table = read_layer(lines)
    offsets = np.where(np.arange(len(table)) < 21 * 101, table.x % 7, 0)
    columns = {"tmi": anomaly_nt(table.x, table.y) + offsets}
    layer = as_layer(Table(columns, 20 + table.x / 78_800, 45 + table.y / 111_100, crs="EPSG:4326"))
    results = run("levellines", INPUT=layer, FIELD="tmi")
    assert output(results)["level_nt"] == pytest.approx(offsets, abs=0.5)
    assert results["OUTPUT"].crs().authid() == "EPSG:4326"
    assert results["CROSSOVERS"].crs().authid() == "EPSG:32634"
    assert results["CROSSOVERS"].featureCount() == 63


def test_survey_error_of_a_table_without_positions(run):
    table = Table({"station": np.array([1, 2, 1, 2]), "nt": np.array([10.0, 20, 13, 16])})
    results = run("surveyerror", INPUT=as_layer(table))
    assert (results["REPEAT_COUNT"], results["REPEAT_ERROR"]) == (2, 2.5)
    assert results["CROSSOVER_ERROR"] is None


def test_two_heights_give_the_gradient(run, lines):
    table = read_layer(lines)
    low, high = (
        as_layer(Table({"nt": anomaly_nt(table.x, table.y, h)}, table.x, table.y)) for h in (0, 2)
    )
    result = output(run("verticalgradient", INPUT=low, UPPER=high, SEPARATION=2))
    expected = (anomaly_nt(table.x, table.y) - anomaly_nt(table.x, table.y, 2)) / 2
    assert result["gradient_nt_m"] == pytest.approx(expected)


def test_stacked_profiles_have_the_area_of_their_curve_and_one_side_for_highs(run):
    y = np.concatenate([np.arange(101.0), np.arange(101.0)[::-1]])
    table = Table({"nt": 40 * np.sin(y * np.pi / 50)}, np.repeat([0.0, 30], 101), y)
    results = run("stackedprofiles", INPUT=as_layer(table), SCALE=4, LEVEL=0)
    lobes = list(results["OUTPUT"].getFeatures())
    assert len(lobes) == results["LINES"].featureCount() == 4
    for lobe in lobes:
        box, x = lobe.geometry().boundingBox(), 30 * (int(lobe["line"]) - 1)
        expected = (x, x + 10) if lobe["sign"] == "positive" else (x - 10, x)
        assert (box.xMinimum(), box.xMaximum()) == pytest.approx(expected)
        assert lobe.geometry().area() == pytest.approx(1000 / np.pi, rel=0.001)
        assert lobe.geometry().isGeosValid()


def test_the_colombian_base_is_read_at_the_rovers_time(run, field_data):
    rover, base = (imported(field_data, name) for name in ("gem/56*", "gem/74*"))
    result = output(run("diurnal", INPUT=rover, BASE=base, DATUM=31400))
    record = Readings.of(read_layer(base))
    expected = np.interp(result.seconds, record.seconds, record.values) - 31400
    assert result["diurnal_nt"] == pytest.approx(expected)


def test_the_base_that_stops_early(run, field_data):
    rover, base = (imported(field_data, name) for name in ("gem/58*", "gem/76*"))
    assert output(run("diurnal", INPUT=rover, BASE=base)).flagged("no_base").sum() == 75
    with pytest.raises(QgsProcessingException, match="do not overlap"):
        run("diurnal", INPUT=rover, BASE=imported(field_data, "gem/74*"))


def test_the_cerritos_spikes_do_not_reach_the_stations(run, field_data):
    rover, base = (imported(field_data, name) for name in ("csv/*datos*", "csv/*base*"))
    result = output(run("diurnal", INPUT=rover, BASE=base))
    assert not result.flagged().any()
    assert np.abs(result["diurnal_nt"]).max() < 20


def test_the_storm_of_2003_is_flagged_and_followed_and_a_quiet_day_is_not(run, field_data):
    storm = imported(field_data, "iaga2002/vss*")
    result = output(run("diurnal", INPUT=storm, BASE=storm))
    hours = result.seconds % 86400 / 3600
    assert not result.flagged()[hours < 5.9].any()
    assert result.flagged("storm")[(hours > 6.1) & (hours < 7.4)].all()
    assert np.ptp(result["diurnal_nt"]) == pytest.approx(408, abs=1)
    assert np.ptp(result.values) < 1e-6
    quiet = imported(field_data, "iaga2002/bou2014*")
    assert not output(run("diurnal", INPUT=quiet, BASE=quiet)).flagged().any()


def test_rio_is_improved_and_not_bent_to_its_steep_crossovers(run, field_data):
    results = run("levellines", INPUT=imported(field_data, "lines/rio*"))
    crossovers = read_layer(results["CROSSOVERS"])
    before, after = (np.median(np.abs(crossovers[f"misfit_{n}_nt"])) for n in ("before", "after"))
    # 320 true crossings, and a few lines that stop within a step of another.
    assert 320 <= len(crossovers) <= 325
    assert (
        results["RMS_AFTER"]
        < results["RMS_BEFORE"]
        == pytest.approx(rms(crossovers["misfit_before_nt"]))
    )
    assert after < 0.9 * before
    assert np.median(np.abs(output(results)["level_nt"])) < 5
    # Line 2960 agrees with its neighbours, though one of its crossovers is 118 nT out.
    assert np.abs(output(results)["level_nt"]).max() < 50


def test_text_among_the_values_is_counted(run):
    values = text_column(["1", "2", "3,5", None, "n/a", "6"])
    run("smoothlines", INPUT=as_layer(Table({"value_nt": values}, np.arange(6.0), np.zeros(6))))
    assert "'3,5'. Readings left without a value by this: 2." in run.log.warnings[0]


def test_the_gradient_is_the_instruments_own(run, field_data):
    layer = imported(field_data, "geometrics/Mag_ex1.dat")
    result = output(run("verticalgradient", INPUT=layer, SEPARATION=0.65))
    assert result["gradient_nt_m"] == pytest.approx(result["file_gradient_nt_m"], abs=0.01)
