#include "numeric/dense.h"

#include "base/parallel.h"

enum { PANEL = 32, TILE = 4 }; // a panel's rows stay in the cache, and a tile in registers

// The pivots from `first` up to `end`.
typedef struct {
    double *matrix;
    size_t size, first, end;
} Panel;

// Eliminates the pivots before `last` from a row, in the columns before `width`.
static void eliminate_row(const Panel *panel, size_t row, size_t last, size_t width) {
    double *own = panel->matrix + row * panel->size;
    for (size_t pivot = panel->first; pivot < last; pivot++) {
        const double *other = panel->matrix + pivot * panel->size;
        double factor = own[pivot] /= other[pivot];
        for (size_t column = pivot + 1; column < width; column++)
            own[column] -= factor * other[column];
    }
}

static void update_tile(const Panel *panel, size_t row, size_t column) {
    size_t size = panel->size;
    double *own = panel->matrix + row * size;
    double sums[TILE][TILE] = {0};
    for (size_t pivot = panel->first; pivot < panel->end; pivot++)
#pragma GCC unroll 4
        for (size_t i = 0; i < TILE; i++)
#pragma GCC unroll 4
            for (size_t j = 0; j < TILE; j++)
                sums[i][j] += own[i * size + pivot] * panel->matrix[pivot * size + column + j];
    for (size_t i = 0; i < TILE; i++)
        for (size_t j = 0; j < TILE; j++)
            own[i * size + column + j] -= sums[i][j];
}

// One tile's height of the rows below the panel.
static void update_strip(void *context, size_t strip) {
    const Panel *panel = context;
    size_t size = panel->size, top = panel->end + strip * TILE;
    if (top + TILE > size) {
        for (size_t row = top; row < size; row++)
            eliminate_row(panel, row, panel->end, size);
        return;
    }
    size_t tiled = panel->end + (size - panel->end) % TILE;
    for (size_t row = top; row < top + TILE; row++)
        eliminate_row(panel, row, panel->end, tiled);
    for (size_t column = tiled; column < size; column += TILE)
        update_tile(panel, top, column);
}

void dense_eliminate(double *matrix, size_t size, size_t pivots, bool shared) {
    for (size_t first = 0; first < pivots; first += PANEL) {
        Panel panel = {NULL, size, first, first + PANEL < pivots ? first + PANEL : pivots};
        panel.matrix = matrix;
        for (size_t row = first + 1; row < panel.end; row++)
            eliminate_row(&panel, row, row, size);
        size_t rest = size - panel.end;
        parallel_for((rest + TILE - 1) / TILE,
                     shared ? (double)(2 * rest * rest * (panel.end - first)) : 0, update_strip,
                     &panel);
    }
}
