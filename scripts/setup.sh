#!/usr/bin/env bash
# Install what is missing on Debian 12 or 13. Usage: setup.sh run|test|bench
set -euo pipefail
cd "$(dirname "$0")/.."
purpose=${1:-test}

packages=(qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy
  python3-matplotlib python3-pyproj fonts-dejavu-core)
if [ "$purpose" != run ]; then
  packages+=(python3-venv git gmt xvfb xauth qttools5-dev-tools fonts-wqy-microhei tzdata)
fi

missing=()
for package in "${packages[@]}"; do
  [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
    missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
  as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
fi
[ "$purpose" != run ] || exit 0

# PyQGIS lives in the system's Python, and is compiled against that Python's numpy.
if ! cmp -s scripts/requirements.txt .venv/requirements.txt; then
  /usr/bin/python3 -m venv --system-site-packages .venv
  /usr/bin/python3 -I - >.venv/constraints.txt <<'PYTHON'
import matplotlib, numpy, pyproj, scipy
for module in (matplotlib, numpy, pyproj, scipy):
    print(f"{module.__name__}=={module.__version__.split('+')[0]}")
PYTHON
  .venv/bin/pip install -q -c .venv/constraints.txt -r scripts/requirements.txt
  # Debian's pyproj looks for its data under the prefix of the Python that runs it.
  mkdir -p .venv/share && ln -sfn /usr/share/proj .venv/share/proj
  cp scripts/requirements.txt .venv/requirements.txt
fi
