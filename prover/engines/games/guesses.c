// The first guesses at a relation, from the states at the entry and one likely round.
#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/foresight.h"
#include "engines/games/relation.h"
#include "program/commands.h"
#include "tactics/sums/parts.h"

// A relation in the making.
typedef struct {
    Relation relation;
    const Pair *pair;
    const Scope *scope;
    Terms stand_ins;
    Terms arities;     // of the arrays so far
    GameSide heads[2]; // with a stand-in for each variable that varies
    Sketch rounds[2];  // from there
    Terms counters[2]; // stand-ins that move evenly, and their values by the number of the round
} Guessing;

static void conjecture(Guessing *guessing, Terms formulas) {
    PUSH(guessing->relation.conjectures, (Conjecture){.formulas = {formulas, 0}});
}

static void conjecture_extra(Guessing *guessing, Term formula) {
    PUSH(guessing->relation.conjectures, (Conjecture){{TERMS(formula), 0}, .is_extra = true});
}

static Term entry_value(const Guessing *guessing, const Varying *varying) {
    return side_read(guessing->relation.entries[varying->side], varying->variable);
}

static Term value_after_round(const Guessing *guessing, const Varying *varying) {
    return side_read(guessing->rounds[varying->side].side, varying->variable);
}

static Term underlying(Term array) {
    while (array->kind == STORE)
        array = array->args[0];
    return array;
}

// What most cells of an array hold in an ordinary run.
static Term typical_array(const Guessing *guessing, Term value) {
    value = underlying(value);
    return value->kind == FILL ? value : bindings_get(guessing->pair->typical, value);
}

static void add_varyings(Guessing *guessing, size_t side) {
    GameSide entry = guessing->relation.entries[side];
    const Vertex *head = entry.point->vertex;
    EACH_VALUE(variable, assigned_variables(head->command)) {
        Term stand_in = fresh_like(guessing->scope, variable->symbol->name, variable);
        bool is_live = variable_is_live(&entry.point->course->graph, head, variable);
        PUSH(guessing->relation.varyings, (Varying){side, variable, stand_in, is_live, {{0}, 0}});
        PUSH(guessing->stand_ins, stand_in);
        guessing->heads[side] = side_assign(guessing->heads[side], variable, stand_in);
        Term typical = variable->sort == SORT_ARRAY
                           ? typical_array(guessing, side_read(entry, variable))
                           : term_long(TYPICAL_COUNT);
        if (!typical->traits || typical->traits == HAS_ARRAY)
            bindings_set(&guessing->relation.typical, stand_in, typical);
    }
}

static bool is_steady(const Guessing *guessing, size_t side, Term term) {
    EACH_VALUE(draw, guessing->rounds[side].draws)
        if (occurs(draw.index, term))
            return false;
    return !reads_any(term, guessing->stand_ins);
}

// The value by the number of the round, if a round adds a steady amount, perhaps modulo another.
static Term counted(const Guessing *guessing, const Varying *varying) {
    Term after = normalise(value_after_round(guessing, varying));
    Term modulus = after->kind == MOD ? after->args[1] : NULL;
    Term step = normalise(term_minus(modulus ? after->args[0] : after, varying->stand_in));
    if (!is_steady(guessing, varying->side, modulus ? TERM(ADD, step, modulus) : step))
        return NULL;
    Term value =
        TERM(ADD, entry_value(guessing, varying), TERM(MULTIPLY, step, guessing->relation.number));
    return normalise(modulus ? TERM(MOD, value, modulus) : value);
}

static bool are_comparable(const Varying *a, const Varying *b) {
    return a->is_live && b->is_live && a->variable->sort == b->variable->sort &&
           a->variable->symbol->arity == b->variable->symbol->arity;
}

