// Dixon's method: the solution digit by digit in the base of a prime, then as fractions.
#include "engines/tables/modular.h"

#include <flint/fmpq.h>
#include <flint/fmpz_vec.h>

enum { MARGIN_BITS = 20, MAX_DIGITS = 1 << 25 }; // more would not fit in a certificate

typedef struct {
    const LinearSystem *system;
    Modular factors;
    mpz_t *targets, *residuals; // b, scaled to integers, and what the digits leave of it
    LIST(uint64_t *) digits;
    mpz_t powers[32]; // the prime to each power of two, as far as needed
    mpz_t *numerators;
    mpz_t scale, denominator;
} Lifting;

static void add_digits(Lifting *lifting) {
    const LinearSystem *system = lifting->system;
    uint64_t *digits = allocate(system->size, sizeof *digits);
    for (uint32_t row = 0; row < system->size; row++)
        digits[row] = mpz_fdiv_ui(lifting->residuals[row], lifting->factors.prime);
    modular_solve(&lifting->factors, digits);
    for (uint32_t row = 0; row < system->size; row++) {
        mpz_ptr residual = lifting->residuals[row];
        mpz_submul_ui(residual, system->denominators[row], digits[row]);
        for (uint32_t i = system->firsts[row]; i < system->firsts[row + 1]; i++)
            mpz_addmul_ui(residual, system->weights[system->edges[i].weight].numerator,
                          digits[system->edges[i].to]);
        mpz_divexact_ui(residual, residual, lifting->factors.prime);
    }
    PUSH(lifting->digits, digits);
}

static void assemble(Lifting *lifting, uint32_t row, size_t first, size_t count, mpz_ptr value) {
    if (count <= 16) {
        mpz_set_ui(value, 0);
        while (count--) {
            mpz_mul_ui(value, value, lifting->factors.prime);
            mpz_add_ui(value, value, lifting->digits.items[first + count][row]);
        }
        return;
    }
    int level = 63 - __builtin_clzll(count - 1);
    size_t half = (size_t)1 << level;
    if (!mpz_sgn(lifting->powers[level]))
        mpz_ui_pow_ui(lifting->powers[level], lifting->factors.prime, half);
    SCOPED_MPZ(high);
    assemble(lifting, row, first, half, value);
    assemble(lifting, row, first + half, count - half, high);
    mpz_addmul(value, high, lifting->powers[level]);
}

// The denominator of the fraction with both parts up to `bound` that `value` stands for, if any.
static bool find_denominator(mpz_ptr denominator, mpz_srcptr value, mpz_srcptr modulus,
                             mpz_srcptr bound) {
    fmpz *given = _fmpz_vec_init(5), *found = given + 3;
    fmpz_set_mpz(given, value);
    fmpz_set_mpz(given + 1, modulus);
    fmpz_set_mpz(given + 2, bound);
    bool exists =
        _fmpq_reconstruct_fmpz_2(found, found + 1, given, given + 1, given + 2, given + 2);
    fmpz_get_mpz(denominator, found + 1);
    _fmpz_vec_clear(given, 5);
    return exists;
}

// The unknowns mostly share their denominator, so few need Euclid's algorithm.
static bool guess_fractions(Lifting *lifting, Budget *budget) {
    size_t count = lifting->digits.count;
    mpz_t modulus, bound, factor;
    mpz_inits(modulus, bound, factor, NULL);
    mpz_ui_pow_ui(modulus, lifting->factors.prime, count);
    mpz_setbit(bound, mpz_sizeinbase(modulus, 2) / 2 - MARGIN_BITS);
    mpz_set_ui(lifting->denominator, 1);
    bool plausible = true;
    for (uint32_t row = 0; plausible && row < lifting->system->size; row++) {
        mpz_ptr value = lifting->numerators[row];
        assemble(lifting, row, 0, count, value);
        mpz_mul(value, value, lifting->denominator);
        mpz_mod(value, value, modulus);
        mpz_sub(factor, modulus, value);
        if (mpz_cmp(value, bound) > 0 && mpz_cmp(factor, bound) > 0) {
            plausible = find_denominator(factor, value, modulus, bound);
            budget_spend(budget, 2 * count * count);
            mpz_mul(lifting->denominator, lifting->denominator, factor);
            plausible &= mpz_cmp(lifting->denominator, bound) <= 0;
            for (uint32_t i = 0; plausible && i <= row; i++)
                mpz_mul(lifting->numerators[i], lifting->numerators[i], factor);
            mpz_mod(value, value, modulus);
            mpz_sub(factor, modulus, value);
        }
        if (mpz_cmp(factor, value) < 0)
            mpz_neg(value, factor);
        plausible &= budget_spend(budget, 20 + 4 * count + count * count / 16);
    }
    mpz_clears(modulus, bound, factor, NULL);
    return plausible;
}

