// Inverses modulo m.
//
// They are computed for literals, built for a literal whose modulus has a known residue and for a
// prime modulus, and otherwise read from what is known: `(u * a) mod m = 1`, perhaps under
// quantifiers.
#include "tactics/sums/simplify.h"

#include "algebra/formulas.h"
#include "solver/fields/laws.h"
#include "tactics/sums/parts.h"
#include "tactics/sums/residues.h"

enum { LARGEST_LISTED_PRIME_BITS = 24, PRIMALITY_ROUNDS = 30 };

typedef struct Unit {
    Term unit, modulus, inverse;
    Equation product; // from (unit * inverse) mod modulus to 1, or to 1 mod modulus
} Unit;

typedef struct {
    Term prime, variable;
    Symbol *function;
    Step inverts; // for every variable from 1 to prime - 1
} PrimeField;

typedef LIST(PrimeField) Fields;

static Term literal_inverse(Term unit, Term modulus) {
    SCOPED_MPZ(inverse);
    bool exists = mpz_invert(inverse, mpq_numref(unit->number), mpq_numref(modulus->number));
    return exists ? term_mpz(inverse) : NULL;
}

static Term product_of(Unit unit) {
    return TERM(MOD, TERM(MULTIPLY, unit.unit, unit.inverse), unit.modulus);
}

// Fermat's x^(p - 2), by squaring. The checker confirms it at every x.
static PrimeField field_of(Facts *facts, Term prime) {
    Fields *fields = CONTEXT_LOCAL(facts->context, Fields);
    for (size_t i = 0; i < fields->count; i++)
        if (fields->items[i].prime == prime)
            return fields->items[i];
    const Scope *scope = &facts->context->source->scope;
    Term x = fresh_variable(scope, "unit", SORT_INTEGER), power = x, one = term_long(1);
    mpz_srcptr exponent = mpq_numref(plus(prime, -2)->number);
    for (size_t bit = mpz_sizeinbase(exponent, 2) - 1; bit-- > 0;) {
        power = TERM(MOD, TERM(POWER, power, term_long(2)), prime);
        power = mpz_tstbit(exponent, bit) ? TERM(MOD, TERM(MULTIPLY, power, x), prime) : power;
    }
    Term call = name_function(scope, "inverse", power);
    Claim claim = claim_implication(between(one, x, plus(prime, -1)),
                                    TERM(EQUAL, TERM(MOD, TERM(MULTIPLY, x, call), prime), one));
    PrimeField field = {prime, x, call->symbol, rule_evaluation(claim)};
    PUSH(*fields, field);
    return field;
}

static Unit in_small_field(Facts *facts, Unit unit) {
    Term prime = unit.modulus, one = term_long(1);
    if (prime->kind != NUMBER || mpq_sgn(prime->number) <= 0 ||
        mpz_sizeinbase(mpq_numref(prime->number), 2) > LARGEST_LISTED_PRIME_BITS ||
        !mpz_probab_prime_p(mpq_numref(prime->number), PRIMALITY_ROUNDS))
        return unit;
    Term residue = normalise(TERM(MOD, unit.unit, prime));
    // A later simplification of the argument would hide the inverse.
    Term simpler = simplify_under(facts, residue).to;
    residue = normalise(TERM(MOD, simpler, prime)) == residue ? simpler : residue;
    Step nonzero = holds(facts, between(one, residue, plus(prime, -1)));
    if (!nonzero)
        return unit;
    PrimeField field = field_of(facts, prime);
    unit.inverse = term_call(field.function, 1, &residue);
    Term product = product_of(unit);
    unit.product =
        equation_by(product, one,
                    rule_instance(equating(facts, product, one), STEPS(field.inverts, nonzero),
                                  BINDINGS({field.variable, residue})));
    return unit;
}

static Unit by_fermat(Facts *facts, Unit unit) {
    Term prime = unit.modulus;
    Step is_prime = known_prime(facts, prime);
    Step nonzero = is_prime ? holds(facts, TERM(NOT, vanishes(unit.unit, prime))) : NULL;
    if (!nonzero)
        return unit;
    unit.inverse = normalise(whole_power(unit.unit, plus(prime, -2)));
    unit.product = equation_proved(facts, product_of(unit), term_long(1), STEPS(is_prime, nonzero));
    return unit;
}

// If m mod a is known, some 1 + t * m is a multiple of a.
static Unit by_residue_of_modulus(Facts *facts, Unit unit) {
    Term a = unit.unit, m = unit.modulus;
    Term residue = a->kind == NUMBER ? facts_sample(facts, TERM(MOD, m, a)) : NULL;
    Term t = residue ? literal_inverse(TERM(NEGATE, residue), a) : NULL;
    Term multiple = t ? plus(TERM(MULTIPLY, t, m), 1) : NULL;
    if (!t || !holds(facts, TERM(EQUAL, TERM(MOD, m, a), residue)))
        return unit;
    unit.inverse = TERM(DIV, multiple, a);
    Term variable = placeholder(facts, 0, SORT_INTEGER);
    Equation exact = equation_proved(facts, TERM(MULTIPLY, a, unit.inverse), multiple, NO_STEPS);
    unit.product = within(facts, TERM(MOD, variable, m), variable, exact);
    return unit;
}

