#include "driver/certificate/polish.h"

#include "algebra/normal.h"
#include "proof/rules.h"

static Term polished(Map *memory, Term term);

// Rules take terms apart by their outermost operation, which this keeps.
static Term polished_within(Map *memory, Term term) {
    SCOPED Terms args = {0};
    for (size_t i = 0; i < term->count; i++) {
        Term arg = term->args[i];
        bool measured = term->kind == PRETERM && i == 1;
        PUSH(args, measured ? polished_within(memory, arg) : polished(memory, arg));
    }
    Term result = term_rebuild(term, args.items);
    return result->kind == term->kind ? result : term;
}

// Only normal forms are respelled: what a person or a rule has put together stays as it is.
static Term polished(Map *memory, Term term) {
    if (!term || !term->count || term->sort == SORT_COMMAND)
        return term;
    Term result = map_get(memory, term->id);
    if (result)
        return result;
    result = !term->loose && normalise(term) == term ? readable(term) : NULL;
    if (!result || result->sort != term->sort)
        result = polished_within(memory, term);
    map_put(memory, term->id, result);
    return result;
}

// `arithmetic` takes each comparison as it is written, but normalises its two sides.
static Term polished_sides(Map *memory, Term literal) {
    return literal->kind == NOT ? TERM(NOT, polished_sides(memory, literal->args[0]))
                                : polished_within(memory, literal);
}

static Terms polished_list(Map *memory, Terms terms, Term (*polish)(Map *, Term)) {
    return TERMS_FOR(term, terms, polish(memory, term));
}

struct StepNode polished_step(Map *memory, Step step) {
    struct StepNode result = *step;
    Claim *claim = &result.claim;
    if (rule_is_evaluation(step->rule)) // the order of its terms is part of its meaning
        return result;
    bool sides_only = rule_is_arithmetic(step->rule);
    Term (*literal)(Map *, Term) = sides_only ? polished_sides : polished;
    claim->hypotheses = polished_list(memory, claim->hypotheses, literal);
    claim->alternatives = polished_list(memory, claim->alternatives, literal);
    claim->pre = polished(memory, claim->pre);
    claim->post = polished(memory, claim->post);
    claim->bound = polished(memory, claim->bound);
    if (!step->cites) // its values go into commands, which must stay identical
        result.with = polished_list(memory, step->with, polished_within);
    return result;
}
