"""Write the zip that "Install from ZIP" takes: ``python3 -I scripts/package.py [ZIP]``."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

_FILES = ("__init__.py", "metadata.txt", "LICENSE", "README*.md")
_FOLDERS = ("core", "plugin", "processing", "ui", "i18n", "docs", "examples")
# What Python, SQLite, editors and file managers leave lying about.
_LITTER = (".pyc", ".pyo", "-wal", "-shm", "-journal", "~", ".orig", ".rej", ".bak", "Thumbs.db")
_READABLE_FILE = 0o100644 << 16


def shipped_files() -> list[Path]:
    """The files that users get, relative to the checkout."""
    found = [path for pattern in _FILES for path in ROOT.glob(pattern)]
    found += [path for folder in _FOLDERS for path in (ROOT / folder).rglob("*")]
    files = [path.relative_to(ROOT) for path in found if path.is_file()]
    return sorted(path for path in files if not _is_litter(path))


def _is_litter(path: Path) -> bool:
    is_hidden = any(part.startswith(".") or part == "__pycache__" for part in path.parts)
    return is_hidden or path.name.endswith(_LITTER)


def write_zip(path: Path) -> None:
    """Entries carry no dates or owners, so the same files always give the same zip."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for file in shipped_files():
            entry = zipfile.ZipInfo(f"magsurvey/{file.as_posix()}")
            entry.external_attr = _READABLE_FILE
            archive.writestr(entry, (ROOT / file).read_bytes(), zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    target = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist" / "magsurvey.zip"
    write_zip(target)
    print(f"{target}: {target.stat().st_size / 1e6:.1f} MB")
