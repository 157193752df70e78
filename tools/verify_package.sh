#!/usr/bin/env bash
# verify_package.sh DEB CACHE: installs the package in a clean Debian root, with only the
# dependencies that it declares, and tries it there.
set -euo pipefail
((EUID == 0)) || exec sudo bash "$0" "$@"
source tools/smoke.sh
package=$1
suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
base=$2/root-$suite
downloads=$2/downloads-$suite

# The root gets its packages from wherever this machine does.
# shellcheck disable=SC2016
mirror=$(apt-get indextargets --format '$(REPO_URI)' "Release: $suite" "Component: main" | sed -n 1p)
if [[ -z $mirror ]]; then
    echo "apt knows no mirror for $suite. Run apt-get update first." >&2
    exit 1
fi
eval "$(apt-config shell http_proxy Acquire::http::Proxy)"
export http_proxy

if [[ ! -d $base ]]; then
    echo "Making a clean Debian root in $base"
    rm -rf --one-file-system "$base.partial"
    mkdir -p "$base.partial"
    debootstrap --variant=minbase "$suite" "$base.partial" "$mirror" >"$base.log" ||
        { tail "$base.log" >&2 && exit 1; }
    mv "$base.partial" "$base"
fi

root=$(mktemp -d "$base.XXXXXX")
trap 'rm -rf --one-file-system "$root"' EXIT
cp -a "$base/." "$root"
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
echo "deb $mirror $suite main" >"$root/etc/apt/sources.list"
printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # start no services
chmod +x "$root/usr/sbin/policy-rc.d"
mkdir -p "$downloads"
cp -a "$downloads/." "$root/var/cache/apt/archives/"
cp "$package" "$root/tmp/loopcheck.deb"

export DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8
chroot "$root" apt-get update -qq
chroot "$root" apt-get install -y -qq --no-install-recommends -o Dpkg::Use-Pty=0 \
    -o Dpkg::Options::=--force-unsafe-io /tmp/loopcheck.deb >"$root/tmp/install.log" 2>&1 ||
    { tail -n 30 "$root/tmp/install.log" >&2 && exit 1; }
find "$root/var/cache/apt/archives" -name '*.deb' -exec cp -n -t "$downloads" {} +
echo "The package installs in a clean root."

# Loopcheck would start without these, but with no icons, text or translated dialogs.
for file in libqsvgicon.so libqsvg.so qtbase_zh_CN.qm '*.ttf'; do
    if [[ -z $(find "$root/usr" -name "$file" -print -quit) ]]; then
        echo "No dependency brings $file." >&2
        exit 1
    fi
done

install -d -o 1000 "$root/home/technician"
try_demo "$root/home/technician" /home/technician /usr chroot --userspec=1000:1000 "$root"
