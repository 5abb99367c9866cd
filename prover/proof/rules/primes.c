#include "proof/rules/private.h"

#include "base/each.h"

Step rule_power_residue(Claim claim, Steps uses, Term a, Term m, Term n) {
    return step_new("power-residue", claim, uses, TERMS(a, m, n));
}

Step rule_prime(Claim claim, Steps uses, Term p) {
    return step_new("prime", claim, uses, TERMS(p));
}

Step rule_prime_product(Claim claim, Steps uses, Term p, Term a, Term b) {
    return step_new("prime-product", claim, uses, TERMS(p, a, b));
}

Step rule_fermat(Claim claim, Steps uses, Term p, Term a) {
    return step_new("fermat", claim, uses, TERMS(p, a));
}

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
