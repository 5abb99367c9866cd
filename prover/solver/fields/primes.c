#include "solver/fields/primes.h"

#include "algebra/formulas.h"
#include "base/each.h"
#include "numeric/primality.h"
#include "solver/core/lemmas.h"

static Claim plainly(Term formula) {
    return claim_implication(term_truth(true), formula);
}

static Term no_divisors(Term n) {
    Term k = term_bound(0);
    return TERM(FORALL, TERM(IMPLIES, TERM(AND, TERM(LESS, term_long(1), k), TERM(LESS, k, n)),
                             TERM(UNEQUAL, TERM(MOD, n, k), term_long(0))));
}

static Step not_prime(Term n) {
    Claim claim = plainly(TERM(NOT, TERM(PRIME, n)));
    if (mpq_cmp_ui(n->number, 2, 1) < 0)
        return rule_prime(claim, NO_STEPS, n);
    CompositeSign sign = composite_sign(n);
    if (sign.divisor)
        return rule_prime(claim,
                          STEPS(rule_quantifier(plainly(TERM(NOT, no_divisors(n))), NO_STEPS,
                                                no_divisors(n), sign.divisor)),
                          n);
    Term residue = TERM(MOD, TERM(POWER, sign.base, term_minus(n, term_long(1))), n);
    return rule_fermat(claim, STEPS(rule_evaluation(plainly(TERM(UNEQUAL, residue, term_long(1))))),
                       n, sign.base);
}

static Step certified_prime(Context *context, Term n) {
    CurveChain chain = {0};
    if (!curve_chain(n, &chain))
        return NULL;
    if (!chain.count) {
        Terms bases = pocklington_bases(n);
        Steps smaller = {0};
        for (size_t i = 0; i < bases.count; i += 2)
            PUSH(smaller, primality_of(context, bases.items[i]));
        return rule_pocklington(plainly(TERM(PRIME, n)), smaller, n, bases);
    }
    Step step = primality_of(context, chain.items[chain.count - 1].q);
    while (chain.count) {
        CurveLink link = chain.items[--chain.count];
        step = rule_elliptic(plainly(TERM(PRIME, link.n)), STEPS(step), link.n, link.q, link.a,
                             link.x, link.y);
    }
    return step;
}

bool is_long_prime(Term literal) {
    enum { LISTED_MODULUS = 64 };
    return mpq_cmp_ui(literal->number, LISTED_MODULUS, 1) > 0 && seems_prime(literal);
}

Step primality_of(Context *context, Term literal) {
    Map *known = CONTEXT_LOCAL(context, Map);
    if (!map_get(known, literal->id))
        map_put(known, literal->id,
                seems_prime(literal) ? certified_prime(context, literal) : not_prime(literal));
    return map_get(known, literal->id);
}