typedef struct {
    Unit unit;
    Terms candidates;
} UnitSearch;

static Term visit_inverses(Term term, void *context) {
    UnitSearch *search = context;
    if (term->kind == FORALL && !term->loose) {
        Term witness = TERM(WITNESS, TERM(NOT, term->args[0]));
        term_walk(normalise(term_open(term->args[0], 1, &witness)), visit_inverses, search);
    } else if (term->kind == MOD && !term->loose && term->args[1] == search->unit.modulus) {
        Term inverse = divide_out(term->args[0], search->unit.unit, true).quotient;
        if (inverse->kind != NUMBER)
            PUSH(search->candidates, inverse);
    }
    return term->kind == FORALL ? term : NULL;
}

static Unit from_formula(Facts *facts, Unit unit, Term formula, Step proof) {
    UnitSearch search = {.unit = unit};
    term_walk(normalise(formula), visit_inverses, &search);
    for (size_t i = 0; i < 2 * search.candidates.count && !unit.product.to; i++) {
        unit.inverse = search.candidates.items[i / 2];
        // A formula that inverts -a gives the inverse with the other sign.
        unit.inverse = i % 2 ? normalise(TERM(NEGATE, unit.inverse)) : unit.inverse;
        unit.product = equation_proved(facts, product_of(unit),
                                       TERM(MOD, term_long(1), unit.modulus), STEPS(proof));
    }
    return unit;
}

static Unit from_hypotheses(Facts *facts, Unit unit) {
    Terms known = facts_listed(facts);
    Term places[] = {unit.unit, normalise(TERM(MOD, unit.unit, unit.modulus))};
    for (size_t i = 0; i < known.count && !unit.product.to; i++) {
        Term fact = known.items[i];
        if (fact->kind != FORALL)
            unit = from_formula(facts, unit, fact, NULL);
        for (size_t j = 0; fact->kind == FORALL && j < LENGTH(places) && !unit.product.to; j++) {
            Term instance = term_open(fact->args[0], 1, &places[j]);
            unit = from_formula(
                facts, unit, instance,
                rule_quantifier(claim_implication(fact, instance), NO_STEPS, fact, places[j]));
        }
    }
    return unit;
}

// What was found under these facts or weaker ones, or was sought in vain under these.
static const Unit *recalled(const Facts *facts, Term unit, Term modulus) {
    for (size_t i = 0; i < facts->units.count; i++)
        if (facts->units.items[i]->unit == unit && facts->units.items[i]->modulus == modulus)
            return facts->units.items[i];
    const Unit *earlier = facts->weaker ? recalled(facts->weaker, unit, modulus) : NULL;
    return earlier && earlier->inverse ? earlier : NULL;
}

Term modular_inverse(Facts *facts, Term unit, Term modulus) {
    static Unit (*const sources[])(Facts *, Unit) = {from_hypotheses, by_residue_of_modulus,
                                                     in_small_field, by_fermat};
    if (term_is_long(unit, 1) || term_is_long(unit, -1))
        return unit;
    if (unit->kind == NUMBER && modulus->kind == NUMBER)
        return literal_inverse(unit, modulus);
    const Unit *old = recalled(facts, unit, modulus);
    if (old)
        return old->inverse;
    Unit *found = ALLOCATED((Unit){.unit = unit, .modulus = modulus});
    for (size_t i = 0; i < LENGTH(sources) && !found->product.to; i++)
        *found = sources[i](facts, *found);
    found->inverse = found->product.to ? found->inverse : NULL;
    PUSH(facts->units, found);
    return found->inverse;
}

static Equation cancelled(Facts *facts, const Unit *unit, Term factor, Term rest) {
    Term variable = placeholder(facts, 0, SORT_INTEGER);
    Term dividend = TERM(ADD, rest, TERM(MULTIPLY, factor, variable));
    return within(facts, TERM(MOD, dividend, unit->modulus), variable, unit->product);
}

Equation cancel_unit(Facts *facts, Term unit, Term m, Term factor, Term rest) {
    const Unit *known = recalled(facts, unit, m);
    Equation result = cancelled(facts, known, factor, rest);
    Term from =
        normalise(TERM(MOD, TERM(ADD, rest, TERM(MULTIPLY, factor, unit, known->inverse)), m));
    bool fits = result.to && normalise(result.from) == from;
    return fits ? (Equation){from, result.to, result.proof} : NO_EQUATION;
}

Equation cancel_units(Facts *facts, Term remainder) {
    for (const Facts *known = facts; known && remainder->kind == MOD; known = known->weaker)
        EACH_VALUE(unit, known->units) {
            if (!unit->inverse || unit->modulus != remainder->args[1])
                continue;
            Term product = normalise(TERM(MULTIPLY, unit->unit, unit->inverse));
            Division division = divide_out(remainder->args[0], product, true);
            Equation result = term_is_long(division.quotient, 0)
                                  ? NO_EQUATION
                                  : cancelled(facts, unit, division.quotient, division.rest);
            if (result.to && normalise(result.from) == remainder)
                return (Equation){remainder, result.to, result.proof};
        }
    return NO_EQUATION;
}
