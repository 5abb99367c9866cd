// Text that people read in one way, and the reader of sources in another.
#include "logic/lint/checks.h"

#include "algebra/normal.h"
#include "failure.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const Scope *declared;
    Input text; // of a comment, after its `//`
    bool divides;
} Comment;

// A divisor is an integer of known names, after which the line or the statement ends. A comparison
// may follow only a lone literal, since `// X = 1` and `// 2 + 2 = 4` are ordinary remarks.
static void read_divisor(void *argument) {
    Comment *comment = argument;
    Scope scope = {.outer = comment->declared};
    Reader reader = {.lexer.input = &comment->text, .scope = &scope};
    lexer_seek(&reader.lexer, 0);
    Token first = reader.lexer.token;
    Term divisor = term_as(read_operand(&reader), SORT_INTEGER);
    Token next = reader.lexer.token;
    if (first.kind == TOKEN_NUMBER && reader.lexer.previous_end == first.end) {
        lexer_seek(&reader.lexer, 0);
        read_any(&reader);
        next = reader.lexer.token;
    }
    bool ends = next.kind == TOKEN_END || token_is(next, ";") || token_is(next, "}") ||
                token_is(next, "else");
    comment->divides = ends && !scope.meanings.count && !term_is_long(divisor, 0);
}

void check_slashes(Context *context) {
    Tokens tokens = visible_tokens(context);
    const Source *source = context->source;
    for (size_t i = 1; i < tokens.count; i++) {
        size_t offset = tokens.items[i].end;
        offset += strspn(text_at(context, offset), " \t");
        const char *after = text_at(context, offset);
        bool is_title =
            token_is(tokens.items[i - 1], "theorem") || token_is(tokens.items[i - 1], "program");
        if (strncmp(after, "//", 2) != 0 || !token_ends_operand(tokens.items[i]) || is_title)
            continue;
        Comment comment = {&source->scope, {.name = source->input.name}, false};
        text_append(&comment.text.text, after + 2, strcspn(after + 2, "\n"));
        if (!attempt(read_divisor, &comment) && comment.divides)
            context_remark(context, REMARK_WARNING, offset,
                           "'//' starts a comment, so the rest of this line is not read; write "
                           "'div' to divide, or '#' if a comment is meant");
        release(comment.text.text.bytes);
    }
}

// The commas directly within one pair of brackets.
typedef struct {
    size_t grouping; // the offset of the first that could group digits, or 0
    bool meant_so;   // another has space after it, or a group of digits starts with 0
} Commas;

static bool is_digits(const Context *context, Token token, size_t least, size_t most) {
    size_t length = token.end - token.start;
    return least <= length && length <= most &&
           strspn(text_at(context, token.start), "0123456789") == length;
}

void check_digit_groups(Context *context) {
    Tokens tokens = visible_tokens(context);

    SCOPED LIST(Commas) outer = {0};
    Commas commas = {0};
    for (size_t i = 1; i < tokens.count; i++) {
        const Token *token = &tokens.items[i];
        if (token_opens(*token)) {
            PUSH(outer, commas);
            commas = (Commas){0};
        } else if (token_closes(*token) && outer.count) {
            if (commas.grouping && commas.meant_so)
                context_warn(context, commas.grouping,
                             "this comma separates two values; write a number without commas, "
                             "as in 1000, or put a space after the comma if two are meant");
            commas = outer.items[--outer.count];
        } else if (token_is(*token, ",")) {
            bool groups = token[-1].end == token->start && token->end == token[1].start &&
                          is_digits(context, token[-1], 1, 3) && is_digits(context, token[1], 3, 3);
            if (groups && !commas.grouping)
                commas.grouping = token->start;
            commas.meant_so |= *text_at(context, token->end) == (groups ? '0' : ' ');
        }
    }
}

void check_declared_uniform(Context *context) {
    Tokens tokens = visible_tokens(context);
    for (size_t i = 1; i + 1 < tokens.count; i++) {
        Token token = tokens.items[i];
        if (token.kind != TOKEN_NAME || strcasecmp(token.spelling, "uniform") != 0 ||
            token_is(tokens.items[i - 1], "<-$") || !token_is(tokens.items[i + 1], "("))
            continue;
        const Meaning *meaning = scope_find(&context->source->scope, token.spelling);
        if (!meaning || !(meaning->function || meaning->arity))
            continue;
        context_remark(context, REMARK_WARNING, token.start,
                       "this declares '%s' as a fixed function, so a call of it draws nothing; "
                       "remove it, and sample with 'X <-$ uniform(a, b)'",
                       token.spelling);
        return;
    }
}

static bool ignores_argument(const Meaning *meaning, size_t position) {
    Terms values = {0};
    Term marker = term_variable(symbol_new("argument", ROLE_LOCAL, SORT_INTEGER, 0));
    Term other = term_variable(symbol_new("other", ROLE_LOCAL, SORT_INTEGER, 0));
    for (size_t i = 0; i < meaning->arity; i++)
        PUSH(values, i == position ? marker : other);
    return !occurs(marker, term_open(meaning->term, values.count, values.items));
}

static bool starts_probability(const Scope *scope, const Token *token) {
    if (token_is(*token, "P") && token_is(token[1], "("))
        return true;
    const Meaning *meaning = token->kind == TOKEN_NAME ? scope_find(scope, token->spelling) : NULL;
    return meaning && meaning->term && meaning->term->traits & READS_MEASURE;
}

// An open bracket, with the name before it.
typedef struct {
    const char *name;
    size_t position; // of the argument that is being read
} Call;

void check_ignored_probabilities(Context *context) {
    Tokens tokens = visible_tokens(context);
    const Scope *scope = &context->source->scope;
    SCOPED LIST(Call) calls = {0};
    for (size_t i = 1; i + 1 < tokens.count; i++) {
        const Token *token = &tokens.items[i];
        if (token_opens(*token))
            PUSH(calls, (Call){token_is(*token, "(") ? token[-1].spelling : "", 0});
        else if (token_closes(*token) && calls.count)
            calls.count--;
        else if (token_is(*token, ",") && calls.count)
            calls.items[calls.count - 1].position++;
        for (size_t j = starts_probability(scope, token) ? calls.count : 0; j-- > 0;) {
            Call call = calls.items[j];
            const Meaning *callee = scope_find(scope, call.name);
            if (callee && call.position < callee->arity && ignores_argument(callee, call.position))
                context_warn(context, token->start,
                             "'%s' does not use its argument %zu, so this probability is no part "
                             "of any claim; use the argument in the 'def', or remove it",
                             call.name, call.position + 1);
        }
    }
}
