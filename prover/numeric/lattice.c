// Each variable is a vector with one entry for each slab, in units of its width. Where the basis of
// these is reduced, the last vector is the longest step, so its coordinate has the fewest values.
#include "numeric/lattice.h"

#include <flint/fmpz.h>
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

enum { MOST_VARIABLES = 16, SPARE_BITS = 32 };

static Vector variables_of_slabs(Slabs slabs) {
    Vector variables = {0};
    EACH(slab, slabs)
        EACH(entry, slab->form)
            APPEND(variables, (VectorEntry){entry->index, rational(1)});
    vector_gather(&variables);
    return variables;
}

static size_t longest_entry(Slabs slabs) {
    size_t bits = 0;
    EACH(slab, slabs)
        EACH(entry, slab->form)
            bits = LARGER(bits, rational_bits(entry->value) + rational_bits(slab->width));
    return bits;
}

// The entries are scaled so far up that a unit matrix beside them matters only where all slabs are
// blind. It then records the change of basis.
static Term *scaled_entries(Slabs slabs, Vector variables, size_t bits) {
    Rational scale = rational_of(TERM(POWER, term_long(2), term_long((long)bits)));
    Term *entries = scratch(variables.count * slabs.count, sizeof(Term));
    for (size_t j = 0; j < slabs.count; j++) {
        Rational unit = rational_floor(rational_divide(scale, slabs.items[j].width));
        for (size_t i = 0; i < variables.count; i++)
            entries[i * slabs.count + j] = rational_term(rational_floor(
                rational_multiply(unit, vector_at(slabs.items[j].form, variables.items[i].index))));
    }
    return entries;
}

// Gives the inverse of the change of basis. Spends no work, since that could abandon FLINT's
// memory.
static void reduce(const Term *entries, slong count, slong slabs, Term *inverse_entries) {
    fmpz_mat_t basis, change, inverse;
    fmpz_mat_init(basis, count, slabs + count);
    fmpz_mat_init(inverse, count, count);
    for (slong i = 0; i < count; i++) {
        for (slong j = 0; j < slabs; j++)
            fmpz_set_mpz(fmpz_mat_entry(basis, i, j), mpq_numref(entries[i * slabs + j]->number));
        fmpz_one(fmpz_mat_entry(basis, i, slabs + i));
    }
    fmpz_lll_t settings;
    fmpz_lll_context_init_default(settings);
    fmpz_lll(basis, NULL, settings);
    fmpz_mat_window_init(change, basis, 0, slabs, count, slabs + count);
    fmpz_t sign; // which does not matter
    fmpz_init(sign);
    fmpz_mat_inv(inverse, sign, change);
    SCOPED_MPZ(value);
    for (slong i = 0; i < count * count; i++) {
        fmpz_get_mpz(value, fmpz_mat_entry(inverse, i / count, i % count));
        inverse_entries[i] = term_mpz(value);
    }
    fmpz_clear(sign);
    fmpz_mat_window_clear(change);
    fmpz_mat_clear(inverse);
    fmpz_mat_clear(basis);
}

Vectors lattice_directions(Slabs slabs) {
    Vectors directions = {0};
    Vector variables = variables_of_slabs(slabs);
    size_t count = variables.count, bits = 2 * longest_entry(slabs) + SPARE_BITS;
    if (!count || count > MOST_VARIABLES)
        return directions;
    spend(count * count * (count + slabs.count) * bits * (1 + bits / 1024) / 16);
    Term *inverse = scratch(count * count, sizeof(Term));
    reduce(scaled_entries(slabs, variables, bits), (slong)count, (slong)slabs.count, inverse);
    for (size_t j = count; j--;) {
        Vector direction = {0};
        for (size_t i = 0; i < count; i++)
            APPEND(direction,
                   (VectorEntry){variables.items[i].index, rational_of(inverse[i * count + j])});
        vector_gather(&direction);
        APPEND(directions, direction);
    }
    return directions;
}
