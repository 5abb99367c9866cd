// Lemmas on powers that the model violates: values, order and Bernoulli's inequality.
#include "solver/powers/view.h"

#include "algebra/formulas.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/state.h"

enum { SMALL_EXPONENT = 16, STEPS_AT_FIRST = 6 };

static int sign_in_model(Solver *solver, Term number) {
    return rational_sign(model_value(solver, number));
}

// A lemma about one value of an exponent may be followed by one about the next, for ever.
static bool may_step(Solver *solver, Term subject, const char *topic) {
    return solver_visits(solver, subject, topic) < (unsigned)STEPS_AT_FIRST
                                                       << 2 * solver_effort(solver);
}

// If the exponent equals `other`, the monomial is the same with that exponent.
static bool offer_equal(Solver *solver, Power power, Term other) {
    Term same = TERM(MULTIPLY, power.rest, power_of(power.base, other));
    if (!sign_in_model(solver, term_minus(power.monomial, same)))
        return false;
    if (!is_small_integer(other, 2) &&
        !may_step(solver, TERM(MAX, power.monomial, power.base), "value of a power"))
        return false;
    Term hole = lemma_hole(solver, 0, SORT_INTEGER);
    return lemma_define(solver, power.monomial,
                        lemma_congruence(TERM(MULTIPLY, power.rest, power_of(power.base, hole)),
                                         LISTED(hole), LISTED(power.exponent), LISTED(other)));
}

bool offer_scaled(Solver *solver, Step order, Term rest) {
    if (rest->kind == NUMBER || !term_is_comparison(law_conclusion(order)))
        return false;
    Term size = sign_in_model(solver, rest) < 0 ? TERM(NEGATE, rest) : rest;
    return lemma_offer(solver, law_of_scaled_order(order, size));
}

// Compares the power with the one of exponent `other`, as the model compares the exponents.
static bool offer_order(Solver *solver, Power power, Term other) {
    int slope = sign_in_model(solver, term_minus(power.base, term_long(1)));
    int order = sign_in_model(solver, term_minus(power.exponent, other));
    if (sign_in_model(solver, power.base) <= 0 ||
        normalise(term_minus(power.exponent, other))->kind == NUMBER)
        return false;
    Term gap = term_minus(power_of(power.base, power.exponent), power_of(power.base, other));
    int found = sign_in_model(solver, gap), expected = slope * order;
    int scaled =
        sign_in_model(solver, TERM(MULTIPLY, power.rest, gap)) * sign_in_model(solver, power.rest);
    int wrong = found != expected ? found : scaled;
    if (wrong == expected)
        return false;
    // The law that is needed says that the power is on the other side of `wrong`.
    int side = expected ? expected : -wrong;
    bool rising = slope ? slope > 0 : order == 0 || order == side;
    bool is_higher = rising == (side > 0);
    spend(400);
    Step step = law_of_order(power.base, is_higher ? other : power.exponent,
                             is_higher ? power.exponent : other, rising, !wrong);
    bool plain = found != expected && lemma_define(solver, power.monomial, step);
    return offer_scaled(solver, step, power.rest) || plain;
}

static bool offer_values(Solver *solver, Power power) {
    Term value = model_literal(solver, power.exponent);
    if (power.exponent->kind == NUMBER || value->sort != SORT_INTEGER)
        return false;
    bool literal = power.base->kind == NUMBER;
    bool answered =
        is_small_integer(value, literal ? SMALL_EXPONENT : 2) && offer_equal(solver, power, value);
    if (offer_order(solver, power, term_long(0)) || answered)
        return true;
    if (!literal && !is_small_integer(value, SMALL_EXPONENT))
        value = term_long(mpq_sgn(value->number));
    return may_step(solver, TERM(MAX, power.monomial, power.base), "bound of a power") &&
           (offer_order(solver, power, value) ||
            (!literal && model_literal(solver, power.exponent) == value &&
             offer_equal(solver, power, value)));
}

static bool offer_pair(Solver *solver, Power power, Power other) {
    Term gap = term_minus(power.exponent, other.exponent), offset = model_literal(solver, gap);
    if (normalise(gap)->kind == NUMBER || offset->sort != SORT_INTEGER)
        return false;
    bool literal = power.base->kind == NUMBER,
         near = is_small_integer(offset,
                                 other.exponent->kind == NUMBER && literal ? SMALL_EXPONENT : 2);
    Term shifted = TERM(ADD, other.exponent, offset);
    bool answered = near && (mpq_sgn(offset->number) >= 0 || other.exponent->kind == NUMBER
                                 ? offer_equal(solver, power, shifted)
                                 : offer_equal(solver, other, term_minus(power.exponent, offset)));
    if (offer_order(solver, power, other.exponent) || answered)
        return true;
    return literal && is_small_integer(offset, SMALL_EXPONENT) &&
           may_step(solver, TERM(MAX, power.monomial, other.monomial), "ratio of powers") &&
           offer_order(solver, power, shifted);
}

