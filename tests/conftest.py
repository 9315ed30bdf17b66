"""Load the checkout as the package ``magsurvey``, and run algorithms the way a user does."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from qgis.core import QgsApplication, QgsProcessingFeedback

ROOT = Path(__file__).resolve().parent.parent

_spec = importlib.util.spec_from_file_location("magsurvey", ROOT / "__init__.py")
sys.modules["magsurvey"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["magsurvey"])

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm said, and can press Cancel at a given percentage."""

    def __init__(self, cancel_at=None):
        super().__init__(False)
        self.infos, self.warnings, self.percentages = [], [], []
        self.progressChanged.connect(self.percentages.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda done: done >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    from magsurvey.processing.provider import Provider

    instance = Provider()
    QgsApplication.processingRegistry().addProvider(instance)
    yield instance
    # A layer that outlives QGIS crashes the interpreter as it exits.
    gc.collect()


@pytest.fixture
def run(provider):
    """``run("grid", INPUT=layer)`` gives the results; ``run.log`` is what that run said."""
    import processing

    from magsurvey.scripts.qgisapp import with_text_paths

    def run_algorithm(name, cancel_at=None, **parameters):
        given = with_text_paths(parameters)
        run_algorithm.log = Log(cancel_at)
        return processing.run(f"magsurvey:{name}", given, feedback=run_algorithm.log)

    # A crash reaches the user as a polite error, which must not pass for an intended one.
    crashes = []

    def note_crash(text, tag, level):
        if tag == "MagSurvey":
            crashes.append(text)

    QgsApplication.messageLog().messageReceived.connect(note_crash)
    yield run_algorithm
    QgsApplication.messageLog().messageReceived.disconnect(note_crash)
    assert not crashes, crashes[0]


@pytest.fixture(scope="session")
def field_data():
    """The folder of real field files."""
    folder = os.environ.get("MAGSURVEY_FIELD_DATA")
    if not folder:
        pytest.skip("MAGSURVEY_FIELD_DATA is not set")
    return Path(folder)


@pytest.fixture(scope="session")
def examples():
    return ROOT / "examples"
