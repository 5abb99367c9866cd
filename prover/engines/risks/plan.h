// Which samples to charge for, so that a tree meets no failure but from known threats.
#pragma once

#include "engines/risks/tree.h"

// How a tree is bounded.
typedef enum {
    PLAN_BUDGET,     // it is a leaf, other than failure
    PLAN_IMPOSSIBLE, // no run comes here, unless it started in a threat or was charged for
    PLAN_CASES,      // `condition` holds in the first part, and fails in the second
    PLAN_CENSUS,     // `condition` is a census, which the pieces add up to; one part follows
    PLAN_AVERAGE,    // the pieces are charged for, and the one part bounds the other samples
    PLAN_MIXTURE,    // a part for each outcome, or NULL for one that is charged for
} PlanKind;

// A tree with its bound, where no threat is real.
typedef struct Plan {
    PlanKind kind;
    Term tree, bound;
    Threats threats;
    size_t charges; // the most pieces that one run is charged for
    Term condition;
    Term shared; // the bound of those outcomes of a mixture that are not charged for
    Draw draw;
    Terms anything; // the variables that stand for those of a census's `forall`
    Pieces pieces;
    LIST(const struct Plan *) parts;
} Plan;

// `safe` holds too, beside what the site knows. `censuses` gets those that the pieces rest on.
// NULL if no plan is found.
const Plan *plan_for(const Site *site, Term safe, Term tree, Terms *censuses);

// `known and safe and counted |- tree <= bound`, for a plan without threats. NULL if not proved.
Step plan_proof(const Site *site, Term safe, Term counted, const Plan *plan);
