#include "logic/probabilistic/input_means.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "logic/probabilistic/decompose.h"
#include "tactics/rules.h"

enum { GENEROUS_BITS = 32 };

static Term states_of(const InputKnowledge *knowledge) {
    return conjoined(knowledge->assumed, knowledge->support);
}

static bool dominate(InputKnowledge *knowledge, Term number, Combination bound, Steps helps) {
    Term total = combination_pointwise(bound), states = states_of(knowledge);
    Steps uses = {0};
    if (!side_condition(knowledge->context, &uses, states, TERM(AT_MOST, number, total), helps) ||
        !side_condition(knowledge->context, &uses, states,
                        TERM(AT_LEAST, number, TERM(NEGATE, total)), helps))
        return false;
    PUSH(knowledge->lemmas,
         domination_step(knowledge->assumed, knowledge->support, number, bound, uses));
    return true;
}

bool express_mean(InputKnowledge *knowledge, Term number, Combination combination, Steps helps) {
    Combination sizes = {
        TERMS_FOR(coefficient, combination.coefficients, normalise(TERM(ABS, coefficient))),
        combination.measures};
    if (!dominate(knowledge, number, sizes, helps) &&
        !dominate(knowledge, number, combination, helps))
        return false;
    Combination gap = {terms_copy(combination.coefficients), terms_copy(combination.measures)};
    combination_add(&gap, term_long(-1), TERM(MEAN, number));
    return knowledge_integrate(knowledge, gap, EQUAL, helps);
}

static Term state_part(Term product) {
    Terms atoms = FILTERED(atom, FACTORS(product), atom->traits & READS_STATE);
    return normalise(term_collect(MULTIPLY, &atoms));
}

// What multiplies a product of atoms that read the state.
static Term multiplier_of(Term number, Term part) {
    Terms summands = {0};
    EACH_VALUE(monomial, polynomial_of(number)) {
        Terms factors = FILTERED(atom, FACTORS(monomial.product), !(atom->traits & READS_STATE));
        PUSH(factors, monomial.coefficient);
        if (state_part(monomial.product) == part)
            PUSH(summands, term_collect(MULTIPLY, &factors));
    }
    return normalise(term_collect(ADD, &summands));
}

static Term leading_part(Term number) {
    Term leading = term_long(1);
    EACH_VALUE(monomial, polynomial_of(number))
        if (product_degree(state_part(monomial.product)) >= product_degree(leading))
            leading = state_part(monomial.product);
    return leading;
}

// Takes multiples of the means out of the number, so that their leading products cancel.
static Term without_means(Terms means, Term number, Combination *taken) {
    for (size_t pass = 0; pass < means.count; pass++)
        EACH_VALUE(mean, means) {
            Term part = leading_part(mean->args[0]);
            Term share = normalise(
                TERM(DIVIDE, multiplier_of(number, part), multiplier_of(mean->args[0], part)));
            if (part->kind == NUMBER || term_is_long(share, 0))
                continue;
            combination_add(taken, share, mean);
            number = normalise(term_minus(number, TERM(MULTIPLY, share, mean->args[0])));
        }
    return number;
}

static bool express_by(InputKnowledge *knowledge, Term number, Terms means) {
    Combination combination = {0};
    Term rest = without_means(means, number, &combination);
    Decomposition events = decompose(knowledge->context, normalise(states_of(knowledge)), rest);
    for (size_t i = 0; i < events.combination.measures.count; i++)
        combination_add(&combination, events.combination.coefficients.items[i],
                        events.combination.measures.items[i]);
    return events.complete && express_mean(knowledge, number, combination, events.lemmas);
}

bool learn_input_mean(InputKnowledge *knowledge, Term number) {
    Term mean = TERM(MEAN, number), large = TERM(POWER, term_long(2), term_long(GENEROUS_BITS));
    Terms known = FILTERED(other, knowledge->convergent, other->kind == MEAN);
    if (terms_contain(known, mean) || (known.count && express_by(knowledge, number, known)) ||
        express_by(knowledge, number, NO_TERMS))
        return true;
    Combination generous = {TERMS(large), TERMS(total_mass())};
    EACH_VALUE(other, known)
        combination_add(&generous, large, other);
    if (!dominate(knowledge, number, generous, NO_STEPS))
        return false;
    PUSH(knowledge->convergent, mean);
    return true;
}

void try_against_means(InputKnowledge *knowledge, Requirement requirement) {
    if (!knowledge->convergent.count)
        return;
    Term gap = requirement.gap;
    EACH_VALUE(given, requirements_of(knowledge->pre))
        EACH_VALUE(parameter, variables_of(given.gap, READS_PARAMETER)) {
            Term value = means_of(given.gap).count && parameter->sort == SORT_REAL &&
                                 !SOME(mean, means_of(given.gap), occurs(parameter, mean))
                             ? solved_for(given.gap, parameter)
                             : NULL;
            gap = value ? normalise(substitute_one(gap, parameter, value)) : gap;
        }
    Combination combination;
    if (means_of(gap).count && EVERY(mean, means_of(gap), mean->kind == MEAN) &&
        combination_of(gap, &combination))
        knowledge_integrate(knowledge, combination,
                            requirement.relation == EQUAL ? EQUAL : AT_LEAST, knowledge->pointwise);
}
