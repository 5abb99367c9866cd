#include "engines/tables/start.h"

#include "algebra/formulas.h"
#include "algebra/interval.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/tables/binders.h"
#include "engines/tables/cells.h"
#include "solver/solver.h"

#include <stdlib.h>

enum { MAX_MODELS = 48 };

// One variable of a box: it runs through a range, or follows from those before it.
typedef struct {
    Term variable, low, high;
    Terms filters; // the conjuncts that can be decided once it has its value
} BoxAxis;

typedef struct {
    Start *start;
    WordMachine *machine;
    Terms conjuncts, variables;
    Interval *ranges;
    LIST(BoxAxis) levels;
    size_t points_left;
} StartListing;

static bool is_known(const StartListing *listing, Term term) {
    return reads_only(term, listing->start->variables) && is_computable(term) &&
           !(term->traits & HAS_QUANTIFIER);
}

// The value that an equation gives the variable in terms of known ones, or NULL.
static Term definition_of(const StartListing *listing, Term variable) {
    EACH_VALUE(equation, listing->conjuncts) {
        if (equation->kind != EQUAL || !occurs(variable, equation))
            continue;
        Term value = solved_for(term_minus(equation->args[0], equation->args[1]), variable);
        if (value && is_known(listing, value))
            return readable(value);
    }
    return NULL;
}

static void add_level(StartListing *listing, Term variable, Term low, Term high) {
    BoxAxis level = {variable, low, high, {0}};
    PUSH(listing->start->variables, variable);
    EACH_VALUE(conjunct, listing->conjuncts)
        if (occurs(variable, conjunct) && is_known(listing, conjunct))
            PUSH(level.filters, readable(conjunct));
    PUSH(listing->levels, level);
}

// The needed variables, and those that conjuncts tie to them.
static Terms connected_variables(const StartListing *listing, Terms needed) {
    Terms found = terms_of(needed.count, needed.items);
    for (size_t i = 0; i < found.count; i++)
        EACH_VALUE(conjunct, listing->conjuncts)
            if (occurs(found.items[i], conjunct))
                terms_include_all(&found, free_variables(conjunct));
    return found;
}

// Adds a variable that follows from the known ones; else, if `widen`, the narrowest.
static bool add_next_level(StartListing *listing, Terms candidates, bool widen) {
    BoxAxis best = {0};
    for (size_t i = 0; i < listing->variables.count; i++) {
        Term variable = listing->variables.items[i];
        if (variable->sort != SORT_INTEGER || !terms_contain(candidates, variable) ||
            terms_contain(listing->start->variables, variable))
            continue;
        Interval range = listing->ranges[i];
        Term value =
            range.low && range.low == range.high ? range.low : definition_of(listing, variable);
        if (value) {
            add_level(listing, variable, value, value);
            return true;
        }
        if (widen && range.low && range.high &&
            (!best.variable || mpq_cmp(term_minus(range.high, range.low)->number,
                                       term_minus(best.high, best.low)->number) < 0))
            best = (BoxAxis){variable, range.low, range.high, {0}};
    }
    if (best.variable)
        add_level(listing, best.variable, best.low, best.high);
    return best.variable;
}

static Word compute(StartListing *listing, Term term) {
    return machine_compute(listing->machine, machine_compile(listing->machine, term));
}

static bool list_level(StartListing *listing, size_t depth, Word *row) {
    WordMachine *machine = listing->machine;
    if (depth == listing->levels.count) {
        rows_add(&listing->start->states, row);
        return true;
    }
    BoxAxis level = listing->levels.items[depth];
    Word low = compute(listing, level.low);
    Word high = compute(listing, level.high);
    if (low != high &&
        (!word_is_plain(low) || !word_is_plain(high) || high - low > (Word)listing->points_left))
        return false;
    for (row[depth] = low; row[depth] <= high; row[depth]++) {
        machine->state[machine_slot(machine, level.variable)] = row[depth];
        bool allowed = EVERY(filter, level.filters, compute(listing, filter));
        if (machine->trouble || (row[depth] > low && !listing->points_left--))
            return false;
        if (allowed && !list_level(listing, depth + 1, row))
            return false;
    }
    return true;
}

static Term box_formula(const StartListing *listing) {
    Terms parts = {0};
    EACH_VALUE(level, listing->levels) {
        if (level.low == level.high) {
            PUSH(parts, TERM(EQUAL, level.variable, level.low));
        } else {
            PUSH(parts, TERM(AT_MOST, level.low, level.variable));
            PUSH(parts, TERM(AT_MOST, level.variable, level.high));
        }
        size_t bounds = parts.count;
        EACH_VALUE(filter, level.filters) {
            bool repeats = false;
            for (size_t k = bounds > 2 ? bounds - 2 : 0; k < bounds; k++)
                repeats |= normalise(parts.items[k]) == normalise(filter);
            if (!repeats)
                PUSH(parts, filter);
        }
    }
    return term_collect(AND, &parts);
}

