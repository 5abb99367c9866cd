#include "base/reread.h"

#include <string.h>

Input *files_copy(const Source *source) {
    Input *first = NULL, **link = &first;
    for (const Input *file = &source->input; file; file = file->next) {
        *link = allocate(1, sizeof(Input));
        **link = *file;
        link = &(*link)->next;
    }
    return first;
}

static const char *load_listed(const void *files, const char *path, Text *bytes) {
    for (const Input *file = files; file; file = file->next) {
        if (strcmp(file->path, path) == 0) {
            *bytes = file->text;
            return file->name;
        }
    }
    return NULL;
}

Source *source_of_files(const Input *files) {
    return source_read_importing(files->name, files->text.bytes, files->text.length,
                                 (Importer){load_listed, files->next, NULL});
}
