#include "algebra/literal.h"

Term term_fmpq(const fmpq_t value) {
    mpq_t number;
    mpq_init(number);
    fmpq_get_mpq(number, value);
    Term term = term_number(number);
    mpq_clear(number);
    return term;
}

size_t literal_length(Term literal, int base) {
    return mpz_sizeinbase(mpq_numref(literal->number), base) +
           mpz_sizeinbase(mpq_denref(literal->number), base);
}
