import pytest
from qgis.core import QgsLayoutItemAttributeTable, QgsProcessingException, QgsProject

ORIGIN = "600000,5600000 [EPSG:32633]"


@pytest.fixture(autouse=True)
def _empty_project():
    yield
    QgsProject.instance().clear()


def laid_out(run, **parameters):
    found = run("archaeogrid", **parameters)
    return {key: found[key] for key in ("SQUARES", "PEGS", "TRAVERSES")}


def test_the_sheet_is_upright_and_lists_every_peg(run, tmp_path):
    layers = laid_out(run, ORIGIN=ORIGIN, AZIMUTH=70, NORTH=1, ROWS=5, COLUMNS=7, SIZE=60, UNITS=1)
    found = run("fieldsheet", **layers, OUTPUT=tmp_path / "sheet.pdf")
    layout = QgsProject.instance().layoutManager().layoutByName(found["LAYOUT"])
    plan = layout.itemById("map")
    assert plan.mapRotation() == pytest.approx(-70, abs=1e-3)
    shown = plan.visibleExtentPolygon()
    for peg in layers["PEGS"].getFeatures():
        assert shown.containsPoint(peg.geometry().asPoint().toQPointF(), 0)
    # True north is 1.09° west of the map's here.
    assert layout.itemById("north arrow").pictureRotation() % 360 == pytest.approx(288.91, abs=0.01)
    tables = [
        each for each in layout.multiFrames() if isinstance(each, QgsLayoutItemAttributeTable)
    ]
    pegs = tables[0].contents()
    assert len(pegs) == 48
    assert pegs[0][:5] == ["P01", "0.00", "0.00", "600000.00", "5600000.00"]
    assert pegs[0][7] == "P10: 84.85"
    pages = [frame.page() for table in tables for frame in table.frames()]
    assert pages == list(range(1, layout.pageCollection().pageCount()))
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")


def test_other_layers_are_refused_and_the_project_is_left_alone(run, drawn):
    with pytest.raises(QgsProcessingException, match="lacks the fields name, size_m"):
        run("fieldsheet", SQUARES=drawn("POLYGON((0 0, 9 0, 9 9, 0 0))"))
    run("fieldsheet", **laid_out(run, ORIGIN="0,0", ROWS=1, COLUMNS=1), KEEP_LAYOUT=False)
    assert not QgsProject.instance().mapLayers()
    assert not QgsProject.instance().layoutManager().layouts()
