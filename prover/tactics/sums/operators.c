// Rewritings of one operator, by what is known of its arguments.
#include "algebra/formulas.h"
#include "solver/words/words.h"
#include "tactics/sums/laws.h"
#include "tactics/sums/parts.h"
#include "tactics/sums/residues.h"
#include "tactics/sums/strategies.h"

enum { MANY_SHIFTS = 8 };

static Equation decide(Facts *facts, Term formula) {
    if (formula->traits & HAS_SUM)
        return NO_EQUATION;
    Term guess = facts_sample(facts, formula);
    // No sample meets an equation on many bits, and the solver is slow to find values that do.
    if (guess == term_truth(false) && formula->kind == EQUAL &&
        count_parts(formula, is_shift) >= MANY_SHIFTS)
        return NO_EQUATION;
    Step proof = guess == term_truth(false) ? NULL : holds(facts, formula);
    if (proof)
        return equation_from(formula, term_truth(true), proof);
    return equation_from(formula, term_truth(false), holds(facts, TERM(NOT, formula)));
}

static Equation fixed_variable(Facts *facts, Term variable) {
    Terms known = facts_listed(facts);
    Equation equation = NO_EQUATION;
    for (size_t i = 0; i < known.count && !equation.to; i++) {
        Term fact = known.items[i];
        if (fact->kind == EQUAL && fact->args[0] == variable)
            equation = equation_from(variable, fact->args[1], holds(facts, fact));
    }
    return equation;
}

// Of an equation in which the atom stands alone with coefficient 1 or -1. NULL if it does not.
static Term other_side(Term equation, Term atom) {
    Term difference = difference_of(equation);
    Term coefficient = polynomial_coefficient(polynomial_of(difference), atom);
    if (!term_is_long(TERM(ABS, coefficient), 1) || difference->sort != SORT_INTEGER)
        return NULL;
    return normalise(term_minus(atom, TERM(MULTIPLY, coefficient, difference)));
}

static Step residue_fact(Term a, Term b, Term m) {
    Term formula = TERM(IFF, TERM(EQUAL, TERM(MOD, a, m), TERM(MOD, b, m)),
                        TERM(EQUAL, TERM(MOD, term_minus(a, b), m), term_long(0)));
    return rule_residue(claim_clause(NO_TERMS, TERMS(formula)), NO_STEPS, a, b, m);
}

// x mod m = y mod m becomes one congruence, and y mod m = y a range.
static Equation equal_remainders(Facts *facts, Term equation, Term atom, Term other) {
    Term x = atom->args[0], m = atom->args[1], zero = term_long(0);
    if (other->kind == MOD && other->args[1] == m)
        return equivalence_from(facts, equation,
                                TERM(EQUAL, TERM(MOD, term_minus(x, other), m), zero),
                                residue_fact(x, other->args[0], m));
    if (normalise(TERM(MOD, other, m)) != atom || known_sign(facts, m) <= 0)
        return NO_EQUATION;
    return equation_proved(facts, equation, between(zero, other, plus(m, -1)),
                           STEPS(quotient_fact(other, m, zero), division_fact(other, m)));
}

static Equation simplify_equation(Facts *facts, Term equation) {
    EACH_VALUE(monomial, polynomial_of(equation->args[0])) {
        Term atom = monomial.product;
        Term other = atom->kind == MOD || atom->kind == XOR ? other_side(equation, atom) : NULL;
        if (!other)
            continue;
        Equation result = atom->kind == MOD ? equal_remainders(facts, equation, atom, other)
                                            : equal_xors(facts, equation, atom, other);
        if (changes(result))
            return result;
    }
    return NO_EQUATION;
}

static Step has_quotients(Facts *facts, Term a, Term m, Term least, long count) {
    Term rest = term_minus(a, TERM(MULTIPLY, least, m));
    return holds(facts, between(term_long(0), rest, plus(TERM(MULTIPLY, term_long(count), m), -1)));
}

// Of a div m or a mod m, where the quotient is q.
static Equation with_quotient(Facts *facts, Term term, Term q, Step in_range) {
    Term a = term->args[0], m = term->args[1];
    Term value = term->kind == DIV ? q : term_minus(a, TERM(MULTIPLY, q, m));
    return equation_by(term, value,
                       rule_quotient(equating(facts, term, value), STEPS(in_range), a, m, q));
}

static Equation without_multiples(Facts *facts, Term term) {
    Term a = term->args[0], m = term->args[1];
    Division division = divide_out(a, m, true);
    if (term->kind == DIV && m->kind == NUMBER) {
        Term whole =
            TERM(DIV, polynomial_coefficient(polynomial_of(division.rest), term_long(1)), m);
        division.quotient = normalise(TERM(ADD, division.quotient, whole));
        division.rest = normalise(term_minus(division.rest, TERM(MULTIPLY, whole, m)));
    }
    if (term_is_long(division.quotient, 0) || known_sign(facts, m) <= 0)
        return NO_EQUATION;
    Term q = TERM(ADD, division.quotient, TERM(DIV, division.rest, m));
    return equation_proved(facts, term, term->kind == DIV ? q : TERM(MOD, division.rest, m),
                           STEPS(division_fact(division.rest, m), quotient_fact(a, m, q)));
}

