#include "engines/risks/threats.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/each.h"
#include "solver/solver.h"

static Threat with_formula(Threat threat, Term formula) {
    return (Threat){threat.unknowns, formula};
}

static Threat with_literal(Threat threat, Term old, Term new) {
    Terms literals = {0};
    EACH_VALUE(literal, conjuncts_of(threat.formula))
        PUSH(literals, literal == old ? new : literal);
    return with_formula(threat, term_collect(AND, &literals));
}

// Whether the threat was replaced by simpler ones, on account of this literal.
static bool split_at(RiskSearch *search, Threats *threats, Threat threat, Term literal) {
    EACH_VALUE(unknown, literal->kind == EQUAL ? threat.unknowns : NO_TERMS) {
        Term value = solved_for(difference_of(literal), unknown);
        if (value) {
            threats_add(search, threats,
                        with_formula(threat, substitute_one(threat.formula, unknown, value)));
            return true;
        }
    }
    Term denied = literal->kind == NOT ? literal->args[0] : NULL;
    if (denied && denied->kind == FORALL) {
        Term unknown = search_variable(search, "some");
        threat = with_literal(threat, literal, TERM(NOT, term_open(denied->args[0], 1, &unknown)));
        threat.unknowns = terms_copy(threat.unknowns);
        PUSH(threat.unknowns, unknown);
        threats_add(search, threats, threat);
        return true;
    }
    for (size_t i = 0; denied && denied->kind == AND && i < denied->count; i++)
        threats_add(search, threats, with_literal(threat, literal, TERM(NOT, denied->args[i])));
    return denied && denied->kind == AND;
}

void threats_add(RiskSearch *search, Threats *threats, Threat threat) {
    Term formula = threat.formula = normalise(threat.formula);
    if (formula->kind == FALSITY || !budget_spend(&search->budget, 1))
        return;
    EACH_VALUE(literal, conjuncts_of(formula))
        if (split_at(search, threats, threat, literal))
            return;
    Terms choices = subterms_of_kind(formula, ITE), unknowns = {0};
    for (int holds = 0; choices.count && holds <= 1; holds++) {
        Term condition = choices.items[0]->args[0];
        threats_add(
            search, threats,
            with_formula(threat, TERM(AND, holds ? condition : TERM(NOT, condition),
                                      substitute_one(formula, condition, term_truth(holds)))));
    }
    if (choices.count)
        return;
    EACH_VALUE(known, *threats)
        if (known.formula == formula)
            return;
    EACH_VALUE(variable, variables_of(formula, READS_AUXILIARY))
        if (terms_contain(threat.unknowns, variable))
            PUSH(unknowns, variable);
    PUSH(*threats, (Threat){unknowns, formula});
}

Threats threats_possible(Context *context, Term given, Threats threats) {
    Threats kept = {0};
    EACH_VALUE(threat, threats)
        if (possible(context, conjoined(given, threat.formula)))
            PUSH(kept, threat);
    return kept;
}

Term threat_closed(Threat threat) {
    Term formula = term_abstract(threat.formula, threat.unknowns.count, threat.unknowns.items);
    for (size_t i = 0; i < threat.unknowns.count; i++)
        formula = TERM(EXISTS, formula);
    return formula;
}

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
    if (is_frozen_at(naming->site, term))
        return term;
    bool is_part = term->sort == SORT_INTEGER && !term->loose && !reads_any(term, naming->kept);
    return is_part ? name_of_part(naming, term) : NULL;
}

Term with_parts_named(const Site *site, Term term, Terms kept, Bindings *parts) {
    return term_walk(term, visit_varying, &(PartNaming){site, kept, parts});
}

// What the adversary chooses: the terms in `kept`, and its calls on what the loop changes.
static Term visit_chosen(Term term, void *context) {
    PartNaming *naming = context;
    const Site *site = naming->site;
    if (is_steady_at(site, term))
        return term;
    bool adapts = term->kind == CALL && !term->loose &&
                  SOME(changed, site->changing, changed != site->counter && occurs(changed, term));
    return adapts || terms_contain(naming->kept, term) ? name_of_part(naming, term) : NULL;
}

static Threat with_choices_unknown(const Site *site, Threat threat) {
    Terms indices = {0};
    EACH_VALUE(cell, subterms_of_kind(threat.formula, CELL))
        EACH_VALUE(index, indices_of(cell))
            if (index->kind == CALL || (index->kind == VARIABLE && index->traits & READS_STATE))
                PUSH(indices, index);
    Bindings parts = {0};
    Threat wider = {terms_copy(threat.unknowns),
                    term_walk(threat.formula, visit_chosen, &(PartNaming){site, indices, &parts})};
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
    return with_formula(threat, term_collect(AND, &kept));
}

// For arrays that the loop fills in order: that it has passed the cells that the threat reads.
static Term only_filled_cells(Term loop, Counter counter, Threat threat) {
    Terms passed = {0};
    EACH_VALUE(store, subterms_of_kind(loop->args[1], STORE)) {
        Term next = store->args[1];
        Term slope = polynomial_coefficient(polynomial_of(next), counter.variable);
        if (store->count != 3 || term_is_long(slope, 0))
            continue;
        Kind before = mpq_sgn(slope->number) == counter.step ? LESS : GREATER;
        EACH_VALUE(cell, subterms_of_kind(threat.formula, CELL))
            if (cell->args[0] == store->args[0])
                PUSH(passed, TERM(before, cell->args[1], next));
    }
    return term_collect(AND, &passed);
}

static Threats widened_cases(const Site *site, Term loop, Threat threat, bool ahead) {
    Counter counter = counter_of(loop);
    threat = with_choices_unknown(site, threat);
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
        if (counter.variable)
            one.formula = conjoined(one.formula, only_filled_cells(loop, counter, one));
        threats_add(site->search, &widened, one);
    }
    return widened;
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
        }
    }
    return true;
}
