// All that is known of one command with one post, kept from one attempt to the next.
#pragma once

#include "engines/tables/derive.h"
#include "tactics/goals.h"

enum { MODEST_SEARCH = 8000000 }; // the work for some 200,000 states

// A chain, and what has been computed from it.
typedef struct {
    Chain *chain;
    ChainState state;
    size_t explored; // the work allowed so far

    Groups *layout; // with `order`, once it is prepared
    Order order;
    Values exact, ranks;
    Term *exact_roots;
    size_t exact_tried; // the most work with which they were not found
    Step exact_step;
    bool underivable; // it was solved, but no steps were found
} Study;

// Each combination of these has a chain of its own.
enum {
    STUDY_LIKELY = 1, // for an open table, which should hold no more states than it needs
    STUDY_TRIPLE = 2, // stops at the first outcome that is not 0
    STUDY_FOLDED = 4, // has failed from the start if there is nothing to fold
    STUDY_RANGE = 8,  // only for the outcomes, which may be negative
    STUDY_KINDS = 16,
};

Study *study_of(Context *context, unsigned kind, Term given, Term command, Term post);

// Whether a millisecond or two are enough to list all states.
bool study_is_small(Context *context, Study *study);

// Until `work` has been spent in all, or no node as likely as `threshold` is left.
void study_explore(Context *context, Study *study, size_t work, double threshold);

// A guess, from the part explored, that the whole chain can be listed.
bool study_is_promising(const Study *study, unsigned effort);

// Symbolic methods come between the efforts, but rarely suit a loop with modest literal limits. So
// this explores with the work of a higher effort, for as long as the chain is promising.
void study_finish(Context *context, Study *study, unsigned effort);

// False if the chain cannot be written as tables.
bool study_prepare(Study *study);
bool study_solve_exactly(Study *study, size_t work);

// The least integer above the values of the post so far, and at least 1.
Term highest_outcome(const Chain *chain);

// These have one literal for each start state. Without a scale, the values are fractions.
Term *root_values(const Chain *chain, const Values *values, Term scale);
Term *wanted_values(const Chain *chain, Term wanted); // NULL if the start state does not fix it
size_t count_related(const Chain *chain, const Term *a, Kind relation, const Term *b);
Term extreme_value(const Chain *chain, const Term *values, Kind kind); // MIN or MAX
