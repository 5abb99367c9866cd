// Refutation by the solver: all runs with few rounds are one formula, whose size follows the
// length of the unrolled program.
#include "engines/invariants/refute.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "program/commands.h"
#include "program/symbolic.h"
#include "semantics/evaluator.h"
#include "solver/solver.h"

enum { MAX_INLINE_SIZE = 40, MAX_COMMANDS = 3000, MAX_MODELS = 3 };

typedef struct {
    Term reached, answer;
} Choice;

typedef struct {
    Context *context;
    Terms constraints;
    LIST(Choice) choices;
    size_t rounds, most_statements;
    bool cut; // more rounds would allow more runs
} Unrolling;

static Term fresh_integer(const Unrolling *unrolling) {
    return fresh_variable(&unrolling->context->source->scope, "step", SORT_INTEGER);
}

static Term current(SymbolicRun *run, Term term) {
    return normalise(symbolic_value(run, term));
}

// A name for a value that is too large to be repeated.
static Term shortened(SymbolicRun *run, Term value) {
    Unrolling *unrolling = run->data;
    value = normalise(value);
    if (value->size <= MAX_INLINE_SIZE || value->sort == SORT_ARRAY)
        return value;
    Term name = fresh_integer(unrolling);
    PUSH(unrolling->constraints, TERM(EQUAL, name, value));
    return name;
}

static Term draw(SymbolicRun *run, Term sampling, Term reached) {
    Unrolling *unrolling = run->data;
    Term value = fresh_integer(unrolling), answer = value, possible;
    if (sampling->kind == UNIFORM) {
        Term low = current(run, sampling->args[1]), high = current(run, sampling->args[2]);
        possible = between(low, value, high);
        if (TERM(AT_MOST, low, high)->kind != TRUTH)
            possible = TERM(IMPLIES, reached, possible);
    } else {
        Terms cases = {0};
        Term least = current(run, sampling->args[2]), most = least;
        for (size_t i = 1; i < sampling->count; i += 2) {
            Term listed = current(run, sampling->args[i + 1]);
            Term taken =
                TERM(AND, TERM(GREATER, symbolic_value(run, sampling->args[i]), term_long(0)),
                     TERM(EQUAL, value, listed));
            PUSH(cases, taken);
            answer = TERM(ITE, taken, term_long((long)i / 2), answer);
            least = TERM(MIN, least, listed);
            most = TERM(MAX, most, listed);
        }
        possible = term_collect(OR, &cases);
        Term valid = weights_condition(sampling);
        if (valid->kind != TRUTH)
            possible = TERM(IMPLIES, reached, TERM(AND, current(run, valid), possible));
        if (least->kind == NUMBER) // lets the solver bound a sum before it has split the cases
            possible = TERM(AND, possible, TERM(AT_MOST, least, value), TERM(AT_MOST, value, most));
    }
    PUSH(unrolling->constraints, possible);
    PUSH(unrolling->choices, (Choice){reached, answer});
    return value;
}

// A round that surely happens does not count.
static bool enters(SymbolicRun *run, Term guard, Term reached, size_t rounds) {
    Unrolling *unrolling = run->data;
    if (rounds < unrolling->rounds && run->statements < unrolling->most_statements)
        return true;
    unrolling->cut = true;
    PUSH(unrolling->constraints, TERM(IMPLIES, reached, TERM(NOT, guard)));
    return false;
}

static const Counterexample *replay(const Unrolling *unrolling, Triple triple, Bindings model) {
    SCOPED_EVALUATOR(evaluator, NULL, model);
    Terms answers = {0};
    EACH_VALUE(choice, unrolling->choices) {
        Term answer = evaluate(&evaluator, choice.answer);
        if (answer && evaluate(&evaluator, choice.reached) == term_truth(true))
            PUSH(answers, answer);
    }
    return confirm_run(unrolling->context, triple, model, (Script){answers, false});
}

// Excludes a model that turned out to be no run.
static Term another_model(Bindings model) {
    Terms differences =
        TERMS_WHERE(it, model, it.name->kind == VARIABLE && it.name->sort != SORT_ARRAY,
                    TERM(UNEQUAL, it.name, it.value));
    return term_collect(OR, &differences);
}

// Starts from the constants that the precondition names, so that guards on them are decided.
static SymbolicRun start(Unrolling *unrolling, Triple triple) {
    Terms variables = assigned_variables(triple.command), values = terms_copy(variables);
    EACH_VALUE(conjunct, conjuncts_of(normalise(triple.pre)))
        for (size_t j = 0; conjunct->kind == EQUAL && j < values.count; j++)
            if (conjunct->args[0] == variables.items[j])
                values.items[j] = conjunct->args[1];
    PUSH(unrolling->constraints, triple.pre);
    return (SymbolicRun){variables, values, current, shortened, draw, enters, .data = unrolling};
}

const Counterexample *refute_by_unrolling(Context *context, Triple triple, unsigned effort) {
    static const size_t most_rounds[] = {4, 16, 64};
    for (size_t rounds = 1; rounds <= most_rounds[effort]; rounds *= 2) {
        Unrolling unrolling = {context, .rounds = rounds,
                               .most_statements = (size_t)MAX_COMMANDS >> 2 * (2 - effort)};
        SymbolicRun run = start(&unrolling, triple);
        symbolic_run(&run, triple.command);
        Answer answer = {0};
        for (size_t tries = 0; tries < MAX_MODELS && (!tries || answer.model); tries++) {
            answer =
                solver_decide(context, (Question){conjunction(unrolling.constraints),
                                                  current(&run, triple.post), .effort = effort});
            const Counterexample *found =
                answer.model ? replay(&unrolling, triple, *answer.model) : NULL;
            if (found)
                return found;
            if (answer.model)
                PUSH(unrolling.constraints, another_model(*answer.model));
        }
        if (!unrolling.cut || run.statements >= unrolling.most_statements ||
            (!answer.proof && !answer.model))
            break;
    }
    return NULL;
}
