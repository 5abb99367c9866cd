#include "numeric/equations.h"

#include <flint/nmod_mat.h>

typedef LIST(size_t) Columns;

// Solving modulo a prime shows at little cost whether there is a solution, and which unknowns it
// needs.
static bool find_support(FractionRows rows, size_t unknowns, Columns *support) {
    nmod_mat_t matrix;
    nmod_mat_init(matrix, (slong)rows.count, (slong)unknowns + 1, FRACTION_PRIME);
    for (size_t i = 0; i < rows.count; i++)
        for (size_t j = 0; j <= unknowns; j++)
            if (!fraction_is_zero(rows.items[i][j]))
                nmod_mat_entry(matrix, (slong)i, (slong)j) = fraction_residue(rows.items[i][j]);
    size_t rank = (size_t)nmod_mat_rref(matrix), pivot = 0;
    for (size_t i = 0; i < rank; i++) {
        while (!nmod_mat_entry(matrix, (slong)i, (slong)pivot))
            pivot++;
        if (nmod_mat_entry(matrix, (slong)i, (slong)unknowns))
            PUSH(*support, pivot);
    }
    nmod_mat_clear(matrix);
    return !rank || pivot < unknowns;
}

// Takes a multiple of `pivot` from `row`, to make its entry in `column` 0.
static bool eliminate(Fraction *row, const Fraction *pivot, size_t column, size_t width) {
    if (fraction_is_zero(row[column]))
        return true;
    Fraction factor = fraction_divide(row[column], pivot[column]);
    for (size_t j = 0; j < width; j++)
        if (!(row[j] = fraction_subtract(row[j], fraction_multiply(factor, pivot[j]))))
            return false;
    return true;
}

// Moves the row with the smallest entries, among those that can be a pivot, to the diagonal.
static bool choose_pivot(FractionRows rows, size_t column, size_t width) {
    size_t best = rows.count, best_size = SIZE_MAX;
    for (size_t i = column; i < rows.count; i++) {
        if (fraction_is_zero(rows.items[i][column]))
            continue;
        size_t size = 0;
        for (size_t j = column; j < width; j++)
            size += fraction_is_zero(rows.items[i][j]) ? 0 : 1 + fraction_cost(rows.items[i][j]);
        if (size < best_size)
            best = i, best_size = size;
    }
    if (best == rows.count)
        return false;
    Fraction *row = rows.items[best];
    rows.items[best] = rows.items[column];
    rows.items[column] = row;
    return true;
}

static bool eliminate_below(FractionRows rows, size_t column, size_t width) {
    for (size_t i = column + 1; i < rows.count; i++)
        if (!eliminate(rows.items[i], rows.items[column], column, width))
            return false;
    return true;
}

Fraction *equations_solve(Field *field, FractionRows rows, size_t unknowns) {
    Columns support = {0};
    if (!rows.count || !find_support(rows, unknowns, &support))
        return NULL;
    size_t width = support.count + 1;
    FractionRows narrow = {0};
    for (size_t i = 0; i < rows.count; i++) {
        Fraction *row = allocate(width, sizeof(Fraction));
        for (size_t j = 0; j < width; j++)
            row[j] = rows.items[i][j < support.count ? support.items[j] : unknowns];
        PUSH(narrow, row);
    }
    for (size_t j = 0; j < support.count; j++)
        if (!choose_pivot(narrow, j, width) || !eliminate_below(narrow, j, width))
            return NULL;
    Fraction *solution = allocate(unknowns + 1, sizeof(Fraction));
    for (size_t j = 0; j < unknowns; j++)
        solution[j] = fraction_long(field, 0);
    for (size_t j = support.count; j-- > 0;) {
        const Fraction *row = narrow.items[j];
        Fraction rest = row[support.count];
        for (size_t k = j + 1; k < support.count; k++)
            rest = fraction_subtract(rest, fraction_multiply(row[k], solution[support.items[k]]));
        if (!(solution[support.items[j]] = fraction_divide(rest, row[j])))
            return NULL;
    }
    return solution;
}

Fraction equations_determinant(Field *field, FractionRows rows) {
    Fraction product = fraction_long(field, 1);
    for (size_t j = 0; j < rows.count; j++) {
        if (!choose_pivot(rows, j, rows.count))
            return fraction_long(field, 0);
        if (!eliminate_below(rows, j, rows.count))
            return NULL;
        product = fraction_multiply(product, rows.items[j][j]);
    }
    return product;
}