// Where the facts make one exponent twice the other or its opposite, but for a small literal.
static bool offer_multiple(Solver *solver, Power power, Power other) {
    static const long multiples[] = {2, -1};
    for (size_t i = 0; power.base->kind != NUMBER && i < LENGTH(multiples); i++) {
        Term times = term_long(multiples[i]), multiple = TERM(MULTIPLY, times, other.exponent);
        Term offset = model_literal(solver, term_minus(power.exponent, multiple));
        Term shifted = TERM(ADD, multiple, offset);
        if (is_small_integer(offset, 2) &&
            !solver_implies(solver,
                            TERM(EQUAL, other.exponent, model_literal(solver, other.exponent))) &&
            solver_implies(solver, TERM(EQUAL, power.exponent, shifted))) {
            bool defined = lemma_define(solver, power.monomial,
                                        law_of_power(other.base, other.exponent, times));
            return offer_equal(solver, power, shifted) || defined;
        }
    }
    return false;
}

// Two literal bases with one exponent, which the normal form may have scattered.
static bool offer_quotient(Solver *solver, Power power, Power other) {
    if (power.base->kind != NUMBER || other.base->kind != NUMBER || power.rest != other.rest ||
        power.exponent->kind != ADD || power.exponent != other.exponent ||
        mpq_sgn(power.base->number) < 0 || mpq_cmp(power.base->number, other.base->number) >= 0)
        return false;
    return offer_values(solver, (Power){power.monomial, other.monomial,
                                        TERM(DIVIDE, power.base, other.base), power.exponent});
}

static bool offer_bases(Solver *solver, Term small, Term large) {
    Term x = small->args[0], y = large->args[0], n = small->args[1], zero = term_long(0);
    if (x->kind == NUMBER && y->kind == NUMBER && n->kind != NUMBER)
        return mpq_sgn(x->number) > 0 && mpq_cmp(x->number, y->number) < 0 &&
               offer_values(solver, (Power){small, large, TERM(DIVIDE, x, y), n});
    if (sign_in_model(solver, term_minus(large, small)) > 0)
        return false;
    bool answered = false;
    for (int weak = 0; weak <= 1; weak++) {
        Kind below = weak ? AT_MOST : LESS;
        answered |=
            lemma_offer(solver, rule_power_order(law(TERMS(TERM(AT_MOST, zero, x),
                                                           TERM(below, x, y), TERM(below, zero, n)),
                                                     TERM(below, small, large)),
                                                 NO_STEPS, x, y, n));
    }
    return answered;
}

static bool offer_tangent(Solver *solver, Term x, Term n) {
    Term one = term_long(1);
    Term line = TERM(ADD, one, TERM(MULTIPLY, n, term_minus(x, one)));
    Term conclusion = TERM(AT_LEAST, power_of(x, n), line);
    if (model_holds(solver, conclusion))
        return false;
    return lemma_offer(
        solver,
        rule_bernoulli(law(TERMS(TERM(GREATER, x, term_long(0))), conclusion), NO_STEPS, x, n));
}

// For a symbolic base, the opposite exponent turns the inequality into an upper bound.
static bool offer_bernoulli(Solver *solver, Power power) {
    Term one = term_long(1), x = power.base, opposite = TERM(NEGATE, power.exponent);
    if (offer_tangent(solver, x, power.exponent))
        return true;
    if (x->kind == NUMBER)
        return offer_tangent(solver, TERM(DIVIDE, one, x), opposite);
    Term line = TERM(ADD, one, TERM(MULTIPLY, opposite, term_minus(x, one)));
    return solver_effort(solver) &&
           !model_holds(solver,
                        TERM(AT_MOST, TERM(MULTIPLY, power_of(x, power.exponent), line), one)) &&
           lemma_define(solver, power.monomial, law_of_reverse_bernoulli(x, power.exponent));
}

// Compares a symbolic base with the literal by which a fact bounds it.
static bool offer_base_limits(Solver *solver, Power power) {
    bool answered = false;
    EACH(fact, solver_scene(solver)->facts) {
        Term comparison = without_negation(*fact);
        if (comparison->kind != AT_LEAST || power.base->kind == NUMBER ||
            power.rest->kind != NUMBER)
            continue;
        Monomial leading = polynomial_of(comparison->args[0]).items[0];
        Term slope =
            TERM(DIVIDE, polynomial_coefficient(polynomial_of(power.base), leading.product),
                 leading.coefficient);
        Term limit = normalise(
            term_minus(power.base, TERM(MULTIPLY, slope,
                                        term_minus(comparison->args[0], comparison->args[1]))));
        if (limit->kind != NUMBER || mpq_sgn(limit->number) <= 0 || term_is_long(limit, 1))
            continue;
        bool below = (*fact == comparison) == (mpq_sgn(slope->number) < 0);
        Term x = below ? power.base : limit, y = below ? limit : power.base, n = power.exponent,
             zero = term_long(0);
        answered |=
            lemma_define(solver, power.monomial,
                         rule_power_order(law(TERMS(TERM(AT_MOST, zero, x), TERM(AT_MOST, x, y),
                                                    TERM(AT_MOST, zero, n)),
                                              TERM(AT_MOST, power_of(x, n), power_of(y, n))),
                                          NO_STEPS, x, y, n));
    }
    return answered;
}

