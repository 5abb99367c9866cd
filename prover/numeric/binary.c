#include "numeric/binary.h"

#include "base/each.h"

#include <flint/nmod_mat.h>

// The images are the rows of A. Reducing [A | I] gives [T A | T], and in the column of its j-th
// pivot T A has a single one. So that bit of x A is the j-th coordinate of x in the rows of T.
bool binary_left_inverse(Terms images, Term *masks) {
    slong count = (slong)images.count, width = 0;
    EACH_VALUE(image, images)
        width = FLINT_MAX(width, (slong)mpz_sizeinbase(mpq_numref(image->number), 2));
    nmod_mat_t matrix;
    nmod_mat_init(matrix, count, width + count, 2);
    for (slong i = 0; i < count; i++) {
        for (slong j = 0; j < width; j++)
            nmod_mat_entry(matrix, i, j) =
                (ulong)mpz_tstbit(mpq_numref(images.items[i]->number), (ulong)j);
        nmod_mat_entry(matrix, i, width + i) = 1;
    }
    nmod_mat_rref(matrix);
    SCOPED slong *pivots = allocate(images.count, sizeof(slong));
    for (slong j = 0; j < count; j++)
        while (!nmod_mat_entry(matrix, j, pivots[j]))
            pivots[j]++;
    bool is_injective = pivots[count - 1] < width;
    for (slong i = 0; is_injective && i < count; i++) {
        SCOPED_MPZ(mask);
        for (slong j = 0; j < count; j++)
            if (nmod_mat_entry(matrix, j, width + i))
                mpz_setbit(mask, (ulong)pivots[j]);
        masks[i] = term_mpz(mask);
    }
    nmod_mat_clear(matrix);
    return is_injective;
}
