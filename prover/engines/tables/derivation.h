// The steps that prove what the tables say: the parts that triples.c, passes.c and loop_steps.c
// share.
//
// A pass carries one function backwards through the program, from the post to the start. At a loop
// it goes on with a function that is made of a column where the guard holds.
#pragma once

#include "algebra/tidy.h"
#include "engines/tables/split.h"
#include "engines/tables/tabulate.h"

// What a pass over the statements bounds.
typedef enum {
    PASS_EXACT, // the value column
    PASS_RANK,  // the rank column, which shows the exact values to be lower bounds too
    PASS_UPPER, // the value column, rounded up
    PASS_LOWER, // the value column, rounded down with one unit to spare
    PASS_SLACK, // that unit makes the distance of the column from its limit a rank
} PassKind;

// Arrays are by statement.
typedef struct {
    PassKind kind;
    Term *posts;    // after the statement
    Term *bounds;   // before it
    Term *uncapped; // what the post is made of, where it is capped at the ceiling
    Step *rounds;   // for a loop: the step about its body
    Split *splits;  // for a `uniform` that is split: its bound before it is named, and the proof
} Pass;

// What the passes over one solved chain share.
typedef struct {
    Context *context;
    const Scope *scope;
    const Chain *chain;
    Folds folds;
    Tabulation *tables; // by statement, for loops
    // If so, the tables are an invariant. If not, each function has a value off the tables too.
    bool closed;
    bool values_listed; // whether any cell of that column is
    bool has_traps;     // as in Values
    bool failed;
    Term scale, limit; // of RoundingGrid
    Pass value, rank;
    Term rank_formula; // optional: it stands for the rank column of the only loop
    Step rank_falls;   // and this shows `loop_rank_falls` of it
    // If closed, by statement: what holds after it, the triple about it, and that about its body.
    Term *after;
    Step *triples, *keeps;
    Step *facts; // by statement: what `evaluation` says of a loop's rows
} ChainProof;

// triples.c. Fills the arrays for a block, and returns the triple about it.
Step derive_triples(ChainProof *derivation, const Statement *block, Term post);

// passes.c. First come the terms, then the steps. In an open upper pass, `capped` shows that the
// post is at most the pass's ceiling.
Pass pass_new(const ChainProof *derivation, PassKind kind);
Term pass_bounds(ChainProof *derivation, Pass *pass, const Statement *block, Term post);
Step pass_steps(ChainProof *derivation, Pass *pass, const Statement *block, Step capped);
Kind pass_relation(const Pass *pass);
Term pass_ceiling(const ChainProof *derivation, const Pass *pass); // NULL if it needs none

// From a step that holds everywhere: ite(condition, its bound, ceiling) is an upper bound.
Step step_at_most(Step step, Term condition, Term ceiling, Step capped);

// loop_steps.c
Term loop_invariant(const ChainProof *derivation, const Statement *loop);
Term loop_bound(const ChainProof *derivation, const Pass *pass, const Statement *loop);
Term loop_rank_falls(const ChainProof *derivation, const Statement *loop);
void loop_derive_columns(ChainProof *derivation, const Statement *loop);
Step loop_step(ChainProof *derivation, Pass *pass, const Statement *loop, Step capped);

// ranks.c. The rank of a loop that is inside no other is 0 once it has ended.
void bound_rank(ChainProof *derivation, const Statement *loop);
void seek_rank_formula(ChainProof *derivation); // before the tables are written

// terms.c

// These name the term after the first statement of a block, or before an `if`, if it is long; and
// the term before a sampling if runs meet there so often that the checker should remember it.
Term name_if_long(const ChainProof *derivation, const Statement *first, Term term);
Term name_long_choice(const ChainProof *derivation, const Statement *choice, Term term);
Term name_if_met(const ChainProof *derivation, const Statement *at, Term term);

// Whether the checker should take a `uniform` interval by interval, and whether it must.
bool should_split(const ChainProof *derivation, const Statement *uniform, Term post);
bool must_split(const ChainProof *derivation, const Statement *uniform);

// A lemma is proved once about unknowns, so that the solver never sees a program's terms.
typedef struct {
    Terms unknowns, terms;
} Instance;

// A formula or a real that stands for the term. Each stem has one sort, and one use in a lemma.
Term instance_hide(Instance *instance, const ChainProof *derivation, const char *stem, Term term);

// `hypothesis |- goal` at the terms. The lemma may also assume `known`, which `uses` then give.
Step instance_prove(const Instance *instance, const ChainProof *derivation, Term hypothesis,
                    Term known, Term goal, Steps uses);
