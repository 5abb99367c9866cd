#include "tactics/rules.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"
#include "solver/solver.h"
#include "tactics/sums/sums.h"

static Term unfolded(Term term) {
    bool named = term->kind == CALL && term->symbol->role == ROLE_NAMED;
    return named ? term_open(term->symbol->body, term->count, term->args) : term;
}

static bool same(Term a, Term b) {
    return a == b || normalise(a) == normalise(b) || normalise(unfolded(a)) == normalise(b) ||
           normalise(a) == normalise(unfolded(b));
}

// Whether each conjunct of the conclusion is one of the hypothesis.
static bool plainly_implies(Term hypothesis, Term conclusion) {
    hypothesis = normalise(hypothesis);
    conclusion = normalise(conclusion);
    if (hypothesis->kind == FALSITY || conclusion->kind == TRUTH || hypothesis == conclusion)
        return true;
    Terms known = conjuncts_of(hypothesis), wanted = conjuncts_of(conclusion);
    SCOPED_MAP(present);
    EACH_VALUE(conjunct, known)
        map_mark(&present, conjunct->id);
    return EVERY(conjunct, wanted, map_get(&present, conjunct->id));
}

static bool settles(Step lemma, Term hypothesis, Term conclusion) {
    const Claim *clause = &lemma->claim;
    return clause->alternatives.count == 1 &&
           plainly_implies(clause->alternatives.items[0], conclusion) &&
           plainly_implies(hypothesis, conjunction(clause->hypotheses));
}

static bool settle(Context *context, Steps *uses, Question question) {
    Term hypothesis = question.hypothesis, conclusion = question.goal;
    if (plainly_implies(hypothesis, conclusion) || same(hypothesis, conclusion))
        return true;
    Step proof = FIRST(lemma, question.lemmas, settles(lemma, hypothesis, conclusion));
    if (!proof)
        proof = solver_decide(context, question).proof;
    if (!proof && conclusion->traits & HAS_SUM)
        proof = sums_prove(context, hypothesis, conclusion, 0);
    if (proof)
        PUSH(*uses, proof);
    return proof;
}

bool side_condition(Context *context, Steps *uses, Term hypothesis, Term conclusion, Steps lemmas) {
    return settle(context, uses, (Question){hypothesis, conclusion, lemmas, 1});
}

// A step under construction. It is given up at the first condition that is not proved.
typedef struct {
    Context *context;
    Steps lemmas, uses;
    bool failed;
    unsigned effort; // beyond the usual
} Draft;

static void use(Draft *draft, Step premise) {
    PUSH(draft->uses, premise);
}

static void require(Draft *draft, Term hypothesis, Term conclusion) {
    draft->failed = draft->failed ||
                    !settle(draft->context, &draft->uses,
                            (Question){hypothesis, conclusion, draft->lemmas, 1 + draft->effort});
}

static void require_related(Draft *draft, Term hypothesis, Term a, Kind relation, Term b) {
    if (!same(a, b))
        require(draft, hypothesis, TERM(relation, a, b));
}

static void use_preterm(Draft *draft, Step premise, Term given, Kind relation) {
    draft->failed |= premise->claim.relation != EQUAL && premise->claim.relation != relation;
    use(draft, premise);
    require(draft, given, premise->claim.pre);
}

static void use_reach(Draft *draft, Step reach, Term pre, Term post) {
    if (normalise(post)->kind == TRUTH)
        return;
    if (reach) {
        use(draft, reach);
        require(draft, pre, reach->claim.pre);
    }
    require(draft, reach ? reach->claim.post : term_truth(true), post);
}

static Step finish(const Draft *draft, Step rule(Claim, Steps), Claim claim) {
    return draft->failed ? NULL : rule(claim, draft->uses);
}

static Kind weaker_relation(Step a, Step b) {
    return a->claim.relation == EQUAL ? b->claim.relation : a->claim.relation;
}

static Term at_index(Term post, Term variable) {
    return term_abstract(post, 1, &variable);
}