static void guess_definitions(Guessing *guessing, Varying *varying) {
    Terms *rungs = &varying->definitions.rungs;
    Term count = varying->variable->sort == SORT_ARRAY ? NULL : counted(guessing, varying);
    if (count) {
        PUSH(*rungs, count);
        PUSH(guessing->counters[0], varying->stand_in);
        PUSH(guessing->counters[1], count);
    }
    if (!count && value_after_round(guessing, varying) == varying->stand_in)
        PUSH(*rungs, entry_value(guessing, varying));
    const Varying *first = guessing->relation.varyings.items;
    for (const Varying *other = first; other != varying; other++)
        if (other->variable == varying->variable && other->is_live)
            PUSH(*rungs, other->stand_in);
    Term start = normalise(entry_value(guessing, varying));
    for (const Varying *other = first; other != varying; other++)
        if (are_comparable(other, varying) &&
            (normalise(entry_value(guessing, other)) == start ||
             (other->side != varying->side && start->sort != SORT_ARRAY)))
            terms_include(rungs, other->stand_in);
}

static Term by_round(const Guessing *guessing, Term term) {
    const Terms *counters = guessing->counters;
    return normalise(substitute(term, counters[0].count, counters[0].items, counters[1].items));
}

// A value that a round draws or reduces stays in that range.
static void guess_range(Guessing *guessing, const Varying *varying) {
    Term after = normalise(value_after_round(guessing, varying)), own = varying->stand_in;
    if (after->kind == MOD && is_steady(guessing, varying->side, after->args[1]))
        conjecture_extra(guessing, is_below(own, after->args[1]));
    EACH_VALUE(draw, guessing->rounds[varying->side].draws) {
        if (!is_steady(guessing, varying->side, TERM(ADD, draw.low, draw.high)))
            continue;
        if (after == draw.index || has_member(after, XOR, draw.index))
            conjecture_extra(guessing, between(draw.low, own, draw.high));
        if (reads_plainly(after, draw.index))
            PUSH(guessing->relation.drawn, (GameDraw){own, draw.low, draw.high, varying->variable});
    }
}

static Terms fresh_indices(const Guessing *guessing, const Varying *array) {
    Terms indices = {0};
    while (indices.count < array->variable->symbol->arity)
        PUSH(indices, fresh_variable(guessing->scope, "cell", SORT_INTEGER));
    return indices;
}

static Term for_all(Terms variables, Term formula) {
    formula = term_abstract(formula, variables.count, variables.items);
    for (size_t i = 0; i < variables.count; i++)
        formula = TERM(FORALL, formula);
    return formula;
}

// The cells that later rounds write, by their number, are still as they were.
static void guess_unused_cells(Guessing *guessing, const Varying *array) {
    Term number = guessing->relation.number, limit = guessing->relation.limit;
    for (Term written = value_after_round(guessing, array); written->kind == STORE;
         written = written->args[0]) {
        Terms indices = {0};
        Term later = fresh_variable(guessing->scope, "later", SORT_INTEGER);
        EACH_VALUE(index, indices_of(written))
            PUSH(indices, substitute_one(by_round(guessing, index), number, later));
        Term all = term_make(ADD, indices.count, indices.items);
        if (!occurs(later, all) || !is_steady(guessing, array->side, all))
            continue;
        Term is_later = limit && !is_linear(all) ? between(number, later, plus(limit, -1))
                                                 : TERM(AT_LEAST, later, number);
        Term unused = TERM(EQUAL, cell_at(array->stand_in, indices),
                           cell_at(entry_value(guessing, array), indices));
        conjecture(guessing, TERMS(for_all(TERMS(later), TERM(IMPLIES, is_later, unused))));
    }
}

static bool is_test(Term term) {
    return term_is_comparison(term) && subterms_of_kind(term, CELL).count == 1;
}

// The conditions under which a game, or its bad event, takes a cell at these indices to be in use.
static Terms tests_of_use(const Guessing *guessing, size_t side, Terms indices) {
    GameSide head = guessing->heads[side];
    Game game = head.point->course->game;
    Terms tests = {0};
    EACH_VALUE(place, TERMS(game.command, game.bad))
        EACH_VALUE(test, subterms_where(place, is_test)) {
            Term cell = subterms_of_kind(test, CELL).items[0], array = cell->args[0];
            if (indices_of(cell).count != indices.count ||
                !terms_contain(guessing->stand_ins, side_read(head, array)))
                continue;
            test = substitute_one(test, cell, cell_at(array, indices));
            Term unused =
                typical_array(guessing, side_read(guessing->relation.entries[side], array));
            Term at_first = normalise(substitute_one(test, array, unused));
            test = at_first->kind == TRUTH ? TERM(NOT, test) : test;
            if (term_is_literal(at_first))
                terms_include(&tests, normalise(side_read(head, test)));
        }
    return tests;
}

