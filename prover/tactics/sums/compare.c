// Comparisons in which sums remain. They are brought to common ranges, and compared index by index.
#include "algebra/formulas.h"
#include "tactics/sums/residues.h"
#include "tactics/sums/strategies.h"
#include "tactics/sums/sums.h"

enum { MOST_LISTED = 16, ATTEMPTS = 4000 };

static bool same_range(Term a, Term b) {
    return a->args[0] == b->args[0] && a->args[1] == b->args[1];
}

static Step prove_rewritten(Facts *facts, Term number, Equation part) {
    Equation formula = rewrite_one(facts, normalise(not_negative(number)), part);
    return formula.to ? prove_through(facts, formula, prove_formula(facts, formula.to)) : NULL;
}

static Step prove_by_cases(Facts *facts, Term number, Term condition) {
    condition = normalise(condition);
    condition = condition->kind == NOT ? condition->args[0] : condition;
    Steps halves = {0};
    for (long value = 0; value <= 1; value++) {
        Facts *half = facts_assume(facts, value ? condition : TERM(NOT, condition));
        Step proof = prove_rewritten(half, number, (Equation){condition, term_truth(value), NULL});
        if (!proof)
            return NULL;
        PUSH(halves, proof);
    }
    return rule_resolution(under(facts, not_negative(number)), halves);
}

// From a proof of factor * number >= 0.
static Step divide_by_positive(Facts *facts, Term number, Term factor, Step product) {
    Step positive = product ? holds(facts, TERM(GREATER, factor, term_long(0))) : NULL;
    return positive ? rule_product(under(facts, not_negative(number)), STEPS(positive, product),
                                   factor, normalise(TERM(NEGATE, number)))
                    : NULL;
}

// A positive divisor that multiplying by removes from the number, or NULL.
static Term removable_divisor(Facts *facts, Term number) {
    EACH_VALUE(inverse, atoms_of_kind(number, DIVIDE)) {
        Term divisor = inverse->args[1];
        int sign = divisor->traits & HAS_SUM ? 0 : known_sign(facts, divisor);
        if (sign)
            return normalise(TERM(MULTIPLY, term_long(sign), divisor));
    }
    return NULL;
}

// Every index bears an equal share of what stands outside the sums over this range.
static Step prove_pointwise(Facts *facts, Term number, Term first) {
    Term low = first->args[0], high = first->args[1], k = unused_index(facts, number);
    Term length = plus(term_minus(high, low), 1);
    Terms pointwise = {0}, outside = {0};
    Multiples sums = {0};
    EACH_VALUE(monomial, polynomial_of(number)) {
        Terms atoms = product_atoms(monomial.product);
        size_t at = 0;
        while (at < atoms.count &&
               (atoms.items[at]->kind != SUM || !same_range(atoms.items[at], first)))
            at++;
        if (at == atoms.count) {
            PUSH(outside, monomial_term(monomial));
            continue;
        }
        Term sum = atoms.items[at];
        atoms.items[at] = TERM(MULTIPLY, length, monomial.coefficient);
        Term coefficient = normalise(term_collect(MULTIPLY, &atoms));
        PUSH(sums, (Multiple){coefficient, sum});
        PUSH(pointwise, TERM(MULTIPLY, coefficient, term_open(sum->args[2], 1, &k)));
    }
    Term rest = term_collect(ADD, &outside);
    Term primitive = normalise(TERM(NEGATE, TERM(MULTIPLY, rest, k)));
    PUSH(pointwise, rest);
    Step each = prove_formula(facts_in_range(facts, k, low, high),
                              not_negative(term_collect(ADD, &pointwise)));
    Step full = each ? holds(facts, TERM(AT_MOST, low, plus(high, 1))) : NULL;
    if (!full)
        return NULL;
    Term scaled = not_negative(normalise(TERM(MULTIPLY, length, number)));
    return divide_by_positive(
        facts, number, length,
        rule_sum_bound(under(facts, scaled), STEPS(each, full), k, primitive, sums));
}

// Ends that are equal get one spelling, the older one.
static Equation align_ends(Facts *facts, Terms sums) {
    for (size_t i = 0; i < 2 * sums.count; i++)
        for (size_t j = 0; j < sums.count; j++) {
            Term sum = sums.items[i / 2], end = sum->args[i % 2],
                 other = sums.items[j]->args[i % 2];
            Step same = other->id < end->id ? holds(facts, TERM(EQUAL, end, other)) : NULL;
            if (!same)
                continue;
            Term args[] = {sum->args[0], sum->args[1], sum->args[2]};
            args[i % 2] = placeholder(facts, 0, SORT_INTEGER);
            return within(facts, term_rebuild(sum, args), args[i % 2],
                          (Equation){end, other, same});
        }
    return NO_EQUATION;
}

