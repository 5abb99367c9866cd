#include "numeric/fit.h"

#include "algebra/normal.h"

#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

enum {
    SPARE_ROWS = 3,            // beyond the unknowns, before an equality is believed
    MAX_COEFFICIENT_BITS = 20, // a longer one is the sign of an accident
    SMALL_BOUND = 2,
    MAX_MODULUS = 1 << 16,
    MIN_ROWS = 6,
};

#define PRIME 2305843009213693951UL

// A product of features that is no combination of earlier ones.
typedef struct {
    Term product;
    size_t degree, last; // `last` is its last feature
    mp_ptr values;       // in each row, modulo PRIME
    mp_ptr reduced;      // what is left after elimination, then the combination that gives that
    size_t pivot;
} FeatureProduct;

typedef struct {
    Observations observations;
    nmod_t field;
    size_t width; // of a reduced column
    LIST(FeatureProduct) columns;
    Terms dependent, equalities;
} Fit;

static Term reconstructed(mp_limb_t residue) {
    fmpz_t value, modulus;
    fmpq_t fraction;
    fmpz_init_set_ui(value, residue);
    fmpz_init_set_ui(modulus, PRIME);
    fmpq_init(fraction);
    Term number = NULL;
    if (fmpq_reconstruct_fmpz(fraction, value, modulus) &&
        fmpq_height_bits(fraction) <= MAX_COEFFICIENT_BITS)
        number = TERM(DIVIDE, term_long(fmpz_get_si(fmpq_numref(fraction))),
                      term_long(fmpz_get_si(fmpq_denref(fraction))));
    fmpq_clear(fraction);
    fmpz_clear(modulus);
    fmpz_clear(value);
    return number;
}

// The constant may be of any size, so it is read off a row.
static void add_equality(Fit *fit, Term product, mp_srcptr combination) {
    Terms summands = {0}, features = fit->observations.features;
    PUSH(summands, product);
    for (size_t i = 1; i < fit->columns.count; i++) {
        Term coefficient = reconstructed(combination[i]);
        if (!coefficient)
            return;
        PUSH(summands, TERM(MULTIPLY, coefficient, fit->columns.items[i].product));
    }
    Term sum = term_collect(ADD, &summands);
    Term constant =
        substitute(sum, features.count, features.items, fit->observations.rows.items[0]);
    PUSH(fit->equalities, normalise(TERM(EQUAL, sum, constant)));
}

static void add_column(Fit *fit, FeatureProduct column) {
    size_t rows = fit->observations.rows.count;
    column.reduced = allocate(fit->width, sizeof(mp_limb_t));
    _nmod_vec_set(column.reduced, column.values, (slong)rows);
    column.reduced[rows + fit->columns.count] = 1;
    EACH(earlier, fit->columns)
        _nmod_vec_scalar_addmul_nmod(column.reduced, earlier->reduced, (slong)fit->width,
                                     nmod_neg(column.reduced[earlier->pivot], fit->field),
                                     fit->field);
    while (column.pivot < rows && !column.reduced[column.pivot])
        column.pivot++;
    if (column.pivot < rows) {
        _nmod_vec_scalar_mul_nmod(column.reduced, column.reduced, (slong)fit->width,
                                  nmod_inv(column.reduced[column.pivot], fit->field), fit->field);
        PUSH(fit->columns, column);
        return;
    }
    PUSH(fit->dependent, column.product);
    add_equality(fit, column.product, column.reduced + rows);
    release(column.reduced);
    release(column.values);
}

// Products are lists of features in order, with repeats.
static bool divides(Term divisor, Term product) {
    size_t matched = 0;
    for (size_t i = 0; i < product->count && matched < divisor->count; i++)
        matched += product->args[i] == divisor->args[matched];
    return matched == divisor->count;
}

static void try_product(Fit *fit, FeatureProduct base, size_t feature) {
    Terms factors = {0};
    PUSH(factors, term_long(1));
    for (size_t i = 1; i < base.product->count; i++)
        PUSH(factors, base.product->args[i]);
    PUSH(factors, fit->observations.features.items[feature]);
    FeatureProduct column = {term_collect(MULTIPLY, &factors), base.degree + 1, .last = feature};
    if (SOME(product, fit->dependent, divides(product, column.product)))
        return;
    column.values = allocate(fit->observations.rows.count, sizeof(mp_limb_t));
    for (size_t i = 0; i < fit->observations.rows.count; i++) {
        Term value = fit->observations.rows.items[i][feature];
        column.values[i] =
            nmod_mul(base.values[i], mpz_fdiv_ui(mpq_numref(value->number), PRIME), fit->field);
    }
    add_column(fit, column);
}

