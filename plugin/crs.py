"""QGIS's coordinate systems as the text that ``core`` uses, and back."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """An EPSG code where there is one, else WKT; ``None`` for a local grid."""
    if not crs.isValid():
        return None
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    wkt = str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    # A GeoPackage cannot hold "no CRS", so other programs write one of these stand-ins.
    return None if '["Undefined ' in wkt[:40] else wkt


def qgis_crs(crs: str | None) -> QgsCoordinateReferenceSystem:
    """The CRS of a code or WKT; an invalid one for ``None``."""
    if not crs:
        return QgsCoordinateReferenceSystem()
    if "[" in crs:
        return QgsCoordinateReferenceSystem.fromWkt(crs)
    return QgsCoordinateReferenceSystem(crs)


def crs_wkt(crs: str) -> str:
    """The WKT that GDAL is given."""
    return str(qgis_crs(crs).toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
