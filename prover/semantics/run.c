#include "semantics/run.h"

#include "algebra/lists.h"
#include "program/commands.h"
#include "semantics/machine.h"

enum { FIRST_ROUNDS = 4, ROUNDS_GROWTH = 4 };

typedef struct {
    Bindings parameters;
    Term invalid;
    bool undecided;
} WeightCheck;

static Term visit_weights(Term term, void *context) {
    WeightCheck *check = context;
    if (term->kind == SAMPLE && !check->invalid && weights_condition(term)->kind == TRUTH) {
        Term valid = value_of(NULL, sample_weights_formula(term), check->parameters);
        check->invalid = valid == term_truth(false) ? term : NULL;
        check->undecided |= !valid;
    }
    return term->sort == SORT_COMMAND ? NULL : term;
}

static Mixture load_input(const Interpreter *machine, Distribution input) {
    Mixture mixture = {0};
    SCOPED Term *state = allocate(machine->graph.variables.count + 1, sizeof(Term));
    for (size_t i = 0; i < input.count; i++) {
        for (size_t j = 0; j < machine->graph.variables.count; j++)
            state[j] = bindings_get(input.items[i].values, machine->graph.variables.items[j]);
        if (mpq_sgn(input.items[i].weight->number))
            mixture_add(machine, &mixture, state, NULL, input.items[i].weight->number);
    }
    return mixture;
}

static Distribution read_output(const Interpreter *machine, Mixture ends, const Vertex *at) {
    Mixture merged = {0};
    EACH_VALUE(point, ends.points)
        mixture_add(machine, &merged, point->values, at, point->weight);
    Distribution output = {0};
    EACH_VALUE(point, merged.points) {
        WeightedState state = {.weight = term_number(point->weight)};
        for (size_t j = 0; j < machine->graph.variables.count; j++)
            if (point->values[j])
                PUSH(state.values, (Binding){machine->graph.variables.items[j], point->values[j]});
        PUSH(output, state);
    }
    mixture_release(&merged);
    return output;
}

// A loop without end would leave no budget for what follows it, so the rounds are raised by steps.
static RunOutcome deepen(Interpreter *machine, Experiment experiment) {
    RunOutcome best = {0};
    Mixture best_ends = {0};
    machine->rounds = experiment.rounds ? experiment.rounds : FIRST_ROUNDS;
    do {
        Leak leak;
        mpq_inits(leak.lost, leak.unresolved, NULL);
        machine->cut_at_rounds = false;
        Mixture ends = machine_run(machine, machine->graph.entry,
                                   load_input(machine, experiment.input), &leak);
        if (!best.unresolved || mpq_cmp(leak.unresolved, best.unresolved->number) <= 0) {
            best.unresolved = term_number(leak.unresolved);
            best.lost = term_number(leak.lost);
            mixture_release(&best_ends);
            best_ends = ends;
        } else {
            mixture_release(&ends);
        }
        mpq_clears(leak.lost, leak.unresolved, NULL);
        machine->rounds *= ROUNDS_GROWTH;
    } while (!experiment.rounds && machine->cut_at_rounds && machine->budget.left);
    best.output = read_output(machine, best_ends, machine->graph.end);
    mixture_release(&best_ends);
    return best;
}

static Graph graph_of(Experiment experiment) {
    SCOPED Terms first = {0};
    for (size_t i = 0; !experiment.observed && i < experiment.input.count; i++)
        EACH_VALUE(value, experiment.input.items[i].values)
            if (value.name->kind == VARIABLE && value.name->traits & READS_STATE)
                PUSH(first, value.name);
    SCOPED Terms held = state_variables(experiment.command);
    PUSH_ALL(first, held);
    SCOPED Terms observed = experiment.observed ? state_variables(experiment.observed) : (Terms){0};
    return graph_new(experiment.command, first, experiment.observed ? &observed : NULL,
                     LIVE_IF_OBSERVED);
}

RunOutcome run_command(Experiment experiment) {
    WeightCheck check = {.parameters = experiment.parameters};
    term_walk(experiment.command, visit_weights, &check);
    if (check.invalid || check.undecided) {
        Term mass =
            value_over(NULL, TERM(PROBABILITY, term_truth(true)), (Bindings){0}, experiment.input);
        return (RunOutcome){.unresolved = mass, .lost = term_long(0), .invalid = check.invalid};
    }
    Interpreter machine = {.graph = graph_of(experiment),
                           .evaluator = evaluator_new(NULL, experiment.parameters),
                           .budget = {experiment.budget, WORK_RUNS}};
    machine.evaluator.slots = &machine.graph.slots;
    RunOutcome outcome = deepen(&machine, experiment);
    graph_release(&machine.graph);
    evaluator_release(&machine.evaluator);
    return outcome;
}
