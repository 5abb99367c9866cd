// The ellipsoid method, with the ellipsoid kept as the image of a ball, which is stable.
#include "numeric/convex.h"

#include "base/each.h"

#include <math.h>
#include <string.h>

enum { RADIUS = 64, MAX_WORK = 60000 };

static long double value_at(const Affine *affine, const long double *point, size_t dimension) {
    long double value = affine->constant;
    for (size_t i = 0; i < dimension; i++)
        value += affine->slopes[i] * point[i];
    return value;
}

static const Affine *greatest(Affines affines, const long double *point, size_t dimension) {
    const Affine *best = affines.items;
    for (size_t i = 1; i < affines.count; i++)
        if (value_at(&affines.items[i], point, dimension) > value_at(best, point, dimension))
            best = &affines.items[i];
    return best;
}

static long double log_sum(Affines affines, const long double *point, size_t dimension,
                           long double *gradient) {
    long double top = value_at(greatest(affines, point, dimension), point, dimension), sum = 0;
    memset(gradient, 0, dimension * sizeof *gradient);
    for (size_t i = 0; i < affines.count; i++) {
        long double share = expl(value_at(&affines.items[i], point, dimension) - top);
        sum += share;
        for (size_t j = 0; j < dimension; j++)
            gradient[j] += share * affines.items[i].slopes[j];
    }
    for (size_t j = 0; j < dimension; j++)
        gradient[j] /= sum;
    return top + logl(sum);
}

long double programme_excess(const Programme *programme, const long double *point) {
    long double excess = -INFINITY, gradient[MAX_DIMENSION];
    EACH_VALUE(constraint, programme->constraints)
        excess = fmaxl(excess, log_sum(constraint, point, programme->dimension, gradient));
    return excess;
}

long double programme_objective(const Programme *programme, const long double *point) {
    return value_at(greatest(programme->objective, point, programme->dimension), point,
                    programme->dimension);
}

typedef struct {
    size_t dimension;
    long double centre[MAX_DIMENSION], axes[MAX_DIMENSION][MAX_DIMENSION];
} Ellipsoid;

// Keeps the half in which a convex function with that gradient does not rise. False if the function
// cannot fall by `needed` anywhere in the ellipsoid.
static bool halve(Ellipsoid *ellipsoid, const long double *gradient, long double needed) {
    size_t size = ellipsoid->dimension;
    long double n = (long double)size, direction[MAX_DIMENSION] = {0}, length = 0;
    for (size_t j = 0; j < size; j++) {
        for (size_t i = 0; i < size; i++)
            direction[j] += ellipsoid->axes[i][j] * gradient[i];
        length = hypotl(length, direction[j]);
    }
    if (!(length > needed))
        return false;
    long double across = n / sqrtl(n * n - 1), along = n / (n + 1);
    for (size_t i = 0; i < size; i++) {
        long double step = 0;
        for (size_t j = 0; j < size; j++)
            step += ellipsoid->axes[i][j] * direction[j] / length;
        ellipsoid->centre[i] -= step / (n + 1);
        for (size_t j = 0; j < size; j++)
            ellipsoid->axes[i][j] =
                across * ellipsoid->axes[i][j] + (along - across) * step * direction[j] / length;
    }
    return true;
}

bool programme_solve(const Programme *programme, long double slack, long double *point) {
    size_t size = programme->dimension, count = programme->constraints.count, last = 0;
    Ellipsoid ellipsoid = {.dimension = size};
    for (size_t i = 0; i < size; i++)
        ellipsoid.axes[i][i] = RADIUS;
    long double best = INFINITY, gradient[MAX_DIMENSION];
    for (size_t work = 0; work < MAX_WORK; work += size) {
        size_t met = 0;
        long double needed = 0;
        for (; met < count; met++, work++, last = (last + 1) % count) {
            needed = slack +
                     log_sum(programme->constraints.items[last], ellipsoid.centre, size, gradient);
            if (needed > 0)
                break;
        }
        if (met == count) {
            const Affine *worst = greatest(programme->objective, ellipsoid.centre, size);
            long double value = value_at(worst, ellipsoid.centre, size);
            memcpy(gradient, worst->slopes, sizeof gradient);
            if (value < best) {
                best = value;
                memcpy(point, ellipsoid.centre, size * sizeof *point);
            }
            needed = value - best + programme->tolerance;
        }
        // The objective may fall for ever, and bases must stay of a size that can be written.
        for (size_t i = 0; i < size; i++)
            if (fabsl(ellipsoid.centre[i]) > RADIUS) {
                memset(gradient, 0, sizeof gradient);
                gradient[i] = ellipsoid.centre[i];
                needed = 0;
            }
        if (!halve(&ellipsoid, gradient, needed))
            break;
    }
    return best < INFINITY;
}
