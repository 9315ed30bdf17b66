"""Table inputs give the same holes from a layer, a GIS file, a text file or a workbook."""

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

COLLARS = "hole,easting,northing,elevation_m\n01,1000,2000,50\n"
SURVEYS = "hole,depth_m,azimuth_deg,dip_deg\n01,0,90,-60\n01,100,90,-60\n"


def end_of(lines):
    (feature,) = lines.getFeatures()
    *_, end = feature.geometry().vertices()
    return feature["hole"], round(end.x(), 2), round(end.y(), 2), round(end.z(), 2)


@pytest.fixture
def files(tmp_path):
    (tmp_path / "collars.csv").write_text(COLLARS)
    (tmp_path / "surveys.csv").write_text(SURVEYS)
    return tmp_path / "collars.csv", tmp_path / "surveys.csv"


@pytest.mark.parametrize("kind", ["text", "layer", "XLSX", "ODS", "GPKG"])
def test_every_kind_of_table(run, files, tmp_path, kind):
    given = files if kind == "text" else [QgsVectorLayer(str(path), path.stem) for path in files]
    if kind.isupper():
        path = tmp_path / f"holes.{kind.lower()}"
        book = ogr.GetDriverByName(kind).CreateDataSource(str(path))
        for source in map(ogr.Open, map(str, files)):
            book.CopyLayer(source.GetLayer(), source.GetLayer().GetName())
        del book
        given = [f"{path}|layername={each.stem}" for each in files]
    lines = run("desurvey", COLLARS=given[0], SURVEYS=given[1])["OUTPUT"]
    assert end_of(lines) == ("01", 1050, 2000, -36.6)


def test_a_table_file_is_never_written_over(run, files):
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("desurvey", COLLARS=files[0], SURVEYS=files[1], OUTPUT=files[1])
    assert files[1].read_text() == SURVEYS
