"""The zip in real desktop QGIS."""

import pytest


@pytest.fixture(scope="module")
def session(new_profile, plugin_zip, short_rover):
    profile = new_profile().unzip(plugin_zip)
    shipped = profile.plugins / "magsurvey/examples"
    files = {
        "ROVER": short_rover,
        "BASE": shipped / "survey/base.txt",
        "HOLES": shipped / "boreholes",
    }
    return profile.desktop("session.py", **{key: str(path) for key, path in files.items()})


def test_models_open_in_the_modeller_from_the_toolbox(session, provider):
    steps = dict(session["modeller"])
    assert steps.pop("grid") == 0
    assert steps == {name: len(provider.algorithm(name).childAlgorithms()) for name in steps}


def test_a_model_runs_in_batch_mode(session):
    assert len(session["batch"]) == 2 * 5


def test_thirty_background_runs_agree(session):
    assert session["runs"] == [session["runs"][0]] * 30
    assert 480 < session["runs"][0] < 500


def test_unloading_leaves_nothing_and_reloading_doubles_nothing(session, provider):
    first, *later = session["unloaded"]
    assert later == [first, first]
    assert not any(first[key] for key in ("algorithms", "docks", "menus", "modules", "widgets"))
    once, again = session["loaded"]
    assert once == again
    assert (once["algorithms"], once["docks"], once["menus"]) == (len(provider.algorithms()), 1, 1)
    assert once["context menu"] == first["context menu"] + 1


@pytest.mark.parametrize("library", ["scipy", "matplotlib", "pyproj"])
def test_a_missing_library_is_explained(library, new_profile, plugin_zip, short_rover, provider):
    profile = new_profile().unzip(plugin_zip)
    # The profile's folder comes first on QGIS's path.
    (profile.plugins.parent / f"{library}.py").write_text(
        f'raise ModuleNotFoundError("No module named {library!r}", name="{library}")'
    )
    found = profile.desktop("lacking.py", ROVER=str(short_rover))
    assert found["algorithms"] == sorted(each.name() for each in provider.algorithms())
    assert found["help"].endswith("grid.html")
    assert f"install python3-{library}" in found["tool"]
    assert (f"install python3-{library}" in found["bar"]) != bool(found["docks"])
