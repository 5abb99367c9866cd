// Refutation by trial runs, which climb towards breaking the postcondition.
#include "engines/invariants/refute.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/invariants/sampler.h"
#include "proof/step.h"
#include "semantics/trace.h"

#include <math.h>

enum { FIRST_STYLES = 3, FRESH_RUNS = 12, MAX_STALLS = 60, FIRST_RUN_BUDGET = 500, GROWTH = 4 };

typedef struct {
    Bindings input;
    Terms choices;
    size_t work;
    double distance; // from breaking the postcondition; infinite if the run did not end
} TrialRun;

typedef struct {
    Triple triple;
    Term goal; // the denied postcondition, in normal form
    Sampler sampler;
    Budget budget;
    size_t goal_size, least_budget, fresh_runs, style;
    Terms planned, made; // choices; one that is not planned is drawn
} RunSearch;

static double distance(Evaluator *evaluator, Term formula, bool wanted) {
    if (formula->kind == NOT)
        return distance(evaluator, formula->args[0], !wanted);
    if (formula->kind == AND) {
        double total = wanted ? 0 : INFINITY;
        for (size_t i = 0; i < formula->count; i++) {
            double part = distance(evaluator, formula->args[i], wanted);
            total = wanted ? total + part : fmin(total, part);
        }
        return total;
    }
    Term value = evaluate(evaluator, formula);
    if (value == term_truth(wanted))
        return 0;
    Term left = term_is_comparison(formula) ? evaluate(evaluator, formula->args[0]) : NULL;
    Term right = left ? evaluate(evaluator, formula->args[1]) : NULL;
    return 1 + (right ? fmin(1e30, fabs(mpq_get_d(term_minus(left, right)->number))) : 0);
}

static Term choose(Tracer *tracer, Term sampling, Term low, Term high) {
    RunSearch *trials = tracer->data;
    size_t position = trials->made.count;
    Term choice = position < trials->planned.count ? trials->planned.items[position] : NULL;
    choice = choice ? TERM(MAX, low, TERM(MIN, high, choice))
                    : sampler_choice(&trials->sampler, trials->style, sampling, low, high);
    PUSH(trials->made, choice);
    return choice;
}

static TrialRun try_run(RunSearch *trials, Bindings input, Terms planned, size_t style,
                        size_t budget) {
    budget = budget < trials->budget.left ? budget : trials->budget.left;
    trials->planned = planned;
    trials->made = (Terms){0};
    trials->style = style;
    Tracer tracer = {
        .choose = choose, .data = trials, .budget = {budget, WORK_RUNS}, .may_repeat = true};
    SCOPED Bindings state = bindings_joined(input, (Bindings){0});
    TrialRun run = {.input = input, .distance = INFINITY};
    if (trace_command(&tracer, trials->triple.command, &state) == TRACE_ENDED) {
        SCOPED_EVALUATOR(evaluator, NULL, state);
        run.distance = distance(&evaluator, trials->goal, true);
    }
    run.work = budget - tracer.budget.left;
    size_t cost = 2 * state.count + trials->goal_size / 2 +
                  (trials->triple.pre->traits & HAS_QUANTIFIER ? 1000 : 10) +
                  (trials->goal->traits & HAS_QUANTIFIER ? 1000 : 10);
    trials->budget.left -= run.work; // which the tracer has counted
    budget_spend(&trials->budget, cost);
    run.choices = trials->made;
    return run;
}

// One input or one choice is drawn again.
static TrialRun try_nearby(RunSearch *trials, TrialRun run) {
    Sampler *sampler = &trials->sampler;
    size_t place = sampler_below(sampler, run.choices.count + sampler->free.count + 1);
    SCOPED Terms planned = terms_copy(run.choices);
    bool of_choice = place < planned.count;
    if (of_choice)
        planned.items[place] = NULL;
    Bindings input =
        of_choice ? bindings_joined(run.input, (Bindings){0}) : sampler_nearby(sampler, run.input);
    return try_run(trials, input, planned, sampler_below(sampler, FIRST_STYLES),
                   GROWTH * run.work + FIRST_RUN_BUDGET);
}

