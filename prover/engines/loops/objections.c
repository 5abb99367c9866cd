// States that speak against a hint. Each is confirmed by evaluation.
#include "engines/loops/loop.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/wording.h"
#include "semantics/run.h"
#include "solver/solver.h"

enum { ROUND_BUDGET = 30000 };

const Bindings *confirmed_state(Loop *loop, Term formula) {
    Context *context = loop->context;
    Question question = {loop->inside, TERM(NOT, formula), .effort = 1};
    const Bindings *model = solver_decide(context, question).model;
    if (!model)
        return NULL;
    // The solver also makes up values for sums, which evaluation would take on trust.
    Bindings *state = allocate(1, sizeof *state);
    for (size_t i = 0; i < model->count; i++)
        if (model->items[i].name->kind == VARIABLE || model->items[i].name->kind == CALL)
            PUSH(*state, model->items[i]);
    Term all = TERM(AND, context->theorem->where, loop->inside, formula);
    return value_of(context, all, *state) == term_truth(true) ? state : NULL;
}

bool round_is_confirmed(Loop *loop, Term post, Term mean, Bindings state) {
    if (!(loop->body->traits & HAS_LOOP))
        return true;
    WeightedState start = {term_long(1), {0}};
    Bindings parameters = {0};
    EACH_VALUE(binding, state)
        PUSH(*(binding.name->traits & READS_STATE ? &start.values : &parameters), binding);
    RunOutcome outcome = run_command(
        (Experiment){loop->body, parameters, {&start, 1, 1}, post, .budget = ROUND_BUDGET});
    Term total = term_is_long(outcome.unresolved, 0) ? term_long(0) : NULL;
    for (size_t i = 0; total && i < outcome.output.count; i++) {
        WeightedState end = outcome.output.items[i];
        Term value = value_of(loop->context, post, bindings_joined(parameters, end.values));
        total = value ? TERM(ADD, total, TERM(MULTIPLY, end.weight, value)) : NULL;
    }
    return total && total == value_of(loop->context, mean, state);
}

const char *state_text(Loop *loop, Term formula, Bindings state) {
    Term all = TERM(AND, loop->inside, formula);
    Terms names = variables_of(all, READS_STATE | READS_PARAMETER);
    for (size_t i = 0; all->traits & HAS_FUNCTION && i < state.count; i++)
        if (state.items[i].name->kind == CALL)
            terms_include(&names, state.items[i].name);
    Text text = {0};
    for (size_t i = 0; i < names.count; i++)
        text_format(&text, "%s%s = %s", i ? ", " : "", wording_term(loop->context, names.items[i]),
                    wording_term(loop->context, bindings_get(state, names.items[i])));
    if (all->traits & HAS_FUNCTION)
        text_format(&text, "%swith 0 for every other call of a function", names.count ? ", " : "");
    return text.length ? text.bytes : "any state";
}
