// Divides a loop's states into pieces, on each of which a guess has one formula.
#pragma once

#include "engines/loops/survey.h"

// The states that satisfy a formula.
typedef struct {
    Term formula;
    Samples samples; // at least one
} Piece;

// Disjoint pieces, and the decision tree that leads to them.
typedef struct {
    LIST(Piece) pieces;
    const struct DecisionTree *tree;
} Partition;

// What a partition tells apart, beside the remainders of carried variables by small literals.
enum {
    BY_CONDITIONS = 1 << 0,
    BY_VALUES = 1 << 1, // of a form, between cuts that are close
    BY_DIAGONALS = 1 << 2,
    BY_EARLIER_CONDITIONS = 1 << 3,
    BY_EARLIER_GUARD = 1 << 4,
};

// The combinations worth trying, coarse ones first. Templates try only the first few.
enum { DETAILS = 8, TEMPLATE_DETAILS = 4 };
extern const unsigned partition_details[DETAILS];

// The pieces cover all states. There must be a sample.
Partition partition_new(const Survey *survey, Samples samples, unsigned detail);

// Equal partitions have equal keys.
Term partition_key(Partition partition);

// The function that has one value on each piece.
Term partition_term(Partition partition, const Term *values);

Samples samples_where(Samples samples, Term formula);

// The value at the sample whose shadow is the least, as a term in the unchanging variables; or
// NULL.
Term lowest_value(Survey *survey, Samples samples, Term term);

// At most `each` of those from which a round meets the same conditions.
Samples varied_samples(const Survey *survey, Samples samples, size_t each);

// Whether the term has more than one shadow on the piece.
bool piece_spreads(const Piece *piece, Term term);
Terms spreading_variables(const Loop *loop, const Piece *piece); // the carried ones that have

// The least and the greatest value that the cuts allow a form on the piece; NULL for no bound.
typedef struct {
    Term least, greatest;
} Extent;

Extent piece_extent(const Survey *survey, const Piece *piece, Term form);
