#include "project/sources.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "project/exclude.h"
#include "project/font_strings.h"
#include "project/literal_reader.h"
#include "source/number.h"
#include "text/stamp.h"

struct walk {
    struct gg_sources *sources;
    struct gg_error *error;
    struct gg_codec *gbk;
    struct gg_chars chars;
    size_t root_length;           /* of the scanned folder's path */
    bool *found;                  /* for each code point, whether `chars` has it */
    struct gg_path_info *visited; /* folders, so that links cannot lead round in a circle */
    size_t visited_count;
};

/* Both C and assembly programmers name files .inc. */
static bool is_c_include(const struct gg_text *text)
{
    return gg_word_index("inc", gg_path_extension(text->name)) == 0 &&
           (strstr(gg_buffer_text(&text->utf8), "#define") ||
            strchr(gg_buffer_text(&text->utf8), '{'));
}

static bool is_excluded(struct gg_sources *sources, const char *path)
{
    bool excluded = false;
    for (size_t i = 0; sources->excludes && i < sources->excludes->count; i++) {
        const char *glob = sources->excludes->items[i];
        if (!gg_exclude_matches(glob, path))
            continue;
        if (!gg_names_has(&sources->matched, glob))
            gg_names_add(&sources->matched, glob);
        excluded = true;
    }
    return excluded;
}

static bool read_literals(struct walk *walk, const struct gg_source *source, const bool *is_key)
{
    struct gg_sources *sources = walk->sources;
    struct gg_text named = source->text, *text = &named;
    named.name = gg_names_add(sources->files, named.name); /* which outlasts the source */
    bool maybe_keil = sources->maybe_keil && source->language == GG_LANGUAGE_C;
    struct gg_source_chars found = {text,
                                    walk->gbk,
                                    &walk->chars,
                                    walk->found,
                                    maybe_keil ? &sources->keil : NULL,
                                    &sources->icons,
                                    .error = walk->error};
    if (!gg_literals_read(&found, source, is_key))
        return false;
    for (size_t i = 0; i < GG_COUNT(found.encodings); i++)
        if (found.encodings[i] && !sources->first_in[i])
            sources->first_in[i] = text->name;
    if (found.escaped_gbk && !sources->first_escaped_gbk)
        sources->first_escaped_gbk = text->name;
    return true;
}

/* Numbers, and no function or jump. */
static bool is_only_a_font(const struct gg_source *source)
{

    size_t numbers = 0, lines = 0;
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
        if (symbol->kind == GG_FUNCTION && !gg_range_is_empty(symbol->value))
            return false;
    for (const struct gg_token *token = source->tokens.first; token < source->tokens.end; token++) {
        if (gg_token_among(token, "jmp ajmp ljmp sjmp"))
            return false;
        numbers += gg_token_number(token, true).hex_digits > 0;
        lines += token->kind == GG_TOKEN_NEWLINE && token[-1].kind != GG_TOKEN_NEWLINE;
    }
    return numbers >= GG_SMALLEST_GLYPH_BYTES && numbers > lines;
}

/* A font is no input if we made it, or if the run replaces it; that one gets a backup. A file that
 * is more than a font is an input, which keeps the run from replacing it. */
static bool is_input(const struct walk *walk, const struct gg_source *source,
                     const struct gg_font_strings *fonts)
{
    if (fonts->is_generated)
        return fonts->has_text;
    bool was_named = !walk->visited_count;
    return was_named || !gg_os_is_among(source->text.name, walk->sources->outputs) ||
           !is_only_a_font(source);
}

static bool read_text(struct walk *walk, const struct gg_text *text, enum gg_language language)
{
    struct gg_table_file tables;
    gg_table_file_from_source(&tables,
                              gg_source_parse(text, is_c_include(text) ? GG_LANGUAGE_C : language));
    struct gg_font_strings fonts = gg_font_strings_find(&tables);
    if (fonts.has_table_by_position) /* also in a file that the run replaces, whose hanzi would be
                                        lost */
        gg_names_add(&walk->sources->by_position, text->name);
    bool ok =
        !is_input(walk, tables.source, &fonts) || read_literals(walk, tables.source, fonts.is_key);
    free(fonts.is_key);
    gg_table_file_free(&tables);
    return ok;
}

static bool read_source(struct walk *walk, const char *path, enum gg_language language)
{
    struct gg_file file;
    struct gg_text text = {0};
    bool ok = gg_os_load(path, GG_MAX_TEXT_BYTES, &file, walk->error);
    if (ok && !gg_stamp_holds(&file)) /* or else it is all our own */
        ok = gg_source_decode(&file, walk->sources->encoding, language, &text, walk->error) &&
             read_text(walk, &text, language);
    gg_buffer_free(&text.utf8);
    gg_os_unload(&file);
    return ok;
}

static bool first_visit(struct walk *walk, struct gg_path_info folder)
{
    for (size_t i = 0; i < walk->visited_count; i++)
        if (walk->visited[i].number == folder.number && walk->visited[i].device == folder.device)
            return false;
    walk->visited = gg_grow(walk->visited, walk->visited_count, sizeof folder);
    walk->visited[walk->visited_count++] = folder;
    return true;
}

