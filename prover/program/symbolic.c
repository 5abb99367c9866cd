#include "program/symbolic.h"

#include "algebra/lists.h"
#include "algebra/normal.h"

Term symbolic_value(const SymbolicRun *run, Term term) {
    return substitute(term, run->variables.count, run->variables.items, run->values.items);
}

static Term read_term(SymbolicRun *run, Term term) {
    return run->read ? run->read(run, term) : symbolic_value(run, term);
}

static Term kept(SymbolicRun *run, Term value) {
    return run->keep ? run->keep(run, value) : value;
}

static void store(SymbolicRun *run, Term variable, Term value) {
    for (size_t i = 0; i < run->variables.count; i++)
        if (run->variables.items[i] == variable)
            run->values.items[i] = value;
}

// The values become those of `otherwise`, which is released, where the guard fails.
static void join(SymbolicRun *run, Term guard, Terms otherwise) {
    for (size_t i = 0; i < otherwise.count && !run->failed && guard->kind != TRUTH; i++)
        if (run->values.items[i] != otherwise.items[i])
            run->values.items[i] =
                kept(run, TERM(ITE, guard, run->values.items[i], otherwise.items[i]));
    release((void *)otherwise.items);
}

// Only the hooks want to know when a statement is reached.
static Term narrowed(const SymbolicRun *run, Term reached, Term guard) {
    return run->draw || run->enters ? TERM(AND, reached, guard) : reached;
}

static void execute(SymbolicRun *run, Term command, Term reached, size_t rounds);

static void execute_branch(SymbolicRun *run, Term branch, Term reached) {
    Term guard = read_term(run, branch->args[0]);
    if (guard->kind == TRUTH || guard->kind == FALSITY) {
        execute(run, branch->args[guard->kind == TRUTH ? 1 : 2], reached, 0);
        return;
    }
    Terms before = terms_copy(run->values);
    execute(run, branch->args[2], narrowed(run, reached, TERM(NOT, guard)), 0);
    Terms otherwise = run->values;
    run->values = before;
    execute(run, branch->args[1], narrowed(run, reached, guard), 0);
    join(run, guard, otherwise);
}

static void execute_loop(SymbolicRun *run, Term loop, Term reached, size_t rounds) {
    run->failed |= !run->enters;
    Term guard = read_term(run, loop->args[0]);
    if (run->failed || guard->kind == FALSITY || !run->enters(run, guard, reached, rounds))
        return;
    Terms otherwise = terms_copy(run->values);
    reached = narrowed(run, reached, guard);
    execute(run, loop->args[1], reached, 0);
    execute(run, loop, reached, rounds + (guard->kind != TRUTH));
    join(run, guard, otherwise);
}

static void execute(SymbolicRun *run, Term command, Term reached, size_t rounds) {
    for (; command->kind == SEQUENCE; command = command->args[1])
        execute(run, command->args[0], reached, 0);
    if (run->failed)
        return;
    run->statements++;
    switch (command->kind) {
    case ASSIGN: store(run, command->args[0], kept(run, read_term(run, command->args[1]))); break;
    case SAMPLE:
    case UNIFORM:
        if (run->draw)
            store(run, command->args[0], run->draw(run, command, reached));
        run->failed |= !run->draw;
        break;
    case IF: execute_branch(run, command, reached); break;
    case WHILE: execute_loop(run, command, reached, rounds); break;
    case SKIP:
    case SEQUENCE:
    case ANY_EXPRESSION: break;
    }
}

void symbolic_run(SymbolicRun *run, Term command) {
    execute(run, command, term_truth(true), 0);
}

Terms values_after(Term command, Terms variables) {
    SymbolicRun run = {variables, .values = terms_copy(variables)};
    symbolic_run(&run, command);
    return run.failed ? (Terms){0} : run.values;
}