static bool guess_is_right(const Lifting *lifting) {
    const LinearSystem *system = lifting->system;
    SCOPED_MPZ(rest);
    for (uint32_t row = 0; row < system->size && !mpz_sgn(rest); row++) {
        system_row_sum(system, row, lifting->numerators, rest);
        mpz_addmul(rest, lifting->targets[row], lifting->denominator);
        mpz_submul(rest, lifting->numerators[row], system->denominators[row]);
    }
    return !mpz_sgn(rest);
}

static void scale_targets(Lifting *lifting, mpq_t *values) {
    const LinearSystem *system = lifting->system;
    mpz_set_ui(lifting->scale, 1);
    for (uint32_t row = 0; row < system->size; row++)
        mpz_lcm(lifting->scale, lifting->scale, mpq_denref(values[row]));
    for (uint32_t row = 0; row < system->size; row++) {
        mpz_ptr target = lifting->targets[row];
        mpz_divexact(target, lifting->scale, mpq_denref(values[row]));
        mpz_mul(target, target, mpq_numref(values[row]));
        mpz_mul(target, target, system->denominators[row]);
        mpz_set(lifting->residuals[row], target);
    }
}

static bool lift(Lifting *lifting, Budget *budget) {
    const LinearSystem *system = lifting->system;
    size_t work = lifting->factors.entries.count / 3 + 2 * (size_t)system->firsts[system->size] +
                  system->size * (6 + mpz_size(lifting->scale));
    for (size_t next_guess = 2;
         lifting->digits.count * system->size < MAX_DIGITS && budget_spend(budget, work);) {
        add_digits(lifting);
        if (lifting->digits.count < next_guess)
            continue;
        if (guess_fractions(lifting, budget) && guess_is_right(lifting))
            return true;
        next_guess += next_guess / 3 + 1;
    }
    return false;
}

bool system_lift(const LinearSystem *system, mpq_t *values, Budget *budget) {
    uint32_t size = system->size;
    Lifting lifting = {.system = system};
    lifting.targets = integers_new(3 * (size_t)size);
    lifting.residuals = lifting.targets + size;
    lifting.numerators = lifting.residuals + size;
    mpz_inits(lifting.scale, lifting.denominator, NULL);
    for (size_t i = 0; i < LENGTH(lifting.powers); i++)
        mpz_init(lifting.powers[i]);
    scale_targets(&lifting, values);
    bool solved = modular_factor(&lifting.factors, system, budget) && lift(&lifting, budget);
    mpz_mul(lifting.denominator, lifting.denominator, lifting.scale);
    for (uint32_t row = 0; solved && row < size; row++) {
        mpq_set_num(values[row], lifting.numerators[row]);
        mpq_set_den(values[row], lifting.denominator);
    }
    for (size_t i = 0; i < lifting.digits.count; i++)
        release(lifting.digits.items[i]);
    for (size_t i = 0; i < LENGTH(lifting.powers); i++)
        mpz_clear(lifting.powers[i]);
    release((void *)lifting.digits.items);
    integers_release(lifting.targets, 3 * (size_t)size);
    mpz_clears(lifting.scale, lifting.denominator, NULL);
    modular_release(&lifting.factors);
    return solved;
}
