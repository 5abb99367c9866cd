// The value of a term, or `unknown`.
//
// Free variables, function parameters, witnesses and probabilities are unknown, and so may be bound
// variables. A known result is the term's value whatever each unknown stands for.
// The `data` of a ROLE_NAMED symbol belongs to this module.
#pragma once

#include "table.h"

// A zeroed Evaluator is ready. Clear its scratch at the end.
typedef struct {
    Scratch scratch;
    size_t depth;
    size_t steps; // taken for the present cell or point of a range
    size_t point; // counts the points visited, so that remembered calls are dropped between them
    size_t last_rows[256]; // by a call's id: the row it found last, to guess the next one
} Evaluator;

// Starts on a new point, and drops all results.
void evaluator_restart(Evaluator *evaluator);

Value evaluate_compound(Evaluator *evaluator, Term term, const Value *bound);

// `bound[i]` is the value of the bound variable with index i. Most terms are leaves, hence inline.
static inline Value evaluate(Evaluator *evaluator, Term term, const Value *bound) {
    if (term->kind == BOUND)
        return bound[term->loose - 1];
    return term->kind == NUMBER ? value_of(term->number)
                                : evaluate_compound(evaluator, term, bound);
}

static inline bool value_is_true(Value formula) {
    return formula.bottom == 1 && formula.top == 1;
}

bool evaluates_to_true(Term formula); // which has no loose bound variable

// The integers low, low + 1, … that number `count`.
typedef struct {
    Value low;
    int64_t count;
} Range;

// Finds a range of at most MAX_RANGE integers outside which `guard` is false, from the conjuncts
// that compare `variable` with something known. The variable itself must be unknown.
bool range_of(Evaluator *evaluator, Term guard, Term variable, const Value *bound, Range *range);

// The cell, which is derived on first use.
Value column_cell(Evaluator *evaluator, Column *column, size_t row);

// A lasting copy of a value for the column. Fails if the column's sort does not allow it.
Value column_store(Scratch *scratch, const Column *column, Value value);
