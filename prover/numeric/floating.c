#include "numeric/floating.h"

#include "base/each.h"

#include <math.h>

long double float_of(Term literal) {
    long double parts[2];
    long sizes[2];
    for (size_t i = 0; i < 2; i++) {
        SCOPED_MPZ(leading);
        mpz_set(leading, i ? mpq_denref(literal->number) : mpq_numref(literal->number));
        sizes[i] = LARGER((long)mpz_sizeinbase(leading, 2) - 63, 0);
        mpz_tdiv_q_2exp(leading, leading, (mp_bitcnt_t)sizes[i]);
        parts[i] = (long double)mpz_get_si(leading);
    }
    return scalblnl(parts[0] / parts[1], sizes[0] - sizes[1]);
}

long double float_logarithm(Term term) {
    if (term->kind == POWER && term->args[1]->kind == NUMBER)
        return float_logarithm(term->args[0]) * float_of(term->args[1]);
    long double sum = 0;
    if (term->kind == NUMBER) {
        long size = (long)mpz_sizeinbase(mpq_numref(term->number), 2) -
                    (long)mpz_sizeinbase(mpq_denref(term->number), 2);
        Term scaled = TERM(MULTIPLY, term, TERM(POWER, term_long(2), term_long(-size)));
        return scaled->kind == NUMBER ? logl(float_of(scaled)) + (long double)size * logl(2) : NAN;
    }
    for (size_t i = 0; i < term->count; i++)
        sum += float_logarithm(term->args[i]);
    return term->kind == MULTIPLY ? sum : NAN;
}

Term float_rounded(long double number, long digits) {
    long places = digits - 1 - (long)floorl(log10l(number));
    return TERM(DIVIDE, term_long(llroundl(number * powl(10, (long double)places))),
                TERM(POWER, term_long(10), term_long(places)));
}
