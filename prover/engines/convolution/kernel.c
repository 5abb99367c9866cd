#include "engines/convolution/kernel.h"

#include "algebra/literal.h"
#include "algebra/normal.h"
#include "program/commands.h"
#include "semantics/run.h"

#include <math.h>

enum { COST_OF_A_RUN = 64 }; // in paths

bool word_of_literal(Term literal, Word *word) {
    if (!is_small_integer(literal, LARGEST_VALUE))
        return false;
    *word = mpz_get_si(mpq_numref(literal->number));
    return true;
}

Mass mass_of_literal(Term literal) {
    long above = 0, below = 0;
    Mass top = mpz_get_d_2exp(&above, mpq_numref(literal->number));
    Mass bottom = mpz_get_d_2exp(&below, mpq_denref(literal->number));
    return ldexpl(top / bottom, (int)(above - below));
}

Term commands_between(const Statement *first, const Statement *end) {
    return first->sibling == end
               ? first->command
               : TERM(SEQUENCE, first->command, commands_between(first->sibling, end));
}

static bool only_adds_to(Term command, Term variable) {
    bool assigns = is_write(command);
    bool is_target = assigns && command->args[0] == variable;
    for (size_t i = assigns; i < command->count; i++) {
        Term arg = command->args[i];
        if (is_target && (command->kind != SAMPLE || i % 2 == 0))
            arg = normalise(term_minus(arg, variable));
        if (arg->sort == SORT_COMMAND ? !only_adds_to(arg, variable) : occurs(variable, arg))
            return false;
    }
    return true;
}

Stretch *stretch_new(const Flow *flow, const Statement *first, uint32_t counter) {
    Terms variables = flow->machine.variables;
    const Statement *last = first;
    Term variable = variables.items[counter];
    bool additive = only_adds_to(first->command, variable), adds = occurs(variable, first->command);
    for (; last->sibling && !(last->sibling->command->traits & HAS_LOOP); last = last->sibling) {
        bool stays_additive = additive && only_adds_to(last->sibling->command, variable);
        if (additive && adds && !stays_additive)
            break;
        additive = stays_additive;
        adds |= occurs(variable, last->sibling->command);
    }
    Stretch *stretch = ALLOCATED((Stretch){first, last, commands_between(first, last->sibling),
                                           allocate(variables.count, sizeof(bool)),
                                           .inputs.width = variables.count});
    for (size_t slot = 0; slot < variables.count; slot++)
        stretch->shifts[slot] = only_adds_to(stretch->command, variables.items[slot]);
    return stretch;
}

// Roughly the paths through a command: its ranges are measured in the state that it starts from.
static double paths_through(Term command, Bindings start) {
    switch (command->kind) {
    case SEQUENCE:
        return paths_through(command->args[0], start) * paths_through(command->args[1], start);
    case IF:
        return fmax(paths_through(command->args[1], start), paths_through(command->args[2], start));
    case SAMPLE: return (command->count - 1) / 2.0;
    case UNIFORM: {
        Term width = value_of(NULL, term_minus(command->args[2], command->args[1]), start);
        return width ? 1 + fabs(mpq_get_d(width->number)) : HUGE_VAL;
    }
    case SKIP:
    case ASSIGN:
    case WHILE:
    case ANY_EXPRESSION: break;
    }
    return 1;
}

static Kernel *run_stretch(const Flow *flow, const Stretch *stretch, const Word *input,
                           Budget *budget) {
    Terms variables = flow->machine.variables, observed = {0};
    WeightedState start = {.weight = term_long(1)};
    Experiment experiment = {stretch->command, .input = {&start, 1, 1}, .budget = budget->left};
    for (uint32_t slot = 0; slot < variables.count; slot++) {
        Term variable = variables.items[slot];
        bindings_set(variable->traits & READS_STATE ? &start.values : &experiment.parameters,
                     variable, term_long(input[slot]));
        if (is_live(stretch->last->next, slot))
            PUSH(observed, variable);
    }
    experiment.observed = term_collect(ADD, &observed);
    RunOutcome outcome = run_command(experiment);
    double paths =
        paths_through(stretch->command, bindings_joined(experiment.parameters, start.values));
    // Paths that merge cost far less, so one kernel never takes all of the budget.
    size_t most = stretch->kernels.count ? budget->left : budget->left / 4;
    budget_spend(budget, (size_t)fmin(COST_OF_A_RUN + paths, (double)most));
    if (!term_is_long(outcome.unresolved, 0))
        return NULL;
    Kernel *kernel = allocate(1, sizeof *kernel);
    EACH_VALUE(end, outcome.output) {
        Tap tap = {mass_of_literal(end.weight), allocate(variables.count, sizeof(Word))};
        for (uint32_t slot = 0; slot < variables.count; slot++) {
            Term variable = variables.items[slot];
            Bindings values = variable->traits & READS_STATE ? end.values : experiment.parameters;
            if (is_live(stretch->last->next, slot) &&
                !word_of_literal(bindings_get(values, variable), &tap.values[slot]))
                return NULL;
        }
        PUSH(*kernel, tap);
    }
    return kernel;
}

const Kernel *stretch_kernel(const Flow *flow, Stretch *stretch, const Word *state,
                             Budget *budget) {
    Word input[MOST_VARIABLES] = {0};
    for (uint32_t slot = 0; slot < stretch->inputs.width; slot++)
        input[slot] = stretch->shifts[slot] ? 0 : state[slot];
    uint32_t number = rows_add(&stretch->inputs, input);
    if (number == stretch->kernels.count)
        PUSH(stretch->kernels, budget->left ? run_stretch(flow, stretch, input, budget) : NULL);
    return stretch->kernels.items[number];
}
