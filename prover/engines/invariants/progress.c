// Candidates that are worked out forwards: what the rounds so far have left in arrays and added up,
// and what was known of the cells that they have not touched.
#include "engines/invariants/annotation.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/invariants/sweep.h"
#include "program/commands.h"

enum { MAX_FACTS = 24, MAX_FACT_SIZE = 400 };

// What seems to hold at a place. Nothing in it is changed, so branches may share it.
typedef struct {
    Bindings values; // of variables, as terms in others
    Terms facts;     // about arrays, calls and sums
} Heritage;

static Heritage with_facts(Heritage heritage, Term formula) {
    heritage.facts = terms_copy(heritage.facts);
    EACH_VALUE(fact, conjuncts_of(normalise(formula)))
        if (fact->traits & (HAS_ARRAY | HAS_SUM | HAS_QUANTIFIER) && fact->size <= MAX_FACT_SIZE &&
            heritage.facts.count < MAX_FACTS)
            terms_include(&heritage.facts, fact);
    return heritage;
}

// Facts about an array are kept, since a write may well preserve them.
static Heritage without(Heritage heritage, Terms changed) {
    SCOPED Terms numbers = FILTERED(variable, changed, is_number(variable));
    Heritage rest = {.facts = FILTERED(fact, heritage.facts, !reads_any(fact, numbers))};
    EACH_VALUE(known, heritage.values)
        if (!terms_contain(changed, known.name) && !reads_any(known.value, changed))
            PUSH(rest.values, known);
    return rest;
}

// NULL if it is not known in terms that the loop leaves alone.
static Term start_of(Heritage heritage, const Sweep *sweep, Term variable) {
    Term start = substitute_listed(variable, heritage.values);
    return reads_any(start, sweep->changed) ? NULL : start;
}

// That an index is among those at which the loop has written so far. It may say so of too many.
static Term was_written(const Sweep *sweep, Term start, Term index, Term written) {
    Term stride = sweep_stride(sweep, written);
    if (!stride)
        return term_truth(true);
    if (term_is_long(stride, 0))
        return TERM(EQUAL, index, written);
    bool rises = mpq_sgn(stride->number) > 0;
    return TERM(AND, TERM(rises ? LESS : GREATER, index, written),
                start ? TERM(rises ? AT_LEAST : AT_MOST, index, sweep_at(sweep, written, start))
                      : term_truth(true));
}

// The fact, for the cells that have not been written so far.
static Term where_untouched(const Sweep *sweep, Term start, Term fact, size_t depth) {
    if (fact->kind == FORALL) {
        Term index = scratch_variable(depth);
        Term body = where_untouched(sweep, start, term_open(fact->args[0], 1, &index), depth + 1);
        return TERM(FORALL, term_abstract(body, 1, &index));
    }
    Terms cases = TERMS(fact);
    EACH_VALUE(cell, subterms_of_kind(fact, CELL))
        EACH_VALUE(written, sweep->written) {
            Terms same = {0};
            for (size_t i = 1; written->args[0] == cell->args[0] && i < cell->count; i++)
                PUSH(same, was_written(sweep, start, cell->args[i], written->args[i]));
            if (same.count)
                PUSH(cases, term_collect(AND, &same));
        }
    return term_collect(OR, &cases);
}

static Heritage pass_block(ProgramPoint *place, Heritage heritage);

// What the rounds so far have done.
static Terms achievements(const Sweep *sweep, Heritage entry, Term start) {
    Terms facts = TERMS_FOR(finding, sweep->findings, sweep_behind(sweep, finding, start));
    // A sum needs to know where the counter stops, and a loop may start beyond that.
    Term unmoved = TERM(EQUAL, sweep->counters.items[0].name, start);
    EACH_VALUE(distance, sweep->distances)
        PUSH(facts, TERM(OR, unmoved, not_negative(distance)));
    EACH_VALUE(addend, sweep->addends) {
        Term first = start_of(entry, sweep, addend.name);
        Term sum = first ? sweep_sum_behind(sweep, addend.value, start) : NULL;
        if (sum)
            PUSH(facts, TERM(EQUAL, addend.name, TERM(ADD, first, sum)));
    }
    return facts;
}

