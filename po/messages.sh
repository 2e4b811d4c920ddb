#!/bin/sh
# messages.sh update: brings zh_CN.po in step with the source. New messages are left empty, and
#                     changed ones marked fuzzy, for you to translate.
# messages.sh check:  fails unless every message has a translation that works, and none is left over.
set -eu
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8
po=po/zh_CN.po
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
template=$scratch/glyphgen.pot
find cli formats src -name '*.[ch]' | sort >"$scratch/sources"

# Each call that translates its format, and which argument that is.
calls="gg_fail:2 gg_fail_usage:2 gg_warn:2 gg_error_set:3 gg_fail_at:3 gg_warn_at:3
    gg_error_set_at:3 gg_note:3 gg_note_at:4"

extract() {
    set -- --keyword= --keyword=GG_MESSAGE --keyword=gg_translate:2
    for call in $calls; do
        set -- "$@" --keyword="$call" --flag="$call:c-format"
    done
    xgettext "$@" --language=C --from-code=UTF-8 --add-comments=Translators: --add-location=file \
        --no-wrap --files-from="$scratch/sources" --output=- |
        sed '/^"POT-Creation-Date:/d' >"$template"
}

# Of a format such as `a ? "x" : "y"` or `"x" MACRO`, xgettext would silently take only a part.
check_formats_are_literal() {
    argument='(?:[^,;{(]|\{[^}]*\}|(\((?:[^()]++|(?-1))*\)))+,\s*'
    whole='(?:"(?:[^"\\]|\\.)*"\s*)+[,)]|gg_translate\('
    for call in $calls; do
        pattern="\\b${call%:*}\\((?>(?:$argument){$((${call#*:} - 1))})(?!$whole)[^\\n]*\\n"
        grep -v '^src/base/error\.' "$scratch/sources" | xargs grep -HPzo "$pattern" | tr -d '\0'
    done >"$scratch/not-literal"
    [ -s "$scratch/not-literal" ] || return 0
    echo "The format of a message must be one string literal:" >&2
    cat "$scratch/not-literal" >&2
    return 1
}

check() {
    check_formats_are_literal
    msgfmt --check --output-file=/dev/null "$po"
    python3 -B src/base/bake_catalog.py gg_chinese "$po" >/dev/null
    # One way finds what is missing, empty or fuzzy, and the other what is no longer used.
    if ! msgcmp "$po" "$template" || ! msgcmp --use-untranslated "$template" "$po"; then
        echo "Run ./dev messages, then translate what is empty or fuzzy in $po." >&2
        return 1
    fi
}

update() {
    msgmerge --quiet --no-wrap --previous --add-location=file "$po" "$template" >"$scratch/merged"
    msgattrib --no-obsolete --no-wrap --output-file="$po" "$scratch/merged"
    msgfmt --statistics --output-file=/dev/null "$po"
}

extract
case ${1-} in
check) check ;;
update) update ;;
*)
    echo "Usage: messages.sh check|update" >&2
    exit 2
    ;;
esac
