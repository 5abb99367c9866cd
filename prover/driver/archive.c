#include "driver/archive.h"

#include "base/each.h"
#include "base/terminal.h"
#include "bounds.h"
#include "failure.h"

#include <errno.h>
#include <fts.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool ends_with(const char *path, const char *suffix) {
    size_t length = strlen(path);
    return length >= strlen(suffix) && strcmp(path + length - strlen(suffix), suffix) == 0;
}

static const char *with_suffix(const char *path, const char *old, const char *suffix) {
    size_t stem = strlen(path) - (ends_with(path, old) ? strlen(old) : 0);
    return formatted("%.*s%s", (int)stem, path, suffix);
}

static const char *if_there(const char *path) {
    struct stat status;
    return !lstat(path, &status) || (errno != ENOENT && errno != ENAMETOOLONG) ? path : NULL;
}

const char *certificate_beside(const char *source) {
    return with_suffix(source, SOURCE_SUFFIX, CERTIFICATE_SUFFIX);
}

const char *source_beside(const char *certificate) {
    if (!ends_with(certificate, CERTIFICATE_SUFFIX))
        return NULL;
    return if_there(with_suffix(certificate, CERTIFICATE_SUFFIX, SOURCE_SUFFIX));
}

typedef struct {
    const char *path;
    const Source *source;
} Loading;

static void read_source(void *context) {
    Loading *loading = context;
    Text text = {0};
    int error = text_load(&text, loading->path, MAX_SOURCE_BYTES);
    REQUIRE(!error, "%s", strerror(error));
    loading->source = source_read_file(loading->path, text.bytes, text.length);
}

const Source *source_at(const char *path) {
    Loading loading = {path, NULL};
    return attempt(read_source, &loading) ? NULL : loading.source;
}

const char *filing_path(Filing filing) {
    return filing.certificate ? filing.certificate : filing.source;
}

static Filing filing_of(const char *path) {
    if (ends_with(path, SOURCE_SUFFIX))
        return (Filing){if_there(certificate_beside(path)), path};
    return (Filing){path, source_beside(path)};
}

// On a foreign file system, macOS keeps the attributes of NAME in a file ._NAME.
static bool belongs(const char *name) {
    return strncmp(name, "._", 2) != 0 &&
           (ends_with(name, CERTIFICATE_SUFFIX) || ends_with(name, SOURCE_SUFFIX));
}

// A link to a folder is followed only where it is named, so no walk goes round in a circle.
static void walk_from(Archive *found, const char *root) {
    FTS *walk =
        fts_open((char *[]){(char *)root, NULL}, FTS_PHYSICAL | FTS_COMFOLLOW | FTS_NOCHDIR, NULL);
    int error = walk ? 0 : errno;
    const char *place = root;
    for (const FTSENT *entry; !error && (errno = 0, entry = fts_read(walk));) {
        int kind = entry->fts_info;
        if (kind == FTS_DNR || kind == FTS_ERR || kind == FTS_NS) {
            error = entry->fts_errno;
            place = formatted("%s", entry->fts_path);
        } else if (kind != FTS_D && kind != FTS_DP &&
                   (entry->fts_level == FTS_ROOTLEVEL || belongs(entry->fts_name))) {
            PUSH(*found, filing_of(formatted("%s", entry->fts_path)));
        }
    }
    error = error ? error : errno;
    if (walk)
        fts_close(walk);
    REQUIRE(!error, "phl recheck: cannot read %s: %s", text_for_line(place), strerror(error));
}

static int compare_filings(const void *a, const void *b) {
    return strcmp(filing_path(*(const Filing *)a), filing_path(*(const Filing *)b));
}

static void add_real_path(Text *text, const char *path) {
    char real[PATH_MAX];
    const char *known = !path ? "" : realpath(path, real) ? real : path;
    text_format(text, "%zu:%s", strlen(known), known);
}

// Both files count: a link to a certificate may lie beside another source than its target does.
static const char *identity_of(Filing filing) {
    Text text = {0};
    add_real_path(&text, filing.certificate);
    add_real_path(&text, filing.source);
    const char *identity = name_intern(text.bytes, text.length);
    release(text.bytes);
    return identity;
}

Archive archive_find(Names roots) {
    Archive found = {0}, distinct = {0};
    EACH_VALUE(root, roots)
        walk_from(&found, root);
    if (found.count)
        qsort(found.items, found.count, sizeof *found.items, compare_filings);
    SCOPED_MAP(seen);
    for (size_t i = 0; i < found.count; i++) {
        const char *identity = identity_of(found.items[i]);
        if (!map_get(&seen, NAME_KEY(identity)))
            PUSH(distinct, found.items[i]);
        map_put(&seen, NAME_KEY(identity), identity);
    }
    release(found.items);
    return distinct;
}

// Lone sources are dealt apart, so that they move no certificate to another shard.
Archive archive_shard(Archive archive, size_t number, size_t count) {
    Archive dealt = {0};
    size_t certificates = 0, lone_sources = 0;
    for (size_t i = 0; i < archive.count; i++) {
        size_t position = archive.items[i].certificate ? certificates++ : lone_sources++;
        if (position % count + 1 == number)
            PUSH(dealt, archive.items[i]);
    }
    return dealt;
}
