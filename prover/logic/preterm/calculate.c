// The paper's equations for pt, applied from the last statement to the first. What is known of the
// state is carried forwards only as far as a loop or a sum can use it.
#include "logic/preterm/calculate.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/loops/loops.h"
#include "program/commands.h"
#include "proof/rules.h"
#include "solver/solver.h"
#include "tactics/pruning.h"
#include "tactics/rules.h"
#include "tactics/sums/sums.h"

enum {
    SMALLEST_SIZE_LIMIT = 4000,
    MAX_WEIGHTED_MONOMIALS = 64,
    SHORT_POLYNOMIAL = 6,
    LONG_RUN = 24,
    MAX_PREFIXES = 8, // tried as tables; each costs its length, and calls can make them many
};

typedef struct {
    Context *context;
    Term whole;
    size_t size_limit;
    bool only_chernoff;
} Calculation;

static Step calculate(const Calculation *calculation, PretermGoal goal);

static bool is_too_large(const Calculation *calculation, Term term) {
    return term->size > calculation->size_limit && shared_size(term) > calculation->size_limit;
}

static bool uses_knowledge(Term command) {
    for (; command->kind == SEQUENCE; command = command->args[1])
        if (uses_knowledge(command->args[0]))
            return true;
    if (command->kind == IF)
        return uses_knowledge(command->args[1]) || uses_knowledge(command->args[2]);
    return command->kind == WHILE || command->kind == UNIFORM ||
           weights_condition(command)->kind != TRUTH;
}

// In thresholds, if that leaves at most `limit` monomials. Else NULL.
static Step shortened(Context *context, Step step, size_t limit) {
    const Claim *claim = &step->claim;
    Term shorter = in_thresholds(claim->bound);
    Step proof =
        polynomial_of(shorter).count <= limit ? thresholds_proof(context, claim->bound) : NULL;
    return proof ? pt_rewrite(context, step, claim->pre, claim->relation, shorter, STEPS(proof))
                 : NULL;
}

// Only a bound that has grown by half is worth the try.
static Step kept_short(Context *context, Step step) {
    size_t before = polynomial_of(step->claim.post).count,
           after = polynomial_of(step->claim.bound).count;
    bool grown = after > SHORT_POLYNOMIAL && 2 * after > 3 * before;
    Step shorter = grown ? shortened(context, step, 2 * after / 3) : NULL;
    return shorter ? shorter : step;
}

static Step calculate_atomic(Context *context, PretermGoal goal) {
    Step valid = weights_proof(context, goal.given, goal.command);
    if (valid)
        return pt_valid_sample(context, valid, goal.command, goal.post);
    Term bound = normalise(atomic_pt(goal.command, goal.post));
    Rewritten closed = {bound, NULL};
    if (goal.command->kind == UNIFORM || (bound->traits & HAS_SUM && bound != goal.post))
        closed = sums_simplify(context, goal.given, bound);
    if (!closed.proof)
        return pt_atomic(context, term_truth(true), goal.command, goal.post, bound, NO_STEPS);
    Term given = closed.proof->claim.hypotheses.count ? goal.given : term_truth(true);
    return pt_atomic(context, given, goal.command, goal.post, normalise(closed.term),
                     STEPS(closed.proof));
}

static Step calculate_branch(const Calculation *calculation, PretermGoal goal) {
    Term command = goal.command, guard = command->args[0];
    Step sides[2];
    for (size_t i = 0; i < 2; i++) {
        PretermGoal side = goal;
        side.command = command->args[1 + i];
        if (uses_knowledge(side.command))
            side.given = normalise(TERM(AND, goal.given, i ? TERM(NOT, guard) : guard));
        sides[i] = calculate(calculation, side);
        if (!sides[i])
            return NULL;
    }
    Context *context = calculation->context;
    bool everywhere = sides[0]->claim.pre->kind == TRUTH && sides[1]->claim.pre->kind == TRUTH;
    Term given = everywhere ? term_truth(true) : goal.given;
    Term yes = sides[0]->claim.bound, no = sides[1]->claim.bound;
    // Multiplying out can double the monomials at each `if`, while `ite` shares its branches.
    size_t differing = polynomial_of(term_minus(yes, no)).count;
    Terms tested = variables_of(guard, READS_STATE);
    if (differing > MAX_WEIGHTED_MONOMIALS &&
        !(tested.count == 1 && occurs(tested.items[0], goal.post)))
        return pt_branch(context, given, command, sides[0], sides[1],
                         normalise(TERM(ITE, guard, yes, no)));
    Step weighted = pt_branch(context, given, command, sides[0], sides[1], NULL);
    if (!weighted || !tested.count || !occurs(tested.items[0], goal.post))
        return weighted;
    Step shorter = kept_short(context, weighted);
    if (shorter != weighted || differing <= MAX_WEIGHTED_MONOMIALS)
        return shorter;
    return pt_branch(context, given, command, sides[0], sides[1],
                     normalise(TERM(ITE, guard, yes, no)));
}

static Step calculate_loop(const Calculation *calculation, PretermGoal goal) {
    Context *context = calculation->context;
    Term zero = term_long(0);
    if (term_is_long(normalise(goal.post), 0))
        return pt_bound(context, term_truth(true), goal.command, goal.post, EQUAL, zero);
    if (surely(context, goal.given, term_truth(false)))
        return pt_vacuous(context, goal.given, goal.command, goal.post, EQUAL, zero);
    if (calculation->only_chernoff)
        return loop_exponential_bound(context, goal);
    Step best = NULL;
    if (!preterm_offer(context, goal, &best, loop_preterm(context, goal)) &&
        goal.command != calculation->whole)
        preterm_offer(context, goal, &best, preterm_by_tables(context, goal));
    return best;
}

