// Modulo a prime, a polynomial has no more roots than its degree, unless its coefficients are all
// 0.
//
// That exception is again a condition on polynomials, in the index of the next sum. So bounding
// sums from the inside out gives the lemma of Schwartz and Zippel.
#include "tactics/sums/residues.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/powers.h"
#include "solver/fields/laws.h"
#include "tactics/sums/strategies.h"

enum { HIGHEST_DEGREE = 1 << 30 };

// A polynomial in the index of a sum, which is 0 modulo a prime wherever the summand is not 0.
typedef struct {
    Term value, prime;
    Terms coefficients, exponents;
    long degree;
} RootPolynomial;

typedef LIST(RootPolynomial) RootPolynomials;

// That a sum is at most `limit`.
typedef struct {
    Term limit;
    Step proof; // NULL for a failure
} Ceiling;

static Ceiling ceiling_of(Facts *facts, Term sum);

// Negative unless the product is a power of the index.
static long degree_of(Term product, Term index) {
    long degree = 0;
    EACH_VALUE(atom, FACTORS(product)) {
        if (atom != index)
            return -1;
        degree++;
    }
    return degree;
}

static bool read_polynomial(const Sum *sum, Term difference, RootPolynomial *polynomial) {
    EACH_VALUE(atom, atoms_of_kind(difference, MOD)) {
        Term prime = atom->args[1], reduced = normalise(TERM(MOD, difference, prime));
        if (!occurs(sum->index, atom) || reduced->kind != MOD || !known_prime(sum->outer, prime))
            continue;
        *polynomial = (RootPolynomial){reduced->args[0], prime, .degree = 0};
        EACH_VALUE(share, shares_of(polynomial->value, sum->index)) {
            long degree = degree_of(share.varying, sum->index);
            if (degree < 0)
                return false;
            PUSH(polynomial->coefficients, share.fixed);
            PUSH(polynomial->exponents, term_long(degree));
            polynomial->degree = LARGER(polynomial->degree, degree);
        }
        return polynomial->degree;
    }
    return false;
}

// The integers that are 0 wherever the summand is not.
static Terms zeros_of(Term summand) {
    Terms zeros = {0};
    if (EVERY(atom, FACTORS(summand), term_is_indicator(atom)))
        EACH_VALUE(atom, FACTORS(summand))
            EACH_VALUE(conjunct, conjuncts_of(atom->args[0]))
                if (conjunct->kind == EQUAL && difference_of(conjunct)->sort == SORT_INTEGER)
                    PUSH(zeros, difference_of(conjunct));
    return zeros;
}

// Those of the summand's conditions, with the lowest degree first. Two conditions that are no
// polynomials may differ by one.
static RootPolynomials polynomials_of(const Sum *sum) {
    RootPolynomials all = {0};
    RootPolynomial own;
    SCOPED Terms zeros = zeros_of(sum->summand), others = {0};
    EACH_VALUE(zero, zeros) {
        bool found = read_polynomial(sum, zero, &own);
        EACH_VALUE(other, others)
            found = found || read_polynomial(sum, term_minus(zero, other), &own) ||
                    read_polynomial(sum, TERM(ADD, zero, other), &own);
        if (!found) {
            PUSH(others, zero);
            continue;
        }
        PUSH(all, own);
        for (size_t i = all.count - 1; i && all.items[i - 1].degree > own.degree; i--) {
            all.items[i] = all.items[i - 1];
            all.items[i - 1] = own;
        }
    }
    return all;
}

// From the count as the rule `roots` writes it, with the coefficient f(k), to the polynomial's own.
static Equation written_out(Facts *facts, RootPolynomial polynomial, Term k, Term f) {
    Term r = unused_index(facts, TERM(ADD, f, k)), zero = term_long(0), p = polynomial.prime;
    Term series =
        sum_term(k, zero, term_long(polynomial.degree), TERM(MULTIPLY, f, whole_power(r, k)));
    Sum count =
        sum_open(facts, sum_term(r, zero, plus(p, -1), term_indicator(vanishes(series, p))));
    Sum terms = sum_open(count.inner, substitute_one(series, r, count.index));
    Term hole = placeholder(facts, 0, SORT_INTEGER);
    Equation listed = simplify_further(count.inner, list_up_to(&terms, HIGHEST_DEGREE));
    return sum_rewrite(&count,
                       within(count.inner, term_indicator(vanishes(hole, p)), hole, listed));
}

