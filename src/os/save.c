/* Optimistic locking: a job runs without locks, and holds them only while it saves. So a run that
 * waits for its input keeps nobody waiting. Editors take no locks, and only the comparison with the
 * snapshot guards their work. */
#include "base/alloc.h"
#include "os/system.h"

/* ---- Taking turns ---- */

static int compare_locks(const void *first, const void *second)
{
    const struct gg_lock *a = first, *b = second;
    if (a->file.device != b->file.device)
        return a->file.device < b->file.device ? -1 : 1;
    return (a->file.number > b->file.number) - (a->file.number < b->file.number);
}

static void unlock_files(struct gg_lock *locks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (locks[i].held)
            gg_system_unlock(&locks[i]);
}

/* All runs lock in one order, so no two wait for each other. False if a file was replaced
 * meanwhile, since a lock stays with the old file. */
static bool lock_files(const struct gg_save *saves, size_t count, struct gg_lock *locks)
{
    for (size_t i = 0; i < count; i++) {
        locks[i] = (struct gg_lock){.path = saves[i].path};
        if (gg_os_would_replace(saves[i].path))
            locks[i].file = gg_os_inspect(saves[i].path);
    }
    qsort(locks, count, sizeof *locks, compare_locks);
    for (size_t i = 0; i < count; i++) {
        struct gg_lock *lock = &locks[i];
        if (lock->file.kind != GG_PATH_FILE || (i && compare_locks(lock, lock - 1) == 0))
            continue;
        if (!gg_system_lock(lock) || !gg_same_identity(lock->file, gg_os_inspect(lock->path)))
            return false;
    }
    return true;
}

/* ---- Saving ---- */

static bool check_unchanged(const struct gg_save *saves, size_t count, struct gg_error *error)
{
    for (size_t i = 0; i < count; i++)
        if (!gg_snapshot_is_current(saves[i].old, saves[i].path))
            return gg_fail(error,
                           "%s changed while glyphgen was working, and is left as it is; run the "
                           "command again",
                           saves[i].path);
    return true;
}

static bool write_draft(const struct gg_save *save, struct gg_draft *draft, struct gg_error *error)
{
    if (gg_os_inspect(save->path).kind == GG_PATH_FOLDER)
        return gg_fail(error, "cannot write %s: it is a folder", save->path);
    draft->place = gg_system_follow_links(save->path);
    if (!gg_system_open_draft(save->path, draft, error))
        return false;
    if (gg_system_write_draft(save->path, draft, save->contents, error))
        return gg_system_close_draft(save->path, draft, error);
    gg_system_close_draft(save->path, draft, &(struct gg_error){0});
    return false;
}

static enum gg_saved save_in_turn(const struct gg_save *saves, size_t count,
                                  struct gg_draft *drafts, struct gg_error *error)
{
    gg_system_defer_interrupts();
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = gg_system_is_stream(saves[i].path) || write_draft(&saves[i], &drafts[i], error);

    gg_system_allow_interrupts(drafts, count);
    bool outdated = ok && !check_unchanged(saves, count, error), any_written = false;
    ok = ok && !outdated;
    for (size_t i = 0; ok && i < count; i++) {
        if (drafts[i].temporary.size)
            continue;
        /* Its reader may keep us waiting for any length of time. */
        ok = gg_system_write_stream(&saves[i], error) && check_unchanged(saves, count, error);
        any_written = true;
    }

    gg_system_defer_interrupts();
    /* The first file comes last: if we are killed in between, Make still sees it as out of date. */
    for (size_t i = count; i-- > 0;) {
        struct gg_draft *draft = &drafts[i];
        if (ok && draft->temporary.size) {
            ok = gg_system_replace(&saves[i], draft, error);
            outdated = !ok && !check_unchanged(&saves[i], 1, error) && !any_written;
            any_written = true;
        }
        if (!ok && draft->temporary.size)
            gg_system_remove(draft->temporary.data);
        gg_buffer_free(&draft->place);
        gg_buffer_free(&draft->temporary);
    }
    gg_system_allow_interrupts(NULL, 0);
    return ok ? GG_SAVED : outdated ? GG_OUTDATED : GG_NOT_SAVED;
}

enum gg_saved gg_os_save(const struct gg_save *saves, size_t count, struct gg_error *error)
{
    enum { MAX_TRIES = 100 }; /* some file systems give a file a new number at every look */
    struct gg_lock *locks = gg_alloc(count, sizeof *locks);
    for (int tries = 1; !lock_files(saves, count, locks) && tries < MAX_TRIES; tries++)
        unlock_files(locks, count);
    struct gg_draft *drafts = gg_alloc(count, sizeof *drafts);
    enum gg_saved saved = save_in_turn(saves, count, drafts, error);
    unlock_files(locks, count);
    free(drafts);
    free(locks);
    return saved;
}
