#include "solver/solver.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "solver/core/state.h"
#include "solver/powers/origin.h"
#include "solver/stages.h"

enum {
    QUICK_WORK = 200000,
    WORK_PER_TERM = 300,
    HIGHEST_EFFORT = 3,
    HIGHEST_RATIONED_EFFORT = 1,
    ROUNDS_BETWEEN_PROBES = 6,
    ROUNDS_AS_OPEN_ONE = 6
};

typedef struct {
    Context *context;
    Question question;
    uint64_t scale;
    bool may_move;     // whether variables may be moved to the origins of their powers
    Bindings way_back; // if some were; `question` is then the moved one
    Answer answer;
} SolverJob;

static Step where_step(Context *context) {
    Step *step = CONTEXT_LOCAL(context, Step);
    if (!*step)
        *step = rule_where(context->theorem->where);
    return *step;
}

static Step conclusion(Question question, Steps uses) {
    Claim claim = claim_implication(question.hypothesis, question.goal);
    return rule_resolution(claim, uses);
}

static bool is_trivial(Term hypothesis, Term goal) {
    return goal->kind == TRUTH || hypothesis->kind == FALSITY || has_member(hypothesis, AND, goal);
}

static void assume(Solver *solver, Term formula) {
    Literal literal = encode_formula(solver, formula);
    Clause *clause = clause_new(1, &literal);
    search_add(solver, clause);
    APPEND(solver->given, clause);
    APPEND(solver->assumptions, normalise(formula));
}

static void assume_lemma(Solver *solver, Step lemma) {
    Clause *clause = encode_lemma(solver, lemma);
    APPEND(solver->given, clause);
    APPEND(solver->required, clause);
    Terms alternatives = {0};
    EACH(literal, clause->literals)
        APPEND(alternatives, literal_formula(solver, *literal));
    APPEND(solver->assumptions, term_make(OR, alternatives.count, alternatives.items));
}

static void start(Solver *solver, SolverJob *job) {
    Map **maps[] = {&solver->proposition_of, &solver->column_of, &solver->definitions,
                    &solver->lemmas_seen,    &solver->visits,    &solver->in_scene,
                    &solver->explanations};
    for (size_t i = 0; i < LENGTH(maps); i++)
        *maps[i] = scratch_map();
    solver->allowance = job->scale * WORK_PER_TERM;
    search_assign(solver, encode_formula(solver, term_truth(true)), NULL);
    assume(solver, job->question.hypothesis);
    solver->goal_start = solver->propositions.count;
    assume(solver, TERM(NOT, job->question.goal));
    solver->goal_end = solver->propositions.count;
    EACH(lemma, job->question.lemmas)
        assume_lemma(solver, *lemma);
    const Theorem *theorem = job->context->theorem;
    if (theorem && theorem->where && theorem->where->kind != TRUTH)
        assume_lemma(solver, where_step(job->context));
    encode_news(solver);
    solver->allowance = 0;
}

// Where lemmas do not lead to a model soon, a point nearby may well be one.
static bool probe(Solver *solver, Bindings *bindings) {
    uint64_t reserve = work_left() - work_left() / 16;
    unsigned first = solver->probes + 1;
    solver->probes += PROBES_IN_BATCH;
    for (unsigned i = first; i <= solver->probes && work_left() > reserve; i++) {
        Bindings found;
        if (model_confirm(solver, i, &found) == MODEL_HOLDS) {
            *bindings = found;
            return true;
        }
    }
    return false;
}

// Lemmas on powers drive values up until they are too large to evaluate.
static bool has_powers(const Solver *solver) {
    return SOME(atom, solver->scene.atoms, atom->kind == POWER);
}

