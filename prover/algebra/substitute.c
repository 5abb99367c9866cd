// Substitution, and searches through terms.
#include "algebra/normal.h"

typedef struct {
    Map values;
    unsigned traits;
    bool inside_probability, all_variables;
} Substitution;

static Term visit_substitute(Term term, uint32_t binders, void *context) {
    (void)binders;
    const Substitution *substitution = context;
    if (substitution->all_variables && !(term->traits & substitution->traits))
        return term;
    if (substitution->inside_probability && term->kind == VARIABLE &&
        term->symbol->role == ROLE_STATE)
        return term;
    Term value = map_get(&substitution->values, term->id);
    if (value || !KIND_IS(term->kind, ANY_AVERAGE) || substitution->inside_probability)
        return value;
    Substitution inner = *substitution;
    inner.inside_probability = true;
    return term_map(term, visit_substitute, &inner);
}

Term substitute(Term term, size_t count, const Term *variables, const Term *values) {
    Substitution substitution = {.all_variables = true};
    for (size_t i = 0; i < count; i++) {
        map_put(&substitution.values, variables[i]->id, values[i]);
        substitution.traits |= variables[i]->traits;
        substitution.all_variables &= variables[i]->kind == VARIABLE;
    }
    Term result = term_map(term, visit_substitute, &substitution);
    map_clear(&substitution.values);
    return result;
}

Term substitute_all(Term term, Terms variables, Terms values) {
    return substitute(term, variables.count, variables.items, values.items);
}

Term substitute_listed(Term term, Bindings values) {
    SCOPED Terms from = {0}, to = {0};
    EACH_VALUE(binding, values) {
        PUSH(from, binding.name);
        PUSH(to, binding.value);
    }
    return substitute_all(term, from, to);
}

Term substitute_one(Term term, Term variable, Term value) {
    return substitute(term, 1, &variable, &value);
}

typedef struct {
    Terms found;
    Map seen;
    unsigned traits;
    Term sought;
} VariableSearch;

static Term visit_variables(Term term, uint32_t binders, void *context) {
    (void)binders;
    VariableSearch *search = context;
    if (!(term->traits & search->traits) || !map_mark(&search->seen, term->id))
        return term;
    if (term->kind == VARIABLE)
        PUSH(search->found, term);
    return NULL;
}

Terms variables_of(Term term, unsigned traits) {
    VariableSearch search = {.traits = traits};
    term_map(term, visit_variables, &search);
    map_clear(&search.seen);
    return search.found;
}

static Term visit_occurs(Term term, uint32_t binders, void *context) {
    (void)binders;
    VariableSearch *search = context;
    if (term == search->sought)
        search->sought = NULL;
    // A term is newer than its parts, and keeps these of their traits.
    bool may_hold =
        search->sought && term->id > search->sought->id && !(search->traits & ~term->traits);
    return may_hold ? NULL : term;
}

bool occurs(Term part, Term term) {
    VariableSearch search = {.sought = part, .traits = part->traits & ~(unsigned)READS_STATE};
    term_map(term, visit_occurs, &search);
    return !search.sought;
}

static void append_conjuncts(Terms *conjuncts, Term formula) {
    if (formula->kind == AND)
        for (size_t i = 0; i < formula->count; i++)
            append_conjuncts(conjuncts, formula->args[i]);
    else if (formula->kind != TRUTH)
        PUSH(*conjuncts, formula);
}

Terms conjuncts_of(Term formula) {
    Terms conjuncts = {0};
    append_conjuncts(&conjuncts, formula);
    return conjuncts;
}