// (g * x + c) div (g * m) = (x + c div g) div m
static Equation in_lowest_terms(Facts *facts, Term term) {
    Term a = term->args[0], m = term->args[1], g = m;
    Polynomial dividend = polynomial_of(a);
    for (size_t i = 0; i < dividend.count; i++)
        if (dividend.items[i].product->kind != NUMBER)
            g = common_factor(g, dividend.items[i].coefficient);
    if (term->kind != DIV || m->kind != NUMBER || mpq_sgn(m->number) <= 0 || term_is_long(g, 1))
        return NO_EQUATION;
    Term excess = TERM(MOD, polynomial_coefficient(dividend, term_long(1)), g);
    Term x = normalise(TERM(DIVIDE, term_minus(a, excess), g)), by = TERM(DIV, m, g);
    return equation_proved(facts, term, TERM(DIV, x, by),
                           STEPS(division_fact(x, by), quotient_fact(a, m, TERM(DIV, x, by))));
}

// (-x) div m = -((x + m - 1) div m). With one sign, equal quotients are seen to be equal.
static Equation with_positive_lead(Facts *facts, Term term) {
    Term a = term->args[0], m = term->args[1];
    Polynomial dividend = polynomial_of(a);
    if (term->kind != DIV || m->kind != NUMBER || mpq_sgn(m->number) <= 0 || !dividend.count ||
        mpq_sgn(dividend.items[dividend.count - 1].coefficient->number) > 0)
        return NO_EQUATION;
    Term x = plus(term_minus(m, a), -1), q = TERM(NEGATE, TERM(DIV, x, m));
    return equation_proved(facts, term, q, STEPS(division_fact(x, m), quotient_fact(a, m, q)));
}

static Equation simplify_division(Facts *facts, Term term) {
    Term a = term->args[0], m = term->args[1];
    Equation shorter = term->kind == MOD ? cancel_units(facts, term) : NO_EQUATION;
    shorter = shorter.to ? shorter : gather_powers(facts, term);
    shorter = shorter.to ? shorter : without_multiples(facts, term);
    shorter = shorter.to ? shorter : in_lowest_terms(facts, term);
    shorter = shorter.to ? shorter : with_positive_lead(facts, term);
    if (shorter.to)
        return shorter;
    Term guess = facts_sample(facts, TERM(DIV, a, m));
    guess = guess ? guess : term_long(0);
    Step in_range = has_quotients(facts, a, m, guess, 1);
    if (in_range)
        return with_quotient(facts, term, guess, in_range);
    for (long below = 0; term->kind == DIV && below <= 1; below++) {
        Term least = plus(guess, -below), most = plus(least, 1);
        in_range = has_quotients(facts, a, m, least, 2);
        Term is_most = term_indicator(TERM(AT_LEAST, a, TERM(MULTIPLY, most, m)));
        if (in_range)
            return equation_proved(
                facts, term, TERM(ADD, least, is_most),
                STEPS(in_range, quotient_fact(a, m, least), quotient_fact(a, m, most)));
    }
    return NO_EQUATION;
}

static Equation cancel_inverse(Facts *facts, Term polynomial, Term inverse) {
    Term divisor = inverse->args[1], unit = normalise(TERM(MULTIPLY, divisor, inverse));
    Division division = divide_out(polynomial, unit, false);
    Step proof = term_is_long(division.quotient, 0) ? NULL : cancels(facts, divisor);
    Term variable = placeholder(facts, 0, SORT_REAL);
    Term pattern = TERM(ADD, division.rest, TERM(MULTIPLY, division.quotient, variable));
    Equation result = within(facts, pattern, variable, equation_from(unit, term_long(1), proof));
    result.from = polynomial;
    return result;
}

static Equation cancel_inverses(Facts *facts, Term number) {
    SCOPED Terms inverses = atoms_of_kind(number, DIVIDE);
    Equation result = NO_EQUATION;
    for (size_t i = 0; i < inverses.count && !changes(result); i++)
        result = cancel_inverse(facts, number, inverses.items[i]);
    return result;
}

