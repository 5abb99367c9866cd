// The mathematics under the loop strategies. tests/theorems/loops/ has the strategies themselves.
#include "algebra/normal.h"
#include "numeric/convex.h"
#include "numeric/equations.h"
#include "support.h"

#include <math.h>

static Term parameter(const char *name, Sort sort) {
    return term_variable(symbol_new(name, ROLE_PARAMETER, sort, 0));
}

static Term ratio(long above, long below) {
    return TERM(DIVIDE, term_long(above), term_long(below));
}

static Fraction *row_of(Fraction a, Fraction b, Fraction right) {
    Fraction *row = allocate(3, sizeof(Fraction));
    row[0] = a, row[1] = b, row[2] = right;
    return row;
}

Test(fitting, common_factors_cancel) {
    Field *field = field_new(POWER_REACH);
    Term name = parameter("p", SORT_REAL);
    Fraction p = fraction_generator(field, name), one = fraction_long(field, 1);
    Fraction above = fraction_subtract(fraction_multiply(p, p), one);
    cr_expect_eq(fraction_term(fraction_divide(above, fraction_subtract(p, one))),
                 normalise(TERM(ADD, name, term_long(1))));
    cr_expect(fraction_is_zero(fraction_divide(one, fraction_subtract(p, p))));
}

Test(fitting, huge_powers_keep_their_ratios) {
    Field *field = field_new(POWER_REACH);
    Fraction base = fraction_number(field, ratio(2, 3)),
             inverse = fraction_number(field, ratio(3, 2));
    Fraction small = fraction_power(base, fraction_long(field, 1000000000002));
    Fraction large = fraction_power(inverse, fraction_long(field, 999999999999));
    cr_expect_eq(fraction_term(fraction_multiply(small, large)), ratio(8, 27));
}

Test(fitting, only_rational_roots_are_found) {
    Field *field = field_new(POWER_REACH);
    Term name = parameter("x", SORT_REAL), other = parameter("p", SORT_REAL);
    Fraction x = fraction_generator(field, name), p = fraction_generator(field, other);
    Fraction linear = fraction_subtract(fraction_multiply(p, x), fraction_long(field, 1));
    Fraction irreducible = fraction_subtract(fraction_multiply(x, x), fraction_long(field, 2));
    Fractions roots = fraction_roots(fraction_multiply(linear, irreducible), name);
    cr_assert_eq(roots.count, 1);
    cr_expect_eq(fraction_term(roots.items[0]), TERM(DIVIDE, term_long(1), other));
}

Test(fitting, free_unknowns_are_the_later_ones) {
    Field *field = field_new(POWER_REACH);
    Fraction p = fraction_generator(field, parameter("p", SORT_REAL)),
             one = fraction_long(field, 1);
    FractionRows rows = {0};
    PUSH(rows, row_of(p, p, p));
    const Fraction *solution = equations_solve(field, rows, 2);
    cr_assert(solution);
    cr_expect(fraction_equal(solution[0], one) && fraction_is_zero(solution[1]));
    PUSH(rows, row_of(one, one, p));
    cr_expect_null(equations_solve(field, rows, 2));
}

// Chernoff's bound for 60 heads in 100 flips: x is the exponent for a head, y that for a flip.
Test(fitting, the_convex_optimum_is_the_relative_entropy) {
    Programme programme = {.dimension = 2, .tolerance = 1e-4L};
    Affines flip = {0};
    PUSH(flip, (Affine){-logl(2), {0, -1}});
    PUSH(flip, (Affine){-logl(2), {1, -1}});
    PUSH(programme.constraints, flip);
    PUSH(programme.objective, (Affine){0, {-60, 100}});
    long double point[MAX_DIMENSION], entropy = 0.6L * logl(1.2L) + 0.4L * logl(0.8L);
    cr_assert(programme_solve(&programme, 1e-12L, point));
    cr_expect_lt(programme_excess(&programme, point), 0);
    cr_expect_lt(fabsl(programme_objective(&programme, point) + 100 * entropy), 1e-3L);
    Affines impossible = {0};
    PUSH(impossible, (Affine){1, {0, 0}});
    PUSH(programme.constraints, impossible);
    cr_expect_not(programme_solve(&programme, 1e-12L, point));
}
