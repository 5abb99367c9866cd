#include "engines/tables/cells.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/tables/binders.h"

enum { MAX_INSTANCES = 4096 }; // of the quantifiers in a precondition

bool flow_track(Flow *flow, const Scope *scope, Term cell) {
    WordMachine *machine = &flow->machine;
    if (machine->cells.count == MAX_CELLS)
        return false;
    TrackedCell tracked = machine_track(machine, cell, fresh_variable(scope, "cell", SORT_INTEGER));
    EACH_VALUE(statement, flow->statements)
        if (has_keys(statement) && is_live(statement, tracked.array))
            PUSH(statement->keys, tracked.slot);
    return true;
}

static Term exchanged(const WordMachine *machine, Term term, bool to_cells) {
    Term cells[MAX_CELLS], variables[MAX_CELLS];
    size_t count = machine->cells.count;
    for (size_t i = 0; i < count; i++) {
        cells[i] = machine->cells.items[i].cell;
        variables[i] = machine->variables.items[machine->cells.items[i].slot];
    }
    return count
               ? substitute(term, count, to_cells ? variables : cells, to_cells ? cells : variables)
               : term;
}

Term with_cells(const WordMachine *machine, Term term) {
    return exchanged(machine, term, true);
}

Term with_cell_variables(const WordMachine *machine, Term term) {
    return exchanged(machine, term, false);
}

static Term array_of_variables(const WordMachine *machine, Term array) {
    Term contents = zero_of(array);
    EACH_VALUE(tracked, machine->cells) {
        if (tracked.cell->args[0] != array)
            continue;
        Terms args = TERMS(contents);
        PUSH_ALL(args, indices_of(tracked.cell));
        PUSH(args, machine->variables.items[tracked.slot]);
        contents = term_collect(STORE, &args);
    }
    return contents;
}

Term without_arrays(const WordMachine *machine, Term term) {
    Terms arrays = variables_of(term, HAS_ARRAY);
    return substitute_all(term, arrays,
                          TERMS_FOR(array, arrays, array_of_variables(machine, array)));
}

typedef struct {
    Terms indices; // of the tracked cells
    size_t instances_left;
} Grounding;

static Term visit_short_binder(Term term, void *context) {
    Grounding *grounding = context;
    Term ends[2];
    if (!(term->traits & HAS_ARRAY))
        return term;
    if (!KIND_IS(term->kind, ANY_BINDER) || term->loose || !binder_ends(term, ends) ||
        ends[0]->kind != NUMBER || ends[1]->kind != NUMBER || grounding->instances_left < MAX_CELLS)
        return NULL;
    Term unrolled = binder_unrolled(term, ends[0], ends[1], MAX_CELLS);
    grounding->instances_left -= unrolled && unrolled->count <= MAX_CELLS ? unrolled->count : 0;
    return unrolled ? term_walk(unrolled, visit_short_binder, grounding) : NULL;
}

// A quantifier that is too long to write out is taken at the indices that matter.
static void add_instances(Grounding *grounding, Term formula, Terms *facts) {
    EACH_VALUE(part, conjuncts_of(normalise(formula))) {
        bool universal = part->kind == FORALL && part->traits & HAS_ARRAY;
        if (!universal)
            PUSH(*facts, part);
        for (size_t j = 0; universal && j < grounding->indices.count && grounding->instances_left;
             j++) {
            grounding->instances_left--;
            add_instances(grounding, term_open(part->args[0], 1, &grounding->indices.items[j]),
                          facts);
        }
    }
}

static Terms ground_facts(const WordMachine *machine, Term known) {
    Grounding grounding = {.instances_left = MAX_INSTANCES};
    EACH_VALUE(tracked, machine->cells)
        terms_include_all(&grounding.indices, indices_of(tracked.cell));
    Terms facts = {0};
    EACH_VALUE(part, conjuncts_of(normalise(known))) {
        if (part->traits & HAS_ARRAY)
            part = term_walk(with_shown_ranges(with_known_values(known, part)), visit_short_binder,
                             &grounding);
        add_instances(&grounding, part, &facts);
    }
    return facts;
}

Term known_of_cells(Flow *flow, const Scope *scope, Term known, Terms needed) {
    const WordMachine *machine = &flow->machine;
    if (!(known->traits & HAS_ARRAY))
        return known;
    Terms facts = ground_facts(machine, known), tied = terms_copy(needed);
    for (size_t done = 0; done < tied.count;) {
        done = tied.count;
        EACH(fact, facts) {
            *fact = with_cell_variables(machine, *fact);
            if (!reads_any(*fact, tied))
                continue;
            EACH_VALUE(cell, subterms_where(*fact, is_literal_cell))
                flow_track(flow, scope, cell);
            *fact = with_cell_variables(machine, *fact);
            terms_include_all(&tied, free_variables(*fact));
        }
    }
    return term_collect(AND, &facts);
}
