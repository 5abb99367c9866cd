#include "engines/risks/threats.h"

#include "algebra/arrays.h"
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "solver/solver.h"

// The literals that the command writes to the cell's array. None if it writes anything else, or
// never fills the array.
static Terms flags_of(const RiskSearch *search, Term cell) {
    Terms values = {0};
    bool filled = false;
    EACH_VALUE(write, subterms_of_kind(search->goal.command, ASSIGN)) {
        Term array = write->args[1];
        if (write->args[0] != cell->args[0])
            continue;
        if ((array->kind != FILL && array->kind != STORE) ||
            array->args[array->count - 1]->kind != NUMBER)
            return NO_TERMS;
        filled |= array->kind == FILL;
        terms_include(&values, array->args[array->count - 1]);
    }
    return filled ? values : NO_TERMS;
}

static Term is_none_of(Term cell, Terms flags) {
    return JOINED(AND, flag, flags, TERM(UNEQUAL, cell, flag));
}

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

// The same, for a literal that computes with a flag in a cell.
static bool split_at_flag(RiskSearch *search, Threats *threats, Threat threat, Term literal) {
    Term comparison = without_negation(literal);
    if (!term_is_comparison(comparison) || comparison->args[0]->kind == CELL)
        return false;
    EACH_VALUE(cell, subterms_of_kind(comparison, CELL)) {
        Terms flags = flags_of(search, cell);
        if (!flags.count)
            continue;
        EACH_VALUE(flag, flags)
            threats_add(search, threats,
                        with_formula(threat, TERM(AND, TERM(EQUAL, cell, flag),
                                                  substitute_one(threat.formula, cell, flag))));
        threats_add(search, threats, with_formula(threat, is_none_of(cell, flags)));
        return true;
    }
    return false;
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
    if (choices.count ||
        SOME(literal, conjuncts_of(formula), split_at_flag(search, threats, threat, literal)))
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

Threat with_flags_checked(RiskSearch *search, Threat threat) {
    EACH_VALUE(cell, subterms_of_kind(threat.formula, CELL)) {
        Term odd = is_none_of(cell, flags_of(search, cell));
        if (odd->kind == TRUTH || !surely(search->context, threat.formula, odd))
            continue;
        Terms unknowns = {0}, access = TERMS(cell->args[0]);
        while (unknowns.count < indices_of(cell).count)
            PUSH(unknowns, search_variable(search, "some"));
        PUSH_ALL(access, unknowns);
        return (Threat){unknowns, substitute_one(odd, cell, term_collect(CELL, &access))};
    }
    return threat;
}
