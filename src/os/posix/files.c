#include "os/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/alloc.h"
#include "base/bounds.h"

enum { MAX_LINKS = 40, MAX_PATH_BYTES = 4096 };

static bool cannot(const char *verb, const char *path, struct gg_error *error)
{
    return gg_fail(error, "cannot %s %s: %s", verb, path, strerror(errno));
}

/* ---- Paths ---- */

struct gg_path_info gg_os_inspect(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return (struct gg_path_info){.kind = GG_PATH_ABSENT};
    enum gg_path_kind kind = S_ISREG(status.st_mode)   ? GG_PATH_FILE
                             : S_ISDIR(status.st_mode) ? GG_PATH_FOLDER
                                                       : GG_PATH_STREAM;
    return (struct gg_path_info){kind, (uint64_t)status.st_dev, (uint64_t)status.st_ino};
}

static size_t folder_length(const char *path)
{
    return (size_t)(gg_path_base(path) - path);
}

/* Where a chain of links ends, even if nothing is there yet. */
static struct gg_buffer follow_links(const char *path)
{
    struct gg_buffer place = {0};
    gg_buffer_puts(&place, path);
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[MAX_PATH_BYTES];
        ssize_t length = readlink(place.data, target, sizeof target);
        if (length <= 0)
            break;
        gg_buffer_truncate(&place, target[0] == '/' ? 0 : folder_length(place.data));
        gg_buffer_append(&place, target, (size_t)length);
    }
    return place;
}

bool gg_os_same_file(const char *a, const char *b)
{
    struct gg_path_info first = gg_os_inspect(a), second = gg_os_inspect(b);
    if (first.kind == GG_PATH_ABSENT && second.kind == GG_PATH_ABSENT) {
        struct gg_buffer places[] = {follow_links(a), follow_links(b)};
        bool same_base = strcmp(gg_path_base(places[0].data), gg_path_base(places[1].data)) == 0;
        for (size_t i = 0; i < GG_COUNT(places); i++) {
            gg_buffer_truncate(&places[i], folder_length(places[i].data));
            gg_buffer_putc(&places[i], '.');
            *(i ? &second : &first) = gg_os_inspect(places[i].data);
            gg_buffer_free(&places[i]);
        }
        if (!same_base)
            return false;
    }
    return (first.kind == GG_PATH_FILE || first.kind == GG_PATH_FOLDER) &&
           first.device == second.device && first.number == second.number;
}

bool gg_os_list(const char *path, struct gg_names *names, struct gg_error *error)
{
    DIR *folder = opendir(path);
    if (!folder)
        return cannot("read", path, error);
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            gg_names_add(names, entry->d_name);
    closedir(folder);
    gg_names_sort(names);
    return true;
}

/* ---- Reading ---- */

static bool too_large(const struct gg_file *file, size_t limit_bytes, struct gg_error *error)
{
    return gg_fail(error, "%s is larger than the limit of %zu MB for such a file", file->name,
                   limit_bytes / GG_MB);
}

static bool read_stream(int fd, size_t limit_bytes, struct gg_file *file, struct gg_error *error)
{
    struct gg_buffer bytes = {0};
    char block[65536];
    ssize_t got;
    do {
        got = read(fd, block, sizeof block);
        gg_buffer_append(&bytes, block, got > 0 ? (size_t)got : 0);
    } while ((got > 0 && bytes.size <= limit_bytes) || (got < 0 && errno == EINTR));
    file->data = (const uint8_t *)bytes.data;
    file->size = bytes.size;
    if (got < 0)
        return cannot("read", file->name, error);
    return bytes.size <= limit_bytes || too_large(file, limit_bytes, error);
}

