// The normal form of numbers. Every argument here is a normal form.
#include "normal.h"
#include "polynomial.h"

#include <stdlib.h>

enum { MAX_MULTIPLIED_EXPONENT = 64, MAX_OPENED_ATOMS = 32 };

static Term reciprocal(Term number) {
    return TERM(DIVIDE, term_long(1), number);
}

// With 1/0 = 0, the inverse of a product is the product of the inverses, and 1/(1/x) = x.
static Term inverse(Term polynomial) {
    if (polynomial->kind == ADD) {
        Term factor = reciprocal(monomial_coefficient(polynomial->args[polynomial->count - 1]));
        return polynomial_times(factor, reciprocal(polynomial_times(factor, polynomial)));
    }
    Term result = reciprocal(monomial_coefficient(polynomial));
    Term product = monomial_product(polynomial);
    Parts atoms = parts_of(&product, MULTIPLY);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        Term inverted = atom->kind == DIVIDE ? atom->args[1]
                        : is_exponential(atom)
                            ? TERM(POWER, reciprocal(atom->args[0]), atom->args[1])
                            : reciprocal(atom);
        result = polynomial_times(result, inverted);
    }
    return result;
}

// c^(a + b) = c^a * c^b and c^(n * e) = (c^n)^e, as c is not 0.
static Term exponential(Term base, Term exponent) {
    Parts monomials = parts_of(&exponent, ADD);
    Term result = term_long(1);
    for (size_t i = 0; i < monomials.count; i++) {
        Term times = monomial_coefficient(monomials.items[i]);
        Term product = monomial_product(monomials.items[i]);
        Term inner = TERM(POWER, base, times);
        if (inner->kind != NUMBER) {
            inner = mpq_sgn(times->number) < 0 ? reciprocal(base) : base;
            product = polynomial_times(TERM(ABS, times), product);
        }
        if (!term_is_long(inner, 1))
            result = polynomial_times(result, TERM(POWER, inner, product));
    }
    return result;
}

static Term power(Term base, Term exponent) {
    if (base->kind == NUMBER && !term_is_long(base, 0))
        return exponential(base, exponent);
    if (exponent->kind != NUMBER ||
        mpz_cmpabs_ui(mpq_numref(exponent->number), MAX_MULTIPLIED_EXPONENT) > 0)
        return TERM(POWER, base, exponent);
    Term factor = mpq_sgn(exponent->number) < 0 ? inverse(base) : base, result = term_long(1);
    for (unsigned long left = mpz_get_ui(mpq_numref(exponent->number)); left; left--)
        result = polynomial_times(result, factor);
    return result;
}

static Term choice(Term condition, Term yes, Term no) {
    if (condition->kind == NOT)
        return choice(condition->args[0], no, yes);
    if (condition->kind == TRUTH || condition->kind == FALSITY)
        return condition->kind == TRUTH ? yes : no;
    Term gap = polynomial_minus(yes, no);
    if (gap->kind != NUMBER)
        return TERM(ITE, condition, yes, no);
    return polynomial_plus(no, polynomial_times(gap, term_indicator(condition)));
}

// Whether `multiple` is seen to be a multiple of `modulus`, which is not the literal 0.
static bool divides(Term modulus, Term multiple) {
    if (modulus->kind == NUMBER || multiple->kind == NUMBER)
        return term_is_long(TERM(MOD, multiple, modulus), 0);
    Parts wanted = parts_of(&modulus, MULTIPLY), atoms = parts_of(&multiple, MULTIPLY);
    size_t found = 0;
    for (size_t i = 0; i < atoms.count && found < wanted.count; i++)
        found += atoms.items[i] == wanted.items[found];
    return found == wanted.count;
}

// The residue of a literal that is nearest to 0.
static Term least_residue(Term number, Term modulus) {
    Term size = TERM(ABS, modulus), residue = TERM(MOD, number, size);
    bool high = TERM(GREATER, TERM(ADD, residue, residue), size)->kind == TRUTH;
    return high ? term_minus(residue, size) : residue;
}

static size_t atom_count(Term polynomial) {
    Parts monomials = parts_of(&polynomial, ADD);
    size_t count = 0;
    for (size_t i = monomials.items[0]->kind == NUMBER; i < monomials.count; i++) {
        Term product = monomial_product(monomials.items[i]);
        count += parts_of(&product, MULTIPLY).count;
    }
    return count;
}

