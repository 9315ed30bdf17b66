"""Keep the Chinese translation in step with the source.

``update`` brings i18n/*.ts up to date and compiles it; edit that file in Qt Linguist or any editor.
``check`` fails if a text is untranslated, its gaps differ, or the compiled file is stale.
``missing [PATH...]`` lists untranslated texts by key, and ``add FILE...`` takes {key: translation}.
"""

from __future__ import annotations

import argparse
import ast
import json
import string
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ROOT / "i18n" / "magsurvey_zh_CN.ts"
COMPILED = SOURCE.with_suffix(".qm")
FOLDERS = [ROOT / name for name in ("core", "plugin", "processing", "ui")]


def source_texts(paths: list[Path] = FOLDERS) -> list[str]:
    """Every literal given to ``tr``, once, in the order of the source."""
    texts: dict[str, None] = {}
    for file in sorted(f for p in paths for f in ([p] if p.is_file() else p.rglob("*.py"))):
        nodes = ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        calls = [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "tr"]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if not isinstance(call.args[0], ast.Constant):
                sys.exit(f"{file}:{call.lineno}: tr() must be given a literal")
            texts[call.args[0].value] = None
    return list(texts)


def translations() -> dict[str, str]:
    """The finished translations."""
    messages = ET.parse(SOURCE).iter("message") if SOURCE.exists() else []
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in messages
        if message.findtext("translation") and message.find("translation[@type]") is None
    }


def _key(text: str) -> str:
    return f"{zlib.crc32(text.encode()):08x}"


def _gaps(text: str) -> set[tuple[str, str | None]]:
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}


def _problems(texts: list[str], known: dict[str, str]) -> list[str]:
    return [
        f"{'Different {gaps}' if text in known else 'Untranslated'}: {_key(text)} {text!r}"
        for text in texts
        if text not in known or _gaps(text) != _gaps(known[text])
    ]


def _compile(target: Path) -> None:
    subprocess.run(["/usr/lib/qt5/bin/lrelease", "-silent", SOURCE, "-qm", target], check=True)


def _save(known: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language="zh_CN", sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "MagSurvey"
    for text in source_texts():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = text
        state = {} if text in known else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = known.get(text, "")
    ET.indent(root, "  ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    SOURCE.write_text(head + ET.tostring(root, encoding="unicode") + "\n", encoding="utf-8")
    _compile(COMPILED)


def _add(files: list[Path], only_check: bool) -> list[str]:
    by_key = {_key(text): text for text in source_texts()}
    given = {k: v for file in files for k, v in json.loads(file.read_text("utf-8")).items()}
    added = {by_key[key]: text for key, text in given.items() if key in by_key}
    problems = _problems(list(added), added)
    if not problems and not only_check:
        _save({**translations(), **added})
    print(f"{len(added)} translations; {len(given) - len(added)} are of texts that are gone.")
    return problems


def _check() -> list[str]:
    problems = _problems(source_texts(), translations())
    with tempfile.TemporaryDirectory() as folder:
        _compile(Path(folder) / COMPILED.name)
        if (Path(folder) / COMPILED.name).read_bytes() != COMPILED.read_bytes():
            problems.append(f"{COMPILED.name} is stale: run 'make translations'.")
    return problems


def main() -> None:
    """Run a command."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=["update", "check", "missing", "add"])
    parser.add_argument("--check", action="store_true", help="with add: change nothing")
    parser.add_argument("paths", nargs="*", type=Path)
    given = parser.parse_intermixed_args()
    problems = []
    if given.command == "update":
        _save(translations())
    elif given.command == "missing":
        known = translations()
        wanted = {_key(t): t for t in source_texts(given.paths or FOLDERS) if t not in known}
        print(json.dumps(wanted, ensure_ascii=False, indent=0))
    else:
        problems = _add(given.paths, given.check) if given.command == "add" else _check()
    sys.exit("\n".join(problems) or 0)


if __name__ == "__main__":
    main()
