from pathlib import Path

import numpy as np
import pytest

from magsurvey.core.models.contact import Contact
from magsurvey.core.models.dyke import Dyke
from magsurvey.core.models.sheet import Sheet

SOURCES = [(-90, 60, 25), (80, -70, 35)]


def test_euler_on_every_layout(run, any_site):
    values = any_site.dipoles(SOURCES, (20, -10), magnetisation=(-50, 120)) + 48_000
    path = any_site.write(values + 0.01 * any_site.east)
    picks = any_site.rows(run("euler", INPUT=path, STRUCTURAL_INDEX=3, SENSOR_HEIGHT=2)["OUTPUT"])
    assert len(picks) == 2
    for pick, (*place, depth) in zip(picks, SOURCES):
        assert pick["at"][0] == pytest.approx(place, abs=1)
        assert pick["depth_m"] == pytest.approx(depth - 2, rel=0.02)
        assert pick["depth_min_m"] < depth - 2 < pick["depth_max_m"]
        assert (pick["method"], pick["flag"] or "") == ("euler", "")


def test_euler_gives_a_dyke_one_pick_with_its_true_strike(run, awkward_site):
    path = awkward_site.write(awkward_site.body(Sheet(0, -40, 20, 70, 1, 60), (60, 0)))
    results = run("euler", INPUT=path, STRUCTURAL_INDEX=1, SOLUTIONS="TEMPORARY_OUTPUT")
    (pick,) = awkward_site.rows(results["OUTPUT"])
    assert pick["strike_deg"] == pytest.approx(70, abs=1)
    assert pick["depth_m"] == pytest.approx(20, rel=0.02)
    assert results["SOLUTIONS"].featureCount() == pick["solutions"]


def test_euler_says_when_the_grid_was_continued_or_is_featureless(run, site):
    raised = run("upwardcontinue", INPUT=site.write(site.dipoles(SOURCES, (60, 0))), HEIGHT=12)
    run("euler", INPUT=raised["OUTPUT"], STRUCTURAL_INDEX=3)
    assert "12 m upward" in run.log.warnings[0]
    empty = run("euler", INPUT=site.write(50_000 + 0.01 * site.east), SOLUTIONS="TEMPORARY_OUTPUT")
    assert empty["OUTPUT"].featureCount() == 0
    assert "depth_m" in empty["OUTPUT"].fields().names()
    assert "no picks" in run.log.text


@pytest.mark.parametrize("inclination", [70, -25])
def test_a_contact_and_a_dyke_are_traced(run, awkward_site, inclination):
    site, field = awkward_site, (inclination, 5)
    bodies = {"contact": Contact(0, -110, 15, 80), "dyke": Sheet(0, 120, 15, 100, 15)}
    path = site.write(sum(site.body(body, field) for body in bodies.values()))
    lines = site.rows(
        run("tracecontacts", INPUT=path, INCLINATION=inclination, DECLINATION=5)["OUTPUT"]
    )
    assert {line["kind"] for line in lines} == set(bodies)
    for kind, body in bodies.items():
        line = next(line for line in lines if line["kind"] == kind)
        across, along = body.axes[:2, :2] @ (line["at"] - (body.x_m, body.y_m)).T
        assert np.median(np.abs(across)) < 2.5
        assert line["length_m"] > 400
        assert line["strike_deg"] == pytest.approx(body.strike_deg, abs=2)
        assert line["depth_m"] == pytest.approx(15, rel=0.2)
        assert line["depth_min_m"] < 15 < line["depth_max_m"]
        # The rock is to the right of the body's strike, and must be to the right of the line.
        assert kind == "dyke" or along[-1] > along[0]


def test_a_wide_dyke_is_two_contacts_even_after_reduction(run, site):
    path = site.write(site.body(Dyke(0, -100, 12, 90, 120), (50, 0)))
    reduced = run("reducetopole", INPUT=path, INCLINATION=50, DECLINATION=0)["OUTPUT"]
    lines = site.rows(run("tracecontacts", INPUT=reduced)["OUTPUT"])
    assert [line["kind"] for line in lines] == ["contact"] * 2
    assert sorted(line["at"][:, 1].mean() for line in lines) == pytest.approx([-160, -40], abs=3)
    assert "taken as vertical" in run.log.text


def test_targets_have_their_place_moment_and_mass(run, awkward_site):
    site, field = awkward_site, {"INCLINATION": 60, "DECLINATION": 5}
    values = site.dipoles(SOURCES, (60, 5), magnetisation=(10, -70))
    path = site.write(values + np.random.default_rng(0).normal(0, 0.2, values.shape))
    results = run("picktargets", INPUT=path, SENSOR_HEIGHT=1, RESIDUAL="TEMPORARY_OUTPUT", **field)
    targets = site.rows(results["OUTPUT"])
    assert [target["target"] for target in targets] == [1, 2]
    for target, (*place, depth) in zip(targets, SOURCES):
        assert target["at"][0] == pytest.approx(place, abs=0.5)
        assert target["depth_m"] == pytest.approx(depth - 1, rel=0.02)
        assert target["moment_a_m2"] == pytest.approx(1e4, rel=0.04)
        assert target["moment_declination_deg"] == pytest.approx(-70, abs=2)
        assert target["moment_inclination_deg"] == pytest.approx(10, abs=2)
        assert (target["mass_min_kg"], target["mass_max_kg"]) == pytest.approx((1e4, 1e5), rel=0.04)
    assert np.nanstd(site.read(results["RESIDUAL"])) < 0.25
    assert f"{targets[0]['easting']:.2f}" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_targets_under_a_fluxgate_gradiometer(run, site):
    lower, upper = (site.dipoles(SOURCES[:1], (90, 0), (60, 0), height) for height in (0, 10))
    path = site.write(lower - upper)
    results = run("picktargets", INPUT=path, QUANTITY=3, SEPARATION=10, IS_DIFFERENCE=True)
    (target,) = site.rows(results["OUTPUT"])
    assert (target["depth_m"], target["moment_a_m2"]) == pytest.approx((25, 1e4), rel=0.01)