// a div m is b div m plus a multiple, if a - b is made of terms like x - x mod m.
static Equation relate_quotients(Facts *facts, Term a, Term b, Term m) {
    Terms times = TERMS(TERM(DIV, b, m));
    Steps lemmas = STEPS(division_fact(b, m));
    Term gap = normalise(term_minus(a, b)), rest = gap;
    EACH_VALUE(monomial, polynomial_of(gap)) {
        Term atom = monomial.product, c = monomial.coefficient;
        if (atom->kind != MOD || atom->args[1] != m)
            continue;
        rest = TERM(ADD, rest, TERM(MULTIPLY, c, term_minus(atom->args[0], atom)));
        PUSH(times, TERM(NEGATE, TERM(MULTIPLY, c, TERM(DIV, atom->args[0], m))));
        PUSH(lemmas, division_fact(atom->args[0], m));
    }
    if (!term_is_long(normalise(rest), 0) || known_sign(facts, m) <= 0)
        return NO_EQUATION;
    Term q = term_collect(ADD, &times);
    PUSH(lemmas, quotient_fact(a, m, q));
    return equation_proved(facts, TERM(DIV, a, m), q, lemmas);
}

// Only where the dividends hold a remainder; of two such quotients, the longer one goes.
static Equation cancel_quotients(Facts *facts, Term number) {
    SCOPED Terms quotients = atoms_of_kind(number, DIV);
    EACH_VALUE(a, quotients) {
        SCOPED Terms remainders = atoms_of_kind(a->args[0], MOD);
        for (size_t i = 0; remainders.count && i < quotients.count; i++) {
            Term b = quotients.items[i];
            if (b->args[1] != a->args[1] || b->size >= a->size)
                continue;
            Equation related = relate_quotients(facts, a->args[0], b->args[0], a->args[1]);
            if (related.to)
                return rewrite_one(facts, number, related);
        }
    }
    return NO_EQUATION;
}

static Step product_fact(Term x, Term y) {
    Term zero = term_long(0), product = TERM(MULTIPLY, x, y), parts[2];
    for (size_t i = 0; i < 2; i++) {
        Kind sign = i ? GREATER : AT_LEAST;
        parts[i] = TERM(IMPLIES, TERM(AND, TERM(sign, x, zero), TERM(sign, y, zero)),
                        TERM(sign, product, zero));
    }
    return rule_product(claim_clause(NO_TERMS, TERMS(TERM(AND, parts[0], parts[1]))), NO_STEPS, x,
                        y);
}

// A positive integer that divides every monomial has no bearing on the sign of an integer.
static Equation without_common_atom(Facts *facts, Term comparison) {
    Term side = comparison->args[0], limit = comparison->args[1];
    bool is_sign =
        term_is_long(limit, 0) || (comparison->kind == AT_LEAST && term_is_long(limit, 1));
    if (!is_sign || side->kind != ADD || side->sort != SORT_INTEGER || side->traits & HAS_SUM)
        return NO_EQUATION;
    EACH_VALUE(atom, FACTORS(polynomial_of(side).items[0].product)) {
        Division division = divide_out(side, atom, true);
        if (term_is_long(division.rest, 0) && known_sign(facts, atom) > 0)
            return equation_proved(facts, comparison,
                                   TERM(comparison->kind, division.quotient, limit),
                                   STEPS(product_fact(atom, division.quotient),
                                         product_fact(atom, TERM(NEGATE, division.quotient))));
    }
    return NO_EQUATION;
}

Equation simplify_operator(Facts *facts, Term normal) {
    Equation result = NO_EQUATION;
    switch (normal->kind) {
    case VARIABLE: return fixed_variable(facts, normal);
    case EQUAL:
    case AT_LEAST:
        result = normal->kind == EQUAL ? simplify_equation(facts, normal) : result;
        result = result.to ? result : without_common_atom(facts, normal);
        return result.to ? result : decide(facts, normal);
    case AND:
        result = shorten_xor_range(facts, normal);
        result = result.to ? result : decide(facts, normal);
        result = result.to ? result : join_bounds(facts, normal);
        return result.to ? result : drop_implied_conjunct(facts, normal);
    case CALL: return rewrite_by_law(facts, normal);
    case ITE: return simplify_branches(facts, normal);
    case INTEGER_POWER: return to_base_two(facts, normal);
    case DIV:
    case MOD: return simplify_division(facts, normal);
    case ADD:
    case MULTIPLY:
        result = normal->sort == SORT_REAL ? cancel_inverses(facts, normal) : result;
        result = changes(result) ? result : cancel_quotients(facts, normal);
        return changes(result) ? result : simplify_factors(facts, normal);
    case ANY_LITERAL:
    case BOUND:
    case NEGATE:
    case DIVIDE:
    case ANY_BITWISE:
    case ROOT:
    case PRIME:
    case ANY_ARRAY_TERM:
    case POWER:
    case MIN:
    case MAX:
    case ABS:
    case UNEQUAL:
    case LESS:
    case AT_MOST:
    case GREATER:
    case NOT:
    case OR:
    case IMPLIES:
    case IFF:
    case ANY_BINDER:
    case ANY_MEASURE:
    case ANY_COMMAND: break;
    }
    return result;
}
