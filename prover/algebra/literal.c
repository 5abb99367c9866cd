#include "algebra/literal.h"

#include "base/each.h"

Term term_fmpq(const fmpq_t value) {
    SCOPED_MPQ(number);
    fmpq_get_mpq(number, value);
    return term_number(number);
}

size_t literal_length(Term literal, int base) {
    return mpz_sizeinbase(mpq_numref(literal->number), base) +
           mpz_sizeinbase(mpq_denref(literal->number), base);
}

long literal_magnitude(Term literal, int base) {
    return (long)mpz_sizeinbase(mpq_numref(literal->number), base) -
           (long)mpz_sizeinbase(mpq_denref(literal->number), base);
}

static Term rounded(Term literal, void (*divide)(mpz_ptr, mpz_srcptr, mpz_srcptr)) {
    if (literal->sort == SORT_INTEGER)
        return literal;
    SCOPED_MPZ(whole);
    divide(whole, mpq_numref(literal->number), mpq_denref(literal->number));
    return term_mpz(whole);
}

Term literal_floor(Term literal) {
    return rounded(literal, mpz_fdiv_q);
}

Term literal_ceiling(Term literal) {
    return rounded(literal, mpz_cdiv_q);
}

bool is_small_integer(Term term, unsigned long limit) {
    return term->kind == NUMBER && term->sort == SORT_INTEGER &&
           mpz_cmpabs_ui(mpq_numref(term->number), limit) <= 0;
}

int literal_order(Term a, Term b) {
    return compared(mpq_cmp(a->number, b->number), 0);
}

static int compare_literals(const void *a, const void *b) {
    return literal_order(*(const Term *)a, *(const Term *)b);
}

void sort_literals(Terms literals) {
    SORT(literals, compare_literals);
}

Term power_of_two(long exponent) {
    return TERM(POWER, term_long(2), term_long(exponent));
}

size_t range_length(Term low, Term high, size_t limit) {
    SCOPED_MPZ(span);
    mpz_sub(span, mpq_numref(high->number), mpq_numref(low->number));
    return mpz_sgn(span) < 0 ? 0 : mpz_cmp_ui(span, limit) >= 0 ? SIZE_MAX : mpz_get_ui(span) + 1;
}
