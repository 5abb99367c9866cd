#include "proof/rules/private.h"

#include "base/each.h"

RULE_OF_THREE(rule_power_residue, "power-residue")
RULE_OF_ONE(rule_prime, "prime")
RULE_OF_THREE(rule_prime_product, "prime-product")
RULE_OF_TWO(rule_fermat, "fermat")

Step rule_roots(Claim claim, Steps uses, Term p, Term d, Term j, Term index, Term coefficient) {
    return step_new("roots", claim, uses, TERMS(p, d, j, index, coefficient));
}

Step rule_pocklington(Claim claim, Steps uses, Term n, Terms factors_and_bases) {
    Terms with = TERMS(n);
    PUSH_ALL(with, factors_and_bases);
    return step_new("pocklington", claim, uses, with);
}

Step rule_elliptic(Claim claim, Steps uses, Term n, Term q, Term a, Term x, Term y) {
    return step_new("elliptic", claim, uses, TERMS(n, q, a, x, y));
}
