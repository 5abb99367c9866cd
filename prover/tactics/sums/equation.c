#include "tactics/sums/equation.h"

Equation unchanged(Term term) {
    return (Equation){term, normalise(term), NULL};
}

bool changes(Equation equation) {
    return equation.to && equation.to != normalise(equation.from);
}

Equation reversed(Equation equation) {
    return equation.to ? (Equation){equation.to, normalise(equation.from), equation.proof}
                       : equation;
}

static Term as_number(Term term) {
    return term->sort == SORT_FORMULA ? term_indicator(term) : term;
}

Step derive(const Facts *facts, Term formula, const char *rule, Steps uses, Terms with) {
    return step_new(rule, claim_implication(facts->given, formula), uses, with);
}

Equation equation_by(const Facts *facts, Term from, Term to, const char *rule, Steps uses,
                     Terms with) {
    to = normalise(to);
    if (normalise(from) == to)
        return unchanged(from);
    return (Equation){from, to,
                      derive(facts, TERM(EQUAL, as_number(from), as_number(to)), rule, uses, with)};
}

Equation equation_from(Term from, Term to, Step proof) {
    return proof ? (Equation){from, normalise(to), proof} : NO_EQUATION;
}

Equation equivalence_from(Facts *facts, Term from, Term to, Step proof) {
    to = normalise(to);
    if (!proof || term_is_literal(to) || to == normalise(from))
        return equation_from(from, to, proof);
    Term x = placeholder(facts, 0, SORT_INTEGER), y = placeholder(facts, 1, SORT_INTEGER);
    Term left = term_indicator(from), right = term_indicator(to);
    Steps halves = {0};
    for (long value = 0; value <= 1; value++) {
        Step implied = derive(facts_assume(facts, value ? from : to), value ? to : from,
                              "resolution", STEPS(proof), NO_TERMS);
        Facts *half = facts_assume(facts, value ? from : TERM(NOT, from));
        PUSH(halves, derive(half, TERM(EQUAL, left, right), "congruence", STEPS(implied),
                            TERMS(TERM(EQUAL, x, y), x, left, term_long(value), y, right,
                                  term_long(value))));
    }
    return equation_by(facts, from, to, "resolution", halves, NO_TERMS);
}

Equation equation_proved(Facts *facts, Term from, Term to, Steps lemmas) {
    if (from->sort == SORT_FORMULA)
        return equivalence_from(facts, from, to, prove(facts, TERM(IFF, from, to), lemmas));
    return equation_from(from, to, prove(facts, TERM(EQUAL, from, to), lemmas));
}

Equation chain(const Facts *facts, Equation first, Equation second) {
    if (!first.to || !second.to)
        return NO_EQUATION;
    if (!changes(first) || !changes(second))
        return (Equation){first.from, second.to, changes(first) ? first.proof : second.proof};
    Term middle = placeholder(facts, 0, SORT_REAL);
    return equation_by(facts, first.from, second.to, "congruence", STEPS(first.proof, second.proof),
                       TERMS(TERM(EQUAL, as_number(first.from), middle), middle,
                             as_number(first.to), as_number(second.to)));
}

Equation within(const Facts *facts, Term pattern, Term variable, Equation part) {
    if (!part.to)
        return part;
    return equation_by(facts, substitute_one(pattern, variable, part.from),
                       substitute_one(pattern, variable, part.to), "congruence", STEPS(part.proof),
                       TERMS(pattern, variable, part.from, part.to));
}

// Probabilities stay out of a pattern, since program variables mean something else inside them.
static Term visit_measures(Term term, uint32_t binders, void *context) {
    (void)binders;
    if (!(term->traits & (READS_MEASURE | HAS_PRETERM)))
        return term;
    if ((term->kind != PROBABILITY && term->kind != PRETERM) || term->loose)
        return NULL;
    PUSH(*(Equations *)context, (Equation){term, term, NULL});
    return term;
}