static bool read_file(int fd, size_t limit_bytes, struct gg_file *file, struct gg_error *error)
{
    struct stat status;
    if (fstat(fd, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0) {
        if ((uint64_t)status.st_size > limit_bytes)
            return too_large(file, limit_bytes, error);
        /* A job touches little of a large font, so it is not read but mapped. */
        void *memory = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
        if (memory != MAP_FAILED) {
            *file = (struct gg_file){file->name, memory, (size_t)status.st_size, true};
            return true;
        }
    }
    return read_stream(fd, limit_bytes, file, error);
}

bool gg_os_load(const char *path, size_t limit_bytes, struct gg_file *file, struct gg_error *error)
{
    bool ok;
    if (strcmp(path, "-") == 0) {
        *file = (struct gg_file){.name = "standard input"};
        ok = read_stream(STDIN_FILENO, limit_bytes, file, error);
    } else {
        *file = (struct gg_file){.name = path};
        int fd = open(path, O_RDONLY | O_NOCTTY);
        if (fd < 0)
            return cannot("read", path, error);
        ok = read_file(fd, limit_bytes, file, error);
        close(fd);
    }
    if (!ok)
        gg_os_unload(file);
    return ok;
}

void gg_os_unload(struct gg_file *file)
{
    if (file->mapped)
        munmap((void *)file->data, file->size);
    else
        free((void *)file->data);
    *file = (struct gg_file){.name = file->name};
}

void gg_file_take_over(struct gg_file *file, const struct gg_buffer *contents)
{
    gg_os_unload(file);
    file->data = (const uint8_t *)contents->data;
    file->size = contents->size;
}

/* ---- Writing ---- */

static bool write_all(int fd, const struct gg_buffer *contents)
{
    for (size_t done = 0; done < contents->size;) {
        ssize_t put = write(fd, contents->data + done, contents->size - done);
        if (put < 0 && errno != EINTR)
            return false;
        done += put > 0 ? (size_t)put : 0;
    }
    return true;
}

static bool write_and_close(int fd, const struct gg_buffer *contents)
{
    if (fd < 0)
        return false;
    bool written = write_all(fd, contents);
    int cause = errno;
    bool closed = close(fd) == 0;
    if (!written)
        errno = cause;
    return written && closed;
}

/* With `>> log`, /dev/stdout leads to a regular file, which must not be replaced. */
static bool is_standard_output(const char *path)
{
    return !path || (strncmp(path, "/dev/", 5) == 0 && gg_os_same_file(path, "/dev/stdout"));
}

static bool is_stream(const char *path)
{
    return is_standard_output(path) || gg_os_inspect(path).kind == GG_PATH_STREAM;
}

bool gg_os_would_replace(const char *path)
{
    return !is_standard_output(path) && gg_os_inspect(path).kind == GG_PATH_FILE;
}

static bool write_stream(const struct gg_save *save, struct gg_error *error)
{
    bool ok = is_standard_output(save->path)
                  ? write_all(STDOUT_FILENO, save->contents)
                  : write_and_close(open(save->path, O_WRONLY | O_NOCTTY), save->contents);
    return ok || cannot("write", save->path ? save->path : "standard output", error);
}

struct draft {
    struct gg_buffer place;     /* the file to replace */
    struct gg_buffer temporary; /* beside it; empty if there is none to remove */
};

static bool write_draft(const struct gg_save *save, struct draft *draft, struct gg_error *error)
{
    mode_t mask = umask(0);
    umask(mask);
    struct stat status = {.st_mode = 0666 & ~mask};
    if (stat(save->path, &status) == 0 ? access(save->path, W_OK) != 0 : errno != ENOENT)
        return cannot("write", save->path, error);
    if (S_ISDIR(status.st_mode))
        return gg_fail(error, "cannot write %s: it is a folder", save->path);

    draft->place = follow_links(save->path);
    gg_buffer_append(&draft->temporary, draft->place.data, folder_length(draft->place.data));
    gg_buffer_puts(&draft->temporary, ".glyphgen-XXXXXX");
    int fd = mkstemp(draft->temporary.data);
    if (fd < 0)
        gg_buffer_truncate(&draft->temporary, 0);
    else
        (void)fchmod(fd, status.st_mode & 0777); /* FAT, for one, has no modes */
    return write_and_close(fd, save->contents) || cannot("write", save->path, error);
}

bool gg_os_save(const struct gg_save *saves, size_t count, struct gg_error *error)
{
    /* A closed pipe or a file size limit becomes an error, after which we can tidy up. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    struct draft *drafts = gg_alloc(count, sizeof *drafts);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = is_stream(saves[i].path) || write_draft(&saves[i], &drafts[i], error);
    for (size_t i = 0; ok && i < count; i++)
        ok = drafts[i].temporary.size || write_stream(&saves[i], error);
    /* The first file comes last: if we are killed in between, Make still sees it as out of date. */
    for (size_t i = count; i-- > 0;) {
        struct draft *draft = &drafts[i];
        if (ok && draft->temporary.size && rename(draft->temporary.data, draft->place.data) != 0)
            ok = cannot("write", saves[i].path, error);
        if (!ok && draft->temporary.size)
            unlink(draft->temporary.data);
        gg_buffer_free(&draft->place);
        gg_buffer_free(&draft->temporary);
    }
    free(drafts);
    return ok;
}
