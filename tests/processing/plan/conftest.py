import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer


@pytest.fixture
def drawn():
    """``drawn("POLYGON(...)", crs="EPSG:32633")`` is a plain memory layer of those shapes."""

    def make(*shapes, crs=""):
        layer = QgsVectorLayer(shapes[0].split("(")[0].strip(), "drawn", "memory")
        layer.setCrs(QgsCoordinateReferenceSystem(crs))
        for shape in shapes:
            feature = QgsFeature()
            feature.setGeometry(QgsGeometry.fromWkt(shape))
            layer.dataProvider().addFeature(feature)
        return layer

    return make
