#include "engines/loops/certify.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/counters.h"
#include "solver/solver.h"
#include "tactics/sums/sums.h"

enum { MAX_REGIONS = 200 };

static Step prove_round(Loop *loop, Term given, Term bound, Kind relation) {
    Context *context = loop->context;
    if (normalise(given)->kind == FALSITY)
        return pt_vacuous(context, given, loop->body, bound, relation, bound);
    Step round = context->subgoals->preterm(
        context, (PretermGoal){given, loop->body, bound, relation, relation == EQUAL ? NULL : bound,
                               loop->goal.effort});
    if (!round)
        return NULL;
    Term kept = TERM(relation, round->claim.bound, bound);
    Answer answer =
        solver_decide(context, (Question){given, kept, loop->lemmas, loop->goal.effort ? 2 : 1});
    if (!answer.proof && kept->traits & HAS_SUM)
        answer.proof = sums_prove(context, given, kept, 0);
    return answer.proof ? pt_rewrite(context, round, given, relation, bound, STEPS(answer.proof))
                        : NULL;
}

Step certify_round(Loop *loop, Term where, Term bound, Kind relation) {
    LoopAttempt *round = loop_attempt(loop,
                                      relation == EQUAL     ? "exact round"
                                      : relation == AT_MOST ? "upper round"
                                                            : "lower round",
                                      TERM(ITE, where, bound, term_long(0)));
    if (!round->made)
        *round =
            (LoopAttempt){true, .step = prove_round(loop, conjoined(loop->invariant.formula, where),
                                                    bound, relation)};
    return round->step;
}

static LoopProof proof_of(Loop *loop, Term bound, Step round) {
    Steps lemmas = STEPS(round ? sign_of_moment(loop, bound) : NULL);
    PUSH_ALL(lemmas, loop->lemmas);
    return (LoopProof){.loop = loop->command,
                       .post = loop->post,
                       .invariant = loop->invariant.formula,
                       .keeps = loop->invariant.keeps,
                       .bound = bound,
                       .round = round,
                       .lemmas = lemmas,
                       .effort = loop->goal.effort > 0};
}

Step certify_upper(Loop *loop, Term bound, Step round) {
    LoopAttempt *upper = loop_attempt(loop, "upper", bound);
    if (!upper->made) {
        round = round ? round : certify_round(loop, loop->guard, bound, AT_MOST);
        *upper = (LoopAttempt){true, .step = pt_upper(loop->context, proof_of(loop, bound, round))};
    }
    return upper->step;
}

// Where the term is not written as 0, once its conditions are decided.
static Term support_of(Term term, size_t *regions_left) {
    term = normalise(term);
    Terms choices = subterms_of_kind(term, ITE);
    if (!choices.count || !*regions_left)
        return term_truth(!term_is_long(term, 0));
    --*regions_left;
    Term condition = choices.items[0]->args[0];
    Term yes = support_of(substitute_one(term, condition, term_truth(true)), regions_left);
    Term no = support_of(substitute_one(term, condition, term_truth(false)), regions_left);
    return yes == no ? yes : normalise(TERM(ITE, condition, yes, no));
}

// Runs need to end only from the states where the bound is positive. The simpler the formula for
// those, the easier the proof, so wider ones go first.
static Terms ways_to_be_alive(const Loop *loop, Term bound) {
    bool extended = bound->kind == ITE && bound->args[0] == loop->guard;
    Term inside = normalise(loop_pinned(loop, extended ? bound->args[1] : bound));
    size_t regions_left = MAX_REGIONS;
    Term support = support_of(inside, &regions_left);
    Terms ways = TERMS(term_truth(support->kind != FALSITY));
    terms_include(&ways, support);
    Term positive = normalise(TERM(GREATER, inside, term_long(0)));
    if (!surely(loop->context, conjoined(loop->inside, support), positive))
        terms_include(&ways, positive);
    return ways;
}

Step certify_lower(Loop *loop, Term bound, Step round) {
    LoopAttempt *lower = loop_attempt(loop, "lower", bound);
    if (lower->made)
        return lower->step;
    lower->made = true;
    Terms ways = ways_to_be_alive(loop, bound);
    for (size_t i = 0; !lower->step && i < ways.count; i++) {
        Term live = conjoined(loop->guard, ways.items[i]);
        Step own = round ? round : certify_round(loop, live, bound, AT_LEAST);
        lower->step = own ? prove_progress(loop, proof_of(loop, bound, own), ways.items[i]) : NULL;
    }
    report_useless_measures(loop);
    return lower->step;
}

Step certify_bound(Loop *loop, Term inside) {
    return certify_whole(loop, loop_extended(loop, inside),
                         loop->goal.relation == AT_MOST ? AT_MOST : AT_LEAST);
}

// `guess` is what the loop is said to have left unproved if this fails.
static Step certify_both(Loop *loop, Term bound, Term guess) {
    Kind relation = loop->goal.relation;
    bool one_side = loop->nested && relation != EQUAL;
    Step round = certify_round(loop, loop->guard, bound, one_side ? relation : EQUAL);
    if (!round && !(loop->body->traits & HAS_LOOP)) {
        loop->unproved = guess;
        return NULL;
    }
    Step upper = one_side && relation == AT_LEAST ? NULL : certify_upper(loop, bound, round);
    bool lower_helps = relation == AT_LEAST || (upper && !one_side);
    Step lower = lower_helps ? certify_lower(loop, bound, round) : NULL;
    Step exact = pt_both(loop->context, upper, lower);
    if (!exact && !one_side)
        loop->unproved = guess;
    return exact ? exact : relation == AT_LEAST ? lower : upper;
}

Step certify_exact(Loop *loop, Term inside) {
    return certify_both(loop, loop_extended(loop, inside), inside);
}

// Where the guard fails, the post itself is the best bound. The guess is kept whole if it is as
// good as needed there, because that leaves fewer cases.
Term loop_completed(Loop *loop, Term inside, Kind relation) {
    Term outside = conjoined(loop->invariant.formula, TERM(NOT, loop->guard));
    bool fits = surely(loop->context, outside, TERM(relation, loop->post, inside));
    return fits ? inside : loop_extended(loop, inside);
}

Step certify_whole(Loop *loop, Term bound, Kind relation) {
    if (relation == EQUAL)
        return certify_both(loop, bound, loop->unproved);
    return relation == AT_MOST ? certify_upper(loop, bound, NULL)
                               : certify_lower(loop, bound, NULL);
}
