// Refutation by the solver: all runs with few rounds are one formula, whose size follows the
// length of the unrolled program.
#include "engines/invariants/refute.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"
#include "semantics/evaluator.h"
#include "solver/solver.h"

enum { MAX_INLINE_SIZE = 40, MAX_COMMANDS = 3000, MAX_MODELS = 3 };

typedef struct {
    Term reached, answer;
} Choice;

typedef struct {
    Context *context;
    Terms variables, values;
    Terms constraints;
    LIST(Choice) choices;
    size_t rounds, commands_left;
    bool cut; // more rounds would allow more runs
} Unrolling;

static Term fresh_integer(const Unrolling *unrolling) {
    return fresh_variable(&unrolling->context->source->scope, "step", SORT_INTEGER);
}

static Term current(const Unrolling *unrolling, Term term) {
    return normalise(substitute(term, unrolling->variables.count, unrolling->variables.items,
                                unrolling->values.items));
}

// A name for a value that is too large to be repeated.
static Term shortened(Unrolling *unrolling, Term value) {
    if (value->size <= MAX_INLINE_SIZE)
        return value;
    Term name = fresh_integer(unrolling);
    PUSH(unrolling->constraints, TERM(EQUAL, name, value));
    return name;
}

static Term draw(Unrolling *unrolling, Term sampling, Term reached) {
    Term value = fresh_integer(unrolling), answer = value, possible;
    if (sampling->kind == UNIFORM) {
        Term low = current(unrolling, sampling->args[1]),
             high = current(unrolling, sampling->args[2]);
        possible = between(low, value, high);
        if (TERM(AT_MOST, low, high)->kind != TRUTH)
            possible = TERM(IMPLIES, reached, possible);
    } else {
        Terms cases = {0};
        Term least = current(unrolling, sampling->args[2]), most = least;
        for (size_t i = 1; i < sampling->count; i += 2) {
            Term listed = current(unrolling, sampling->args[i + 1]);
            Term taken = TERM(AND, TERM(GREATER, sampling->args[i], term_long(0)),
                              TERM(EQUAL, value, listed));
            PUSH(cases, taken);
            answer = TERM(ITE, taken, term_long((long)i / 2), answer);
            least = TERM(MIN, least, listed);
            most = TERM(MAX, most, listed);
        }
        possible = term_collect(OR, &cases);
        if (least->kind == NUMBER) // lets the solver bound a sum before it has split the cases
            possible = TERM(AND, possible, TERM(AT_MOST, least, value), TERM(AT_MOST, value, most));
    }
    PUSH(unrolling->constraints, possible);
    PUSH(unrolling->choices, (Choice){reached, answer});
    return value;
}

static void execute(Unrolling *unrolling, Term command, Term reached, size_t round);

// The values become those of `otherwise` where the guard fails.
static void merge(Unrolling *unrolling, Term guard, Terms otherwise) {
    for (size_t i = 0; i < otherwise.count; i++) {
        Term *value = &unrolling->values.items[i];
        if (*value != otherwise.items[i])
            *value = shortened(unrolling, normalise(TERM(ITE, guard, *value, otherwise.items[i])));
    }
    release((void *)otherwise.items);
}

static void execute_branch(Unrolling *unrolling, Term branch, Term reached) {
    Term guard = current(unrolling, branch->args[0]);
    Terms before = terms_copy(unrolling->values);
    if (guard->kind != TRUTH)
        execute(unrolling, branch->args[2], TERM(AND, reached, TERM(NOT, guard)), 0);
    Terms otherwise = unrolling->values;
    unrolling->values = before;
    if (guard->kind != FALSITY)
        execute(unrolling, branch->args[1], TERM(AND, reached, guard), 0);
    merge(unrolling, guard, otherwise);
}

