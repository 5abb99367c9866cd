// Lemmas about sums that read no state, which the solver takes for unknown reals.
#include "logic/probabilistic/estimate.h"

#include "algebra/normal.h"
#include "tactics/sums/sums.h"

static Term with_means(Estimates estimates, Term term) {
    for (size_t i = estimates.count; i-- > 0;)
        if (estimates.items[i].mean)
            term = substitute_one(term, estimates.items[i].measure, estimates.items[i].mean);
    return normalise(term);
}

static bool is_known(const InputKnowledge *knowledge, Term formula) {
    for (size_t i = 0; i < knowledge->lemmas.count; i++) {
        Terms alternatives = knowledge->lemmas.items[i]->claim.alternatives;
        if (alternatives.count == 1 && alternatives.items[0] == formula)
            return true;
    }
    return false;
}

bool learn_about_sums(InputKnowledge *knowledge, Estimates estimates, Requirements requirements,
                      Bindings model, unsigned effort) {
    size_t known = knowledge->lemmas.count;
    for (size_t i = 0; i < requirements.count; i++) {
        Term gap = with_means(estimates, normalise(requirements.items[i].gap));
        if (!(gap->traits & HAS_SUM) || gap->traits & HAS_PRETERM)
            continue;
        Terms measures = measures_of(gap);
        Terms values = TERMS_FOR(measure, measures, bindings_get(model, measure));
        gap = normalise(substitute(gap, measures.count, measures.items, values.items));
        Term formula = TERM(requirements.items[i].relation, gap, term_long(0));
        Step proof = gap->traits & HAS_SUM && !is_known(knowledge, formula)
                         ? sums_prove(knowledge->context, knowledge->assumed, formula, effort)
                         : NULL;
        if (proof)
            PUSH(knowledge->lemmas, proof);
    }
    return knowledge->lemmas.count > known;
}
