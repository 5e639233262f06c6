#!/usr/bin/env bash
# build.sh WORK_FOLDER OUTPUT_FOLDER: builds the Debian package, from a copy of the source.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
work=$1
version=$(sed -n "s/^  version: '\(.*\)',/\1/p" "$root/meson.build")
maintainer=$(sed -n 's/^Maintainer: //p' "$root/packaging/debian/control")

rm -rf "$work"
mkdir -p "$work/steamtab/debian/source"
(cd "$root" && cp -r LICENSE meson.build meson_options.txt docs fonts include src templates tests \
    tools "$OLDPWD/$work/steamtab")
cp "$root"/packaging/debian/{control,rules} "$work/steamtab/debian"
cp "$root/LICENSE" "$work/steamtab/debian/copyright"
echo '3.0 (native)' >"$work/steamtab/debian/source/format"
printf 'steamtab (%s) unstable; urgency=medium\n\n  * Version %s.\n\n -- %s  %s\n' "$version" \
    "$version" "$maintainer" "$(git -C "$root" log -1 --format=%cD 2>/dev/null || date -R)" \
    >"$work/steamtab/debian/changelog"

if ! (cd "$work/steamtab" && dpkg-buildpackage --build=binary --no-sign) >"$work/log" 2>&1; then
    tail -n 40 "$work/log" >&2
    exit 1
fi
cp "$work"/steamtab_*.deb "$2"
ls "$2"/steamtab_*.deb
