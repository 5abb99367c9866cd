// The strategies for a triple of PHL_d, and the order in which they are tried.
#include "logic/deterministic/hoare.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/attempt.h"
#include "base/wording.h"
#include "engines/invariants/annotation.h"
#include "engines/invariants/refute.h"
#include "engines/tables/finite.h"
#include "logic/deterministic/counted.h"
#include "logic/deterministic/repeats.h"
#include "semantics/value.h"
#include "solver/solver.h"
#include "tactics/questions.h"
#include "tactics/rules.h"

enum {
    EFFORTS = 3,
    SMALL_FORMULA = 300, // a precondition of this size is calculated before anything is inferred
    MANY_INPUTS = 8,
    MAX_SYNTHESES = 3,
    FEW_PATHS = 4,
    MANY_PATHS = 200,
};

typedef struct TripleSearch {
    Context *context;
    Triple triple;
    unsigned effort;
    bool refutes, has_hints;
    Annotation annotation; // its candidates gather from one strategy to the next
    bool settled;
    Step proof;
    const Counterexample *counterexample;
    void (*running)(struct TripleSearch *search);
} TripleSearch;

static bool has_loop(const TripleSearch *search) {
    return search->triple.command->traits & HAS_LOOP;
}

static void calculate(TripleSearch *search, Calculus calculus) {
    Triple triple = search->triple;
    calculus.context = search->context;
    calculus.size_limit += 4 * shared_size(triple.post);
    Term weakest = wp_formula(&calculus, triple.command, triple.post);
    if (!weakest)
        return;
    Question question = {triple.pre, weakest, .effort = search->effort + (search->effort < 2)};
    Step enough = solver_decide(search->context, question).proof;
    if (enough) {
        Step calculated = wp_triple(&calculus, triple.command, triple.post);
        search->proof = calculated ? triple_consequence(search->context, calculated, triple.pre,
                                                        triple.post, STEPS(enough))
                                   : NULL;
    } else if (search->effort) {
        context_remark(search->context, REMARK_NOTE, search->context->theorem->start,
                       "it remains to show that the precondition implies '%s'",
                       wording_term(search->context, weakest));
    }
}

static void by_small_wp(TripleSearch *search) {
    if (!has_loop(search))
        calculate(search, (Calculus){.size_limit = SMALL_FORMULA, .prefers_wp = true});
}

static void by_merged_wp(TripleSearch *search) {
    if (!has_loop(search))
        calculate(search, (Calculus){.size_limit = 20000U << 2 * search->effort, .merges = true});
}

static void by_repeats(TripleSearch *search) {
    search->proof = prove_by_repeats(search->context, search->triple, search->effort);
}

static void by_counting(TripleSearch *search) {
    if (has_loop(search))
        search->proof = prove_by_counting(search->context, search->triple, search->effort);
}

static void settle_and_derive(TripleSearch *search) {
    Annotation *annotation = &search->annotation;
    search->settled = true;
    if (!annotation_settle(annotation))
        return;
    annotation_warn_of_hints(annotation);
    annotation_trim(annotation);
    search->proof = annotation_derive(annotation);
}

static void by_analysis(TripleSearch *search) {
    Annotation *annotation = &search->annotation;
    if (annotation->cuts.count == 1)
        return;
    if (search->has_hints)
        search->proof = annotation_derive(annotation);
    if (search->proof)
        return;
    propose_by_analysis(annotation, true);
    if (!has_loop(search))
        search->proof = annotation_derive(annotation);
    if (!search->proof)
        settle_and_derive(search);
}

// Only for inputs that the postcondition speaks of, and before other candidates make it costly.
static void by_partial_goals(TripleSearch *search) {
    Triple triple = search->triple;
    if (has_loop(search) || search->effort ||
        variables_of(triple.post, READS_STATE).count < MANY_INPUTS)
        return;
    Annotation annotation =
        annotation_new(search->context, triple.pre, triple.command, triple.post, FEW_PATHS);
    propose_partial_goals(&annotation);
    search->proof = annotation_derive(&annotation);
}

static void by_sweeps(TripleSearch *search) {
    Triple triple = search->triple;
    if (!has_loop(search) ||
        !((triple.command->traits | triple.post->traits) & (HAS_ARRAY | HAS_SUM) ||
          triple.post->traits & HAS_QUANTIFIER))
        return;
    propose_progress(&search->annotation);
    // Where a goal is kept whole, its parts are true too, and only burden the solver.
    for (int cuts = 0; cuts <= 1 && !search->proof; cuts++) {
        propose_up_to_frontiers(&search->annotation, cuts);
        settle_and_derive(search);
    }
}

static void by_goals(TripleSearch *search) {
    if (search->annotation.cuts.count == 1)
        return;
    propose_from_goal(&search->annotation);
    settle_and_derive(search);
}

