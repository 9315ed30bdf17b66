import pytest

from magsurvey.core.formats.options import ImportOptions
from magsurvey.core.formats.survey import read_survey
from magsurvey.core.progress import Progress


@pytest.fixture
def read(tmp_path):
    """``read(text, name, **options)`` imports a file; ``read.warnings`` is what that said."""

    def read_text(content, name="survey.txt", **options):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        read_text.warnings, read_text.infos = [], []
        progress = Progress(read_text.infos.append, read_text.warnings.append)
        return read_survey([path], ImportOptions(**options), progress)

    return read_text
