// Literals, names, calls, brackets and binders.
#include "failure.h"
#include "reader.h"
#include "version.h"

#include <string.h>

Terms read_call_arguments(Reader *reader) {
    Terms args = {0};
    if (lexer_accept(&reader->lexer, "(") && !lexer_accept(&reader->lexer, ")")) {
        do
            PUSH(args, read_any(reader));
        while (lexer_accept(&reader->lexer, ","));
        lexer_expect(&reader->lexer, ")");
    }
    return args;
}

static Term read_quantifier(Reader *reader, Kind kind) {
    Names names = read_names(reader);
    lexer_expect(&reader->lexer, ".");
    Term term = read_bound(reader, names);
    for (size_t i = 0; i < names.count; i++)
        term = TERM(kind, term);
    release((void *)names.items);
    return term;
}

// P(…), or with a command what that would be after it.
static Term read_probability(Reader *reader, Term command) {
    lexer_expect(&reader->lexer, "(");
    Term event = read_sort(reader, SORT_FORMULA);
    Term given = lexer_accept(&reader->lexer, "given") ? read_sort(reader, SORT_FORMULA) : NULL;
    lexer_expect(&reader->lexer, ")");
    Term chance = TERM(PROBABILITY, given ? TERM(AND, event, given) : event);
    chance = command ? TERM(PRETERM, command, chance) : chance;
    if (!given)
        return chance;
    given = TERM(PROBABILITY, given);
    return TERM(DIVIDE, chance, command ? TERM(PRETERM, command, given) : given);
}

// The kind of `form[…](…)`, or NUMBER if this reader knows no such form.
static Kind bracket_kind(const Reader *reader, const char *form) {
    static const struct {
        const char *name;
        Kind kind;
        bool in_sources, is_new;
    } forms[] = {{"sum", SUM, true, false},          {"prod", PRODUCT, true, true},
                 {"Pr", PROBABILITY, true, true},    {"pt", PRETERM, false, false},
                 {"witness", WITNESS, false, false}, {"power", INTEGER_POWER, false, false}};
    for (size_t i = 0; i < LENGTH(forms); i++) {
        if (strcmp(form, forms[i].name) != 0 || !(forms[i].in_sources || reader->in_certificate))
            continue;
        if (forms[i].is_new || !reader->in_certificate)
            format_needs_second(formatted("'%s['", form));
        return forms[i].kind;
    }
    return NUMBER;
}

// After the `[`.
static Term read_bracket_form(Reader *reader, const char *form) {
    Lexer *lexer = &reader->lexer;
    Kind kind = bracket_kind(reader, form);
    REQUIRE(kind != NUMBER, "'%s' is no array; write 'array %s;' above", form, form);
    const char *bound = KIND_IS(kind, ANY_BINDER) ? read_name(reader) : NULL;
    Terms args = {0};
    if (kind == SUM || kind == PRODUCT) {
        lexer_expect(lexer, "=");
        PUSH(args, read_any(reader));
        lexer_expect(lexer, "..");
    }
    if (kind != WITNESS)
        PUSH(args, KIND_IS(kind, ANY_MEASURE) ? read_command(reader) : read_any(reader));
    lexer_expect(lexer, "]");
    if (kind == PROBABILITY)
        return read_probability(reader, args.items[0]);
    lexer_expect(lexer, "(");
    Term last = bound ? read_bound(reader, (Names){&bound, 1, 1}) : read_any(reader);
    lexer_expect(lexer, ")");
    PUSH(args, last);
    REQUIRE(kind != PRETERM || KIND_IS(last->kind, ANY_AVERAGE) || term_is_indicator(last) ||
                term_is_long(last, 0) || term_is_long(last, 1),
            "a preterm within a formula is of P(…), of a mean or of […]");
    return term_collect(kind, &args);
}

Terms read_indices(Reader *reader, Term array) {
    size_t start = reader->lexer.token.start;
    Terms args = {0};
    PUSH(args, array);
    do
        PUSH(args, read_sort(reader, SORT_INTEGER));
    while (lexer_accept(&reader->lexer, ","));
    reader->lexer.blame = start;
    REQUIRE(array->kind != VARIABLE || array->symbol->arity == args.count - 1,
            "write %zu ind%s for '%s', as it was declared, not %zu", array->symbol->arity,
            array->symbol->arity == 1 ? "ex" : "ices", array->symbol->name, args.count - 1);
    return args;
}

// A[i, j], and in a certificate A[i, j := e], after the `[`.
static Term read_cell(Reader *reader, Term array) {
    Terms args = read_indices(reader, array);
    bool stores = reader->in_certificate && lexer_accept(&reader->lexer, "<-");
    if (stores)
        PUSH(args, read_any(reader));
    lexer_expect(&reader->lexer, "]");
    return term_collect(stores ? STORE : CELL, &args);
}

