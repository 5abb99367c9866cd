// Chooses what to do with a sum.
#include "tactics/sums/strategies.h"
#include "tactics/sums/sums.h"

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

static Term visit_choice(Term term, void *context) {
    Term *condition = context;
    if (!*condition && term->kind == ITE)
        *condition = term->args[0];
    return *condition || (term->kind != ADD && term->kind != MULTIPLY) ? term : NULL;
}

static Equation split_on_ends(const Sum *sum) {
    Term condition = NULL;
    term_walk(TERM(ADD, sum->low, sum->high), visit_choice, (void *)&condition);
    return condition ? split_if_open(sum, condition) : NO_EQUATION;
}

static Equation simplify_summand(const Sum *sum) {
    return sum_rewrite(sum, simplify_under(sum->inner, sum->summand));
}

// The later strategies see one product, all of whose factors read the index.
static Equation spread_over_monomials(const Sum *sum) {
    return sum_spread(sum, shares_of(sum->summand, sum->index), NULL);
}

static Equation pull_out_conjuncts(const Sum *sum) {
    EACH_VALUE(atom, product_atoms(sum->summand)) {
        Terms conjuncts = term_is_indicator(atom) ? conjuncts_of(atom->args[0]) : NO_TERMS;
        Terms fixed = FILTERED(conjunct, conjuncts, !occurs(sum->index, conjunct));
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
    Term choice = FIRST(part, parts, part->kind == ITE && !occurs(sum->index, part->args[0]));
    return choice ? split_if_open(sum, choice->args[0]) : NO_EQUATION;
}

typedef struct {
    Strategy strategy;
    SumStrategy *run;
} SumRow;

static const SumRow rows[] = {
    // These keep the range, or know the value at once.
    {{"sum-short", "writes out a short range"}, list_if_short},
    {{"sum-empty", "drops a sum over an empty range"}, drop_if_empty},
    {{"sum-ends", "splits on a choice in an end of the range"}, split_on_ends},
    {{"sum-whole-powers", "makes integers of the powers in a condition"}, make_powers_whole},
    {{"sum-power-factors", "writes one power as a multiple of another"}, factor_powers},
    {{"sum-masks", "turns masks and shifts into arithmetic"}, remove_masks},
    {{"sum-summand", "simplifies the summand within the range"}, simplify_summand},
    {{"sum-written-cells", "takes a written cell out of a quantifier"}, take_out_written_cells},
    {{"sum-known-cells", "puts in what is known of every cell"}, put_in_known_cells},
    {{"sum-monomials", "sums each monomial apart"}, spread_over_monomials},
    // These remove the sum, or a condition in it.
    {{"sum-series", "closes a polynomial or geometric series"}, close_series},
    {{"sum-point", "solves an equation that holds at one index"}, sum_out_point},
    {{"sum-many-fields", "sums over the lowest of many fields of the index"}, split_many_fields},
    {{"sum-threshold", "cuts the range where a comparison changes"}, cut_at_threshold},
    {{"sum-conjuncts", "pulls out conjuncts without the index"}, pull_out_conjuncts},
    {{"sum-distinct-cells", "finds the one index at which a value stands"}, locate_value},
    {{"sum-class", "solves an equation that holds in a residue class"}, sum_over_class},
    {{"sum-argument", "makes the argument of a function the index"}, index_by_argument},
    {{"sum-bijection", "makes all that the summand reads the index"}, index_by_whole_part},
    {{"sum-shrinking", "the same, where that takes off one layer"}, index_by_shrinking_part},
    {{"sum-inner-masks", "moves masks and shifts inside xor and &"}, move_masks_inside},
    {{"sum-blocks", "joins inner ranges that follow one another"}, merge_blocks},
    {{"sum-exchange", "exchanges two sums"}, exchange_if_useful},
    // These make the term larger.
    {{"sum-condition", "splits on a choice without the index"}, split_on_fixed_condition},
    {{"sum-slope", "splits on whether a slope is 0 modulo a prime"}, split_on_slope},
    {{"sum-leak", "sums over the values that a function is told"}, split_by_leak},
    {{"sum-fields", "sums over one field of the index at a time"}, split_into_fields},
    {{"sum-common-factor", "cancels a factor of slope and modulus"}, divide_by_common_factor},
    {{"sum-periods", "treats each period of div or mod apart"}, unroll_periods},
    {{"sum-residues", "sums over the values of a remainder"}, split_into_residues},
    {{"sum-quotients", "sums over the values of a quotient"}, split_into_quotients},
    {{"sum-bisection", "finds a threshold by halving the range"}, cut_at_bisected_threshold},
    {{"sum-long", "writes out a longer range"}, list_as_last_resort},
};

// A sum, and the equation that a strategy has found for it.
typedef struct {
    Sum sum;
    Equation equation;
} Closing;

static StrategyOutcome call(const void *row, void *data) {
    Closing *closing = data;
    closing->equation = ((const SumRow *)row)->run(&closing->sum);
    Term to = closing->equation.to;
    return to && to != closing->sum.term ? OUTCOME_SOLVED : OUTCOME_NOTHING;
}

const StrategyTable sum_strategies = {"sum", STRATEGY_ROWS(rows), call, true};

Equation simplify_sum(Facts *facts, Term normal) {
    if (!work_take(facts))
        return NO_EQUATION;
    Closing closing = {sum_open(facts, normal), NO_EQUATION};
    if (!strategies_solve(facts->context,
                          &(StrategyGoal){&sum_strategies, &closing, .subject = normal}))
        return NO_EQUATION;
    return (Equation){normal, closing.equation.to, closing.equation.proof};
}