// The statements of a sequence, and for those before the last that needs it, what holds after each.
typedef struct {
    Terms statements;
    Steps reaches;
} SequencePlan;

static SequencePlan outline_of(Context *context, PretermGoal goal) {
    SequencePlan outline = {.statements = statements_of(goal.command)};
    size_t needed = 0;
    for (size_t i = 0; i < outline.statements.count; i++)
        needed = uses_knowledge(outline.statements.items[i]) ? i : needed;
    outline.reaches = knowledge_along(context, goal.given, outline.statements, needed, goal.post);
    return outline;
}

static Term known_before(const SequencePlan *outline, Term given, size_t position) {
    if (position > outline->reaches.count)
        return term_truth(true);
    return position ? outline->reaches.items[position - 1]->claim.post : given;
}

// The triple for the first `count` statements.
static Step reach_of_prefix(const SequencePlan *outline, size_t count) {
    if (count > outline->reaches.count)
        return NULL;
    Step rest = outline->reaches.items[count - 1];
    for (size_t i = count - 1; i-- > 0;)
        rest = rule_seq(outline->reaches.items[i], rest);
    return rest;
}

// A table for the first `count` statements, which start from known states if anything does.
static Step tabulate_prefix(Context *context, PretermGoal goal, const SequencePlan *outline,
                            size_t count, Step rest) {
    goal.command = outline->statements.items[count - 1];
    for (size_t i = count - 1; i-- > 0;)
        goal.command = TERM(SEQUENCE, outline->statements.items[i], goal.command);
    goal.post = rest->claim.bound;
    Step prefix = preterm_by_tables(context, goal);
    return prefix ? pt_sequence(context, prefix, rest, reach_of_prefix(outline, count)) : NULL;
}

// How many assignments end at `last`; none if the rest depends on what they establish.
static size_t run_of_assignments(const SequencePlan *outline, size_t last, Step rest) {
    bool independent = !rest || rest->claim.pre->kind == TRUTH;
    size_t count = 0;
    while (independent && count <= last && outline->statements.items[last - count]->kind == ASSIGN)
        count++;
    return count;
}

// A loop that fills an array is easier to follow forwards. So what is known after it first decides
// what it can in the bound of the rest.
static Step with_known_cells(Context *context, Step rest, Term loop, Step reach) {
    Term bound = rest->claim.bound, known = reach->claim.post;
    if (!(loop->traits & HAS_LOOP) || !(loop->traits & bound->traits & known->traits & HAS_ARRAY))
        return rest;
    Step simpler = pt_rewrite(context, rest, known, rest->claim.relation,
                              simplified_under(context, known, bound), NO_STEPS);
    return simpler ? simpler : rest;
}

static Step calculate_sequence(const Calculation *calculation, PretermGoal goal) {
    Context *context = calculation->context;
    SequencePlan outline = outline_of(context, goal);
    Step rest = NULL, best = NULL;
    size_t prefixes = 0;
    bool tables_may_help = false; // what follows was beyond a table of the whole
    for (size_t i = outline.statements.count; i-- > 0;) {
        PretermGoal part = goal;
        part.command = outline.statements.items[i];
        part.given = known_before(&outline, goal.given, i);
        if (rest && i < outline.reaches.count)
            rest = with_known_cells(context, rest, part.command, outline.reaches.items[i]);
        part.post = rest ? rest->claim.bound : goal.post;
        if (i && goal.wanted && goal.wanted->traits & READS_STATE)
            part.wanted = NULL;
        if (tables_may_help && part.command->traits & HAS_LOOP && prefixes++ < MAX_PREFIXES) {
            tables_may_help = false;
            if (preterm_offer(context, goal, &best,
                              tabulate_prefix(context, goal, &outline, i + 1, rest)))
                return best;
        }
        tables_may_help |= !calculation->only_chernoff && uses_knowledge(part.command);
        size_t run = run_of_assignments(&outline, i, rest);
        i -= run >= LONG_RUN ? run - 1 : 0;
        Step step =
            run >= LONG_RUN
                ? preterm_of_assignments(context, run, &outline.statements.items[i], part.post)
                : calculate(calculation, part);
        Step reach = i < outline.reaches.count ? outline.reaches.items[i] : NULL;
        rest = rest ? pt_sequence(context, step, rest, reach) : step;
        if (!rest)
            return best;
    }
    if (best)
        preterm_offer(context, goal, &best, rest);
    return best ? best : rest;
}

static Step calculate(const Calculation *calculation, PretermGoal goal) {
    Kind kind = goal.command->kind;
    Step step = kind == SEQUENCE ? calculate_sequence(calculation, goal)
                : kind == IF     ? calculate_branch(calculation, goal)
                : kind == WHILE  ? calculate_loop(calculation, goal)
                                 : calculate_atomic(calculation->context, goal);
    if (step && (kind == SAMPLE || kind == UNIFORM))
        step = kept_short(calculation->context, step);
    return step && !is_too_large(calculation, step->claim.bound) ? step : NULL;
}

Step preterm_calculate(Context *context, PretermGoal goal) {
    Calculation calculation = {context, goal.command,
                               (size_t)SMALLEST_SIZE_LIMIT << (3 * goal.effort), false};
    return calculate(&calculation, goal);
}

Step preterm_by_chernoff(Context *context, PretermGoal goal) {
    Calculation calculation = {context, goal.command, SMALLEST_SIZE_LIMIT, true};
    return calculate(&calculation, goal);
}
