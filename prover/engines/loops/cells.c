#include "engines/loops/cells.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "program/commands.h"
#include "solver/solver.h"
#include "tactics/pruning.h"

enum { MAX_WATCHED = 6 };

static Term same_indices(Terms a, Terms b) {
    Terms equations = {0};
    for (size_t i = 0; i < a.count; i++)
        PUSH(equations, TERM(EQUAL, a.items[i], b.items[i]));
    return term_collect(AND, &equations);
}

static Term as_scalars(const CellView *view, Term term) {
    return substitute_all(term, view->cells, view->variables);
}

static Term as_cells(const CellView *view, Term term) {
    return substitute_all(term, view->variables, view->cells);
}

// Any cell that is not watched counts as 0: if its value matters, the guess fails.
static Term visit_read(Term term, void *context) {
    const CellView *view = context;
    if (!(term->traits & HAS_ARRAY))
        return term;
    if (term->kind != CELL)
        return NULL;
    if (terms_contain(view->cells, term))
        return as_scalars(view, term);
    Term value = term_long(0);
    for (size_t i = 0; i < view->cells.count; i++)
        if (view->cells.items[i]->args[0] == term->args[0]) {
            Term here = same_indices(indices_of(term), indices_of(view->cells.items[i]));
            value =
                TERM(ITE, term_walk(here, visit_read, context), view->variables.items[i], value);
        }
    return value;
}

// What an assignment to its array does to a watched cell.
static Term write_to(CellView *view, Term cell, Term array) {
    Term variable = as_scalars(view, cell);
    if (array->kind != STORE)
        return TERM(ASSIGN, variable,
                    term_walk(substitute_one(cell, cell->args[0], array), visit_read, view));
    Term old = term_make(CELL, array->count - 1, array->args);
    Term value = substitute_one(array->args[array->count - 1], old, variable);
    return TERM(IF, term_walk(same_indices(indices_of(array), indices_of(cell)), visit_read, view),
                TERM(ASSIGN, variable, term_walk(value, visit_read, view)),
                term_make(SKIP, 0, NULL));
}

static Term visit_command(Term term, void *context) {
    CellView *view = context;
    if (term->sort != SORT_COMMAND)
        return term_walk(term, visit_read, view);
    if (term->kind != ASSIGN || term->args[0]->sort != SORT_ARRAY)
        return NULL;
    Term writes = NULL;
    EACH_VALUE(cell, view->cells)
        if (cell->args[0] == term->args[0]) {
            Term write = write_to(view, cell, term->args[1]);
            writes = writes ? TERM(SEQUENCE, write, writes) : write;
        }
    return writes ? writes : term_make(SKIP, 0, NULL);
}

// What the formula says of the watched cells and of scalars, as far as its instances show.
static Term scalar_facts(Context *context, const CellView *view, Term formula) {
    Terms indices = {0}, facts = conjuncts_of(normalise(formula)), kept = {0}, instances = {0};
    EACH_VALUE(cell, view->cells)
        terms_include_all(&indices, indices_of(cell));
    size_t stated = facts.count;
    for (size_t i = 0; i < facts.count; i++) {
        Term fact = facts.items[i], scalar = as_scalars(view, fact);
        if (!(scalar->traits & HAS_ARRAY))
            PUSH(*(i < stated ? &kept : &instances), scalar);
        else if (fact->kind == FORALL)
            EACH_VALUE(index, indices)
                terms_include_all(&facts,
                                  conjuncts_of(normalise(term_open(fact->args[0], 1, &index))));
    }
    Term plain = term_collect(AND, &kept);
    return normalise(
        TERM(AND, plain, simplified_under(context, plain, term_collect(AND, &instances))));
}

static bool reads_only_watched(const CellView *view, Term term) {
    return term && !(as_scalars(view, term)->traits & HAS_ARRAY);
}

CellView view_cells(Loop *loop) {
    CellView view = {0};
    Term all = TERM(WHILE, TERM(EQUAL, loop->post, term_long(0)), loop->command);
    EACH_VALUE(cell, all->traits & HAS_ARRAY ? subterms_of_kind(all, CELL) : NO_TERMS) {
        Terms indices = indices_of(cell);
        if (!loop_is_unchanging(loop, term_make(ADD, indices.count, indices.items)))
            continue;
        // Named after the cell, so that a later visit meets the same loop.
        LoopAttempt *name = loop_attempt(loop, "cell", cell);
        if (!name->term)
            name->term = term_variable(symbol_new(fresh_name(&loop->context->source->scope, "cell"),
                                                  ROLE_STATE, SORT_INTEGER, 0));
        PUSH(view.cells, cell);
        PUSH(view.variables, name->term);
    }
    if (!view.cells.count || view.cells.count > MAX_WATCHED ||
        !reads_only_watched(&view, loop->post) ||
        !reads_only_watched(&view, loop_after_round(loop, loop->post)))
        return (CellView){0};
    PretermGoal goal = loop->goal;
    goal.given = scalar_facts(loop->context, &view, goal.given);
    goal.command = term_walk(loop->command, visit_command, &view);
    goal.post = as_scalars(&view, goal.post);
    view.scalar = loop_of(loop->context, goal);
    view.scalar->nested = loop->nested;
    return view;
}

// The side conditions of the view's rule for the loop and of its rounds, said of the cells.
static void gather_lemmas(const CellView *view, Step step, Steps *lemmas) {
    EACH_VALUE(use, step->uses) {
        const Claim *claim = &use->claim;
        if (claim->kind == CLAIM_PT && step->claim.command == view->scalar->command)
            gather_lemmas(view, use, lemmas);
        if (claim->kind != CLAIM_VALID)
            continue;
        Bindings values = {0};
        for (size_t i = 0; i < view->cells.count; i++)
            PUSH(values, (Binding){view->variables.items[i], view->cells.items[i]});
        Claim instance = claim_clause(TERMS_FOR(part, claim->hypotheses, as_cells(view, part)),
                                      TERMS_FOR(part, claim->alternatives, as_cells(view, part)));
        PUSH(*lemmas, rule_instance(instance, STEPS(use), values));
    }
}

Step certify_viewed(Loop *loop, CellView view, Step viewed) {
    if (!viewed)
        return NULL;
    Context *context = loop->context;
    Term invariant = as_cells(&view, view.scalar->invariant.formula);
    Triple keeps = {conjoined(invariant, loop->guard), loop->body, invariant};
    Step kept = solver_prove(context, loop->goal.given, invariant)
                    ? context->subgoals->triple(context, keeps, loop->goal.effort)
                    : NULL;
    if (!kept)
        return NULL;
    Loop *own = loop_with_invariant(loop, (Invariant){invariant, kept});
    gather_lemmas(&view, viewed, &own->lemmas);
    return certify_whole(own, as_cells(&view, viewed->claim.bound), viewed->claim.relation);
}
