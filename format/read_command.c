// Commands and their hints.
#include "failure.h"
#include "reader.h"

#include <string.h>

// A program reads the state and the parameters, and nothing else.
enum { NOT_IN_PROGRAMS = READS_MEASURE | HAS_PRETERM | READS_AUXILIARY | READS_LOCAL };

static Term read_part(Reader *reader, Sort sort, unsigned forbidden, const char *what) {
    size_t start = reader->lexer.token.start;
    Term term = read_any(reader);
    reader_forbid(reader, term, start, NOT_IN_PROGRAMS | forbidden, what);
    return term_as(term, sort);
}

static Term read_value(Reader *reader) {
    return read_part(reader, SORT_INTEGER, 0, "a command");
}

static Term read_guard(Reader *reader) {
    return read_part(reader, SORT_FORMULA, HAS_QUANTIFIER, "a guard");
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
        reader_forbid(reader, first, start, READS_STATE, "a weight");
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
    Term low = read_value(reader);
    lexer_expect(&reader->lexer, ",");
    Term high = read_value(reader);
    lexer_expect(&reader->lexer, ")");
    reader->lexer.blame = start;
    REQUIRE(TERM(AT_MOST, low, high)->kind != FALSITY,
            "this range is empty; write the lower end first");
    return reader_make(reader, UNIFORM, 3, (Term[]){variable, low, high});
}

static Term read_assignment(Reader *reader) {
    Lexer *lexer = &reader->lexer, before = *lexer;
    const char *name = lexer_expect_name(lexer);
    const Meaning *meaning = scope_find(reader->scope, name);
    if (!lexer_at(lexer, "<-") && !lexer_at(lexer, "<-$")) {
        if (meaning && meaning->term && meaning->term->sort == SORT_COMMAND)
            return meaning->term;
        REQUIRE(!lexer_at(lexer, "="), "write '<-' to assign to '%s'", name);
        size_t width = 0;
        REQUIRE(!lexer_at(lexer, "<"), "U+%04X follows this '<'; write '<-', with an ASCII '-'",
                text_character(lexer->input->text.bytes + lexer->token.end, &width));
        fail("'%s' is no program declared above, and no '<-' follows; programs cannot be recursive",
             name);
    }
    *lexer = before;
    Term variable = read_primary(reader);
    REQUIRE(variable->kind == VARIABLE && variable->symbol->role == ROLE_STATE &&
                variable->symbol->name == name,
            "'%s' is declared, so it cannot be assigned; use a program variable", name);
    bool random = lexer_at(lexer, "<-$");
    lexer_advance(lexer);
    if (lexer_at(lexer, "{"))
        return read_choice(reader, variable);
    if (random)
        return read_uniform(reader, variable);
    REQUIRE(!lexer_at(lexer, "uniform") || lexer->input->text.bytes[lexer->token.end] != '(' ||
                scope_find(reader->scope, lexer->token.spelling),
            "write '<-$' to sample from 'uniform'");
    return reader_make(reader, ASSIGN, 2, (Term[]){variable, read_value(reader)});
}

static Term read_single(Reader *reader);

static Term read_body(Reader *reader, const char *keyword) {
    if (keyword && !lexer_accept(&reader->lexer, keyword) && !lexer_at(&reader->lexer, "{"))
        lexer_unexpected(&reader->lexer, formatted("'%s' or '{'", keyword));
    reader_enter(reader);
    bool block = lexer_accept(&reader->lexer, "{");
    Term body = block ? read_command(reader) : read_single(reader);
    if (block)
        lexer_expect(&reader->lexer, "}");
    reader_leave(reader);
    return body;
}

static Term read_loop(Reader *reader, size_t start) {
    static const char *const words[] = {"invariant", "preterm", "rank", "variant"};
    Term guard = read_guard(reader);
    size_t first = reader->hints.count;
    PUSH(reader->hints, (Hint){.kind = HINT_NONE, .offset = start});
    for (HintKind kind = 0; kind < HINT_NONE;) {
        size_t offset = reader->lexer.token.start;
        if (!lexer_accept(&reader->lexer, words[kind])) {
            kind++;
            continue;
        }
        Term term =
            read_part(reader, kind == HINT_INVARIANT ? SORT_FORMULA : SORT_REAL, 0, "a hint");
        PUSH(reader->hints, (Hint){kind, NULL, term, offset});
        kind = 0;
    }
    size_t end = reader->hints.count;
    Term loop = TERM(WHILE, guard, read_body(reader, "do"));
    for (size_t i = first; i < end; i++)
        reader->hints.items[i].loop = loop;
    return loop;
}

static Term read_single(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    size_t start = lexer->token.start;
    if (lexer->token.kind == TOKEN_NAME)
        return read_assignment(reader);
    if (lexer_accept(lexer, "skip"))
        return term_make(SKIP, 0, NULL);
    if (lexer_accept(lexer, "while"))
        return read_loop(reader, start);
    if (lexer_accept(lexer, "if")) {
        Term guard = read_guard(reader);
        Term then = read_body(reader, "then");
        bool has_else = lexer_accept(lexer, "else");
        return TERM(IF, guard, then, has_else ? read_body(reader, NULL) : term_make(SKIP, 0, NULL));
    }
    if (!lexer_accept(lexer, "("))
        lexer_unexpected(lexer, "a command");
    reader_enter(reader);
    Term group = read_command(reader);
    reader_leave(reader);
    lexer_expect(lexer, ")");
    return group;
}

static bool at_command(const Lexer *lexer) {
    return lexer->token.kind == TOKEN_NAME || lexer_at(lexer, "skip") || lexer_at(lexer, "if") ||
           lexer_at(lexer, "while") || lexer_at(lexer, "(");
}

Term read_command(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    size_t start = lexer->token.start;
    Terms commands = {0};
    bool separated = false;
    do {
        PUSH(commands, read_single(reader));
        bool after_brace = lexer->input->text.bytes[lexer->previous_end - 1] == '}';
        separated = lexer_accept(lexer, ";") || after_brace;
    } while (separated && at_command(lexer));
    if (at_command(lexer))
        lexer_unexpected(lexer, "';' between two commands");
    lexer->blame = lexer->token.start;
    REQUIRE(!lexer_at(lexer, "else"), "this 'else' has no 'if'; remove any ';' before it");
    lexer->blame = start;
    Term command = commands.items[--commands.count];
    while (commands.count)
        command = TERM(SEQUENCE, commands.items[--commands.count], command);
    release((void *)commands.items);
    return command;
}
