#include "certificate.h"

#include "comment.h"
#include "evaluate.h"
#include "failure.h"
#include "normal.h"
#include "version.h"

#include <string.h>

enum { SPARE_BYTES = 1 << 23 }; // may pile up from theorem to theorem, at least

typedef struct {
    const char *path, *bytes;
    size_t length;
    Text source_bytes;
    const Node *imports; // optional
    Input specification_file;
    bool first_format;
    const Source *specification; // optional
    size_t crowded;              // bytes in use at which to start afresh
    Progress progress;
    Verdict verdict;
} Run;

// Drops all that the checker remembers, and the memory taken since `mark`.
static void forget(void *mark) {
    code_forget();
    normal_forget();
    terms_forget();
    format_start(false);
    release_since(mark);
}

static void read_specification(void *context) {
    Run *run = context;
    Input file = run->specification_file;
    run->specification = NULL;
    run->specification =
        file.text.bytes ? source_read_file(file.name, file.text.bytes, file.text.length) : NULL;
}

static const char *load_import(const void *context, const char *path, Text *bytes) {
    const Node *imports = context;
    for (size_t i = 0; imports && i < imports->children.count; i += 2) {
        const Node *key = &imports->children.items[i];
        if (strcmp(key->text.bytes, path) == 0 && key[1].kind == NODE_SCALAR) {
            *bytes = key[1].text;
            return path;
        }
    }
    return NULL;
}

// This is repeated only once the theorems have added a quarter to the memory, so it costs little.
static void start_afresh(Run *run, void *mark) {
    forget(mark);
    attempt(read_specification, run); // one that cannot be read is met by nothing
    format_start(run->first_format);
    Text text = run->source_bytes;
    Importer importer = {load_import, run->imports, NULL};
    run->progress.source = source_read_importing("source", text.bytes, text.length, importer);
    run->crowded = memory_used() + memory_used() / 4 + SPARE_BYTES;
}

static void find_entries(Progress *progress, const Node *list) {
    for (size_t i = 0; i < list->children.count; i++) {
        const Node *entry = &list->children.items[i];
        const char *name =
            node_field(&progress->document, entry, "name", NODE_SCALAR, true)->text.bytes;
        const Theorem *theorem = source_theorem(progress->source, name);
        REQUIRE(theorem, "the source has no theorem '%.60s'", name);
        REQUIRE(!*entry_of(progress, theorem), "'%s' has a second derivation", name);
        *entry_of(progress, theorem) = entry;
    }
}

static void note_warnings(Run *run, const Node *source) {
    const Input *input = &run->progress.source->input;
    Warnings warnings = comment_warnings(input);
    for (size_t i = 0; i < warnings.count; i++) {
        Warning warning = warnings.items[i];
        PUSH(run->verdict.warnings,
             retain(formatted("%s:%zu:%zu: %s", run->path, source->line, source->column,
                              input_message(input, warning.offset, "warning", warning.text))));
    }
    retain((void *)run->verdict.warnings.items);
}

static void check_all(void *context) {
    Run *run = context;
    Progress *progress = &run->progress;
    Document *document = &progress->document;
    const Node *root = &document->root;
    document_read(document, run->bytes, run->length);
    const char *format = node_field(document, root, "format", NODE_SCALAR, true)->text.bytes;
    run->first_format = strcmp(format, FIRST_FORMAT) == 0;
    REQUIRE(run->first_format || strcmp(format, SECOND_FORMAT) == 0,
            "expected the format " FIRST_FORMAT " or " SECOND_FORMAT ", but found '%.60s'", format);
    node_allow_keys(document, root,
                    (const char *const[]){"format", "source", "imports", "theorems", NULL});
    run->imports = node_field(document, root, "imports", NODE_MAPPING, false);
    const Node *source = node_field(document, root, "source", NODE_SCALAR, true);
    run->source_bytes = source->text;
    void *mark = allocate(1, 1);
    start_afresh(run, mark);
    size_t count = progress->source->theorems.count;
    REQUIRE(progress->source->own_theorems, "the source holds no theorem");
    size_t files = progress->source->imported_files;
    REQUIRE(!run->imports || (files && 2 * files == run->imports->children.count),
            "'imports' holds a file that is not imported, or none");
    note_warnings(run, source);

    const Node *list = node_field(document, root, "theorems", NODE_LIST, true);
    progress->entries = retain(allocate(count, sizeof(const Node *)));
    run->verdict.theorems.items = retain(allocate(count, sizeof(Summary)));
    find_entries(progress, list);
    for (size_t i = 0; i < count; i++) {
        progress->theorem = NULL;
        if (i && memory_used() > run->crowded)
            start_afresh(run, mark);
        const Theorem *theorem = &progress->source->theorems.items[i];
        progress->theorem = theorem->name;
        node_as(document, list, NODE_LIST);
        if (theorem->imported && !progress->entries[i])
            continue;
        REQUIRE(progress->entries[i], "this theorem has no derivation");
        Proved proved = check_derivation(progress, theorem);
        run->verdict.theorems.items[run->verdict.theorems.count++] =
            summarise(&proved, run->specification);
    }
}

static char *rejection(const Run *run, const char *problem) {
    const Progress *progress = &run->progress;
    Text message = {0};
    text_format(&message, "%s:%zu:%zu: rejected: ", run->path, progress->document.line,
                progress->document.column);
    if (progress->theorem)
        text_format(&message, "theorem %s: ", progress->theorem);
    if (progress->step)
        text_format(&message, "step %.60s: ", text_for_line(progress->step));
    if (progress->rule)
        text_format(&message, "rule %.60s: ", text_for_line(progress->rule));
    bool has_caret = problem[strlen(problem) - 1] == '^'; // no other problem has lines of its own
    text_add(&message, has_caret ? problem : text_for_line(problem));
    if (!progress->rule)
        text_add(&message, document_advice(&progress->document, run->bytes, run->length));
    return message.bytes;
}

Verdict check_certificate(const char *path, const char *bytes, size_t length, Input specification) {
    void *mark = allocate(1, 1);
    forget(mark);
    Run run = {text_for_line(path), bytes, length, .specification_file = specification,
               .progress.document = {.line = 1, .column = 1}};
    const char *problem = attempt(check_all, &run);
    if (problem)
        run.verdict = (Verdict){.rejection = retain(rejection(&run, problem))};
    release((void *)run.progress.entries);
    forget(mark);
    release(mark);
    return run.verdict;
}
