#include "engines/risks/redraw.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "engines/risks/plan.h"
#include "tactics/rules.h"

typedef struct {
    Site site;
    Term sampling, refused, post; // `refused` is the loop's guard
    Draw draw;
    Piece taken; // holds the values that are refused
    Term threatened;
    Terms censuses;
} Redraw;

// The tree for one try, with `again` where the value is refused.
static Term one_try(const Redraw *redraw, Term again) {
    return atomic_pt(redraw->sampling, TERM(ITE, redraw->refused, again, redraw->post));
}

static const Plan *plan_one_try(Redraw *redraw, Term again) {
    return plan_for(&redraw->site, TERM(NOT, redraw->threatened), one_try(redraw, again),
                    &redraw->censuses);
}

// Where the state is safe: one try with `after + risk` for another is at most that. `plan` bounds
// the try with `after` alone, and leaves `risk` times the share of the values that are not taken.
static Step try_keeps(const Redraw *redraw, const Plan *plan, Term after, Term risk,
                      Term potential) {
    RiskSearch *search = redraw->site.search;
    Draw draw = redraw->draw;
    Term safe = TERM(NOT, redraw->threatened), counted = conjunction(redraw->censuses);
    Term given = TERM(AND, redraw->site.known, safe, counted), length = draw_length(draw);
    Term whole = one_try(redraw, potential), taken = term_indicator(redraw->taken.formula);
    Term count = draw_sum(draw, taken), size = redraw->taken.size, zero = term_long(0);
    Step positive = derived(search, given, not_negative(risk), NO_STEPS);
    Term extra = TERM(ITE, redraw->taken.formula, risk, zero), scaled = TERM(MULTIPLY, risk, taken);
    Step pointwise = derived(
        search, conjoined(given, draw_inside(draw)),
        TERM(AT_MOST, average_at(whole, draw), TERM(ADD, average_at(plan->tree, draw), scaled)),
        PREMISES(positive, derived(search, given, TERM(EQUAL, extra, scaled), NO_STEPS)));
    Step added = sums_telescoped(given, draw,
                                 MULTIPLES({term_long(-1), whole->args[0]},
                                           {term_long(1), plan->tree->args[0]}, {risk, count}),
                                 zero, pointwise);
    Step few = weighted_comparison(search, given, risk, count, size, redraw->taken.proof);
    Term gap = term_minus(whole->args[0], plan->tree->args[0]), most = TERM(MULTIPLY, risk, size);
    Step apart = derived(search, given, TERM(AT_MOST, gap, most), PREMISES(added, few));
    Term total = TERM(ADD, after, risk);
    return derived(
        search, given, TERM(AT_MOST, whole, total),
        PREMISES(average_bounded(search, given, TERM(DIVIDE, gap, length), zero, most, apart),
                 plan_proof(&redraw->site, safe, counted, plan),
                 derived(search, given,
                         TERM(AT_MOST, TERM(ADD, plan->bound, TERM(DIVIDE, most, length)), total),
                         NO_STEPS)));
}

// `known |- one try <= potential`, for a potential of its own choice. NULL if none is found.
static Step try_below_potential(Redraw *redraw) {
    RiskSearch *search = redraw->site.search;
    Term length = draw_length(redraw->draw), left = term_minus(length, redraw->taken.size);
    redraw->threatened = TERM(AT_MOST, left, term_long(0));
    const Plan *first = plan_one_try(redraw, term_long(0));
    if (!first || first->kind != PLAN_AVERAGE)
        return NULL;
    redraw->threatened =
        TERM(OR, redraw->threatened, JOINED(OR, threat, first->threats, threat_closed(threat)));
    Term after = first->parts.items[0]->bound;
    Term risk = TERM(DIVIDE, size_of(first->pieces), left);
    const Plan *plan = plan_one_try(redraw, TERM(MIN, term_long(1), after));
    Term potential = potential_tree(redraw->threatened, redraw->censuses, TERM(ADD, after, risk));
    Term whole = one_try(redraw, potential);
    return plan ? derived(search, redraw->site.known, TERM(AT_MOST, whole, potential),
                          PREMISES(try_keeps(redraw, plan, after, risk, potential),
                                   tree_at_most_one(search, whole)))
                : NULL;
}

Step redraw_potential(RiskSearch *search, Point start, Term command, Term post) {
    Context *context = search->context;
    Term sampling = command->args[0], loop = command->args[1];
    Term variable = sampling->args[0], guard = loop->args[0];
    Term known = conjunction(FILTERED(fact, conjuncts_of(start.given), !occurs(variable, fact)));
    Redraw redraw = {
        {search, known, .usage = &start.usage},
        sampling,
        guard,
        post,
        .draw = {search_variable(search, "sample"), sampling->args[1], sampling->args[2]}};
    Threats refusals = {0};
    threats_add(search, &refusals,
                (Threat){NO_TERMS, substitute_one(guard, variable, redraw.draw.index)});
    if (refusals.count == 1)
        redraw.taken = piece_for(&redraw.site, redraw.draw, refusals.items[0]);
    include_census(&redraw.censuses, redraw.taken);
    Step below = redraw.taken.proof ? try_below_potential(&redraw) : NULL;
    if (!below)
        return NULL;
    Term potential = below->claim.alternatives.items[0]->args[1];
    Term bound = TERM(ITE, guard, potential, post);
    Step round = pt_rewrite(
        context,
        pt_atomic(context, term_truth(true), sampling, bound, atomic_pt(sampling, bound), NO_STEPS),
        known, AT_MOST, potential, STEPS(below));
    Step keeps =
        context->subgoals->triple(context, (Triple){known, sampling, known}, search->goal.effort);
    Step positive =
        derived(search, known, not_negative(bound), PREMISES(tree_not_negative(search, post)));
    Step rest = keeps && positive ? pt_upper(context, (LoopProof){loop, post, known, bound, keeps,
                                                                  round, .lemmas = STEPS(positive)})
                                  : NULL;
    return pt_sequence(context, round, rest, keeps);
}
