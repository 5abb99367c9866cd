// Declarations, of a source and of a certificate.
#include "bounds.h"
#include "failure.h"
#include "reader.h"
#include "version.h"

static void require_modest(Token name, Term meaning) {
    REQUIRE(!meaning || meaning->size <= MAX_STATEMENT_SIZE,
            "'%s' expands past the limit of %d symbols", name.spelling, MAX_STATEMENT_SIZE);
}

static void declare(Reader *reader, Token name, Meaning meaning) {
    reader->lexer.blame = name.start;
    if (!reader->in_certificate)
        require_modest(name, meaning.term);
    scope_declare(reader->scope, name.spelling, meaning);
}

static Token read_declared(Reader *reader) {
    Token name = reader->lexer.token;
    read_name(reader);
    return name;
}

static void read_constant(Reader *reader) {
    Token name = read_declared(reader);
    lexer_expect(&reader->lexer, "=");
    Term value = read_sort(reader, SORT_REAL);
    REQUIRE(!(value->traits & ~(unsigned)(HAS_SUM | HAS_UNFOLDED)),
            "a constant must be a closed number; use 'def' for anything else");
    REQUIRE(value->kind == NUMBER || value->sort == SORT_REAL || value->traits,
            "a power here passes the limit of %d bits", MAX_FOLDED_POWER_BITS);
    if (value->traits)
        format_needs_second("a constant that is not worked out");
    declare(reader, name, (Meaning){.term = value});
}

static size_t read_arity(Reader *reader) {
    lexer_expect(&reader->lexer, "(");
    Term arity = reader->lexer.token.number;
    if (!arity || arity->sort != SORT_INTEGER || mpq_cmp_ui(arity->number, MAX_ARITY, 1) > 0)
        lexer_unexpected(&reader->lexer, formatted("a count of at most %d arguments", MAX_ARITY));
    lexer_advance(&reader->lexer);
    lexer_expect(&reader->lexer, ")");
    return mpz_get_ui(mpq_numref(arity->number));
}

// Of parameters, arrays and functions; or in a certificate, of auxiliary variables.
static void read_symbols(Reader *reader, Role role, Sort sort) {
    do {
        Token name = read_declared(reader);
        size_t arity = sort == SORT_ARRAY;
        if (role == ROLE_FUNCTION || (arity && lexer_at(&reader->lexer, "(")))
            arity = read_arity(reader);
        REQUIRE(arity || sort != SORT_ARRAY, "an array has at least one index");
        Symbol *symbol = reader->in_certificate
                             ? symbol_new(name.spelling, ROLE_AUXILIARY, sort, arity)
                             : symbol_shared(name.spelling, role, sort, arity);
        Meaning meaning = {.function = symbol};
        if (role != ROLE_FUNCTION)
            meaning =
                (Meaning){.term = term_variable(symbol), .assignable = symbol->role == ROLE_STATE};
        declare(reader, name, meaning);
    } while (lexer_accept(&reader->lexer, ","));
}

static Names read_formals(Reader *reader) {
    Names formals = {0};
    if (lexer_accept(&reader->lexer, "(") && !lexer_accept(&reader->lexer, ")")) {
        formals = read_names(reader);
        lexer_expect(&reader->lexer, ")");
    }
    return formals;
}

// `def` is expanded where it is used. `fun` stays a call, and reads nothing but its arguments.
static void read_definition(Reader *reader, bool named) {
    Token name = read_declared(reader);
    Names formals = read_formals(reader);
    lexer_expect(&reader->lexer, "=");
    Meaning meaning = {.term = read_bound(reader, formals), .arity = formals.count};
    release((void *)formals.items);
    if (named) {
        reader_forbid(reader, meaning.term, name.start, NOT_IN_FUNCTIONS | HAS_ARRAY,
                      "a named function");
        Symbol *symbol = symbol_new(name.spelling, ROLE_NAMED, meaning.term->sort, meaning.arity);
        symbol->body = meaning.term;
        meaning = (Meaning){.function = symbol};
    }
    declare(reader, name, meaning);
}

static void read_program(Reader *reader) {
    Token name = read_declared(reader);
    declare(reader, name, (Meaning){.term = read_enclosed(reader, "{", "}")});
}

