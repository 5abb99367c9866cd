#include "engines/convolution/convolution.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/convolution/certify.h"
#include "program/commands.h"
#include "solver/solver.h"
#include "tactics/rules.h"

#include <math.h>

enum {
    FEWEST_ROWS = 2000, // fewer are better solved exactly
    MANY_ROWS = 500000, // these take longer to check than Chernoff's bound takes to find
    CHERNOFF_LOSS = 4,  // that bound is seldom closer to the truth than by this factor
    FIRST_BITS = 64,    // the tails that are dropped while the answer's size is sought
    LAST_BITS = 8192,
    NOISE_BITS = 32, // the floating-point result is taken to be this precise
};

static const size_t budgets[] = {1U << 30, 1UL << 32, 1UL << 34};
static const size_t path_budgets[] = {1U << 17, 1U << 21, 1U << 24};
static const size_t most_rows[] = {3U << 20, 8U << 20, 16U << 20};

// The values that conjuncts `variable = literal` give. False unless all that matter have one.
static bool find_start(const Flow *flow, Term known, Word *start, Terms *equations) {
    Terms conjuncts = conjuncts_of(normalise(known)), variables = flow->machine.variables;
    for (uint32_t slot = 0; slot < variables.count; slot++) {
        Term variable = variables.items[slot];
        if (variable->sort != SORT_INTEGER)
            return false;
        Term equation = FIRST(fact, conjuncts,
                              fact->kind == EQUAL && fact->args[0] == variable &&
                                  word_of_literal(fact->args[1], &start[slot]));
        if (equation)
            PUSH(*equations, equation);
        else if (is_live(flow->entry, slot))
            return false;
    }
    return true;
}

static bool has_loop_in_branch(const Flow *flow) {
    return SOME(statement, flow->statements,
                statement->kind == IF && statement->command->traits & HAS_LOOP);
}

// A loop must both keep the counter from round to round, and change it.
static bool may_count(const Flow *flow, uint32_t slot) {
    Term variable = flow->machine.variables.items[slot];
    return SOME(loop, flow->statements,
                loop->kind == WHILE && is_live(loop, slot) &&
                    terms_contain(assigned_variables(loop->command), variable));
}

// Drops less and less, until what is dropped is small beside the answer, or beside `enough`.
static Spread survey(Spreader *spreader, Mass enough) {
    Spread best = {0};
    for (int bits = FIRST_BITS; bits <= LAST_BITS; bits += bits / 2) {
        Spread next = spread(spreader, ldexpl(1, -bits));
        if (!next.completed)
            break;
        best = next;
        if (best.dropped <= ldexpl(fmaxl(best.expected, enough), -NOISE_BITS / 2))
            break;
    }
    return best;
}

// A short fraction on that side of the mass, beyond the errors of floating point.
static Term literal_beside(Mass mass, bool above) {
    int exponent = 0;
    Mass digits = ldexpl(frexpl(fmaxl(mass, 0), &exponent), NOISE_BITS + 4);
    long rounded = lroundl(digits) + (mass <= 0 ? 0 : above ? 16 : -16);
    return TERM(MULTIPLY, term_long(rounded), power_of_two(exponent - NOISE_BITS - 4));
}

// An integer that a combination of indicators cannot pass.
static Term ceiling_of(Term post) {
    Term total = term_long(0);
    EACH_VALUE(monomial, polynomial_of(post))
        total = TERM(ADD, total, TERM(MAX, monomial.coefficient, term_long(0)));
    return TERM(MAX, literal_ceiling(total), term_long(1));
}

// How far the bound may be from the true value: half of the way to what is wanted, if that is on
// the right side.
static Mass tolerance_for(PretermGoal goal, Spread rough, Mass wanted) {
    Mass room = goal.relation == AT_MOST ? wanted - rough.expected : rough.expected - wanted;
    Mass size = fmaxl(rough.expected, rough.dropped);
    return !isnan(wanted) && room > 0 ? room / 2 : ldexpl(size > 0 ? size : 1, -NOISE_BITS);
}

static PretermGoal *hopeless_goal(Context *context) {
    return CONTEXT_LOCAL(context, PretermGoal);
}

