// Reads a theorem, and says what it demands beside its triple.
#include "bounds.h"
#include "failure.h"
#include "source.h"
#include "version.h"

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
    bool bounds = formula->kind == AT_MOST || formula->kind == AT_LEAST;
    REQUIRE(formula->kind == AND ||
                ((formula->kind == EQUAL || bounds) && formula->args[1]->kind == VARIABLE &&
                 !(formula->args[0]->traits & HAS_HOLE)),
            "'?' can stand only as the right side of a conjunct 'R = ?', 'R <= ?' or 'R >= ?'");
    if (bounds)
        format_needs_second("'?' as a bound");
}

// A mean under a binder must converge at every value of the bound variable.
static Term with_convergence(Term assertion) {
    Terms parts = term_subterms(1, &assertion), conjuncts = {0};
    PUSH(conjuncts, assertion);
    for (size_t i = 0; i < parts.count; i++) {
        if (parts.items[i]->kind != MEAN)
            continue;
        Term converges = TERM(CONVERGES, parts.items[i]->args[0]);
        while (converges->loose)
            converges = TERM(FORALL, converges);
        PUSH(conjuncts, converges);
    }
    return term_collect(AND, &conjuncts);
}

// `free_state` gets one more than the offset of a program variable outside P(…), unless it has one.
static Term read_assertion(Reader *reader, size_t *free_state, bool braced) {
    if (braced)
        lexer_expect(&reader->lexer, "{");
    reader->free_state = 0;
    Term assertion = within_size_limit(read_sort(reader, SORT_FORMULA));
    require_holes_in_conjuncts(assertion);
    *free_state = *free_state ? *free_state : reader->free_state;
    if (braced)
        lexer_expect(&reader->lexer, "}");
    return assertion->traits & READS_MEASURE ? with_convergence(assertion) : assertion;
}

// `n = e`, or for a function `f = g`, where g is a function or a `def`.
static GivenValue read_replacement(Reader *reader) {
    const char *name = read_name(reader);
    const Meaning *meaning = scope_find(reader->scope, name);
    Symbol *parameter = !meaning                                           ? NULL
                        : meaning->term && meaning->term->kind == VARIABLE ? meaning->term->symbol
                                                                           : meaning->function;
    REQUIRE(parameter && parameter->name == name && parameter->role != ROLE_STATE,
            "'%s' is no parameter; only a 'logical', a 'real' or a 'function' can be replaced",
            name);
    lexer_expect(&reader->lexer, "=");
    size_t start = reader->lexer.token.start;
    Term value = NULL;
    if (parameter->arity) {
        meaning = scope_find(reader->scope, read_name(reader));
        REQUIRE(meaning && (meaning->function ? meaning->function->arity : meaning->arity) ==
                               parameter->arity,
                "expected a function or a 'def' with as many arguments as '%s'", name);
        Terms formals = {0};
        while (formals.count < parameter->arity)
            PUSH(formals, term_bound((uint32_t)(parameter->arity - 1 - formals.count)));
        value = meaning->function ? term_call(meaning->function, formals.count, formals.items)
                                  : meaning->term;
    }
    value = term_as(value ? value : read_any(reader), parameter->sort);
    reader_forbid(reader, value, start, READS_STATE | READS_MEASURE, "the value of a parameter");
    return (GivenValue){parameter, value};
}

static Citation read_citation(Reader *reader, const Source *source) {
    Citation citation = {.offset = reader->lexer.input->base + reader->lexer.token.start};
    citation.name = read_name(reader);
    const Theorem *lemma = source_theorem(source, citation.name);
    REQUIRE(lemma && !lemma->denied, "'%s' is no earlier theorem; state it above", citation.name);
    if (lexer_accept(&reader->lexer, "(")) {
        do
            PUSH(citation.replacements, read_replacement(reader));
        while (lexer_accept(&reader->lexer, ","));
        lexer_expect(&reader->lexer, ")");
    }
    return citation;
}

Theorem theorem_read(Reader *reader, const Source *source, bool denied) {
    Lexer *lexer = &reader->lexer;
    Theorem theorem = {.where = term_truth(true),
                       .start = lexer->input->base + lexer->token.start,
                       .denied = denied,
                       .imported = lexer->input != &source->input};
    reader->theorem = theorem.name = read_name(reader);
    REQUIRE(!source_theorem(source, theorem.name),
            "there is already a theorem '%s'; choose another name", theorem.name);
    if (lexer_accept(lexer, "where")) {
        theorem.where = within_size_limit(read_sort(reader, SORT_FORMULA));
        reader_forbid(reader, theorem.where, lexer->blame, READS_STATE | READS_MEASURE, "'where'");
    }
    lexer_expect(lexer, ":");
    size_t free_state = 0;
    bool is_triple = lexer_at(lexer, "{");
    if (is_triple) {
        theorem.pre = read_assertion(reader, &free_state, true);
        theorem.command = within_size_limit(read_command(reader));
    } else {
        format_needs_second("a theorem that is no triple");
        theorem.pre = FULL_MASS;
        theorem.command = term_make(SKIP, 0, NULL);
    }
    reader->holes = denied ? NULL : &theorem.holes;
    theorem.post = read_assertion(reader, &free_state, is_triple);
    reader->holes = NULL;
    unsigned traits = theorem.pre->traits | theorem.post->traits;
    theorem.probabilistic = traits & READS_MEASURE;
    lexer->blame = free_state - (free_state > 0);
    REQUIRE(!theorem.probabilistic || !(traits & READS_STATE),
            "in a triple with P(…), program variables stand only inside P(…); write "
            "P(X = 0) = 1 for what holds for sure, or declare a parameter with 'logical'");
    for (bool more = accept_new_word(reader, "by"); more; more = lexer_accept(lexer, ","))
        PUSH(theorem.citations, read_citation(reader, source));
    theorem.end = lexer->input->base + lexer->previous_end;
    theorem.hints_end = reader->hints.count;
    reader->theorem = NULL;
    lexer_accept(lexer, ";");
    return theorem;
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

Terms theorem_subterms(const Theorem *theorem) {
    return term_subterms(4,
                         (Term[]){theorem->where, theorem->pre, theorem->command, theorem->post});
}

Terms theorem_samplings(const Theorem *theorem) {
    Terms parts = theorem_subterms(theorem), samplings = {0};
    for (size_t i = 0; i < parts.count; i++)
        if (parts.items[i]->kind == SAMPLE &&
            !(sample_weights_formula(parts.items[i])->traits & READS_STATE))
            PUSH(samplings, parts.items[i]);
    return samplings;
}
