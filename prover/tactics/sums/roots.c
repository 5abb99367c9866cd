// Modulo a prime, a polynomial has no more roots than its degree, unless its coefficients are all
// 0.
//
// That exception is again a condition on polynomials, in the index of the next sum. So bounding
// sums from the inside out gives the lemma of Schwartz and Zippel.
#include "tactics/sums/residues.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "solver/fields/laws.h"
#include "tactics/sums/polynomials.h"
#include "tactics/sums/strategies.h"
#include "tactics/sums/sums.h"

enum { HIGHEST_LISTED_DEGREE = 16 };

// That a sum is at most `limit`.
typedef struct {
    Term limit;
    Step proof; // NULL for a failure
} Ceiling;

static Ceiling ceiling_of(Facts *facts, Term sum);

// The sum of `less` is at most that of `more` over the range, if the lemmas show that at each
// index.
static Step sums_in_order(const Sum *sum, Term less, Term more, Steps lemmas) {
    Term small = sum_with(sum, less), large = sum_with(sum, more);
    Step each = prove(sum->inner, TERM(AT_MOST, less, more), lemmas);
    Term past = plus(sum->high, 1), one = term_long(1);
    Step full_or_empty =
        prove(sum->outer, TERM(OR, TERM(AT_MOST, sum->low, past), TERM(AT_LEAST, sum->low, past)),
              NO_STEPS);
    Term order = TERM(AT_MOST, small, large);
    Term result = TERM(OR, order, TERM(EQUAL, small, large));
    if (!each || !full_or_empty)
        return NULL;
    Step added = rule_sum_bound(under(sum->outer, result), STEPS(each, full_or_empty), sum->index,
                                term_long(0), MULTIPLES({one, large}, {term_long(-1), small}));
    return rule_trichotomy(under(sum->outer, order), STEPS(added), small, large);
}

static bool add_lemma(Steps *lemmas, Step lemma) {
    if (lemma)
        PUSH(*lemmas, lemma);
    return lemma;
}

// Adds steps from which a sum of conditions is at most that from 0 to `high`, if it lies within.
static bool widen_range(const Sum *sum, Term summand, Term high, Steps *lemmas) {
    Term low = term_long(0), k = sum->index, past = plus(sum->high, 1);
    for (int side = 0; side <= 1; side++) {
        if (side ? sum->high == high : sum->low == low)
            continue;
        Term whole = sum_term(k, side ? sum->low : low, high, summand);
        Sum wider = sum_open(sum->outer, whole);
        Sum added = sum_open(sum->outer, side ? sum_term(k, past, high, summand)
                                              : sum_term(k, low, plus(sum->low, -1), summand));
        Equation parts = sum_cut(&wider, side ? past : sum->low);
        if (!parts.to || !add_lemma(lemmas, sums_in_order(&added, low, added.summand, NO_STEPS)))
            return false;
        add_lemma(lemmas, parts.proof);
    }
    return true;
}

// From the count of roots as the rule writes it, to that with the polynomial's own spelling.
static Equation written_out(const Sum *sum, IndexPolynomial polynomial) {
    Facts *facts = sum->outer;
    Term k = sum->index, r = unused_index(sum->inner, sum->term), zero = term_long(0);
    Term p = polynomial.prime, hole = placeholder(facts, 0, SORT_INTEGER);
    Term series = sum_term(k, zero, polynomial.degree,
                           TERM(MULTIPLY, polynomial.coefficient, whole_power(r, k)));
    Sum count =
        sum_open(facts, sum_term(r, zero, plus(p, -1), term_indicator(vanishes(series, p))));
    Sum terms = sum_open(count.inner, substitute_one(series, r, count.index));
    Term value = substitute_one(polynomial.value, k, count.index);
    Equation same = list_up_to(&terms, HIGHEST_LISTED_DEGREE);
    if (same.to != normalise(value))
        same = equation_from(terms.term, value,
                             prove_formula(count.inner, TERM(EQUAL, terms.term, value)));
    return sum_rewrite(&count, within(count.inner, term_indicator(vanishes(hole, p)), hole, same));
}

// Adds steps from which the sum is at most the degree, unless all of the exceptions hold.
static bool count_roots(const Sum *sum, IndexPolynomial polynomial, Steps *lemmas,
                        Terms *exceptions) {
    Facts *facts = sum->outer;
    Term k = sum->index, p = polynomial.prime,
         is_root = term_indicator(vanishes(polynomial.value, p));
    Equation count = written_out(sum, polynomial);
    if (!count.to || !widen_range(sum, is_root, plus(p, -1), lemmas) ||
        !add_lemma(lemmas, sums_in_order(sum, sum->summand, is_root, NO_STEPS)))
        return false;
    add_lemma(lemmas, count.proof);
    Term few = TERM(AT_MOST, count.from, polynomial.degree);
    EACH_VALUE(exponent, polynomial.exponents) {
        Term usable =
            TERM(AND, between(term_long(0), exponent, polynomial.degree),
                 TERM(NOT, vanishes(substitute_one(polynomial.coefficient, k, exponent), p)));
        Step known = polynomial.degree->kind == NUMBER ? NULL : holds_simplified(facts, usable);
        add_lemma(lemmas, known);
        PUSH(*lemmas,
             rule_roots(under(facts_assume(facts, usable), few), STEPS(known_prime(facts, p)), p,
                        polynomial.degree, exponent, k, polynomial.coefficient));
        PUSH(*exceptions, TERM(NOT, usable));
        if (known)
            break;
    }
    return true;
}

