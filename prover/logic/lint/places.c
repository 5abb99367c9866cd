#include "logic/lint/checks.h"

#include "base/each.h"
#include "base/wording.h"
#include "failure.h"

#include <string.h>

bool token_opens(Token token) {
    return token_is(token, "(") || token_is(token, "[") || token_is(token, "{");
}

bool token_closes(Token token) {
    return token_is(token, ")") || token_is(token, "]") || token_is(token, "}");
}

bool token_ends_operand(Token token) {
    return token.kind != TOKEN_SIGN || token_is(token, ")") || token_is(token, "]");
}

size_t place_of_name(Context *context, const char *name) {
    const Theorem *theorem = context->theorem;
    size_t place = theorem->start;
    EACH_VALUE(token, visible_tokens(context)) {
        place = token_is(token, name) ? token.start : place;
        if (theorem->start < place && place < theorem->end)
            break;
    }
    return place;
}

typedef struct {
    Reader reader;
    bool whole; // a whole expression, not just the start of one
    Term found;
} OperandProbe;

static void read_there(void *argument) {
    OperandProbe *probe = argument;
    bool negated = !probe->whole && lexer_accept(&probe->reader.lexer, "-");
    Term found = probe->whole ? read_any(&probe->reader) : read_primary(&probe->reader);
    probe->found = negated ? TERM(NEGATE, found) : found;
}

size_t place_of_operand(Context *context, const char *sign, Term operand) {
    Tokens tokens = visible_tokens(context);
    const char *wanted = wording_term(context, operand); // a name may be bound or hidden there
    bool bracketed = strcmp(sign, "uniform") == 0;
    for (size_t i = tokens.count - 2; i-- > 0;) {
        if (!token_is(tokens.items[i], sign))
            continue;
        Scope scope = {.outer = &context->source->scope};
        Lexer lexer = lexer_at_offset(context->source, tokens.items[i + 1 + bracketed].start);
        OperandProbe probe = {{.lexer = lexer, .scope = &scope},
                              .whole = bracketed || strcmp(sign, "given") == 0 ||
                                       strcmp(sign, "{") == 0};
        if (!attempt(read_there, &probe) && strcmp(wording_term(context, probe.found), wanted) == 0)
            return tokens.items[i].start;
    }
    return context->theorem->start;
}
