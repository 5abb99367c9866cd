#include "engines/tables/system.h"

#include "engines/tables/factors.h"

#include <math.h>

enum { MAX_DENSE = 6, MIN_GAIN_BITS = 3 };

mpz_t *integers_new(size_t count) {
    mpz_t *integers = allocate(count + 1, sizeof *integers);
    for (size_t i = 0; i < count; i++)
        mpz_init(integers[i]);
    return integers;
}

void integers_release(mpz_t *integers, size_t count) {
    for (size_t i = 0; integers && i < count; i++)
        mpz_clear(integers[i]);
    release(integers);
}

mpq_t *rationals_new(size_t count) {
    mpq_t *rationals = allocate(count + 1, sizeof *rationals);
    for (size_t i = 0; i < count; i++)
        mpq_init(rationals[i]);
    return rationals;
}

void rationals_release(mpq_t *rationals, size_t count) {
    for (size_t i = 0; i < count; i++)
        mpq_clear(rationals[i]);
    release(rationals);
}

LinearSystem *system_of(const Chain *chain, const Order *order, Component *component) {
    if (component->system)
        return component->system;
    LinearSystem *system = component->system = allocate(1, sizeof *system);
    system->weights = chain->weights.items;
    system->size = component->end - component->first;
    system->firsts = allocate(system->size + 1, sizeof *system->firsts);
    system->denominators = allocate(system->size, sizeof(mpz_srcptr));
    Edges inside = {0};
    for (uint32_t row = 0; row < system->size; row++) {
        uint32_t node = order->nodes[component->first + row];
        system->denominators[row] = node_denominator(chain, node);
        EACH_VALUE(edge, node_edges(chain, node))
            if (order->positions[edge.to] >= component->first)
                PUSH(inside, (Edge){order->positions[edge.to] - component->first, edge.weight});
        system->firsts[row + 1] = (uint32_t)inside.count;
    }
    system->edges = inside.items;
    return system;
}

void system_release(LinearSystem *system) {
    if (!system)
        return;
    factors_release(system->factors);
    release(system->firsts);
    release(system->edges);
    release((void *)system->denominators);
    release(system);
}

void system_done(Component *component) {
    if (component->end - component->first > 256)
        return;
    system_release(component->system);
    component->system = NULL;
}

void system_row_sum(const LinearSystem *system, uint32_t row, mpz_t *x, mpz_ptr sum) {
    mpz_set_ui(sum, 0);
    for (uint32_t i = system->firsts[row]; i < system->firsts[row + 1]; i++)
        mpz_addmul(sum, system->weights[system->edges[i].weight].numerator, x[system->edges[i].to]);
}

// The rows of I - P and b in integers, where b is also multiplied by `scale`.
static void load_dense(const LinearSystem *system, mpq_t *values, mpz_t *matrix, mpz_ptr scale) {
    size_t size = system->size;
    mpz_set_ui(scale, 1);
    for (size_t row = 0; row < size; row++)
        mpz_lcm(scale, scale, mpq_denref(values[row]));
    for (size_t row = 0; row < size; row++) {
        mpz_t *own = matrix + row * (size + 1);
        mpz_set(own[row], system->denominators[row]);
        for (uint32_t i = system->firsts[row]; i < system->firsts[row + 1]; i++)
            mpz_sub(own[system->edges[i].to], own[system->edges[i].to],
                    system->weights[system->edges[i].weight].numerator);
        mpz_divexact(own[size], scale, mpq_denref(values[row]));
        mpz_mul(own[size], own[size], mpq_numref(values[row]));
        mpz_mul(own[size], own[size], system->denominators[row]);
    }
}

// Bareiss's method, which needs no fractions. The pivots of I - P are positive, so none need be
// sought, and the last is the determinant.
static bool eliminate(const LinearSystem *system, mpq_t *values, Budget *budget) {
    size_t size = system->size, width = size + 1;
    mpz_t *matrix = integers_new(size * width + 2);
    mpz_ptr scale = matrix[size * width], last = matrix[size * width + 1];
    load_dense(system, values, matrix, scale);
    mpz_set_ui(last, 1);
    for (size_t pivot = 0; pivot < size; pivot++) {
        mpz_t *other = matrix + pivot * width;
        for (mpz_t *own = matrix; own < matrix + size * width; own += width)
            for (size_t i = pivot + 1; own != other && i < width; i++) {
                mpz_mul(own[i], own[i], other[pivot]);
                mpz_submul(own[i], own[pivot], other[i]);
                mpz_divexact(own[i], own[i], last);
            }
        mpz_set(last, other[pivot]);
    }
    for (size_t row = 0; row < size; row++) {
        mpz_swap(mpq_numref(values[row]), matrix[row * width + size]);
        mpz_mul(mpq_denref(values[row]), last, scale);
        mpq_canonicalize(values[row]);
    }
    size_t limbs = mpz_size(last) + mpz_size(scale);
    integers_release(matrix, size * width + 2);
    return budget_spend(budget, 100 + size * (4 * size * size + 8 * limbs + limbs * limbs / 8));
}

