// Literals, names, calls, brackets and binders.
#include "failure.h"
#include "reader.h"

#include <string.h>

static Terms read_arguments(Reader *reader) {
    Terms args = {0};
    if (lexer_accept(&reader->lexer, "(") && !lexer_accept(&reader->lexer, ")")) {
        do
            PUSH(args, read_any(reader));
        while (lexer_accept(&reader->lexer, ","));
        lexer_expect(&reader->lexer, ")");
    }
    return args;
}

static Term read_under_binder(Reader *reader, const char *name) {
    return read_bound(reader, (Names){&name, 1, 1});
}

static Term read_quantifier(Reader *reader, Kind kind) {
    Names names = {0};
    do
        PUSH(names, lexer_expect_name(&reader->lexer));
    while (lexer_accept(&reader->lexer, ","));
    lexer_expect(&reader->lexer, ".");
    Term term = read_bound(reader, names);
    for (size_t i = 0; i < names.count; i++)
        term = TERM(kind, term);
    release((void *)names.items);
    return term;
}

static Term read_probability(Reader *reader) {
    lexer_expect(&reader->lexer, "(");
    Term event = read_sort(reader, SORT_FORMULA);
    Term given = lexer_accept(&reader->lexer, "given") ? read_sort(reader, SORT_FORMULA) : NULL;
    lexer_expect(&reader->lexer, ")");
    if (!given)
        return TERM(PROBABILITY, event);
    return TERM(DIVIDE, TERM(PROBABILITY, TERM(AND, event, given)), TERM(PROBABILITY, given));
}

// sum[k = low .. high](t), witness[k](φ), pt[C](r) and power[base](exponent), after the `[`.
static Term read_certificate_form(Reader *reader, const char *form) {
    Lexer *lexer = &reader->lexer;
    Kind kind = strcmp(form, "sum") == 0       ? SUM
                : strcmp(form, "witness") == 0 ? WITNESS
                : strcmp(form, "pt") == 0      ? PRETERM
                                               : INTEGER_POWER;
    REQUIRE(kind != INTEGER_POWER || strcmp(form, "power") == 0, "'%s[' means nothing", form);
    const char *bound = kind == SUM || kind == WITNESS ? lexer_expect_name(lexer) : NULL;
    Terms args = {0};
    if (kind == SUM) {
        lexer_expect(lexer, "=");
        PUSH(args, read_any(reader));
        lexer_expect(lexer, "..");
    }
    if (kind != WITNESS)
        PUSH(args, kind == PRETERM ? read_command(reader) : read_any(reader));
    lexer_expect(lexer, "]");
    lexer_expect(lexer, "(");
    Term last = bound ? read_under_binder(reader, bound) : read_any(reader);
    lexer_expect(lexer, ")");
    PUSH(args, last);
    REQUIRE(kind != PRETERM || last->kind == PROBABILITY || term_is_indicator(last) ||
                term_is_long(last, 0) || term_is_long(last, 1),
            "a preterm within a formula is of P(…) or of […]");
    return term_collect(kind, &args);
}

typedef struct {
    size_t count;
    const Term *args;
} Expansion;

// Looks for a divisor that the arguments of an abbreviation make a closed zero.
static Term visit_divisors(Term term, uint32_t binders, void *context) {
    const Expansion *expansion = context;
    if (!binders && term->kind >= DIVIDE && term->kind <= MOD)
        REQUIRE(!term_is_long(term_open(term->args[1], expansion->count, expansion->args), 0),
                "with these arguments, this divides by zero");
    return term->loose ? NULL : term;
}

