#!/usr/bin/env bash
# Run mypy on the source. The checkout may have any name, so mypy sees it through a link.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
view=$(mktemp -d)
trap 'rm -r "$view"' EXIT
ln -s "$root" "$view/magsurvey"
cd "$view"
targets=(magsurvey/__init__.py)
for folder in core plugin processing ui scripts benchmarks; do
  [ -z "$(find "$root/$folder" -name '*.py' -print -quit 2>/dev/null)" ] ||
    targets+=("magsurvey/$folder")
done
cp "$root/pyproject.toml" .
# numpy 2's stubs guess wrongly for arrays of unstated type: tolist() gives str, for one.
if "$root/.venv/bin/python" -Ic 'import numpy; raise SystemExit(numpy.__version__ < "2")'; then
  echo "numpy 2: arrays are left unchecked here; Debian 12 checks them."
  printf '%s\n' '[[tool.mypy.overrides]]' 'module = ["numpy.*"]' 'follow_imports = "skip"' \
    'follow_imports_for_stubs = true' >>pyproject.toml
fi
"$root/.venv/bin/mypy" --config-file pyproject.toml --cache-dir "$root/.mypy_cache" \
  "${targets[@]}"
