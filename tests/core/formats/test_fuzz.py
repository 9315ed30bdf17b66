"""Whatever a file holds, the only outcomes are readings or our own error."""

import contextlib
import os
import random

import numpy as np
import pytest

from magsurvey.core.errors import MagSurveyError
from magsurvey.core.formats.registry import format_titles
from magsurvey.tests.core.formats import layouts

ROUNDS = int(os.environ.get("MAGSURVEY_FUZZ_ROUNDS", "60"))
WORDS = (
    *(
        b"",
        b" ",
        b"\n",
        b",",
        b";",
        b"\t",
        b'"',
        b"*",
        b"/",
        b"-",
        b".",
        b":",
        b"0",
        b"\0",
        b"\xff",
    ),
    *(b"1e308", b"-1e308", b"1e-320", b"nan", b"inf", b"9" * 30, b"99999", b"24:00:00", b"x" * 70),
    *(b"31/02/2025", b"0000-00-00", b"Line 5", b"time", b"x", b"lat", b"date", "年°".encode()),
)


def damaged(data, rng):
    for _ in range(rng.randint(1, 4)):
        at, kind = rng.randrange(len(data) + 1), rng.randrange(6)
        lines = data.split(b"\n")
        if kind == 0:
            data = data[:at]
        elif kind == 1:
            data = data[:at] + rng.choice(WORDS) + data[at + rng.randrange(12) :]
        elif kind == 2:
            lines.insert(rng.randrange(len(lines)), rng.choice(lines))
            data = b"\n".join(lines)
        elif kind == 3:
            del lines[rng.randrange(len(lines))]
            data = b"\n".join(lines)
        elif kind == 4:
            words = data.replace(b",", b" ").replace(b";", b" ").split() or [b"0"]
            data = data.replace(rng.choice(words), rng.choice(WORDS))
        else:
            data = data[:at] + rng.randbytes(3) + data[at:]
    return data


def check(read, data, **options):
    with contextlib.suppress(MagSurveyError):
        readings = read(data, "a.dat", **options)
        assert {len(column) for column in readings.columns.values()} == {len(readings)} != {0}
        assert np.isfinite(readings.values[~readings.flagged()]).all()
        assert readings.x is None or np.isfinite(readings.x[~readings.flagged()]).all()


@pytest.mark.parametrize("key", format_titles())
def test_damaged_files(read, tmp_path, key):
    rng = random.Random(key)
    for _ in range(ROUNDS):
        if key == "aseg":
            definition = layouts.GDF2_DEFINITION.encode()
            (tmp_path / "a.dfn").write_bytes(rng.choice([definition, damaged(definition, rng)]))
        data = damaged(rng.choice(layouts.SAMPLES[key]).encode(), rng)
        check(read, data, format=rng.choice(["", key]), crs=rng.choice([None, None, "EPSG:32632"]))


@pytest.mark.parametrize("key", format_titles())
def test_files_read_as_the_wrong_format(read, key):
    for samples in layouts.SAMPLES.values():
        check(read, samples[0], format=key)
