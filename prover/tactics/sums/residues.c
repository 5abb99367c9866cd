#include "tactics/sums/residues.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/powers.h"
#include "base/workspace.h"
#include "solver/fields/congruences.h"
#include "solver/fields/primes.h"
#include "tactics/sums/strategies.h"

enum { WORK_ON_POWERS = 200000 };

Step known_prime(Facts *facts, Term modulus) {
    if (modulus->kind == NUMBER)
        return is_long_prime(modulus) ? primality_of(facts->context, modulus) : NULL;
    Term prime = TERM(PRIME, modulus);
    return terms_contain(facts_listed(facts), prime) ? holds(facts, prime) : NULL;
}

// A slope of a higher degree in another index would leave a sum that has no closed form.
static bool is_multilinear(Term slope) {
    SCOPED Terms indices = variables_of(slope, READS_AUXILIARY);
    EACH_VALUE(monomial, polynomial_of(slope))
        if (SOME(index, indices, TOTAL(atom, FACTORS(monomial.product), atom == index) > 1))
            return false;
    return true;
}

// The cases are of use only if equations then settle the index.
static bool is_read_linearly(const Sum *sum) {
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        Linear line = part->kind == MOD ? linear_in(part->args[0], sum->index) : (Linear){0};
        if (part->kind == CALL || part->kind == SUM ||
            (part->kind == MOD && (line.atom != sum->index || !is_multilinear(line.slope))))
            return false;
    }
    return true;
}

Equation split_on_slope(const Sum *sum) {
    if (!is_read_linearly(sum))
        return NO_EQUATION;
    EACH_VALUE(part, parts_reading(sum->summand, sum->index)) {
        Linear line = part->kind == MOD ? linear_in(part->args[0], sum->index) : (Linear){0};
        if (!line.slope || line.atom != sum->index || line.slope->kind == NUMBER ||
            !known_prime(sum->outer, part->args[1]))
            continue;
        Term is_flat = normalise(vanishes(line.slope, part->args[1]));
        Equation result =
            holds(sum->outer, is_flat)
                ? sum_replace(sum, part, TERM(MOD, line.rest, part->args[1]), NO_STEPS)
                : split_if_open(sum, is_flat);
        if (result.to)
            return result;
    }
    return NO_EQUATION;
}

// A remainder, and a step with open hypotheses that equates it with `value`.
typedef struct {
    Facts *facts;
    Term remainder, value;
    Step proof;
} Gathering;

static bool is_known(void *facts, Term formula) {
    return formula->kind == PRIME ? known_prime(facts, formula->args[0]) : holds(facts, formula);
}

static bool is_trivial(void *facts, Term comparison) {
    (void)facts;
    return normalise(comparison)->kind == TRUTH;
}

static void gather(void *argument) {
    Gathering *job = argument;
    Term dividend = job->remainder->args[0], modulus = job->remainder->args[1];
    Ring ring = {job->facts->context, modulus, .admits = is_known, .implies = is_trivial,
                 .data = job->facts};
    EACH_VALUE(fact, facts_listed(job->facts))
        if (fact->kind == EQUAL && difference_of(fact)->sort == SORT_INTEGER)
            APPEND(ring.equations, fact);
    powers_note_cycles(&ring, ring_equations(&ring));
    Residue simpler = powers_gathered(&ring, residue_of(&ring, dividend));
    if (!simpler.gap.proof ||
        simpler.gap.polynomial != ring_reduced(&ring, term_minus(dividend, simpler.value)))
        return;
    job->value = TERM(MOD, simpler.value, modulus);
    job->proof = law_instance(ring.context, LAW_REMAINDERS, TERMS(modulus, dividend, simpler.value),
                              STEPS(simpler.gap.proof));
}

Equation gather_powers(Facts *facts, Term remainder) {
    Gathering job = {facts, remainder, .proof = NULL};
    if (remainder->kind != MOD || !has_whole_power(remainder->args[0]))
        return NO_EQUATION;
    workspace_run(facts->context, gather, &job, WORK_ON_POWERS);
    if (!job.proof)
        return NO_EQUATION;
    // Otherwise an exponent might be reduced only to be simplified back.
    SCOPED Terms before = subterms_where(remainder, is_integer_power);
    SCOPED Terms after = subterms_where(normalise(job.value), is_integer_power);
    if (after.count >= before.count)
        return NO_EQUATION;
    Steps uses = STEPS(job.proof);
    EACH_VALUE(hypothesis, job.proof->claim.hypotheses) {
        Step shown = hypothesis->kind == PRIME ? known_prime(facts, hypothesis->args[0])
                                               : holds(facts, hypothesis);
        if (!shown)
            return NO_EQUATION;
        PUSH(uses, shown);
    }
    return equation_by(remainder, job.value,
                       rule_resolution(equating(facts, remainder, job.value), uses));
}