bool convolution_rules_out(Context *context, PretermGoal goal) {
    const PretermGoal *hopeless = hopeless_goal(context);
    return hopeless->given == goal.given && hopeless->command == goal.command &&
           hopeless->post == goal.post && hopeless->relation == goal.relation &&
           hopeless->wanted == goal.wanted;
}

// A formula in place of a large table, if the claim leaves room for one and it is good enough.
static Step without_table(Context *context, PretermGoal goal, Spread rough, Mass wanted) {
    bool has_room = goal.relation == AT_MOST && wanted >= CHERNOFF_LOSS * rough.expected;
    Step best = NULL;
    bool enough = has_room && rough.rows >= MANY_ROWS &&
                  preterm_offer(context, goal, &best, context->subgoals->chernoff(context, goal));
    return enough ? best : NULL;
}

static Step prove_with(Context *context, PretermGoal goal, Spreader *spreader, Term start) {
    Term target = goal.wanted ? normalise(goal.wanted) : NULL;
    Mass wanted = target && target->kind == NUMBER ? mass_of_literal(target) : NAN;
    bool upper = goal.relation == AT_MOST;
    Spread rough = survey(spreader, upper && wanted > 0 ? wanted : 0);
    if (!rough.completed || rough.rows < FEWEST_ROWS)
        return NULL;
    Step formula = without_table(context, goal, rough, wanted);
    if (formula)
        return formula;
    Term ceiling = ceiling_of(goal.post);
    Term in_range = between(term_long(0), goal.post, ceiling);
    Step range = solver_prove(context, term_truth(true), in_range);
    if (!range)
        return NULL;

    // A run meets each band at most once. It may be dropped at either end, and is rounded there.
    Mass most = mass_of_literal(ceiling);
    Mass excess = upper ? rough.expected - wanted : wanted - rough.expected - most * rough.dropped;
    if (excess > ldexpl(rough.expected, -NOISE_BITS / 2))
        *hopeless_goal(context) = goal;
    Mass share = tolerance_for(goal, rough, wanted) / (4 * (Mass)rough.band_count);
    Spread fine = spread(spreader, share / most);
    fine = fine.completed ? fine : rough;
    int bits = (int)fmaxl(1, ceill(-log2l(share)));
    Mass rounding = ldexpl((Mass)fine.band_count, -bits);
    Term bound = literal_beside(
        upper ? fine.expected + most * fine.dropped + rounding : fine.expected - rounding, upper);

    Certifier certifier = {context,       spreader->flow, spreader->counter,  fine.bands,
                           goal.relation, ceiling,        power_of_two(bits), goal.effort};
    Step step = certify(&certifier, range);
    if (!step)
        return NULL;
    Step value = step_by_evaluation(start, TERM(goal.relation, step->claim.bound, bound));
    return pt_rewrite(context, step, goal.given, goal.relation, bound, STEPS(value));
}

Step convolution_preterm(Context *context, PretermGoal goal) {
    unsigned traits = goal.command->traits | goal.post->traits;
    if (goal.relation == EQUAL || !(traits & HAS_LOOP) ||
        traits & (HAS_FUNCTION | HAS_DEFINITION | HAS_QUANTIFIER | HAS_SUM | HAS_ARRAY |
                  READS_AUXILIARY))
        return NULL;
    Flow *flow = flow_new(goal.command, goal.post, term_truth(true));
    size_t variables = flow->machine.variables.count;
    Word start[MOST_VARIABLES] = {0};
    Terms equations = {0};
    if (variables > MOST_VARIABLES || has_loop_in_branch(flow) ||
        !find_start(flow, TERM(AND, goal.given, context->theorem->where), start, &equations))
        return NULL;
    Term fixed = term_collect(AND, &equations);
    size_t effort = goal.effort < LENGTH(budgets) ? goal.effort : LENGTH(budgets) - 1;
    for (uint32_t slot = 0; slot < variables; slot++) {
        Spreader spreader = {flow,
                             slot,
                             start,
                             .budget = {budgets[effort], WORK_CONVOLUTION},
                             .path_budget = {path_budgets[effort], WORK_RUNS},
                             .most_rows = most_rows[effort]};
        Step step = may_count(flow, slot) ? prove_with(context, goal, &spreader, fixed) : NULL;
        if (step)
            return step;
    }
    return NULL;
}
