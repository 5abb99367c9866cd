#include "substitute.h"

#include "failure.h"
#include "printer.h"

static void require_fit(Term term, Term variable, Term value) {
    REQUIRE(value->sort == SORT_INTEGER || value->sort == variable->sort,
            "%s is not of the sort of the variable that it replaces", term_brief(value));
    REQUIRE(!(term->traits & (READS_MEASURE | HAS_PRETERM)) ||
                !((variable->traits | value->traits) & READS_STATE),
            "a program variable cannot be put into or taken out of %s, which holds a probability",
            term_brief(term));
}

Term substitute_all(Term term, size_t count, const Term *variables, const Term *values) {
    for (size_t i = 0; i < count; i++) {
        REQUIRE(variables[i]->kind == VARIABLE &&
                    variables[i]->traits & (READS_STATE | READS_AUXILIARY),
                "expected a program variable or an auxiliary one, but found %s",
                term_brief(variables[i]));
        require_fit(term, variables[i], values[i]);
    }
    return term_open(term_abstract(term, count, variables), count, values);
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

bool occurs(Term variable, Term term) {
    return term_abstract(term, 1, &variable) != term;
}