static void by_fitting(TripleSearch *search) {
    if (search->annotation.cuts.count == 1)
        return;
    propose_from_runs(&search->annotation, search->effort);
    settle_and_derive(search);
    // This is said early, since the time may run out in any later strategy.
    if (!search->proof && search->refutes && !search->effort)
        annotation_note_failure(&search->annotation);
}

static void by_templates(TripleSearch *search) {
    for (size_t i = 0; i < MAX_SYNTHESES && has_loop(search) && search->effort && !search->proof &&
                       propose_by_synthesis(&search->annotation, search->effort);
         i++)
        settle_and_derive(search);
}

static void by_visits(TripleSearch *search) {
    Triple triple = search->triple;
    if (!has_loop(search))
        return;
    Annotation annotation =
        annotation_new(search->context, triple.pre, triple.command, triple.post, MANY_PATHS);
    if (propose_visits(&annotation, 40U << 2 * search->effort))
        search->proof = annotation_derive(&annotation);
}

static void by_bounded_rounds(TripleSearch *search) {
    if (!has_loop(search))
        return;
    propose_unrollings(&search->annotation, 20U << 2 * search->effort);
    settle_and_derive(search);
}

static void by_tables(TripleSearch *search) {
    Triple triple = search->triple;
    const Counterexample *candidate = NULL;
    search->proof = finite_triple(search->context, triple.pre, triple.command, triple.post,
                                  search->effort, &candidate);
    if (!search->proof && search->refutes)
        search->counterexample = confirm_input(search->context, triple, candidate, search->effort);
}

static void by_trials(TripleSearch *search) {
    if (search->refutes)
        search->counterexample = refute_by_trials(search->context, search->triple, search->effort);
}

// Hints are examined first even if the triple is false, since a wrong one deserves its warning.
static void by_early_trials(TripleSearch *search) {
    if (!search->has_hints && !search->effort)
        by_trials(search);
}

static void by_late_trials(TripleSearch *search) {
    if (search->effort ? search->effort + 1 < EFFORTS : search->has_hints)
        by_trials(search);
}

static void by_last_trials(TripleSearch *search) {
    if (search->effort + 1 == EFFORTS)
        by_trials(search);
}

static void by_unrolling(TripleSearch *search) {
    if (search->refutes && has_loop(search))
        search->counterexample =
            refute_by_unrolling(search->context, search->triple, search->effort);
}

// Without loops one question covers all runs, so it is asked early and with more effort.
static void by_all_runs(TripleSearch *search) {
    if (search->refutes && !has_loop(search) && search->effort + 1 < EFFORTS)
        search->counterexample =
            refute_by_unrolling(search->context, search->triple, search->effort + 1);
}

typedef struct {
    Strategy strategy;
    void (*run)(TripleSearch *search);
} TripleRow;

// The cheap ones first. Those that add candidates build on the ones before them.
static const TripleRow rows[] = {
    {{"small-wp", "calculates a short weakest precondition"}, by_small_wp},
    {{"random-runs", "refutes by runs on random inputs"}, by_early_trials},
    {{"repeated-blocks", "proves once what every call of a procedure keeps"}, by_repeats},
    {{"partial-goals", "asserts the part of the goal that is done"}, by_partial_goals},
    {{"analysis", "takes invariants from hints, ranges and relations"}, by_analysis},
    {{"random-runs", NULL}, by_late_trials},
    {{"all-runs", "asks the solver for a failing run without loops"}, by_all_runs},
    {{"sweeps", "splits arrays and sums where a loop's counter stands"}, by_sweeps},
    {{"goal-invariants", "works invariants out backwards from the goal"}, by_goals},
    {{"counted-rounds", "calculates the wp through a known number of rounds"}, by_counting},
    {{"fitted-invariants", "fits invariants to the states of some runs"}, by_fitting},
    {{"short-runs", "asks the solver for a failing run of few rounds"}, by_unrolling},
    {{"reachable-states", "proves or refutes by a table of all states"}, by_tables},
    {{"visits", "asserts the few states in which a loop is met"}, by_visits},
    {{"invariant-templates", "solves for the coefficients of an inequality"}, by_templates},
    {{"bounded-rounds", "asserts what holds after each of a few rounds"}, by_bounded_rounds},
    {{"merged-wp", "calculates a wp with branches merged into values"}, by_merged_wp},
    {{"random-runs", NULL}, by_last_trials},
};

static bool is_decided(const TripleSearch *search) {
    return search->proof || search->counterexample;
}

static size_t count_candidates(const TripleSearch *search) {
    return TOTAL(cut, search->annotation.cuts, cut->facts.count);
}

static void take_turn(void *argument) {
    TripleSearch *search = argument;
    search->running(search);
}

