// Whole powers under a remainder.
#include "solver/fields/congruences.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "algebra/powers.h"
#include "solver/core/lemmas.h"
#include "solver/core/ring.h"
#include "solver/powers/laws.h"

enum { NEAR_EXPONENT = 4, MOST_REWRITINGS = 40 };

#define NOT_CONGRUENT ((Congruence){0})

bool has_whole_power(Term number) {
    return SOME(monomial, polynomial_of(number),
                SOME(atom, FACTORS(monomial.product), is_integer_power(atom)));
}

Step closed_power_residue(Term remainder) {
    if (remainder->kind != MOD || !is_integer_power(remainder->args[0]))
        return NULL;
    const Term *parts = remainder->args[0]->args;
    Term value = power_modulo(parts[0], parts[1], remainder->args[1]);
    return value ? rule_evaluation(law(NO_TERMS, TERM(EQUAL, remainder, value))) : NULL;
}

void powers_note_cycles(Ring *ring, Congruences known) {
    EACH_VALUE(congruence, known)
        for (long sign = -1; sign <= 1; sign += 2) {
            Term power = plus(TERM(MULTIPLY, term_long(sign), congruence.polynomial), 1);
            if (is_integer_power(power))
                APPEND(ring->cycles, (Cycle){power->args[0], power->args[1],
                                             ring_combined(ring, term_long(sign), congruence,
                                                           term_long(0), congruence)});
        }
}

static bool is_field(const Ring *ring) {
    return ring->admits(ring->data, TERM(PRIME, ring->modulus));
}

Congruence power_by_fermat(Ring *ring, Term power) {
    Term base = power->args[0], exponent = power->args[1], one = term_long(1);
    Term order = plus(ring->modulus, -1), beyond = normalise(term_minus(exponent, order));
    if (!is_small_integer(beyond, NEAR_EXPONENT) || !is_field(ring))
        return NOT_CONGRUENT;
    Congruence cycle = ring_law(ring, LAW_FERMAT, LISTED(base), NO_STEPS);
    if (mpq_sgn(beyond->number) < 0)
        return ring_combined(
            ring, one, cycle, one,
            ring_law(ring, LAW_SUM, LISTED(base, base, exponent, TERM(NEGATE, beyond)), NO_STEPS));
    return ring_combined(ring, whole_power(base, beyond), cycle, term_long(-1),
                         ring_law(ring, LAW_SUM, LISTED(base, base, order, beyond), NO_STEPS));
}

// Each of the following gives `power - simpler`, or fails.

static Congruence by_evaluation(Ring *ring, Term power) {
    Step value = closed_power_residue(TERM(MOD, power, ring->modulus));
    return value ? ring_law(ring, LAW_EQUAL, LISTED(difference_of(law_conclusion(value))),
                            STEPS(value))
                 : NOT_CONGRUENT;
}

// An equation may say that the base is itself a product of powers.
static Congruence by_congruent_base(Ring *ring, Term power) {
    Term base = power->args[0];
    Residue simpler = residue_of(ring, base);
    EACH_VALUE(equation, base->kind == VARIABLE ? ring->equations : NO_TERMS) {
        Term value = solved_for(difference_of(equation), base);
        if (value && polynomial_of(value).count == 1 && has_whole_power(ring_reduced(ring, value)))
            return ring_law(
                ring, LAW_BASES, LISTED(base, value, power->args[1]),
                STEPS(ring_law(ring, LAW_EQUAL, LISTED(term_minus(base, value)), NO_STEPS).proof));
    }
    // A literal stays, as the laws of the first format serve for it.
    return simpler.value == base || base->kind == NUMBER
               ? NOT_CONGRUENT
               : ring_law(ring, LAW_BASES, LISTED(base, simpler.value, power->args[1]), NO_STEPS);
}

static Congruence by_parts_of_base(Ring *ring, Term power) {
    Term base = power->args[0], exponent = power->args[1];
    if (is_integer_power(base))
        return ring_law(ring, LAW_POWER, LISTED(base->args[0], base, base->args[1], exponent),
                        NO_STEPS);
    if (base->kind != MULTIPLY)
        return NOT_CONGRUENT;
    Term others = term_make(MULTIPLY, base->count - 1, base->args + 1);
    return ring_law(ring, LAW_PRODUCT, LISTED(base->args[0], others, exponent), NO_STEPS);
}

static Congruence with_exponent(Ring *ring, Term base, Term from, Term to, Step same) {
    return ring_law(ring, LAW_EXPONENTS, LISTED(base, base, from, to), STEPS(same));
}