// Keeps the nearer of two runs. Whether that is an advance.
static bool keep_nearer(TrialRun *best, TrialRun next) {
    bool advance = next.distance < best->distance;
    TrialRun loser = next;
    if (next.distance <= best->distance) {
        loser = *best;
        *best = next;
    }
    release(loser.input.items);
    release((void *)loser.choices.items);
    return advance;
}

// Goes on from a change of the input that brought an advance, in strides that double.
static void press_on(RunSearch *trials, TrialRun *best, Bindings earlier) {
    SCOPED Bindings strides = {0};
    EACH_VALUE(now, best->input) {
        if (now.name->sort == SORT_ARRAY)
            continue;
        Term stride = term_minus(now.value, bindings_get(earlier, now.name));
        if (!term_is_long(stride, 0))
            PUSH(strides, (Binding){now.name, stride});
    }
    for (bool advances = strides.count; advances && trials->budget.left && best->distance > 0;) {
        Bindings input = bindings_joined(best->input, (Bindings){0});
        EACH(stride, strides) {
            bindings_set(&input, stride->name,
                         TERM(ADD, bindings_get(input, stride->name), stride->value));
            stride->value = TERM(ADD, stride->value, stride->value);
        }
        advances = value_of(NULL, trials->sampler.condition, input) == term_truth(true) &&
                   keep_nearer(best, try_run(trials, input, best->choices, trials->style,
                                             GROWTH * best->work + FIRST_RUN_BUDGET));
    }
}

// Changes the run until that has long brought no advance.
static void climb(RunSearch *trials, TrialRun *best) {
    size_t patience = MAX_STALLS + 8 * (best->choices.count + trials->sampler.free.count);
    for (size_t stalls = 0; stalls < patience && trials->budget.left && best->distance > 0;
         stalls++) {
        SCOPED Bindings earlier = bindings_joined(best->input, (Bindings){0});
        if (keep_nearer(best, try_nearby(trials, *best))) {
            press_on(trials, best, earlier);
            stalls = 0;
        }
    }
}

// A run that is cut off may be long or endless, so most runs get little and a few get much.
static size_t allowance(const RunSearch *trials, size_t number) {
    size_t budget = trials->least_budget;
    for (; number % GROWTH == 0 && budget < trials->budget.left; number /= GROWTH)
        budget *= 2 * GROWTH;
    return budget;
}

// The nearest of some new runs.
static TrialRun try_fresh(RunSearch *trials) {
    TrialRun best = {.distance = INFINITY};
    for (size_t i = 0; i < FRESH_RUNS && trials->budget.left && best.distance > 0; i++) {
        size_t number = trials->fresh_runs++, budget = allowance(trials, number + 1);
        trials->sampler.tame = number < FRESH_RUNS / 2;
        TrialRun next = try_run(trials, sampler_next(&trials->sampler), NO_TERMS,
                                number % 2 ? number : (2 + number / 2) % FIRST_STYLES, budget);

        keep_nearer(&best, next);
    }
    return best;
}

const Counterexample *refute_by_trials(Context *context, Triple triple, unsigned effort) {
    static const size_t budgets[] = {6000, 600000, 12000000};
    RunSearch trials = {triple, normalise(TERM(NOT, triple.post)),
                        sampler_new(context, triple.pre, TERMS(triple.command, triple.post)),
                        .budget = {budgets[effort], WORK_RUNS},
                        .least_budget = FIRST_RUN_BUDGET + triple.command->size / 2};
    if (trials.goal->size > budgets[0])
        trials.goal = TERM(IFF, trials.goal, term_truth(true)); // as a tree it is too large to walk
    trials.goal_size = shared_size(trials.goal);
    trials.sampler.seed = effort;
    while (trials.budget.left && !trials.sampler.barren) {
        TrialRun best = try_fresh(&trials);
        if (isfinite(best.distance))
            climb(&trials, &best);
        const Counterexample *found = best.distance > 0 ? NULL
                                                        : confirm_run(context, triple, best.input,
                                                                      (Script){best.choices, true});
        if (found)
            return found;
        // The failure was not confirmed, and would be found again at once.
        trials.budget.left -= best.distance > 0 ? 0 : (trials.budget.left + 1) / 2;
    }
    return NULL;
}
