"""Files that appear whole or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ..core.errors import MagSurveyError
from ..core.language import tr

# Left beside a new file, these would give it the old one's statistics, overviews, rows or CRS.
_STALE_ENDINGS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_STALE_SHAPEFILE = (".prj", ".qix", ".sbn", ".sbx", ".cpg")


class Staging:
    """Writes go to a hidden folder beside each destination, and move into place together."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, destination: Path) -> Path:
        """Where to write a file, and its sidecars, so that it ends up at ``destination``."""
        if destination not in self._folders:
            try:
                if destination.is_dir():
                    raise IsADirectoryError(0, tr("it is a folder"))
                destination.parent.mkdir(parents=True, exist_ok=True)
                folder = tempfile.mkdtemp(prefix=".magsurvey-", dir=destination.parent)
            except OSError as error:
                raise MagSurveyError(
                    tr("{path} cannot be written ({problem}). Choose another place.").format(
                        path=destination, problem=error.strerror
                    )
                ) from None
            self._folders[destination] = Path(folder)
        return self._folders[destination] / destination.name

    def commit(self) -> None:
        """Move everything into place. If one file cannot be replaced, the older ones come back."""
        moved: list[tuple[Path, Path]] = []
        try:
            for source, target in self._moves():
                os.replace(source, target)
                moved.append((source, target))
        except OSError as error:
            for source, target in reversed(moved):
                os.replace(target, source)
            raise MagSurveyError(
                tr(
                    "{path} cannot be replaced ({problem}). Remove it from the project and close "
                    "it in other programs, or choose another name."
                ).format(path=error.filename, problem=error.strerror)
            ) from None

    def discard(self) -> None:
        """Remove the hidden folders and whatever is left in them."""
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        self._folders.clear()

    def _moves(self) -> list[tuple[Path, Path]]:
        """Older files out of the way first, then the new ones in."""
        away: dict[Path, Path] = {}
        arriving = []
        for destination, folder in self._folders.items():
            files = sorted(folder.iterdir())
            if not files:
                continue
            older = [destination.with_name(file.name) for file in files]
            arriving += list(zip(files, older))
            older += [destination.with_name(destination.name + end) for end in _STALE_ENDINGS]
            if destination.suffix.lower() == ".shp":
                older += [destination.with_suffix(suffix) for suffix in _STALE_SHAPEFILE]
            away.update({path: folder / f"older-{path.name}" for path in older if path.is_file()})
        return [*away.items(), *arriving]