// Adds steps from which the sum is at most the degree, where some coefficient is not 0.
static bool count_roots(const Sum *sum, RootPolynomial polynomial, Steps *lemmas) {
    Facts *facts = sum->outer;
    Term k = sum->index, p = polynomial.prime, degree = term_long(polynomial.degree);
    Terms places = TERMS_FOR(at, polynomial.exponents, term_indicator(TERM(EQUAL, k, at)));
    Term f = dot_product(polynomial.coefficients, places);
    Equation count = written_out(facts, polynomial, k, f);
    Step among = count.to ? prove_formula(facts, TERM(AT_MOST, sum->term, count.to)) : NULL;
    if (!among)
        return false;
    PUSH_ALL(*lemmas, STEPS(among, count.proof));
    for (size_t i = 0; i < places.count; i++) {
        Term nonzero = TERM(NOT, vanishes(polynomial.coefficients.items[i], p));
        PUSH(*lemmas,
             rule_roots(under(facts_assume(facts, nonzero), TERM(AT_MOST, count.from, degree)),
                        STEPS(known_prime(facts, p)), p, degree, polynomial.exponents.items[i], k,
                        f));
    }
    return true;
}

static Ceiling ceiling_of_count(const Sum *sum) {
    Steps lemmas = {0};
    Terms zeros = {0};
    Term limit = NULL;
    EACH_VALUE(polynomial, polynomials_of(sum)) {
        if (!count_roots(sum, polynomial, &lemmas))
            continue;
        limit = term_long(polynomial.degree);
        EACH_VALUE(coefficient, polynomial.coefficients)
            PUSH(zeros, vanishes(coefficient, polynomial.prime));
        Step nonzero = holds(sum->outer, TERM(NOT, conjunction(zeros)));
        if (!nonzero)
            continue;
        PUSH(lemmas, nonzero);
        return (Ceiling){limit, prove(sum->outer, TERM(AT_MOST, sum->term, limit), lemmas)};
    }
    Term length = sum_length(sum);
    Step all = limit ? prove_formula(sum->outer, TERM(AT_MOST, sum->term, length)) : NULL;
    if (!all)
        return (Ceiling){0};
    PUSH(lemmas, all);
    limit = normalise(TERM(ADD, limit, TERM(MULTIPLY, length, term_indicator(conjunction(zeros)))));
    return (Ceiling){limit, prove(sum->outer, TERM(AT_MOST, sum->term, limit), lemmas)};
}

// Puts its ceiling in the place of each sum that has one, and adds their steps.
static Term with_ceilings(Facts *facts, Term term, Steps *lemmas) {
    EACH_VALUE(sum, outer_sums(term)) {
        Ceiling ceiling = ceiling_of(facts, sum);
        if (!ceiling.proof)
            continue;
        PUSH(*lemmas, ceiling.proof);
        term = substitute_one(term, sum, ceiling.limit);
    }
    return normalise(term);
}

static Ceiling ceiling_of_nested(const Sum *sum) {
    Facts *facts = sum->outer;
    Steps inner = {0};
    Term summand = with_ceilings(sum->inner, sum->summand, &inner), wider = sum_with(sum, summand);
    Step each = inner.count ? prove(sum->inner, TERM(AT_MOST, sum->summand, summand), inner) : NULL;
    Step full = each ? holds(facts, TERM(AT_MOST, sum->low, plus(sum->high, 1))) : NULL;
    if (!full)
        return (Ceiling){0};
    Equation simpler = simplify_under(facts, wider);
    Steps lemmas = STEPS(
        simpler.proof,
        rule_sum_bound(under(facts, TERM(AT_MOST, sum->term, wider)), STEPS(each, full), sum->index,
                       term_long(0), MULTIPLES({term_long(1), wider}, {term_long(-1), sum->term})));
    Term limit = with_ceilings(facts, simpler.to, &lemmas);
    return (Ceiling){limit, prove(facts, TERM(AT_MOST, sum->term, limit), lemmas)};
}

static Ceiling ceiling_of(Facts *facts, Term sum) {
    Sum opened = sum_open(facts, sum);
    return opened.summand->traits & HAS_SUM ? ceiling_of_nested(&opened)
                                            : ceiling_of_count(&opened);
}

static bool has_prime_modulus(Facts *facts, Term formula) {
    SCOPED Terms parts = term_subterms(1, &formula);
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
