from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from magsurvey.core.models.contact import Contact

SOURCES = [(-70, 40, 35), (60, -50, 45)]
POLE = (90, 0)


def test_reduction_and_continuation_on_every_layout(run, any_site):
    path = any_site.write(any_site.dipoles(SOURCES, (-35, 14)))
    reduced = run("reducetopole", INPUT=path, INCLINATION=-35, DECLINATION=14)["OUTPUT"]
    assert any_site.error(reduced, any_site.dipoles(SOURCES, POLE)) < 0.02
    raised = run("upwardcontinue", INPUT=path, HEIGHT=20)["OUTPUT"]
    assert any_site.error(raised, any_site.dipoles(SOURCES, (-35, 14), height=20)) < 0.01


def test_continuation_agrees_with_harmonica(run, site):
    harmonica = pytest.importorskip("harmonica")
    xarray = pytest.importorskip("xarray")
    values = site.dipoles(SOURCES, (55, 0))
    axes = {"northing": 5.0 * np.arange(100), "easting": 5.0 * np.arange(120)}
    with pytest.warns(FutureWarning):
        theirs = harmonica.upward_continuation(xarray.DataArray(values[::-1], axes), 10)
    ours = site.read(run("upwardcontinue", INPUT=site.write(values, False), HEIGHT=10)["OUTPUT"])
    assert np.abs(ours - theirs.values[::-1]).max() < 0.005 * np.ptp(ours)


def test_the_field_comes_from_igrf(run, site):
    # IGRF-14 at 117° E, 40° N in 2025, from ppigrf.
    path = site.write(site.dipoles(SOURCES, (59.3, -7.7)))
    reduced = run("reducetopole", INPUT=path, SURVEY_DATE="2025-01-01")["OUTPUT"]
    assert site.error(reduced, site.dipoles(SOURCES, POLE)) < 0.02
    assert "IGRF" in run.log.text
    run("reducetopole", INPUT=reduced)
    assert "already" in run.log.text


def test_remanence_and_the_vertical_component(run, awkward_site):
    path = awkward_site.write(awkward_site.dipoles(SOURCES, POLE, magnetisation=(-40, 150)))
    reduced = run(
        "reducetopole",
        INPUT=path,
        COMPONENT=1,
        MAGNETISATION_INCLINATION=-40,
        MAGNETISATION_DECLINATION=150,
    )["OUTPUT"]
    assert awkward_site.error(reduced, awkward_site.dipoles(SOURCES, POLE)) < 0.02


def test_the_equator_is_stable_and_warned_about(run, site):
    truth = site.dipoles(SOURCES, POLE)
    values = site.dipoles(SOURCES, (0, 0)) + np.random.default_rng(0).normal(0, 0.1, truth.shape)
    reduced = run("reducetopole", INPUT=site.write(values), INCLINATION=0, DECLINATION=0)["OUTPUT"]
    assert site.error(reduced, truth) < 0.5
    assert np.nanargmax(site.read(reduced)) == pytest.approx(truth.argmax(), abs=121)
    assert "equator" in run.log.warnings[0]


def test_a_local_grid_asks_for_the_field(run, local_site):
    with pytest.raises(QgsProcessingException, match="INCLINATION, DECLINATION"):
        run("reducetopole", INPUT=local_site.write(local_site.dipoles(SOURCES, POLE)))


