// What the files of this engine share: one attempt at a bound, and the place that it has come to.
#pragma once

#include "base/budget.h"
#include "engines/risks/usage.h"
#include "proof/rules.h"
#include "tactics/goals.h"

enum { MAX_WIDENINGS = 6 }; // of the threats of one loop

// One attempt. It fails once its budget is spent.
typedef struct {
    Context *context;
    PretermGoal goal;
    Budget budget;
    Terms drawn;           // its own variables: they stand for samples and for unknowns
    bool reluctant;        // see `dares`
    bool doubts;           // that was asked
    struct Secret *secret; // optional: the sample that is charged for last
} RiskSearch;

// The start of the command, or the test of a loop's guard. Terms are about the state there.
typedef struct {
    RiskSearch *search;
    Term known;         // holds there
    Terms changing;     // what the loop assigns
    Term counter;       // optional
    const Usage *usage; // NULL at the start
} Site;

RiskSearch search_for(Context *context, PretermGoal goal);
Term search_variable(RiskSearch *search, const char *stem);

// Whether to charge for something that may be no accident. A second attempt does not.
bool dares(RiskSearch *search);

Term indicator_of(Term number); // the same number as [φ], or NULL

// Whether it is the same in all rounds, and reads no sample.
bool is_unchanging_at(const Site *site, Term term);
bool is_steady_at(const Site *site, Term term); // the same, but it may read the counter

// The greater of two numbers, without `max` if `given` decides.
Term greater_of(Context *context, Term given, Term a, Term b);

// The most that a number can be, whatever its conditions that are not steady, or whatever any of
// them if `blunt` is set. NULL if the result is not steady.
Term steady_bound(const Site *site, Term number, bool blunt);

// A bound for both sides of a test, from one for each.
Term bound_of_cases(const Site *site, Term test, Term yes, Term no);

// The risks of this round and all later ones, where the site is inside a loop. The lemmas say how
// a round changes that.
Term risks_ahead(const Site *site, Counter counter, Term risk, Steps *lemmas);

// `given |- goal` by the solver. NULL if one of the lemmas is, so make the list with PREMISES.
Step derived(RiskSearch *search, Term given, Term goal, Steps lemmas);
#define PREMISES(...) ON_STACK(Steps, Step, __VA_ARGS__)

// `given |- universal`, from a proof of its body at the variables. NULL if that is.
Step generalised(Term given, Term universal, Terms variables, Step proof);