// An exponent as simple as the equations and Fermat's theorem make it modulo the order.
static Residue exponent_modulo(const Ring *ring, Term exponent, Term order) {
    Ring exponents = {ring->context, order,         ring->equations,
                      ring->admits,  ring->implies, .data = ring->data};
    EACH_VALUE(known, ring_equations(&exponents))
        basis_add(&exponents, known);
    SCOPED Terms inverses = subterms_where(exponent, is_integer_power);
    EACH_VALUE(inverse, inverses)
        basis_add(&exponents, power_by_fermat(&exponents, inverse));
    Residue simpler = basis_divided(&exponents, residue_of(&exponents, exponent));
    bool is_shown =
        simpler.gap.polynomial == ring_reduced(&exponents, term_minus(exponent, simpler.value));
    return is_shown ? simpler : residue_of(&exponents, exponent);
}

static Congruence by_cycle(Ring *ring, Term power, Cycle cycle) {
    Term base = power->args[0], exponent = power->args[1], order = cycle.order, one = term_long(1);
    Residue simpler = exponent_modulo(ring, exponent, order);
    Term rest = normalise(TERM(MOD, simpler.value, order));
    if (rest == exponent && !term_is_long(simpler.value, 1))
        return NOT_CONGRUENT;
    Step same = law_instance(ring->context, LAW_REMAINDERS, LISTED(order, exponent, simpler.value),
                             STEPS(simpler.gap.proof));
    Congruence reduced = ring_combined(
        ring, one,
        ring_law(ring, LAW_ORDER, LISTED(base, order, exponent), STEPS(cycle.cycle.proof)), one,
        with_exponent(ring, base, TERM(MOD, exponent, order), rest, same));
    if (!term_is_long(simpler.value, 1))
        return reduced;
    return ring_combined(
        ring, one, reduced, term_long(-1),
        ring_law(ring, LAW_ORDER, LISTED(base, order, one), STEPS(cycle.cycle.proof)));
}

// Without a stated order, Fermat's serves where an exponent or an equation speaks of it.
static Congruence by_order(Ring *ring, Term power) {
    Term base = power->args[0], exponent = power->args[1], order = plus(ring->modulus, -1);
    if (is_small_integer(exponent, NEAR_EXPONENT))
        return NOT_CONGRUENT;
    EACH_VALUE(cycle, ring->cycles)
        if (cycle.base == base)
            return by_cycle(ring, power, cycle);
    SCOPED Terms remainders =
        subterms_of_kind(TERM(AND, conjunction(ring->equations), not_negative(exponent)), MOD);
    SCOPED Terms seen = FILTERED(other, ring->powers, other->args[0] == base);
    bool is_mentioned =
        SOME(remainder, remainders, remainder->args[1] == order) ||
        SOME(other, seen, other->args[1]->kind == MOD && other->args[1]->args[1] == order);
    Congruence cycle = is_mentioned && is_field(ring)
                           ? ring_law(ring, LAW_FERMAT, LISTED(base), NO_STEPS)
                           : NOT_CONGRUENT;
    return cycle.proof ? by_cycle(ring, power, (Cycle){base, order, cycle}) : NOT_CONGRUENT;
}

static Congruence by_equal_exponent(Ring *ring, Term power) {
    Term base = power->args[0], exponent = power->args[1];
    if (terms_contain(ring->powers, power))
        return NOT_CONGRUENT;
    SCOPED Terms others = TERMS(term_long(0), term_long(1));
    EACH_VALUE(other, ring->powers)
        if (other->args[0] == base)
            PUSH(others, other->args[1]);
    EACH_VALUE(other, others)
        if (exponent->kind != NUMBER && ring->implies(ring->data, TERM(EQUAL, exponent, other)))
            return with_exponent(ring, base, exponent, other, NULL);
    APPEND(ring->powers, power);
    return NOT_CONGRUENT;
}

// A congruence `part - simpler`, for a part of a monomial.
typedef struct {
    Term part;
    Congruence known;
} Rewriting;

static Rewriting of_one_power(Ring *ring, Term product, Congruence (*way)(Ring *, Term)) {
    EACH_VALUE(atom, FACTORS(product)) {
        Congruence known = is_integer_power(atom) ? way(ring, atom) : NOT_CONGRUENT;
        if (known.proof)
            return (Rewriting){atom, known};
    }
    return (Rewriting){0};
}

