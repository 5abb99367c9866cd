// Bounds on powers that are too long to be computed.
#include "solver/powers/laws.h"

#include "algebra/normal.h"
#include "support.h"

static Term parameter(const char *name, Sort sort) {
    return term_variable(symbol_new(name, ROLE_PARAMETER, sort, 0));
}

static Term ratio(long above, long below) {
    return TERM(DIVIDE, term_long(above), term_long(below));
}

static Term new_variable(void *data, size_t index) {
    (void)data, (void)index;
    return parameter("x", SORT_REAL);
}

// The exact power has two million bits, which is beyond a term but not beyond GMP.
Test(enclosure, an_enclosure_holds_the_exact_power_tightly) {
    enum { EXPONENT = 100003 };
    Term power = TERM(POWER, ratio(1001, 1000), term_long(-EXPONENT));
    cr_assert_eq(power->kind, POWER);
    Term bounds = law_conclusion(law_of_enclosure(TERMS(power), (DecimalPrecision){30, 400},
                                                  (Variables){new_variable, NULL}));
    Term low = bounds->args[0]->args[0], high = bounds->args[1]->args[1];
    mpq_t exact;
    mpq_init(exact);
    mpz_ui_pow_ui(mpq_numref(exact), 1000, EXPONENT);
    mpz_ui_pow_ui(mpq_denref(exact), 1001, EXPONENT);
    cr_expect(mpq_cmp(low->number, exact) < 0 && mpq_cmp(exact, high->number) < 0);
    mpq_clear(exact);
    Term width = TERM(DIVIDE, term_minus(high, low), low);
    cr_expect_eq(TERM(LESS, width, TERM(POWER, term_long(10), term_long(-22)))->kind, TRUTH);
}
