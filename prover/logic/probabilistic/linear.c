#include "logic/probabilistic/linear.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "proof/rules.h"

Term total_mass(void) {
    return TERM(PROBABILITY, term_truth(true));
}

bool is_measure(Term term) {
    return term->kind == PROBABILITY ||
           (term->kind == PRETERM && term->args[1]->kind == PROBABILITY);
}

bool is_mean(Term term) {
    return (term->kind == PRETERM ? term->args[1] : term)->kind == MEAN;
}

static bool is_convergence(Term term) {
    return (term->kind == PRETERM ? term->args[1] : term)->kind == CONVERGES;
}

// Turns a mean into its convergence, or back.
static Term rewrapped(Kind kind, Term term) {
    return term->kind == PRETERM ? TERM(PRETERM, term->args[0], rewrapped(kind, term->args[1]))
                                 : TERM(kind, term->args[0]);
}

Term convergence_of(Term mean) {
    return rewrapped(CONVERGES, mean);
}

typedef struct {
    bool (*wanted)(Term term);
    Terms found;
} Collection;

static Term visit_collect(Term term, void *context) {
    Collection *collection = context;
    if (!KIND_IS(term->kind, ANY_MEASURE))
        return term->traits & READS_MEASURE ? NULL : term;
    if (!term->loose && collection->wanted(term))
        terms_include(&collection->found, term);
    return term;
}

static Terms collected(Term term, bool (*wanted)(Term)) {
    Collection collection = {wanted, NO_TERMS};
    term_walk(term, visit_collect, &collection);
    return collection.found;
}

Terms measures_of(Term term) {
    return collected(term, is_measure);
}

Terms means_of(Term term) {
    return collected(term, is_mean);
}

Terms means_said_to_converge(Term term) {
    return TERMS_FOR(formula, collected(term, is_convergence), rewrapped(MEAN, formula));
}

Term integrand_of(Term measure) {
    if (measure->kind == PROBABILITY)
        return term_indicator(measure->args[0]);
    if (measure->kind == MEAN)
        return measure->args[0];
    return TERM(PRETERM, measure->args[0], integrand_of(measure->args[1]));
}

static Term visit_before(Term term, void *context) {
    Term command = *(const Term *)context;
    if (KIND_IS(term->kind, ANY_AVERAGE))
        return TERM(PRETERM, command, term);
    if (term->kind == PRETERM)
        return TERM(PRETERM, TERM(SEQUENCE, command, term->args[0]), term->args[1]);
    return term->traits & READS_MEASURE ? NULL : term;
}

Term before_command(Term command, Term term) {
    return command ? term_walk(term, visit_before, (void *)&command) : term;
}

void combination_add(Combination *combination, Term coefficient, Term measure) {
    for (size_t i = 0; i < combination->measures.count; i++) {
        if (combination->measures.items[i] == measure) {
            Term *total = &combination->coefficients.items[i];
            *total = normalise(TERM(ADD, *total, coefficient));
            return;
        }
    }
    PUSH(combination->coefficients, coefficient);
    PUSH(combination->measures, measure);
}

bool combination_of(Term number, Combination *combination) {
    Polynomial polynomial = polynomial_of(number);
    *combination = (Combination){0};
    for (size_t i = 0; i < polynomial.count; i++) {
        Terms atoms = product_atoms(polynomial.items[i].product);
        Terms factors = TERMS(polynomial.items[i].coefficient);
        Term measure = NULL;
        for (size_t j = 0; j < atoms.count; j++) {
            if (!(atoms.items[j]->traits & READS_MEASURE))
                PUSH(factors, atoms.items[j]);
            else if (measure || !(is_measure(atoms.items[j]) || atoms.items[j]->kind == MEAN))
                return false;
            else
                measure = atoms.items[j];
        }
        combination_add(combination, normalise(term_collect(MULTIPLY, &factors)),
                        measure ? measure : total_mass());
    }
    return true;
}

static Term total_of(Combination combination, bool pointwise) {
    Terms summands = {0};
    for (size_t i = 0; i < combination.measures.count; i++) {
        Term measure = combination.measures.items[i];
        PUSH(summands, TERM(MULTIPLY, combination.coefficients.items[i],
                            pointwise ? integrand_of(measure) : measure));
    }
    return normalise(term_collect(ADD, &summands));
}

Term combination_pointwise(Combination combination) {
    return total_of(combination, true);
}

static Multiples multiples_of(Combination combination) {
    Multiples measures = {0};
    for (size_t i = 0; i < combination.measures.count; i++)
        PUSH(measures,
             (Multiple){combination.coefficients.items[i], combination.measures.items[i]});
    return measures;
}

static Terms hypotheses_for(Term given, Term support, Combination combination) {
    Terms hypotheses = {0};
    if (given->kind != TRUTH)
        PUSH(hypotheses, given);
    if (support->kind != TRUTH)
        PUSH(hypotheses, TERM(EQUAL, TERM(PROBABILITY, TERM(NOT, support)), term_long(0)));
    EACH_VALUE(measure, combination.measures)
        if (measure->kind == MEAN)
            PUSH(hypotheses, convergence_of(measure));
    return hypotheses;
}

Step domination_step(Term given, Term support, Term number, Combination bound, Steps pointwise) {
    Claim claim =
        claim_clause(hypotheses_for(given, support, bound), TERMS(TERM(CONVERGES, number)));
    return rule_dominated(claim, pointwise, number, support, multiples_of(bound));
}

Step expectation_step(Term given, Term support, Combination combination, Kind relation,
                      Steps pointwise) {
    Multiples measures = multiples_of(combination);
    Term conclusion = TERM(relation, total_of(combination, false), term_long(0));
    Claim claim = claim_clause(hypotheses_for(given, support, combination), TERMS(conclusion));
    return relation == EQUAL ? rule_expectation(claim, pointwise, support, measures)
                             : rule_expectation_bound(claim, pointwise, support, measures);
}