// That the indices are none of those that were written before the loops.
static Term is_untouched(const Guessing *guessing, Terms indices) {
    Terms exceptions = {0};
    EACH(varying, guessing->relation.varyings)
        for (Term value = entry_value(guessing, varying);
             value->kind == STORE && indices_of(value).count == indices.count;
             value = value->args[0]) {
            Terms same = {0};
            for (size_t i = 0; i < indices.count; i++)
                PUSH(same, TERM(EQUAL, indices.items[i], indices_of(value).items[i]));
            terms_include(&exceptions, TERM(NOT, term_collect(AND, &same)));
        }
    return term_collect(AND, &exceptions);
}

// Two arrays that are not the same may agree on the cells that matter.
static void guess_agreement(Guessing *guessing, const Varying *first, const Varying *second) {
    Terms indices = fresh_indices(guessing, first), formulas = {0}, tests = TERMS(term_truth(true));
    PUSH_ALL(tests, tests_of_use(guessing, 0, indices));
    Term agree = TERM(EQUAL, cell_at(first->stand_in, indices), cell_at(second->stand_in, indices));
    EACH_VALUE(test, tests)
        EACH_VALUE(scope, TERMS(term_truth(true), is_untouched(guessing, indices)))
            terms_include(&formulas,
                          for_all(indices, TERM(IMPLIES, conjoined(scope, test), agree)));
    PUSH(guessing->relation.conjectures,
         (Conjecture){{formulas, 0}, {first->stand_in, second->stand_in}, false});
}

static bool has_namesake(const Relation *relation, const Varying *varying) {
    EACH(other, relation->varyings)
        if (other != varying && other->variable == varying->variable && other->is_live)
            return true;
    return false;
}

// Two games may mark the cells in use in different ways.
static void guess_marks(Guessing *guessing, Terms indices) {
    Terms tests = tests_of_use(guessing, 0, indices);
    PUSH_ALL(tests, tests_of_use(guessing, 1, indices));
    for (size_t i = 0; i < tests.count; i++)
        for (size_t j = 0; j < i; j++) {
            Term alike = TERM(IFF, tests.items[i], tests.items[j]);
            Terms formulas = TERMS(for_all(indices, alike));
            Term untouched = is_untouched(guessing, indices);
            if (untouched->kind != TRUTH)
                PUSH(formulas, for_all(indices, TERM(IMPLIES, untouched, alike)));
            conjecture(guessing, formulas);
        }
}

// A hint may also read the other game's variables, where this game has none of that name.
static void take_hints(Guessing *guessing, size_t side) {
    GameSide own = guessing->heads[side], other = guessing->heads[!side];
    Term loop = own.point->vertex->command;
    Terms names = terms_copy(own.point->course->graph.variables), values = terms_copy(own.values);
    for (size_t i = 0; i < other.values.count; i++)
        if (terms_include(&names, other.point->course->graph.variables.items[i]))
            PUSH(values, other.values.items[i]);
    EACH_VALUE(hint, context_hints(guessing->pair->hop->context, loop, HINT_INVARIANT))
        EACH_VALUE(part, conjuncts_of(hint.term))
            conjecture(guessing, TERMS(substitute(part, names.count, names.items, values.items)));
}

static void guess_about_array(Guessing *guessing, const Varying *array) {
    const Relation *relation = &guessing->relation;
    if (terms_include(&guessing->arities, term_long((long)array->variable->symbol->arity)))
        guess_marks(guessing, fresh_indices(guessing, array));
    guess_unused_cells(guessing, array);
    EACH(other, relation->varyings)
        if (other->side < array->side && are_comparable(other, array) &&
            (other->variable == array->variable ||
             (!has_namesake(relation, array) && !has_namesake(relation, other))))
            guess_agreement(guessing, other, array);
}

