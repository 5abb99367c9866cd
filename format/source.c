#include "source.h"

#include "bounds.h"
#include "failure.h"

#include <string.h>

static void declare(Reader *reader, Token name, Meaning meaning) {
    reader->lexer.blame = name.start;
    REQUIRE(reader->in_certificate || !meaning.term || meaning.term->size <= MAX_STATEMENT_SIZE,
            "'%s' expands past the limit of %d symbols", name.spelling, MAX_STATEMENT_SIZE);
    scope_declare(reader->scope, name.spelling, meaning);
}

static Token read_name(Reader *reader) {
    Token name = reader->lexer.token;
    lexer_expect_name(&reader->lexer);
    return name;
}

static void read_constant(Reader *reader) {
    Token name = read_name(reader);
    lexer_expect(&reader->lexer, "=");
    Term value = read_sort(reader, SORT_REAL);
    REQUIRE(!value->traits, "a constant must be a closed number; use 'def' for anything else");
    REQUIRE(value->kind == NUMBER || value->sort == SORT_REAL,
            "a power here passes the limit of %d bits", MAX_FOLDED_POWER_BITS);
    declare(reader, name, (Meaning){.term = value});
}

static void read_variables(Reader *reader, Sort sort) {
    do {
        Token name = read_name(reader);
        Symbol *symbol = reader->in_certificate
                             ? symbol_new(name.spelling, ROLE_AUXILIARY, sort, 0)
                             : symbol_shared(name.spelling, ROLE_PARAMETER, sort, 0);
        declare(reader, name, (Meaning){.term = term_variable(symbol)});
    } while (lexer_accept(&reader->lexer, ","));
}

static void read_functions(Reader *reader) {
    do {
        Token name = read_name(reader);
        lexer_expect(&reader->lexer, "(");
        Term arity = reader->lexer.token.number;
        if (!arity || arity->sort != SORT_INTEGER || mpq_cmp_ui(arity->number, MAX_ARITY, 1) > 0)
            lexer_unexpected(&reader->lexer,
                             formatted("a count of at most %d arguments", MAX_ARITY));
        lexer_advance(&reader->lexer);
        lexer_expect(&reader->lexer, ")");
        Symbol *symbol = symbol_shared(name.spelling, ROLE_FUNCTION, SORT_INTEGER,
                                       mpz_get_ui(mpq_numref(arity->number)));
        declare(reader, name, (Meaning){.function = symbol});
    } while (lexer_accept(&reader->lexer, ","));
}

// `def` is expanded where it is used. `fun` stays a call, and reads nothing but its arguments.
static void read_definition(Reader *reader, bool named) {
    Token name = read_name(reader);
    Names formals = {0};
    if (lexer_accept(&reader->lexer, "(") && !lexer_accept(&reader->lexer, ")")) {
        do
            PUSH(formals, lexer_expect_name(&reader->lexer));
        while (lexer_accept(&reader->lexer, ","));
        lexer_expect(&reader->lexer, ")");
    }
    lexer_expect(&reader->lexer, "=");
    Meaning meaning = {.term = read_bound(reader, formals), .arity = formals.count};
    release((void *)formals.items);
    if (named) {
        unsigned open = READS_STATE | READS_MEASURE | READS_PARAMETER | READS_AUXILIARY;
        reader_forbid(reader, meaning.term, name.start, open, "a named function");
        Symbol *symbol = symbol_new(name.spelling, ROLE_NAMED, meaning.term->sort, meaning.arity);
        symbol->body = meaning.term;
        meaning = (Meaning){.function = symbol};
    }
    declare(reader, name, meaning);
}

static Term read_braced_command(Reader *reader) {
    lexer_expect(&reader->lexer, "{");
    Term command = read_command(reader);
    lexer_expect(&reader->lexer, "}");
    return command;
}

bool read_declaration(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    if (lexer_accept(lexer, "program")) {
        Token name = read_name(reader);
        declare(reader, name, (Meaning){.term = read_braced_command(reader)});
        lexer_accept(lexer, ";");
        return true;
    }
    if (lexer_accept(lexer, "const"))
        read_constant(reader);
    else if (lexer_accept(lexer, "logical"))
        read_variables(reader, SORT_INTEGER);
    else if (lexer_accept(lexer, "real"))
        read_variables(reader, SORT_REAL);
    else if (lexer_accept(lexer, "def"))
        read_definition(reader, false);
    else if (reader->in_certificate && lexer_accept(lexer, "fun"))
        read_definition(reader, true);
    else if (!reader->in_certificate && lexer_accept(lexer, "function"))
        read_functions(reader);
    else
        return false;
    lexer_expect(lexer, ";");
    return true;
}

static Term within_size_limit(Term term) {
    REQUIRE(term->size <= MAX_STATEMENT_SIZE, "this expands past the limit of %d symbols",
            MAX_STATEMENT_SIZE);
    return term;
}

