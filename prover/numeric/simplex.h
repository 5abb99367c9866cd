// Exact feasibility of bounds on linear combinations (Dutertre and de Moura's general simplex).
//
// A zeroed Simplex is empty. It lives in the workspace.
#pragma once

#include "numeric/vector.h"

// Numbers of columns, or of the like.
typedef LIST(uint32_t) Indices;

// real + tiny * δ, for a small enough positive δ: this is how strict bounds are kept.
typedef struct {
    Rational real, tiny;
} DeltaRational;

int level_compare(DeltaRational a, DeltaRational b);
DeltaRational level_add(DeltaRational a, Rational factor, DeltaRational b); // a + factor * b

// Which bound of a column is meant.
typedef enum { LOWER, UPPER } Side;

// A limit on one side of a column, if it exists.
typedef struct {
    bool exists;
    uint32_t reason; // the caller's
    DeltaRational level;
} Bound;

// A variable of the simplex, with its value and its bounds.
typedef struct {
    DeltaRational value;
    Bound bounds[2];
    bool basic, suspect;
    Vector row;     // of a basic column: its value in terms of the others
    Indices users;  // of another: the basic columns whose rows hold it, and some whose rows did
    uint32_t stamp; // to meet each user once
} SimplexColumn;

// A bound, and its positive multiplier in a sum of bounds that is false.
typedef struct {
    uint32_t column;
    Side side;
    Bound bound;
    Rational multiplier;
} WeightedBound;

typedef LIST(WeightedBound) WeightedBounds;

// The tableau, and what is needed to undo bounds.
typedef struct {
    LIST(SimplexColumn) columns;
    WeightedBounds replaced; // earlier bounds; the count is the mark that `simplex_undo` takes
    Indices suspects;        // basic columns that may be out of bounds
    WeightedBounds conflict; // after a call that returned false
    uint32_t stamp;
} Simplex;

// A new column that equals a combination of others, or is free if the combination is empty.
uint32_t simplex_add(Simplex *simplex, Vector definition);

// A bound that is no tighter than the present one is ignored.
bool simplex_bound(Simplex *simplex, uint32_t column, Side side, DeltaRational level,
                   uint32_t reason);
void simplex_undo(Simplex *simplex, size_t mark);

// Finds values within all bounds, or a conflict.
bool simplex_check(Simplex *simplex);

// After a check that succeeded: moves the column as far as it goes, and returns that bound.
Bound simplex_extreme(Simplex *simplex, uint32_t index, Side side);

// The same for both sides of a combination of columns, but all values stay.
void simplex_range(Simplex *simplex, Vector combination, Bound range[2]);

// Halves `delta` until putting it for δ keeps `a` and `b` in their order.
Rational delta_keeping_order(Rational delta, DeltaRational a, DeltaRational b);

// Puts a number for δ in all values: `delta`, or less if the bounds need that.
void simplex_settle(Simplex *simplex, Rational delta);
