#include "algebra/roots.h"

#include "algebra/literal.h"
#include "base/each.h"

enum { MOST_BITS = 64, FEWEST_BITS = 8 };

static Interval enclosure_with(Term radicand, Term degree, long bits) {
    long times = mpz_get_si(mpq_numref(degree->number));
    Term unit = power_of_two(literal_magnitude(radicand, 2) / times - bits);
    Term scaled = TERM(DIVIDE, radicand, TERM(POWER, unit, degree));
    if (scaled->kind != NUMBER)
        return (Interval){0};
    mpz_t units;
    mpz_init(units);
    mpz_root(units, mpq_numref(literal_floor(scaled)->number), (unsigned long)times);
    Term low = TERM(MULTIPLY, term_mpz(units), unit), high = TERM(ADD, low, unit);
    mpz_clear(units);
    Term below = TERM(POWER, low, degree);
    if (below->kind != NUMBER || TERM(POWER, high, degree)->kind != NUMBER)
        return (Interval){0};
    return (Interval){low, below == radicand ? low : high};
}

Interval root_enclosure(Term root) {
    mpq_srcptr exponent = root->args[1]->number;
    Term radicand = TERM(POWER, root->args[0], term_mpz(mpq_numref(exponent)));
    Term degree = term_mpz(mpq_denref(exponent));
    Interval enclosure = {0};
    bool is_short = radicand->kind == NUMBER && is_small_integer(degree, INT32_MAX);
    for (long bits = MOST_BITS; is_short && !enclosure.low && bits >= FEWEST_BITS; bits /= 2)
        enclosure = enclosure_with(radicand, degree, bits);
    return enclosure;
}

static Term visit_roots(Term term, void *context) {
    (void)context;
    if (term->kind == ROOT)
        return root_enclosure(term).low;
    return term->traits & HAS_UNFOLDED ? NULL : term;
}

Term with_roots_rounded(Term term) {
    return term_walk(term, visit_roots, NULL);
}
