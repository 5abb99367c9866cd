// Commands that start with a name: assignments, samplings, calls and programs.
#include "failure.h"
#include "reader.h"
#include "version.h"

Term read_part(Reader *reader, Sort sort, unsigned forbidden, const char *what) {
    size_t start = reader->lexer.token.start;
    Term term = read_any(reader);
    reader_forbid(reader, term, start, NOT_IN_PROGRAMS | forbidden, what);
    return term_as(term, sort);
}

Term read_integer_part(Reader *reader) {
    return read_part(reader, SORT_INTEGER, 0, "a command");
}

static void make_integer(void *term) {
    *(Term *)term = term_as(*(Term *)term, SORT_INTEGER);
}

// One `weight: value` or `value`. A missing weight is NULL.
static void read_outcome(Reader *reader, Terms *args) {
    size_t start = reader->lexer.token.start;
    Term first = read_part(reader, SORT_REAL, 0, "a command");
    bool weighted = lexer_accept(&reader->lexer, ":");
    REQUIRE(args->count == 1 || weighted == (args->items[1] != NULL),
            "give a weight to every value, or to none");
    Term value = weighted ? read_part(reader, SORT_REAL, 0, "a command") : first;
    const char *problem = attempt(make_integer, (void *)&value);
    bool swapped = weighted && first->sort == SORT_INTEGER;
    REQUIRE(!problem, "%s%s", problem,
            swapped ? "; the weight comes first, as in {1/4: 0, 3/4: 1}" : "");
    if (weighted) {
        reader->lexer.blame = start;
        if (first->traits & READS_STATE)
            format_needs_second("a weight that reads the state");
        REQUIRE(first->kind != NUMBER || mpq_sgn(first->number) >= 0, "this weight is negative");
    }
    PUSH(*args, weighted ? first : NULL);
    PUSH(*args, value);
}

static Term read_choice(Reader *reader, Term variable) {
    size_t start = reader->lexer.token.start;
    lexer_expect(&reader->lexer, "{");
    Terms args = {0}, weights = {0};
    PUSH(args, variable);
    do
        read_outcome(reader, &args);
    while (lexer_accept(&reader->lexer, ","));
    lexer_expect(&reader->lexer, "}");
    reader->lexer.blame = start;
    for (size_t i = 1; i < args.count; i += 2) {
        if (!args.items[i])
            args.items[i] = TERM(DIVIDE, term_long(1), term_long((long)args.count / 2));
        PUSH(weights, args.items[i]);
    }
    Term total = term_collect(ADD, &weights);
    REQUIRE(total->kind != NUMBER || term_is_long(total, 1),
            "these weights sum to %.60s; they must sum to 1", mpq_get_str(NULL, 10, total->number));
    Term command = reader_make(reader, SAMPLE, args.count, args.items);
    release((void *)args.items);
    return command;
}

static Term read_uniform(Reader *reader, Term variable) {
    size_t start = reader->lexer.token.start;
    if (!lexer_accept(&reader->lexer, "uniform"))
        lexer_unexpected(&reader->lexer, "'{' or 'uniform'");
    lexer_expect(&reader->lexer, "(");
    Term low = read_integer_part(reader);
    lexer_expect(&reader->lexer, ",");
    Term high = read_integer_part(reader);
    lexer_expect(&reader->lexer, ")");
    reader->lexer.blame = start;
    REQUIRE(TERM(AT_MOST, low, high)->kind != FALSITY,
            "this range is empty; write the lower end first");
    return reader_make(reader, UNIFORM, 3, (Term[]){variable, low, high});
}

// What is assigned. A cell is written by giving its array a new value.
typedef struct {
    Term variable;
    Terms cell; // the array and the indices, if it is one
    bool every; // A[*]
} Target;

static Term assignment(Reader *reader, Target target, Term value) {
    if (target.cell.count) {
        PUSH(target.cell, value);
        value = reader_make(reader, STORE, target.cell.count, target.cell.items);
    } else if (target.every) {
        value = reader_make(reader, FILL, 1, &value);
    }
    return reader_make(reader, ASSIGN, 2, (Term[]){target.variable, value});
}

static Target read_target(Reader *reader, const char *name) {
    const Meaning *meaning = scope_use(reader->scope, name);
    Target target = {.variable = meaning->term};
    bool indexed = lexer_accept(&reader->lexer, "[");
    REQUIRE(meaning->assignable,
            "'%s' is declared, so it cannot be assigned; use a program variable", name);
    REQUIRE(!indexed || target.variable->sort == SORT_ARRAY,
            "'%s' is no array; write 'array %s;' above", name, name);
    target.every = indexed && lexer_accept(&reader->lexer, "*");
    if (indexed && !target.every)
        target.cell = read_indices(reader, target.variable);
    for (size_t i = 1; i < target.cell.count; i++)
        reader_forbid(reader, target.cell.items[i], reader->lexer.blame, NOT_IN_PROGRAMS,
                      "a command");
    if (indexed)
        lexer_expect(&reader->lexer, "]");
    return target;
}

