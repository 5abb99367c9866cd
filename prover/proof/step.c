#include "proof/step.h"

#include "algebra/lists.h"
#include "base/process.h"

#include <string.h>

Steps steps_of(size_t count, const Step *items) {
    Steps steps = {0};
    for (size_t i = 0; i < count; i++)
        if (items[i])
            PUSH(steps, items[i]);
    return steps;
}

Terms terms_of(size_t count, const Term *items) {
    Terms terms = {0};
    for (size_t i = 0; i < count; i++)
        if (items[i])
            PUSH(terms, items[i]);
    return terms;
}

Claim claim_clause(Terms hypotheses, Terms alternatives) {
    return (Claim){.kind = CLAIM_VALID, .hypotheses = hypotheses, .alternatives = alternatives};
}

Claim claim_implication(Term hypothesis, Term conclusion) {
    return claim_clause(hypothesis->kind == TRUTH ? NO_TERMS : TERMS(hypothesis),
                        TERMS(conclusion));
}

Claim claim_pt(Term given, Term command, Term post, Kind relation, Term bound) {
    return (Claim){.kind = CLAIM_PT,
                   .pre = given,
                   .command = command,
                   .post = post,
                   .bound = bound,
                   .relation = relation};
}

const char *fresh_name(const Scope *scope, const char *stem) {
    uint64_t key = NAME_KEY(name_intern(stem, strlen(stem)));
    size_t *counter = REMEMBERED(&this_process.names_by_stem, key, ALLOCATED((size_t)0));
    for (;;) {
        SCOPED char *spelling = formatted("%s_%zu", stem, ++*counter);
        const char *name = name_intern(spelling, strlen(spelling));
        if (!name_is_taken(name) && !scope_find(scope, name))
            return name;
    }
}

Term fresh_variable(const Scope *scope, const char *stem, Sort sort) {
    return term_variable(symbol_new(fresh_name(scope, stem), ROLE_AUXILIARY, sort, 0));
}

Term fresh_like(const Scope *scope, const char *stem, Term variable) {
    return term_variable(symbol_new(fresh_name(scope, stem), ROLE_AUXILIARY, variable->sort,
                                    variable->symbol->arity));
}

static Term visit_argument(Term term, void *arguments) {
    if (term->kind != VARIABLE && (term->kind != CELL || term->loose))
        return NULL;
    terms_include(arguments, term);
    return term;
}

Term name_function(const Scope *scope, const char *stem, Term body) {
    if (body->loose || body->traits & (READS_MEASURE | HAS_PRETERM | READS_LOCAL))
        return body;
    Terms variables = free_variables(body);
    if (body->traits & HAS_ARRAY) {
        variables.count = 0;
        term_walk(body, visit_argument, &variables);
    }
    if (!EVERY(variable, variables, variable->sort == SORT_INTEGER))
        return body;
    Symbol *symbol = symbol_new(fresh_name(scope, stem), ROLE_NAMED, body->sort, variables.count);
    symbol->body = term_abstract(body, variables.count, variables.items);
    return term_call(symbol, variables.count, variables.items);
}
