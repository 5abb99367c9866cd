#include "solver/lemmas/summing.h"

#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "solver/core/state.h"

enum { DEEPEST_ASIDE = 2, HIGHEST_DEGREE = 6 };

// Questions that lemmas have put to the solver.
typedef struct {
    Map proofs, asked; // by the id of the formula
    unsigned depth;    // of those that are open
} Asides;

static Asides *asides_of(const Solver *solver) {
    return CONTEXT_LOCAL(solver->context, Asides);
}

// Each is asked once. It may hold sums itself, and so lead to further ones.
static Step proved_aside(const Solver *solver, Term hypothesis, Term conclusion) {
    Asides *asides = asides_of(solver);
    Term formula = TERM(IMPLIES, hypothesis, conclusion);
    if (asides->depth < DEEPEST_ASIDE && !map_get(&asides->asked, formula->id)) {
        map_put(&asides->asked, formula->id, formula);
        asides->depth++;
        Step proof = solver->prove_aside(solver->context, formula);
        asides->depth--;
        if (proof)
            map_put(&asides->proofs, formula->id, proof);
    }
    return map_get(&asides->proofs, formula->id);
}

Term index_for(Solver *solver, Term term) {
    Terms *indices = CONTEXT_LOCAL(solver->context, Terms);
    for (size_t i = 0;; i++) {
        if (i == indices->count)
            PUSH(*indices, fresh_variable(&solver->context->source->scope, "index", SORT_INTEGER));
        if (!occurs(indices->items[i], term))
            return indices->items[i];
    }
}

Term summand_at(Term sum, Term index) {
    spend_on_rewriting(sum);
    return normalise(term_open(sum->args[2], 1, &index));
}

Term sum_over(Term sum, Term low, Term high) {
    return TERM(sum->kind, low, high, sum->args[2]);
}

Term with_summand(Term sum, Term index, Term summand) {
    return TERM(sum->kind, sum->args[0], sum->args[1], term_abstract(summand, 1, &index));
}

Term length_of(Term sum) {
    return plus(term_minus(sum->args[1], sum->args[0]), 1);
}

static Term in_range(Term sum, Term index) {
    return between(sum->args[0], index, sum->args[1]);
}

static Term everywhere(Term sum, Term index, Term formula) {
    return TERM(FORALL, term_abstract(TERM(IMPLIES, in_range(sum, index), formula), 1, &index));
}

Step lemma_empty(Term sum) {
    Term unit = term_long(sum->kind == PRODUCT), high = sum->args[1];
    return rule_range(lemma_implication(TERM(LESS, high, sum->args[0]), TERM(EQUAL, sum, unit)),
                      NO_STEPS, sum, high);
}

Step lemma_single(Term sum) {
    Term low = sum->args[0];
    return rule_range(
        lemma_implication(TERM(EQUAL, low, sum->args[1]), TERM(EQUAL, sum, summand_at(sum, low))),
        NO_STEPS, sum, low);
}

Step lemma_split(Term sum, Term start) {
    Term low = sum->args[0], high = sum->args[1], middle = plus(start, -1);
    Term parts = TERM(sum->kind == SUM ? ADD : MULTIPLY, sum_over(sum, low, middle),
                      sum_over(sum, start, high));
    return rule_range(lemma_clause(LISTED(TERM(AT_MOST, low, start), TERM(AT_MOST, middle, high)),
                                   LISTED(TERM(EQUAL, sum, parts))),
                      NO_STEPS, sum, middle);
}

Term summation_formula(Summation summation) {
    Term total = TERM(MULTIPLY, summation.each, length_of(summation.sums.items[0].term));
    EACH_VALUE(part, summation.sums)
        total = TERM(ADD, total, TERM(MULTIPLY, part.coefficient, part.term));
    return TERM(summation.relation, total, term_long(0));
}

Step lemma_summation(Solver *solver, Summation summation) {
    Term first = summation.sums.items[0].term, conclusion = summation_formula(summation);
    Term index = index_for(solver, conclusion), gap = summation.each;
    EACH_VALUE(part, summation.sums)
        gap = TERM(ADD, gap, TERM(MULTIPLY, part.coefficient, summand_at(part.term, index)));
    Term pointwise = normalise(TERM(summation.relation, gap, term_long(0)));
    Terms given = {0};
    Steps uses = {0};
    APPEND(given, not_negative(length_of(first)));
    if (pointwise->kind != TRUTH) {
        Term always = everywhere(first, index, pointwise);
        APPEND(given, always);
        PUSH(uses, rule_quantifier(
                       lemma_clause(LISTED(always, in_range(first, index)), LISTED(pointwise)),
                       NO_STEPS, always, index));
    }
    Term primitive = normalise(TERM(MULTIPLY, TERM(NEGATE, summation.each), index));
    return (summation.relation == EQUAL ? rule_sum : rule_sum_bound)(
        lemma_clause(given, LISTED(conclusion)), uses, index, primitive, summation.sums);
}

