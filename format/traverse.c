// Rewriting of shared terms, and the closing and opening of binders.
#include "term.h"

typedef struct {
    Visit *visit;
    void *context;
    Map done;
} Traversal;

static Term traverse(Traversal *traversal, Term term, uint32_t binders) {
    terms_spend(1);
    uint64_t key = (uint64_t)binders << 32 | term->id;
    Term result = map_get(&traversal->done, key);
    if (result)
        return result;
    result = traversal->visit(term, binders, traversal->context);
    if (!result && term->count) {
        Term *args = allocate(term->count, sizeof(Term));
        bool changed = false;
        for (size_t i = 0; i < term->count; i++) {
            args[i] = traverse(traversal, term->args[i], binders + term_binds(term, i));
            changed |= args[i] != term->args[i];
        }
        result = changed ? term_rebuild(term, args) : term;
        release((void *)args);
    }
    result = result ? result : term;
    map_put(&traversal->done, key, result);
    return result;
}

Term term_map(Term term, Visit *visit, void *context) {
    Traversal traversal = {visit, context, {0}};
    Term result = traverse(&traversal, term, 0);
    map_clear(&traversal.done);
    return result;
}

static void add_subterms(Terms *found, Map *seen, size_t count, const Term *terms) {
    terms_spend(count);
    for (size_t i = 0; i < count; i++) {
        if (map_get(seen, terms[i]->id))
            continue;
        map_put(seen, terms[i]->id, terms[i]);
        PUSH(*found, terms[i]);
        add_subterms(found, seen, terms[i]->count, terms[i]->args);
    }
}

Terms term_subterms(size_t count, const Term *terms) {
    Terms found = {0};
    Map seen = {0};
    add_subterms(&found, &seen, count, terms);
    map_clear(&seen);
    return found;
}

Terms term_variables(Term term, unsigned traits) {
    Terms parts = term_subterms(1, &term), variables = {0};
    for (size_t i = 0; i < parts.count; i++)
        if (parts.items[i]->kind == VARIABLE && parts.items[i]->traits & traits)
            PUSH(variables, parts.items[i]);
    release((void *)parts.items);
    return variables;
}

bool term_holds(Term term, const Symbol *symbol) {
    Terms parts = term_subterms(1, &term);
    bool found = false;
    for (const Term *part = parts.items; part < parts.items + parts.count; part++)
        found |= ((*part)->kind == VARIABLE || (*part)->kind == CALL) && (*part)->symbol == symbol;
    release((void *)parts.items);
    return found;
}

static Term visit_lift(Term term, uint32_t binders, void *context) {
    if (term->loose <= binders)
        return term;
    return term->kind == BOUND ? term_bound(term->loose - 1 + *(uint32_t *)context) : NULL;
}

Term term_lift(Term term, uint32_t binders) {
    return term->loose && binders ? term_map(term, visit_lift, &binders) : term;
}

typedef struct {
    size_t count;
    const Term *terms;
    unsigned traits;
} Binding;

static Term visit_abstract(Term term, uint32_t binders, void *context) {
    const Binding *binding = context;
    if (!(term->traits & binding->traits))
        return term;
    terms_spend(binding->count / 256);
    for (size_t i = 0; (term->kind == VARIABLE || term->kind == CELL) && i < binding->count; i++)
        if (term == binding->terms[i])
            return term_bound(binders + (uint32_t)(binding->count - 1 - i));
    return NULL;
}

Term term_abstract(Term term, size_t count, const Term *variables) {
    Binding binding = {count, variables, 0};
    for (size_t i = 0; i < count; i++)
        binding.traits |= variables[i]->traits;
    return term_map(term, visit_abstract, &binding);
}

static Term visit_open(Term term, uint32_t binders, void *context) {
    const Binding *binding = context;
    if (term->loose <= binders)
        return term;
    if (term->kind != BOUND)
        return NULL;
    return term_lift(binding->terms[binding->count - (term->loose - binders)], binders);
}

Term term_open(Term body, size_t count, const Term *values) {
    return term_map(body, visit_open, &(Binding){count, values, 0});
}
