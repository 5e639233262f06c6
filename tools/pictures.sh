#!/usr/bin/env bash
# Draws the README's pictures: pictures.sh STEAMTAB FOLDER
set -euo pipefail
steamtab=$1 folder=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$folder"

# picture BOOK NAME PATTERN: the last page of the book whose text matches.
picture() {
    "$steamtab" book "$1" -f pdf -o "$scratch"
    local page
    page=$(pdftotext -layout "$scratch/$1.pdf" - | awk -v RS='\f' -v pattern="$3" \
        '$0 ~ pattern { page = NR } END { print page }')
    pdftoppm -png -scale-to 840 -f "$page" -l "$page" -singlefile "$scratch/$1.pdf" "$folder/$2"
}

picture peabody peabody 'TABLE I\\.—.*\n *212 '
picture goodenough goodenough 'Table 3\\..*= 100 psia'
picture modern-si modern 'Table 1 .*\n *100 '
picture modern-si mollier 'Chart 1 +Mollier'

picture reheat cycle 'Chart 1'
