#include "engines/invariants/sweep.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/ranges.h"
#include "base/each.h"
#include "program/commands.h"

enum { MAX_VALUE_SIZE = 300 };

// One round, run on terms. Arrays keep their names, so a cell means its latest value.
typedef struct {
    Sweep sweep;
    Terms numbers, values; // of the variables that the loop changes
} SweptRound;

// Stands for a number that is not known. It has the role of a bound variable, and is never bound.
static Term unknown(void) {
    return term_variable(symbol_new("unknown", ROLE_LOCAL, SORT_INTEGER, 0));
}

static Term present(const SweptRound *round, Term term) {
    return normalise(
        substitute(term, round->numbers.count, round->numbers.items, round->values.items));
}

static Term read_term(SweptRound *round, Term term) {
    term = present(round, term);
    terms_include_all(&round->sweep.lookups, subterms_where(term, is_lookup));
    return term;
}

static void assign(SweptRound *round, Term variable, Term value) {
    for (size_t i = 0; i < round->numbers.count; i++)
        if (round->numbers.items[i] == variable)
            round->values.items[i] = value->size <= MAX_VALUE_SIZE ? value : unknown();
}

static void find(SweptRound *round, Term reached, Term formula) {
    PUSH(round->sweep.findings, normalise(TERM(IMPLIES, reached, formula)));
}

static void rename_in(Terms terms, Term from, Term to) {
    EACH(term, terms)
        *term = normalise(substitute_one(*term, from, to));
}

static void write_cell(SweptRound *round, Term store, Term reached) {
    Term value = read_term(round, store->args[store->count - 1]);
    Term cell = read_term(round, cell_at(store->args[0], indices_of(store)));
    if (cell->kind != CELL)
        return;
    terms_include(&round->sweep.written, cell);
    if (value->kind == VARIABLE && value->traits & READS_LOCAL) { // now it has a name
        rename_in(round->values, value, cell);
        rename_in(round->sweep.findings, value, cell);
        return;
    }
    bindings_set(
        &round->sweep.updates, cell,
        normalise(TERM(ITE, reached, value, substitute_listed(cell, round->sweep.updates))));
    if (!occurs(cell, value))
        find(round, reached, TERM(EQUAL, cell, value));
}

static void draw(SweptRound *round, Term sampling, Term reached) {
    Term drawn = unknown();
    Terms cases = {0};
    if (sampling->kind == UNIFORM)
        PUSH(cases, between(read_term(round, sampling->args[1]), drawn,
                            read_term(round, sampling->args[2])));
    for (size_t i = 2; sampling->kind == SAMPLE && i < sampling->count; i += 2)
        PUSH(cases, TERM(EQUAL, drawn, read_term(round, sampling->args[i])));
    find(round, reached, term_collect(OR, &cases));
    assign(round, sampling->args[0], drawn);
}

static void follow(SweptRound *round, Term command, Term reached);

static void follow_branch(SweptRound *round, Term branch, Term reached) {
    Term guard = read_term(round, branch->args[0]);
    Terms before = terms_copy(round->values);
    follow(round, branch->args[1], TERM(AND, reached, guard));
    SCOPED Terms taken = round->values;
    round->values = before;
    follow(round, branch->args[2], TERM(AND, reached, TERM(NOT, guard)));
    for (size_t i = 0; i < taken.count; i++)
        if (taken.items[i] != round->values.items[i])
            assign(round, round->numbers.items[i],
                   normalise(TERM(ITE, guard, taken.items[i], round->values.items[i])));
}

static void follow_loop(SweptRound *round, Term loop, Term reached) {
    Sweep inner = sweep_of(loop);
    EACH_VALUE(finding, inner.findings)
        find(round, reached, present(round, sweep_ahead(&inner, finding)));
    Bindings totals = {0};
    EACH_VALUE(addend, inner.addends) {
        Term sum = sweep_sum_ahead(&inner, addend.value);
        if (sum)
            PUSH(totals, (Binding){addend.name, present(round, TERM(ADD, addend.name, sum))});
    }
    EACH_VALUE(variable, inner.changed)
        assign(round, variable, unknown());
    EACH_VALUE(lookup, inner.lookups)
        read_term(round, lookup);
    EACH_VALUE(cell, inner.written)
        terms_include(&round->sweep.written, present(round, cell));
    EACH_VALUE(total, totals)
        assign(round, total.name, total.value);
    find(round, reached, present(round, TERM(NOT, loop->args[0])));
}

