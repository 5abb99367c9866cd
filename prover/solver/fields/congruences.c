#include "solver/fields/congruences.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/workspace.h"
#include "solver/powers/laws.h"

enum { MOST_STEPS = 400, WORK_PER_STEP = 40, WORK_PER_MONOMIAL = 10 };

Term ring_reduced(const Ring *ring, Term number) {
    Term rest = normalise(TERM(MOD, number, ring->modulus));
    return rest->kind == MOD ? rest->args[0] : rest;
}

bool ring_is_tired(const Ring *ring) {
    return ring->steps > MOST_STEPS;
}

static Congruence concluded(Ring *ring, Term number, Step proof) {
    Term polynomial = ring_reduced(ring, number);
    ring->steps++;
    spend(WORK_PER_STEP + WORK_PER_MONOMIAL * polynomial_of(polynomial).count);
    return (Congruence){polynomial, term_is_long(polynomial, 0) ? NULL : proof};
}

Congruence ring_law(Ring *ring, FieldLaw law, Terms values, Steps uses) {
    SCOPED Terms all = TERMS(ring->modulus);
    PUSH_ALL(all, values);
    Step proof = law_instance(ring->context, law, all, uses);
    Term conclusion = law_conclusion(proof);
    if (conclusion->kind != EQUAL ||
        !EVERY(hypothesis, proof->claim.hypotheses, ring->admits(ring->data, hypothesis)))
        return (Congruence){0};
    return concluded(ring, conclusion->args[0]->args[0], proof);
}

Congruence ring_combined(Ring *ring, Term i, Congruence a, Term j, Congruence b) {
    if (!a.polynomial || !b.polynomial)
        return (Congruence){0};
    if (term_is_long(i, 1) && !b.proof)
        return a;
    if (term_is_long(j, 1) && !a.proof)
        return b;
    Term total = TERM(ADD, TERM(MULTIPLY, i, a.polynomial), TERM(MULTIPLY, j, b.polynomial));
    SCOPED Terms values = TERMS(ring->modulus, a.polynomial, b.polynomial, i, j);
    return concluded(ring, total,
                     law_instance(ring->context, LAW_COMBINATION, values, STEPS(a.proof, b.proof)));
}

Residue residue_of(const Ring *ring, Term number) {
    return (Residue){ring_reduced(ring, number), {term_long(0), NULL}};
}

Residue residue_less(Ring *ring, Residue residue, Term factor, Congruence known) {
    Term value = term_minus(residue.value, TERM(MULTIPLY, factor, known.polynomial));
    return (Residue){ring_reduced(ring, value),
                     ring_combined(ring, term_long(1), residue.gap, factor, known)};
}

Congruence congruence_to(Ring *ring, Congruence known, Residue residue) {
    return ring_combined(ring, term_long(1), known, term_long(-1), residue.gap);
}

// a = n * (a div n) + a mod n only brings in a further unknown.
static bool defines_quotient(Term difference) {
    EACH_VALUE(monomial, polynomial_of(difference))
        EACH_VALUE(atom, FACTORS(monomial.product))
            if (atom->kind == DIV &&
                occurs(normalise(TERM(MOD, atom->args[0], atom->args[1])), difference))
                return true;
    return false;
}

Congruences ring_equations(Ring *ring) {
    Congruences all = {0};
    EACH_VALUE(equation, ring->equations) {
        Term difference = difference_of(equation);
        if (defines_quotient(difference))
            continue;
        Congruence known = ring_law(ring, LAW_EQUAL, ON_STACK(Terms, Term, difference), NO_STEPS);
        if (known.proof)
            APPEND(all, known);
    }
    Congruence own = term_is_long(ring_reduced(ring, ring->modulus), 0)
                         ? (Congruence){0}
                         : ring_law(ring, LAW_MODULUS, NO_TERMS, NO_STEPS);
    if (own.proof)
        APPEND(all, own);
    return all;
}
