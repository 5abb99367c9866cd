// Chooses what to do with a sum.
#include "tactics/sums/strategies.h"
#include "tactics/sums/units.h"

Equation split_if_open(const Sum *sum, Term condition) {
    return is_decided(sum->outer, condition) ? NO_EQUATION
                                             : simplify_by_cases(sum->outer, sum->term, condition);
}

static Equation drop_if_empty(const Sum *sum) {
    Step empty = holds(sum->outer, TERM(LESS, sum->high, sum->low));
    if (!empty)
        return NO_EQUATION;
    Step absurd = prove(sum->inner, term_truth(false), STEPS(empty));
    return sum_rewrite(sum, equation_from(sum->summand, term_long(0), absurd));
}

static Term visit_choice(Term term, uint32_t binders, void *context) {
    (void)binders;
    Term *condition = context;
    if (!*condition && term->kind == ITE)
        *condition = term->args[0];
    return *condition || (term->kind != ADD && term->kind != MULTIPLY) ? term : NULL;
}

static Equation split_on_ends(const Sum *sum) {
    Term condition = NULL;
    term_map(TERM(ADD, sum->low, sum->high), visit_choice, (void *)&condition);
    return condition ? split_if_open(sum, condition) : NO_EQUATION;
}

static Equation simplify_summand(const Sum *sum) {
    return sum_rewrite(sum, simplify_under(sum->inner, sum->summand));
}

static Term visit_named_call(Term term, uint32_t binders, void *context) {
    (void)binders;
    if (!(term->traits & HAS_DEFINITION))
        return term;
    if (term->kind != CALL || term->symbol->role != ROLE_NAMED || term->loose)
        return NULL;
    PUSH(*(Terms *)context, term);
    return term;
}

static Equation unfold_calls(const Sum *sum) {
    Terms calls = {0};
    term_map(sum->summand, visit_named_call, &calls);
    Equations unfolded = {0};
    for (size_t i = 0; i < calls.count; i++) {
        Term call = calls.items[i], body = term_open(call->symbol->body, call->count, call->args);
        if (occurs(sum->index, call) && !is_inverse_function(sum->outer, call->symbol))
            PUSH(unfolded,
                 equation_by(sum->inner, call, body, "definition", NO_STEPS, TERMS(call)));
    }
    return unfolded.count ? sum_rewrite(sum, rewrite(sum->inner, sum->summand, unfolded))
                          : NO_EQUATION;
}

// The later strategies see one product, all of whose factors read the index.
static Equation spread_over_monomials(const Sum *sum) {
    return sum_spread(sum, shares_of(sum->summand, sum->index), NULL);
}

static Equation pull_out_conjuncts(const Sum *sum) {
    Terms atoms = product_atoms(sum->summand);
    for (size_t i = 0; i < atoms.count; i++) {
        Term atom = atoms.items[i];
        Terms conjuncts = term_is_indicator(atom) ? conjuncts_of(atom->args[0]) : NO_TERMS;
        Terms fixed = {0};
        for (size_t j = 0; j < conjuncts.count; j++)
            if (!occurs(sum->index, conjuncts.items[j]))
                PUSH(fixed, conjuncts.items[j]);
        if (atom->kind == ITE && !occurs(sum->index, atom->args[0]))
            PUSH(fixed, atom->args[0]);
        if (fixed.count)
            return split_if_open(sum, term_collect(AND, &fixed));
    }
    return NO_EQUATION;
}

// What is left may be easier once a condition that does not read the index is settled.
static Equation split_on_fixed_condition(const Sum *sum) {
    Terms parts = sum->summand->traits & (HAS_FUNCTION | HAS_SUM)
                      ? NO_TERMS
                      : parts_reading(sum->summand, sum->index);
    for (size_t i = 0; i < parts.count; i++) {
        Term part = parts.items[i];
        if (part->kind == ITE && !occurs(sum->index, part->args[0]))
            return split_if_open(sum, part->args[0]);
    }
    return NO_EQUATION;
}

static SumStrategy *const strategies[] = {
    // These keep the range, or know the value at once.
    list_if_short,
    drop_if_empty,
    split_on_ends,
    unfold_calls,
    make_powers_whole,
    factor_powers,
    simplify_summand,
    spread_over_monomials,
    // These remove the sum, or a condition in it.
    close_series,
    sum_out_point,
    cut_at_threshold,
    pull_out_conjuncts,
    sum_over_class,
    index_by_argument,
    index_by_whole_part,
    index_by_shrinking_part,
    merge_blocks,
    exchange_if_useful,
    // These make the term larger.
    split_on_fixed_condition,
    split_by_leak,
    divide_by_common_factor,
    unroll_periods,
    split_into_residues,
    cut_at_bisected_threshold,
    list_as_last_resort,
};

Equation simplify_sum(Facts *facts, Term normal) {
    if (!work_take(facts))
        return NO_EQUATION;
    Sum sum = sum_open(facts, normal);
    for (size_t i = 0; i < LENGTH(strategies); i++) {
        Equation equation = strategies[i](&sum);
        if (equation.to && equation.to != normal)
            return (Equation){normal, equation.to, equation.proof};
    }
    return NO_EQUATION;
}