// `formula` speaks of the products up to `last`, and is shown for the whole range of `product`.
static Step by_induction(Solver *solver, Term product, Term given, Term last, Term formula) {
    if (asides_of(solver)->depth)
        return NULL;
    Term start = plus(product->args[0], -1), high = product->args[1];
    Term within = TERM(IMPLIES, TERM(AT_MOST, last, high), formula),
         begun = TERM(AT_LEAST, last, start);
    Step step = proved_aside(solver, TERM(AND, given, begun, within),
                             substitute_one(within, last, plus(last, 1)));
    Step base = step ? proved_aside(solver, given, substitute_one(within, last, start)) : NULL;
    if (!base)
        return NULL;
    Step always = rule_induction(lemma_implication(given, TERM(IMPLIES, begun, within)),
                                 STEPS(base, step), last, start, within);
    return rule_instance(lemma_clause(LISTED(given, TERM(AT_LEAST, high, start)),
                                      LISTED(substitute_one(formula, last, high))),
                         STEPS(always), BINDINGS({last, high}));
}

Step lemma_multiplied(Solver *solver, Term shape, Terms holes, Terms products) {
    Term index = index_for(solver, term_make(ADD, products.count, products.items));
    Terms factors = {0}, parts = {0};
    EACH_VALUE(product, products) {
        APPEND(factors, summand_at(product, index));
        APPEND(parts, sum_over(product, product->args[0], index));
    }
    Term first = products.items[0];
    return by_induction(
        solver, first,
        everywhere(first, index, substitute(shape, holes.count, holes.items, factors.items)), index,
        substitute(shape, holes.count, holes.items, parts.items));
}

Step lemma_power(Solver *solver, Term product) {
    Term last = index_for(solver, product), part = sum_over(product, product->args[0], last);
    return by_induction(solver, product, term_truth(true), last,
                        TERM(EQUAL, part, TERM(POWER, product->args[2], length_of(part))));
}

// The difference of the two sums rises in one step, just after the point.
Step lemma_exception(Solver *solver, Term sum, Term index, Term usual, Term point) {
    Term other = with_summand(sum, index, usual), zero = term_long(0);
    Term excess =
        normalise(term_minus(summand_at(sum, point), substitute_one(usual, index, point)));
    Term primitive = TERM(ITE, TERM(GREATER, index, point), excess, zero);
    Term rise = term_minus(substitute_one(primitive, index, plus(index, 1)), primitive);
    Step pointwise = proved_aside(solver, term_truth(true),
                                  TERM(EQUAL, term_minus(summand_at(sum, index), usual), rise));
    if (!pointwise)
        return NULL;
    Term total = term_minus(substitute_one(primitive, index, plus(sum->args[1], 1)),
                            substitute_one(primitive, index, sum->args[0]));
    return rule_sum(
        lemma_implication(not_negative(length_of(sum)), TERM(EQUAL, term_minus(sum, other), total)),
        STEPS(pointwise), index, primitive, MULTIPLES({term_long(1), sum}, {term_long(-1), other}));
}

// By Newton's series: the primitive of `index` over j is `index` over j + 1.
Step lemma_polynomial(Term sum, Term index) {
    Term difference = summand_at(sum, index), primitive = term_long(0), binomial = index;
    for (long j = 1; !term_is_long(difference, 0); j++) {
        if (j > HIGHEST_DEGREE + 1)
            return NULL;
        primitive = TERM(ADD, primitive,
                         TERM(MULTIPLY, substitute_one(difference, index, term_long(0)), binomial));
        binomial = TERM(MULTIPLY, binomial, TERM(DIVIDE, plus(index, -j), term_long(j + 1)));
        difference =
            normalise(term_minus(substitute_one(difference, index, plus(index, 1)), difference));
    }
    Term total = term_minus(substitute_one(primitive, index, plus(sum->args[1], 1)),
                            substitute_one(primitive, index, sum->args[0]));
    return rule_sum(lemma_implication(not_negative(length_of(sum)), TERM(EQUAL, sum, total)),
                    NO_STEPS, index, normalise(primitive), MULTIPLES({term_long(1), sum}));
}

Step lemma_reindexed(Term sum, Term index, Term image) {
    Term offset = substitute_one(image, index, term_long(0));
    bool reverses = normalise(term_minus(image, offset)) != index;
    Term back = reverses ? image : normalise(term_minus(index, offset));
    Term other = normalise(TERM(SUM, substitute_one(image, index, sum->args[reverses]),
                                substitute_one(image, index, sum->args[!reverses]),
                                term_abstract(summand_at(sum, back), 1, &index)));
    // The ranges and the summands correspond by their normal forms.
    return rule_reindex(lemma_clause(NO_TERMS, LISTED(TERM(EQUAL, sum, other))), NO_STEPS, index,
                        sum, other, image, back);
}