static Ceiling ceiling_of_count(const Sum *sum) {
    Steps lemmas = {0};
    Terms exceptions = FILTERED(part, conditions_of(sum->summand), !occurs(sum->index, part));
    Term limit = NULL, fixed = conjunction(exceptions), one = term_long(1);
    Sum absent = sum_open(facts_assume(sum->outer, TERM(NOT, fixed)), sum->term);
    if (exceptions.count)
        add_lemma(&lemmas, sums_in_order(&absent, absent.summand, term_long(0), NO_STEPS));
    EACH_VALUE(polynomial, index_polynomials(sum)) {
        if (!count_roots(sum, polynomial, &lemmas, &exceptions))
            continue;
        limit = polynomial.degree;
        if (limit->kind != NUMBER || holds(sum->outer, TERM(NOT, conjunction(exceptions))))
            return (Ceiling){limit, prove(sum->outer, TERM(AT_MOST, sum->term, limit), lemmas)};
    }
    if (!limit || !add_lemma(&lemmas, sums_in_order(sum, sum->summand, one, NO_STEPS)))
        return (Ceiling){0};
    limit = normalise(
        TERM(ADD, limit, TERM(MULTIPLY, sum_length(sum), term_indicator(conjunction(exceptions)))));
    return (Ceiling){limit, prove(sum->outer, TERM(AT_MOST, sum->term, limit), lemmas)};
}

// Puts its ceiling in the place of each sum that has one, and adds their steps.
static Term with_ceilings(Facts *facts, Term term, Steps *lemmas) {
    EACH_VALUE(sum, outer_sums(term)) {
        Ceiling ceiling = ceiling_of(facts, sum);
        if (add_lemma(lemmas, ceiling.proof))
            term = substitute_one(term, sum, ceiling.limit);
    }
    return normalise(term);
}

static Ceiling ceiling_of_nested(const Sum *sum) {
    Facts *facts = sum->outer;
    Steps inner = {0}, lemmas = {0};
    Term summand = with_ceilings(sum->inner, sum->summand, &inner);
    if (!inner.count || !add_lemma(&lemmas, sums_in_order(sum, sum->summand, summand, inner)))
        return (Ceiling){0};
    // Closing the new sums exactly would split on each of their coefficients.
    Sum wider = sum_open(facts, sum_with(sum, summand));
    Equation spread = sum_spread(&wider, shares_of(wider.summand, wider.index), NULL);
    add_lemma(&lemmas, spread.proof);
    Term limit = with_ceilings(facts, spread.to, &lemmas);
    Equation simpler = simplify_under(facts, limit);
    add_lemma(&lemmas, simpler.proof);
    return (Ceiling){simpler.to, prove(facts, TERM(AT_MOST, sum->term, simpler.to), lemmas)};
}

static Ceiling ceiling_of(Facts *facts, Term sum) {
    Sum opened = sum_open(facts, sum);
    return atoms_of_kind(opened.summand, SUM).count ? ceiling_of_nested(&opened)
                                                    : ceiling_of_count(&opened);
}

static bool has_prime_modulus(Facts *facts, Term normal) {
    SCOPED Terms parts = term_subterms(1, &normal);
    return SOME(part, parts, part->kind == MOD && part->loose && known_prime(facts, part->args[1]));
}

Step prove_by_roots(Facts *facts, Term formula) {
    if (!has_prime_modulus(facts, normalise(formula)))
        return NULL;
    Equation simpler = simplify_under(facts, formula);
    Steps lemmas = {0};
    with_ceilings(facts, simpler.to, &lemmas);
    return lemmas.count ? prove_through(facts, simpler, prove(facts, simpler.to, lemmas)) : NULL;
}

Rewritten sums_ceiling(Context *context, Term given, Term sum) {
    enum { ATTEMPTS = 1000 };
    Facts *facts = facts_of(context, given);
    Term normal = normalise(sum);
    if (normal->kind != SUM || !has_prime_modulus(facts, normal))
        return (Rewritten){sum, NULL};
    work_allow(context, ATTEMPTS);
    Ceiling ceiling = ceiling_of(facts, normal);
    if (!ceiling.proof)
        return (Rewritten){sum, NULL};
    return (Rewritten){
        ceiling.limit,
        rule_resolution(under(facts, TERM(AT_MOST, sum, ceiling.limit)), STEPS(ceiling.proof))};
}
