#include "reader.h"

#include "bounds.h"
#include "failure.h"

#include <string.h>

const char *kind_spelling(Kind kind) {
    static const char *const spellings[WHILE + 1] = {
        [ADD] = "+",         [MULTIPLY] = "*",    [DIVIDE] = "/",     [DIV] = "div",
        [MOD] = "mod",       [XOR] = "xor",       [MIN] = "min",      [MAX] = "max",
        [ABS] = "abs",       [ITE] = "ite",       [EQUAL] = "=",      [UNEQUAL] = "!=",
        [LESS] = "<",        [AT_MOST] = "<=",    [GREATER] = ">",    [AT_LEAST] = ">=",
        [AND] = "and",       [OR] = "or",         [IMPLIES] = "->",   [IFF] = "<->",
        [FORALL] = "forall", [EXISTS] = "exists", [PROBABILITY] = "P"};
    return spellings[kind];
}

const Meaning *scope_find(const Scope *scope, const char *name) {
    for (; scope; scope = scope->outer) {
        const Meaning *meaning = map_get(&scope->meanings, NAME_KEY(name));
        if (meaning)
            return meaning;
    }
    return NULL;
}

void scope_declare(Scope *scope, const char *name, Meaning meaning) {
    const Meaning *earlier = scope_find(scope, name);
    if (earlier) {
        bool used = earlier->term && earlier->term->kind == VARIABLE &&
                    earlier->term->symbol->name == name && earlier->term->traits == READS_STATE;
        REQUIRE(!used, "'%s' was used as a program variable above; declare it before that", name);
        fail("'%s' is declared twice; choose another name", name);
    }
    for (Kind kind = MIN; kind <= PROBABILITY && (meaning.function || meaning.arity); kind++)
        REQUIRE(!kind_spelling(kind) || strcmp(kind_spelling(kind), name) != 0,
                "'%s' is a built-in function; choose another name", name);
    Meaning *stored = allocate(1, sizeof *stored);
    *stored = meaning;
    map_put(&scope->meanings, NAME_KEY(name), stored);
}

typedef struct {
    Reader *reader;
    const Input *input;
    void (*read)(Reader *, void *);
    void *result;
} Run;

static void read_everything(void *context) {
    const Run *run = context;
    lexer_start(&run->reader->lexer, run->input);
    run->read(run->reader, run->result);
    if (run->reader->lexer.token.kind != TOKEN_END)
        lexer_unexpected(&run->reader->lexer, "the end of the text");
}

void reader_run(Reader *reader, const Input *input, void (*read)(Reader *, void *), void *result) {
    size_t extra = reader->in_certificate ? STEPS_PER_BYTE * input->text.length : 0;
    terms_ration(MAX_READING_STEPS + extra);
    const char *problem = attempt(read_everything, &(Run){reader, input, read, result});
    terms_ration(0);
    REQUIRE(!problem, "%s", input_message(input, reader->lexer.blame, "error", problem));
}

void reader_enter(Reader *reader) {
    reader->lexer.blame = reader->lexer.token.start;
    REQUIRE(++reader->nesting <= MAX_NESTING, "this passes the limit of %d levels of nesting",
            MAX_NESTING);
}

void reader_leave(Reader *reader) {
    reader->nesting--;
}

Term read_bound(Reader *reader, Names names) {
    REQUIRE(names.count <= MAX_ARITY, "this passes the limit of %d arguments", MAX_ARITY);
    Map *meanings = &reader->scope->meanings;
    Meaning *locals = allocate(names.count, sizeof *locals);
    const Meaning **hidden = allocate(names.count, sizeof(const Meaning *));
    Term *variables = allocate(names.count, sizeof(Term));
    for (size_t i = 0; i < names.count; i++) {
        variables[i] = term_variable(symbol_new(names.items[i], ROLE_LOCAL, SORT_INTEGER, 0));
        locals[i].term = variables[i];
        hidden[i] = map_get(meanings, NAME_KEY(names.items[i]));
        REQUIRE((uintptr_t)hidden[i] - (uintptr_t)locals >= i * sizeof *locals,
                "'%s' is bound twice", names.items[i]);
        map_put(meanings, NAME_KEY(names.items[i]), &locals[i]);
    }
    Term body = term_abstract(read_any(reader), names.count, variables);
    for (size_t i = 0; i < names.count; i++)
        map_put(meanings, NAME_KEY(names.items[i]), hidden[i]);
    release(locals);
    release((void *)hidden);
    release((void *)variables);
    return body;
}

void reader_forbid(Reader *reader, Term term, size_t offset, unsigned traits, const char *what) {
    reader->lexer.blame = offset;
    traits &= term->traits;
    REQUIRE(!(traits & (READS_MEASURE | HAS_PRETERM)), "%s cannot hold a probability", what);
    REQUIRE(!(traits & HAS_QUANTIFIER), "%s cannot hold a quantifier", what);
    REQUIRE(!(traits & READS_STATE),
            "%s cannot read a program variable; declare parameters with 'logical' or 'real'", what);
    REQUIRE(!traits, "%s cannot read a parameter or a name of a certificate", what);
}

// A closed number that is no literal holds a power too large to write out.
static bool is_huge(Term term) {
    return term->kind != NUMBER && !term->traits && !term->loose;
}

Term reader_make(Reader *reader, Kind kind, size_t count, const Term *args) {
    Term term = term_make(kind, count, args);
    if (reader->in_certificate)
        return term;
    REQUIRE(!(kind == DIVIDE || kind == DIV || kind == MOD) || !term_is_long(args[1], 0),
            "this divides by zero");
    bool integers = kind == DIV || kind == MOD || kind == XOR || kind >= ASSIGN;
    for (size_t i = kind == POWER; (integers || kind == POWER) && i < count; i++)
        REQUIRE(!is_huge(args[i]), "a power here passes the limit of %d bits",
                MAX_FOLDED_POWER_BITS);
    return term;
}