static void follow(SweptRound *round, Term command, Term reached) {
    SCOPED Terms statements = statements_of(command);
    EACH_VALUE(statement, statements) {
        const Term *args = statement->args;
        if (statement->kind == IF)
            follow_branch(round, statement, reached);
        else if (statement->kind == WHILE)
            follow_loop(round, statement, reached);
        else if (statement->kind == SAMPLE || statement->kind == UNIFORM)
            draw(round, statement, reached);
        else if (statement->kind == ASSIGN && is_number(args[0]))
            assign(round, args[0], read_term(round, args[1]));
        else if (statement->kind == ASSIGN && args[1]->kind == STORE)
            write_cell(round, args[1], reached);
    }
}

Terms distances_to_exit(Term guard) {
    Terms conjuncts = conjuncts_of(normalise(guard)), distances = {0};
    EACH_VALUE(literal, conjuncts) {
        bool unequal = literal->kind == NOT && literal->args[0]->kind == EQUAL;
        Range range = range_of_literal(unequal ? literal->args[0] : literal);
        if (!range.direction || range.direction->sort != SORT_INTEGER ||
            range_is_point(range) != unequal)
            continue;
        if (range.low)
            PUSH(distances, TERM(ADD, term_minus(range.direction, range.low), term_long(!unequal)));
        if (range.high)
            PUSH(distances,
                 TERM(ADD, term_minus(range.high, range.direction), term_long(!unequal)));
    }
    return distances;
}

static bool is_counter(const Sweep *sweep, Term variable) {
    return SOME(counter, sweep->counters, counter.name == variable);
}

bool sweep_foresees(const Sweep *sweep, Term term) {
    return !(term->traits & READS_LOCAL) &&
           EVERY(variable, sweep->changed,
                 !is_number(variable) || is_counter(sweep, variable) || !occurs(variable, term));
}

Term sweep_stride(const Sweep *sweep, Term number) {
    Term later = number;
    EACH_VALUE(counter, sweep->counters)
        later = substitute_one(later, counter.name, TERM(ADD, counter.name, counter.value));
    Term stride = normalise(term_minus(later, number));
    return stride->kind == NUMBER && sweep_foresees(sweep, number) ? stride : NULL;
}

int sweep_direction(const Sweep *sweep, Term number) {
    Sweep eager = *sweep;
    eager.counters = bindings_joined(sweep->counters, sweep->pointers);
    Term stride = sweep_stride(&eager, number);
    release(eager.counters.items);
    return stride ? mpq_sgn(stride->number) : 0;
}

// The lead goes to a counter with a stride of one, if there is any.
static void find_counters(SweptRound *round) {
    Bindings *counters = &round->sweep.counters;
    for (size_t i = 0; i < round->numbers.count; i++) {
        Term variable = round->numbers.items[i];
        Binding change = {variable, normalise(term_minus(round->values.items[i], variable))};
        if (change.value->kind != NUMBER) {
            PUSH(round->sweep.addends, change);
            Polynomial steps = polynomial_of(change.value);
            if (term_is_indicator(steps.items[steps.count - 1].product) &&
                steps.count <= 2) // c + d * [φ]
                PUSH(round->sweep.pointers, (Binding){variable, steps.items[0].coefficient});
        } else if (!term_is_long(change.value, 0)) {
            PUSH(*counters, change);
            if (!is_small_integer(counters->items[0].value, 1)) {
                counters->items[counters->count - 1] = counters->items[0];
                counters->items[0] = change;
            }
        }
    }
}

static Bindings foreseen(const Sweep *sweep, Bindings bindings) {
    Bindings kept = {0};
    EACH_VALUE(binding, bindings)
        if (sweep->counters.count && sweep_foresees(sweep, binding.value))
            PUSH(kept, binding);
    return kept;
}