def test_derivatives_are_on_true_directions_and_per_metre(run, awkward_site):
    site, field = awkward_site, (50, 0)
    path = site.write(site.dipoles(SOURCES, field))

    def slope(*step):
        # Moving the sources back is moving the sensor on.
        back, on = (site.dipoles(np.add(SOURCES, s * np.array(step)), field) for s in (-0.01, 0.01))
        return (back - on) / 0.02

    east, north, down = slope(1, 0, 0), slope(0, 1, 0), slope(0, 0, 1)
    truths = [down, east, north, 0.5 * east + 0.75**0.5 * north, np.hypot(east, north)]
    for direction, truth in enumerate(truths):
        result = run("derivative", INPUT=path, DIRECTION=direction, AZIMUTH=30)["OUTPUT"]
        assert site.error(result, truth) < 0.02
    size = np.sqrt(east**2 + north**2 + down**2)
    assert site.error(run("analyticsignal", INPUT=path)["OUTPUT"], size) < 0.02
    tilt = site.read(run("tilt", INPUT=path)["OUTPUT"])
    misfit = np.abs(tilt - np.degrees(np.arcsin(down / size)))
    assert np.nanmax(misfit[size > 0.2 * size.max()]) < 2


def test_tilt_is_zero_over_a_contact_at_the_pole(run, site):
    tilt = site.read(run("tilt", INPUT=site.write(site.body(Contact(0, 0, 15), POLE)))["OUTPUT"])
    assert np.interp([-15, 0, 15], site.east[70], tilt[70]) == pytest.approx([-45, 0, 45], abs=7)


def test_band_pass_separates_waves(run, site):
    short, middle = np.sin(site.east / 3), np.cos(site.north / 12)
    path, inside = site.write(short + middle + 100 + site.east / 50, False), np.s_[25:75, 25:95]
    kept = site.read(run("bandpass", INPUT=path, SHORTEST=38, LONGEST=150)["OUTPUT"])
    # The edges are less than the longest wavelength away, and leave a few percent.
    assert np.abs(kept - middle)[inside].max() < 0.1
    low, high = (
        site.read(run("bandpass", INPUT=path, **{limit: 38})["OUTPUT"])
        for limit in ("SHORTEST", "LONGEST")
    )
    np.testing.assert_allclose(low + high, site.read(path), atol=1e-4)
    with pytest.raises(QgsProcessingException, match="Swap"):
        run("bandpass", INPUT=path, SHORTEST=150, LONGEST=38)


@pytest.mark.parametrize("strike", [None, 60])
def test_furrows_are_found_and_removed(run, awkward_site, strike):
    east, north = awkward_site.east, awkward_site.north
    furrows, other = np.sin((0.5 * east - 0.75**0.5 * north) / 4), np.sin(east / 20)
    path = awkward_site.write(furrows + other, False)
    left = awkward_site.read(run("directionalfilter", INPUT=path, STRIKE=strike)["OUTPUT"])
    assert np.std((left - other)[20:80, 20:100]) < 0.1


def test_the_spectrum_gives_the_depth_and_a_plot(run, awkward_site):
    path = awkward_site.write(awkward_site.dipoles([(-70, 40, 25), (60, -90, 25)], (60, 0)))
    results = run("radialspectrum", INPUT=path, SOURCES=1, SENSOR_HEIGHT=5)
    (row,) = awkward_site.rows(results["DEPTHS"])
    assert row["depth_m"] == pytest.approx(20, rel=0.08)
    assert row["depth_min_m"] < 20 < row["depth_max_m"]
    assert results["OUTPUT"].featureCount() > 30
    assert "<img" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_an_empty_raster_is_refused_by_name(run, site):
    path = site.write(np.full((100, 120), np.nan))
    for name in ("tilt", "reducetopole", "radialspectrum", "euler", "picktargets"):
        with pytest.raises(QgsProcessingException, match="site0.* too few cells"):
            run(name, INPUT=path)


@pytest.mark.parametrize(("north", "is_cut"), [(0, False), (245, True)])
def test_reduction_and_continuation_warn_of_an_anomaly_cut_by_the_edge(run, site, north, is_cut):
    path = site.write(site.dipoles([(0, north, 30)], (35, 0)) + 48_000 + 0.05 * site.east)
    run("reducetopole", INPUT=path, INCLINATION=35, DECLINATION=0)
    assert ("run off the edge" in run.log.text) == is_cut
    run("upwardcontinue", INPUT=path, HEIGHT=20)
    assert ("run off the edge" in run.log.text) == is_cut