Equation rewrite(Facts *facts, Term normal, Equations parts) {
    if (parts.count == 1 && parts.items[0].from == normal)
        return parts.items[0];
    Equations all = {0};
    for (size_t i = 0; i < parts.count; i++) {
        if (!parts.items[i].to)
            return NO_EQUATION;
        PUSH(all, parts.items[i]);
    }
    term_map(normal, visit_measures, &all);
    Terms olds = {0}, news = {0}, holes = {0}, with = TERMS(normal);
    Steps uses = {0};
    for (size_t i = 0; i < all.count; i++) {
        Equation part = all.items[i];
        bool is_formula = part.from->sort == SORT_FORMULA;
        PUSH(olds, part.from);
        PUSH(news, part.to);
        part = (Equation){as_number(part.from), as_number(part.to), part.proof};
        bool real = part.from->sort == SORT_REAL || part.to->sort == SORT_REAL;
        Term variable = placeholder(facts, i, real ? SORT_REAL : SORT_INTEGER);
        PUSH(holes, is_formula ? TERM(EQUAL, variable, term_long(1)) : variable);
        PUSH(with, variable);
        PUSH(with, part.from);
        PUSH(with, part.to);
        if (part.proof)
            PUSH(uses, part.proof);
    }
    with.items[0] = as_number(substitute(normal, olds.count, olds.items, holes.items));
    Term result = substitute(normal, olds.count, olds.items, news.items);
    return equation_by(facts, normal, result, "congruence", uses, with);
}

Equation rewrite_one(Facts *facts, Term normal, Equation part) {
    return rewrite(facts, normal, (Equations){&part, 1, 1});
}

Equation settle(const Facts *facts, Term condition, bool value, Term number) {
    Term factor = placeholder(facts, 0, SORT_INTEGER);
    return within(facts, TERM(MULTIPLY, factor, number), factor,
                  (Equation){term_indicator(condition), term_long(value), NULL});
}

static bool is_plain_multiple(Term a, Term b) {
    return term_is_long(a, 0) && polynomial_of(b).count == 1;
}

// Sums stay in view as factors. Other branches go into an ite, which keeps the result small.
static Term choice(Term indicator, Term yes, Term no) {
    if ((yes->traits | no->traits) & HAS_SUM || is_plain_multiple(yes, no) ||
        is_plain_multiple(no, yes))
        return TERM(ADD, no, TERM(MULTIPLY, indicator, term_minus(yes, no)));
    return TERM(ITE, TERM(EQUAL, indicator, term_long(1)), yes, no);
}

Equation join_cases(Facts *facts, Term condition, Equation yes, Equation no) {
    if (!yes.to || !no.to)
        return NO_EQUATION;
    Term variable = placeholder(facts, 0, SORT_INTEGER), indicator = term_indicator(condition);
    Term pattern = TERM(EQUAL, yes.from, choice(variable, yes.to, no.to));
    Term result = normalise(choice(indicator, yes.to, no.to));
    Steps halves = {0};
    for (long value = 0; value <= 1; value++) {
        Facts *half = facts_assume(facts, value ? condition : TERM(NOT, condition));
        PUSH(halves, derive(half, TERM(EQUAL, yes.from, result), "congruence",
                            STEPS(value ? yes.proof : no.proof),
                            TERMS(pattern, variable, indicator, term_long(value))));
    }
    return equation_by(facts, yes.from, result, "resolution", halves, NO_TERMS);
}

Step prove_through(const Facts *facts, Equation equation, Step proof) {
    if (!proof || !changes(equation))
        return equation.to ? proof : NULL;
    Term value = placeholder(facts, 0, SORT_INTEGER);
    return derive(facts, equation.from, "congruence", STEPS(equation.proof, proof),
                  TERMS(TERM(EQUAL, as_number(equation.from), value), value, as_number(equation.to),
                        term_long(1)));
}

static Term is_remainder(Term rest, Term m) {
    return TERM(AND, TERM(AT_MOST, term_long(0), rest), TERM(LESS, rest, m));
}

Step division_fact(Term a, Term m) {
    Term rest = TERM(MOD, a, m), whole = TERM(MULTIPLY, m, TERM(DIV, a, m));
    Term formula = TERM(AND, TERM(EQUAL, a, TERM(ADD, whole, rest)),
                        TERM(IMPLIES, TERM(GREATER, m, term_long(0)), is_remainder(rest, m)));
    return step_new("division", claim_clause(NO_TERMS, TERMS(formula)), NO_STEPS, TERMS(a, m));
}

Step quotient_fact(Term a, Term m, Term q) {
    Term rest = normalise(term_minus(a, TERM(MULTIPLY, q, m)));
    Term values = TERM(AND, TERM(EQUAL, TERM(DIV, a, m), q), TERM(EQUAL, TERM(MOD, a, m), rest));
    return step_new("quotient", claim_implication(is_remainder(rest, m), values), NO_STEPS,
                    TERMS(a, m, q));
}
