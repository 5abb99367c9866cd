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

static Terms polished_list(Map *memory, Terms terms) {
    Terms result = {0};
    for (size_t i = 0; i < terms.count; i++)
        PUSH(result, polished(memory, terms.items[i]));
    return result;
}

static bool reads_as_written(const char *rule) {
    return strcmp(rule, "arithmetic") == 0 || strcmp(rule, "evaluation") == 0;
}

Claim polished_claim(Map *memory, Step step) {
    Claim claim = step->claim;
    if (reads_as_written(step->rule))
        return claim;
    claim.hypotheses = polished_list(memory, claim.hypotheses);
    claim.alternatives = polished_list(memory, claim.alternatives);
    claim.pre = polished(memory, claim.pre);
    claim.post = polished(memory, claim.post);
    claim.bound = polished(memory, claim.bound);
    return claim;
}
