// The rules of format/SPEC.md, in its order. Nothing else makes a step.
//
// A constructor takes the claim, or what the claim is computed from; then the steps that it uses,
// whose list it keeps; then the rule's terms. Rules that differ only in the kind of their command
// share one. Nothing is checked here: tactics/rules.h proves side conditions.
#pragma once

#include "base/bindings.h"
#include "proof/step.h"

// A variable of the pattern of `congruence`, and the equal terms that stand in its place.
typedef struct {
    Term variable, from, to;
} Change;

// A summand of a linear combination.
typedef struct {
    Term coefficient, term;
} Multiple;

typedef LIST(Change) Changes;
typedef LIST(Multiple) Multiples;

// Lists on the stack, as in CHANGES({x, a, b}, {y, c, d}). Constructors copy these three kinds.
#define ON_STACK(List, Item, ...)                                                                  \
    ((List){(Item[]){__VA_ARGS__}, LENGTH(((Item[]){__VA_ARGS__})), 0})
#define CHANGES(...) ON_STACK(Changes, Change, __VA_ARGS__)
#define MULTIPLES(...) ON_STACK(Multiples, Multiple, __VA_ARGS__)
#define BINDINGS(...) ON_STACK(Bindings, Binding, __VA_ARGS__)

// The macros that define most constructors cannot know the names of their terms.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)

// Clauses. The claim follows by propagation from `uses` and what the rule adds.
Step rule_resolution(Claim claim, Steps uses);
Step rule_where(Term where);
Step rule_definition(Claim claim, Steps uses, Term defined);
Step rule_congruence(Claim claim, Steps uses, Term pattern, Changes changes);
Step rule_quantifier(Claim claim, Steps uses, Term universal, Term value); // NULL for the witness
Step rule_instance(Claim claim, Steps uses, Bindings values);
Step rule_arithmetic(Claim claim, Terms multipliers); // keeps the list

// Facts.
Step rule_trichotomy(Claim claim, Steps uses, Term x, Term y);
Step rule_product(Claim claim, Steps uses, Term x, Term y);
Step rule_square(Claim claim, Steps uses, Term x);
Step rule_inverse(Claim claim, Steps uses, Term x);
Step rule_division(Claim claim, Steps uses, Term a, Term m);
Step rule_quotient(Claim claim, Steps uses, Term a, Term m, Term q);
Step rule_residue(Claim claim, Steps uses, Term a, Term b, Term m);
Step rule_integer_power(Claim claim, Steps uses, Term a, Term n);
Step rule_power_small(Claim claim, Steps uses, Term x, Term n);
Step rule_power_sum(Claim claim, Steps uses, Term x, Term m, Term n);
Step rule_power_product(Claim claim, Steps uses, Term x, Term y, Term n);
Step rule_power_power(Claim claim, Steps uses, Term x, Term m, Term n);
Step rule_power_sign(Claim claim, Steps uses, Term x, Term n);
Step rule_power_order(Claim claim, Steps uses, Term x, Term y, Term n);
Step rule_bernoulli(Claim claim, Steps uses, Term x, Term n);
Step rule_xor_range(Claim claim, Steps uses, Term a, Term b, Term n);
Step rule_xor_zero(Claim claim, Steps uses, Term a, Term b);
Step rule_xor_parity(Claim claim, Steps uses, Term a, Term b);
Step rule_xor_size(Claim claim, Steps uses, Term a, Term b);
Step rule_xor_complement(Claim claim, Steps uses, Term a, Term b);
Step rule_xor_split(Claim claim, Steps uses, Term a, Term b, Term n);
Step rule_mass(Claim claim, Steps uses);
Step rule_and_sum(Claim claim, Steps uses, Term a, Term b);
Step rule_and_size(Claim claim, Steps uses, Term a, Term b);
Step rule_and_mask(Claim claim, Steps uses, Term a, Term n);
Step rule_and_xor(Claim claim, Steps uses, Term a, Term b, Term c);
Step rule_and_split(Claim claim, Steps uses, Term a, Term b, Term n);
Step rule_or_xor(Claim claim, Steps uses, Term a, Term b);
Step rule_or_zero(Claim claim, Steps uses, Term a, Term b);
Step rule_power_residue(Claim claim, Steps uses, Term a, Term m, Term n);
Step rule_prime(Claim claim, Steps uses, Term p);
Step rule_prime_product(Claim claim, Steps uses, Term p, Term a, Term b);
Step rule_fermat(Claim claim, Steps uses, Term p, Term a);
Step rule_roots(Claim claim, Steps uses, Term p, Term d, Term j, Term index, Term coefficient);

