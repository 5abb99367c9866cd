#include "proof/rules/private.h"

Step rule_trichotomy(Claim claim, Steps uses, Term x, Term y) {
    return step_new("trichotomy", claim, uses, TERMS(x, y));
}

Step rule_product(Claim claim, Steps uses, Term x, Term y) {
    return step_new("product", claim, uses, TERMS(x, y));
}

Step rule_square(Claim claim, Steps uses, Term x) {
    return step_new("square", claim, uses, TERMS(x));
}

Step rule_inverse(Claim claim, Steps uses, Term x) {
    return step_new("inverse", claim, uses, TERMS(x));
}

Step rule_division(Claim claim, Steps uses, Term a, Term m) {
    return step_new("division", claim, uses, TERMS(a, m));
}

Step rule_quotient(Claim claim, Steps uses, Term a, Term m, Term q) {
    return step_new("quotient", claim, uses, TERMS(a, m, q));
}

Step rule_residue(Claim claim, Steps uses, Term a, Term b, Term m) {
    return step_new("residue", claim, uses, TERMS(a, b, m));
}

Step rule_integer_power(Claim claim, Steps uses, Term a, Term n) {
    return step_new("integer-power", claim, uses, TERMS(a, n));
}

Step rule_power_small(Claim claim, Steps uses, Term x, Term n) {
    return step_new("power-small", claim, uses, TERMS(x, n));
}

Step rule_power_sum(Claim claim, Steps uses, Term x, Term m, Term n) {
    return step_new("power-sum", claim, uses, TERMS(x, m, n));
}

Step rule_power_product(Claim claim, Steps uses, Term x, Term y, Term n) {
    return step_new("power-product", claim, uses, TERMS(x, y, n));
}

Step rule_power_power(Claim claim, Steps uses, Term x, Term m, Term n) {
    return step_new("power-power", claim, uses, TERMS(x, m, n));
}

Step rule_power_sign(Claim claim, Steps uses, Term x, Term n) {
    return step_new("power-sign", claim, uses, TERMS(x, n));
}

Step rule_power_order(Claim claim, Steps uses, Term x, Term y, Term n) {
    return step_new("power-order", claim, uses, TERMS(x, y, n));
}

Step rule_bernoulli(Claim claim, Steps uses, Term x, Term n) {
    return step_new("bernoulli", claim, uses, TERMS(x, n));
}

Step rule_xor_range(Claim claim, Steps uses, Term a, Term b, Term n) {
    return step_new("xor-range", claim, uses, TERMS(a, b, n));
}

Step rule_xor_zero(Claim claim, Steps uses, Term a, Term b) {
    return step_new("xor-zero", claim, uses, TERMS(a, b));
}

Step rule_xor_parity(Claim claim, Steps uses, Term a, Term b) {
    return step_new("xor-parity", claim, uses, TERMS(a, b));
}

Step rule_xor_size(Claim claim, Steps uses, Term a, Term b) {
    return step_new("xor-size", claim, uses, TERMS(a, b));
}

Step rule_xor_complement(Claim claim, Steps uses, Term a, Term b) {
    return step_new("xor-complement", claim, uses, TERMS(a, b));
}

Step rule_xor_split(Claim claim, Steps uses, Term a, Term b, Term n) {
    return step_new("xor-split", claim, uses, TERMS(a, b, n));
}

Step rule_mass(Claim claim, Steps uses) {
    return step_new("mass", claim, uses, NO_TERMS);
}

Step rule_and_sum(Claim claim, Steps uses, Term a, Term b) {
    return step_new("and-sum", claim, uses, TERMS(a, b));
}

Step rule_and_size(Claim claim, Steps uses, Term a, Term b) {
    return step_new("and-size", claim, uses, TERMS(a, b));
}

Step rule_and_mask(Claim claim, Steps uses, Term a, Term n) {
    return step_new("and-mask", claim, uses, TERMS(a, n));
}

Step rule_and_xor(Claim claim, Steps uses, Term a, Term b, Term c) {
    return step_new("and-xor", claim, uses, TERMS(a, b, c));
}

Step rule_and_split(Claim claim, Steps uses, Term a, Term b, Term n) {
    return step_new("and-split", claim, uses, TERMS(a, b, n));
}

Step rule_or_xor(Claim claim, Steps uses, Term a, Term b) {
    return step_new("or-xor", claim, uses, TERMS(a, b));
}

Step rule_or_zero(Claim claim, Steps uses, Term a, Term b) {
    return step_new("or-zero", claim, uses, TERMS(a, b));
}
