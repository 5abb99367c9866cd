#include "numeric/binary.h"

#include "base/each.h"

#include <flint/nmod_mat.h>

// The vectors are the rows, with so many columns of zeros after them. Returns their width.
static slong init_rows(nmod_mat_t matrix, Terms vectors, slong spare) {
    slong width = 0;
    EACH_VALUE(vector, vectors)
        width = FLINT_MAX(width, (slong)mpz_sizeinbase(mpq_numref(vector->number), 2));
    nmod_mat_init(matrix, (slong)vectors.count, width + spare, 2);
    for (size_t i = 0; i < vectors.count; i++)
        for (slong j = 0; j < width; j++)
            nmod_mat_entry(matrix, (slong)i, j) =
                (ulong)mpz_tstbit(mpq_numref(vectors.items[i]->number), (ulong)j);
    return width;
}

// As columns, they have their pivots on the diagonal until one depends on those before it.
size_t binary_independent(Terms vectors) {
    nmod_mat_t rows, columns;
    slong width = init_rows(rows, vectors, 0), count = 0;
    nmod_mat_init(columns, width, (slong)vectors.count, 2);
    nmod_mat_transpose(columns, rows);
    slong rank = nmod_mat_rref(columns);
    while (count < rank && nmod_mat_entry(columns, count, count))
        count++;
    nmod_mat_clear(rows);
    nmod_mat_clear(columns);
    return (size_t)count;
}

// The images are the rows of A. Reducing [A | I] gives [T A | T], and in the column of its j-th
// pivot T A has a single one. So that bit of x A is the j-th coordinate of x in the rows of T.
bool binary_left_inverse(Terms images, Term *masks) {
    nmod_mat_t matrix;
    slong count = (slong)images.count, width = init_rows(matrix, images, count);
    for (slong i = 0; i < count; i++)
        nmod_mat_entry(matrix, i, width + i) = 1;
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