// Primes. Each factor comes with its base.
Step rule_pocklington(Claim claim, Steps uses, Term n, Terms factors_and_bases);
Step rule_elliptic(Claim claim, Steps uses, Term n, Term q, Term a, Term x, Term y);

// Sums.
Step rule_sum(Claim claim, Steps uses, Term index, Term primitive, Multiples sums);
Step rule_sum_bound(Claim claim, Steps uses, Term index, Term primitive, Multiples sums);
Step rule_reindex(Claim claim, Steps uses, Term index, Term from, Term to, Term forth, Term back);
Step rule_exchange(Claim claim, Steps uses, Term nested);
Step rule_range(Claim claim, Steps uses, Term whole, Term middle);
Step rule_induction(Claim claim, Steps uses, Term index, Term low, Term formula);

// Measures.
Step rule_expectation(Claim claim, Steps uses, Term support, Multiples measures);
Step rule_expectation_bound(Claim claim, Steps uses, Term support, Multiples measures);
Step rule_dominated(Claim claim, Steps uses, Term number, Term support, Multiples measures);
Step rule_mean(Claim claim, Steps uses);
Step rule_preterm(Claim claim, Steps uses, Term preterm);
Step rule_output(Claim claim, Steps uses, Term preterm, Term formula);

// Weakest preconditions: `wp-skip` to `wp-while`.
Step rule_wp_command(Term command, Term post, Term pre, Steps uses);

// Triples. These return NULL if a premise is NULL, and are in the logic of their premises.
// `rule_axiom` is SKIP, AS or PAS, or in PHL also IF or WHILE.
Step rule_axiom(ClaimKind logic, Term pre, Term command, Term post);
Step rule_seq(Step first, Step rest);
Step rule_if(Term pre, Term command, Step yes, Step no);
Step rule_cons(Term pre, Term post, Steps uses); // the premise comes first, and is not NULL
Step rule_and(Step a, Step b);
Step rule_or(Step a, Step b);
Step rule_while(Term invariant, Term loop, Step keeps);
Step rule_wp(Term pre, Step equation);
Step rule_lemma(Claim claim, const char *theorem, Bindings values);

// Preterms. `rule_pt_command` is `pt-skip`, `pt-assign`, `pt-sample`, `pt-seq` or `pt-if`.
Step rule_pt_command(Claim claim, Steps uses);
Step rule_pt_cases(Claim claim, Steps uses, Term condition);
Step rule_pt_rewrite(Claim claim, Steps uses);
Step rule_pt_instance(Claim claim, Steps uses, Term variable, Term value);
Step rule_pt_vacuous(Claim claim, Steps uses);
Step rule_pt_bound(Claim claim, Steps uses);
Step rule_pt_both(Claim claim, Steps uses);

// Loops.
Step rule_unfold(Term loop, Step premise); // about `if B then (C; loop)`; NULL if that is
Step rule_upper(Claim claim, Steps uses);
Step rule_lower(Claim claim, Steps uses, Term live, Term rank);
Step rule_recurrent(Claim claim, Steps uses, Term live, Term variant, Term limit, Term chance,
                    Term level);

// Series. A head is a call of a preterm or an approximant on its formals.
Step rule_preterm_call(Claim claim, Steps uses, Term call);
Step rule_pt_call(Claim claim, Steps uses, Term head);
Step rule_approximant(Claim claim, Steps uses, Term head);
Step rule_fixpoint(Claim claim, Steps uses, Term head, Term round);

// Tables and evaluation.
Step rule_evaluation(Claim claim);

// NOLINTEND(readability-inconsistent-declaration-parameter-name)

// The same inference, for a claim that the checker does not tell from the step's own.
Step step_restated(Step step, Claim claim);

// The steps and all that they rest on, each once and after its premises.
Steps steps_below(Steps roots);

// The same derivations, with that step in the place of each use of the rule `where`.
Steps steps_assuming(Steps roots, Step where);

// What readers of steps ask of a rule's name.
bool rule_is_where(const char *name);
bool rule_is_arithmetic(const char *name);
bool rule_is_evaluation(const char *name);
bool rule_joins_commands(const char *name); // concludes about a sequence from its parts
bool rule_adjusts_claim(const char *name);  // concludes about the command of its one premise
