"""Holes and logs from first principles, in true north, east and down, with no code of ours."""

from dataclasses import dataclass

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsPoint, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant


def unit(azimuth_deg, dip_deg):
    azimuth, dip = np.radians(azimuth_deg), np.radians(dip_deg)
    return np.stack([np.cos(dip) * np.cos(azimuth), np.cos(dip) * np.sin(azimuth), np.sin(dip)], -1)


@dataclass
class Drilled:
    """A hole whose azimuth and dip change steadily. Its path is summed in steps of 5 cm."""

    name: str = "DH1"
    collar: tuple = (0, 0, 0)
    azimuths: tuple = (345, 380)
    dips: tuple = (75, 58)
    length: float = 300
    step: float = 2

    def angles(self, depth):
        return [np.interp(depth, [0, self.length], ends) for ends in (self.azimuths, self.dips)]

    def at(self, depth):
        edges = np.linspace(0, self.length, int(self.length * 20) + 1)
        steps = unit(*self.angles((edges[1:] + edges[:-1]) / 2)) * edges[1]
        path = np.vstack([np.zeros(3), np.cumsum(steps, axis=0)]) + self.collar
        return np.stack([np.interp(depth, edges, axis) for axis in path.T], -1)

    @property
    def depths(self):
        return np.arange(0, self.length + 1e-9, self.step)

    @property
    def points(self):
        return self.at(self.depths)

    def distance(self, point):
        return np.linalg.norm(self.at(np.arange(0, self.length + 0.01, 0.1)) - point, axis=1).min()

    def survey(self):
        depths = np.linspace(0, self.length, 61)
        return [(self.name, d, a % 360, -dip) for d, a, dip in zip(depths, *self.angles(depths))]

    def read(self, field, frame):
        azimuth, dip = self.angles(self.depths)
        ahead, right, down = unit(azimuth, 0 * dip), unit(azimuth + 90, 0 * dip), unit(0, 90)
        axes = [
            np.eye(3),
            (right, ahead, down),
            (unit(azimuth, dip - 90), right, unit(azimuth, dip)),
        ]
        xyz = [(field * axis).sum(axis=1) for axis in axes[frame]]
        return [(self.name, *row) for row in zip(self.depths, *xyz)]


class Site:
    """Makes the layers of a drilled site, and reads results back."""

    Hole = Drilled
    unit = staticmethod(unit)

    @staticmethod
    def dipole(centre, moment):
        def field(points):
            ray = points - centre
            size = np.linalg.norm(ray, axis=1, keepdims=True)
            return 100 * (3 * ray * (ray @ moment)[:, None] / size**5 - moment / size**3)

        return field

    @staticmethod
    def layer(names, rows, points=None, crs=""):
        kind = "None" if points is None else "PointZ" if len(points[0]) == 3 else "Point"
        layer = QgsVectorLayer(f"{kind}?crs={crs}", "table", "memory")
        if not crs:
            layer.setCrs(type(layer.crs())())
        texts = [any(isinstance(row[at], str) for row in rows) for at in range(len(names))]
        kinds = [QVariant.String if is_text else QVariant.Double for is_text in texts]
        layer.dataProvider().addAttributes([QgsField(*field) for field in zip(names, kinds)])
        layer.updateFields()
        features = [QgsFeature(layer.fields()) for _ in rows]
        for at, (feature, row) in enumerate(zip(features, rows)):
            feature.setAttributes([v if v is None or isinstance(v, str) else float(v) for v in row])
            if points is not None and points[at]:
                feature.setGeometry(QgsGeometry(QgsPoint(*map(float, points[at]))))
        layer.dataProvider().addFeatures(features)
        return layer

    def inputs(self, holes, anomaly, frame=1, noise=20, main=(60, -8, 52000)):
        """The parameters of boreholevectors, on a local grid."""
        random, log = np.random.default_rng(7), []
        for hole in holes:
            field = main[2] * unit(main[1], main[0]) + anomaly(hole.points)
            log += hole.read(field + random.normal(0, noise, field.shape), frame)
        collars = [(hole.name, -hole.collar[2]) for hole in holes]
        stations = [row for hole in holes for row in hole.survey()]
        return {
            "COLLARS": self.layer(
                ["hole", "elevation_m"], collars, [h.collar[1::-1] for h in holes]
            ),
            "SURVEYS": self.layer(["hole", "depth_m", "azimuth_deg", "dip_deg"], stations),
            "LOG": self.layer(["hole", "depth_m", "x_nt", "y_nt", "z_nt"], log),
            "FRAME": frame,
            **dict(zip(("INCLINATION", "DECLINATION", "INTENSITY"), main)),
        }

    @staticmethod
    def column(layer, *names):
        rows = [[feature[name] for name in names] for feature in layer.getFeatures()]
        values = np.array(
            [[v if isinstance(v, (int, float, str)) else np.nan for v in r] for r in rows]
        )
        return values.reshape(-1) if len(names) == 1 else values

    @staticmethod
    def vertices(feature):
        """North, east and down."""
        return np.array([(v.y(), v.x(), -v.z()) for v in feature.geometry().vertices()])


@pytest.fixture
def site(qgis_app):
    return Site()
