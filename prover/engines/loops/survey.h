// Sample states of a loop, at which guesses are fitted and screened.
//
// A sample is symbolic, such as X = n - 1, and has a concrete shadow, such as X = 199 and n = 200.
// The shadow decides conditions, and values are calculated from the symbolic form. So an equation
// between values holds for all parameters that lie as the shadow's do.
#pragma once

#include "base/bindings.h"
#include "engines/loops/loop.h"
#include "numeric/fraction.h"

// The boundary between `form` < `at` and `form` >= `at`. The form is linear in the carried
// variables, with coprime coefficients, and `at` is unchanging.
typedef struct {
    Term form, at;
} Boundary;

typedef LIST(Boundary) Boundaries;

// One state of a loop: exact in its symbols, and as numbers that stand in for them.
typedef struct {
    Bindings symbolic, shadow; // of the carried variables; the shadow has the unchanging ones too
    Map values, shadows;       // remembered
} Sample;

typedef LIST(Sample *) Samples;

// The samples of a loop, and the values chosen for what it does not change.
typedef struct Survey {
    Loop *loop;
    Field *field;
    Bindings unchanging; // values as far from special as `where` and the invariant allow
    Bindings pinned;     // unchanging variables that have only one value, or that others determine
    Terms conditions;    // the comparisons of the guard, the post and the body
    Terms earlier;       // what these are one round earlier
    size_t earlier_inside; // how many of those do not come from the guard; they stand first
    Terms diagonals;  // where two conditions are equally far from changing, whatever the parameters
    Boundaries cuts;  // of the conditions, the diagonals and the invariant
    Samples samples;  // inside the loop, near the cuts and far from them
    Map decided;      // from an unchanging comparison to its value
    Terms remainders; // by small literals: those that are read, and those that strides keep
    Terms undecided;  // the unchanging comparisons that stayed symbolic
    Map stand_ins;    // from a variable to the literal that it stands for
} Survey;

// How far the remotest samples lie from a cut.
enum { FAR_FROM_CUT = 17 };

Survey *loop_survey(Loop *loop);

// Those that read carried variables and no others that change, in normal form.
Terms comparisons_in(const Loop *loop, Term term);

// The cuts of a comparison in normal form: none, one, or two for an equation.
Boundaries cuts_of(const Loop *loop, Term comparison);
Term cut_formula(Boundary cut);

// A copy in which one more variable has a value.
Sample *sample_with(const Survey *survey, Sample *sample, Term variable, Term value);

// A variable with the value of a literal. The normal form would multiply out a power of the literal
// itself, to thousands of digits.
Term survey_stand_in(Survey *survey, Term literal);

// A literal or a truth value; NULL if it is not known.
Term sample_shadow(Sample *sample, Term term);
bool sample_satisfies(Sample *sample, Term formula);

// NULL if the term is, or if it is beyond the field. A formula counts as 1 or 0.
Fraction sample_value(Survey *survey, Sample *sample, Term term);

// For survey.c: fills `unchanging` and `pinned`. False if no state inside the loop is found.
bool choose_unchanging_values(Survey *survey);
