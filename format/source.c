#include "source.h"

#include "bounds.h"
#include "failure.h"

#include <string.h>

typedef struct {
    Source *source;
    Importer importer;
    Input *last;
    Map open, done; // the paths of files whose reading has begun, and has ended
} Reading;

static void read_file(Reader *reader, void *result);

// `name` from the folder of `importer`, without `.`, and without `..` but at its start or
// that of the library.
static const char *joined_path(const char *importer, const char *name) {
    const char *slash = importer ? strrchr(importer, '/') : NULL;
    char *whole =
        formatted("%.*s/%s", slash ? (int)(slash - importer) : 0, slash ? importer : "", name);
    Names parts = {0};
    for (char *part, *rest = whole; (part = strtok_r(rest, "/", &rest));) {
        const char *last = parts.count ? formatted("%s/", parts.items[parts.count - 1]) : "../";
        if (strcmp(part, "..") == 0 && strcmp(last, "../") != 0 &&
            strcmp(last, LIBRARY_FOLDER) != 0)
            parts.count--;
        else if (strcmp(part, ".") != 0)
            PUSH(parts, part);
    }
    Text path = {0};
    text_add(&path, "");
    for (size_t i = 0; i < parts.count; i++)
        text_format(&path, "%s%s", i ? "/" : "", parts.items[i]);
    return name_intern(path.bytes, path.length);
}

static Text decoded(const char *name, const char *bytes, size_t length) {
    REQUIRE(length <= MAX_SOURCE_BYTES, "%s:1:1: error: the source passes the limit of %d bytes",
            name, MAX_SOURCE_BYTES);
    REQUIRE(!text_is_utf32(bytes, length), "%s:1:1: error: " SAVED_AS_UTF32, name);
    return text_decode(bytes, length);
}

// False if there is no such file.
static bool import_path(Reader *reader, Reading *reading, const char *path) {
    if (map_get(&reading->done, NAME_KEY(path)))
        return true;
    REQUIRE(!map_get(&reading->open, NAME_KEY(path)),
            "this import closes a cycle; move what both files need into a third");
    Text bytes = {0};
    const char *name = reading->importer.load(reading->importer.context, path, &bytes);
    if (!name)
        return false;
    REQUIRE(++reading->source->imported_files <= MAX_IMPORTED_FILES,
            "this passes the limit of %d imported files", MAX_IMPORTED_FILES);
    Input *last = reading->last;
    reading->last = last->next = allocate(1, sizeof(Input));
    *last->next = (Input){name, decoded(name, bytes.bytes, bytes.length), path,
                          last->base + last->text.length + 1, NULL};
    map_put(&reading->open, NAME_KEY(path), path);
    Lexer outer = reader->lexer;
    lexer_start(&reader->lexer, last->next);
    read_file(reader, reading);
    reader->lexer = outer;
    map_put(&reading->done, NAME_KEY(path), path);
    return true;
}

static void read_import(Reader *reader, Reading *reading) {
    Lexer *lexer = &reader->lexer;
    Token token = lexer->token;
    if (token.kind != TOKEN_STRING)
        lexer_unexpected(lexer, "the name of a file in double quotes");
    char *name = formatted("%.*s", (int)(token.end - token.start - 2),
                           lexer->input->text.bytes + token.start + 1);
    lexer_advance(lexer);
    lexer_expect(lexer, ";");
    lexer->blame = token.start;
    REQUIRE(*name != '/', "write the path from the folder of this file, not from the root");
    REQUIRE(reading->importer.load &&
                (import_path(reader, reading, joined_path(lexer->input->path, name)) ||
                 import_path(reader, reading, joined_path(LIBRARY_FOLDER, name))),
            "cannot read '%.200s', neither from the folder of this file nor from the library",
            name);
}

static void read_file(Reader *reader, void *result) {
    Reading *reading = result;
    Source *source = reading->source;
    while (reader->lexer.token.kind != TOKEN_END) {
        if (read_declaration(reader))
            continue;
        if (accept_new_word(reader, "import")) {
            read_import(reader, reading);
            continue;
        }
        bool denied = accept_new_word(reader, "disprove");
        if (!denied && !lexer_accept(&reader->lexer, "theorem"))
            lexer_unexpected(&reader->lexer,
                             "'theorem', 'program', 'def', 'const', 'logical', "
                             "'real', 'function', 'array', 'proc', 'import' or 'disprove'");
        Theorem theorem = theorem_read(reader, source, denied);
        size_t *number = allocate(1, sizeof *number);
        *number = source->theorems.count;
        map_put(&source->theorem_numbers, NAME_KEY(theorem.name), number);
        PUSH(source->theorems, theorem);
        source->own_theorems += !theorem.imported;
    }
}

Source *source_read_importing(const char *name, const char *bytes, size_t length,
                              Importer importer) {
    Source *source = allocate(1, sizeof *source);
    source->input = (Input){.name = name, .text = decoded(name, bytes, length)};
    Reading reading = {source, importer, .last = &source->input};
    if (importer.own_path)
        map_put(&reading.open, NAME_KEY(joined_path(NULL, importer.own_path)), source);
    Reader reader = {.scope = &source->scope};
    reader_run(&reader, &source->input, read_file, &reading);
    source->hints.items = reader.hints.items;
    source->hints.count = source->hints.capacity = reader.hints.count;
    return source;
}

Source *source_read(const char *name, const char *bytes, size_t length) {
    return source_read_importing(name, bytes, length, (Importer){0});
}

const Theorem *source_theorem(const Source *source, const char *name) {
    const size_t *number =
        map_get(&source->theorem_numbers, NAME_KEY(name_intern(name, strlen(name))));
    return number ? &source->theorems.items[*number] : NULL;
}
