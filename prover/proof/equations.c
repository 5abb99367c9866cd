#include "proof/equations.h"

#include "algebra/normal.h"

static Step one_side(Term comparison, Steps proofs, Terms multipliers) {
    Terms equations = {0}, with = {0};
    for (size_t i = 0; i < proofs.count; i++) {
        Term multiplier = multipliers.items[i];
        PUSH(equations, proofs.items[i]->claim.alternatives.items[0]);
        PUSH(with, comparison->kind == AT_LEAST ? multiplier : normalise(TERM(NEGATE, multiplier)));
    }
    PUSH(with, term_long(1));
    return rule_arithmetic(claim_clause(equations, TERMS(comparison)), with);
}

Step equation_by_sum(Term left, Term right, Steps proofs, Terms multipliers) {
    Steps uses = steps_of(proofs.count, proofs.items);
    PUSH(uses, one_side(TERM(AT_LEAST, left, right), proofs, multipliers));
    PUSH(uses, one_side(TERM(AT_MOST, left, right), proofs, multipliers));
    return rule_trichotomy(claim_implication(term_truth(true), TERM(EQUAL, left, right)), uses,
                           left, right);
}