bool system_solve_exactly(const LinearSystem *system, mpq_t *values, Budget *budget) {
    return system->size <= MAX_DENSE ? eliminate(system, values, budget)
                                     : system_lift(system, values, budget);
}

// Rounded down. Returns the length of the longest in bits, or 0 if all are small enough.
static long find_residuals(const LinearSystem *system, mpz_t *b, mpz_t *x, mpz_t *residuals) {
    size_t longest = 0;
    for (uint32_t row = 0; row < system->size; row++) {
        mpz_ptr residual = residuals[row];
        system_row_sum(system, row, x, residual);
        mpz_fdiv_q(residual, residual, system->denominators[row]);
        mpz_add(residual, residual, b[row]);
        mpz_sub(residual, residual, x[row]);
        bool small =
            mpz_cmp_si(residual, -SYSTEM_ERROR) >= 0 && mpz_cmp_si(residual, SYSTEM_ERROR) < 0;
        if (!small && mpz_sizeinbase(residual, 2) > longest)
            longest = mpz_sizeinbase(residual, 2);
    }
    return (long)longest;
}

// The residuals are scaled by 2^-bits on the way, to stay within the range of a double.
static bool correct(LinearSystem *system, mpz_t *x, mpz_t *residuals, long bits, Budget *budget) {
    SCOPED double *steps = allocate(system->size, sizeof *steps);
    for (uint32_t row = 0; row < system->size; row++) {
        long exponent = 0;
        double fraction = mpz_get_d_2exp(&exponent, residuals[row]);
        steps[row] = ldexp(fraction, (int)(exponent - bits));
    }
    bool solved = factors_solve(system->factors, steps, ldexp(1, (int)-bits - 2), budget);
    long kept = bits < 128 ? bits : 128;
    for (uint32_t row = 0; solved && row < system->size; row++) {
        double step = round(ldexp(steps[row], (int)kept));
        solved = isfinite(step);
        mpz_set_d(residuals[row], solved ? step : 0);
        mpz_mul_2exp(residuals[row], residuals[row], (mp_bitcnt_t)(bits - kept));
        mpz_add(x[row], x[row], residuals[row]);
    }
    return solved;
}

// Floating point corrects the exact residual, again and again.
static bool refine(LinearSystem *system, mpz_t *values, Budget *budget) {
    mpz_t *x = integers_new(system->size);
    mpz_t *residuals = integers_new(system->size);
    long bits = find_residuals(system, values, x, residuals);
    while (bits && budget_spend(budget, 8 * (size_t)system->firsts[system->size]) &&
           correct(system, x, residuals, bits, budget)) {
        long before = bits;
        bits = find_residuals(system, values, x, residuals);
        if (bits && bits > before - MIN_GAIN_BITS)
            break;
    }
    for (uint32_t row = 0; !bits && row < system->size; row++)
        mpz_swap(values[row], x[row]);
    integers_release(x, system->size);
    integers_release(residuals, system->size);
    return !bits;
}

bool system_solve_nearly(LinearSystem *system, mpz_t *values, Budget *budget) {
    if (system->size > MAX_DENSE && !system->ill_conditioned) {
        if (!system->factors)
            system->factors = factors_new(system);
        if (refine(system, values, budget))
            return true;
        system->ill_conditioned = budget->left;
    }
    mpq_t *exact = rationals_new(system->size);
    for (uint32_t row = 0; row < system->size; row++)
        mpq_set_z(exact[row], values[row]);
    bool solved = budget->left && system_solve_exactly(system, exact, budget);
    for (uint32_t row = 0; solved && row < system->size; row++)
        mpz_fdiv_q(values[row], mpq_numref(exact[row]), mpq_denref(exact[row]));
    rationals_release(exact, system->size);
    return solved;
}
