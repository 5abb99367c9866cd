#include "driver/certificate/outline.h"

static void note_name(Outline *outline, const char *name) {
    const Meaning *meaning = scope_find(&outline->source->scope, name);
    if (!meaning || !meaning->term || meaning->arity || !meaning->term->count ||
        map_get(&outline->names, meaning->term->id))
        return;
    map_put(&outline->names, meaning->term->id, name);
    symbol_new(name, ROLE_NAMED, meaning->term->sort, 0); // so that no binder is given this name
}

Outline outline_of(const Source *source) {
    Outline outline = {.source = source};
    Lexer lexer;
    lexer_start(&lexer, &source->input);
    for (Token previous = lexer.token; lexer.token.kind != TOKEN_END;) {
        size_t next = outline.theorems.count;
        if (next < source->theorems.count &&
            lexer.token.start == source->theorems.items[next].start) {
            while (!lexer_accept(&lexer, ":"))
                lexer_advance(&lexer);
            size_t triple = lexer.token.start;
            lexer_seek(&lexer, source->theorems.items[next].end);
            lexer_accept(&lexer, ";");
            PUSH(outline.theorems, (Span){previous.start, triple, lexer.previous_end});
            continue;
        }
        if (lexer.token.kind == TOKEN_NAME)
            note_name(&outline, lexer.token.spelling);
        previous = lexer.token;
        lexer_advance(&lexer);
    }
    return outline;
}

Text outline_excerpt(const Outline *outline, const Keep *kept) {
    Text whole = outline->source->input.text, excerpt = {0};
    size_t at = 0;
    for (size_t i = 0; i < outline->theorems.count; i++) {
        Span span = outline->theorems.items[i];
        if (kept[i] == KEEP_THEOREM)
            continue;
        text_append(&excerpt, whole.bytes + at, (kept[i] ? span.triple : span.start) - at);
        text_add(&excerpt, kept[i] ? "{ true } skip { true }" : "");
        at = span.end;
    }
    text_append(&excerpt, whole.bytes + at, whole.length - at);
    return excerpt;
}
