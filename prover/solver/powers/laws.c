#include "solver/powers/laws.h"

#include "algebra/formulas.h"
#include "algebra/roots.h"
#include "base/each.h"

Term power_of(Term base, Term exponent) {
    return TERM(POWER, base, exponent);
}

Claim law(Terms hypotheses, Term conclusion) {
    Terms open = FILTERED(hypothesis, hypotheses, hypothesis->kind != TRUTH);
    return claim_clause(open, TERMS(conclusion));
}

Term law_conclusion(Step step) {
    return step->claim.alternatives.items[0];
}

Step law_times(Step equation, Term factor, Term hole) {
    Term equal = law_conclusion(equation);
    if (term_is_long(factor, 1) || equal->kind != EQUAL)
        return equation;
    Term a = equal->args[0], b = equal->args[1];
    return rule_congruence(law(equation->claim.hypotheses,
                               TERM(EQUAL, TERM(MULTIPLY, factor, a), TERM(MULTIPLY, factor, b))),
                           STEPS(equation), TERM(MULTIPLY, factor, hole), CHANGES({hole, a, b}));
}

Step law_of_sum(Term base, Term m, Term n, bool nonzero_base) {
    Term zero = term_long(0);
    Terms hypotheses = nonzero_base ? TERMS(TERM(UNEQUAL, base, zero))
                                    : TERMS(TERM(AT_LEAST, m, zero), TERM(AT_LEAST, n, zero));
    return rule_power_sum(
        law(hypotheses, TERM(EQUAL, power_of(base, TERM(ADD, m, n)),
                             TERM(MULTIPLY, power_of(base, m), power_of(base, n)))),
        NO_STEPS, base, m, n);
}

Step law_of_power(Term base, Term m, Term n) {
    return rule_power_power(law(NO_TERMS, TERM(EQUAL, power_of(power_of(base, m), n),
                                               power_of(base, TERM(MULTIPLY, m, n)))),
                            NO_STEPS, base, m, n);
}

// base^high - base^low = base^low * (base^(high - low) - 1), and each factor has a known sign.
Step law_of_order(Term base, Term low, Term high, bool rising, bool strict) {
    Term zero = term_long(0), one = term_long(1), gap = term_minus(high, low);
    Kind below = strict ? LESS : AT_MOST;
    Term small = rising ? one : base, large = rising ? base : one;
    Terms hypotheses =
        TERMS(TERM(below, low, high), TERM(below, small, large), TERM(GREATER, base, zero),
              TERM(AT_LEAST, base, zero), TERM(UNEQUAL, base, zero));
    Term start = power_of(base, low), end = power_of(base, high);
    Term excess =
        rising ? term_minus(power_of(base, gap), one) : term_minus(one, power_of(base, gap));
    Term product = TERM(below, zero, TERM(MULTIPLY, excess, start));
    Term conclusion = rising ? TERM(below, start, end) : TERM(below, end, start);
    Step order =
        rule_power_order(law(hypotheses, TERM(below, zero, excess)), NO_STEPS, small, large, gap);
    Step sign = rule_power_sign(law(hypotheses, TERM(below, zero, start)), NO_STEPS, base, low);
    Step both = rule_product(law(hypotheses, product), STEPS(order, sign), excess, start);
    Step sum = law_of_sum(base, low, gap, true);
    Claim linear = claim_clause(TERMS(product, law_conclusion(sum)), TERMS(conclusion));
    Step added = rule_arithmetic(linear, TERMS(one, term_long(rising ? 1 : -1), one));
    return rule_resolution(law(hypotheses, conclusion), STEPS(both, sum, added));
}

Step law_of_scaled_order(Step order, Term size) {
    Term comparison = law_conclusion(order), zero = term_long(0);
    Term gap = term_minus(comparison->args[1], comparison->args[0]);
    Kind below = comparison->kind;
    Terms hypotheses = terms_of(order->claim.hypotheses.count, order->claim.hypotheses.items);
    PUSH(hypotheses, TERM(below, zero, size));
    return rule_product(law(hypotheses, TERM(below, zero, TERM(MULTIPLY, size, gap))), STEPS(order),
                        size, gap);
}

// Bernoulli's inequality for the exponent -n, times x^n.
Step law_of_reverse_bernoulli(Term x, Term n) {
    Term zero = term_long(0), one = term_long(1), opposite = TERM(NEGATE, n),
         power = power_of(x, n);
    Term line = TERM(ADD, one, TERM(MULTIPLY, n, term_minus(one, x)));
    Term excess = term_minus(power_of(x, opposite), line);
    Term conclusion = TERM(AT_MOST, TERM(MULTIPLY, power, line), one);
    Terms positive = TERMS(TERM(GREATER, x, zero), TERM(AT_LEAST, x, zero), TERM(UNEQUAL, x, zero));
    Step tangent =
        rule_bernoulli(law(positive, TERM(AT_LEAST, excess, zero)), NO_STEPS, x, opposite);
    Step sign = rule_power_sign(law(positive, TERM(AT_LEAST, power, zero)), NO_STEPS, x, n);
    Step product = rule_product(law(positive, TERM(AT_LEAST, TERM(MULTIPLY, power, excess), zero)),
                                STEPS(tangent, sign), power, excess);
    Step sum = law_of_sum(x, n, opposite, true);
    Claim linear =
        claim_clause(TERMS(law_conclusion(product), law_conclusion(sum)), TERMS(conclusion));
    Step added = rule_arithmetic(linear, TERMS(one, one, one));
    return rule_resolution(law(positive, conclusion), STEPS(product, sum, added));
}

Step law_of_root(Term root) {
    mpq_srcptr exponent = root->args[1]->number;
    Term raised = TERM(EQUAL, TERM(POWER, root, term_mpz(mpq_denref(exponent))),
                       TERM(POWER, root->args[0], term_mpz(mpq_numref(exponent))));
    return rule_definition(law(NO_TERMS, TERM(AND, TERM(GREATER, root, term_long(0)), raised)),
                           NO_STEPS, root);
}

// That `less < more` would put their powers in an order that the root's definition denies.
static Step not_below(Step definition, Term less, Term more, long sign) {
    Term raised = law_conclusion(definition)->args[1], degree = raised->args[0]->args[1];
    Term order = TERM(LESS, TERM(POWER, less, degree), TERM(POWER, more, degree));
    Step clash = rule_arithmetic(claim_clause(TERMS(raised, order), NO_TERMS),
                                 TERMS(term_long(sign), term_long(1)));
    Term positive = law_conclusion(definition)->args[0];
    Step signed_so = rule_arithmetic(claim_implication(positive, not_negative(positive->args[0])),
                                     TERMS(term_long(1), term_long(1)));
    return rule_power_order(law(NO_TERMS, TERM(AT_LEAST, less, more)),
                            STEPS(definition, clash, signed_so), less, more, degree);
}

Step law_of_root_enclosure(Term root) {
    Interval ends = root_enclosure(root);
    if (!ends.low)
        return NULL;
    Step definition = law_of_root(root);
    return rule_resolution(law(NO_TERMS, between(ends.low, root, ends.high)),
                           STEPS(not_below(definition, root, ends.low, 1),
                                 not_below(definition, ends.high, root, -1)));
}
