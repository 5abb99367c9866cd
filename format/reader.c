#include "reader.h"

#include "bounds.h"
#include "failure.h"
#include "signature.h"
#include "version.h"

#include <string.h>

const char *kind_spelling(Kind kind) {
    return signatures[kind].notation;
}

const Meaning *scope_find(const Scope *scope, const char *name) {
    for (; scope; scope = scope->outer) {
        const Meaning *meaning = map_get(&scope->meanings, NAME_KEY(name));
        if (meaning)
            return meaning;
    }
    return NULL;
}

static bool is_among(const char *name, const char *words) {
    return strstr(words, formatted(" %s ", name));
}

void scope_declare(Scope *scope, const char *name, Meaning meaning) {
    const Meaning *earlier = scope_find(scope, name);
    REQUIRE(!earlier || !earlier->assignable || earlier->term->sort == SORT_ARRAY,
            "'%s' was used as a program variable above; declare it before that", name);
    REQUIRE(!earlier, "'%s' is declared twice; choose another name", name);
    REQUIRE(!(meaning.function || meaning.arity || meaning.procedure) ||
                !is_among(name, " min max abs ite P "),
            "'%s' is a built-in function; choose another name", name);
    bool is_array = meaning.term && meaning.term->sort == SORT_ARRAY;
    if (is_among(name, " prime E converges ") ? !meaning.assignable || is_array : is_array)
        name_hide(name);
    Meaning *stored = allocate(1, sizeof *stored);
    *stored = meaning;
    map_put(&scope->meanings, NAME_KEY(name), stored);
}

const Meaning *scope_use(Scope *scope, const char *name) {
    if (!scope_find(scope, name)) {
        Term variable = term_variable(symbol_shared(name, ROLE_STATE, SORT_INTEGER, 0));
        scope_declare(scope, name, (Meaning){.term = variable, .assignable = true});
    }
    return scope_find(scope, name);
}

const Meaning **scope_bind(Scope *scope, Names names, const Term *variables) {
    REQUIRE(names.count <= MAX_ARITY, "this passes the limit of %d arguments", MAX_ARITY);
    Meaning *bound = allocate(names.count, sizeof *bound);
    const Meaning **hidden = allocate(names.count + 1, sizeof(const Meaning *));
    for (size_t i = 0; i < names.count; i++) {
        bound[i] =
            (Meaning){.term = variables[i], .assignable = variables[i]->traits & READS_STATE};
        hidden[i] = map_get(&scope->meanings, NAME_KEY(names.items[i]));
        REQUIRE((uintptr_t)hidden[i] - (uintptr_t)bound >= i * sizeof *bound, "'%s' is bound twice",
                names.items[i]);
        map_put(&scope->meanings, NAME_KEY(names.items[i]), &bound[i]);
    }
    hidden[names.count] = bound;
    return hidden;
}

void scope_unbind(Scope *scope, Names names, const Meaning **hidden) {
    for (size_t i = 0; i < names.count; i++)
        map_put(&scope->meanings, NAME_KEY(names.items[i]), hidden[i]);
    release((void *)hidden[names.count]);
    release((void *)hidden);
}

Term hidden_variable(const char *owner, const char *name) {
    return term_variable(
        symbol_shared(formatted("%s@%s", owner, name), ROLE_STATE, SORT_INTEGER, 0));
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
    const Input *file = reader->lexer.input; // which may be an imported one
    REQUIRE(!problem, "%s",
            input_message(file, file->base + reader->lexer.blame, "error", problem));
}

void reader_enter(Reader *reader) {
    reader->lexer.blame = reader->lexer.token.start;
    REQUIRE(++reader->nesting <= MAX_NESTING, "this passes the limit of %d levels of nesting",
            MAX_NESTING);
}

void reader_leave(Reader *reader) {
    reader->nesting--;
}

const char *read_name(Reader *reader) {
    Token token = reader->lexer.token;
    if (token.kind != TOKEN_NAME)
        lexer_unexpected(&reader->lexer, "a name");
    lexer_advance(&reader->lexer);
    reader->lexer.blame = token.start;
    if (strchr(token.spelling, '@')) {
        REQUIRE(reader->in_certificate,
                "'@' has no meaning here; names consist of ASCII letters, digits and '_'");
        format_needs_second("a name with '@'");
    }
    return token.spelling;
}

Names read_names(Reader *reader) {
    Names names = {0};
    do
        PUSH(names, read_name(reader));
    while (lexer_accept(&reader->lexer, ","));
    return names;
}

Term read_bound(Reader *reader, Names names) {
    Term *variables = allocate(names.count, sizeof(Term));
    for (size_t i = 0; i < names.count; i++)
        variables[i] = term_variable(symbol_new(names.items[i], ROLE_LOCAL, SORT_INTEGER, 0));
    const Meaning **hidden = scope_bind(reader->scope, names, variables);
    Term body = term_abstract(read_any(reader), names.count, variables);
    scope_unbind(reader->scope, names, hidden);
    release((void *)variables);
    return body;
}

typedef struct {
    Names names;
    Term term;
} Abstraction;

static void read_abstraction(Reader *reader, void *result) {
    Abstraction *abstraction = result;
    abstraction->term = read_bound(reader, abstraction->names);
}

Term certificate_term(Scope *scope, Input input, Names names) {
    Abstraction read = {.names = names};
    reader_run(&(Reader){.scope = scope, .in_certificate = true}, &input, read_abstraction, &read);
    return read.term;
}

void reader_forbid(Reader *reader, Term term, size_t offset, unsigned traits, const char *what) {
    reader->lexer.blame = offset;
    traits &= term->traits;
    REQUIRE(!(traits & (READS_MEASURE | HAS_PRETERM)),
            "%s cannot hold a probability; state that in an assertion of PHL", what);
    REQUIRE(!(traits & HAS_QUANTIFIER), "%s cannot hold a quantifier", what);
    REQUIRE(!(traits & READS_STATE),
            "%s cannot read a program variable; declare parameters with 'logical' or 'real'", what);
    REQUIRE(!traits, "%s cannot read a parameter or a name of a certificate", what);
}

// A closed number that is no literal, like a power that is too large to write out.
static bool is_unfolded(Term term) {
    return term->kind != NUMBER && !(term->traits & ~(unsigned)HAS_UNFOLDED) && !term->loose;
}

Term reader_make(Reader *reader, Kind kind, size_t count, const Term *args) {
    Term term = term_make(kind, count, args);
    if (reader->in_certificate)
        return term;
    REQUIRE(!(kind == DIVIDE || kind == DIV || kind == MOD) || !term_is_long(args[1], 0),
            "this divides by zero");
    bool any_size = kind == DIVIDE || kind == MULTIPLY;
    for (size_t i = kind == POWER; !any_size && i < count; i++) {
        if (!is_unfolded(args[i]))
            continue;
        REQUIRE(args[i]->traits || (kind == MOD && i == 0),
                "a power here passes the limit of %d bits", MAX_FOLDED_POWER_BITS);
        format_needs_second("the remainder of a power that is too long to write out");
    }
    return term;
}
