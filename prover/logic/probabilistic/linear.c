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

static Term visit_collect(Term term, void *context) {
    Terms *found = context;
    if (!is_measure(term))
        return term->traits & READS_MEASURE ? NULL : term;
    if (!term->loose)
        terms_include(found, term);
    return term;
}

Terms measures_of(Term term) {
    Terms found = {0};
    term_walk(term, visit_collect, &found);
    return found;
}

Term integrand_of(Term measure) {
    if (measure->kind == PROBABILITY)
        return term_indicator(measure->args[0]);
    return TERM(PRETERM, measure->args[0], integrand_of(measure->args[1]));
}

static Term visit_before(Term term, void *context) {
    Term command = *(const Term *)context;
    if (term->kind == PROBABILITY)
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
            else if (measure || !is_measure(atoms.items[j]))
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

Step expectation_step(Term given, Term support, Combination combination, Kind relation,
                      Steps pointwise) {
    Terms hypotheses = {0};
    Multiples measures = {0};
    for (size_t i = 0; i < combination.measures.count; i++)
        PUSH(measures,
             (Multiple){combination.coefficients.items[i], combination.measures.items[i]});
    if (given->kind != TRUTH)
        PUSH(hypotheses, given);
    if (support->kind != TRUTH)
        PUSH(hypotheses, TERM(EQUAL, TERM(PROBABILITY, TERM(NOT, support)), term_long(0)));
    Term conclusion = TERM(relation, total_of(combination, false), term_long(0));
    Claim claim = claim_clause(hypotheses, TERMS(conclusion));
    return relation == EQUAL ? rule_expectation(claim, pointwise, support, measures)
                             : rule_expectation_bound(claim, pointwise, support, measures);
}