/* A depfile lists folders, since their time stamps show when a source comes or goes. One that the
 * build writes into would always look new.
 */
static bool holds_build_output(const struct walk *walk, const char *folder,
                               const struct gg_names *names)
{
    for (size_t i = 0; i < names->count; i++)
        if (gg_word_index("o obj rel d lst elf axf ihx hex", gg_path_extension(names->items[i])) >=
            0)
            return true;
    bool found = gg_os_same_file(folder, ".");
    for (size_t i = 0; !found && i < walk->sources->outputs->count; i++) {
        const char *output = walk->sources->outputs->items[i];
        struct gg_buffer parent = {0};
        gg_buffer_printf(&parent, "%.*s.", (int)(gg_path_base(output) - output), output);
        found = gg_os_same_file(folder, parent.data);
        gg_buffer_free(&parent);
    }
    return found;
}

/* NOLINTNEXTLINE(misc-no-recursion): GG_MAX_NESTING bounds it */
static bool read_folder(struct walk *walk, const char *path, int depth)
{
    if (depth > GG_MAX_NESTING)
        return gg_fail(walk->error, "folders are nested past the limit of %d at %s", GG_MAX_NESTING,
                       path);
    if (!first_visit(walk, gg_os_inspect(path)))
        return true;
    struct gg_names names = {0};
    bool ok = gg_os_list(path, &names, walk->error);
    if (!holds_build_output(walk, path, &names))
        gg_names_add(&walk->sources->folders, path);
    for (size_t i = 0; ok && i < names.count; i++) {
        struct gg_buffer child = {0};
        gg_buffer_printf(&child, "%s%s%s", path, *gg_path_base(path) ? "/" : "", names.items[i]);
        bool excluded = is_excluded(walk->sources, child.data + walk->root_length);
        enum gg_path_kind kind = excluded ? GG_PATH_ABSENT : gg_os_inspect(child.data).kind;
        enum gg_language language = gg_language_of(child.data);
        if (kind == GG_PATH_FOLDER)
            ok = read_folder(walk, child.data, depth + 1);
        else if ((kind == GG_PATH_FILE || kind == GG_PATH_UNKNOWN) && language != GG_LANGUAGE_NONE)
            ok = read_source(walk, child.data, language);
        else if (kind == GG_PATH_UNKNOWN)
            gg_warn(walk->error,
                    "%s cannot be looked at; if it is a folder, the sources in it are left out",
                    child.data);
        gg_buffer_free(&child);
    }
    gg_names_free(&names);
    return ok;
}

static bool read_path(struct walk *walk, const char *path)
{
    if (gg_os_inspect(path).kind == GG_PATH_FOLDER)
        return read_folder(walk, path, 0);
    if (is_excluded(walk->sources, path))
        return true;
    if (gg_os_exists(path) && gg_language_of(path) == GG_LANGUAGE_NONE)
        return gg_fail(walk->error,
                       "%s is not named like C, C++, Arduino, A51 or Python source; --text-file "
                       "reads plain text",
                       path);
    return read_source(walk, path, gg_language_of(path));
}

bool gg_sources_add(struct gg_sources *sources, const char *path, struct gg_chars *chars,
                    struct gg_error *error)
{
    struct walk walk = {sources, error, .gbk = gg_codec_known("GBK"), .root_length = strlen(path),
                        .found = gg_alloc(GG_MAX_CODE + 1, sizeof(bool))};
    bool ok = read_path(&walk, path);
    gg_chars_drop_invisible(&walk.chars, 0, error);
    gg_chars_sort(&walk.chars, GG_ORDER_UNICODE);
    for (size_t i = 0; i < walk.chars.count; i++)
        gg_chars_add(chars, walk.chars.items[i]);
    gg_chars_free(&walk.chars);
    gg_codec_free(walk.gbk);
    free(walk.found);
    free(walk.visited);
    return ok;
}

static bool has_hanzi(const struct gg_chars *chars)
{
    for (size_t i = 0; i < chars->count; i++)
        if (gg_code_is_hanzi(chars->items[i].code))
            return true;
    return false;
}

void gg_sources_warn(const struct gg_sources *sources, const struct gg_chars *chars,
                     const struct gg_error *error)
{
    for (size_t i = 0; sources->excludes && i < sources->excludes->count; i++) {
        const char *glob = sources->excludes->items[i];
        if (!gg_names_has(&sources->matched, glob) && !gg_exclude_is_hidden(glob))
            gg_warn(error,
                    "--exclude %s matches nothing; it takes a name, or a path from the scanned "
                    "folder",
                    glob);
    }
    gg_keil_warn(&sources->keil, error);
    if (sources->by_position.count && !has_hanzi(chars))
        gg_warn(error,
                "no string has hanzi, but %s has a table of them that is used by position. To add "
                "to it, name the new ones: glyphgen 湿度 --update %s",
                sources->by_position.items[0], sources->by_position.items[0]);
}

void gg_sources_free(struct gg_sources *sources)
{
    gg_names_free(&sources->folders);
    gg_names_free(&sources->by_position);
    gg_names_free(&sources->matched);
    gg_chars_free(&sources->icons);
    gg_keil_free(&sources->keil);
}