// What all rounds together do, in terms of the state after them.
static Heritage after_loop(const Sweep *sweep, Heritage entry) {
    Heritage after = without(entry, sweep->changed);
    SCOPED Terms numbers = FILTERED(variable, sweep->changed, is_number(variable));
    EACH_VALUE(finding, sweep->findings) {
        Term fact = substitute_listed(sweep_ahead(sweep, finding), entry.values);
        after = reads_any(fact, numbers) ? after : with_facts(after, fact);
    }
    EACH_VALUE(addend, sweep->addends) {
        Term sum = sweep_sum_ahead(sweep, addend.value);
        Term total = sum ? substitute_listed(TERM(ADD, addend.name, sum), entry.values) : NULL;
        if (total && !reads_any(total, numbers))
            after = with_facts(after, TERM(EQUAL, addend.name, total));
    }
    return after;
}

static Heritage pass_loop(ProgramPoint *loop, Heritage entry) {
    Sweep sweep = sweep_of(loop->command);
    Term start =
        sweep.counters.count ? start_of(entry, &sweep, sweep.counters.items[0].name) : NULL;
    Terms facts = start ? achievements(&sweep, entry, start) : NO_TERMS;
    // A write at an index that is picked anew in each round is hoped to fall behind the counter.
    Sweep orderly = sweep;
    orderly.written =
        FILTERED(cell, sweep.written, SOME(index, indices_of(cell), sweep_foresees(&sweep, index)));
    Term first = orderly.written.count == sweep.written.count ? start : NULL;
    EACH_VALUE(fact, entry.facts) {
        PUSH(facts, fact);
        if (fact->kind == FORALL)
            PUSH(facts, where_untouched(&orderly, first, fact, 0));
    }
    Term all = term_collect(AND, &facts);
    place_propose(loop, all, FROM_GUESS);
    pass_block(loop->blocks[0],
               with_facts((Heritage){without(entry, sweep.changed).values, NO_TERMS}, all));
    return after_loop(&sweep, entry);
}

// That the array is the value, which holds no STORE.
static Term is_array(Term array, Term value) {
    SCOPED Terms indices = {0};
    while (indices.count < array->symbol->arity)
        PUSH(indices, scratch_variable(indices.count));
    Term fact = TERM(EQUAL, cell_at(array, indices), cell_at(value, indices));
    EACH_VALUE(index, indices)
        fact = TERM(FORALL, term_abstract(fact, 1, &index));
    return fact;
}

static Heritage pass_command(Term command, Heritage before) {
    SCOPED Terms changed = assigned_variables(command);
    Heritage after = without(before, changed);
    if (command->kind != ASSIGN)
        return after;
    Term target = command->args[0], value = substitute_listed(command->args[1], before.values);
    if (value->kind == STORE) {
        Sweep once = {.written = TERMS(cell_at(target, indices_of(value)))};
        EACH_VALUE(fact, before.facts)
            after = with_facts(after, where_untouched(&once, NULL, fact, 0));
        return with_facts(after, TERM(EQUAL, once.written.items[0], value->args[value->count - 1]));
    }
    if (occurs(target, value))
        return after;
    if (is_number(target)) {
        PUSH(after.values, (Binding){target, value});
        return after;
    }
    after.facts = FILTERED(fact, after.facts, !occurs(target, fact));
    return with_facts(after, is_array(target, value));
}

static Heritage pass_block(ProgramPoint *place, Heritage heritage) {
    for (; place; place = place->next) {
        if (place_is_loop(place)) {
            heritage = pass_loop(place, heritage);
            continue;
        }
        if (place->is_cut)
            place_propose(place, conjunction(heritage.facts), FROM_GUESS);
        pass_block(place->blocks[0], heritage);
        pass_block(place->blocks[1], heritage);
        heritage = pass_command(place->command, heritage);
    }
    return heritage;
}

void propose_progress(Annotation *annotation) {
    Heritage given = with_facts((Heritage){0}, annotation->pre);
    EACH_VALUE(fact, conjuncts_of(annotation->pre))
        if (fact->kind == EQUAL && fact->args[0]->kind == VARIABLE &&
            fact->args[0]->traits & READS_STATE)
            bindings_set(&given.values, fact->args[0], fact->args[1]);
    Heritage left = pass_block(annotation->start->after, given);
    if (!annotation->post)
        place_propose(annotation->end, conjunction(left.facts), FROM_GUESS);
}
