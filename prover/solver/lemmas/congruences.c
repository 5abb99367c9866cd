// What follows modulo a number from the equations of the scene: remainders that are equal, numbers
// that are 0 as they are small multiples, and modulo a prime, products with a factor that is 0.
#include "solver/fields/congruences.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "algebra/powers.h"
#include "numeric/factors.h"
#include "solver/core/lemmas.h"
#include "solver/core/ring.h"
#include "solver/fields/primes.h"
#include "solver/powers/laws.h"

enum { LISTED_MODULUS = 64, VISITS = 2, VISITS_WITH_POWERS = 12, MOST_FACTORS = 8 };

typedef struct {
    Solver *solver;
    Ring ring;
    Terms remainders; // by this modulus
    Terms unequal;    // integers that a fact says are not 0
    Terms apart;      // and those that a fact puts on one side of 0
    bool found;
} Study;

// What the search has not met is assumed: the lemma then makes it a question of its own.
static bool admits(void *solver, Term formula) {
    Term normal = normalise(formula), atom = without_negation(normal);
    if (atom->kind == PRIME && atom->args[0]->kind == NUMBER)
        return is_long_prime(atom->args[0]);
    if (term_is_literal(normal) || atom->kind == PRIME || solver_sees(solver, atom))
        return normal->kind == TRUTH || (solver_sees(solver, atom) && model_holds(solver, normal));
    return true;
}

static bool implies(void *solver, Term comparison) {
    return term_is_comparison(comparison) && solver_implies(solver, comparison);
}

static void offer(Study *study, Step lemma) {
    Solver *solver = study->solver;
    Term modulus = study->ring.modulus;
    if (SOME(part, lemma->claim.alternatives, normalise(part)->kind == TRUTH) ||
        !lemma_define(solver, study->remainders.items[0], lemma))
        return;
    study->found = true;
    if (modulus->kind == NUMBER && terms_contain(lemma->claim.hypotheses, TERM(PRIME, modulus))) {
        Step prime = primality_of(solver_context(solver), modulus);
        if (prime)
            lemma_add(solver, prime);
    }
}

static void offer_law(Study *study, FieldLaw law, Terms values, Congruence known) {
    offer(study, law_instance(study->ring.context, law, values, STEPS(known.proof)));
}

static Residue simplest(Ring *ring, Term number) {
    return basis_divided(ring, powers_gathered(ring, residue_of(ring, number)));
}

// Long inner remainders can keep the gap from being the number's normal form.
static bool shows(const Ring *ring, Congruence known, Term number) {
    return known.polynomial == ring_reduced(ring, number);
}

static void offer_if_multiple(Study *study, Term number) {
    Residue residue = simplest(&study->ring, number);
    if (term_is_long(residue.value, 0) && shows(&study->ring, residue.gap, number))
        offer_law(study, LAW_SMALL, LISTED(study->ring.modulus, number), residue.gap);
}

static void equate_remainders(Study *study) {
    Ring *ring = &study->ring;
    Terms dividends = {0};
    LIST(Residue) residues = {0};
    APPEND(dividends, term_long(0));
    APPEND(residues, residue_of(ring, term_long(0)));
    EACH_VALUE(remainder, study->remainders) {
        Term dividend = remainder->args[0];
        Residue own = simplest(ring, dividend);
        size_t at = 0;
        while (at < residues.count && residues.items[at].value != own.value)
            at++;
        if (at == residues.count) {
            APPEND(dividends, dividend);
            APPEND(residues, own);
            continue;
        }
        Congruence gap = congruence_to(ring, own.gap, residues.items[at]);
        Term other = dividends.items[at];
        bool is_stated = terms_contain(
            ring->equations, normalise(TERM(EQUAL, remainder, TERM(MOD, other, ring->modulus))));
        if (!is_stated && shows(ring, gap, term_minus(dividend, other)))
            offer_law(study, LAW_REMAINDERS, LISTED(ring->modulus, dividend, other), gap);
    }
}

static void offer_factors(Study *study, Term a, Term b, Congruence known) {
    Ring *ring = &study->ring;
    Term m = ring->modulus;
    if (!shows(ring, known, TERM(MULTIPLY, a, b)) || term_is_long(simplest(ring, a).value, 0) ||
        term_is_long(simplest(ring, b).value, 0))
        return;
    Terms hypotheses = TERMS(TERM(PRIME, m));
    if (known.proof)
        terms_include_all(&hypotheses, known.proof->claim.hypotheses);
    offer(study, rule_prime_product(claim_clause(hypotheses, TERMS(vanishes(a, m), vanishes(b, m))),
                                    STEPS(known.proof), m, a, b));
}

static void split_products(Study *study) {
    Ring *ring = &study->ring;
    for (size_t i = 0; i < ring->basis.count && !study->found; i++) {
        Congruence member = ring->basis.items[i];
        Term factors[2];
        spend(20 * polynomial_of(member.polynomial).count);
        if (polynomial_split(member.polynomial, factors))
            offer_factors(study, factors[0], factors[1], member);
    }
    // A product of what is not 0 may be in the ideal without being in its basis.
    Terms units = {0};
    EACH_VALUE(number, study->unequal)
        APPEND(units, ring_reduced(ring, number));
    size_t unequal = units.count;
    EACH_VALUE(number, study->apart)
        if (is_linear(number) && !occurs(ring->modulus, number) && units.count < MOST_FACTORS)
            APPEND(units, ring_reduced(ring, number));
    for (size_t i = 0; i < unequal && ring->basis.count; i++)
        for (size_t j = i; j < units.count && !study->found; j++) {
            Residue product = simplest(ring, TERM(MULTIPLY, units.items[i], units.items[j]));
            if (term_is_long(product.value, 0))
                offer_factors(study, units.items[i], units.items[j], product.gap);
        }
}