// Adds what the model shows to be missing. False if the search is over.
static bool refine(Solver *solver, Answer *answer) {
    bounds_settle(solver);
    scene_gather(solver);
    solver->rounds++;
    bool defined = lemmas_definitions(solver);
    // An early model saves unfolding everything, but each try may cost as much as that.
    if (defined && solver->rounds & (solver->rounds - 1))
        return true;
    Bindings bindings;
    ModelVerdict verdict = model_confirm(solver, 0, &bindings);
    size_t waited = solver->open_rounds + solver->rounds / ROUNDS_AS_OPEN_ONE;
    bool is_due = waited > 1 + (size_t)solver->probes / PROBES_IN_BATCH * ROUNDS_BETWEEN_PROBES;
    if (verdict != MODEL_HOLDS && !defined && is_due && probe(solver, &bindings))
        verdict = MODEL_HOLDS;
    if (verdict != MODEL_HOLDS && (defined || lemmas_refinements(solver)))
        return true;
    if (verdict != MODEL_HOLDS && has_powers(solver) && probe(solver, &bindings))
        verdict = MODEL_HOLDS;
    answer->model = verdict == MODEL_FAILS ? NULL : ALLOCATED(cells_gathered(bindings));
    return false;
}

static Step prove_aside(Context *context, Term formula) {
    return solver_decide(context, (Question){term_truth(true), formula, .effort = 0}).proof;
}

static void run(void *context) {
    SolverJob *job = context;
    if (is_trivial(normalise(job->question.hypothesis), normalise(job->question.goal))) {
        job->answer.proof = conclusion(job->question, NO_STEPS);
        return;
    }
    Moved moved =
        job->may_move ? moved_to_origins(job->question.hypothesis, job->question.goal) : (Moved){0};
    job->way_back = moved.way_back;
    if (moved.way_back.count)
        job->question = (Question){moved.hypothesis, moved.goal, NO_STEPS, job->question.effort};
    Solver solver = {.context = job->context,
                     .on_arrival = lemmas_on_arrival,
                     .prove_aside = prove_aside,
                     .effort = job->question.effort,
                     .increment = 1};
    start(&solver, job);
    while (search_run(&solver)) {
        if (!refine(&solver, &job->answer))
            return;
        encode_news(&solver);
    }
    grant_work(UINT32_MAX);
    job->answer.proof = conclusion(job->question, derivation_steps(&solver));
}

static void run_within_budget(void *argument) {
    SolverJob *job = argument;
    workspace_run(job->context, run, job, job->scale * QUICK_WORK);
}

static SolverJob finished_job(Context *context, Question question, bool may_move) {
    SolverJob job = {context, question, .scale = 1, .may_move = may_move};
    unsigned highest = context->numbers_explode ? HIGHEST_RATIONED_EFFORT : HIGHEST_EFFORT;
    for (unsigned i = 0; i < question.effort && i < highest; i++)
        job.scale *= 10;
    strategies_summed(
        context, &(StrategyGoal){&lemma_strategies, &job, question.hypothesis, NULL, question.goal},
        run_within_budget);
    return job;
}

Answer solver_decide(Context *context, Question question) {
    SolverJob job = finished_job(context, question, true);
    if (!job.way_back.count)
        return job.answer;
    if (!job.answer.proof)
        return finished_job(context, question, false).answer;
    Claim claim = claim_implication(question.hypothesis, question.goal);
    return (Answer){rule_instance(claim, STEPS(job.answer.proof), job.way_back), NULL};
}

Step solver_prove(Context *context, Term hypothesis, Term goal) {
    return solver_decide(context, (Question){hypothesis, goal, NO_STEPS, 1}).proof;
}

bool surely(Context *context, Term hypothesis, Term goal) {
    return solver_decide(context, (Question){.hypothesis = hypothesis, .goal = goal}).proof;
}

bool possible(Context *context, Term formula) {
    return !surely(context, formula, term_truth(false));
}

const Bindings *model_of(Context *context, Term formula) {
    return solver_decide(context, (Question){.hypothesis = formula, .goal = term_truth(false)})
        .model;
}