static Rewriting of_two_powers(Ring *ring, Term product) {
    for (size_t i = 0; i < product_degree(product); i++) {
        Term power = product_factor(product, i);
        for (size_t j = 0; is_integer_power(power) && j < product_degree(product); j++) {
            Term base = power->args[0], other = product_factor(product, j);
            bool is_like = j != i && is_integer_power(other) && other->args[0] == base;
            if (other != base && !is_like)
                continue;
            Congruence known = ring_law(
                ring, LAW_SUM,
                LISTED(base, base, power->args[1], is_like ? other->args[1] : term_long(1)),
                NO_STEPS);
            if (known.proof)
                return (Rewriting){normalise(TERM(MULTIPLY, power, other)), known};
        }
    }
    return (Rewriting){0};
}

static Rewriting rewriting_of(Ring *ring, Term product) {
    static Congruence (*const of_bases[])(Ring *, Term) = {by_evaluation, by_congruent_base,
                                                           by_parts_of_base};
    Rewriting found = {0};
    for (size_t i = 0; i < LENGTH(of_bases) && !found.part; i++)
        found = of_one_power(ring, product, of_bases[i]);
    found = found.part ? found : of_two_powers(ring, product);
    found = found.part ? found : of_one_power(ring, product, by_order);
    return found.part ? found : of_one_power(ring, product, by_equal_exponent);
}

static bool rewrite_once(Ring *ring, Residue *residue) {
    EACH_VALUE(monomial, polynomial_of(residue->value)) {
        Rewriting found = rewriting_of(ring, monomial.product);
        Term sign = found.part
                        ? polynomial_coefficient(polynomial_of(found.known.polynomial), found.part)
                        : term_long(0);
        if (!term_is_long(TERM(ABS, sign), 1))
            continue;
        Term factor = TERM(MULTIPLY, sign, monomial.coefficient,
                           product_quotient(monomial.product, found.part));
        *residue = residue_less(ring, *residue, factor, found.known);
        return true;
    }
    return false;
}

Residue powers_gathered(Ring *ring, Residue residue) {
    for (size_t i = 0; i < MOST_REWRITINGS && rewrite_once(ring, &residue);)
        i++;
    return residue;
}

Congruence congruence_gathered(Ring *ring, Congruence known) {
    if (!known.proof)
        return known;
    return congruence_to(ring, known, powers_gathered(ring, residue_of(ring, known.polynomial)));
}

void powers_compare_bases(Ring *ring, Term power) {
    Term base = power->args[0], exponent = power->args[1], one = term_long(1);
    Residue own = basis_divided(ring, residue_of(ring, base));
    if (!own.gap.proof)
        return;
    Term less = plus(exponent, -1);
    if (term_is_long(own.value, 0))
        basis_add(ring,
                  ring_combined(ring, whole_power(base, less), own.gap, TERM(NEGATE, one),
                                ring_law(ring, LAW_SUM, LISTED(base, base, less, one), NO_STEPS)));
    else
        basis_add(ring, congruence_gathered(ring, ring_law(ring, LAW_BASES,
                                                           LISTED(base, own.value, exponent),
                                                           STEPS(own.gap.proof))));
}

// The exponent of a monomial that is a power of the base, or NULL.
static Term exponent_in(Term product, Term base) {
    if (is_integer_power(product) && product->args[0] == base)
        return product->args[1];
    return product == base || product->kind == NUMBER ? term_long(product == base) : NULL;
}

// If g^i ≡ g^j, then g^e ≡ 1 for e = (i - j) mod q. Unless e is 0 it has an inverse t, and g ≡ g^(e
// * t) ≡ 1.
Congruence base_of_equal_powers(Ring *ring, Congruence known, Cycle cycle) {
    Polynomial sides = polynomial_of(known.polynomial);
    Term g = cycle.base, q = cycle.order, zero = term_long(0);
    if (sides.count != 2 || !term_is_long(TERM(ABS, sides.items[1].coefficient), 1) ||
        !term_is_long(TERM(ADD, sides.items[0].coefficient, sides.items[1].coefficient), 0))
        return NOT_CONGRUENT;
    Term i = exponent_in(sides.items[1].product, g), j = exponent_in(sides.items[0].product, g);
    Term e = i && j ? normalise(TERM(MOD, term_minus(i, j), q)) : zero;
    if (e->kind != MOD || !ring->admits(ring->data, TERM(PRIME, q)))
        return NOT_CONGRUENT;
    Term shift =
        TERM(MULTIPLY, sides.items[1].coefficient, whole_power(g, TERM(MOD, TERM(NEGATE, j), q)));
    Congruence unit = congruence_gathered(ring, ring_combined(ring, shift, known, zero, known));
    if (!unit.proof)
        return NOT_CONGRUENT;
    Term t = TERM(MOD, whole_power(e->args[0], plus(q, -2)), q);
    return congruence_gathered(
        ring, ring_law(ring, LAW_ORDER, LISTED(g, e, TERM(MULTIPLY, e, t)), STEPS(unit.proof)));
}
