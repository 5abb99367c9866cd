// Imports from the file system. A certificate's source is never read this way.
#include "bounds.h"
#include "source.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

// The library is installed at a fixed place, as seen from the program.
static const char *load_from_disk(const void *first, const char *path, Text *bytes) {
    char program[PATH_MAX] = "";
    const char *from = first;
    if (strncmp(path, LIBRARY_FOLDER, strlen(LIBRARY_FOLDER)) == 0) {
        if (readlink("/proc/self/exe", program, sizeof program - 1) < 0)
            return NULL;
        from = program;
        path = formatted(PHL_LIBRARY "/%s", path + strlen(LIBRARY_FOLDER));
    }
    const char *name = formatted("%.*s%s", folder_length(from), from, path);
    return text_load(bytes, name, MAX_SOURCE_BYTES) ? NULL : name;
}

Source *source_read_file(const char *path, const char *bytes, size_t length) {
    return source_read_importing(path, bytes, length,
                                 (Importer){load_from_disk, path, path + folder_length(path)});
}
