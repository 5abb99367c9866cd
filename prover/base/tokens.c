#include "base/tokens.h"

#include "base/each.h"

#include <string.h>

bool token_is(Token token, const char *sign) {
    return (token.kind == TOKEN_NAME || token.kind == TOKEN_SIGN) &&
           strcmp(token.spelling, sign) == 0;
}

const char *text_at(const Context *context, size_t offset) {
    const Input *file = input_file(&context->source->input, &offset);
    return file->text.bytes + offset;
}

Lexer lexer_at_offset(const Source *source, size_t offset) {
    Lexer lexer = {.input = input_file(&source->input, &offset)};
    lexer_seek(&lexer, offset);
    return lexer;
}

static void add_between(Tokens *tokens, const Source *source, size_t from, size_t to) {
    Lexer lexer = lexer_at_offset(source, from);
    for (; lexer.token.kind != TOKEN_END; lexer_advance(&lexer)) {
        Token token = lexer.token;
        token.start += lexer.input->base;
        token.end += lexer.input->base;
        if (token.start >= to)
            break;
        PUSH(*tokens, token);
    }
}

// Each declaration holds one of these signs, so most gaps between theorems need not be read.
static bool may_declare(const Context *context, size_t from, size_t to) {
    const char *gap = text_at(context, from);
    return memchr(gap, ';', to - from) || memchr(gap, '{', to - from);
}

// Up to `end`, and without the other theorems.
static void add_file(Tokens *tokens, const Context *context, const Input *file, size_t end) {
    size_t at = file->base;
    EACH(other, context->source->theorems) {
        if (other->start < at || other->end > end || other->start == context->theorem->start)
            continue;
        if (may_declare(context, at, other->start))
            add_between(tokens, context->source, at, other->start);
        at = other->end;
    }
    add_between(tokens, context->source, at, end);
}

Tokens visible_tokens(Context *context) {
    Tokens *tokens = CONTEXT_LOCAL(context, Tokens);
    if (tokens->count)
        return *tokens;
    size_t offset = context->theorem->start;
    const Input *own = input_file(&context->source->input, &offset);
    for (const Input *file = context->source->input.next; file; file = file->next)
        if (file != own)
            add_file(tokens, context, file, file->base + file->text.length);
    add_file(tokens, context, own, context->theorem->end);
    return *tokens;
}
