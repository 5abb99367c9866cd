#include "logic/lint/checks.h"

#include "failure.h"

#include <string.h>

bool token_is(Token token, const char *sign) {
    return (token.kind == TOKEN_NAME || token.kind == TOKEN_SIGN) &&
           strcmp(token.spelling, sign) == 0;
}

bool token_opens(Token token) {
    return token_is(token, "(") || token_is(token, "[") || token_is(token, "{");
}

bool token_closes(Token token) {
    return token_is(token, ")") || token_is(token, "]") || token_is(token, "}");
}

bool token_ends_operand(Token token) {
    return token.kind != TOKEN_SIGN || token_is(token, ")") || token_is(token, "]");
}

// Whether a declaration may stand between a theorem and the next. Each holds one of these signs.
static bool may_declare_after(const Source *source, const Theorem *theorem) {
    const char *gap = source->input.text.bytes + theorem->end;
    size_t length = theorem[1].start - theorem->end;
    return memchr(gap, ';', length) || memchr(gap, '{', length);
}

Tokens visible_tokens(Context *context) {
    Tokens *tokens = CONTEXT_LOCAL(context, Tokens);
    if (tokens->count)
        return *tokens;
    const Theorem *other = context->source->theorems.items;
    Lexer lexer = {.input = &context->source->input};
    lexer_seek(&lexer, 0);
    while (lexer.token.kind != TOKEN_END && lexer.token.start < context->theorem->end) {
        if (other->start != context->theorem->start && lexer.token.start >= other->start) {
            while (other[1].start != context->theorem->start &&
                   !may_declare_after(context->source, other))
                other++;
            lexer_seek(&lexer, (other++)->end);
        } else {
            PUSH(*tokens, lexer.token);
            lexer_advance(&lexer);
        }
    }
    return *tokens;
}

size_t place_of_name(Context *context, const char *name) {
    Tokens tokens = visible_tokens(context);
    size_t place = context->theorem->start;
    for (size_t i = 0; i < tokens.count && place <= context->theorem->start; i++)
        if (token_is(tokens.items[i], name))
            place = tokens.items[i].start;
    return place;
}

typedef struct {
    Reader reader;
    size_t offset;
    bool whole; // a whole expression, not just the start of one
    Term found;
} OperandProbe;

static void read_there(void *argument) {
    OperandProbe *probe = argument;
    lexer_seek(&probe->reader.lexer, probe->offset);
    bool negated = !probe->whole && lexer_accept(&probe->reader.lexer, "-");
    Term found = probe->whole ? read_any(&probe->reader) : read_primary(&probe->reader);
    probe->found = negated ? TERM(NEGATE, found) : found;
}

size_t place_of_operand(Context *context, const char *sign, Term operand) {
    Tokens tokens = visible_tokens(context);
    bool bracketed = strcmp(sign, "uniform") == 0;
    for (size_t i = tokens.count - 2; i-- > 0;) {
        if (!token_is(tokens.items[i], sign))
            continue;
        Scope scope = {.outer = &context->source->scope};
        OperandProbe probe = {{.lexer.input = &context->source->input, .scope = &scope},
                              .offset = tokens.items[i + 1 + bracketed].start,
                              .whole = bracketed || strcmp(sign, "given") == 0 ||
                                       strcmp(sign, "{") == 0};
        if (!attempt(read_there, &probe) && probe.found == operand)
            return tokens.items[i].start;
    }
    return context->theorem->start;
}
