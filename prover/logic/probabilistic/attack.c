// Tries small random tables as the adversary of a game, at its real sizes.
//
// Such an adversary tells apart only a few small numbers and what it has seen before. So a sampling
// is run at these, and at one large number that stands for all others. That is no more than an
// estimate: what it finds is a candidate.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "engines/invariants/sampler.h"
#include "logic/probabilistic/refute.h"
#include "semantics/trace.h"

enum { SIMPLE_TRIES = 40 }; // with at most one round, and empty tables
enum { VALUES = 3, MAX_ARITY = 3, SHORT_RANGE = 6, MAX_RUNS = 700, COMMANDS_A_RUN = 300 };

// Which of its outcomes a sampling takes in the present run.
typedef struct {
    size_t taken, count;
} Fork;

// The runs of a command, one after another.
typedef struct {
    Bindings parameters;
    LIST(Fork) forks;
    size_t depth; // forks passed in this run
    Term weight;  // of this run so far
    Terms large;  // the large numbers that it has drawn
} Tour;

// Values with their chances.
static Bindings outcomes_of_range(const Tour *tour, Term low, Term high) {
    Term length = plus(term_minus(high, low), 1), each = TERM(DIVIDE, term_long(1), length);
    size_t listed = range_length(low, high, SHORT_RANGE);
    Bindings outcomes = {0};
    for (size_t i = 0; i < (listed == SIZE_MAX ? VALUES : listed); i++)
        PUSH(outcomes, (Binding){plus(low, (long)i), each});
    if (listed != SIZE_MAX)
        return outcomes;
    EACH_VALUE(seen, tour->large)
        if (between(plus(low, VALUES), seen, high)->kind == TRUTH)
            bindings_set(&outcomes, seen, each);
    Term other = TERM(DIV, TERM(ADD, low, high, high), term_long(3));
    while (terms_contain(tour->large, other))
        other = plus(other, -1);
    Term rest = term_minus(term_long(1), TERM(MULTIPLY, term_long((long)outcomes.count), each));
    PUSH(outcomes, (Binding){other, rest});
    return outcomes;
}

// Positions with their weights; none if a weight reads the state.
static Bindings outcomes_of_list(const Tour *tour, Term sampling) {
    Bindings outcomes = {0};
    for (size_t i = 1; i < sampling->count; i += 2) {
        Term weight = sampling->args[i];
        weight = weight->traits & READS_STATE ? NULL : value_of(NULL, weight, tour->parameters);
        if (!weight)
            return (Bindings){0};
        PUSH(outcomes, (Binding){term_long((long)i / 2), weight});
    }
    return outcomes;
}

static Term choose_next(Tracer *tracer, Term sampling, Term low, Term high) {
    Tour *tour = tracer->data;
    Bindings outcomes = sampling->kind == UNIFORM ? outcomes_of_range(tour, low, high)
                                                  : outcomes_of_list(tour, sampling);
    if (!outcomes.count)
        return NULL;
    if (tour->depth == tour->forks.count)
        PUSH(tour->forks, (Fork){0, outcomes.count});
    size_t taken = tour->forks.items[tour->depth++].taken;
    Binding outcome = outcomes.items[taken];
    if (taken + 1 == outcomes.count && range_length(low, high, SHORT_RANGE) == SIZE_MAX)
        PUSH(tour->large, outcome.name);
    tour->weight = TERM(MULTIPLY, tour->weight, outcome.value);
    release(outcomes.items);
    return outcome.name;
}

// False after the last run.
static bool next_run(Tour *tour) {
    for (; tour->forks.count; tour->forks.count--) {
        Fork *last = &tour->forks.items[tour->forks.count - 1];
        if (++last->taken < last->count)
            return true;
    }
    return false;
}

// An estimate of the chance of the event from one state. NULL if the runs are too many or too long.
static Term rough_chance(Term command, Term event, Bindings start, Budget *budget) {
    Tour tour = {.parameters = start};
    Term chance = term_long(0);
    size_t runs = 0;
    do {
        tour.depth = tour.large.count = 0;
        tour.weight = term_long(1);
        Tracer tracer = {choose_next, NULL, &tour, .budget = {COMMANDS_A_RUN, WORK_RUNS}};
        Bindings values = bindings_joined(start, (Bindings){0});
        TraceEnd end = trace_command(&tracer, command, &values);
        Term holds = end == TRACE_ENDED ? value_of(NULL, event, values) : term_truth(false);
        release(values.items);
        if (!budget_spend(budget, 1) || ++runs > MAX_RUNS || end == TRACE_CUT || !holds)
            return NULL;
        if (holds->kind == TRUTH)
            chance = TERM(ADD, chance, tour.weight);
    } while (next_run(&tour));
    return chance;
}

// `goal` is the claim, as a formula on the input.
static bool seems_broken(Term goal, Entailment candidate, Budget *budget) {
    EACH_VALUE(measure, measures_of(goal)) {
        bool runs = measure->kind == PRETERM;
        Term command = runs ? measure->args[0] : term_make(SKIP, 0, NULL);
        Term probability = runs ? measure->args[1] : measure, total = term_long(0);
        if (probability->kind != PROBABILITY)
            return false;
        EACH_VALUE(state, candidate.input) {
            Term chance = rough_chance(command, probability->args[0],
                                       bindings_joined(candidate.parameters, state.values), budget);
            if (!chance)
                return false;
            total = TERM(ADD, total, TERM(MULTIPLY, state.weight, chance));
        }
        goal = substitute_one(goal, measure, total);
    }
    return value_of(NULL, goal, candidate.parameters) == term_truth(false);
}