// A simpler polynomial that differs by a multiple of the modulus. Long remainders are not
// multiplied out, or repeated squaring would double the degree each time.
static Term reduced(Term polynomial, Term modulus) {
    Parts monomials = parts_of(&polynomial, ADD);
    Terms summands = {0};
    for (size_t i = 0; i < monomials.count; i++) {
        Term product = monomial_product(monomials.items[i]);
        Term result = monomial_coefficient(monomials.items[i]);
        Parts atoms = parts_of(&product, MULTIPLY);
        for (size_t j = 0; j < atoms.count; j++) {
            Term atom = atoms.items[j];
            if (atom->kind == MOD && divides(modulus, atom->args[1]) &&
                (atoms.count == 1 || atom_count(atom->args[0]) <= MAX_OPENED_ATOMS))
                atom = atom->args[1] == modulus ? atom->args[0] : reduced(atom->args[0], modulus);
            result = polynomial_times(result, atom);
        }
        PUSH(summands, result);
    }
    Term opened = polynomial_collect(&summands);
    monomials = parts_of(&opened, ADD);
    for (size_t i = 0; i < monomials.count; i++) {
        Term coefficient = monomial_coefficient(monomials.items[i]);
        Term product = monomial_product(monomials.items[i]);
        if (modulus->kind == NUMBER)
            PUSH(summands, polynomial_times(least_residue(coefficient, modulus), product));
        else if (!divides(modulus, product))
            PUSH(summands, monomials.items[i]);
    }
    return polynomial_collect(&summands);
}

static Term remainder_of(Term dividend, Term modulus) {
    if (term_is_long(modulus, 0))
        return dividend;
    dividend = reduced(dividend, modulus);
    return term_is_long(dividend, 0) ? dividend : TERM(MOD, dividend, modulus);
}

// Flat and sorted, with one literal at most. Equal operands cancel in `xor`, and are one otherwise.
static Term bitwise(Kind kind, size_t count, const Term *args) {
    Terms all = flattened(kind, count, args), kept = {0};
    Term unit = all.items[0], literal = unit;
    for (Term *operand = all.items; operand < all.items + all.count; operand++) {
        if ((*operand)->kind == NUMBER) {
            literal = TERM(kind, literal, *operand);
            *operand = unit;
        }
    }
    PUSH(all, literal);
    qsort((void *)all.items, all.count, sizeof(Term), compare_ids);
    for (size_t i = 0; i < all.count; i++) {
        if (i + 1 < all.count && all.items[i] == all.items[i + 1])
            i += kind == XOR;
        else if (all.items[i] != unit)
            PUSH(kept, all.items[i]);
    }
    release((void *)all.items);
    Term result = term_collect(kind, &kept);
    return kind != XOR && term_is_long(literal, kind == BIT_AND ? 0 : -1) ? literal : result;
}

static Term sum(Term low, Term high, Term summand) {
    if (summand->loose)
        return TERM(SUM, low, high, summand);
    Term count = TERM(MAX, TERM(ADD, term_minus(high, low), term_long(1)), term_long(0));
    return polynomial_times(summand, normal(count));
}

// The event keeps its wrapping, which the normal form of the wrapped term may not have.
static Term preterm(Term command, Term wrapped) {
    if (wrapped->kind == NUMBER || wrapped->kind == MEAN)
        return TERM(PRETERM, command, normal(wrapped));
    Term event = normal(wrapped->args[0]);
    return TERM(PRETERM, command,
                wrapped->kind == PROBABILITY ? TERM(PROBABILITY, event) : term_indicator(event));
}

Term normal_number(Term term, const Term *args) {
    Term result = args[0];
    switch (term->kind) {
    case NEGATE: return polynomial_times(term_long(-1), args[0]);
    case ADD: return polynomial_sum(term->count, args);
    case MULTIPLY:
        for (size_t i = 1; i < term->count; i++)
            result = polynomial_times(result, args[i]);
        return result;
    case DIVIDE: return polynomial_times(args[0], inverse(args[1]));
    case MOD: return remainder_of(args[0], args[1]);
    case ANY_BITWISE: return bitwise(term->kind, term->count, args);
    case POWER: return power(args[0], args[1]);
    case MIN: return choice(normal(TERM(AT_MOST, args[0], args[1])), args[0], args[1]);
    case MAX: return choice(normal(TERM(AT_MOST, args[0], args[1])), args[1], args[0]);
    case ABS:
        return choice(normal(TERM(AT_LEAST, args[0], term_long(0))), args[0],
                      polynomial_times(term_long(-1), args[0]));
    case ITE: return choice(args[0], args[1], args[2]);
    case SUM: return sum(args[0], args[1], args[2]);
    case PROBABILITY: return args[0]->kind == FALSITY ? term_long(0) : term_rebuild(term, args);
    case PRETERM: return preterm(args[0], term->args[1]);
    default: // an integer power with a literal exponent is 0, or comes back as a power
        if (term->kind == INTEGER_POWER && args[1]->kind == NUMBER && mpq_sgn(args[1]->number) < 0)
            return term_long(0);
        result = term_rebuild(term, args);
        return result->kind == term->kind ? result : normal(result);
    }
}
