// The run is recorded first. Then, from its end to its start, each statement gets a step
// `|- pt[C](h) >= p * [G]`, where G says as much of the run's state as the rest of it reads.
#include "logic/witness/path.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "semantics/trace.h"
#include "tactics/goals.h"
#include "tactics/rules.h"

// How a run passes one command. A loop is passed as `if B then (C; loop)`.
typedef struct Passage {
    Term command;
    Bindings state;               // at its start
    struct Passage *first, *rest; // of a sequence; `first` is also the branch that is taken
} Passage;

typedef struct {
    Terms choices;
    size_t taken;
    Bindings state;
    size_t statements_left;
} Recording;

static Term next_choice(Tracer *tracer, Term sampling, Term low, Term high) {
    (void)sampling;
    Recording *recording = tracer->data;
    Term choice = recording->taken < recording->choices.count
                      ? recording->choices.items[recording->taken++]
                      : low;
    return TERM(MAX, low, TERM(MIN, high, choice));
}

// NULL if the run does not get through.
static Passage *record(Recording *recording, Term command) {
    Passage *passage = allocate(1, sizeof *passage);
    *passage = (Passage){command, .state = bindings_joined(recording->state, (Bindings){0})};
    const Term *parts = command->args;
    if (command->kind == SEQUENCE) {
        passage->first = record(recording, parts[0]);
        passage->rest = passage->first ? record(recording, parts[1]) : NULL;
        return passage->rest ? passage : NULL;
    }
    if (!recording->statements_left)
        return NULL;
    recording->statements_left--;
    if (command->kind == WHILE) {
        passage->first = record(recording, TERM(IF, parts[0], TERM(SEQUENCE, parts[1], command),
                                                term_make(SKIP, 0, NULL)));
    } else if (command->kind == IF) {
        Term guard = value_of(NULL, parts[0], recording->state);
        passage->first = guard ? record(recording, parts[guard->kind == TRUTH ? 1 : 2]) : NULL;
    } else {
        Tracer tracer = {.choose = next_choice, .data = recording, .budget = {1 << 20, WORK_RUNS}};
        return trace_command(&tracer, command, &recording->state) == TRACE_ENDED ? passage : NULL;
    }
    return passage->first ? passage : NULL;
}

// `G |- formula` but for closed conjuncts, which the solver is left to prove. G gives each number
// that the formula reads its value in the state, and says what the formula then needs of the
// arrays.
typedef struct {
    Term known;
    Step implies;
} Pinning;

static Pinning pinning_of(Term formula, Bindings state) {
    Terms numbers = {0}, values = {0}, facts = {0};
    Changes changes = {0};
    EACH_VALUE(variable, state_variables(formula)) {
        if (variable->sort == SORT_ARRAY)
            continue;
        Term value = bindings_get(state, variable);
        PUSH(numbers, variable);
        PUSH(values, value);
        PUSH(facts, TERM(EQUAL, variable, value));
        PUSH(changes, (Change){variable, variable, value});
    }
    Term residue = normalise(substitute_all(formula, numbers, values));
    Claim claim = claim_implication(normalise(TERM(AND, conjunction(facts), residue)), formula);
    EACH_VALUE(fact, conjuncts_of(residue))
        if (fact->traits & READS_STATE)
            PUSH(facts, fact);
    return (Pinning){normalise(conjunction(facts)),
                     changes.count ? rule_congruence(claim, NO_STEPS, formula, changes) : NULL};
}

// From `G |- pt[C](h) ⋈ b`, a step for all states, whose bound is b in this one and 0 in most.
static Step pinned(Context *context, Step step, Bindings state) {
    Term chance = step ? value_of(context, step->claim.bound, state) : NULL;
    if (!chance || mpq_sgn(chance->number) <= 0)
        return NULL;
    const Claim *claim = &step->claim;
    Pinning pinning =
        pinning_of(TERM(AND, claim->pre, TERM(AT_LEAST, claim->bound, chance)), state);
    Step here = pt_rewrite(context, step, pinning.known, AT_LEAST, chance, STEPS(pinning.implies));
    if (pinning.known->kind == TRUTH)
        return here;
    Term truth = term_truth(true);
    return pt_cases(context, truth, here,
                    pt_bound(context, truth, claim->command, claim->post, AT_LEAST, term_long(0)));
}

static Step along(Context *context, const Passage *passage, Term post);

static Step along_branch(Context *context, const Passage *passage, Term post) {
    Term command = passage->command, truth = term_truth(true);
    bool holds = value_of(NULL, command->args[0], passage->state) == truth;
    Step taken = along(context, passage->first, post);
    Step other = pt_bound(context, truth, command->args[1 + holds], post, AT_LEAST, term_long(0));
    Step both =
        pt_branch(context, truth, command, holds ? taken : other, holds ? other : taken, NULL);
    return pinned(context, both, passage->state);
}

// The ends of a range are pinned first, since a sum over it may close only then.
static Step along_uniform(Context *context, const Passage *passage, Term post) {
    Terms ends = {0};
    for (size_t i = 1; i < passage->command->count; i++) {
        Term end = passage->command->args[i];
        PUSH(ends, TERM(EQUAL, end, value_of(NULL, end, passage->state)));
    }
    PretermGoal goal = {normalise(term_collect(AND, &ends)), passage->command, post, AT_LEAST,
                        .effort = 1};
    return pinned(context, context->subgoals->calculation(context, goal), passage->state);
}

static Step along(Context *context, const Passage *passage, Term post) {
    Term command = passage->command, truth = term_truth(true);
    if (command->kind == WHILE)
        return rule_unfold(command, along(context, passage->first, post));
    if (command->kind == IF)
        return along_branch(context, passage, post);
    if (command->kind == UNIFORM)
        return along_uniform(context, passage, post);
    if (command->kind != SEQUENCE)
        return pinned(context, pt_atomic(context, truth, command, post, NULL, NO_STEPS),
                      passage->state);
    Step rest = along(context, passage->rest, post);
    return rest
               ? pt_sequence(context, along(context, passage->first, rest->claim.bound), rest, NULL)
               : NULL;
}

Step path_preterm(Context *context, Term command, Term post, Terms choices, size_t limit) {
    Recording recording = {choices, .statements_left = limit};
    const Passage *run = record(&recording, command);
    if (!run || value_of(context, post, recording.state) != term_long(1))
        return NULL;
    Term event = term_is_indicator(post) ? post->args[0] : term_truth(true); // [true] is 1
    Pinning end = pinning_of(event, recording.state);
    Step step = along(context, run, normalise(term_indicator(end.known)));
    step = pt_replace_post(context, step, post, AT_LEAST, NULL, STEPS(end.implies));
    return step && step->claim.bound->kind == NUMBER ? step : NULL;
}