static bool list_box(StartListing *listing, Terms needed) {
    Start *start = listing->start;
    Terms candidates = connected_variables(listing, needed);
    while (add_next_level(listing, candidates, !terms_contain_all(start->variables, needed)))
        continue;
    start->states.width = start->variables.count;
    Word row[start->variables.count + 1];
    if (!terms_contain_all(start->variables, needed) || !list_level(listing, 0, row))
        return false;
    start->boxes = TERMS(box_formula(listing));
    return true;
}

// For a few states that lie far apart, or that intervals cannot confine.
static bool list_models(Start *start, Context *context, WordMachine *machine, Term given) {
    Terms variables = start->variables;
    start->states.width = variables.count;
    Word row[variables.count + 1];
    while (start->boxes.count <= MAX_MODELS) {
        Term listed = term_make(OR, start->boxes.count, start->boxes.items);
        Answer answer = solver_decide(context, (Question){.hypothesis = given, .goal = listed});
        if (!answer.model)
            return answer.proof;
        Terms equations = {0};
        for (size_t i = 0; i < variables.count; i++) {
            Term value = bindings_get(*answer.model, variables.items[i]);
            if (variables.items[i]->sort != SORT_INTEGER || value->sort != SORT_INTEGER)
                return false;
            row[i] = machine_word(machine, value);
            PUSH(equations, TERM(EQUAL, variables.items[i], value));
        }
        rows_add(&start->states, row);
        PUSH(start->boxes, term_collect(AND, &equations));
    }
    return false;
}

// Whether there is more to the variables than linear bounds, which intervals have dealt with.
static bool has_cases(const StartListing *listing, Terms needed) {
    EACH_VALUE(variable, needed) {
        bool mentioned = TOTAL(conjunct, listing->conjuncts, occurs(variable, conjunct));
        if (!mentioned && !terms_contain(listing->start->variables, variable))
            return false;
    }
    EACH_VALUE(conjunct, listing->conjuncts) {
        Term atom = without_negation(conjunct);
        if (!term_is_comparison(atom) || !is_linear(atom->args[0]))
            return true;
    }
    return false;
}

bool start_list(Start *start, Context *context, WordMachine *machine, Term given, Terms needed,
                size_t limit) {
    Term formula = normalise(given);
    StartListing listing = {.start = start, .machine = machine, .points_left = limit};
    listing.conjuncts = conjuncts_of(formula);
    listing.variables = variables_of(formula, ANY_VARIABLE);
    listing.ranges = intervals_where(formula, listing.variables);
    *start = (Start){0};
    machine_reset(machine);
    if (list_box(&listing, needed))
        return true;
    if (!has_cases(&listing, needed))
        return false;
    rows_clear(&start->states);
    *start = (Start){.variables = terms_of(needed.count, needed.items)};
    return list_models(start, context, machine, given);
}

Bindings start_bindings(const Start *start, const WordMachine *machine, uint32_t state) {
    Bindings values = {0};
    for (size_t i = 0; i < start->variables.count; i++)
        PUSH(values, (Binding){with_cells(machine, start->variables.items[i]),
                               machine_term(machine, rows_at(&start->states, state)[i])});
    return values;
}

typedef struct {
    Term key; // the state's value of the variable that is being split on
    uint32_t state;
} KeyedState;

typedef struct {
    const Start *start;
    const WordMachine *machine;
    const Term *values;
} Piecewise;

static int compare_pieces(const void *a, const void *b) {
    return mpq_cmp(((const KeyedState *)a)->key->number, ((const KeyedState *)b)->key->number);
}

// A balanced choice among `values`, each of which holds up to its entry of `ends`.
static Term choose(Term variable, const Term *ends, const Term *values, size_t count) {
    size_t half = count / 2;
    if (count == 1)
        return values[0];
    return TERM(ITE, TERM(AT_MOST, variable, ends[half - 1]), choose(variable, ends, values, half),
                choose(variable, ends + half, values + half, count - half));
}

static Term split(const Piecewise *function, KeyedState *pieces, size_t count, size_t depth) {
    const Start *start = function->start;
    size_t same = 1;
    while (same < count &&
           function->values[pieces[same].state] == function->values[pieces[0].state])
        same++;
    if (same == count)
        return function->values[pieces[0].state];
    for (size_t i = 0; i < count; i++)
        pieces[i].key =
            machine_term(function->machine, rows_at(&start->states, pieces[i].state)[depth]);
    qsort(pieces, count, sizeof *pieces, compare_pieces);
    Terms ends = {0};
    Terms values = {0};
    for (size_t first = 0, last = 0; first < count; first = last) {
        Term key = pieces[first].key;
        while (last < count && pieces[last].key == key)
            last++;
        Term value = split(function, pieces + first, last - first, depth + 1);
        if (values.count && values.items[values.count - 1] == value)
            values.count--, ends.count--;
        PUSH(ends, key);
        PUSH(values, value);
    }
    return choose(start->variables.items[depth], ends.items, values.items, values.count);
}

Term start_piecewise(const Start *start, const WordMachine *machine, const Term *values) {
    uint32_t count = start->states.count;
    if (!count)
        return term_long(0);
    SCOPED KeyedState *pieces = allocate(count, sizeof *pieces);
    for (uint32_t i = 0; i < count; i++)
        pieces[i].state = i;
    Term term = split(&(Piecewise){start, machine, values}, pieces, count, 0);
    return with_cells(machine, term);
}
