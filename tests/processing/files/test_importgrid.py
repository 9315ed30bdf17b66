import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

SURFER = "DSAA\n3 2\n500000 500020\n5700000 5700005\n1 6\n1 2 3\n4 1.70141e38 6\n"


def test_nodes_become_cell_centres_in_the_chosen_crs(run, tmp_path):
    (tmp_path / "a.grd").write_text(SURFER)
    dataset = gdal.Open(run("importgrid", INPUT=tmp_path / "a.grd", CRS="EPSG:32630")["OUTPUT"])
    assert dataset.GetGeoTransform() == (499_995, 10, 0, 5_700_007.5, 0, -5)
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == "32630"
    band = dataset.GetRasterBand(1)
    values = np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), 0)
    assert values.tolist() == [[4, 0, 6], [1, 2, 3]]


def test_no_crs_is_a_local_grid_and_says_so(run, tmp_path):
    (tmp_path / "a.grd").write_text(SURFER)
    assert not gdal.Open(run("importgrid", INPUT=tmp_path / "a.grd")["OUTPUT"]).GetProjection()
    assert "local grid" in run.log.warnings[0]


def test_a_bad_file_leaves_an_older_output_alone(run, tmp_path):
    (tmp_path / "a.grd").write_text(SURFER[:-8])
    (tmp_path / "old.tif").write_text("kept")
    with pytest.raises(QgsProcessingException, match=r"a\.grd.*cut short"):
        run("importgrid", INPUT=tmp_path / "a.grd", OUTPUT=tmp_path / "old.tif")
    assert (tmp_path / "old.tif").read_text() == "kept"
