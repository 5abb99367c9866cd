// Divides a loop's states into pieces, on each of which a guess has one formula.
#pragma once

#include "loops/survey.h"

typedef struct {
    Term formula;
    Samples samples; // at least one
} Piece;

typedef struct {
    LIST(Piece) pieces;
    const struct Fork *tree;
} Partition;

// Each level of detail adds to the one before it.
typedef enum {
    BY_REMAINDERS, // of carried variables by small literals
    BY_CONDITIONS,
    BY_VALUES, // of the variables that have only a few
    BY_EARLIER_CONDITIONS,
    BY_EARLIER_GUARD,
    DETAILS,
} Detail;

// The pieces cover all states. There must be a sample.
Partition partition_new(const Survey *survey, Samples samples, Detail detail);

// The function that has one value on each piece.
Term partition_term(Partition partition, const Term *values);

Samples samples_where(Samples samples, Term formula);

// Whether the term has more than one shadow on the piece.
bool piece_spreads(const Piece *piece, Term term);

// The least and the greatest value that the cuts allow a form on the piece; NULL for no bound.
typedef struct {
    Term least, greatest;
} Extent;

Extent piece_extent(const Survey *survey, const Piece *piece, Term form);
