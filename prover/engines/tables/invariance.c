// Triples of PHL_d, by listing the states that are reached.
#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "engines/tables/binders.h"
#include "engines/tables/finite.h"
#include "engines/tables/study.h"
#include "solver/solver.h"

// The first start state from which a run ends where the post fails.
static uint32_t guilty_start(const Chain *chain) {
    SCOPED bool *seen = allocate(chain->nodes.count, sizeof *seen);
    SCOPED Numbers waiting = {0};
    uint32_t start = 0;
    for (bool found = false; !found && start < chain->roots.count; start += !found) {
        PUSH(waiting, chain->roots.items[start]);
        while (waiting.count && !found) {
            uint32_t node = waiting.items[--waiting.count];
            Term outcome = node_outcome(chain, node);
            found = outcome && mpq_sgn(outcome->number);
            if (!seen[node])
                EACH_VALUE(edge, node_edges(chain, node))
                    PUSH(waiting, edge.to);
            seen[node] = true;
        }
    }
    return start;
}

// The solver gives values to the variables that the run did not read.
static const Counterexample *counterexample_of(Context *context, const Chain *chain) {
    uint32_t start = guilty_start(chain);
    if (start == chain->roots.count)
        return NULL;
    Bindings values = start_bindings(&chain->start, &chain->flow->machine, start);
    Question question = {.hypothesis = TERM(AND, chain->given, equations_of(values)),
                         .goal = term_truth(false)};
    const Bindings *model = solver_decide(context, question).model;
    values = cells_gathered(model ? bindings_joined(*model, values) : values);
    Counterexample *found = allocate(1, sizeof *found);
    WeightedState input = {term_long(1), {0}};
    EACH_VALUE(binding, values)
        if (binding.name->kind == VARIABLE && binding.name->traits & READS_STATE)
            PUSH(input.values, binding);
        else if (binding.name->kind == VARIABLE || binding.name->kind == CALL)
            PUSH(found->parameters, binding);
    PUSH(found->input, input);
    for (size_t i = 0; i < chain->hit.count; i++)
        if (chain->hit.items[i].name->traits & READS_STATE)
            PUSH(found->final, chain->hit.items[i]);
    return found;
}

static Step prove_by(Context *context, Study *study, unsigned effort, Term shown, Term post) {
    study_explore(context, study, work_at(effort), 0);
    if (study->state != CHAIN_CLOSED || !study_prepare(study))
        return NULL;
    return derive_triple(context, study->chain, study->layout, shown, post);
}

Step finite_triple(Context *context, Term pre, Term command, Term post, unsigned effort,
                   const Counterexample **counterexample) {
    Term shown = with_shown_ranges(post);
    if (!is_computable(shown))
        return NULL;
    Term fails = term_indicator(TERM(NOT, shown));
    Study *plain = study_of(context, STUDY_TRIPLE, pre, command, fails);
    if (!study_is_small(context, plain) && plain->state != CHAIN_FAILED) {
        Study *folded = study_of(context, STUDY_TRIPLE | STUDY_FOLDED, pre, command, fails);
        Step step = prove_by(context, folded, effort, shown, post);
        if (step || folded->state == CHAIN_OPEN)
            return step;
    }
    Step step = prove_by(context, plain, effort, shown, post);
    // A search that ended in trouble, as with a number too long, has reached no bad state.
    if (plain->state == CHAIN_FAILED && counterexample && !plain->chain->flow->machine.trouble)
        *counterexample = counterexample_of(context, plain->chain);
    return step;
}
