#include "rules.h"

#include "version.h"

#include <string.h>

static const struct {
    const char *name;
    ClaimKind kind;
    Rule *check;
    Kind variant; // where several rules share a function
    int format;   // the first that has it
} rules[] = {
    {"resolution", CLAIM_VALID, rule_resolution, .format = 1},
    {"where", CLAIM_VALID, rule_where, .format = 1},
    {"arithmetic", CLAIM_VALID, rule_arithmetic, .format = 1},
    {"definition", CLAIM_VALID, rule_definition, .format = 1},
    {"congruence", CLAIM_VALID, rule_congruence, .format = 1},
    {"quantifier", CLAIM_VALID, rule_quantifier, .format = 1},
    {"instance", CLAIM_VALID, rule_instance, .format = 1},
    {"pocklington", CLAIM_VALID, rule_pocklington, .format = 2},
    {"elliptic", CLAIM_VALID, rule_elliptic, .format = 2},
    {"sum", CLAIM_VALID, rule_sum, EQUAL, .format = 1},
    {"sum-bound", CLAIM_VALID, rule_sum, AT_LEAST, .format = 1},
    {"reindex", CLAIM_VALID, rule_reindex, .format = 1},
    {"exchange", CLAIM_VALID, rule_exchange, .format = 1},
    {"range", CLAIM_VALID, rule_range, .format = 2},
    {"induction", CLAIM_VALID, rule_induction, .format = 2},
    {"expectation", CLAIM_VALID, rule_expectation, EQUAL, .format = 1},
    {"expectation-bound", CLAIM_VALID, rule_expectation, AT_LEAST, .format = 1},
    {"dominated", CLAIM_VALID, rule_dominated, .format = 2},
    {"mean", CLAIM_VALID, rule_mean, .format = 2},
    {"preterm", CLAIM_VALID, rule_preterm, .format = 1},
    {"output", CLAIM_VALID, rule_output, .format = 1},
    {"wp-skip", CLAIM_WP, rule_wp_skip, .format = 1},
    {"wp-assign", CLAIM_WP, rule_wp_write, ASSIGN, .format = 1},
    {"wp-sample", CLAIM_WP, rule_wp_write, SAMPLE, .format = 1},
    {"wp-seq", CLAIM_WP, rule_wp_seq, .format = 1},
    {"wp-if", CLAIM_WP, rule_wp_if, .format = 1},
    {"wp-while", CLAIM_WP, rule_wp_while, .format = 1},
    {"SKIP", CLAIM_PHL_D, rule_triple_skip, .format = 1},
    {"AS", CLAIM_PHL_D, rule_triple_write, ASSIGN, .format = 1},
    {"PAS", CLAIM_PHL_D, rule_triple_write, SAMPLE, .format = 1},
    {"SEQ", CLAIM_PHL_D, rule_triple_seq, .format = 1},
    {"IF", CLAIM_PHL_D, rule_triple_if, .format = 1},
    {"CONS", CLAIM_PHL_D, rule_triple_cons, .format = 1},
    {"AND", CLAIM_PHL_D, rule_triple_join, AND, .format = 1},
    {"OR", CLAIM_PHL_D, rule_triple_join, OR, .format = 1},
    {"WHILE", CLAIM_PHL_D, rule_triple_while, .format = 1},
    {"WP", CLAIM_PHL_D, rule_triple_wp, .format = 1},
    {"lemma", CLAIM_PHL_D, rule_lemma, .format = 2},
    {"SKIP", CLAIM_PHL, rule_triple_skip, .format = 1},
    {"AS", CLAIM_PHL, rule_phl_command, ASSIGN, .format = 1},
    {"PAS", CLAIM_PHL, rule_phl_command, SAMPLE, .format = 1},
    {"IF", CLAIM_PHL, rule_phl_command, IF, .format = 1},
    {"WHILE", CLAIM_PHL, rule_phl_command, WHILE, .format = 1},
    {"SEQ", CLAIM_PHL, rule_triple_seq, .format = 1},
    {"CONS", CLAIM_PHL, rule_triple_cons, .format = 1},
    {"lemma", CLAIM_PHL, rule_lemma, .format = 2},
    {"lemma", CLAIM_VALID, rule_lemma, .format = 2},
    {"pt-skip", CLAIM_PT, rule_pt_skip, .format = 1},
    {"pt-assign", CLAIM_PT, rule_pt_assign, .format = 1},
    {"pt-sample", CLAIM_PT, rule_pt_sample, .format = 1},
    {"pt-seq", CLAIM_PT, rule_pt_seq, .format = 1},
    {"pt-if", CLAIM_PT, rule_pt_if, .format = 1},
    {"pt-cases", CLAIM_PT, rule_pt_cases, .format = 1},
    {"pt-rewrite", CLAIM_PT, rule_pt_rewrite, .format = 1},
    {"pt-instance", CLAIM_PT, rule_pt_instance, .format = 1},
    {"pt-vacuous", CLAIM_PT, rule_pt_vacuous, .format = 1},
    {"pt-bound", CLAIM_PT, rule_pt_bound, .format = 1},
    {"pt-both", CLAIM_PT, rule_pt_both, .format = 1},
    {"unfold", CLAIM_PT, rule_unfold, .format = 1},
    {"upper", CLAIM_PT, rule_upper, .format = 1},
    {"lower", CLAIM_PT, rule_lower, .format = 1},
    {"recurrent", CLAIM_PT, rule_recurrent, .format = 1},
    {"preterm-call", CLAIM_VALID, rule_preterm_call, .format = 2},
    {"pt-call", CLAIM_PT, rule_pt_call, .format = 2},
    {"approximant", CLAIM_VALID, rule_approximant, .format = 2},
    {"fixpoint", CLAIM_VALID, rule_fixpoint, .format = 2},
    {"evaluation", CLAIM_VALID, rule_evaluation, .format = 1},
};

static void run_rule(const char *name, Inference *inference) {
    ClaimKind kind = inference->claim->kind;
    for (size_t i = 0; i < LENGTH(rules); i++) {
        if (rules[i].kind != kind || strcmp(rules[i].name, name) != 0)
            continue;
        if (rules[i].format == 2)
            format_needs_second("this rule");
        inference->variant = rules[i].variant;
        rules[i].check(inference);
        return;
    }
    Term fact = kind == CLAIM_VALID ? fact_instance(name, inference) : NULL;
    REQUIRE(fact, "no rule of this name concludes a '%s' claim", claim_key(kind));
    conclude_from(inference, fact);
}

void apply_rule(const char *name, Inference *inference) {
    run_rule(name, inference);
    REQUIRE(inference->premises_taken == inference->premises.count,
            "expected %zu premises beside clauses, but found %zu", inference->premises_taken,
            inference->premises.count);
    REQUIRE(!inference->lemma, "expected no 'cites' for this rule");
    REQUIRE(!has_term(inference), "expected %zu terms in 'with', but found %zu",
            inference->terms_taken, inference->with.count);
}
