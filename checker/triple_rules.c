// The paper's rules for triples. SKIP, SEQ and CONS read the same in PHL_d and in PHL.
#include "rules.h"

static void need_triple(const Claim *triple, Term pre, Term post) {
    need_same(pre, triple->pre, "the precondition");
    need_same(post, triple->post, "the postcondition");
}

static const Claim *take_triple(Inference *inference, Term command) {
    return take_premise(inference, inference->claim->kind, command);
}

// {φ} skip {φ}
void rule_triple_skip(Inference *inference) {
    command_of(inference, SKIP);
    need_same(inference->claim->post, inference->claim->pre, "the precondition");
}

// {φ[X/e]} X <- e {φ}, and {φ[X/e] for every value e that can be drawn} X <-$ … {φ}
void rule_triple_write(Inference *inference) {
    need_same(wp_of_write(inference), inference->claim->pre, "the precondition");
}

// From {φ} C1 {χ} and {χ} C2 {ψ}: {φ} C1; C2 {ψ}
void rule_triple_seq(Inference *inference) {
    const Claim *first = take_triple(inference, NULL), *rest = take_triple(inference, NULL);
    need_same(TERM(SEQUENCE, first->command, rest->command), inference->claim->command,
              "the command");
    need_same(first->post, rest->pre, "the assertion in the middle");
    need_triple(inference->claim, first->pre, rest->post);
}

// From {φ and B} C1 {ψ} and {φ and not B} C2 {ψ}: {φ} if B then C1 else C2 {ψ}
void rule_triple_if(Inference *inference) {
    const Claim *claim = inference->claim;
    Term command = command_of(inference, IF), guard = command->args[0];
    need_triple(take_triple(inference, command->args[1]), both(claim->pre, guard), claim->post);
    need_triple(take_triple(inference, command->args[2]), both(claim->pre, TERM(NOT, guard)),
                claim->post);
}

// From {φ'} C {ψ'}, φ |- φ' and ψ' |- ψ: {φ} C {ψ}
void rule_triple_cons(Inference *inference) {
    const Claim *claim = inference->claim, *premise = take_triple(inference, claim->command);
    need(inference, claim->pre, premise->pre, "the precondition");
    need(inference, premise->post, claim->post, "the postcondition");
}

// From {φ1} C {ψ1} and {φ2} C {ψ2}: {φ1 op φ2} C {ψ1 op ψ2}
void rule_triple_join(Inference *inference) {
    const Claim *claim = inference->claim;
    const Claim *left = take_triple(inference, claim->command);
    const Claim *right = take_triple(inference, claim->command);
    need_triple(claim, TERM(inference->variant, left->pre, right->pre),
                TERM(inference->variant, left->post, right->post));
}

// From {φ and B} C {φ}: {φ} while B do C {φ and not B}
void rule_triple_while(Inference *inference) {
    const Claim *claim = inference->claim;
    Term loop = command_of(inference, WHILE), guard = loop->args[0];
    need_triple(take_triple(inference, loop->args[1]), both(claim->pre, guard), claim->pre);
    need_same(both(claim->pre, TERM(NOT, guard)), claim->post, "the postcondition");
}

// From wp[C](φ) = ψ: {ψ} C {φ}
void rule_triple_wp(Inference *inference) {
    const Claim *premise = take_premise(inference, CLAIM_WP, inference->claim->command);
    need_triple(inference->claim, premise->pre, premise->post);
}

// In PHL, the rule for each other command is {WP(C, Φ)} C {Φ}, with pt left standing.
void rule_phl_command(Inference *inference) {
    const Claim *claim = inference->claim;
    need_same(before_command(command_of(inference, inference->variant), claim->post), claim->pre,
              "the precondition");
}

// A parameter, or a function parameter at distinct auxiliary variables; and then its value.
static void take_replacement(Inference *inference, Map *values) {
    Term head = take_any(inference);
    bool named = head->kind == VARIABLE || head->kind == CALL;
    REQUIRE(named && (head->symbol->role == ROLE_PARAMETER || head->symbol->role == ROLE_FUNCTION),
            "expected a parameter in 'with', but found %s", term_brief(head));
    for (size_t i = 0; i < head->count; i++)
        REQUIRE(head->args[i]->kind == VARIABLE && head->args[i]->traits == READS_AUXILIARY,
                "expected auxiliary variables as the arguments of %s", term_brief(head));
    Term value = take_term(inference, head->sort);
    need_stateless(value);
    map_put(values, (uintptr_t)head->symbol, function_of(value, head->count, head->args));
}

// What a theorem says at one state and measure. Some measure has the mass 1, so a claim about
// parameters alone does not need that precondition.
static Term lemma_formula(const Theorem *lemma) {
    bool runs = lemma->command->kind != SKIP;
    REQUIRE(lemma->probabilistic || !runs, "a triple of PHL_d gives a clause only for 'skip'");
    bool needs_pre = lemma->post->traits & READS_MEASURE || lemma->pre != FULL_MASS;
    return TERM(IMPLIES, needs_pre ? both(lemma->where, lemma->pre) : lemma->where,
                runs ? before_command(lemma->command, lemma->post) : lemma->post);
}

// cites: a theorem {φ} C {ψ} where χ.
// with: parameters and their values. At these: {χ and φ} C {ψ}, or adds χ and φ -> WP(C, ψ)
void rule_lemma(Inference *inference) {
    const Theorem *lemma = inference->lemma;
    const Claim *claim = inference->claim;
    inference->lemma = NULL;
    REQUIRE(lemma, "expected 'cites' to name a theorem");
    Map values = {0};
    while (has_term(inference))
        take_replacement(inference, &values);
    if (claim->kind == CLAIM_VALID) {
        conclude_from(inference, replace_symbols(lemma_formula(lemma), &values));
    } else {
        REQUIRE(lemma->probabilistic == (claim->kind == CLAIM_PHL),
                "expected 'cites' to name a theorem of %s", claim_key(claim->kind));
        need_same(replace_symbols(lemma->command, &values), claim->command, "the command");
        need_triple(claim, replace_symbols(both(lemma->where, lemma->pre), &values),
                    replace_symbols(lemma->post, &values));
    }
    map_clear(&values);
}
