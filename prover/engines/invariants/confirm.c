// From a suspected run to a counterexample that can be shown.
#include "engines/invariants/refute.h"

#include "algebra/arrays.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "printer.h"
#include "program/commands.h"
#include "semantics/run.h"
#include "semantics/trace.h"

enum {
    REPLAY_BUDGET = 50000000,
    SHRINKING_BUDGET = 200000,
    DISTRIBUTION_BUDGET = 300000,
    SHOWN_CHOICES = 12,
    SHOWN_SIDES = 6,
};

typedef struct {
    Script script;
    bool has_repeated;
    size_t taken, work;
    Bindings state;
    Text story;
} Replay;

static Term replay_choice(Tracer *tracer, Term sampling, Term low, Term high) {
    Replay *replay = tracer->data;
    Term choice = replay->taken < replay->script.answers.count
                      ? replay->script.answers.items[replay->taken]
                      : low;
    choice = TERM(MAX, low, TERM(MIN, high, choice));
    if (replay->taken++ < SHOWN_CHOICES) {
        Term drawn = sampling->kind == UNIFORM
                         ? choice
                         : sampling->args[2 + 2 * mpz_get_ui(mpq_numref(choice->number))];
        Term value = value_of(NULL, drawn, replay->state);
        text_format(&replay->story, "%s%s = %s", replay->taken > 1 ? ", " : "the run draws ",
                    shown_name(sampling->args[0]), term_brief(value ? value : drawn));
    }
    return choice;
}

static bool admits(Context *context, Triple triple, Bindings input) {
    Term assumed = TERM(AND, context->theorem->where, triple.pre);
    return value_of(context, assumed, input) == term_truth(true);
}

static bool breaks(Context *context, Triple triple, Bindings input, Replay *replay, size_t budget) {
    replay->state = bindings_joined(input, (Bindings){0});
    Tracer tracer = {.choose = replay_choice,
                     .data = replay,
                     .budget = {budget, WORK_RUNS},
                     .may_repeat = replay->script.may_repeat};
    bool ended = admits(context, triple, input) &&
                 trace_command(&tracer, triple.command, &replay->state) == TRACE_ENDED;
    replay->work = budget - tracer.budget.left;
    replay->has_repeated = tracer.has_repeated;
    return ended && value_of(context, triple.post, replay->state) == term_truth(false);
}

// Adds the sides of the comparisons that give the formula its value.
static void add_sides(Bindings *sides, Term formula, Bindings state) {
    Term value = value_of(NULL, formula, state);
    for (size_t i = 0; i < formula->count && sides->count < SHOWN_SIDES; i++) {
        Term part = formula->args[i];
        Term found = part->loose ? NULL : value_of(NULL, part, state);
        bool idle = (formula->kind == AND || formula->kind == OR) && found != value;
        if (part->sort == SORT_FORMULA && found && !idle)
            add_sides(sides, part, state);
        else if (term_is_comparison(formula) && found && part->count)
            bindings_set(sides, part, found);
    }
}

static Counterexample *describe(Context *context, Triple triple, Bindings input, Bindings final) {
    Terms parameters = {0}, first = variables_of(triple.pre, READS_STATE), last = {0};
    Term parts[] = {context->theorem->where, triple.pre, triple.command, triple.post};
    for (size_t i = 0; i < LENGTH(parts); i++) {
        terms_include_all(&parameters, variables_of(parts[i], READS_PARAMETER));
        terms_include_all(&last, variables_of(parts[i], READS_STATE));
    }
    for (size_t i = 0; i < input.count; i++)
        if (input.items[i].name->kind == CALL && input.items[i].name->symbol->role == ROLE_FUNCTION)
            PUSH(parameters, input.items[i].name);
    Terms assigned = assigned_variables(triple.command);
    EACH_VALUE(name, last)
        if (!terms_contain(assigned, name) || bindings_get(input, name) != zero_of(name))
            terms_include(&first, name);
    Counterexample *found = allocate(1, sizeof *found);
    found->parameters = bindings_for(parameters, input);
    PUSH(found->input, (WeightedState){term_long(1), bindings_for(first, input)});
    found->final = bindings_for(last, final);
    add_sides(&found->sides, triple.post, final);
    return found;
}

// A failing run, whose input is being made simpler.
typedef struct {
    Context *context;
    Triple triple;
    Bindings input;
    Replay replay;
    size_t work;
} Shrinking;

// Keeps the value if the run still fails with it.
static bool try_value(Shrinking *shrinking, Binding *place, Term value) {
    Term before = place->value;
    if (value == before || shrinking->work >= SHRINKING_BUDGET)
        return false;
    place->value = value;
    Replay simpler = {.script = shrinking->replay.script};
    bool fails = breaks(shrinking->context, shrinking->triple, shrinking->input, &simpler,
                        shrinking->replay.work + 1);
    shrinking->work += simpler.work + shrinking->input.count;
    if (fails)
        shrinking->replay = simpler;
    else
        place->value = before;
    return fails;
}

// A value that plays no part becomes 0, and such a cell becomes like the rest of its array.
static void shrink(Shrinking *shrinking, Binding *place) {
    if (place->name->traits & READS_AUXILIARY ||
        try_value(shrinking, place, zero_of(place->name)) || place->name->sort != SORT_ARRAY)
        return;
    SCOPED Bindings cells = array_cells(place->name, place->value);
    EACH_VALUE(cell, cells)
        try_value(shrinking, place,
                  array_with(place->value, indices_of(cell.name), array_filling(place->value)));
}

const Counterexample *confirm_run(Context *context, Triple triple, Bindings input, Script script) {
    Replay replay = {.script = script};
    if (!breaks(context, triple, input, &replay, REPLAY_BUDGET))
        return NULL;
    Shrinking shrinking = {context, triple, bindings_joined(input, (Bindings){0}), replay,
                           replay.work};
    for (size_t i = 0; i < input.count; i++)
        shrink(&shrinking, &shrinking.input.items[i]);
    input = shrinking.input;
    replay = shrinking.replay;
    Counterexample *found = describe(context, triple, input, replay.state);
    if (replay.taken && replay.has_repeated)
        text_add(&replay.story, ", and many more");
    else if (replay.taken > SHOWN_CHOICES)
        text_format(&replay.story, ", and %zu more", replay.taken - SHOWN_CHOICES);
    found->reason = replay.story.bytes;
    found->choices = terms_copy(script.answers);
    return found;
}

const Counterexample *confirm_input(Context *context, Triple triple,
                                    const Counterexample *candidate, unsigned effort) {
    if (!candidate || !candidate->input.count)
        return NULL;
    Bindings input = bindings_joined(candidate->parameters, candidate->input.items[0].values);
    if (!admits(context, triple, input))
        return NULL;
    Distribution start = {&(WeightedState){term_long(1), input}, 1, 1};
    RunOutcome outcome =
        run_command((Experiment){.command = triple.command,
                                 .parameters = candidate->parameters,
                                 .input = start,
                                 .observed = triple.post,
                                 .budget = (size_t)DISTRIBUTION_BUDGET << 3 * effort});
    EACH_VALUE(state, outcome.output) {
        Bindings end = state.values;
        SCOPED Bindings final = bindings_joined(candidate->parameters, end);
        if (value_of(context, triple.post, final) == term_truth(false)) {
            Counterexample *found = describe(context, triple, input, final);
            found->final = end;
            return found;
        }
    }
    return NULL;
}
