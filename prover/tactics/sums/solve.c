// Solves an equation for the index of a sum, by undoing shifts, units, remainders and xor.
#include "tactics/sums/strategies.h"

#include "algebra/formulas.h"

#define NO_SOLUTION ((SolvedIndex){0})

typedef struct {
    const Sum *sum;
    Facts *facts;
} Solving;

static SolvedIndex solve(Solving solving, Equation known);

static Equation zero_by(Term number, Step proof) {
    return (Equation){normalise(number), term_long(0), proof};
}

static SolvedIndex solve_sides(Solving solving, Equation sides) {
    return sides.to ? solve(solving, zero_by(term_minus(sides.from, sides.to), sides.proof))
                    : NO_SOLUTION;
}

// From slope * atom + rest = 0 to the value of the atom.
static Equation isolate(Facts *facts, Linear line, Step proof) {
    int sign = known_sign(facts, line.slope);
    if (!sign)
        return NO_EQUATION;
    Term divisor = normalise(TERM(MULTIPLY, term_long(sign), line.slope));
    Term dividend = normalise(TERM(MULTIPLY, term_long(-sign), line.rest));
    if (term_is_long(divisor, 1))
        return (Equation){line.atom, dividend, proof};
    return equation_proved(facts, line.atom, TERM(DIV, dividend, divisor),
                           STEPS(proof, quotient_fact(dividend, divisor, line.atom)));
}

static SolvedIndex undo_xor(Solving solving, Equation value) {
    Terms others = FILTERED(part, term_arguments(value.from), !occurs(solving.sum->index, part));
    if (others.count + 1 != value.from->count)
        return NO_SOLUTION;
    Term variable = placeholder(solving.facts, 0, SORT_INTEGER);
    PUSH(others, variable);
    return solve_sides(solving, within(solving.facts, term_collect(XOR, &others), variable, value));
}

static SolvedIndex undo_remainder(Solving solving, Equation known, Term m) {
    const Sum *sum = solving.sum;
    Facts *facts = solving.facts;
    Term reduced = normalise(TERM(MOD, known.from, m)), zero = term_long(0);
    Linear line = reduced->kind == MOD ? linear_in(reduced->args[0], sum->index) : (Linear){0};
    Term inverse = line.atom ? modular_inverse(sum->outer, line.slope, m) : NULL;
    if (!inverse || known_sign(facts, m) <= 0)
        return NO_SOLUTION;
    Term variable = placeholder(facts, 0, SORT_INTEGER);
    Equation congruent =
        within(facts, TERM(MOD, TERM(MULTIPLY, inverse, variable), m), variable, known);
    // The normal form does not cancel an inverse that is no literal.
    Term rest = TERM(MULTIPLY, inverse, line.rest);
    if (inverse->kind != NUMBER) {
        Equation cancelled = cancel_unit(sum->outer, line.slope, m, line.atom, rest);
        congruent = chain(facts, reversed(cancelled), congruent);
    }
    if (!congruent.to)
        return NO_SOLUTION;
    Term residue = normalise(TERM(NEGATE, rest));
    Term start = line.atom == sum->index ? sum->low : zero;
    Term offset = normalise(term_minus(line.atom, start));
    Step in_window = holds(sum->inner, between(zero, offset, plus(m, -1)));
    if (!in_window && line.atom == sum->index)
        return (SolvedIndex){normalise(TERM(MOD, residue, m)), m, congruent.proof};
    if (!in_window)
        return NO_SOLUTION;
    Term target = normalise(term_minus(residue, start)), remainder = TERM(MOD, offset, m);
    Equation own = equation_by(
        offset, remainder,
        rule_quotient(equating(facts, offset, remainder), STEPS(in_window), offset, m, zero));
    Term other = TERM(MOD, target, m);
    Equation same = equation_by(
        remainder, other,
        rule_residue(equating(facts, remainder, other), STEPS(congruent.proof), offset, target, m));
    return solve_sides(solving, chain(facts, own, same));
}

typedef struct {
    Term call;  // with the index in one argument
    Terms uses; // other calls that have it as an argument, as the hypotheses write them
} Undoing;

// Replaces each bound variable by the argument of `call` in whose place it stands in `pattern`.
static Term visit_matched(Term term, void *context) {
    const Term *calls = context;
    for (size_t i = 0; term->kind == BOUND && i < calls[0]->count; i++)
        if (calls[0]->args[i] == term)
            return calls[1]->args[i];
    return NULL;
}

static Term visit_compositions(Term term, void *context) {
    Undoing *undoing = context;
    for (size_t i = 0; term->kind == CALL && i < term->count; i++) {
        Term inner = term->args[i];
        if (inner->kind != CALL || inner->symbol != undoing->call->symbol)
            continue;
        Term use = term_walk(term, visit_matched, (void *)(Term[]){inner, undoing->call});
        if (!use->loose)
            PUSH(undoing->uses, normalise(use));
    }
    return term->traits & HAS_FUNCTION ? NULL : term;
}

// A function parameter is undone by another, if a hypothesis says so.
static SolvedIndex undo_call(Solving solving, Equation value) {
    Facts *facts = solving.facts;
    Term call = value.from, index = solving.sum->index;
    Undoing undoing = {.call = call};
    EACH_VALUE(fact, facts_listed(solving.sum->outer))
        if (fact->kind == FORALL)
            term_walk(fact, visit_compositions, &undoing);
    for (size_t i = 0; i < undoing.uses.count * call->count; i++) {
        Term use = undoing.uses.items[i / call->count], argument = call->args[i % call->count];
        Term variable = placeholder(facts, 0, SORT_INTEGER);
        Term pattern = substitute_one(use, call, variable);
        if (!occurs(index, argument) || occurs(index, pattern))
            continue;
        Equation back = equation_proved(solving.sum->inner, argument, use, NO_STEPS);
        if (back.to)
            return solve_sides(solving,
                               chain(facts, back, within(facts, pattern, variable, value)));
    }
    return NO_SOLUTION;
}

static bool may_be_undone(Term atom) {
    return atom->kind == XOR || atom->kind == MOD ||
           (atom->kind == CALL && atom->symbol->role == ROLE_FUNCTION);
}

// `known` goes from a normal form to 0.
static SolvedIndex solve(Solving solving, Equation known) {
    Term index = solving.sum->index;
    if (known.from->sort != SORT_INTEGER)
        return NO_SOLUTION;
    Linear line = linear_in(known.from, index);
    if (line.atom == index || (line.atom && may_be_undone(line.atom))) {
        Equation value = isolate(solving.facts, line, known.proof);
        if (!value.to || line.atom == index)
            return (SolvedIndex){value.to, NULL, value.proof};
        if (line.atom->kind == XOR)
            return undo_xor(solving, value);
        if (line.atom->kind == CALL)
            return undo_call(solving, value);
        known = zero_by(term_minus(value.from, value.to), value.proof);
    }
    EACH_VALUE(monomial, polynomial_of(known.from)) {
        Term atom = monomial.product;
        if (atom->kind == MOD && occurs(index, atom) && !occurs(index, atom->args[1]))
            return undo_remainder(solving, known, atom->args[1]);
    }
    return NO_SOLUTION;
}

SolvedIndex solve_for_index(const Sum *sum, Term equation) {
    Solving solving = {sum, facts_assume(sum->inner, equation)};
    Step stated = holds(solving.facts, equation);
    Equation known = zero_by(difference_of(equation), stated);
    SolvedIndex solution = solve(solving, known);
    if (solution.value || known.from->sort != SORT_INTEGER)
        return solution;
    return undo_linear_map(sum, solving.facts, known);
}