// A round that surely happens does not count.
static void execute_loop(Unrolling *unrolling, Term loop, Term reached, size_t round) {
    Term guard = current(unrolling, loop->args[0]);
    if (guard->kind == FALSITY)
        return;
    if (round >= unrolling->rounds || !unrolling->commands_left) {
        unrolling->cut = true;
        PUSH(unrolling->constraints, TERM(IMPLIES, reached, TERM(NOT, guard)));
        return;
    }
    Terms otherwise = terms_copy(unrolling->values);
    reached = TERM(AND, reached, guard);
    execute(unrolling, loop->args[1], reached, 0);
    execute(unrolling, loop, reached, round + (guard->kind != TRUTH));
    merge(unrolling, guard, otherwise);
}

static void execute(Unrolling *unrolling, Term command, Term reached, size_t round) {
    for (; command->kind == SEQUENCE; command = command->args[1])
        execute(unrolling, command->args[0], reached, 0);
    unrolling->commands_left -= unrolling->commands_left != 0;
    if (command->kind == WHILE) {
        execute_loop(unrolling, command, reached, round);
    } else if (command->kind == IF) {
        execute_branch(unrolling, command, reached);
    } else if (command->kind != SKIP) {
        Term value = command->kind == ASSIGN
                         ? shortened(unrolling, current(unrolling, command->args[1]))
                         : draw(unrolling, command, reached);
        for (size_t i = 0; i < unrolling->variables.count; i++)
            if (unrolling->variables.items[i] == command->args[0])
                unrolling->values.items[i] = value;
    }
}

static const Counterexample *replay(const Unrolling *unrolling, Triple triple, Bindings model) {
    Evaluator evaluator = evaluator_new(NULL, model);
    Terms answers = {0};
    for (size_t i = 0; i < unrolling->choices.count; i++) {
        Choice choice = unrolling->choices.items[i];
        Term answer = evaluate(&evaluator, choice.answer);
        if (answer && evaluate(&evaluator, choice.reached) == term_truth(true))
            PUSH(answers, answer);
    }
    evaluator_release(&evaluator);
    return confirm_run(unrolling->context, triple, model, (Script){answers, false});
}

// Excludes a model that turned out to be no run.
static Term another_model(Bindings model) {
    Terms differences = {0};
    for (size_t i = 0; i < model.count; i++)
        if (model.items[i].name->kind == VARIABLE)
            PUSH(differences, TERM(UNEQUAL, model.items[i].name, model.items[i].value));
    return term_collect(OR, &differences);
}

// Starts from the constants that the precondition names, so that guards on them are decided.
static void start(Unrolling *unrolling, Triple triple) {
    unrolling->variables = assigned_variables(triple.command);
    unrolling->values = terms_copy(unrolling->variables);
    Terms conjuncts = conjuncts_of(normalise(triple.pre));
    for (size_t i = 0; i < conjuncts.count; i++)
        for (size_t j = 0; conjuncts.items[i]->kind == EQUAL && j < unrolling->values.count; j++)
            if (conjuncts.items[i]->args[0] == unrolling->variables.items[j])
                unrolling->values.items[j] = conjuncts.items[i]->args[1];
    PUSH(unrolling->constraints, triple.pre);
}

const Counterexample *refute_by_unrolling(Context *context, Triple triple, unsigned effort) {
    static const size_t most_rounds[] = {4, 16, 64};
    for (size_t rounds = 1; rounds <= most_rounds[effort]; rounds *= 2) {
        Unrolling unrolling = {context, .rounds = rounds,
                               .commands_left = (size_t)MAX_COMMANDS >> 2 * (2 - effort)};
        start(&unrolling, triple);
        execute(&unrolling, triple.command, term_truth(true), 0);
        Answer answer = {0};
        for (size_t tries = 0; tries < MAX_MODELS && (!tries || answer.model); tries++) {
            answer = solver_decide(context,
                                   (Question){conjunction(unrolling.constraints),
                                              current(&unrolling, triple.post), .effort = effort});
            const Counterexample *found =
                answer.model ? replay(&unrolling, triple, *answer.model) : NULL;
            if (found)
                return found;
            if (answer.model)
                PUSH(unrolling.constraints, another_model(*answer.model));
        }
        if (!unrolling.cut || !unrolling.commands_left || (!answer.proof && !answer.model))
            break;
    }
    return NULL;
}
