#include "driver/certificate/needs.h"

#include "algebra/powers.h"
#include "base/each.h"
#include "text.h"
#include "version.h"

#include <string.h>

// These lists never change, so what is new needs the second format without a word here.
static const Kind first_kinds[] = {
    NUMBER,   TRUTH,  FALSITY, VARIABLE, BOUND,         CALL,    NEGATE, ADD,    MULTIPLY, DIVIDE,
    DIV,      MOD,    XOR,     POWER,    INTEGER_POWER, MIN,     MAX,    ABS,    ITE,      EQUAL,
    UNEQUAL,  LESS,   AT_MOST, GREATER,  AT_LEAST,      NOT,     AND,    OR,     IMPLIES,  IFF,
    FORALL,   EXISTS, WITNESS, SUM,      PROBABILITY,   PRETERM, SKIP,   ASSIGN, SAMPLE,   UNIFORM,
    SEQUENCE, IF,     WHILE};
static const char first_rules[] =
    " resolution where arithmetic definition congruence quantifier instance evaluation sum "
    "sum-bound reindex exchange expectation expectation-bound preterm output wp-skip wp-assign "
    "wp-sample wp-seq wp-if wp-while SKIP AS PAS SEQ IF CONS AND OR WHILE WP pt-skip pt-assign "
    "pt-sample pt-seq pt-if pt-cases pt-rewrite pt-instance pt-vacuous pt-bound pt-both unfold "
    "upper lower recurrent trichotomy product square inverse division quotient residue "
    "integer-power power-small power-sum power-product power-power power-sign power-order "
    "bernoulli xor-range xor-zero xor-parity xor-size xor-complement xor-split mass ";

void note_rule(const char *rule) {
    SCOPED char *word = formatted(" %s ", rule);
    if (!strstr(first_rules, word))
        format_needs_second(formatted("the rule '%s'", rule));
}

// The first format works out a power before its remainder, and the listed values may rule that out.
void note_evaluation(Claim claim) {
    SCOPED Terms parts = term_subterms(claim.alternatives.count, claim.alternatives.items);
    if (SOME(part, parts, is_remainder_of_powers(part)))
        format_needs_second("the remainder of a long power");
}

void note_term(Term term) {
    if (term->kind == MOD && term->traits == HAS_UNFOLDED)
        format_needs_second("the remainder of a long power");
    for (size_t i = 0; i < LENGTH(first_kinds); i++)
        if (term->kind == first_kinds[i])
            return;
    format_needs_second("a newer kind of term");
}

void note_witness(const Witness *witness) {
    if (witness->functions.count)
        format_needs_second("a witness with functions");
    if (witness->proof)
        format_needs_second("a witness with steps");
}
