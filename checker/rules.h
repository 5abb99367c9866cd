// Every rule of the logic. A rule returns if the step's claim follows from what it uses, and
// fails otherwise. SPEC.md says why each is sound.
#pragma once

#include "inference.h"

typedef void Rule(Inference *inference);

// Fails if no rule has that name for that kind of claim, or if the rule leaves something unused.
void apply_rule(const char *name, Inference *inference);

// The instance of a fixed fact at the terms of `with`. NULL if no fact has that name.
Term fact_instance(const char *name, Inference *inference);

// The weakest precondition of the claim's assignment or sampling.
Term wp_of_write(const Inference *inference);

// What holds of a distribution when `term` holds of the command's output from it.
Term before_command(Term command, Term term);

// The bound of the next premise, a pt step that holds on `given` and implies the relation.
Term take_preterm(Inference *inference, Term given, Term command, Term post, Kind relation);

// Adds that `value`, which is pt[command](post), lies between 0 and 1; and if a pt step is the next
// premise, what that says of it.
void conclude_of_preterm(Inference *inference, Term value, Term command, Term post);

// The claim's bound follows from this one, which its rule gives.
void need_bound(const Inference *inference, Term bound);

// From `pre`, the command ends in `post`: by the next premise if that is a triple of PHL_d, and
// else because `post` is valid.
void need_reach(Inference *inference, Term pre, Term command, Term post);

Rule rule_resolution, rule_where, rule_arithmetic, rule_definition, rule_congruence,
    rule_quantifier, rule_instance;
Rule rule_pocklington, rule_elliptic;
Rule rule_sum, rule_reindex, rule_exchange, rule_range, rule_induction;
Rule rule_expectation, rule_dominated, rule_mean, rule_preterm, rule_output;
Rule rule_wp_skip, rule_wp_write, rule_wp_seq, rule_wp_if, rule_wp_while;
Rule rule_triple_skip, rule_triple_write, rule_triple_seq, rule_triple_if, rule_triple_cons,
    rule_triple_join, rule_triple_while, rule_triple_wp, rule_phl_command, rule_lemma;
Rule rule_pt_skip, rule_pt_assign, rule_pt_sample, rule_pt_seq, rule_pt_if, rule_pt_cases,
    rule_pt_rewrite, rule_pt_instance, rule_pt_vacuous, rule_pt_bound, rule_pt_both;
Rule rule_unfold, rule_upper, rule_lower, rule_recurrent;
Rule rule_preterm_call, rule_pt_call, rule_approximant, rule_fixpoint;
Rule rule_evaluation;
