// The first phase of the simplex method, with Bland's rule, on a dense table.
#include "numeric/cone.h"

#include "algebra/literal.h"

#include <flint/fmpq_mat.h>

// One row for each entry of the target, then the reduced costs. The columns are the given ones, one
// slack for each row, and the right side.
typedef struct {
    fmpq_mat_t cells;
    slong rows, width;
    slong *basis;
} Tableau;

static fmpq *cell(const Tableau *tableau, slong row, slong column) {
    return fmpq_mat_entry(tableau->cells, row, column);
}

static void pivot(Tableau *tableau, slong row, slong column) {
    fmpq_t factor;
    fmpq_init(factor);
    fmpq_inv(factor, cell(tableau, row, column));
    for (slong j = 0; j <= tableau->width; j++)
        fmpq_mul(cell(tableau, row, j), cell(tableau, row, j), factor);
    for (slong i = 0; i <= tableau->rows; i++) {
        fmpq_set(factor, cell(tableau, i, column));
        for (slong j = 0; i != row && !fmpq_is_zero(factor) && j <= tableau->width; j++)
            fmpq_submul(cell(tableau, i, j), factor, cell(tableau, row, j));
    }
    fmpq_clear(factor);
    tableau->basis[row] = column;
}

static slong leaving_row(const Tableau *tableau, slong column) {
    slong best = -1;
    fmpq_t ratio, least;
    fmpq_init(ratio);
    fmpq_init(least);
    for (slong i = 0; i < tableau->rows; i++) {
        if (fmpq_sgn(cell(tableau, i, column)) <= 0)
            continue;
        fmpq_div(ratio, cell(tableau, i, tableau->width), cell(tableau, i, column));
        int order = best < 0 ? -1 : fmpq_cmp(ratio, least);
        if (order < 0 || (order == 0 && tableau->basis[i] < tableau->basis[best])) {
            best = i;
            fmpq_set(least, ratio);
        }
    }
    fmpq_clear(ratio);
    fmpq_clear(least);
    return best;
}

static void fill(Tableau *tableau, Vectors columns, Terms target) {
    slong given = (slong)columns.count;
    for (slong i = 0; i < tableau->rows; i++) {
        for (slong j = 0; j <= given; j++) {
            slong at = j < given ? j : tableau->width;
            fmpq_set_mpq(cell(tableau, i, at),
                         (j < given ? columns.items[j] : target).items[i]->number);
            fmpq_sub(cell(tableau, tableau->rows, at), cell(tableau, tableau->rows, at),
                     cell(tableau, i, at));
        }
        tableau->basis[i] = given + i;
        fmpq_one(cell(tableau, i, given + i));
    }
}

bool cone_contains(Vectors columns, Terms target, Terms *result) {
    slong given = (slong)columns.count, rows = (slong)target.count;
    Tableau tableau = {
        .rows = rows, .width = given + rows, .basis = allocate(target.count, sizeof(slong))};
    fmpq_mat_init(tableau.cells, rows + 1, tableau.width + 1);
    fill(&tableau, columns, target);
    for (slong j = 0; j < tableau.width; j++) {
        if (fmpq_sgn(cell(&tableau, rows, j)) < 0) {
            pivot(&tableau, leaving_row(&tableau, j), j);
            j = -1;
        }
    }
    bool inside = fmpq_is_zero(cell(&tableau, rows, tableau.width));
    *result = (Terms){0};
    for (slong j = 0; inside && j < given; j++)
        PUSH(*result, term_long(0));
    for (slong i = 0; i < rows; i++) {
        if (!inside)
            PUSH(*result, term_minus(term_fmpq(cell(&tableau, rows, given + i)), term_long(1)));
        else if (tableau.basis[i] < given)
            result->items[tableau.basis[i]] = term_fmpq(cell(&tableau, i, tableau.width));
    }
    fmpq_mat_clear(tableau.cells);
    release(tableau.basis);
    return inside;
}
