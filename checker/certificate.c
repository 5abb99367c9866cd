#include "certificate.h"

#include "failure.h"
#include "version.h"

#include <string.h>

typedef struct {
    const char *bytes;
    size_t length;
    Progress progress;
    Verdict verdict;
} Run;

static void check_all(void *context) {
    Run *run = context;
    Document *document = &run->progress.document;
    const Node *root = &document->root;
    document_read(document, run->bytes, run->length);
    const char *format = node_field(document, root, "format", NODE_SCALAR, true)->text.bytes;
    bool first = strcmp(format, FIRST_FORMAT) == 0;
    REQUIRE(first || strcmp(format, SECOND_FORMAT) == 0,
            "expected the format " FIRST_FORMAT " or " SECOND_FORMAT ", but found '%.60s'", format);
    format_start(first);
    node_allow_keys(document, root, (const char *const[]){"format", "source", "theorems", NULL});
    Text text = node_field(document, root, "source", NODE_SCALAR, true)->text;
    const Source *source = source_read("source", text.bytes, text.length);
    REQUIRE(source->theorems.count, "the source holds no theorem");

    Map entries = {0};
    const Node *list = node_field(document, root, "theorems", NODE_LIST, true);
    for (size_t i = 0; i < list->children.count; i++) {
        const Node *entry = &list->children.items[i];
        const char *name = node_field(document, entry, "name", NODE_SCALAR, true)->text.bytes;
        const Theorem *theorem = source_theorem(source, name);
        REQUIRE(theorem, "the source has no theorem '%.60s'", name);
        REQUIRE(!map_get(&entries, NAME_KEY(theorem->name)), "'%s' has a second derivation", name);
        map_put(&entries, NAME_KEY(theorem->name), entry);
    }
    for (size_t i = 0; i < source->theorems.count; i++) {
        const Theorem *theorem = &source->theorems.items[i];
        const Node *entry = map_get(&entries, NAME_KEY(theorem->name));
        run->progress.theorem = theorem->name;
        node_as(document, list, NODE_LIST);
        REQUIRE(entry, "this theorem has no derivation");
        PUSH(run->verdict.theorems, check_derivation(&run->progress, source, theorem, entry));
    }
}

Verdict check_certificate(const char *path, const char *bytes, size_t length) {
    Run run = {bytes, length, .progress.document = {.line = 1, .column = 1}};
    const char *problem = attempt(check_all, &run);
    format_start(false);
    if (!problem)
        return run.verdict;
    const Progress *progress = &run.progress;
    Text message = {0};
    text_format(&message, "%s:%zu:%zu: rejected: ", path, progress->document.line,
                progress->document.column);
    if (progress->theorem)
        text_format(&message, "theorem %s: ", progress->theorem);
    if (progress->step)
        text_format(&message, "step %.60s: ", progress->step);
    if (progress->rule)
        text_format(&message, "rule %.60s: ", progress->rule);
    text_add(&message, problem);
    return (Verdict){.rejection = message.bytes};
}

bool meets_specification(const Proved *proved, const Theorem *wanted) {
    const Theorem *theorem = proved->theorem;
    Term post = theorem_filled(theorem, proved->values.items);
    return theorem->name == wanted->name && theorem->where == wanted->where &&
           theorem->pre == wanted->pre && theorem->command == wanted->command &&
           (theorem->post == wanted->post || post == wanted->post);
}