static void read_procedure(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    Token name = read_declared(reader);
    Procedure *procedure = allocate(1, sizeof *procedure);
    declare(reader, name, (Meaning){.procedure = procedure});
    Names names = read_formals(reader);
    procedure->arity = names.count;
    lexer_expect(lexer, "{");
    while (at_keyword(reader, "local") && lexer_accept(lexer, "local")) {
        Names locals = read_names(reader);
        for (size_t i = 0; i < locals.count; i++)
            PUSH(names, locals.items[i]);
        lexer_expect(lexer, ";");
    }
    for (size_t i = 0; i < names.count; i++)
        PUSH(procedure->variables, hidden_variable(name.spelling, names.items[i]));
    const Meaning **hidden = scope_bind(reader->scope, names, procedure->variables.items);
    if (!at_keyword(reader, "return") && !lexer_at(lexer, "}"))
        procedure->body = read_block(reader, "return");
    if (lexer_accept(lexer, "return")) {
        procedure->result = read_integer_part(reader);
        lexer_accept(lexer, ";");
        REQUIRE(lexer_at(lexer, "}"), "'return' stands only last in a 'proc'; close it with '}'");
    }
    require_modest(name, procedure->body);
    scope_unbind(reader->scope, names, hidden);
    lexer_expect(lexer, "}");
    procedure->is_whole = true;
}

static Symbol *declare_series(Reader *reader, Token name, Role role, size_t arity,
                              const NamedPreterm *series) {
    Symbol *symbol = symbol_new(name.spelling, role, SORT_REAL, arity);
    symbol->series = series;
    declare(reader, name, (Meaning){.function = symbol});
    return symbol;
}

// preterm g(X, …) = pt[C](f)
static void read_preterm(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    Token name = read_declared(reader);
    Terms formals = read_call_arguments(reader);
    NamedPreterm *series = allocate(1, sizeof *series);
    series->formals = formals.items;
    lexer_expect(lexer, "=");
    lexer_expect(lexer, "pt");
    series->command = read_enclosed(reader, "[", "]");
    series->post = term_as(read_primary(reader), SORT_REAL);
    reader_forbid(reader, series->post, lexer->blame, READS_MEASURE | HAS_PRETERM, "a preterm");
    Symbol *symbol = declare_series(reader, name, ROLE_PRETERM, formals.count, series);
    Term whole = TERM(ADD, term_call(symbol, formals.count, formals.items),
                      TERM(PRETERM, series->command, series->post));
    Terms held = term_variables(whole, READS_STATE | READS_AUXILIARY);
    for (size_t i = 0; i < held.count || i < formals.count; i++)
        REQUIRE(held.count == formals.count && held.items[i] == formals.items[i],
                "expected as formals the variables that the preterm holds, each once");
}

// approximant h of g: Q
static void read_approximant(Reader *reader) {
    Token name = read_declared(reader);
    lexer_expect(&reader->lexer, "of");
    const Meaning *meaning = scope_find(reader->scope, read_name(reader));
    Symbol *limit = meaning ? meaning->function : NULL;
    REQUIRE(limit && limit->role == ROLE_PRETERM && limit->series->command->kind == WHILE,
            "expected the name of the preterm of a loop");
    NamedPreterm *series = allocate(1, sizeof *series);
    *series = *limit->series;
    series->limit = limit;
    declare_series(reader, name, ROLE_APPROXIMANT, limit->arity, series);
    lexer_expect(&reader->lexer, ":");
    series->property = read_sort(reader, SORT_FORMULA);
    reader_forbid(reader, series->property, name.start, READS_MEASURE | HAS_PRETERM, "a property");
}

bool accept_new_word(Reader *reader, const char *word) {
    reader->lexer.blame = reader->lexer.token.start;
    if (lexer_at(&reader->lexer, word))
        format_needs_second(formatted("'%s'", word));
    return lexer_accept(&reader->lexer, word);
}

bool read_declaration(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    bool braced = lexer_at(lexer, "program") || lexer_at(lexer, "proc");
    if (lexer_accept(lexer, "program"))
        read_program(reader);
    else if (!reader->in_certificate && accept_new_word(reader, "proc"))
        read_procedure(reader);
    else if (lexer_accept(lexer, "const"))
        read_constant(reader);
    else if (lexer_accept(lexer, "logical"))
        read_symbols(reader, ROLE_PARAMETER, SORT_INTEGER);
    else if (lexer_accept(lexer, "real"))
        read_symbols(reader, ROLE_PARAMETER, SORT_REAL);
    else if (accept_new_word(reader, "array"))
        read_symbols(reader, ROLE_STATE, SORT_ARRAY);
    else if (lexer_accept(lexer, "def"))
        read_definition(reader, false);
    else if (reader->in_certificate && lexer_accept(lexer, "fun"))
        read_definition(reader, true);
    else if (reader->in_certificate && accept_new_word(reader, "preterm"))
        read_preterm(reader);
    else if (reader->in_certificate && accept_new_word(reader, "approximant"))
        read_approximant(reader);
    else if (!reader->in_certificate && lexer_accept(lexer, "function"))
        read_symbols(reader, ROLE_FUNCTION, SORT_INTEGER);
    else
        return false;
    if (!braced || lexer_at(lexer, ";"))
        lexer_expect(lexer, ";");
    return true;
}
