// That a literal n is prime, given that some smaller literals are.
#include "rules.h"

static Term take_literal(Inference *inference) {
    Term literal = take_term(inference, SORT_INTEGER);
    REQUIRE(literal->kind == NUMBER, "expected a literal in 'with', but found %s",
            term_brief(literal));
    return literal;
}

static Term take_above_one(Inference *inference) {
    Term literal = take_literal(inference);
    REQUIRE(mpq_cmp_ui(literal->number, 1, 1) > 0, "expected more than 1, but found %s",
            term_brief(literal));
    return literal;
}

#define INTEGER(literal) mpq_numref((literal)->number)

// with: n, then q and a any number of times. Each q divides n - 1, and modulo n, a^(n - 1) is 1 and
// a^((n - 1)/q) - 1 has an inverse. The q's make up a part F of n - 1 with (F + 1)^2 > n.
// adds: each prime(q) |- prime(n)
void rule_pocklington(Inference *inference) {
    Term number = take_above_one(inference);
    Terms smaller = {0};
    mpz_srcptr n = INTEGER(number);
    mpz_t order, rest, power;
    mpz_inits(order, rest, power, NULL);
    mpz_sub_ui(order, n, 1);
    mpz_set(rest, order);
    while (has_term(inference)) {
        Term factor = take_above_one(inference);
        mpz_srcptr q = INTEGER(factor), a = INTEGER(take_literal(inference));
        REQUIRE(mpz_remove(rest, rest, q), "expected %s to divide n - 1", term_brief(factor));
        mpz_powm(power, a, order, n);
        REQUIRE(mpz_cmp_ui(power, 1) == 0, "expected a^(n - 1) = 1 for %s", term_brief(factor));
        mpz_divexact(power, order, q);
        mpz_powm(power, a, power, n);
        mpz_sub_ui(power, power, 1);
        REQUIRE(mpz_invert(power, power, n), "expected a^((n - 1)/q) - 1 to have an inverse for %s",
                term_brief(factor));
        PUSH(smaller, TERM(PRIME, factor));
    }
    Term least = TERM(ADD, TERM(DIV, term_mpz(order), term_mpz(rest)), term_long(1));
    REQUIRE(TERM(GREATER, TERM(MULTIPLY, least, least), number)->kind == TRUTH,
            "expected the factors to make up more of n - 1");
    mpz_clears(order, rest, power, NULL);
    conclude_from(inference, TERM(IMPLIES, term_collect(AND, &smaller), TERM(PRIME, number)));
}

// A point that moves on a curve modulo n, and the slope of the next line through it.
typedef struct {
    mpz_srcptr n;
    mpz_t x, y, rise, run;
} Point;

// Adds the point at `other_x` on that line.
static void add_along_line(Point *point, mpz_srcptr other_x) {
    REQUIRE(mpz_invert(point->run, point->run, point->n), "expected each slope to exist modulo n");
    mpz_ptr slope = point->rise, next_x = point->run;
    mpz_mul(slope, point->rise, point->run);
    mpz_mod(slope, slope, point->n);
    mpz_mul(next_x, slope, slope);
    mpz_sub(next_x, next_x, point->x);
    mpz_sub(next_x, next_x, other_x);
    mpz_mod(next_x, next_x, point->n);
    mpz_sub(point->x, point->x, next_x);
    mpz_neg(point->y, point->y);
    mpz_addmul(point->y, slope, point->x);
    mpz_mod(point->y, point->y, point->n);
    mpz_set(point->x, next_x);
}

// Makes the point `times` times itself, on the curve with the coefficient a.
static void multiply_point(Point *point, mpz_srcptr a, mpz_srcptr times) {
    mpz_srcptr x = INTEGER(term_mpz(point->x)), y = INTEGER(term_mpz(point->y));
    for (size_t bit = mpz_sizeinbase(times, 2) - 1; bit--;) {
        mpz_mul(point->rise, point->x, point->x);
        mpz_mul_ui(point->rise, point->rise, 3);
        mpz_add(point->rise, point->rise, a);
        mpz_add(point->run, point->y, point->y);
        add_along_line(point, point->x);
        if (mpz_tstbit(times, bit)) {
            mpz_sub(point->rise, point->y, y);
            mpz_sub(point->run, point->x, x);
            add_along_line(point, x);
        }
    }
}

// with: n, q, a, x and y. Modulo n, the curve y^2 = x^3 + a x + b through (x, y) is smooth, and
// q - 1 times that point is its opposite. q is more than such a curve has points modulo any prime
// up to the root of n. adds: prime(q) |- prime(n)
void rule_elliptic(Inference *inference) {
    Term n = take_above_one(inference), q = take_above_one(inference);
    Point point = {.n = INTEGER(n)};
    Term a = take_literal(inference), x = take_literal(inference), y = take_literal(inference);
    Term b =
        term_minus(TERM(MULTIPLY, y, y), TERM(MULTIPLY, x, TERM(ADD, TERM(MULTIPLY, x, x), a)));
    Term smooth =
        TERM(ADD, TERM(MULTIPLY, term_long(24), a, a, a), TERM(MULTIPLY, term_long(162), b, b));
    mpz_inits(point.x, point.y, point.rise, point.run, NULL);
    REQUIRE(mpz_invert(point.run, INTEGER(smooth), point.n),
            "expected 6 * (4 * a^3 + 27 * b^2) to have an inverse modulo n");
    mpz_sqrt(point.run, INTEGER(q));
    mpz_sub_ui(point.run, point.run, 1);
    mpz_pow_ui(point.run, point.run, 4);
    REQUIRE(mpz_cmp(point.run, point.n) > 0, "expected (sqrt(q) - 1)^4 to be more than n");
    mpz_set(point.x, INTEGER(x));
    mpz_set(point.y, INTEGER(y));
    multiply_point(&point, INTEGER(a), INTEGER(term_minus(q, term_long(1))));
    REQUIRE(term_mpz(point.x) == TERM(MOD, x, n) &&
                term_mpz(point.y) == TERM(MOD, TERM(NEGATE, y), n),
            "expected q times the point to be zero");
    mpz_clears(point.x, point.y, point.rise, point.run, NULL);
    conclude_from(inference, TERM(IMPLIES, TERM(PRIME, q), TERM(PRIME, n)));
}
