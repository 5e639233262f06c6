#!/usr/bin/env bash
# fetch.sh FOLDER: unpacks Debian's source archives of our libraries there, each under its package's
# name. It leaves the system's own lists of packages alone, and needs no privileges.
set -euo pipefail

mkdir -p "$1"
cd "$1"
[[ -f complete ]] && exit
rm -rf apt
mkdir -p apt/parts apt/lists/partial apt/cache

for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [[ -f $list ]] || continue
    sed 's/^Types:.*/Types: deb-src/; /^deb-src /d; s/^deb /deb-src /' "$list" >"apt/parts/${list##*/}"
done
APT=(-o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$PWD/apt/parts"
    -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt/cache"
    -o "APT::Sandbox::User=$(id -un)")

# Another vendor's list may have no sources. If Debian's are missing, that shows below.
apt-get "${APT[@]}" update -qq 2>apt/log || true

# All the revisions of a package have the same archive, and a mirror may lack some of them.
fetch() {
    local version
    for version in $(apt-cache "${APT[@]}" showsrc "$1" | sed -n 's/^Version: //p'); do
        (cd apt && apt-get "${APT[@]}" source -qq --tar-only "$1=$version" >>log 2>&1) && return
    done
    cat apt/log >&2
    echo "fetch.sh: cannot get the source of $1; check the network and /etc/apt" >&2
    exit 3
}

for package in libharu libxlsxwriter libdeflate zlib expat; do
    fetch "$package"
    rm -rf "$package"
    mkdir "$package"
    tar -xf apt/"$package"_*.orig.tar.* -C "$package" --strip-components=1 \
        --exclude='*/test' --exclude='*/testdata' --exclude='*/docs'
done

# A cross compiler must not see the system's other headers.
mkdir -p headers
ln -sfn /usr/include/stb headers/stb
rm -rf apt
touch complete
