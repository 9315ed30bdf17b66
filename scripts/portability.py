"""Find spellings that work on Qt 5 and fail on Qt 6, which QGIS 4 uses.

Dotted names are looked up in the installed QGIS, so any enum of any class is recognised.
"""

from __future__ import annotations

import ast
import enum
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..plugin.about import ROOT

_FOLDERS = ("plugin", "processing", "ui", "scripts", "benchmarks", "tests")
_BINDINGS = ("PyQt5", "PyQt6", "PySide2", "PySide6", "sip")
_REMOVED_MODULES = ("QtWebKit", "QtWebKitWidgets", "backend_qt5", "backend_qt5agg", "resources_rc")
_REMOVED = {
    "QRegExp": "QRegularExpression",
    "QRegExpValidator": "QRegularExpressionValidator",
    "QDesktopWidget": "QScreen",
    "QTextCodec": "Python's codecs",
    "QMatrix": "QTransform",
    "qApp": "QApplication.instance()",
    "exec_": "exec",
    "print_": "print",
    "toTime_t": "toSecsSinceEpoch",
    "fromTime_t": "fromSecsSinceEpoch",
    "setTime_t": "setSecsSinceEpoch",
    "setTabStopWidth": "setTabStopDistance",
    "byteCount": "sizeInBytes",
    "posF": "position",
    "localPos": "pos",
    "windowPos": "pos",
    "screenPos": "mapToGlobal",
    "globalPos": "mapToGlobal",
    "globalX": "mapToGlobal",
    "globalY": "mapToGlobal",
    "MidButton": "MiddleButton",
    "HighQualityAntialiasing": "Antialiasing",
    "ItemIsTristate": "ItemIsAutoTristate",
    "BackgroundColorRole": "BackgroundRole",
    "TextColorRole": "ForegroundRole",
    "AdjustToMinimumContentsLength": "AdjustToMinimumContentsLengthWithIcon",
}
# Methods whose names other classes share: a word of the receiver's name, the method, the remedy.
_REMOVED_FROM = (
    ("metrics", "width", "horizontalAdvance"),
    ("event", "delta", "angleDelta"),
    ("event", "x", "pos().x"),
    ("event", "y", "pos().y"),
    ("layout", "setMargin", "setContentsMargins"),
    ("header", "setResizeMode", "setSectionResizeMode"),
    ("application", "desktop", "primaryScreen"),
)
_LOST_OVERLOADS = (
    "activated",
    "highlighted",
    "currentIndexChanged",
    "valueChanged",
    "buttonClicked",
)
_UNKNOWN = object()


def faults(source: str) -> list[tuple[int, str]]:
    """The line and description of each fault in a module."""
    tree = ast.parse(source, feature_version=(3, 9))
    names = _qgis_names(tree)
    checks = (_import_faults, _removed_faults, _enum_faults, _variant_faults)
    return sorted(
        {
            (getattr(node, "lineno", 0), fault)
            for node in ast.walk(tree)
            for check in checks
            for fault in check(node, names)
        }
    )


def _qgis_names(tree: ast.AST) -> dict[str, Any]:
    """What the module imports from QGIS and Qt, and the short names it gives to their classes."""
    names: dict[str, Any] = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis."):
            module = importlib.__import__(node.module or "", fromlist=[a.name for a in node.names])
            names.update(
                {a.asname or a.name: getattr(module, a.name, _UNKNOWN) for a in node.names}
            )
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            value = _resolve(node.value, names)
            if isinstance(value, type) and not _is_enum(value):
                names[node.targets[0].id] = value
    return names


def _resolve(node: ast.AST, names: dict[str, Any]) -> Any:
    if isinstance(node, ast.Name):
        return names.get(node.id, _UNKNOWN)
    if isinstance(node, ast.Attribute):
        return getattr(_resolve(node.value, names), node.attr, _UNKNOWN)
    return _UNKNOWN


