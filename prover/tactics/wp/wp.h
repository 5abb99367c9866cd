// Weakest preconditions: calculated first, and justified only once they have proved useful.
#pragma once

#include "base/context.h"
#include "proof/rules.h"

// How weakest preconditions are calculated, and within which limits.
typedef struct {
    Context *context;
    size_t size_limit; // of a precondition, with shared parts counted once
    size_t rounds;     // of the chain of a loop
    bool merges;       // a branch that only assigns becomes ite values instead of two formulas
    bool prefers_wp;   // a branch is justified by wp steps rather than by IF
    // Optional, and without a justification: the wp of a loop whose chain does not stop, or NULL.
    Term (*closed_form)(Context *context, Term loop, Term post);
    Map formulas, triples;
} Calculus;

// Simplified. NULL if it passes a limit, or if `post` is NULL.
Term wp_formula(Calculus *calculus, Term command, Term post);

// The wp of `uniform`, with no quantifier for conjuncts that are monotone in the variable, or for a
// short range. `points` (optional) gets the instances of the quantifier that give the result.
Term simplify_uniform(Term command, Term post, Terms *points);

// ψ(k + 1) of the loop's chain, from ψ(k). NULL if it passes a limit.
Term wp_chain_next(Calculus *calculus, Term loop, Term post, Term last);

// ψ(0), …, ψ(n), where the chain has stopped at ψ(n). Empty if it does not stop in time.
Terms wp_stopped_chain(Calculus *calculus, Term loop, Term post);

// wp[command](post) = the formula above, for a command without loops. NULL if a simplification is
// not proved.
Step wp_step(Calculus *calculus, Term command, Term post);

// {the formula above} command {post}
Step wp_triple(Calculus *calculus, Term command, Term post);

// IF and CONS. Each gives NULL if a premise is NULL or a side condition is not proved.
Step triple_branch(Context *context, Term pre, Term command, Step yes, Step no, Steps lemmas);
Step triple_adapted(Context *context, Step premise, Term pre, Term post);

// For a branch without samplings and loops: `post` at the values that it leaves. Otherwise NULL.
Term merged_precondition(Term branch, Term post);
// That this precondition implies that of either side, where that side is taken.
Steps merged_lemmas(Context *context, Term branch, Term post);
