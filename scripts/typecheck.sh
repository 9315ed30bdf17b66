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
"$root/.venv/bin/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" \
  "${targets[@]}"