// A base that is negative in the model gives way to -1 and its absolute value.
static bool offer_opposite(Solver *solver, Power power) {
    if (power.base->kind == NUMBER || sign_in_model(solver, power.base) >= 0)
        return false;
    Term minus = term_long(-1), size = TERM(NEGATE, power.base), n = power.exponent;
    Step product =
        rule_power_product(law(TERMS(TERM(LESS, power.base, term_long(0))),
                               TERM(EQUAL, power_of(power.base, n),
                                    TERM(MULTIPLY, power_of(minus, n), power_of(size, n)))),
                           NO_STEPS, minus, size, n);
    return lemma_define(solver, power.monomial,
                        law_times(product, power.rest, lemma_hole(solver, 0, SORT_REAL)));
}

// A base that the model takes for a literal is one, if that literal has powers in the scene.
static bool offer_literal_base(Solver *solver, Power power, Powers powers) {
    Term value = power.base->kind == NUMBER ? term_long(0) : model_literal(solver, power.base),
         times = NULL;
    if (term_is_long(value, 0))
        return false;
    Term root = literal_root(value, &times), hole = lemma_hole(solver, 0, SORT_REAL);
    bool related = term_is_long(value, 1) || SOME(other, powers, other.base == root);
    Term pattern = TERM(MULTIPLY, power.rest, power_of(hole, power.exponent));
    return related &&
           lemma_define(solver, power.monomial,
                        lemma_congruence(pattern, LISTED(hole), LISTED(power.base), LISTED(value)));
}

// A power of a whole number is whole, if its exponent is not negative.
static bool offer_wholeness(Solver *solver, Power power) {
    bool inverted = power.base->kind == NUMBER;
    Term base = inverted ? TERM(DIVIDE, term_long(1), power.base) : power.base;
    Term exponent = inverted ? normalise(TERM(NEGATE, power.exponent)) : power.exponent;
    if (power.rest->kind != NUMBER || base->sort != SORT_INTEGER || exponent->kind == NUMBER ||
        sign_in_model(solver, exponent) < 0 ||
        rational_is_whole(model_value(solver, power.monomial)))
        return false;
    return lemma_define(solver, power.monomial,
                        rule_integer_power(law(TERMS(TERM(AT_LEAST, exponent, term_long(0))),
                                               TERM(EQUAL, TERM(INTEGER_POWER, base, exponent),
                                                    power_of(base, exponent))),
                                           NO_STEPS, base, exponent));
}

static bool offer_relations(Solver *solver, Powers powers) {
    bool answered = false;
    EACH(power, powers) {
        answered |= offer_literal_base(solver, *power, powers) || offer_opposite(solver, *power) ||
                    offer_values(solver, *power);
        EACH(other, powers) {
            bool alike = power->rest == other->rest ? other->exponent->id < power->exponent->id
                                                    : other->rest->kind == NUMBER;
            if (alike && power->base == other->base)
                answered |= offer_pair(solver, *power, *other);
            if (power->base == other->base && other->rest->kind == NUMBER &&
                power->exponent != other->exponent)
                answered |= offer_multiple(solver, *power, *other);
            answered |= offer_quotient(solver, *power, *other);
        }
    }
    Terms atoms = scene_power_atoms(solver);
    EACH(small, atoms)
        EACH(large, atoms)
            if (small != large && (*small)->args[1] == (*large)->args[1])
                answered |= offer_bases(solver, *small, *large);
    return answered;
}

// Closed monomials go first: beside other factors, a closed power's size often does not matter.
void lemmas_on_powers(Solver *solver) {
    Powers powers = scene_powers(solver);
    Terms monomials = scene_monomials(solver);
    bool answered = false;
    EACH(monomial, monomials)
        if (!(*monomial)->traits)
            answered |= offer_enclosure(solver, *monomial, powers);
    EACH(monomial, monomials)
        answered |= offer_exponent_limits(solver, *monomial);
    if (answered || offer_relations(solver, powers))
        return;
    EACH(monomial, monomials)
        answered |= offer_enclosure(solver, *monomial, powers);
    EACH(power, powers)
        if (!answered && power->rest->kind == NUMBER && !offer_bernoulli(solver, *power) &&
            !offer_base_limits(solver, *power))
            offer_wholeness(solver, *power);
}
