// wp[C](φ) = ψ: the paper's six equations. ψ may be any formula that is shown equivalent to the
// right side of the equation.
#include "rules.h"

static void need_equivalent(const Inference *inference, Term expected, Term found) {
    need(inference, expected, found, "the precondition");
    need(inference, found, expected, "the precondition");
}

static Term take_wp(Inference *inference, Term command, Term post) {
    const Claim *premise = take_premise(inference, CLAIM_WP, command);
    need_equivalent(inference, post, premise->post);
    return premise->pre;
}

// φ
void rule_wp_skip(Inference *inference) {
    command_of(inference, SKIP);
    need_equivalent(inference, inference->claim->post, inference->claim->pre);
}

// φ[X/e]; or the conjunction of w > 0 -> φ[X/e]; or forall k. lo <= k <= hi -> φ[X/k].
Term wp_of_write(const Inference *inference) {
    Term command = command_of(inference, inference->variant), variable = command->args[0];
    Term post = inference->claim->post;
    if (command->kind == ASSIGN)
        return substitute(post, variable, command->args[1]);
    if (command->kind == UNIFORM) {
        Term index = term_bound(0);
        Term inside =
            both(TERM(AT_MOST, command->args[1], index), TERM(AT_MOST, index, command->args[2]));
        return TERM(FORALL, TERM(IMPLIES, inside, term_abstract(post, 1, &variable)));
    }
    Term passes = weights_condition(inference, command);
    Terms cases = {0};
    for (size_t i = 1; i < command->count; i += 2)
        PUSH(cases, TERM(IMPLIES, TERM(GREATER, command->args[i], term_long(0)),
                         substitute(post, variable, command->args[i + 1])));
    Term all = term_collect(AND, &cases);
    return passes->kind == TRUTH ? all : TERM(IMPLIES, passes, all);
}

void rule_wp_write(Inference *inference) {
    need_equivalent(inference, wp_of_write(inference), inference->claim->pre);
}

// uses: wp[C1](χ) = ψ and wp[C2](φ) = χ
void rule_wp_seq(Inference *inference) {
    const Claim *first = take_premise(inference, CLAIM_WP, NULL);
    const Claim *rest = take_premise(inference, CLAIM_WP, NULL);
    need_same(TERM(SEQUENCE, first->command, rest->command), inference->claim->command,
              "the command");
    need_equivalent(inference, inference->claim->post, rest->post);
    need_equivalent(inference, rest->pre, first->post);
    need_equivalent(inference, first->pre, inference->claim->pre);
}

// uses: wp[C1](φ) = ψ1 and wp[C2](φ) = ψ2. Gives ite(B, ψ1, ψ2).
void rule_wp_if(Inference *inference) {
    Term command = command_of(inference, IF), post = inference->claim->post;
    Term yes = take_wp(inference, command->args[1], post);
    Term no = take_wp(inference, command->args[2], post);
    need_equivalent(inference, TERM(ITE, command->args[0], yes, no), inference->claim->pre);
}

// The chain is ψ(0) = true and ψ(k + 1) = ite(B, wp[C](ψ(k)), φ).
// uses: wp[C](ψ(k)) for k from 0 to n.
// needs: ψ(n) |- ψ(n + 1). Gives ψ(n).
void rule_wp_while(Inference *inference) {
    Term loop = command_of(inference, WHILE), last, next = term_truth(true);
    do {
        last = next;
        next = TERM(ITE, loop->args[0], take_wp(inference, loop->args[1], last),
                    inference->claim->post);
    } while (has_premise(inference, CLAIM_WP));
    need(inference, last, next, "the end of the chain");
    need_equivalent(inference, last, inference->claim->pre);
}
