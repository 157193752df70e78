#!/usr/bin/env bash
# Builds the last commit from a fresh clone with plain CMake, installs it, deletes the clone, and
# tries what was installed.
set -euo pipefail
source tools/smoke.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git clone --quiet "file://$PWD" "$work/clone"
# The release preset's options, so that the compiler's cache serves this build too.
cmake -S "$work/clone" -B "$work/clone/build" -G Ninja -DLOOPCHECK_STRICT=ON >/dev/null
cmake --build "$work/clone/build" | tail -n 20
cmake --install "$work/clone/build" --prefix "$work/prefix" >/dev/null
rm -rf "$work/clone"
echo "A fresh clone builds and installs."

mkdir "$work/home"
try_demo "$work/home" "$work/home" "$work/prefix"