Term atomic_wp(Term command, Term post) {
    if (command->kind == SKIP)
        return post;
    Term variable = command->args[0], index = term_bound(0);
    if (command->kind == ASSIGN)
        return substitute_one(post, variable, command->args[1]);
    if (command->kind == UNIFORM) {
        Term inside = between(command->args[1], index, command->args[2]);
        return TERM(FORALL, TERM(IMPLIES, inside, at_index(post, variable)));
    }
    Terms cases = {0};
    for (size_t i = 1; i < command->count; i += 2) {
        Term possible = TERM(GREATER, command->args[i], term_long(0));
        Term after = substitute_one(post, variable, command->args[i + 1]);
        if (possible->kind != FALSITY)
            PUSH(cases, possible->kind == TRUTH ? after : TERM(IMPLIES, possible, after));
    }
    Term valid = weights_condition(command), all = term_collect(AND, &cases);
    return valid->kind == TRUTH ? all : TERM(IMPLIES, valid, all);
}

static Term weighted_sum(Term sample, Term post) {
    Terms cases = {0};
    for (size_t i = 1; i < sample->count; i += 2)
        PUSH(cases, TERM(MULTIPLY, sample->args[i],
                         substitute_one(post, sample->args[0], sample->args[i + 1])));
    return term_collect(ADD, &cases);
}

Term atomic_pt(Term command, Term post) {
    if (command->kind == SKIP || command->kind == ASSIGN)
        return atomic_wp(command, post);
    Term variable = command->args[0];
    if (command->kind == UNIFORM) {
        Term low = command->args[1], high = command->args[2];
        return TERM(DIVIDE, TERM(SUM, low, high, at_index(post, variable)),
                    TERM(ADD, term_minus(high, low), term_long(1)));
    }
    Term valid = weights_condition(command), sum = weighted_sum(command, post);
    return valid->kind == TRUTH ? sum : TERM(ITE, valid, sum, term_long(0));
}

Step weights_proof(Context *context, Term given, Term command) {
    Term valid = weights_condition(command);
    return normalise(valid)->kind == TRUTH ? NULL : solver_prove(context, given, valid);
}

Term atomic_pt_where(Context *context, Term given, Term command, Term post) {
    return weights_proof(context, given, command) ? weighted_sum(command, post)
                                                  : atomic_pt(command, post);
}

Step pt_valid_sample(Context *context, Step valid, Term sample, Term post) {
    Term given = term_make(AND, valid->claim.hypotheses.count, valid->claim.hypotheses.items);
    Term written = atomic_pt(sample, post), bound = normalise(weighted_sum(sample, post));
    Step chosen = rule_definition(claim_implication(given, TERM(EQUAL, written, bound)),
                                  STEPS(valid), written);
    return pt_atomic(context, given, sample, post, bound, STEPS(chosen));
}

Step pt_atomic(Context *context, Term given, Term command, Term post, Term bound, Steps lemmas) {
    Draft draft = {context, .lemmas = lemmas};
    Term written = atomic_pt(command, post);
    bound = bound ? bound : normalise(written);
    require_related(&draft, given, written, EQUAL, bound);
    return finish(&draft, rule_pt_command, claim_pt(given, command, post, EQUAL, bound));
}

Step pt_sequence(Context *context, Step first, Step rest, Step reach) {
    if (!first || !rest)
        return NULL;
    Draft draft = {.context = context};
    Kind relation = weaker_relation(first, rest);
    Term given = first->claim.pre;
    if (reach && normalise(rest->claim.pre)->kind != TRUTH &&
        !plainly_implies(given, reach->claim.pre))
        given = plainly_implies(reach->claim.pre, given) ? reach->claim.pre
                                                         : conjoined(reach->claim.pre, given);
    use_preterm(&draft, first, given, relation);
    use_preterm(&draft, rest, term_truth(false), relation);
    require_related(&draft, rest->claim.pre, rest->claim.bound, relation, first->claim.post);
    use_reach(&draft, reach, given, rest->claim.pre);
    Term command = TERM(SEQUENCE, first->claim.command, rest->claim.command);
    return finish(&draft, rule_pt_command,
                  claim_pt(given, command, rest->claim.post, relation, first->claim.bound));
}