typedef struct {
    size_t count;
    const Term *args;
} Expansion;

// Looks for a divisor that the arguments of an abbreviation make a closed zero.
static Term visit_divisors(Term term, uint32_t binders, void *context) {
    const Expansion *expansion = context;
    if (!binders && (term->kind == DIVIDE || term->kind == DIV || term->kind == MOD))
        REQUIRE(!term_is_long(term_open(term->args[1], expansion->count, expansion->args), 0),
                "with these arguments, this divides by zero");
    return term->loose ? NULL : term;
}

static Term expand(Reader *reader, const char *name, const Meaning *meaning, Terms args) {
    if (meaning->function)
        return term_call(meaning->function, args.count, args.items);
    REQUIRE(!meaning->procedure, CALL_IN_EXPRESSION, name);
    REQUIRE(meaning->term->sort != SORT_COMMAND, "'%s' is a program, not a value", name);
    require_arity(name, meaning->arity, args.count);
    for (size_t i = 0; i < args.count; i++)
        REQUIRE(!(term_as(args.items[i], SORT_REAL)->traits & HAS_HOLE),
                "'?' cannot be an argument");
    if (!args.count)
        return meaning->term;
    if (!reader->in_certificate)
        term_map(meaning->term, visit_divisors, &(Expansion){args.count, args.items});
    return term_open(meaning->term, args.count, args.items);
}

// A declaration hides a function that the first format lacks, unless `@` stands in front.
static Term apply_built_in(const Reader *reader, const char *name, Terms args) {
    static const Kind kinds[] = {MIN, MAX, ABS, ITE, PRIME, MEAN, CONVERGES};
    const Meaning *meaning = scope_find(reader->scope, name);
    for (const Kind *kind = kinds; kind < kinds + LENGTH(kinds); kind++) {
        if (strcmp(name + (*name == '@'), kind_spelling(*kind)) != 0)
            continue;
        if (!KIND_IS(*kind, ANY_OPERATION)) {
            if ((meaning && !(meaning->assignable && args.count)) ||
                (*kind == CONVERGES && !reader->in_certificate))
                return NULL;
            format_needs_second(formatted("'%s('", name));
        }
        require_arity(name, *kind == ITE ? 3 : *kind == MIN || *kind == MAX ? 2 : 1, args.count);
        return term_make(*kind, args.count, args.items);
    }
    return NULL;
}

static Term read_named(Reader *reader) {
    size_t start = reader->lexer.token.start;
    const char *name = read_name(reader);
    const Meaning *meaning = scope_find(reader->scope, name);
    bool called = lexer_at(&reader->lexer, "(");
    if (called && strcmp(name, "P") == 0)
        return read_probability(reader, NULL);
    bool is_array = meaning && meaning->term && meaning->term->sort == SORT_ARRAY;
    if (!is_array && lexer_accept(&reader->lexer, "["))
        return read_bracket_form(reader, name + (*name == '@'));
    Terms args = read_call_arguments(reader);
    reader->lexer.blame = start;
    Term term = called ? apply_built_in(reader, name, args) : NULL;
    if (!term) {
        REQUIRE(!called || scope_find(reader->scope, name),
                "'%s' is not declared; write 'function %s(%zu);' or a 'def' above", name, name,
                args.count);
        term = expand(reader, name, scope_use(reader->scope, name), args);
    }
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
    bool fills = square && reader->in_certificate && lexer_accept(lexer, "*");
    if (fills) {
        format_needs_second("an array");
        lexer_expect(lexer, "<-");
    }
    if (square || lexer_accept(lexer, "(")) {
        Term inner = read_any(reader);
        lexer_expect(lexer, square ? "]" : ")");
        return fills ? TERM(FILL, inner) : square ? term_indicator(inner) : inner;
    }
    if (lexer_accept(lexer, "true") || lexer_accept(lexer, "false"))
        return term_truth(token.spelling[0] == 't');
    if (lexer_accept(lexer, "forall") || lexer_accept(lexer, "exists"))
        return read_quantifier(reader, token.spelling[0] == 'f' ? FORALL : EXISTS);
    if (lexer_accept(lexer, "P"))
        return read_probability(reader, NULL);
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
    while (term->sort == SORT_ARRAY && lexer_accept(&reader->lexer, "["))
        term = read_cell(reader, term);
    if (!earlier && !(term->traits & READS_STATE))
        reader->free_state = 0;
    else if (!reader->free_state)
        reader->free_state = start + 1;
    reader->lexer.blame = start;
    REQUIRE(reader->in_certificate || term->sort != SORT_ARRAY,
            "a whole array is no value; write a cell such as A[0], or 'forall k. A[k] = B[k]'");
    REQUIRE(reader->in_certificate || !(term->traits & HAS_NESTED_MEASURE),
            "P(…) cannot stand inside P(…); for a condition, write P(A given B)");
    return term;
}
