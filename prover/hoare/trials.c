// Refutation by trial runs, which climb towards breaking the postcondition.
#include "hoare/refute.h"

#include "algebra/normal.h"
#include "hoare/lists.h"
#include "hoare/sampler.h"
#include "proof/step.h"
#include "semantics/trace.h"

#include <math.h>

enum { FIRST_STYLES = 3, FRESH_RUNS = 12, MAX_STALLS = 60 };

typedef struct {
    Bindings input;
    Terms choices;
    double distance; // from breaking the postcondition; infinite if the run did not end
} Run;

typedef struct {
    Triple triple;
    Term goal; // the denied postcondition, in normal form
    Sampler sampler;
    size_t goal_size, budget, run_budget, style;
    Terms planned, made; // choices; one that is not planned is drawn
} Trials;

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
    Trials *trials = tracer->data;
    size_t position = trials->made.count;
    Term choice = position < trials->planned.count ? trials->planned.items[position] : NULL;
    choice = choice ? TERM(MAX, low, TERM(MIN, high, choice))
                    : sampler_choice(&trials->sampler, trials->style, sampling, low, high);
    PUSH(trials->made, choice);
    return choice;
}

static Run try_run(Trials *trials, Bindings input, Terms planned, size_t style) {
    trials->planned = planned;
    trials->made = (Terms){0};
    trials->style = style;
    Tracer tracer = {.choose = choose, .data = trials, .budget = trials->run_budget};
    Bindings state = bindings_joined(input, (Bindings){0});
    Run run = {.input = input, .distance = INFINITY};
    if (trace_command(&tracer, trials->triple.command, &state) == TRACE_ENDED) {
        Evaluator evaluator = evaluator_new(NULL, state);
        run.distance = distance(&evaluator, trials->goal, true);
        evaluator_release(&evaluator);
    }
    size_t cost = trials->run_budget - tracer.budget + 2 * state.count + trials->goal_size / 2 +
                  (trials->triple.pre->traits & HAS_QUANTIFIER ? 1000 : 10) +
                  (trials->goal->traits & HAS_QUANTIFIER ? 1000 : 10);
    trials->budget -= cost < trials->budget ? cost : trials->budget;
    release(state.items);
    run.choices = trials->made;
    return run;
}

// One input or one choice is drawn again.
static Run try_nearby(Trials *trials, Run run) {
    Sampler *sampler = &trials->sampler;
    size_t place = sampler_below(sampler, run.choices.count + sampler->free.count + 1);
    Terms planned = terms_copy(run.choices);
    bool of_choice = place < planned.count;
    if (of_choice)
        planned.items[place] = NULL;
    Bindings input =
        of_choice ? bindings_joined(run.input, (Bindings){0}) : sampler_nearby(sampler, run.input);
    Run next = try_run(trials, input, planned, sampler_below(sampler, FIRST_STYLES));
    release((void *)planned.items);
    return next;
}

// Keeps the nearer of two runs. Whether that is an advance.
static bool keep_nearer(Run *best, Run next) {
    bool advance = next.distance < best->distance;
    Run loser = next;
    if (next.distance <= best->distance) {
        loser = *best;
        *best = next;
    }
    release(loser.input.items);
    release((void *)loser.choices.items);
    return advance;
}

const Counterexample *refute_by_trials(Context *context, Triple triple, unsigned effort) {
    static const size_t budgets[] = {6000, 600000, 20000000}, shares[] = {4, 12, 4};
    Trials trials = {triple, normalise(TERM(NOT, triple.post)),
                     .sampler =
                         sampler_new(context, triple.pre, TERMS(triple.command, triple.post))};
    if (trials.goal->size > budgets[0])
        trials.goal = TERM(IFF, trials.goal, term_truth(true)); // as a tree it is too large to walk
    trials.goal_size = shared_size(trials.goal);
    trials.budget = budgets[effort];
    trials.run_budget = budgets[effort] / shares[effort];
    trials.sampler.seed = effort;
    for (size_t style = 0; trials.budget && !trials.sampler.barren;) {
        Run best = {.distance = INFINITY};
        for (size_t i = 0; i < FRESH_RUNS && trials.budget && best.distance > 0; i++, style++) {
            trials.sampler.tame = style < FRESH_RUNS / 2;
            keep_nearer(&best, try_run(&trials, sampler_next(&trials.sampler), NO_TERMS,
                                       style % 2 ? style : (2 + style / 2) % FIRST_STYLES));
        }
        size_t patience = MAX_STALLS + 8 * (best.choices.count + trials.sampler.free.count);
        for (size_t stalls = 0;
             stalls < patience && trials.budget && best.distance > 0 && isfinite(best.distance);)
            stalls = keep_nearer(&best, try_nearby(&trials, best)) ? 0 : stalls + 1;
        const Counterexample *found =
            best.distance > 0 ? NULL : confirm_run(context, triple, best.input, best.choices);
        if (found)
            return found;
    }
    return NULL;
}