// A strategy that passes a limit on the size of terms just gives way to the next.
static StrategyOutcome call(const void *row, void *data) {
    TripleSearch *search = data;
    size_t candidates = count_candidates(search);
    search->running = ((const TripleRow *)row)->run;
    bool given_up = rationed_attempt(search->context, take_turn, search);
    return is_decided(search)                      ? OUTCOME_SOLVED
           : count_candidates(search) > candidates ? OUTCOME_PROGRESS
           : given_up                              ? OUTCOME_GIVEN_UP
                                                   : OUTCOME_NOTHING;
}

const StrategyTable triple_strategies = {"triple", STRATEGY_ROWS(rows), call, false};

static void search_at(TripleSearch *search, unsigned effort) {
    Triple triple = search->triple;
    search->effort = effort;
    // A cut can lose what a proof needs, and doing without cuts can cost too much.
    size_t paths = has_loop(search) == (effort != 1) ? MANY_PATHS : FEW_PATHS;
    search->annotation =
        annotation_new(search->context, triple.pre, triple.command, triple.post, paths);
    search->annotation.effort = effort;
    search->settled = false;
    propose_hints(&search->annotation);
    for (size_t i = 0; i + 1 < search->annotation.cuts.count; i++)
        search->has_hints |= search->annotation.cuts.items[i]->facts.count != 0;
    strategies_solve(search->context, &(StrategyGoal){&triple_strategies, search, triple.pre,
                                                      triple.command, triple.post});
    if (search->settled && search->refutes)
        annotation_warn_of_hints(&search->annotation);
}

Step hoare_prove(Context *context, Triple triple, unsigned effort) {
    TripleSearch search = {context, triple, .refutes = false};
    for (unsigned level = 0; level <= effort && level < EFFORTS && !search.proof; level++)
        search_at(&search, level);
    return search.proof;
}

// Some run that ends. Its state has every variable that the postcondition reads.
static const Counterexample *any_run(Context *context) {
    const Theorem *theorem = context->theorem;
    Terms read = TERMS_FOR(variable, free_variables(theorem->post),
                           variable->sort == SORT_ARRAY ? term_long(0) : variable);
    PUSH(read, term_long(0));
    Term sum = term_collect(ADD, &read);
    Triple never = {theorem->pre, theorem->command, TERM(LESS, sum, sum)};
    const Counterexample *run = NULL;
    for (unsigned effort = 0; !run && effort + 1 < EFFORTS; effort++) {
        run = refute_by_trials(context, never, effort);
        run = run ? run : refute_by_unrolling(context, never, effort);
    }
    return run;
}

typedef struct {
    Context *context;
    Term question;
} Bounding;

static bool is_proved_bound(void *data, Term literal) {
    const Bounding *bounding = data;
    const Theorem *theorem = bounding->context->theorem;
    Term post = TERM(bounding->question->kind, bounding->question->args[0], literal);
    return hoare_prove(bounding->context, (Triple){theorem->pre, theorem->command, post}, 0);
}

// For each `?`, the value that its other side has after some run, or the best bound that is proved.
// Whether a run gave them all.
static bool fill_holes(Context *context, Terms *values) {
    const Theorem *theorem = context->theorem;
    const Counterexample *run = theorem->holes.count ? any_run(context) : NULL;
    bool forced = true;
    for (size_t i = 0; i < theorem->holes.count; i++) {
        Term question = question_of(theorem, i), value = NULL;
        if (question->kind != EQUAL) {
            value = tightest_bound(question->kind, is_proved_bound, &(Bounding){context, question});
            if (!value)
                context_note(context, theorem->start, "no number is shown to bound %s",
                             wording_term(context, question->args[0]));
        } else if (run) {
            value =
                value_of(context, question->args[0], bindings_joined(run->parameters, run->final));
        }
        forced = forced && value;
        PUSH(*values, value ? value : term_long(0));
    }
    return forced;
}

Result hoare_theorem(Context *context) {
    const Theorem *theorem = context->theorem;
    Result result = {.verdict = VERDICT_UNKNOWN};
    TripleSearch search = {context, .refutes = fill_holes(context, &result.values)};
    search.triple =
        (Triple){theorem->pre, theorem->command, theorem_filled(theorem, result.values.items)};
    for (unsigned effort = 0; effort < EFFORTS && !is_decided(&search); effort++)
        search_at(&search, effort);
    if (search.proof) {
        result.verdict = VERDICT_PROVED;
        result.roots = STEPS(search.proof);
    } else if (search.counterexample) {
        Counterexample *shown = ALLOCATED(*search.counterexample);
        if (theorem->holes.count)
            shown->reason = formatted("no value of '?' will do: one run needs '%s', which this run "
                                      "breaks",
                                      wording_term(context, search.triple.post));
        result = (Result){.verdict = VERDICT_REFUTED, .counterexample = shown};
    }
    return result;
}
