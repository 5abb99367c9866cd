// The value of a term, or `unknown`.
//
// Free variables, function parameters, witnesses and probabilities are unknown, and so may be bound
// variables. A known result is the term's value whatever each unknown stands for.
#pragma once

#include "value.h"

enum { SMALL_TERM = 32 }; // symbols; within such a term, steps are not counted one by one

// A zeroed Evaluator is ready. Clear its scratch at the end.
typedef struct {
    Scratch scratch;
    size_t levels; // on the machine's stack, at most
    size_t steps;  // taken for the present cell or point of a range
    size_t point;  // counts rows and listed points; remembered calls are dropped only between them
    size_t frame;  // names the innermost call of `evaluate`, within which `bound` stays the same
} Evaluator;

// A term with the function that evaluates it. `bound[i]` is the value of the bound variable with
// index i.
typedef struct Code Code;
typedef Value Runner(Evaluator *evaluator, Code *code, const Value *bound);
struct Code {
    Runner *run;
    Runner *wrapped; // of a term that is large or repeated: what `run` calls once in each frame
    Term term;
    Kind kind;
    uint32_t count;
    uint32_t index; // of a bound variable, or of the one in a shortcut
    int direction;  // of a test: -1 if the number stands on the left
    uint32_t block; // of a call: the guess for `rows_find`
    Value number;   // of a literal, or the one in a shortcut
    size_t steps;   // of a large term: for its operands, but for those that count their own
    size_t frame;   // in which it had the value `last`
    Value last;
    size_t levels; // of the stack that it needs, but for the bodies and formulas that it calls
    Code *args[];
};

Code *code_of(Term term);
void code_forget(void); // goes with `terms_forget`

Value evaluate(Evaluator *evaluator, Code *code, const Value *bound);

// Within a Runner. The levels of an operand were counted with those of the whole.
#define OPERAND(i) code->args[i]->run(evaluator, code->args[i], bound)

// One of many that a table or a range asks for, so it has a count of steps to itself.
Value evaluate_point(Evaluator *evaluator, Code *code, const Value *bound);

void evaluator_spend(Evaluator *evaluator, size_t steps);

// Starts on a new point, and drops all results.
void evaluator_restart(Evaluator *evaluator);

bool evaluates_to_true(Term formula); // which has no loose bound variable
