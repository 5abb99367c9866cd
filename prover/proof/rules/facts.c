#include "proof/rules/private.h"

// A fact is given by its name and by one, two or three terms.
#define FACT_OF_ONE(constructor, name)                                                             \
    Step constructor(Claim claim, Steps uses, Term a) {                                            \
        return step_new(name, claim, uses, TERMS(a));                                              \
    }
#define FACT_OF_TWO(constructor, name)                                                             \
    Step constructor(Claim claim, Steps uses, Term a, Term b) {                                    \
        return step_new(name, claim, uses, TERMS(a, b));                                           \
    }
#define FACT_OF_THREE(constructor, name)                                                           \
    Step constructor(Claim claim, Steps uses, Term a, Term b, Term c) {                            \
        return step_new(name, claim, uses, TERMS(a, b, c));                                        \
    }

FACT_OF_TWO(rule_trichotomy, "trichotomy")
FACT_OF_TWO(rule_product, "product")
FACT_OF_ONE(rule_square, "square")
FACT_OF_ONE(rule_inverse, "inverse")
FACT_OF_TWO(rule_division, "division")
FACT_OF_THREE(rule_quotient, "quotient")
FACT_OF_THREE(rule_residue, "residue")
FACT_OF_TWO(rule_integer_power, "integer-power")
FACT_OF_TWO(rule_power_small, "power-small")
FACT_OF_THREE(rule_power_sum, "power-sum")
FACT_OF_THREE(rule_power_product, "power-product")
FACT_OF_THREE(rule_power_power, "power-power")
FACT_OF_TWO(rule_power_sign, "power-sign")
FACT_OF_THREE(rule_power_order, "power-order")
FACT_OF_TWO(rule_bernoulli, "bernoulli")
FACT_OF_THREE(rule_xor_range, "xor-range")
FACT_OF_TWO(rule_xor_zero, "xor-zero")
FACT_OF_TWO(rule_xor_parity, "xor-parity")
FACT_OF_TWO(rule_xor_size, "xor-size")
FACT_OF_TWO(rule_xor_complement, "xor-complement")
FACT_OF_THREE(rule_xor_split, "xor-split")
FACT_OF_TWO(rule_and_sum, "and-sum")
FACT_OF_TWO(rule_and_size, "and-size")
FACT_OF_TWO(rule_and_mask, "and-mask")
FACT_OF_THREE(rule_and_xor, "and-xor")
FACT_OF_THREE(rule_and_split, "and-split")
FACT_OF_TWO(rule_or_xor, "or-xor")
FACT_OF_TWO(rule_or_zero, "or-zero")

Step rule_mass(Claim claim, Steps uses) {
    return step_new("mass", claim, uses, NO_TERMS);
}