Sweep sweep_of(Term loop) {
    SweptRound round = {.sweep.changed = assigned_variables(loop)};
    Sweep *sweep = &round.sweep;
    round.numbers = FILTERED(variable, sweep->changed, is_number(variable));
    round.values = terms_copy(round.numbers);
    sweep->findings = conjuncts_of(read_term(&round, loop->args[0]));
    follow(&round, loop->args[1], term_truth(true));
    find_counters(&round);
    sweep->addends = foreseen(sweep, sweep->addends);
    sweep->updates = foreseen(sweep, sweep->updates);
    sweep->findings =
        FILTERED(finding, sweep->findings,
                 sweep->counters.count && finding->traits & (HAS_ARRAY | HAS_FUNCTION) &&
                     sweep_foresees(sweep, finding));
    sweep->distances =
        FILTERED(distance, distances_to_exit(loop->args[0]),
                 sweep_stride(sweep, distance) && !term_is_long(sweep_stride(sweep, distance), 0));
    return *sweep;
}

Term sweep_at(const Sweep *sweep, Term term, Term lead) {
    Binding first = sweep->counters.items[0];
    Term moved = term_minus(lead, first.name);
    Term rounds = is_small_integer(first.value, 1) ? TERM(MULTIPLY, moved, first.value)
                                                   : TERM(DIV, moved, first.value);
    SCOPED Bindings values = {0};
    EACH_VALUE(counter, sweep->counters)
        PUSH(values, (Binding){counter.name, counter.name == first.name
                                                 ? lead
                                                 : TERM(ADD, counter.name,
                                                        TERM(MULTIPLY, rounds, counter.value))});
    return normalise(substitute_listed(term, values));
}

static bool rises(const Sweep *sweep) {
    return mpq_sgn(sweep->counters.items[0].value->number) > 0;
}

// That the formula holds of each round whose leading counter, `index`, meets the condition.
static Term of_rounds(const Sweep *sweep, Term formula, Term index, Term condition) {
    Binding lead = sweep->counters.items[0];
    Term in_step = TERM(EQUAL, TERM(MOD, term_minus(index, lead.name), lead.value), term_long(0));
    Term body = TERM(IMPLIES, TERM(AND, condition, in_step), sweep_at(sweep, formula, index));
    return normalise(TERM(FORALL, term_abstract(body, 1, &index)));
}

Term sweep_ahead(const Sweep *sweep, Term formula) {
    Term index = scratch_variable(0), lead = sweep->counters.items[0].name;
    Term runs = JOINED(AND, distance, sweep->distances, TERM(GREATER, distance, term_long(0)));
    return of_rounds(sweep, formula, index,
                     TERM(AND, TERM(rises(sweep) ? AT_LEAST : AT_MOST, index, lead),
                          sweep_at(sweep, runs, index)));
}

Term sweep_behind(const Sweep *sweep, Term formula, Term start) {
    Term index = scratch_variable(0), lead = sweep->counters.items[0].name;
    return of_rounds(sweep, formula, index,
                     rises(sweep) ? between(start, index, plus(lead, -1))
                                  : between(plus(lead, 1), index, start));
}

static Term sum_between(const Sweep *sweep, Term number, Term first, Term last) {
    Term index = scratch_variable(0);
    if (!is_small_integer(sweep->counters.items[0].value, 1))
        return NULL;
    return normalise(TERM(SUM, rises(sweep) ? first : last, rises(sweep) ? last : first,
                          term_abstract(sweep_at(sweep, number, index), 1, &index)));
}

Term sweep_sum_ahead(const Sweep *sweep, Term number) {
    if (sweep->distances.count != 1 ||
        !term_is_long(sweep_stride(sweep, sweep->distances.items[0]), -1))
        return NULL;
    Binding lead = sweep->counters.items[0];
    Term way = TERM(MULTIPLY, lead.value, plus(sweep->distances.items[0], -1));
    return sum_between(sweep, number, lead.name, TERM(ADD, lead.name, way));
}

Term sweep_sum_behind(const Sweep *sweep, Term number, Term start) {
    Binding lead = sweep->counters.items[0];
    return sum_between(sweep, number, start, term_minus(lead.name, lead.value));
}
