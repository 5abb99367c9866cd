// The checker's rules for programs, with their side conditions left to the solver.
//
// Each function returns NULL if a premise is NULL or a side condition is not proved. An argument
// that is called optional may be NULL. `lemmas` are valid clauses that the solver may use.
#pragma once

#include "base/context.h"
#include "proof/rules.h"

// Adds to `uses` what lets the checker see that `hypothesis` implies `conclusion`.
bool side_condition(Context *context, Steps *uses, Term hypothesis, Term conclusion, Steps lemmas);

// wp and pt of skip, an assignment or a sampling, as the checker writes them.
Term atomic_wp(Term command, Term post);
Term atomic_pt(Term command, Term post);

// That `given` makes weights that read the state a distribution. NULL if there is nothing to show.
Step weights_proof(Context *context, Term given, Term command);
// As `atomic_pt`, but without a condition on the weights if `given` implies it.
Term atomic_pt_where(Context *context, Term given, Term command, Term post);
// The step for that value, from the result of `weights_proof`.
Step pt_valid_sample(Context *context, Step valid, Term sample, Term post);

// `given |- pt[command](post) = bound` for skip, an assignment or a sampling. The optional `bound`
// is by default the normal form of `atomic_pt`.
Step pt_atomic(Context *context, Term given, Term command, Term post, Term bound, Steps lemmas);

// `reach` is {first's given} first {rest's given}; it is optional if the latter is true.
Step pt_sequence(Context *context, Step first, Step rest, Step reach);

// The optional `bound` is by default the normal form of [B] * g1 + [not B] * g2.
Step pt_branch(Context *context, Term given, Term command, Step yes, Step no, Term bound);

// Joins two steps about one command; `given` implies that of the first or that of the second.
Step pt_cases(Context *context, Term given, Step first, Step second);

// The same command and post, with a stronger `given`, or a weaker relation or bound.
Step pt_rewrite(Context *context, Step premise, Term given, Kind relation, Term bound,
                Steps lemmas);

// Another post, which stands in `relation` to the premise's wherever the optional triple `reach`
// says that the command can end.
Step pt_replace_post(Context *context, Step premise, Term post, Kind relation, Step reach,
                     Steps lemmas);

Step pt_vacuous(Context *context, Term given, Term command, Term post, Kind relation, Term bound);

// At least a bound that is not positive, or at most a bound of `post` that reads no state.
Step pt_bound(Context *context, Term given, Term command, Term post, Kind relation, Term bound);

Step pt_both(Context *context, Step at_most, Step at_least);

// What the three rules for loops share. Each concludes `invariant |- pt[loop](post) ⋈ bound`.
typedef struct {
    Term loop, post, invariant, bound;
    Step keeps; // {invariant and B} C {invariant}; optional if the invariant is true
    Step round; // pt[C](bound) ⋈ bound: where B holds for `upper`, else where `live` holds
    Steps lemmas;
    unsigned effort; // of the solver, beyond the usual
} LoopProof;

Step pt_upper(Context *context, LoopProof proof);

// `falls` is pt[C](V) <= V - bound where `live` holds. V is not negative on the invariant.
Step pt_lower(Context *context, LoopProof proof, Term live, Step falls);

// The premises of the rule `recurrent`.
typedef struct {
    Term live, variant;
    Term limit, chance; // read no state; `limit` bounds the bound where `live` holds
    Term level; // fresh; real, or an integer like the variant, and then `chance` may read it
    Step
        progress; // live and variant = level |- pt[C]([not live or variant <= level - 1]) >= chance
    Step steady;  // live |- pt[C](variant) <= variant; optional if `limit` bounds the variant
} Recurrence;

Step pt_recurrent(Context *context, LoopProof proof, Recurrence recurrence);

// CONS, in the logic of the premise. Returns the premise if nothing changes.
Step triple_consequence(Context *context, Step premise, Term pre, Term post, Steps lemmas);