static Step branch(Context *context, Claim claim, Term guard, Step yes, Step no, bool by_cases) {
    Draft draft = {.context = context};
    Term denied = TERM(NOT, guard), chosen = TERM(ITE, guard, yes->claim.bound, no->claim.bound);
    use_preterm(&draft, yes, conjoined(claim.pre, guard), claim.relation);
    use_preterm(&draft, no, conjoined(claim.pre, denied), claim.relation);
    if (!claim.bound || !same(chosen, claim.bound)) {
        Term weighted = TERM(ADD, TERM(MULTIPLY, term_indicator(guard), yes->claim.bound),
                             TERM(MULTIPLY, term_indicator(denied), no->claim.bound));
        claim.bound = claim.bound ? claim.bound : normalise(weighted);
        if (!same(weighted, claim.bound))
            require_related(&draft, claim.pre, chosen, claim.relation, claim.bound);
    }
    if (draft.failed)
        return NULL;
    return by_cases ? rule_pt_cases(claim, draft.uses, guard) : rule_pt_command(claim, draft.uses);
}

Step pt_branch(Context *context, Term given, Term command, Step yes, Step no, Term bound) {
    if (!yes || !no)
        return NULL;
    Claim claim = claim_pt(given, command, yes->claim.post, weaker_relation(yes, no), bound);
    return branch(context, claim, command->args[0], yes, no, false);
}

Step pt_cases(Context *context, Term given, Step first, Step second) {
    if (!first || !second)
        return NULL;
    Term guard = first->claim.pre;
    Term bound = normalise(TERM(ITE, guard, first->claim.bound, second->claim.bound));
    Claim claim = claim_pt(given, first->claim.command, first->claim.post,
                           weaker_relation(first, second), bound);
    return branch(context, claim, guard, first, second, true);
}

Step pt_rewrite(Context *context, Step premise, Term given, Kind relation, Term bound,
                Steps lemmas) {
    if (!premise)
        return NULL;
    const Claim *old = &premise->claim;
    if (old->pre == given && old->relation == relation && old->bound == bound)
        return premise;
    Draft draft = {context, .lemmas = lemmas};
    use_preterm(&draft, premise, given, relation);
    require_related(&draft, given, old->bound, relation, bound);
    return finish(&draft, rule_pt_rewrite,
                  claim_pt(given, old->command, old->post, relation, bound));
}

Step pt_replace_post(Context *context, Step premise, Term post, Kind relation, Step reach,
                     Steps lemmas) {
    if (!premise)
        return NULL;
    const Claim *old = &premise->claim;
    Draft draft = {context, .lemmas = lemmas};
    Term given = reach && !plainly_implies(old->pre, reach->claim.pre)
                     ? conjoined(old->pre, reach->claim.pre)
                     : old->pre;
    use_preterm(&draft, premise, given, relation);
    if (!same(post, old->post))
        use_reach(&draft, reach, given, TERM(relation, post, old->post));
    return finish(&draft, rule_pt_rewrite,
                  claim_pt(given, old->command, post, relation, old->bound));
}

Step pt_vacuous(Context *context, Term given, Term command, Term post, Kind relation, Term bound) {
    Draft draft = {.context = context};
    require(&draft, given, term_truth(false));
    return finish(&draft, rule_pt_vacuous, claim_pt(given, command, post, relation, bound));
}

Step pt_bound(Context *context, Term given, Term command, Term post, Kind relation, Term bound) {
    Draft draft = {.context = context};
    if (relation != AT_MOST)
        require(&draft, given, TERM(AT_MOST, bound, term_long(0)));
    if (relation != AT_LEAST) {
        draft.failed |= (bound->traits & READS_STATE) != 0;
        require(&draft, given, not_negative(bound));
        use_reach(&draft, NULL, given, TERM(AT_MOST, post, bound));
    }
    return finish(&draft, rule_pt_bound, claim_pt(given, command, post, relation, bound));
}

Step pt_both(Context *context, Step at_most, Step at_least) {
    if (!at_most || !at_least)
        return NULL;
    Draft draft = {.context = context};
    Claim claim = at_most->claim;
    claim.relation = EQUAL;
    if (!plainly_implies(claim.pre, at_least->claim.pre))
        claim.pre = conjoined(claim.pre, at_least->claim.pre);
    use_preterm(&draft, at_most, claim.pre, AT_MOST);
    use_preterm(&draft, at_least, claim.pre, AT_LEAST);
    require_related(&draft, claim.pre, at_least->claim.bound, AT_LEAST, claim.bound);
    return finish(&draft, rule_pt_both, claim);
}

