#include "engines/risks/widening.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/each.h"
#include "solver/solver.h"

typedef struct {
    const Site *site;
    Terms kept;
    Bindings *parts;
} PartNaming;

static Term name_of_part(PartNaming *naming, Term part) {
    EACH_VALUE(known, *naming->parts)
        if (known.value == part)
            return known.name;
    Term name = search_variable(naming->site->search, "any");
    PUSH(*naming->parts, (Binding){name, part});
    return name;
}

static Term visit_varying(Term term, void *context) {
    PartNaming *naming = context;
    if (is_unchanging_at(naming->site, term))
        return term;
    bool is_part = term->sort == SORT_INTEGER && !term->loose && !reads_any(term, naming->kept);
    return is_part ? name_of_part(naming, term) : NULL;
}

Term with_parts_named(const Site *site, Term term, Terms kept, Bindings *parts) {
    return term_walk(term, visit_varying, &(PartNaming){site, kept, parts});
}

// Whether the term reads what the loop changes, other than its counter.
static bool adapts(const Site *site, Term term) {
    return SOME(changed, site->changing, changed != site->counter && occurs(changed, term));
}

// What the adversary chooses: the terms in `kept`, and its calls on what the loop changes.
static Term visit_chosen(Term term, void *context) {
    PartNaming *naming = context;
    if (is_steady_at(naming->site, term))
        return term;
    bool chosen = terms_contain(naming->kept, term) ||
                  (term->kind == CALL && !term->loose && adapts(naming->site, term));
    return chosen ? name_of_part(naming, term) : NULL;
}

// Of two indices, all that is kept is whether they differ.
static Threat with_choices_unknown(const Site *site, Threat threat) {
    Terms indices = {0}, literals = TERMS(threat.formula);
    EACH_VALUE(cell, subterms_of_kind(threat.formula, CELL))
        terms_include_all(&indices, indices_of(cell));
    Terms chosen = FILTERED(
        index, indices, index->traits & (HAS_FUNCTION | HAS_ARRAY) && !is_steady_at(site, index));
    EACH_VALUE(index, chosen)
        EACH_VALUE(other, index->kind == CALL ? NO_TERMS : indices)
            if (surely(site->search->context, threat.formula, TERM(UNEQUAL, index, other)))
                PUSH(literals, TERM(UNEQUAL, index, other));
    Bindings parts = {0};
    Threat wider = {terms_copy(threat.unknowns), term_walk(conjunction(literals), visit_chosen,
                                                           &(PartNaming){site, chosen, &parts})};
    EACH_VALUE(part, parts)
        PUSH(wider.unknowns, part.name);
    return wider;
}

// Any value will do for an unknown that is only compared.
static Threat without_idle_unknowns(Threat threat) {
    Terms anchors = subterms_where(threat.formula, is_application), idle = {0}, kept = {0};
    PUSH_ALL(anchors, subterms_of_kind(threat.formula, CELL));
    EACH_VALUE(literal, conjuncts_of(threat.formula))
        if (literal->kind == EQUAL)
            PUSH(anchors, literal);
    EACH_VALUE(unknown, threat.unknowns) {
        bool anchored = false;
        EACH_VALUE(anchor, anchors)
            anchored |= occurs(unknown, anchor);
        if (!anchored)
            PUSH(idle, unknown);
    }
    EACH_VALUE(literal, conjuncts_of(threat.formula))
        if (!reads_any(literal, idle))
            PUSH(kept, literal);
    return (Threat){threat.unknowns, term_collect(AND, &kept)};
}

// What the body adds to the variable, if that is 1 or -1. Otherwise 0.
static long step_in(Term loop, Term variable) {
    return variable->sort == SORT_INTEGER
               ? counter_stopped_by(not_negative(variable), loop->args[1]).step
               : 0;
}

// Whether the rounds make the number larger (1) or smaller (-1). `mover` gets the variable that
// does.
static int drift_of(Term loop, Term number, Term *mover) {
    EACH_VALUE(variable, variables_of(number, READS_STATE)) {
        long step = step_in(loop, variable);
        int sign =
            step ? mpq_sgn(polynomial_coefficient(polynomial_of(number), variable)->number) : 0;
        *mover = variable;
        if (sign)
            return sign * (int)step;
    }
    return 0;
}

