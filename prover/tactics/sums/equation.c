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

Claim under(const Facts *facts, Term formula) {
    return claim_implication(facts->given, formula);
}

Claim equating(const Facts *facts, Term from, Term to) {
    to = normalise(to);
    if (normalise(from) == to) // `equation_by` drops the step, so make no term for it
        return claim_clause(NO_TERMS, NO_TERMS);
    return under(facts, TERM(EQUAL, as_number(from), as_number(to)));
}

Equation equation_by(Term from, Term to, Step proof) {
    return normalise(to) == normalise(from) ? unchanged(from) : equation_from(from, to, proof);
}

Equation equation_by_congruence(const Facts *facts, Term from, Term to, Steps uses, Term pattern,
                                Changes changes) {
    return equation_by(from, to,
                       rule_congruence(equating(facts, from, to), uses, pattern, changes));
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
        Step implied = rule_resolution(
            under(facts_assume(facts, value ? from : to), value ? to : from), STEPS(proof));
        Facts *half = facts_assume(facts, value ? from : TERM(NOT, from));
        PUSH(halves, rule_congruence(
                         under(half, TERM(EQUAL, left, right)), STEPS(implied), TERM(EQUAL, x, y),
                         CHANGES({x, left, term_long(value)}, {y, right, term_long(value)})));
    }
    return equation_by(from, to, rule_resolution(equating(facts, from, to), halves));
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
    Term pattern = TERM(EQUAL, as_number(first.from), middle);
    return equation_by_congruence(facts, first.from, second.to, STEPS(first.proof, second.proof),
                                  pattern,
                                  CHANGES({middle, as_number(first.to), as_number(second.to)}));
}

Equation within(const Facts *facts, Term pattern, Term variable, Equation part) {
    if (!part.to)
        return part;
    return equation_by_congruence(facts, substitute_one(pattern, variable, part.from),
                                  substitute_one(pattern, variable, part.to), STEPS(part.proof),
                                  pattern, CHANGES({variable, part.from, part.to}));
}

// Probabilities stay out of a pattern, since program variables mean something else inside them.
static Term visit_measures(Term term, void *context) {
    if (!(term->traits & (READS_MEASURE | HAS_PRETERM)))
        return term;
    if (!KIND_IS(term->kind, ANY_MEASURE) || term->loose)
        return NULL;
    PUSH(*(Equations *)context, (Equation){term, term, NULL});
    return term;
}

Equation rewrite(Facts *facts, Term normal, Equations parts) {
    if (parts.count == 1 && parts.items[0].from == normal)
        return parts.items[0];
    if (SOME(part, parts, !part.to))
        return NO_EQUATION;
    Equations all = LIST_FOR(Equations, part, parts, part);
    term_walk(normal, visit_measures, &all);
    Terms olds = {0}, news = {0}, holes = {0};
    Changes changes = {0};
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
        PUSH(changes, (Change){variable, part.from, part.to});
        if (part.proof)
            PUSH(uses, part.proof);
    }
    Term pattern = as_number(substitute(normal, olds.count, olds.items, holes.items));
    Term result = substitute(normal, olds.count, olds.items, news.items);
    return equation_by_congruence(facts, normal, result, uses, pattern, changes);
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
        PUSH(halves, rule_congruence(under(half, TERM(EQUAL, yes.from, result)),
                                     STEPS(value ? yes.proof : no.proof), pattern,
                                     CHANGES({variable, indicator, term_long(value)})));
    }
    return equation_by(yes.from, result,
                       rule_resolution(equating(facts, yes.from, result), halves));
}

Step prove_through(const Facts *facts, Equation equation, Step proof) {
    if (!proof || !changes(equation))
        return equation.to ? proof : NULL;
    Term value = placeholder(facts, 0, SORT_INTEGER);
    return rule_congruence(under(facts, equation.from), STEPS(equation.proof, proof),
                           TERM(EQUAL, as_number(equation.from), value),
                           CHANGES({value, as_number(equation.to), term_long(1)}));
}

static Term is_remainder(Term rest, Term m) {
    return TERM(AND, TERM(AT_MOST, term_long(0), rest), TERM(LESS, rest, m));
}

Step division_fact(Term a, Term m) {
    Term rest = TERM(MOD, a, m), whole = TERM(MULTIPLY, m, TERM(DIV, a, m));
    Term formula = TERM(AND, TERM(EQUAL, a, TERM(ADD, whole, rest)),
                        TERM(IMPLIES, TERM(GREATER, m, term_long(0)), is_remainder(rest, m)));
    return rule_division(claim_clause(NO_TERMS, TERMS(formula)), NO_STEPS, a, m);
}

Step quotient_fact(Term a, Term m, Term q) {
    Term rest = normalise(term_minus(a, TERM(MULTIPLY, q, m)));
    Term values = TERM(AND, TERM(EQUAL, TERM(DIV, a, m), q), TERM(EQUAL, TERM(MOD, a, m), rest));
    return rule_quotient(claim_implication(is_remainder(rest, m), values), NO_STEPS, a, m, q);
}
