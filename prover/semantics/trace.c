#include "semantics/trace.h"

#include "algebra/formulas.h"
#include "program/commands.h"
#include "semantics/evaluator.h"
#include "semantics/repeat.h"

enum { LIMBS_PER_UNIT = 4, CELLS_PER_UNIT = 16, FIRST_REPEAT = 64, REPEAT_COST = 50 };

typedef struct {
    Tracer *tracer;
    Bindings *values;
    Evaluator evaluator;
    Terms choices; // since the guard of a loop was last tested
} Trace;

static void store(Trace *trace, Term variable, Term value) {
    bindings_set(trace->values, variable, value);
    map_put(&trace->evaluator.listed, variable->id, value);
    trace->evaluator.bindings = *trace->values;
    evaluator_reset(&trace->evaluator);
}

// The expression, which the variable was to get, has no value that can be computed.
static TraceEnd cut_at(Trace *trace, Term variable, Term expression) {
    trace->tracer->limit = limit_passed(&trace->evaluator, expression);
    trace->tracer->outgrown = trace->tracer->limit ? variable : NULL;
    return TRACE_CUT;
}

static TraceEnd assign(Trace *trace, Term variable, Term expression) {
    Term value = evaluate(&trace->evaluator, expression);
    if (!value)
        return cut_at(trace, variable, expression);
    size_t cost = value->sort == SORT_ARRAY ? value->depth / CELLS_PER_UNIT
                                            : mpz_size(mpq_numref(value->number)) / LIMBS_PER_UNIT;
    if (!budget_take(&trace->tracer->budget, cost))
        return TRACE_CUT;
    store(trace, variable, value);
    return TRACE_ENDED;
}

// NULL if the tracer's answer is not in the range.
static Term chosen(Trace *trace, Term sampling, Term low, Term high) {
    if (TERM(AT_MOST, low, high)->kind != TRUTH)
        return NULL;
    Term choice = trace->tracer->choose(trace->tracer, sampling, low, high);
    bool inside = choice && choice->kind == NUMBER && choice->sort == SORT_INTEGER &&
                  between(low, choice, high)->kind == TRUTH;
    if (inside && trace->tracer->may_repeat)
        PUSH(trace->choices, choice);
    return inside ? choice : NULL;
}

static TraceEnd trace_uniform(Trace *trace, Term command) {
    Term low = evaluate(&trace->evaluator, command->args[1]);
    Term high = evaluate(&trace->evaluator, command->args[2]);
    if (!low || !high)
        return cut_at(trace, command->args[0], command->args[low ? 2 : 1]);
    Term choice = chosen(trace, command, low, high);
    return choice ? assign(trace, command->args[0], choice) : TRACE_STUCK;
}

static TraceEnd trace_sample(Trace *trace, Term command) {
    Term valid = evaluate(&trace->evaluator, weights_condition(command));
    if (!valid || valid->kind == FALSITY)
        return valid ? TRACE_STUCK : TRACE_CUT;
    Term choice = chosen(trace, command, term_long(0), term_long(command->count / 2 - 1));
    if (!choice)
        return TRACE_STUCK;
    const Term *outcome = &command->args[1 + 2 * mpz_get_ui(mpq_numref(choice->number))];
    Term weight = evaluate(&trace->evaluator, outcome[0]);
    if (!weight)
        return TRACE_CUT;
    return mpq_sgn(weight->number) > 0 ? assign(trace, command->args[0], outcome[1]) : TRACE_STUCK;
}

static TraceEnd follow(Trace *trace, Term command);

// Whether it has taken any rounds.
static bool repeat(Trace *trace, Term loop, Bindings *states) {
    SCOPED Bindings later = repeat_rounds(loop, states, trace->choices);
    for (size_t i = 0; i < REPEAT_STATES; i++)
        release(states[i].items);
    Tracer *tracer = trace->tracer;
    budget_spend(&tracer->budget, REPEAT_COST);
    for (size_t i = 0; i < later.count; i++)
        store(trace, later.items[i].name, later.items[i].value);
    tracer->has_repeated |= later.count != 0;
    return later.count;
}

static TraceEnd trace_loop(Trace *trace, Term loop) {
    Bindings states[REPEAT_STATES];
    size_t kept = 0, next_try = FIRST_REPEAT;
    for (size_t round = 0;; round++) {
        if (trace->tracer->may_repeat && round >= next_try && !(loop->args[1]->traits & HAS_LOOP) &&
            !(loop->traits & HAS_ARRAY))
            states[kept++] = bindings_joined(*trace->values, (Bindings){0});
        if (kept == REPEAT_STATES) {
            next_try = repeat(trace, loop, states) ? round + 1 : 2 * round;
            kept = 0;
        }
        trace->choices.count = 0;
        if (trace->tracer->at_guard)
            trace->tracer->at_guard(trace->tracer, loop, *trace->values);
        Term guard = evaluate(&trace->evaluator, loop->args[0]);
        if (!guard || guard->kind == FALSITY)
            return guard ? TRACE_ENDED : TRACE_CUT;
        TraceEnd end = follow(trace, loop->args[1]);
        if (end != TRACE_ENDED)
            return end;
    }
}

static TraceEnd follow(Trace *trace, Term command) {
    for (; command->kind == SEQUENCE; command = command->args[1]) {
        TraceEnd end = follow(trace, command->args[0]);
        if (end != TRACE_ENDED)
            return end;
    }
    if (!budget_take(&trace->tracer->budget, 1))
        return TRACE_CUT;
    switch (command->kind) {
    case ASSIGN: return assign(trace, command->args[0], command->args[1]);
    case SAMPLE: return trace_sample(trace, command);
    case UNIFORM: return trace_uniform(trace, command);
    case WHILE: return trace_loop(trace, command);
    case IF: {
        Term guard = evaluate(&trace->evaluator, command->args[0]);
        return guard ? follow(trace, command->args[guard->kind == TRUTH ? 1 : 2]) : TRACE_CUT;
    }
    case SKIP:
    case SEQUENCE:
    case ANY_EXPRESSION: break;
    }
    return TRACE_ENDED;
}

TraceEnd trace_command(Tracer *tracer, Term command, Bindings *values) {
    Trace trace = {tracer, values, evaluator_new(NULL, *values), {0}};
    TraceEnd end = follow(&trace, command);
    evaluator_release(&trace.evaluator);
    release((void *)trace.choices.items);
    return end;
}