// For arrays that the loop fills in order: that it has passed the cells that the formula reads.
static Term cells_are_filled(Term loop, Term formula) {
    Terms passed = {0};
    EACH_VALUE(store, subterms_of_kind(loop->args[1], STORE)) {
        Term next = store->args[1], mover = NULL;
        int drift = store->count == 3 ? drift_of(loop, next, &mover) : 0;
        EACH_VALUE(cell, drift ? subterms_of_kind(formula, CELL) : NO_TERMS)
            if (cell->args[0] == store->args[0])
                PUSH(passed, TERM(drift > 0 ? LESS : GREATER, cell->args[1], next));
    }
    return term_collect(AND, &passed);
}

// What a literal about the end of the loop says before that. Cells that are yet to be filled do not
// count, and a count that is too low is given the rounds that are left.
static Term so_far(const Site *site, Term loop, Term literal) {
    if (literal->kind == FORALL) {
        Term any = search_variable(site->search, "any"),
             body = term_open(literal->args[0], 1, &any);
        return TERM(FORALL,
                    term_abstract(TERM(IMPLIES, cells_are_filled(loop, body), body), 1, &any));
    }
    Term comparison = without_negation(literal), mover = NULL;
    Counter counter = query_counter(loop);
    int drift =
        comparison->kind == AT_LEAST ? drift_of(loop, difference_of(comparison), &mover) : 0;
    if (drift == (comparison == literal ? -1 : 1) && counter.variable &&
        mover != counter.variable && !occurs(counter.variable, literal)) {
        Term left = plus(term_minus(counter_high(counter), counter_low(counter)), 1);
        return substitute_one(
            literal, mover,
            TERM(ADD, mover, TERM(MULTIPLY, term_long(step_in(loop, mover)), left)));
    }
    return conjoined(literal, cells_are_filled(loop, literal));
}

static Threats widened_cases(const Site *site, Term loop, Threat threat, bool ahead) {
    Counter counter = query_counter(loop);
    threat = with_choices_unknown(site, with_flags_checked(site->search, threat));
    if (ahead && counter.variable && occurs(counter.variable, threat.formula)) {
        Term round = search_variable(site->search, "round");
        PUSH(threat.unknowns, round);
        threat.formula = TERM(AND, between(counter_low(counter), round, counter_high(counter)),
                              substitute_one(threat.formula, counter.variable, round));
    }
    Threats cases = {0}, widened = {0};
    threats_add(site->search, &cases, threat);
    EACH_VALUE(one, cases) {
        one = without_idle_unknowns(one);
        one.formula = JOINED(AND, literal, conjuncts_of(one.formula), so_far(site, loop, literal));
        threats_add(site->search, &widened, one);
    }
    return widened;
}

// Whether the literal is about one cell that is the same in all rounds. It may hold throughout, and
// then no round need be charged for making it true.
static bool is_fixed_flag(const Site *site, Term literal) {
    Term comparison = without_negation(literal);
    return term_is_comparison(comparison) && comparison->args[0]->kind == CELL &&
           !is_unchanging_at(site, literal) &&
           EVERY(index, indices_of(comparison->args[0]), is_unchanging_at(site, index));
}

bool threats_widen(const Site *site, Term loop, Threats threats, bool ahead, Terms *known) {
    EACH_VALUE(threat, threats) {
        Term safe = TERM(NOT, term_make(OR, known->count, known->items));
        if (!possible(site->search->context, TERM(AND, site->known, safe, threat.formula)))
            continue;
        EACH_VALUE(wider, widened_cases(site, loop, threat, ahead)) {
            if (wider.formula->kind == TRUTH)
                return false;
            terms_include(known, threat_closed(wider));
            EACH_VALUE(literal, conjuncts_of(wider.formula))
                if (is_fixed_flag(site, literal) && !dares(site->search))
                    terms_include(known, normalise(TERM(NOT, literal)));
        }
    }
    return true;
}
