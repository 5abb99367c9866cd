// G |- pt[C](f) ⋈ g, but for loops. A rule gives a bound, and g may be any number to which that
// stands in the relation ⋈ on G. A premise may hold on more states, or with = for ⋈.
#include "rules.h"

static const Claim *take_related(Inference *inference, Term given, Term command, Kind relation) {
    const Claim *premise = take_premise(inference, CLAIM_PT, command);
    REQUIRE(premise->relation == EQUAL || premise->relation == relation,
            "expected a premise with %s, but found %s", kind_spelling(relation),
            kind_spelling(premise->relation));
    need(inference, given, premise->pre, "the states of the premise");
    return premise;
}

Term take_preterm(Inference *inference, Term given, Term command, Term post, Kind relation) {
    const Claim *premise = take_related(inference, given, command, relation);
    need_same(post, premise->post, "what the premise measures");
    return premise->bound;
}

void need_reach(Inference *inference, Term pre, Term command, Term post) {
    Term reached = term_truth(true);
    if (has_premise(inference, CLAIM_PHL_D)) {
        const Claim *triple = take_premise(inference, CLAIM_PHL_D, command);
        need(inference, pre, triple->pre, "the precondition of the triple");
        reached = triple->post;
    }
    need(inference, reached, post, "the states that are reached");
}

void need_bound(const Inference *inference, Term bound) {
    const Claim *claim = inference->claim;
    need_related(inference, claim->pre, bound, claim->relation, claim->bound, "the bound");
}

// f
void rule_pt_skip(Inference *inference) {
    command_of(inference, SKIP);
    need_bound(inference, inference->claim->post);
}

// f[X/e]
void rule_pt_assign(Inference *inference) {
    Term command = command_of(inference, ASSIGN);
    need_bound(inference, substitute(inference->claim->post, command->args[0], command->args[1]));
}

// Σ w * f[X/e], or sum[k = lo .. hi](f[X/k]) / (hi - lo + 1)
void rule_pt_sample(Inference *inference) {
    Term command = command_of(inference, SAMPLE), variable = command->args[0];
    Term post = inference->claim->post;
    if (command->kind == UNIFORM) {
        Term low = command->args[1], high = command->args[2];
        need_bound(inference, TERM(DIVIDE, TERM(SUM, low, high, term_abstract(post, 1, &variable)),
                                   TERM(ADD, term_minus(high, low), term_long(1))));
        return;
    }
    Term passes = weights_condition(inference, command);
    Terms cases = {0};
    for (size_t i = 1; i < command->count; i += 2)
        PUSH(cases,
             TERM(MULTIPLY, command->args[i], substitute(post, variable, command->args[i + 1])));
    Term mean = term_collect(ADD, &cases);
    need_bound(inference, passes->kind == TRUTH ? mean : TERM(ITE, passes, mean, term_long(0)));
}

// uses: G |- pt[C1](h) ⋈ g, H |- pt[C2](f) ⋈ h, and {G} C1 {H} unless H is valid. Gives g.
void rule_pt_seq(Inference *inference) {
    const Claim *claim = inference->claim;
    const Claim *first = take_related(inference, claim->pre, NULL, claim->relation);
    const Claim *rest = take_related(inference, term_truth(false), NULL, claim->relation);
    need_same(TERM(SEQUENCE, first->command, rest->command), claim->command, "the command");
    need_same(claim->post, rest->post, "what the premise measures");
    need_related(inference, rest->pre, rest->bound, claim->relation, first->post, "the middle");
    need_reach(inference, claim->pre, first->command, rest->pre);
    need_bound(inference, first->bound);
}

// uses: G and B |- pt[C1](f) ⋈ g1, and G and not B |- pt[C2](f) ⋈ g2. Gives ite(B, g1, g2), which
// may be written [B] * g1 + [not B] * g2.
static void branch(Inference *inference, Term guard, Term then, Term otherwise) {
    const Claim *claim = inference->claim;
    Term denied = TERM(NOT, guard);
    Term yes = take_preterm(inference, both(claim->pre, guard), then, claim->post, claim->relation);
    Term no =
        take_preterm(inference, both(claim->pre, denied), otherwise, claim->post, claim->relation);
    Term chosen = TERM(ITE, guard, yes, no);
    Term weighted = TERM(ADD, TERM(MULTIPLY, term_indicator(guard), yes),
                         TERM(MULTIPLY, term_indicator(denied), no));
    if (same(chosen, claim->bound) || !same(weighted, claim->bound))
        need_bound(inference, chosen);
}

void rule_pt_if(Inference *inference) {
    Term command = command_of(inference, IF);
    branch(inference, command->args[0], command->args[1], command->args[2]);
}

// with: any formula B. As for `if`, with the claim's command on both sides.
void rule_pt_cases(Inference *inference) {
    Term command = inference->claim->command;
    branch(inference, take_term(inference, SORT_FORMULA), command, command);
}

// uses: G |- pt[C](f') ⋈ g, and optionally {G} C {H}.
// needs: H |- f ⋈ f'. Gives g.
void rule_pt_rewrite(Inference *inference) {
    const Claim *claim = inference->claim;
    const Claim *premise = take_related(inference, claim->pre, claim->command, claim->relation);
    if (!same(claim->post, premise->post))
        need_reach(inference, claim->pre, claim->command,
                   TERM(claim->relation, claim->post, premise->post));
    need_bound(inference, premise->bound);
}

// with: an auxiliary variable that does not occur in f, and its value in the first state.
// uses: G' |- pt[C](f) ⋈ g. Needs G |- G', and gives g, both at that value.
void rule_pt_instance(Inference *inference) {
    const Claim *claim = inference->claim;
    const Claim *premise =
        take_related(inference, term_truth(false), claim->command, claim->relation);
    Term variable = take_auxiliary(inference), value = take_any(inference);
    need_fresh(variable, claim->post);
    need_same(claim->post, premise->post, "what the premise measures");
    need(inference, claim->pre, substitute(premise->pre, variable, value),
         "the states of the premise");
    need_bound(inference, substitute(premise->bound, variable, value));
}

// needs: G |- false
void rule_pt_vacuous(Inference *inference) {
    need(inference, inference->claim->pre, term_truth(false), "no state");
}

// For >=, needs G |- g <= 0. For <=, needs G |- g >= 0 and H |- f <= g, where g reads no state;
// it uses {G} C {H} unless H is valid. For =, needs both.
void rule_pt_bound(Inference *inference) {
    const Claim *claim = inference->claim;
    if (claim->relation != AT_MOST)
        need(inference, claim->pre, TERM(AT_MOST, claim->bound, term_long(0)), "the lower bound");
    if (claim->relation == AT_LEAST)
        return;
    need_stateless(claim->bound);
    need(inference, claim->pre, TERM(AT_LEAST, claim->bound, term_long(0)), "the upper bound");
    need_reach(inference, claim->pre, claim->command, TERM(AT_MOST, claim->post, claim->bound));
}

// uses: the claim with <=, and with >=.
void rule_pt_both(Inference *inference) {
    const Claim *claim = inference->claim;
    Term high = take_preterm(inference, claim->pre, claim->command, claim->post, AT_MOST);
    Term low = take_preterm(inference, claim->pre, claim->command, claim->post, AT_LEAST);
    need_related(inference, claim->pre, high, AT_MOST, claim->bound, "the upper bound");
    need_related(inference, claim->pre, low, AT_LEAST, claim->bound, "the lower bound");
}