// A cell gets its value through a variable that no source can name.
static Term read_sampling(Reader *reader, Target target) {
    Term drawn = target.variable;
    REQUIRE(drawn->sort != SORT_ARRAY || target.cell.count,
            "a whole array cannot be sampled; sample each cell in a 'for' loop");
    if (target.cell.count)
        drawn = hidden_variable(drawn->symbol->name, "drawn");
    Term sampling = (lexer_at(&reader->lexer, "{") ? read_choice : read_uniform)(reader, drawn);
    return target.cell.count ? TERM(SEQUENCE, sampling, assignment(reader, target, drawn))
                             : sampling;
}

static Term read_copy(Reader *reader, Term array) {
    if (reader->in_certificate)
        return TERM(ASSIGN, array, read_part(reader, SORT_ARRAY, 0, "a command"));
    Token token = reader->lexer.token;
    const Meaning *meaning =
        token.kind == TOKEN_NAME ? scope_find(reader->scope, token.spelling) : NULL;
    const Symbol *symbol = array->symbol;
    reader->lexer.blame = token.start;
    REQUIRE(
        meaning && meaning->assignable && meaning->term->symbol->arity == symbol->arity,
        "'%s' can only be given another array with %zu ind%s; write '%s[*] <- …' to set every cell",
        symbol->name, symbol->arity, symbol->arity == 1 ? "ex" : "ices", symbol->name);
    lexer_advance(&reader->lexer);
    return TERM(ASSIGN, array, meaning->term);
}

// The procedure whose call starts here, or NULL.
static const Procedure *procedure_at(const Reader *reader) {
    Token token = reader->lexer.token;
    const Meaning *meaning =
        token.kind == TOKEN_NAME ? scope_find(reader->scope, token.spelling) : NULL;
    return meaning ? meaning->procedure : NULL;
}

// No procedure is recursive, so no argument reads a formal, and they can be assigned in turn.
static Term read_call(Reader *reader, const Target *target) {
    Lexer *lexer = &reader->lexer;
    size_t start = lexer->token.start;
    const Procedure *procedure = procedure_at(reader);
    const char *name = read_name(reader);
    REQUIRE(procedure->is_whole, "'%s' cannot be recursive; write a loop", name);
    Terms args = read_call_arguments(reader), commands = {0};
    lexer->blame = start;
    REQUIRE(!at_operator(lexer), CALL_IN_EXPRESSION, name);
    require_arity(name, procedure->arity, args.count);
    REQUIRE(!target || procedure->result,
            "'%s' returns nothing; call it alone, or end it with 'return'", name);
    for (size_t i = 0; i < procedure->variables.count; i++) {
        Term value = i < args.count ? args.items[i] : term_long(0);
        reader_forbid(reader, value, start, NOT_IN_PROGRAMS, "a command");
        PUSH(commands,
             assignment(reader, (Target){.variable = procedure->variables.items[i]}, value));
    }
    if (procedure->body)
        PUSH(commands, procedure->body);
    if (target)
        PUSH(commands, assignment(reader, *target, procedure->result));
    return sequence_of(&commands);
}

Term read_assignment(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    if (procedure_at(reader))
        return read_call(reader, NULL);
    const char *name = read_name(reader);
    if (!lexer_at(lexer, "<-") && !lexer_at(lexer, "<-$") && !lexer_at(lexer, "[")) {
        const Meaning *meaning = scope_find(reader->scope, name);
        if (meaning && meaning->term && meaning->term->sort == SORT_COMMAND)
            return meaning->term;
        REQUIRE(!lexer_at(lexer, "="), "write '<-' to assign to '%s'", name);
        size_t width = 0;
        REQUIRE(!lexer_at(lexer, "<"), "U+%04X follows this '<'; write '<-', with an ASCII '-'",
                text_character(lexer->input->text.bytes + lexer->token.end, &width));
        REQUIRE(!lexer_at(lexer, "("), "'%s' is not declared; write 'proc %s(…) { … }' above", name,
                name);
        fail("'%s' is no program declared above, and no '<-' follows; programs cannot be recursive",
             name);
    }
    Target target = read_target(reader, name);
    bool random = lexer_accept(lexer, "<-$");
    if (!random)
        lexer_expect(lexer, "<-");
    if (random || lexer_at(lexer, "{"))
        return read_sampling(reader, target);
    if (target.variable->sort == SORT_ARRAY && !target.cell.count && !target.every)
        return read_copy(reader, target.variable);
    if (procedure_at(reader))
        return read_call(reader, &target);
    REQUIRE(!lexer_at(lexer, "uniform") || lexer->input->text.bytes[lexer->token.end] != '(' ||
                scope_find(reader->scope, lexer->token.spelling),
            "write '<-$' to sample from 'uniform'");
    return assignment(reader, target, read_integer_part(reader));
}