static Term expand(Reader *reader, const char *name, const Meaning *meaning, Terms args) {
    if (meaning->function)
        return term_call(meaning->function, args.count, args.items);
    REQUIRE(meaning->term->sort != SORT_COMMAND, "'%s' is a program, not a value", name);
    REQUIRE(args.count == meaning->arity, "'%s' takes %zu argument%s, not %zu", name,
            meaning->arity, meaning->arity == 1 ? "" : "s", args.count);
    for (size_t i = 0; i < args.count; i++)
        REQUIRE(!(term_as(args.items[i], SORT_REAL)->traits & HAS_HOLE),
                "'?' cannot be an argument");
    if (!args.count)
        return meaning->term;
    if (!reader->in_certificate)
        term_map(meaning->term, visit_divisors, &(Expansion){args.count, args.items});
    return term_open(meaning->term, args.count, args.items);
}

static Term apply_built_in(const char *name, Terms args) {
    for (Kind kind = MIN; kind <= ITE; kind++) {
        size_t arity = kind == ABS ? 1 : kind == ITE ? 3 : 2;
        if (strcmp(name, kind_spelling(kind)) == 0) {
            REQUIRE(args.count == arity, "'%s' takes %zu argument%s, not %zu", name, arity,
                    arity == 1 ? "" : "s", args.count);
            return term_make(kind, arity, args.items);
        }
    }
    return NULL;
}

static Term read_named(Reader *reader) {
    size_t start = reader->lexer.token.start;
    const char *name = lexer_expect_name(&reader->lexer);
    bool called = lexer_at(&reader->lexer, "(");
    if (called && strcmp(name, "P") == 0)
        return read_probability(reader);
    if (reader->in_certificate && lexer_accept(&reader->lexer, "["))
        return read_certificate_form(reader, name);
    Terms args = read_arguments(reader);
    reader->lexer.blame = start;
    Term term = called ? apply_built_in(name, args) : NULL;
    if (!term && !scope_find(reader->scope, name)) {
        REQUIRE(!called, "'%s' is not declared; write 'function %s(%zu);' or a 'def' above", name,
                name, args.count);
        Symbol *variable = symbol_shared(name, ROLE_STATE, SORT_INTEGER, 0);
        scope_declare(reader->scope, name, (Meaning){.term = term_variable(variable)});
    }
    if (!term)
        term = expand(reader, name, scope_find(reader->scope, name), args);
    release((void *)args.items);
    return term;
}

static Term read_atom(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    Token token = lexer->token;
    lexer->blame = token.start;
    if (token.kind == TOKEN_NAME)
        return read_named(reader);
    if (token.kind == TOKEN_NUMBER) {
        lexer_advance(lexer);
        return token.number;
    }
    bool square = lexer_accept(lexer, "[");
    if (square || lexer_accept(lexer, "(")) {
        Term inner = read_any(reader);
        lexer_expect(lexer, square ? "]" : ")");
        return square ? term_indicator(inner) : inner;
    }
    if (lexer_accept(lexer, "true") || lexer_accept(lexer, "false"))
        return term_truth(token.spelling[0] == 't');
    if (lexer_accept(lexer, "forall") || lexer_accept(lexer, "exists"))
        return read_quantifier(reader, token.spelling[0] == 'f' ? FORALL : EXISTS);
    if (lexer_accept(lexer, "P"))
        return read_probability(reader);
    if (!lexer_accept(lexer, "?"))
        lexer_unexpected(lexer, "a number or a formula");
    REQUIRE(reader->holes, "'?' can stand only in a postcondition, as in 'P(X = 0) = ?'");
    const char *name = formatted("?%zu", reader->holes->count + 1);
    PUSH(*reader->holes, term_variable(symbol_shared(name, ROLE_HOLE, SORT_REAL, 0)));
    return reader->holes->items[reader->holes->count - 1];
}

Term read_primary(Reader *reader) {
    size_t start = reader->lexer.token.start, earlier = reader->free_state;
    Term term = read_atom(reader);
    if (!earlier && !(term->traits & READS_STATE))
        reader->free_state = 0;
    else if (!reader->free_state)
        reader->free_state = start + 1;
    reader->lexer.blame = start;
    REQUIRE(reader->in_certificate || !(term->traits & HAS_NESTED_MEASURE),
            "P(…) cannot stand inside P(…); for a condition, write P(A given B)");
    return term;
}
