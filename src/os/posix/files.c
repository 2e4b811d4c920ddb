#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/posix/faults.h"
#include "os/system.h"

enum { MAX_LINKS = 40, MAX_PATH_BYTES = 4096 };

static bool cannot_read(const char *path, struct gg_error *error)
{
    return gg_fail(error, "cannot read %s: %s", path, gg_errno_text(errno, error->catalog));
}

static bool cannot_write(const char *path, struct gg_error *error)
{
    return gg_fail(error, "cannot write %s: %s", path, gg_errno_text(errno, error->catalog));
}

/* ---- Paths ---- */

static struct gg_path_info describe(const struct stat *status)
{
    enum gg_path_kind kind = S_ISREG(status->st_mode)   ? GG_PATH_FILE
                             : S_ISDIR(status->st_mode) ? GG_PATH_FOLDER
                                                        : GG_PATH_STREAM;
    return (struct gg_path_info){kind, (uint64_t)status->st_dev, (uint64_t)status->st_ino,
                                 (uint64_t)status->st_size};
}

struct gg_path_info gg_os_inspect(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0)
        return describe(&status);
    bool leads_nowhere = errno == ENOENT || errno == ENOTDIR || errno == ELOOP;
    return (struct gg_path_info){.kind = leads_nowhere ? GG_PATH_ABSENT : GG_PATH_UNKNOWN};
}

struct gg_path_info gg_system_inspect_standard(FILE *stream)
{
    struct stat status;
    if (fstat(fileno(stream), &status) != 0)
        return (struct gg_path_info){.kind = GG_PATH_ABSENT};
    return describe(&status);
}

struct gg_buffer gg_system_follow_links(const char *path)
{
    struct gg_buffer place = {0};
    gg_buffer_puts(&place, path);
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[MAX_PATH_BYTES];
        ssize_t length = readlink(place.data, target, sizeof target);
        if (length <= 0)
            break;
        gg_buffer_truncate(&place, target[0] == '/' ? 0 : gg_path_folder_length(place.data));
        gg_buffer_append(&place, target, (size_t)length);
    }
    return place;
}

bool gg_system_same_name(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

bool gg_system_list(const char *path, struct gg_names *names, struct gg_error *error)
{
    DIR *folder = opendir(path);
    if (!folder)
        return cannot_read(path, error);
    for (const struct dirent *entry; (entry = readdir(folder));)
        gg_names_add(names, entry->d_name);
    closedir(folder);
    return true;
}

/* ---- Reading ---- */

bool gg_system_open(const char *path, struct gg_opened *input, struct gg_error *error)
{
    input->file.descriptor = path ? open(path, O_RDONLY | O_NOCTTY) : STDIN_FILENO;
    if (input->file.descriptor < 0)
        return cannot_read(input->name, error);
    struct stat status;
    input->is_regular =
        path && fstat(input->file.descriptor, &status) == 0 && S_ISREG(status.st_mode);
    input->size = input->is_regular ? (uint64_t)status.st_size : 0;
    return true;
}

void gg_system_close(const struct gg_opened *input)
{
    close(input->file.descriptor);
}

bool gg_system_read(const struct gg_opened *input, struct gg_buffer *bytes, struct gg_error *error)
{
    char block[65536];
    ssize_t got;
    do
        got = read(input->file.descriptor, block, sizeof block);
    while (got < 0 && errno == EINTR);
    if (got < 0)
        return cannot_read(input->name, error);
    gg_buffer_append(bytes, block, (size_t)got);
    return true;
}

const void *gg_system_map(const struct gg_opened *input)
{
    void *memory =
        mmap(NULL, (size_t)input->size, PROT_READ, MAP_PRIVATE, input->file.descriptor, 0);
    return memory == MAP_FAILED ? NULL : memory;
}

void gg_system_unmap(const struct gg_file *file)
{
    munmap((void *)file->data, file->size);
}

/* ---- Writing ---- */

static bool write_all(int fd, const struct gg_buffer *contents)
{
    /* A closed pipe or a file size limit becomes an error, after which we can tidy up. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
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
bool gg_os_is_standard_output(const char *path)
{
    return !path || (strncmp(path, "/dev/", 5) == 0 && gg_os_same_file(path, "/dev/stdout"));
}

bool gg_system_is_stream(const char *path)
{
    return gg_os_is_standard_output(path) || gg_os_inspect(path).kind == GG_PATH_STREAM;
}

bool gg_system_write_stream(const struct gg_save *save, struct gg_error *error)
{
    bool ok = gg_os_is_standard_output(save->path)
                  ? write_all(STDOUT_FILENO, save->contents)
                  : write_and_close(open(save->path, O_WRONLY | O_NOCTTY), save->contents);
    return ok ||
           cannot_write(save->path ? save->path : gg_translate(error->catalog, "standard output"),
                        error);
}

bool gg_system_open_draft(const char *path, struct gg_draft *draft, struct gg_error *error)
{
    mode_t mask = umask(0);
    umask(mask);
    struct stat status = {.st_mode = 0666 & ~mask};
    if (stat(path, &status) == 0 ? access(path, W_OK) != 0 : errno != ENOENT)
        return cannot_write(path, error);

    gg_buffer_append(&draft->temporary, draft->place.data,
                     gg_path_folder_length(draft->place.data));
    gg_buffer_puts(&draft->temporary, ".glyphgen-XXXXXX");
    draft->file.descriptor = mkstemp(draft->temporary.data);
    if (draft->file.descriptor < 0) {
        gg_buffer_truncate(&draft->temporary, 0);
        return cannot_write(path, error);
    }
    (void)fchmod(draft->file.descriptor, status.st_mode & 0777); /* FAT, for one, has no modes */
    return true;
}

bool gg_system_write_draft(const char *path, const struct gg_draft *draft,
                           const struct gg_buffer *bytes, struct gg_error *error)
{
    return write_all(draft->file.descriptor, bytes) || cannot_write(path, error);
}

bool gg_system_close_draft(const char *path, const struct gg_draft *draft, struct gg_error *error)
{
    return close(draft->file.descriptor) == 0 || cannot_write(path, error);
}

bool gg_system_replace(const struct gg_save *save, const struct gg_draft *draft,
                       struct gg_error *error)
{
    const char *from = draft->temporary.data, *to = draft->place.data;
    /* A new file had nothing to lock. link() never replaces one, but FAT has no links. */
    if (!save->old->exists && link(from, to) == 0) {
        unlink(from);
        return true;
    }
    bool appeared = !save->old->exists && errno == EEXIST;
    return (!appeared && rename(from, to) == 0) || cannot_write(save->path, error);
}

void gg_system_remove(const char *path)
{
    unlink(path);
}

/* Not flock(), which would wait for ever under `flock font.h glyphgen ...`; nor F_SETLKW, whose
 * lock is lost when the file is read and closed. */
bool gg_system_lock(struct gg_lock *lock)
{
    int fd = lock->handle.descriptor = open(lock->path, O_WRONLY | O_NOCTTY);
    lock->held = fd >= 0;
    struct stat status;
    if (!lock->held || fstat(fd, &status) != 0)
        return true;
    if (!gg_same_identity(lock->file, describe(&status)))
        return false;
    (void)fcntl(fd, F_OFD_SETLKW, &(struct flock){.l_type = F_WRLCK, .l_whence = SEEK_SET});
    return true;
}

void gg_system_unlock(const struct gg_lock *lock)
{
    close(lock->handle.descriptor);
}
