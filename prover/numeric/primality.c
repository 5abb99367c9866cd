#include "numeric/primality.h"

#include "base/scoped.h"

#include <flint/ulong_extras.h>

enum { TEST_ROUNDS = 25 };

bool seems_prime(Term n) {
    return mpq_sgn(n->number) > 0 && mpz_probab_prime_p(mpq_numref(n->number), TEST_ROUNDS);
}

Terms pocklington_bases(Term prime) {
    mpz_srcptr n = mpq_numref(prime->number);
    ulong order = mpz_get_ui(n) - 1, rest = order;
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, order, 1);
    Terms found = {0};
    SCOPED_MPZ(number);
    for (int i = 0; i < factors.num && rest > order / rest + 2; i++) {
        ulong q = factors.p[i];
        long base = 1;
        do {
            mpz_set_si(number, ++base);
            mpz_powm_ui(number, number, order / q, n);
        } while (mpz_cmp_ui(number, 1) == 0);
        rest /= n_pow(q, (ulong)factors.exp[i]);
        mpz_set_ui(number, q);
        PUSH(found, term_mpz(number));
        PUSH(found, term_long(base));
    }
    return found;
}

// A base that passes Fermat's test but not Miller's gives a root of 1 other than 1 and -1.
CompositeSign composite_sign(Term composite) {
    mpz_srcptr n = mpq_numref(composite->number);
    SCOPED_MPZ(exponent);
    SCOPED_MPZ(power);
    for (long base = 2;; base++) {
        if (mpz_divisible_ui_p(n, (unsigned long)base))
            return (CompositeSign){.divisor = term_long(base)};
        mpz_srcptr a = mpq_numref(term_long(base)->number);
        mpz_sub_ui(exponent, n, 1);
        mpz_powm(power, a, exponent, n);
        if (mpz_cmp_ui(power, 1) != 0)
            return (CompositeSign){.base = term_long(base)};
        while (mpz_even_p(exponent) && mpz_cmp_ui(power, 1) == 0) {
            mpz_fdiv_q_2exp(exponent, exponent, 1);
            mpz_powm(power, a, exponent, n);
        }
        mpz_sub_ui(power, power, 1);
        mpz_gcd(power, power, n);
        if (mpz_cmp_ui(power, 1) > 0 && mpz_cmp(power, n) < 0)
            return (CompositeSign){.divisor = term_mpz(power)};
    }
}
