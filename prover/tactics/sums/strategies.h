// The ways to make progress on a sum. Each returns an equation from the sum, or fails; its result
// is simplified again. close.c has their order.
#pragma once

#include "tactics/sums/simplify.h"
#include "tactics/sums/sum.h"

// One way to rewrite a sum.
typedef Equation SumStrategy(const Sum *sum);

// close.c: by cases, unless the condition is decided.
Equation split_if_open(const Sum *sum, Term condition);

// compare.c: a step under the facts for a formula with sums, or NULL; and the sums that stand in no
// other.
Step prove_formula(Facts *facts, Term formula);
Terms outer_sums(Term term);

// listing.c
SumStrategy list_if_short, list_as_last_resort;
Equation list_up_to(const Sum *sum, long most);

// series.c: a power of the index, times powers with the index in the exponent.
SumStrategy close_series;

// solutions.c: an equation that holds at one index, or in one residue class.
SumStrategy sum_out_point, sum_over_class;
Equation sum_out(const Sum *sum, Term equation);

// thresholds.c: a comparison that changes its value at one index.
SumStrategy cut_at_threshold, cut_at_bisected_threshold;

// periods.c: div and mod of a linear function of the index.
SumStrategy divide_by_common_factor, unroll_periods;

// bijections.c: makes a function's argument, or all that the summand reads, the index.
SumStrategy index_by_argument, index_by_whole_part, index_by_shrinking_part;
SumStrategy shift_to_argument; // whatever the new range reads; the result is simplified

// fields.c: runs of bits of the index.
SumStrategy remove_masks, move_masks_inside, split_many_fields, split_into_fields;

// residues.c: a remainder by a prime, of a linear function of the index.
SumStrategy split_on_slope;

// cells.c: quantifiers over an array that was written, and the cell at the index.
SumStrategy take_out_written_cells, put_in_known_cells, locate_value;

// nested.c
SumStrategy merge_blocks, exchange_if_useful;

// values.c: a sum over the values of a part goes outside.
SumStrategy split_into_residues, split_into_quotients, split_by_leak;

// powers.c: powers that do not read the index.
SumStrategy make_powers_whole, factor_powers;
Equation to_base_two(Facts *facts, Term power); // 256^n is 2^(8 * n), whose width xor knows

// solve.c: where the equation holds, the index is `value`; or, with a period, (index - value) mod
// period = 0.
typedef struct {
    Term value; // NULL if nothing is found
    Term period;
    Step proof; // under the inner facts and the equation
} SolvedIndex;

SolvedIndex solve_for_index(const Sum *sum, Term equation);

// linear.c: `known` goes from a normal form to 0, under the facts.
SolvedIndex undo_linear_map(const Sum *sum, Facts *facts, Equation known);
long bits_undone(const Sum *sum); // how many low bits of the index an equation fixes in that way
