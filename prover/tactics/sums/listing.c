// Sums that are written out, or computed, term by term.
#include "algebra/formulas.h"
#include "semantics/value.h"
#include "tactics/sums/strategies.h"

enum {
    LISTED_AT_ONCE = 12,
    LISTED_IN_ONE_STEP = 16,
    LISTED_AT_MOST = 256,
    COMPUTED_AT_ONCE = 64,
    COMPUTED_AT_MOST = 1 << 17, // summands, those of inner sums included
};

// The partial sums are a primitive: Σ [index > i] * summand(i).
static Equation list_terms(const Sum *sum, long length) {
    if (length > LISTED_IN_ONE_STEP)
        return sum_cut(sum, plus(sum->low, length / 2));
    Term k = sum->index;
    Terms partial = {0}, places = {0};
    for (long i = 0; i < length; i++) {
        Term at = plus(sum->low, i), value = substitute_one(sum->summand, k, at);
        PUSH(partial, TERM(MULTIPLY, term_indicator(TERM(GREATER, k, at)), normalise(value)));
        PUSH(places, TERM(EQUAL, k, at));
    }
    Term primitive = term_collect(ADD, &partial);
    Term claim =
        TERM(EQUAL, sum->summand, term_minus(substitute_one(primitive, k, plus(k, 1)), primitive));
    Facts *in_range =
        facts_in_range(facts_of(sum->outer->context, term_truth(true)), k, sum->low, sum->high);
    Steps uses = STEPS(prove(in_range, term_make(OR, places.count, places.items), NO_STEPS));
    if (!uses.count)
        return NO_EQUATION;
    for (size_t i = 0; i < places.count; i++)
        PUSH(uses, rule_congruence(claim_implication(places.items[i], claim), NO_STEPS, claim,
                                   CHANGES({k, k, places.items[i]->args[1]})));
    return sum_telescope(sum, primitive, rule_resolution(under(in_range, claim), uses));
}

static bool is_closed(Term term) {
    return !(term->traits & ~(unsigned)HAS_SUM);
}

static Equation compute(const Sum *sum, long length) {
    Term total = term_long(0);
    Binding at = {sum->index, NULL};
    for (long i = 0; i < length; i++) {
        at.value = TERM(ADD, sum->low, term_long(i));
        Term value = value_of(NULL, sum->summand, (Bindings){&at, 1, 1});
        if (!value)
            return NO_EQUATION;
        total = TERM(ADD, total, value);
    }
    Claim claim = claim_clause(NO_TERMS, TERMS(TERM(EQUAL, sum->term, total)));
    return equation_from(sum->term, total, rule_evaluation(claim));
}

// How many summands computing the term takes, or more than COMPUTED_AT_MOST.
static long computing_cost(Term term) {
    long cost = 1;
    for (size_t i = 0; term->traits & HAS_SUM && i < term->count && cost <= COMPUTED_AT_MOST; i++)
        cost += computing_cost(term->args[i]) - 1;
    if (term->kind == SUM && cost <= COMPUTED_AT_MOST) {
        long length =
            sum_short_length(&(Sum){.low = term->args[0], .high = term->args[1]}, COMPUTED_AT_MOST);
        cost *= length < 0 ? COMPUTED_AT_MOST + 1 : length + 1;
    }
    return cost;
}

// Listing would hide a change of index from the later strategies.
static bool may_be_permuted(const Sum *sum) {
    return SOME(part, parts_reading(sum->summand, sum->index),
                part->kind == MOD || part->kind == XOR || part->kind == SUM) ||
           sum->summand->traits & HAS_FUNCTION;
}

Equation list_if_short(const Sum *sum) {
    long length = sum_short_length(sum, COMPUTED_AT_ONCE);
    if (length >= 0 && is_closed(sum->term) && !(sum->summand->traits & HAS_SUM))
        return compute(sum, length);
    bool lists = length == 1 || (length > 1 && length <= LISTED_AT_ONCE && !may_be_permuted(sum));
    return lists ? list_terms(sum, length) : NO_EQUATION;
}

Equation list_as_last_resort(const Sum *sum) {
    long length = sum_short_length(sum, COMPUTED_AT_MOST);
    if (length > 0 && is_closed(sum->term) && computing_cost(sum->term) <= COMPUTED_AT_MOST + 1)
        return compute(sum, length);
    bool lists = length > 0 && length <= LISTED_AT_MOST &&
                 !(sum->summand->traits & (HAS_FUNCTION | HAS_SUM));
    return lists ? list_terms(sum, length) : NO_EQUATION;
}

Equation list_up_to(const Sum *sum, long most) {
    long length = sum_short_length(sum, most);
    return length > 0 ? list_terms(sum, length) : NO_EQUATION;
}
