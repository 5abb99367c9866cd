#include "base/each.h"

typedef struct {
    Term (*visit)(Term term, void *context);
    void *context;
} Walk;

static Term visit_walk(Term term, uint32_t binders, void *context) {
    (void)binders;
    const Walk *walk = context;
    return walk->visit(term, walk->context);
}

Term term_walk(Term term, Term (*visit)(Term term, void *context), void *context) {
    return term_map(term, visit_walk, &(Walk){visit, context});
}