// What to do first so that any two ranges are the same or apart: a cut, or a split into cases.
typedef struct {
    Term sum, cut, condition;
} Refinement;

static Refinement refinement_of(Facts *facts, Terms sums) {
    Refinement undecided = {0};
    for (size_t i = 0; i < sums.count; i++)
        for (size_t j = 0; j < 2 * sums.count; j++) {
            Term sum = sums.items[i], other = sums.items[j / 2];
            Term cut = j % 2 ? plus(other->args[1], 1) : other->args[0];
            Term after = TERM(GREATER, cut, sum->args[0]),
                 before = TERM(AT_MOST, cut, sum->args[1]);
            if (holds(facts, TERM(NOT, after)) || holds(facts, TERM(NOT, before)))
                continue;
            if (holds(facts, between(sum->args[0], cut, plus(sum->args[1], 1))))
                return (Refinement){.sum = sum, .cut = cut};
            if (!undecided.condition)
                undecided.condition = holds(facts, after) ? before : after;
        }
    return undecided;
}

static Term visit_outer_calls(Term term, void *context) {
    if (term->kind == CALL && term->symbol->role == ROLE_FUNCTION && !term->loose)
        PUSH(*(Terms *)context, term);
    return term->kind == SUM || !(term->traits & HAS_FUNCTION) ? term : NULL;
}

static Terms outer_calls(Term term) {
    Terms calls = {0};
    term_walk(term, visit_outer_calls, &calls);
    return calls;
}

// An index of the sum at which one of its calls is a call that stands outside, or NULL.
static Term shared_index(const Sum *sum, Terms calls) {
    EACH_VALUE(call, calls)
        EACH_VALUE(index, term_arguments(call))
            if (!occurs(call, sum->summand) &&
                occurs(call, normalise(substitute_one(sum->summand, sum->index, index))) &&
                !holds(sum->outer, TERM(NOT, between(sum->low, index, sum->high))))
                return index;
    return NULL;
}

// Takes such an index out of its sum, where the two can meet.
static Step prove_by_isolating(Facts *facts, Term number, Terms sums, Terms calls) {
    for (size_t i = 0; i < sums.count; i++) {
        Sum sum = sum_open(facts, sums.items[i]);
        Term index = shared_index(&sum, calls);
        if (!index)
            continue;
        if (!holds(facts, between(sum.low, index, sum.high)))
            return prove_by_cases(facts, number, between(sum.low, index, sum.high));
        Sum upper = sum_open(facts, sum_term(sum.index, index, sum.high, sum.summand));
        Equation parts = sum_cut(&sum, index), rest = sum_cut(&upper, plus(index, 1));
        rest.from = normalise(upper.term);
        if (parts.to && rest.to && occurs(rest.from, parts.to))
            return prove_rewritten(facts, number,
                                   chain(facts, parts, rewrite_one(facts, parts.to, rest)));
    }
    return NULL;
}

static Step prove_by_listing(Facts *facts, Term number, Terms sums) {
    EACH_VALUE(term, sums) {
        Sum sum = sum_open(facts, term);
        Equation listed = list_up_to(&sum, MOST_LISTED);
        if (listed.to)
            return prove_rewritten(facts, number, listed);
    }
    return NULL;
}

static Step prove_not_negative(Facts *facts, Term number) {
    Terms choices = atoms_of_kind(number, ITE), sums = atoms_of_kind(number, SUM);
    for (size_t i = 0; i < choices.count; i++)
        if (choices.items[i]->traits & HAS_SUM)
            return prove_by_cases(facts, number, choices.items[i]->args[0]);
    Term divisor = removable_divisor(facts, number);
    if (divisor) {
        Term cleared = not_negative(TERM(MULTIPLY, divisor, number));
        return divide_by_positive(facts, number, divisor, prove_formula(facts, cleared));
    }
    if (!sums.count)
        return NULL;
    for (size_t i = 0; i < sums.count; i++) {
        Sum sum = sum_open(facts, sums.items[i]);
        Equation shifted = shift_to_argument(&sum);
        shifted.from = sum.term;
        if (changes(shifted))
            return prove_rewritten(facts, number, shifted);
    }
    Equation aligned = align_ends(facts, sums);
    if (aligned.to)
        return prove_rewritten(facts, number, aligned);
    Refinement refinement = refinement_of(facts, sums);
    if (refinement.cut) {
        Sum sum = sum_open(facts, refinement.sum);
        return prove_rewritten(facts, number, sum_cut(&sum, refinement.cut));
    }
    if (refinement.condition)
        return prove_by_cases(facts, number, refinement.condition);
    Term first = sums.items[0], inhabited = TERM(AT_MOST, first->args[0], first->args[1]);
    if (!is_decided(facts, inhabited))
        return prove_by_cases(facts, number, inhabited);
    Step proof = prove_pointwise(facts, number, first);
    proof = proof ? proof : prove_by_isolating(facts, number, sums, outer_calls(number));
    return proof ? proof : prove_by_listing(facts, number, sums);
}

