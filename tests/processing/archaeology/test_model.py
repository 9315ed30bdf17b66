import numpy as np
from qgis.core import QgsRasterLayer

from magsurvey.core.plan.ground import Axes, Ground
from magsurvey.plugin.rasters import read_grid
from magsurvey.scripts.examples import archaeology as site


def test_the_example_squares_become_a_greyscale_of_what_is_buried(run, examples, tmp_path):
    steps = ("assemblesquares", "destagger", "clipvalues")
    outputs = {f"{step}:OUTPUT": tmp_path / f"{step}.tif" for step in steps}
    files = sorted(examples.glob("archaeology/squares/*.dat"))
    run("squaresmodel", INPUT=files, SQUARES=examples / "archaeology/layout.geojson", **outputs)
    layers = [QgsRasterLayer(str(path)) for path in outputs.values()]
    raw, clean, grey = map(read_grid, layers)

    ground = Ground.at(f"EPSG:{site.EPSG}", *site.ORIGIN)
    right, ahead = Axes(site.AZIMUTH_DEG).from_ground(*ground.from_map(*raw.centres_m()))
    truth = site.gradient_nt(right + 1j * ahead)
    before, after = (np.nanmedian(np.abs(grid.values - truth)) for grid in (raw, clean))
    assert before > 1 and after < 0.2  # the instrument's noise alone gives 0.17 nT
    on_ditch = (np.abs(right - 10) < 1) & (np.abs(ahead - 29) < 19)
    assert clean.values[on_ditch].mean() > 0.8 * truth[on_ditch].mean()

    assert grey.transform[1:3] == (0.25, 0)
    assert np.nanmax(grey.values) == -np.nanmin(grey.values) <= 5
    assert layers[2].renderer().type() == "singlebandgray"
