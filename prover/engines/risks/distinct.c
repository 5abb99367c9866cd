#include "engines/risks/distinct.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

bool fills_list(const LoopRisks *risks) {
    return risks->pieces.count == 1 && !risks->censuses.count &&
           risks->pieces.items[0].formula->traits & HAS_QUANTIFIER;
}

static Term charged_count(const LoopRisks *risks) {
    return draw_sum(risks->draw, term_indicator(risks->pieces.items[0].formula));
}

Term list_is_exact(const LoopRisks *risks) {
    return TERM(EQUAL, charged_count(risks), risks->pieces.items[0].size);
}

// The exact step for a body that is one sampling, as a tree. Otherwise NULL.
static Step one_sampling(RiskSearch *search, Term body, Term post) {
    Step step = body->traits & HAS_LOOP
                    ? NULL
                    : preterm_tree(search, (Point){.given = term_truth(true)}, body, post, NULL);
    return step && tree_kind(step->claim.bound) == TREE_AVERAGE ? step : NULL;
}

// `given |- Σ coefficient * sum = length * each`, from the same for the summands.
static Step sums_equated(RiskSearch *search, Term given, Draw draw, Multiples sums, Term each,
                         Step pointwise) {
    Step inhabited = derived(search, given, TERM(AT_MOST, draw.low, plus(draw.high, 1)), NO_STEPS);
    if (!pointwise || !inhabited)
        return NULL;
    Term total = JOINED(ADD, sum, sums, TERM(MULTIPLY, sum.coefficient, sum.term));
    return rule_sum(
        claim_implication(given, TERM(EQUAL, total, TERM(MULTIPLY, draw_length(draw), each))),
        STEPS(pointwise, inhabited), draw.index, TERM(MULTIPLY, each, draw.index), sums);
}

// `given |- average = usual + excess * count / length`, where the tree is `usual + excess` on the
// piece and `usual` elsewhere.
static Step average_by_count(RiskSearch *search, const LoopRisks *risks, Term given, Term average,
                             Term usual, Term excess) {
    Draw draw = risks->draw;
    Term listed = risks->pieces.items[0].formula, tree = average_at(average, draw);
    Term one = conjoined(given, draw_inside(draw)), count = charged_count(risks);
    Term chosen = TERM(ITE, listed, TERM(ADD, usual, excess), usual);
    Term spread = TERM(ADD, usual, TERM(MULTIPLY, excess, term_indicator(listed)));
    Step pointwise =
        derived(search, one, TERM(EQUAL, tree, spread),
                PREMISES(derived(search, one, TERM(EQUAL, tree, chosen), NO_STEPS),
                         derived(search, term_truth(true), TERM(EQUAL, chosen, spread), NO_STEPS)));
    Step sum =
        sums_equated(search, given, draw,
                     MULTIPLES({term_long(1), average->args[0]}, {TERM(NEGATE, excess), count}),
                     usual, pointwise);
    if (!sum)
        return NULL;
    Term equation = sum->claim.alternatives.items[0], length = average->args[1];
    Term total = TERM(ADD, equation->args[1], TERM(MULTIPLY, excess, count));
    Term divided = TERM(EQUAL, average, TERM(DIVIDE, total, length));
    Term hole = fresh_variable(&search->context->source->scope, "total", SORT_REAL);
    return rule_congruence(claim_implication(given, divided), STEPS(sum),
                           TERM(DIVIDE, hole, length), CHANGES({hole, average->args[0], total}));
}

Step round_by_count(RiskSearch *search, const LoopRisks *risks, Term given, Term body, Term post,
                    Term later) {
    Step step = one_sampling(search, body, post);
    if (!step)
        return NULL;
    Term average = step->claim.bound, lost = post->args[1], threatened = risks->threatened;
    Step failed =
        average_by_count(search, risks, conjoined(given, threatened), average, lost, term_long(0));
    Step safe = average_by_count(search, risks, conjoined(given, TERM(NOT, threatened)), average,
                                 later, term_minus(lost, later));
    if (!failed || !safe)
        return NULL;
    Term bound = TERM(ITE, threatened, failed->claim.alternatives.items[0]->args[1],
                      safe->claim.alternatives.items[0]->args[1]);
    return pt_rewrite(search->context, step, given, EQUAL, bound, STEPS(failed, safe));
}

Step list_grows(RiskSearch *search, const LoopRisks *risks, Term given, Term body) {
    Term count = charged_count(risks), one = term_long(1);
    Step counts = one_sampling(search, body, count);
    Step fails = one_sampling(search, body, term_indicator(risks->threatened));
    if (!counts || !fails)
        return NULL;
    Draw draw = risks->draw, sample = average_draw(search, counts->claim.bound);
    Term longer = average_at(counts->claim.bound, sample);
    Term fresh =
        TERM(AND, draw_inside(sample), TERM(NOT, average_at(fails->claim.bound, sample)->args[0]));
    Term within = conjoined(given, fresh),
         added = term_indicator(TERM(EQUAL, draw.index, sample.index));
    Term before = term_indicator(risks->pieces.items[0].formula), point = draw_sum(draw, added);
    Term after = term_open(longer->args[2], 1, &draw.index);
    Step sum = sums_equated(
        search, within, draw,
        MULTIPLES({one, longer}, {term_long(-1), count}, {term_long(-1), point}), term_long(0),
        derived(search, within, TERM(EQUAL, after, TERM(ADD, before, added)), NO_STEPS));
    Step single = sums_prove(search->context, draw_inside(sample), TERM(EQUAL, point, one), 0);
    Step stays = derived(search, within, TERM(NOT, risks->threatened), NO_STEPS);
    Term grown = TERM(IMPLIES, fresh,
                      TERM(AND, TERM(NOT, risks->threatened), TERM(EQUAL, longer, plus(count, 1))));
    return generalised(given, TERM(FORALL, term_abstract(grown, 1, &sample.index)),
                       TERMS(sample.index),
                       derived(search, given, grown, PREMISES(sum, single, stays)));
}
