#include "algebra/powers.h"

#include "base/each.h"

enum { SHORT_EXPONENT = 64, DEEPEST_POWER = 4 };

bool is_integer_power(Term term) {
    return term->kind == INTEGER_POWER || (term->kind == POWER && term->sort == SORT_INTEGER);
}

static bool is_whole_literal(Term term) {
    return term && term->kind == NUMBER && term->sort == SORT_INTEGER;
}

Term power_modulo(Term base, Term exponent, Term modulus) {
    if (!is_whole_literal(base) || !is_whole_literal(exponent) || !is_whole_literal(modulus) ||
        !mpq_sgn(modulus->number))
        return NULL;
    SCOPED_MPZ(residue);
    if (mpq_sgn(exponent->number) >= 0)
        mpz_powm(residue, mpq_numref(base->number), mpq_numref(exponent->number),
                 mpq_numref(modulus->number));
    return term_mpz(residue);
}

static bool is_ring_operation(Term term) {
    return term->kind == ADD || term->kind == MULTIPLY || term->kind == NEGATE;
}

static bool has_long_power(Term term, unsigned depth) {
    if (is_integer_power(term))
        return term->args[1]->kind != NUMBER ||
               mpq_cmp_ui(term->args[1]->number, SHORT_EXPONENT, 1) > 0;
    return depth && is_ring_operation(term) &&
           SOME(part, term_arguments(term), has_long_power(part, depth - 1));
}

bool is_remainder_of_powers(Term term) {
    return term->kind == MOD && has_long_power(term->args[0], DEEPEST_POWER);
}

static Term congruent_value(Term term, Term modulus, Term (*value)(void *, Term), void *data) {
    if (!has_long_power(term, DEEPEST_POWER))
        return value(data, term);
    if (is_integer_power(term))
        return power_modulo(congruent_value(term->args[0], modulus, value, data),
                            value(data, term->args[1]), modulus);
    SCOPED Terms parts =
        TERMS_FOR(part, term_arguments(term), congruent_value(part, modulus, value, data));
    return EVERY(part, parts, is_whole_literal(part)) ? term_rebuild(term, parts.items) : NULL;
}

Term remainder_value(Term remainder, Term (*value)(void *data, Term term), void *data) {
    Term modulus = value(data, remainder->args[1]);
    if (!is_whole_literal(modulus))
        return NULL;
    Term dividend = mpq_sgn(modulus->number)
                        ? congruent_value(remainder->args[0], modulus, value, data)
                        : value(data, remainder->args[0]);
    return is_whole_literal(dividend) ? TERM(MOD, dividend, modulus) : NULL;
}