static void use_round(Draft *draft, const LoopProof *proof, Step round, Term where, Kind relation,
                      Term bound) {
    Term given = conjoined(proof->invariant, where);
    use_preterm(draft, round, given, relation);
    require_related(draft, given, round->claim.bound, relation, bound);
}

static Draft start_loop(Context *context, const LoopProof *proof) {
    Draft draft = {context, .lemmas = proof->lemmas, .effort = proof->effort};
    use_reach(&draft, proof->keeps, conjoined(proof->invariant, proof->loop->args[0]),
              proof->invariant);
    return draft;
}

static Claim loop_claim(const LoopProof *proof, Kind relation) {
    return claim_pt(proof->invariant, proof->loop, proof->post, relation, proof->bound);
}

Step pt_upper(Context *context, LoopProof proof) {
    if (!proof.round)
        return NULL;
    Term guard = proof.loop->args[0];
    Draft draft = start_loop(context, &proof);
    require(&draft, conjoined(proof.invariant, TERM(NOT, guard)),
            TERM(AT_MOST, proof.post, proof.bound));
    use_round(&draft, &proof, proof.round, guard, AT_MOST, proof.bound);
    require(&draft, proof.invariant, not_negative(proof.bound));
    return finish(&draft, rule_upper, loop_claim(&proof, AT_MOST));
}

static Draft start_lower(Context *context, const LoopProof *proof, Term live, Term rank) {
    Term guard = proof->loop->args[0], invariant = proof->invariant;
    Draft draft = start_loop(context, proof);
    require(&draft, invariant, not_negative(rank));
    require(&draft, conjoined(invariant, conjoined(TERM(NOT, live), guard)),
            TERM(AT_MOST, proof->bound, term_long(0)));
    require(&draft, conjoined(invariant, TERM(NOT, guard)),
            TERM(AT_MOST, proof->bound, proof->post));
    use_round(&draft, proof, proof->round, live, AT_LEAST, proof->bound);
    return draft;
}

Step pt_lower(Context *context, LoopProof proof, Term live, Step falls) {
    if (!proof.round || !falls)
        return NULL;
    Term rank = falls->claim.post;
    Draft draft = start_lower(context, &proof, live, rank);
    use_round(&draft, &proof, falls, live, AT_MOST, term_minus(rank, proof.bound));
    return draft.failed ? NULL : rule_lower(loop_claim(&proof, AT_LEAST), draft.uses, live, rank);
}

Step pt_recurrent(Context *context, LoopProof proof, Recurrence recurrence) {
    if (!proof.round || !recurrence.progress)
        return NULL;
    Term live = recurrence.live, variant = recurrence.variant,
         inside = conjoined(proof.invariant, live);
    Draft draft = start_lower(context, &proof, live, variant);
    require(&draft, inside, TERM(AT_MOST, proof.bound, recurrence.limit));
    Term on_level = conjoined(live, TERM(EQUAL, variant, recurrence.level));
    require(&draft, conjoined(proof.invariant, on_level),
            TERM(GREATER, recurrence.chance, term_long(0)));
    use_round(&draft, &proof, recurrence.progress, on_level, AT_LEAST, recurrence.chance);
    if (recurrence.steady)
        use_round(&draft, &proof, recurrence.steady, live, AT_MOST, variant);
    else
        require(&draft, inside, TERM(AT_MOST, variant, recurrence.limit));
    return draft.failed ? NULL
                        : rule_recurrent(loop_claim(&proof, AT_LEAST), draft.uses, live, variant,
                                         recurrence.limit, recurrence.chance, recurrence.level);
}

Step triple_consequence(Context *context, Step premise, Term pre, Term post, Steps lemmas) {
    if (!premise || (premise->claim.pre == pre && premise->claim.post == post))
        return premise;
    Draft draft = {context, .lemmas = lemmas};
    use(&draft, premise);
    require(&draft, pre, premise->claim.pre);
    require(&draft, premise->claim.post, post);
    return draft.failed ? NULL : rule_cons(pre, post, draft.uses);
}
