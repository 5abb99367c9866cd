#include "driver/certificate/outline.h"

#include "base/reread.h"
#include "base/tokens.h"

static void note_name(Outline *outline, const char *name) {
    const Meaning *meaning = scope_find(&outline->source->scope, name);
    if (!meaning || !meaning->term || meaning->arity || !meaning->term->count ||
        map_get(&outline->names, meaning->term->id))
        return;
    map_put(&outline->names, meaning->term->id, name);
    symbol_new(name, ROLE_NAMED, meaning->term->sort, 0); // so that no binder is given this name
}

static Span span_of(const Source *source, const Theorem *theorem, size_t keyword) {
    Lexer lexer = lexer_at_offset(source, theorem->start);
    size_t base = lexer.input->base;
    while (!lexer_accept(&lexer, ":"))
        lexer_advance(&lexer);
    Span span = {keyword, base + lexer.token.start, .triple_end = theorem->end};
    for (size_t i = 0; i < theorem->citations.count; i++) {
        size_t separator = 0; // the end of what stands before the `by` or the comma
        for (; base + lexer.token.start < theorem->citations.items[i].offset; lexer_advance(&lexer))
            separator = base + lexer.previous_end;
        if (i)
            PUSH(span.citation_ends, separator);
        else
            span.triple_end = separator;
    }
    PUSH(span.citation_ends, theorem->end);
    lexer_seek(&lexer, theorem->end - base);
    span.end = lexer_accept(&lexer, ";") ? base + lexer.previous_end : theorem->end;
    return span;
}

static void outline_file(Outline *outline, const Input *file) {
    const Source *source = outline->source;
    Lexer lexer = lexer_at_offset(source, file->base);
    for (Token previous = lexer.token; lexer.token.kind != TOKEN_END;) {
        Token token = lexer.token;
        const Theorem *theorem =
            token.kind == TOKEN_NAME ? source_theorem(source, token.spelling) : NULL;
        if (theorem && theorem->start == file->base + token.start) {
            Span *span = &outline->theorems[theorem - source->theorems.items];
            *span = span_of(source, theorem, file->base + previous.start);
            lexer_seek(&lexer, span->end - file->base);
            continue;
        }
        if (token.kind == TOKEN_NAME)
            note_name(outline, token.spelling);
        previous = token;
        lexer_advance(&lexer);
    }
}

Outline outline_of(const Source *source) {
    Outline outline = {source, .theorems = allocate(source->theorems.count, sizeof(Span))};
    for (const Input *file = &source->input; file; file = file->next)
        outline_file(&outline, file);
    return outline;
}

// An excerpt of one file, while it is written.
typedef struct {
    const Outline *outline;
    const Keep *kept;
    const Input *file;
    Text text;
} Excerpt;

static void quote(Excerpt *excerpt, size_t from, size_t to) {
    text_append(&excerpt->text, excerpt->file->text.bytes + from - excerpt->file->base, to - from);
}

static Keep keep_of(const Excerpt *excerpt, const Theorem *theorem) {
    Keep keep = excerpt->kept[theorem - excerpt->outline->source->theorems.items];
    return keep == KEEP_NOTHING && theorem->imported ? KEEP_THEOREM : keep;
}

static void quote_citations(Excerpt *excerpt, const Theorem *theorem, Span span) {
    bool has_by = false;
    for (size_t i = 0; i < theorem->citations.count; i++) {
        const Citation *citation = &theorem->citations.items[i];
        if (keep_of(excerpt, source_theorem(excerpt->outline->source, citation->name)) !=
            KEEP_THEOREM)
            continue;
        size_t before = i ? span.citation_ends.items[i - 1] : span.triple_end;
        bool lacks_by = i && !has_by;
        has_by = true;
        text_add(&excerpt->text, lacks_by ? " by " : "");
        quote(excerpt, lacks_by ? citation->offset : before, span.citation_ends.items[i]);
    }
}

static void quote_theorem(Excerpt *excerpt, const Theorem *theorem, Span span) {
    Keep keep = keep_of(excerpt, theorem);
    if (keep == KEEP_NOTHING)
        return;
    if (keep == KEEP_THEOREM)
        quote(excerpt, span.start, theorem->start);
    else
        text_add(&excerpt->text,
                 keep == KEEP_OPPOSITE && !theorem->denied ? "disprove " : "theorem ");
    if (keep == KEEP_ASSUMPTIONS) {
        quote(excerpt, theorem->start, span.triple);
        text_add(&excerpt->text, "{ true } skip { true }");
        return;
    }
    quote(excerpt, theorem->start, span.triple_end);
    quote_citations(excerpt, theorem, span);
    quote(excerpt, theorem->end, span.end);
}

Input *outline_excerpt(const Outline *outline, const Keep *kept) {
    const Source *source = outline->source;
    Input *files = files_copy(source);
    for (Input *file = files; file; file = file->next) {
        Excerpt excerpt = {outline, kept, file, {0}};
        size_t at = file->base, end = file->base + file->text.length;
        for (size_t i = 0; i < source->theorems.count; i++) {
            Span span = outline->theorems[i];
            if (span.start < at || span.end > end)
                continue;
            quote(&excerpt, at, span.start);
            quote_theorem(&excerpt, &source->theorems.items[i], span);
            at = span.end;
        }
        quote(&excerpt, at, end);
        file->text = excerpt.text;
    }
    return files;
}
