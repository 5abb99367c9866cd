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

typedef struct {
    unsigned traits;
    Map seen;
    Terms found;
} Collection;

static Term visit_variables(Term term, uint32_t binders, void *context) {
    (void)binders;
    Collection *collection = context;
    if (term->kind == VARIABLE && term->traits & collection->traits &&
        !map_get(&collection->seen, term->id)) {
        map_put(&collection->seen, term->id, term);
        PUSH(collection->found, term);
    }
    return NULL;
}

Terms term_variables(Term term, unsigned traits) {
    Collection collection = {.traits = traits};
    term_map(term, visit_variables, &collection);
    map_clear(&collection.seen);
    return collection.found;
}

// Clears the symbol when it is found.
static Term visit_symbol(Term term, uint32_t binders, void *context) {
    (void)binders;
    const Symbol **wanted = context;
    if ((term->kind == VARIABLE || term->kind == CALL) && term->symbol == *wanted)
        *wanted = NULL;
    return *wanted ? NULL : term;
}

bool term_holds(Term term, const Symbol *symbol) {
    term_map(term, visit_symbol, (void *)&symbol);
    return !symbol;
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