// The rounds for which a comparison in normal form goes on holding, or NULL.
static Term rounds_while(Facts *facts, Term comparison, Term number) {
    Term plain = without_negation(comparison);
    if (!term_is_comparison(plain))
        return NULL;
    Term gap = difference_of(plain);
    gap = plain != comparison && plain->kind == AT_LEAST ? plus(TERM(NEGATE, gap), -1) : gap;
    Linear line = linear_in(gap, number);
    if (line.atom != number || line.slope->kind != NUMBER || gap->sort != SORT_INTEGER)
        return NULL;
    Term fall = TERM(NEGATE, line.slope);
    if (plain->kind == EQUAL)
        return term_is_long(TERM(ABS, fall), 1) ? normalise(TERM(MULTIPLY, fall, line.rest)) : NULL;
    if (mpq_sgn(fall->number) < 0)
        return NULL;
    Term rounds = plus(term_is_long(fall, 1) ? line.rest : TERM(DIV, line.rest, fall), 1);
    return holds(facts, not_negative(rounds)) ? rounds : TERM(MAX, rounds, term_long(0));
}

static Term limit_of(const Guessing *guessing, size_t side) {
    GameSide head = guessing->heads[side];
    EACH_VALUE(part, conjuncts_of(by_round(guessing, side_read(head, point_guard(head.point))))) {
        Term rounds = reads_any(part, guessing->stand_ins)
                          ? NULL
                          : rounds_while(guessing->pair->facts, part, guessing->relation.number);
        if (rounds)
            return rounds;
    }
    return NULL;
}

static Guessing start_guessing(const Pair *pair, const bool *moves) {
    const Scope *scope = &pair->hop->context->source->scope;
    Guessing guessing = {.relation = {.entries = {pair->sides[0], pair->sides[1]},
                                      .number = fresh_variable(scope, "round", SORT_INTEGER),
                                      .typical = bindings_joined(pair->typical, (Bindings){0})},
                         .pair = pair,
                         .scope = scope,
                         .heads = {pair->sides[0], pair->sides[1]}};
    bindings_set(&guessing.relation.typical, guessing.relation.number, term_long(TYPICAL_COUNT));
    for (size_t i = 0; i < 2; i++) {
        if (!moves[i])
            continue;
        add_varyings(&guessing, i);
        Pair within = *pair;
        within.typical = guessing.relation.typical;
        guessing.rounds[i] = sketch_round(&within, guessing.heads[i]);
    }
    EACH(varying, guessing.relation.varyings)
        if (varying->is_live)
            guess_definitions(&guessing, varying);
    return guessing;
}

Term rounds_ahead(const Pair *pair, size_t side) {
    Guessing guessing = start_guessing(pair, (bool[]){!side, side});
    return limit_of(&guessing, side);
}

Relation relation_guess(const Pair *pair, bool both) {
    Guessing guessing = start_guessing(pair, (bool[]){true, both});
    Relation *relation = &guessing.relation;
    PUSH_ALL(relation->drawn, pair->drawn);
    conjecture(&guessing, TERMS(not_negative(relation->number)));
    relation->limit = limit_of(&guessing, 0);
    if (relation->limit)
        conjecture(&guessing, TERMS(TERM(AT_MOST, relation->number, relation->limit)));
    for (size_t i = 0; i < 2; i++) {
        Term bad = pair->sides[i].point->course->game.bad;
        if (both || !i)
            take_hints(&guessing, i);
        if (bad)
            conjecture(&guessing,
                       TERMS(side_read(guessing.heads[i], TERM(EQUAL, bad, term_long(0)))));
    }
    EACH(varying, relation->varyings)
        if (varying->is_live && varying->variable->sort == SORT_ARRAY)
            guess_about_array(&guessing, varying);
        else if (varying->is_live)
            guess_range(&guessing, varying);
    for (size_t i = 0; i < 2; i++)
        EACH_VALUE(count, terms_copy(pair->hop->counts[i]))
            relation_bound(relation, pair, side_read(guessing.heads[i], count));
    return *relation;
}
