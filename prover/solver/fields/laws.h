// Laws of congruences and of whole powers. Each is derived once, in variables, and used by
// instances.
#pragma once

#include "base/context.h"
#include "proof/rules.h"

// `a ≡ b` is `(a - b) mod m = 0`, powers are whole ones, and the variables are listed in the order
// in which `law_instance` takes their values.
typedef enum {
    LAW_COMBINATION, // m a b i j: a ≡ 0, b ≡ 0 |- i * a + j * b ≡ 0
    LAW_EQUAL,       // m a: a = 0 |- a ≡ 0
    LAW_SMALL,       // m a: a ≡ 0, -m < a < m |- a = 0
    LAW_REMAINDERS,  // m a b: a ≡ b |- a mod m = b mod m
    LAW_MODULUS,     // m: m > 0 |- m ≡ 0
    LAW_FERMAT,      // m a: prime(m), a mod m != 0 |- a^(m - 1) ≡ 1
    LAW_BASES,       // m a b i: a ≡ b |- a^i ≡ b^i
    LAW_EXPONENTS,   // m a b i j: i = j |- a^i ≡ a^j
    LAW_SUM,         // m a b i j: i >= 0, j >= 0 |- a^i * a^j ≡ a^(i + j)
    LAW_POWER,       // m a b i j: i >= 0, j >= 0 |- (a^i)^j ≡ a^(i * j)
    LAW_PRODUCT,     // m a b i: i >= 0 |- (a * b)^i ≡ a^i * b^i
    LAW_ORDER,       // m a b i: a^b ≡ 1, b > 0, i >= 0 |- a^i ≡ a^(i mod b)
    FIELD_LAWS,      // their number
} FieldLaw;

// Its hypotheses are those of the law and of the steps, less what the steps conclude.
Step law_instance(Context *context, FieldLaw law, Terms values, Steps uses);

Term whole_power(Term base, Term exponent);
Term vanishes(Term number, Term modulus); // number mod modulus = 0
