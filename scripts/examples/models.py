"""Save the toolbox's example models as files in examples/models, for sharing and editing."""

from __future__ import annotations

from ...plugin.about import EXAMPLES
from ...processing.models.builder import example_models
from .. import qgisapp


def main() -> None:
    """Write the files."""
    qgisapp.start()
    (EXAMPLES / "models").mkdir(exist_ok=True)
    for model in example_models():
        model.editable().toFile(str(EXAMPLES / "models" / f"{model.name()}.model3"))


if __name__ == "__main__":
    main()
