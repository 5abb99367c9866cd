#include "certificate/polish.h"

#include "algebra/normal.h"

#include <string.h>

// What a person or a rule has put together stays as it is.
static Term polished(Map *memory, Term term) {
    if (!term || !term->count)
        return term;
    Term result = map_get(memory, term->id);
    if (result)
        return result;
    if (normalise(term) == term) {
        result = readable(term);
    } else if (term->kind >= NOT && term->kind <= IFF) {
        Terms args = {0};
        for (size_t i = 0; i < term->count; i++)
            PUSH(args, polished(memory, term->args[i]));
        result = term_collect(term->kind, &args);
    } else {
        result = term;
    }
    map_put(memory, term->id, result);
    return result;
}

// `arithmetic` takes each comparison as it is written, but normalises its two sides.
static Term polished_sides(Map *memory, Term literal) {
    if (literal->kind == NOT)
        return TERM(NOT, polished_sides(memory, literal->args[0]));
    if (!term_is_comparison(literal))
        return literal;
    Term left = polished(memory, literal->args[0]), right = polished(memory, literal->args[1]);
    Term result = TERM(literal->kind, left, right);
    return result->kind == literal->kind ? result : literal;
}

static Terms polished_list(Map *memory, Terms terms, bool sides_only) {
    Terms result = {0};
    for (size_t i = 0; i < terms.count; i++)
        PUSH(result, (sides_only ? polished_sides : polished)(memory, terms.items[i]));
    return result;
}

Claim polished_claim(Map *memory, Step step) {
    Claim claim = step->claim;
    if (strcmp(step->rule, "evaluation") == 0) // the order of its terms is part of its meaning
        return claim;
    bool sides_only = strcmp(step->rule, "arithmetic") == 0;
    claim.hypotheses = polished_list(memory, claim.hypotheses, sides_only);
    claim.alternatives = polished_list(memory, claim.alternatives, sides_only);
    claim.pre = polished(memory, claim.pre);
    claim.post = polished(memory, claim.post);
    claim.bound = polished(memory, claim.bound);
    return claim;
}