Terms fit_equalities(Observations observations, size_t degree, size_t monomials) {
    size_t rows = observations.rows.count;
    if (!rows)
        return (Terms){0};
    Fit fit = {observations, .width = rows + monomials + 1};
    nmod_init(&fit.field, PRIME);
    FeatureProduct one = {term_long(1), .values = allocate(rows, sizeof(mp_limb_t))};
    for (size_t i = 0; i < rows; i++)
        one.values[i] = 1;
    add_column(&fit, one);
    for (size_t i = 0; i < fit.columns.count && fit.columns.items[i].degree < degree; i++)
        for (size_t j = fit.columns.items[i].last; j < observations.features.count; j++)
            if (fit.columns.count < monomials && (!i || fit.columns.count + SPARE_ROWS <= rows))
                try_product(&fit, fit.columns.items[i], j);
    for (size_t i = 0; i < fit.columns.count; i++) {
        release(fit.columns.items[i].values);
        release(fit.columns.items[i].reduced);
    }
    release(fit.columns.items);
    return fit.equalities;
}

static bool is_plausible(mpz_srcptr bound, Terms constants) {
    SCOPED_MPZ(gap);
    bool plausible = mpz_cmpabs_ui(bound, SMALL_BOUND) <= 0;
    for (size_t i = 0; !plausible && i < 2 * constants.count; i++) {
        (i % 2 ? mpz_add : mpz_sub)(gap, bound, mpq_numref(constants.items[i / 2]->number));
        plausible = mpz_cmpabs_ui(gap, 1) <= 0;
    }
    return plausible;
}

typedef struct {
    Observations observations;
    Terms constants, formulas;
} RangeFit;

static void add_bounds(RangeFit *fit, Term direction, mpz_srcptr low, mpz_srcptr high) {
    if (is_plausible(low, fit->constants))
        PUSH(fit->formulas, TERM(AT_LEAST, direction, term_mpz(low)));
    if (is_plausible(high, fit->constants))
        PUSH(fit->formulas, TERM(AT_MOST, direction, term_mpz(high)));
    if (mpz_sgn(low) > 0 || mpz_sgn(high) < 0)
        PUSH(fit->formulas, TERM(mpz_sgn(low) > 0 ? GREATER : LESS, direction, term_long(0)));
}

// For the feature `first` plus `sign` times `second`. Returns the modulus of its congruence, which
// is left out if `implied` is a multiple of it.
static unsigned long fit_direction(RangeFit *fit, size_t first, long sign, size_t second,
                                   unsigned long implied) {
    Terms features = fit->observations.features;
    Term direction =
        TERM(ADD, features.items[first], TERM(MULTIPLY, term_long(sign), features.items[second]));
    mpz_t value, low, high, step, gap;
    mpz_inits(value, low, high, step, gap, NULL);
    for (size_t i = 0; i < fit->observations.rows.count; i++) {
        const Term *row = fit->observations.rows.items[i];
        mpz_mul_si(value, mpq_numref(row[second]->number), sign);
        mpz_add(value, value, mpq_numref(row[first]->number));
        if (i) {
            mpz_sub(gap, value, low);
            mpz_gcd(step, step, gap);
        }
        if (!i || mpz_cmp(value, low) < 0)
            mpz_set(low, value);
        if (!i || mpz_cmp(value, high) > 0)
            mpz_set(high, value);
    }
    unsigned long modulus = mpz_cmp_ui(step, MAX_MODULUS) <= 0 ? mpz_get_ui(step) : 1;
    if (modulus)
        add_bounds(fit, direction, low, high);
    if (modulus && implied % modulus && direction->sort == SORT_INTEGER) {
        Term divisor = term_long((long)modulus);
        PUSH(fit->formulas,
             TERM(EQUAL, TERM(MOD, direction, divisor), TERM(MOD, term_mpz(low), divisor)));
    }
    mpz_clears(value, low, high, step, gap, NULL);
    return modulus;
}

Terms fit_ranges(Observations observations, size_t leading, bool pairs, Terms constants) {
    RangeFit fit = {observations, constants, {0}};
    size_t count = observations.rows.count < MIN_ROWS && pairs ? 0 : observations.features.count;
    SCOPED unsigned long *moduli = allocate(count + 1, sizeof *moduli);
    for (size_t i = 0; i < count && observations.rows.count; i++) {
        size_t kept = fit.formulas.count;
        moduli[i] = fit_direction(&fit, i, 0, i, 1);
        fit.formulas.count = i < leading ? fit.formulas.count : kept;
    }
    for (size_t i = 0; pairs && i < leading && i < count; i++)
        for (size_t j = i + 1; moduli[i] && j < count; j++)
            for (long sign = -1; moduli[j] && sign <= 1; sign += 2)
                fit_direction(&fit, i, sign, j, n_gcd(moduli[i], moduli[j]));
    return fit.formulas;
}
