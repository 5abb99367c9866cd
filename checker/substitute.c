#include "substitute.h"

#include "failure.h"
#include "printer.h"

static void require_fit(Term term, Term variable, Term value) {
    REQUIRE(value->sort == variable->sort ||
                (value->sort == SORT_INTEGER && variable->sort == SORT_REAL),
            "%s is not of the sort of the variable that it replaces", term_brief(value));
    REQUIRE(!(term->traits & (READS_MEASURE | HAS_PRETERM)) ||
                !((variable->traits | value->traits) & READS_STATE),
            "a program variable cannot be put into or taken out of %s, which holds a probability",
            term_brief(term));
}

typedef struct {
    const Map *values;
    unsigned traits; // of the terms that may hold a symbol with a value
} Substitution;

static Term visit_symbols(Term term, uint32_t binders, void *context) {
    const Substitution *substitution = context;
    if (!(term->traits & substitution->traits))
        return term;
    bool named = term->kind == VARIABLE || term->kind == CALL;
    Term value = named ? map_get(substitution->values, (uintptr_t)term->symbol) : NULL;
    if (!value || !term->count)
        return value ? term_lift(value, binders) : NULL;
    Term *args = allocate(term->count, sizeof(Term));
    for (size_t i = 0; i < term->count; i++)
        args[i] = term_map(term->args[i], visit_symbols, context);
    return term_open(value, term->count, args);
}

Term function_of(Term value, size_t count, const Term *variables) {
    REQUIRE(!(value->traits & (READS_MEASURE | HAS_PRETERM)),
            "%s holds a probability, so it is no value of a parameter or a function",
            term_brief(value));
    return term_abstract(value, count, variables);
}

Term replace_symbols(Term term, const Map *values) {
    return term_map(term, visit_symbols, &(Substitution){values, ~0U});
}

Term substitute_all(Term term, size_t count, const Term *variables, const Term *values) {
    Map map = {0};
    Substitution substitution = {&map, 0};
    for (size_t i = count; i--;) {
        REQUIRE(variables[i]->kind == VARIABLE &&
                    variables[i]->traits & (READS_STATE | READS_AUXILIARY),
                "expected a program variable or an auxiliary one, but found %s",
                term_brief(variables[i]));
        require_fit(term, variables[i], values[i]);
        map_put(&map, (uintptr_t)variables[i]->symbol, values[i]);
        substitution.traits |= variables[i]->traits;
    }
    term = term_map(term, visit_symbols, &substitution);
    map_clear(&map);
    return term;
}

Term substitute(Term term, Term variable, Term value) {
    return substitute_all(term, 1, &variable, &value);
}

Term body_at(Term binder, Term value) {
    Term body = binder->args[binder->count - 1];
    require_fit(body, term_bound(0), value);
    return term_open(body, 1, &value);
}

Term unfolded(Term term) {
    bool named = term->kind == CALL && term->symbol->role == ROLE_NAMED;
    return named ? term_open(term->symbol->body, term->count, term->args) : term;
}
