// A loop with its goal and its invariant: what every strategy starts from.
#pragma once

#include "base/bindings.h"
#include "tactics/goals.h"

// A loop, a goal about it, and what the strategies have found so far.
typedef struct {
    Context *context;
    PretermGoal goal;
    Term command, guard, body, post;
    Invariant invariant;
    Term inside;           // the invariant and the guard
    Terms changing;        // the variables that the body assigns; all others are unchanging
    Terms carried;         // the scalars among them whose value before a round can matter after it
    bool carries_array;    // whether an array is such a variable too
    Bindings fixed;        // unchanging variables that the survey has found to have only one value
    struct Survey *survey; // made on first use
    // Formulas on unchanging variables that a guess took for granted. If its proof fails, they tell
    // which cases to treat apart.
    Terms assumptions;
    bool nested;     // it is met while a round of another loop is being proved
    unsigned splits; // how often its unchanging variables have been restricted to one of two cases
    Term unproved;   // a guess that holds at every sample, if its proof failed
    Steps lemmas;    // that a strategy offers to the solver for a round
    Map attempts;    // what has been tried, since the goal may come back with another relation
} Loop;

// What came of an attempt, which `topic`, a string literal, and a term name. Zeroed at first.
typedef struct {
    bool made;
    Term term;
    Step step;
} LoopAttempt;

LoopAttempt *loop_attempt(Loop *loop, const char *topic, Term subject);

// The same fresh variable each time. The stem is a string literal.
Term loop_auxiliary(Loop *loop, const char *stem, Sort sort);

// Goals that differ only in their relation and in what is wanted share one.
Loop *loop_of(Context *context, PretermGoal goal);

// The same loop where a formula on unchanging variables holds too.
Loop *loop_restricted(const Loop *loop, Term formula);

// The same loop and goal, with another invariant.
Loop *loop_with_invariant(Loop *loop, Invariant invariant);

bool loop_is_unchanging(const Loop *loop, Term term);
bool loop_is_carried(const Loop *loop, Term term); // it reads only carried and unchanging variables

bool is_symbolic_power(Term term); // its base is no literal
bool has_power(Term term);         // in its normal form

// What the term divides by, as far as that changes in the loop.
Terms divisors_in(const Loop *loop, Term term);

// The function that is `inside` where the guard holds, and the post elsewhere.
Term loop_extended(const Loop *loop, Term inside);

// Puts in the values that the guard and the invariant give to variables by equations.
Term loop_pinned(const Loop *loop, Term term);
Term loop_fixed(const Loop *loop, Term term); // only to unchanging ones

void loop_assume(Loop *loop, Term formula);

// The expected value of `post` after one round from inside, without a proof. NULL if not found.
Term loop_after_round(Loop *loop, Term post);

// Each strategy returns NULL, or a step about the loop and its post that holds on entry.
typedef Step LoopStrategy(Loop *loop);

LoopStrategy by_hints, by_geometric_series, by_closed_form, by_unfolding, by_union_bound,
    by_sets_of_hits, by_counting_queries, by_linear_template, by_exponential_template,
    by_visited_cells, by_lasting_event, by_settled_indices, by_stated_result, by_decisive_round;

// The preterm where the guard holds, without a proof. NULL if there is no guess.
Term geometric_guess(Loop *loop);
Term closed_form_guess(Loop *loop);
Term loop_guess(Loop *loop); // whichever of the two applies

// value = reward + pt[body](value) / survival, where the guard and `alive` hold. Elsewhere the
// value counts as 0.
typedef struct {
    Term alive, reward;
    Term survival; // optional
} LoopEquation;

// Its least solution, without a proof. NULL if no closed form is found.
Term closed_form_solve(Loop *loop, LoopEquation equation);

// advice.c: notes the cause, the kinds of hint that could help and are not given yet, and the bound
// of `best`, which is optional.
void advise_on_loop(Loop *loop, Step best);

// objections.c: a state at which `where`, the loop's invariant and guard, and the formula all
// evaluate to true. NULL if none is found.
const Bindings *confirmed_state(Loop *loop, Term formula);

// Whether `mean`, which `loop_after_round` gave for `post`, is right at the state. It may rest on
// a guess about an inner loop.
bool round_is_confirmed(Loop *loop, Term post, Term mean, Bindings state);

// The values that the loop, its hint and the formula read, in words.
const char *state_text(Loop *loop, Term formula, Bindings state);