static void add_random_table(Sampler *sampler, Symbol *function, Bindings *parameters) {
    size_t rows = function->arity <= MAX_ARITY;
    for (size_t i = 0; i < function->arity; i++)
        rows *= VALUES;
    for (size_t row = 0; row < rows; row++) {
        Term keys[MAX_ARITY];
        for (size_t i = 0, rest = row; i < function->arity; i++, rest /= VALUES)
            keys[i] = term_long((long)(rest % VALUES));
        size_t value = sampler_below(sampler, VALUES);
        if (value)
            PUSH(*parameters,
                 (Binding){term_call(function, function->arity, keys), term_long((long)value)});
    }
}

typedef struct {
    Sampler *sampler;
    Bindings *parameters;
    Map seen;
} TableDrawing;

static Term visit_functions(Term term, void *context) {
    TableDrawing *drawing = context;
    if (term->kind == CALL && term->symbol->role == ROLE_FUNCTION &&
        !map_get(&drawing->seen, NAME_KEY(term->symbol->name))) {
        map_put(&drawing->seen, NAME_KEY(term->symbol->name), term);
        add_random_table(drawing->sampler, term->symbol, drawing->parameters);
    }
    return term->traits & HAS_FUNCTION ? NULL : term;
}

// Random tables, and small integers as far as the assumptions allow.
static Bindings random_parameters(Sampler *sampler, Term goal, Term assumed, Bindings earlier,
                                  size_t largest) {
    Terms variables = variables_of(TERM(AND, goal, assumed), READS_PARAMETER | READS_AUXILIARY);
    Bindings parameters = bindings_for(variables, earlier);
    TableDrawing drawing = {sampler, &parameters, {0}};
    term_walk(goal, visit_functions, &drawing);
    map_clear(&drawing.seen);
    EACH_VALUE(variable, variables) {
        Term before = bindings_get(parameters, variable);
        if (variable->sort == SORT_INTEGER)
            bindings_set(&parameters, variable,
                         term_long((long)sampler_below(sampler, largest + 1)));
        if (value_of(NULL, assumed, parameters) != term_truth(true))
            bindings_set(&parameters, variable, before);
    }
    return parameters;
}

// The same, with one small number in all cells of each table, if the precondition allows that.
static Distribution random_input(Sampler *sampler, Term goal, Term pre, Entailment attack) {
    Bindings values = bindings_joined(attack.input.items[0].values, (Bindings){0});
    EACH_VALUE(variable, state_variables(goal))
        if (variable->sort == SORT_ARRAY)
            bindings_set(&values, variable,
                         TERM(FILL, term_long((long)sampler_below(sampler, VALUES))));
    Distribution input = {0};
    PUSH(input, (WeightedState){attack.input.items[0].weight, values});
    return value_over(NULL, pre, attack.parameters, input) == term_truth(true) ? input
                                                                               : attack.input;
}

// Without the rows that the attack can do without.
static Bindings shortened(Term goal, Entailment attack) {
    for (size_t i = attack.parameters.count; i-- > 0;) {
        if (attack.parameters.items[i].name->kind != CALL)
            continue;
        Entailment shorter = attack;
        shorter.parameters = (Bindings){0};
        for (size_t j = 0; j < attack.parameters.count; j++)
            if (j != i)
                PUSH(shorter.parameters, attack.parameters.items[j]);
        if (seems_broken(goal, shorter, &(Budget){SIZE_MAX, WORK_RUNS}))
            attack = shorter;
    }
    return attack.parameters;
}

Entailment find_attack(Suspicion suspicion, Entailment earlier, AttackSearch *search) {
    Context *context = suspicion.knowledge->context;
    Term goal = normalise(before_command(suspicion.command, suspicion.claim));
    Term assumed = TERM(AND, context->theorem->where, suspicion.knowledge->assumed);
    while (budget_spend(&search->budget, 1)) {
        Sampler sampler = {.seed = ++search->tried << 32 | suspicion.effort};
        // Short games are cheap to try, and their attacks are the easiest to read.
        size_t largest = search->tried < 4              ? 0
                         : search->tried < SIMPLE_TRIES ? 1
                                                        : 2 + search->tried % 8 / 7;
        Entailment attack = earlier;
        attack.parameters = random_parameters(&sampler, goal, assumed, earlier.parameters, largest);
        if (attack.input.count == 1 && search->tried > SIMPLE_TRIES && search->tried % 4 == 0)
            attack.input = random_input(&sampler, goal, context->theorem->pre, attack);
        if (value_of(NULL, assumed, attack.parameters) == term_truth(true) &&
            seems_broken(goal, attack, &search->budget)) {
            attack.parameters = shortened(goal, attack);
            return attack;
        }
    }
    return (Entailment){0};
}