// The number of indices of a sum of conditions, with those of a sum in it. NULL for another term.
static Term most_counted(Term term) {
    if (term_is_indicator(term))
        return term_long(1);
    if (term->kind != SUM && term->kind != MULTIPLY)
        return NULL;
    Terms factors = {0};
    if (term->kind == SUM)
        PUSH(factors, TERM(SUM, term->args[0], term->args[1], term_long(1)));
    for (size_t i = term->kind == SUM ? 2 : 0; i < term->count; i++) {
        PUSH(factors, most_counted(term->args[i]));
        if (!factors.items[factors.count - 1] || factors.items[factors.count - 1]->loose)
            return NULL;
    }
    return term_collect(MULTIPLY, &factors);
}

static Term visit_sums(Term term, void *context) {
    if (term->kind == SUM && !term->loose)
        PUSH(*(Terms *)context, term);
    return term->kind == SUM || !(term->traits & HAS_SUM) ? term : NULL;
}

Terms outer_sums(Term term) {
    Terms sums = {0};
    term_walk(term, visit_sums, &sums);
    return sums;
}

// A sum that counts indices is not negative, and no more than their number. It is positive if the
// assumptions name an index that counts.
static Step prove_by_counting(Facts *facts, Term goal) {
    Steps bounds = {0};
    EACH_VALUE(sum, outer_sums(goal)) {
        Term most = most_counted(sum);
        Step proof = most ? prove_formula(facts, between(term_long(0), sum, most)) : NULL;
        if (!proof)
            continue;
        PUSH(bounds, proof);
        Terms named = outer_calls(TERM(AND, facts->context->theorem->where, facts->given));
        Step positive = prove_by_isolating(facts, normalise(plus(sum, -1)), TERMS(sum), named);
        if (positive)
            PUSH(bounds, positive);
    }
    return prove(facts, goal, bounds);
}

// Of a disjunction, by its only alternative with sums.
static Step prove_alternative(Facts *facts, Term goal) {
    Terms denied = conjuncts_of(goal->args[0]), assumed = {0};
    Term wanted = NULL;
    for (size_t i = 0; i < denied.count; i++)
        if (!wanted && denied.items[i]->traits & HAS_SUM)
            wanted = TERM(NOT, denied.items[i]);
        else
            PUSH(assumed, denied.items[i]);
    Step proof = prove_formula(facts_assume(facts, term_collect(AND, &assumed)), wanted);
    return proof ? rule_resolution(under(facts, goal), STEPS(proof)) : NULL;
}

static Step prove_normal(Facts *facts, Term goal) {
    Steps parts = {0};
    if (goal->kind == AT_LEAST)
        return prove_not_negative(facts, difference_of(goal));
    if (goal->kind == NOT && goal->args[0]->kind == AT_LEAST &&
        goal->args[0]->args[0]->sort == SORT_INTEGER)
        return prove_not_negative(facts, plus(TERM(NEGATE, difference_of(goal->args[0])), -1));
    if (goal->kind == NOT && goal->args[0]->kind == AND)
        return prove_alternative(facts, goal);
    if (goal->kind != EQUAL && goal->kind != AND)
        return NULL;
    for (size_t i = 0; i < goal->count; i++) {
        Term part = goal->kind == AND ? goal->args[i]
                                      : TERM(i ? AT_MOST : AT_LEAST, goal->args[0], goal->args[1]);
        PUSH(parts, prove_formula(facts, part));
        if (!parts.items[i])
            return NULL;
    }
    return goal->kind == AND
               ? rule_resolution(under(facts, goal), parts)
               : rule_trichotomy(under(facts, goal), parts, goal->args[0], goal->args[1]);
}

Step prove_formula(Facts *facts, Term formula) {
    if (!work_take(facts))
        return NULL;
    Equation simpler = simplify_under(facts, formula);
    Step proof = simpler.to->traits & HAS_SUM ? prove_normal(facts, simpler.to)
                                              : prove(facts, simpler.to, NO_STEPS);
    return prove_through(facts, simpler, proof);
}

Step sums_prove(Context *context, Term given, Term comparison, unsigned effort) {
    Facts *facts = facts_of(context, given);
    work_allow(context, (size_t)ATTEMPTS << (2 * effort));
    Step proof = prove_by_roots(facts, comparison);
    proof = proof ? proof : prove_formula(facts, comparison);
    if (!proof) {
        Equation simpler = simplify_under(facts, comparison);
        proof = prove_through(facts, simpler, prove_by_counting(facts, simpler.to));
    }
    return proof ? rule_resolution(under(facts, comparison), STEPS(proof)) : NULL;
}
