#!/usr/bin/env bash
# Run a command on a copy of this checkout in Debian 13, which has QGIS 3.40.
# Usage: debian13.sh COMMAND...   The system is built once, in $DEBIAN13_ROOT (about 3 GB).
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
root=${DEBIAN13_ROOT:-/var/tmp/magsurvey-debian13}
copy=/opt/magsurvey

if [ "$(id -u)" != 0 ]; then
  exec sudo --preserve-env=DEBIAN13_ROOT,MAGSURVEY_FIELD_DATA bash "$0" "$@"
fi
# Mounts made in a namespace of our own vanish with it, however the run ends.
if [ -z "${DEBIAN13_INSIDE:-}" ]; then
  DEBIAN13_INSIDE=1 exec unshare --mount --propagation private bash "$0" "$@"
fi

build_system() {
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq debootstrap debian-archive-keyring
  local mirror
  # Without a Debian mirror in apt's settings, debootstrap uses its own default.
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
  debootstrap --variant=minbase --include=make,ca-certificates trixie "$root" ${mirror:+"$mirror"}
  printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d"
  chmod +x "$root/usr/sbin/policy-rc.d"
  echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/throwaway"
  touch "$root/.built"
}

mkdir -p "$root"
if [ ! -O "$root" ] || [ -L "$root" ]; then
  echo "$root is a link or belongs to someone else. Set DEBIAN13_ROOT to another folder." >&2
  exit 1
fi
[ -e "$root/.built" ] || build_system

mkdir -p "$root$copy" "$root/opt/data"
find "$root$copy" -mindepth 1 -maxdepth 1 ! -name .venv ! -name .mypy_cache -exec rm -r {} +
tar -C "$checkout" --exclude=./.venv --exclude=./.git --exclude=./build --exclude=./dist \
  --exclude='./.*_cache' --exclude=__pycache__ -c . | tar -C "$root$copy" --no-same-owner -x

# apt and pip find their servers, and trust them, as they do outside.
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/outside.crt"
settings=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin PIP_CERT=/etc/ssl/outside.crt)
for name in http_proxy https_proxy no_proxy PIP_INDEX_URL OMP_NUM_THREADS OPENBLAS_NUM_THREADS \
  OPENBLAS_CORETYPE OPENBLAS_L2_SIZE; do
  [ -z "${!name:-}" ] || settings+=("$name=${!name}")
done

mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
if [ -n "${MAGSURVEY_FIELD_DATA:-}" ]; then
  mount --bind -o ro "$MAGSURVEY_FIELD_DATA" "$root/opt/data"
  settings+=(MAGSURVEY_FIELD_DATA=/opt/data)
fi
exec chroot "$root" env -i -C "$copy" "${settings[@]}" "$@"