def _is_enum(kind: Any) -> bool:
    return isinstance(kind, enum.EnumMeta) or type(kind).__name__ == "enumtype"


def _import_faults(node: ast.AST, _: dict[str, Any]) -> Iterator[str]:
    if not isinstance(node, (ast.Import, ast.ImportFrom)):
        return
    prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
    for alias in node.names:
        parts = (prefix + alias.name).split(".")
        if parts[0] in _BINDINGS:
            yield f"import from qgis.PyQt, not from {parts[0]}"
        yield from (f"{part} is for Qt 5 only" for part in parts if part in _REMOVED_MODULES)
        if alias.name in _REMOVED:
            yield f"{alias.name} is gone: use {_REMOVED[alias.name]}"


def _removed_faults(node: ast.AST, _: dict[str, Any]) -> Iterator[str]:
    if isinstance(node, ast.Attribute) and node.attr in _REMOVED:
        yield f"{node.attr} is gone: use {_REMOVED[node.attr]}"
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        for word, method, remedy in _REMOVED_FROM:
            if node.func.attr == method and _last_name(node.func.value).lower().endswith(word):
                yield f"{method}() is gone: use {remedy}()"
    if isinstance(node, ast.Subscript) and _last_name(node.value) in _LOST_OVERLOADS:
        yield "signals have lost their overloads: connect to the plain one"


def _last_name(node: ast.AST) -> str:
    if isinstance(node, ast.Call):
        return _last_name(node.func)
    return str(getattr(node, "attr", None) or getattr(node, "id", ""))


def _enum_faults(node: ast.AST, names: dict[str, Any]) -> Iterator[str]:
    if isinstance(node, ast.Call) and _last_name(node.func) == "int" and node.args:
        parts = (_resolve(part, names) for part in ast.walk(node.args[0]))
        if any(_is_enum(type(part)) for part in parts):
            yield "Qt 6's enums and flags are not all integers"
    if not isinstance(node, ast.Attribute) or _last_name(node.value) == "QVariant":
        return
    owner = _resolve(node.value, names)
    # An object's class is not known here, so every class that the module imports is tried.
    is_object = owner is _UNKNOWN and _last_name(node.value) in ("self", "painter", "event")
    for candidate in names.values() if is_object else [owner]:
        kind = type(getattr(candidate, node.attr, None))
        if isinstance(candidate, type) and not _is_enum(candidate) and _is_enum(kind):
            yield f"{node.attr} needs its scope, {kind.__name__}"


def _variant_faults(node: ast.AST, _: dict[str, Any]) -> Iterator[str]:
    if isinstance(node, ast.Call) and _last_name(node.func) == "QVariant":
        yield "a QVariant is not a null on Qt 6: use None or qgis.core.NULL"
    if isinstance(node, ast.Attribute) and ast.unparse(node.value) == "QVariant.Type":
        yield f"write QVariant.{node.attr}, which QGIS 4 keeps"
    if isinstance(node, ast.Attribute) and _last_name(node.value) == "QMetaType":
        yield "fields made with QMetaType fail on QGIS 3.22: use QVariant's types"
    if (
        isinstance(node, ast.Attribute)
        and node.attr == "isNull"
        and (isinstance(node.value, ast.Subscript) or _last_name(node.value) == "attribute")
    ):
        yield "a null attribute is None on Qt 6, and has no isNull()"


def main() -> None:
    """Check the checkout."""
    files: list[Path] = [path for folder in _FOLDERS for path in (ROOT / folder).rglob("*.py")]
    found = [
        f"{path.relative_to(ROOT)}:{line}: {fault}"
        for path in sorted(files)
        for line, fault in faults(path.read_text("utf-8"))
    ]
    if found:
        sys.exit("\n".join(found))
    print(f"Qt 6 spellings: no faults in {len(files)} files")


if __name__ == "__main__":
    main()