static void require_holes_in_conjuncts(Term formula) {
    if (!(formula->traits & HAS_HOLE))
        return;
    for (size_t i = 0; formula->kind == AND && i < formula->count; i++)
        require_holes_in_conjuncts(formula->args[i]);
    REQUIRE(formula->kind == AND || (formula->kind == EQUAL && formula->args[1]->kind == VARIABLE &&
                                     !(formula->args[0]->traits & HAS_HOLE)),
            "'?' can stand only as the right side of a conjunct 'R = ?'");
}

// `free_state` gets one more than the offset of a program variable outside P(…), unless it has one.
static Term read_assertion(Reader *reader, size_t *free_state) {
    lexer_expect(&reader->lexer, "{");
    reader->free_state = 0;
    Term assertion = within_size_limit(read_sort(reader, SORT_FORMULA));
    require_holes_in_conjuncts(assertion);
    *free_state = *free_state ? *free_state : reader->free_state;
    lexer_expect(&reader->lexer, "}");
    return assertion;
}

static Theorem read_theorem(Reader *reader, const Source *source) {
    Lexer *lexer = &reader->lexer;
    Theorem theorem = {.start = lexer->token.start, .where = term_truth(true)};
    theorem.name = lexer_expect_name(lexer);
    REQUIRE(!source_theorem(source, theorem.name),
            "there is already a theorem '%s'; choose another name", theorem.name);
    if (lexer_accept(lexer, "where")) {
        theorem.where = within_size_limit(read_sort(reader, SORT_FORMULA));
        reader_forbid(reader, theorem.where, lexer->blame, READS_STATE | READS_MEASURE, "'where'");
    }
    lexer_expect(lexer, ":");
    size_t free_state = 0;
    theorem.pre = read_assertion(reader, &free_state);
    theorem.command = within_size_limit(read_command(reader));
    reader->holes = &theorem.holes;
    theorem.post = read_assertion(reader, &free_state);
    reader->holes = NULL;
    theorem.end = lexer->previous_end;
    unsigned traits = theorem.pre->traits | theorem.post->traits;
    theorem.probabilistic = traits & READS_MEASURE;
    lexer->blame = free_state - (free_state > 0);
    REQUIRE(!theorem.probabilistic || !(traits & READS_STATE),
            "in a triple with P(…), program variables stand only inside P(…); write "
            "P(X = 0) = 1 for what holds for sure, or declare a parameter with 'logical'");
    lexer_accept(lexer, ";");
    return theorem;
}

static void read_source(Reader *reader, void *result) {
    Source *source = result;
    while (reader->lexer.token.kind != TOKEN_END) {
        if (read_declaration(reader))
            continue;
        if (!lexer_accept(&reader->lexer, "theorem"))
            lexer_unexpected(&reader->lexer, "'theorem', 'program', 'def', 'const', 'logical', "
                                             "'real' or 'function'");
        Theorem theorem = read_theorem(reader, source);
        size_t *number = allocate(1, sizeof *number);
        *number = source->theorems.count;
        map_put(&source->theorem_numbers, NAME_KEY(theorem.name), number);
        PUSH(source->theorems, theorem);
    }
}

Source *source_read(const char *name, const char *bytes, size_t length) {
    REQUIRE(length <= MAX_SOURCE_BYTES, "%s:1:1: error: the source passes the limit of %d bytes",
            name, MAX_SOURCE_BYTES);
    REQUIRE(!text_is_utf32(bytes, length), "%s:1:1: error: " SAVED_AS_UTF32, name);
    Source *source = allocate(1, sizeof *source);
    source->input = (Input){name, text_decode(bytes, length)};
    Reader reader = {.scope = &source->scope};
    reader_run(&reader, &source->input, read_source, source);
    source->hints.items = reader.hints.items;
    source->hints.count = source->hints.capacity = reader.hints.count;
    return source;
}

const Theorem *source_theorem(const Source *source, const char *name) {
    const size_t *number =
        map_get(&source->theorem_numbers, NAME_KEY(name_intern(name, strlen(name))));
    return number ? &source->theorems.items[*number] : NULL;
}

Term theorem_filled(const Theorem *theorem, const Term *values) {
    size_t count = theorem->holes.count;
    return term_open(term_abstract(theorem->post, count, theorem->holes.items), count, values);
}

Term sample_weights_formula(Term sample) {
    Terms weights = {0}, conditions = {0};
    for (size_t i = 1; i < sample->count; i += 2) {
        PUSH(weights, sample->args[i]);
        PUSH(conditions, TERM(AT_LEAST, sample->args[i], term_long(0)));
    }
    PUSH(conditions, TERM(EQUAL, term_collect(ADD, &weights), term_long(1)));
    return term_collect(AND, &conditions);
}
