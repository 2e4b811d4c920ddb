#!/bin/sh
# Runs commands.tsv, and keeps what glyphgen writes in a new FOLDER. For a release:
#
#     tests/release/record.sh tests/data/release-VERSION "$PWD/build/run/cli/glyphgen"
#
# FOLDER gets each new file (a large one as FILE.sha256), NAME.stdout for a command that printed
# anything, and results.tsv: each command's name, exit status and files. Messages are no promise, so
# standard error is not kept.
set -eu

if [ $# -lt 2 ]; then
    echo "Usage: record.sh FOLDER COMMAND...  (on PATH, or by its full path)" >&2
    exit 2
fi
largest_kept_bytes=20000
tests=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
mkdir -- "$1"
folder=$(CDPATH='' cd -- "$1" && pwd)
shift

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/work"
cd "$scratch/work"
cp -R "$tests/data/pctolcd/." "$tests/data/release-inputs/." .

keep() {
    if [ "$(wc -c <"$1")" -gt $largest_kept_bytes ]; then
        # The second names of ALIENTEK's tables are an addition to what 1.0.0 wrote.
        # So is the stamp.
        LC_ALL=C sed '/^#define oled_asc2_/d; /^ \* glyphgen-stamp:/d' "$1" | sha256sum |
            cut -d' ' -f1 >"$folder/$1.sha256"
    else
        cp "$1" "$folder"
    fi
}

list_files() {
    LC_ALL=C ls -A
}

list_files >../before
grep -v -e '^#' -e '^$' "$tests/release/commands.tsv" | while read -r name arguments; do
    status=0
    # shellcheck disable=SC2086 # a list of words
    "$@" $arguments </dev/null >../stdout 2>/dev/null || status=$?
    [ ! -s ../stdout ] || mv ../stdout "$name.stdout"
    list_files >../after
    printf '%s\t%s' "$name" "$status"
    for file in $(LC_ALL=C comm -13 ../before ../after); do
        printf '\t%s' "$file"
        keep "$file"
    done
    echo
    mv ../after ../before
done >"$folder/results.tsv"