static void fill_basis(Study *study) {
    Ring *ring = &study->ring;
    Congruences known = ring_equations(ring);
    powers_note_cycles(ring, known);
    EACH_VALUE(congruence, known)
        basis_add(ring, congruence_gathered(ring, congruence));
    EACH_VALUE(remainder, study->remainders)
        powers_gathered(ring, residue_of(ring, remainder));
    // A list in the workspace that grows leaves its old items in place.
    EACH_VALUE(power, ring->powers) {
        powers_compare_bases(ring, power);
        basis_add(ring, power_by_fermat(ring, power));
    }
    basis_complete(ring);
}

static void compare_exponents(Study *study) {
    Ring *ring = &study->ring;
    EACH_VALUE(cycle, ring->cycles)
        EACH_VALUE(member, ring->basis) {
            Congruence one = base_of_equal_powers(ring, member, cycle);
            Term excess = plus(cycle.base, -1);
            if (one.proof && shows(ring, one, excess))
                offer_law(study, LAW_SMALL, LISTED(ring->modulus, excess), one);
        }
}

static void read_facts(Study *study) {
    EACH_VALUE(fact, solver_scene(study->solver)->facts) {
        Term comparison = without_negation(fact);
        if (!term_is_comparison(comparison) || comparison->traits & (READS_MEASURE | HAS_PRETERM))
            continue;
        Term difference = difference_of(comparison);
        if (difference->sort != SORT_INTEGER)
            continue;
        if (fact->kind == EQUAL)
            APPEND(study->ring.equations, fact);
        else if (comparison->kind == EQUAL)
            APPEND(study->unequal, difference);
        else
            APPEND(study->apart, plus(difference, fact == comparison));
    }
    EACH_VALUE(atom, solver_scene(study->solver)->atoms) {
        Term zero = atom->kind == MOD ? TERM(EQUAL, atom, term_long(0)) : NULL;
        if (zero && !(atom->traits & READS_MEASURE) &&
            !terms_contain(study->ring.equations, zero) && solver_implies(study->solver, zero))
            APPEND(study->ring.equations, zero);
    }
}

// Linear arithmetic, and the lists of a small modulus, need no help.
static bool needs_algebra(const Study *study) {
    Term modulus = study->ring.modulus;
    if (modulus->kind != NUMBER && admits(study->solver, TERM(PRIME, modulus)))
        return true;
    return !is_small_integer(modulus, LISTED_MODULUS) &&
           SOME(remainder, study->remainders, ring_degree(ring_of(remainder->args[0])) > 1);
}

static bool is_due(Study *study) {
    bool has_powers = SOME(remainder, study->remainders, has_whole_power(remainder->args[0]));
    if (!has_powers && !needs_algebra(study))
        return false;
    read_facts(study);
    SCOPED Terms parts = terms_copy(study->ring.equations);
    EACH_VALUE(number, study->unequal)
        PUSH(parts, TERM(UNEQUAL, number, term_long(0)));
    EACH_VALUE(remainder, study->remainders)
        PUSH(parts, not_negative(remainder));
    return solver_visits(study->solver, normalise(conjunction(parts)), "congruences") <
           (has_powers ? VISITS_WITH_POWERS : VISITS);
}

static void study_modulus(Solver *solver, Term modulus) {
    Study study = {solver, .ring = {solver_context(solver), modulus, .admits = admits,
                                    .implies = implies, .data = solver}};
    EACH_VALUE(atom, solver_scene(solver)->atoms)
        if (atom->kind == MOD && atom->args[1] == modulus && !(atom->traits & READS_MEASURE))
            APPEND(study.remainders, atom);
    if (!study.remainders.count || !is_due(&study))
        return;
    fill_basis(&study);
    equate_remainders(&study);
    EACH_VALUE(number, study.unequal)
        if (!study.found)
            offer_if_multiple(&study, number);
    EACH_VALUE(number, study.apart)
        if (!study.found && !model_holds(solver, TERM(AT_LEAST, TERM(ABS, number), modulus)))
            offer_if_multiple(&study, number);
    EACH_VALUE(member, study.ring.basis)
        if (!study.found && is_linear(member.polynomial) &&
            !model_holds(solver, TERM(EQUAL, member.polynomial, term_long(0))))
            offer_law(&study, LAW_SMALL, LISTED(modulus, member.polynomial), member);
    if (!study.found && admits(solver, TERM(PRIME, modulus)))
        split_products(&study);
    if (!study.found)
        compare_exponents(&study);
}

void lemmas_on_congruences(Solver *solver) {
    Terms moduli = {0};
    EACH_VALUE(atom, solver_scene(solver)->atoms) {
        Step value = closed_power_residue(atom);
        if (value)
            lemma_add(solver, value);
        else if (atom->kind == MOD && !terms_contain(moduli, atom->args[1]))
            APPEND(moduli, atom->args[1]);
    }
    EACH_VALUE(modulus, moduli)
        study_modulus(solver, modulus);
}
