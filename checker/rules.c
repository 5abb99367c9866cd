#include "rules.h"

#include "version.h"

#include <string.h>

typedef struct {
    const char *name;
    ClaimKind kind;
    Rule *check;
} Entry;

static const Entry rules[] = {
    {"resolution", CLAIM_VALID, rule_resolution},
    {"where", CLAIM_VALID, rule_where},
    {"arithmetic", CLAIM_VALID, rule_arithmetic},
    {"definition", CLAIM_VALID, rule_definition},
    {"congruence", CLAIM_VALID, rule_congruence},
    {"quantifier", CLAIM_VALID, rule_quantifier},
    {"instance", CLAIM_VALID, rule_instance},
    {"evaluation", CLAIM_VALID, rule_evaluation},
    {"sum", CLAIM_VALID, rule_sum},
    {"sum-bound", CLAIM_VALID, rule_sum_bound},
    {"reindex", CLAIM_VALID, rule_reindex},
    {"exchange", CLAIM_VALID, rule_exchange},
    {"expectation", CLAIM_VALID, rule_expectation},
    {"expectation-bound", CLAIM_VALID, rule_expectation_bound},
    {"preterm", CLAIM_VALID, rule_preterm},
    {"output", CLAIM_VALID, rule_output},
    {"wp-skip", CLAIM_WP, rule_wp_skip},
    {"wp-assign", CLAIM_WP, rule_wp_assign},
    {"wp-sample", CLAIM_WP, rule_wp_sample},
    {"wp-seq", CLAIM_WP, rule_wp_seq},
    {"wp-if", CLAIM_WP, rule_wp_if},
    {"wp-while", CLAIM_WP, rule_wp_while},
    {"SKIP", CLAIM_PHL_D, rule_triple_skip},
    {"AS", CLAIM_PHL_D, rule_triple_as},
    {"PAS", CLAIM_PHL_D, rule_triple_pas},
    {"SEQ", CLAIM_PHL_D, rule_triple_seq},
    {"IF", CLAIM_PHL_D, rule_triple_if},
    {"CONS", CLAIM_PHL_D, rule_triple_cons},
    {"AND", CLAIM_PHL_D, rule_triple_and},
    {"OR", CLAIM_PHL_D, rule_triple_or},
    {"WHILE", CLAIM_PHL_D, rule_triple_while},
    {"WP", CLAIM_PHL_D, rule_triple_wp},
    {"SKIP", CLAIM_PHL, rule_triple_skip},
    {"AS", CLAIM_PHL, rule_phl_as},
    {"PAS", CLAIM_PHL, rule_phl_pas},
    {"IF", CLAIM_PHL, rule_phl_if},
    {"WHILE", CLAIM_PHL, rule_phl_while},
    {"SEQ", CLAIM_PHL, rule_triple_seq},
    {"CONS", CLAIM_PHL, rule_triple_cons},
    {"pt-skip", CLAIM_PT, rule_pt_skip},
    {"pt-assign", CLAIM_PT, rule_pt_assign},
    {"pt-sample", CLAIM_PT, rule_pt_sample},
    {"pt-seq", CLAIM_PT, rule_pt_seq},
    {"pt-if", CLAIM_PT, rule_pt_if},
    {"pt-cases", CLAIM_PT, rule_pt_cases},
    {"pt-rewrite", CLAIM_PT, rule_pt_rewrite},
    {"pt-instance", CLAIM_PT, rule_pt_instance},
    {"pt-vacuous", CLAIM_PT, rule_pt_vacuous},
    {"pt-bound", CLAIM_PT, rule_pt_bound},
    {"pt-both", CLAIM_PT, rule_pt_both},
    {"unfold", CLAIM_PT, rule_unfold},
    {"upper", CLAIM_PT, rule_upper},
    {"lower", CLAIM_PT, rule_lower},
    {"recurrent", CLAIM_PT, rule_recurrent},
};

static const Entry second_rules[] = {
    {"range", CLAIM_VALID, rule_range},
    {"induction", CLAIM_VALID, rule_induction},
    {"pocklington", CLAIM_VALID, rule_pocklington},
    {"elliptic", CLAIM_VALID, rule_elliptic},
    {"dominated", CLAIM_VALID, rule_dominated},
    {"mean", CLAIM_VALID, rule_mean},
    {"lemma", CLAIM_PHL_D, rule_lemma},
    {"lemma", CLAIM_PHL, rule_lemma},
    {"preterm-call", CLAIM_VALID, rule_preterm_call},
    {"pt-call", CLAIM_PT, rule_pt_call},
    {"approximant", CLAIM_VALID, rule_approximant},
    {"fixpoint", CLAIM_VALID, rule_fixpoint},
};

static Rule *rule_named(const char *name, ClaimKind kind) {
    for (size_t i = 0; i < LENGTH(rules); i++)
        if (rules[i].kind == kind && strcmp(rules[i].name, name) == 0)
            return rules[i].check;
    for (size_t i = 0; i < LENGTH(second_rules); i++) {
        if (second_rules[i].kind == kind && strcmp(second_rules[i].name, name) == 0) {
            format_needs_second("this rule");
            return second_rules[i].check;
        }
    }
    return NULL;
}

void apply_rule(const char *name, Inference *inference) {
    ClaimKind kind = inference->claim->kind;
    Rule *rule = rule_named(name, kind);
    Term fact = !rule && kind == CLAIM_VALID ? fact_instance(name, inference) : NULL;
    REQUIRE(rule || fact, "no rule of this name concludes a '%s' claim", claim_key(kind));
    if (rule)
        rule(inference);
    else
        conclude_from(inference, fact);
    REQUIRE(inference->premises_taken == inference->premises.count,
            "expected %zu premises beside clauses, but found %zu", inference->premises_taken,
            inference->premises.count);
    REQUIRE(!inference->lemma, "expected no 'cites' for this rule");
    REQUIRE(!has_term(inference), "expected %zu terms in 'with', but found %zu",
            inference->terms_taken, inference->with.count);
}
