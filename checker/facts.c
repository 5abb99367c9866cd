// Fixed facts about the operators. Each is a rule: with a term for each of its variables, it adds
// that instance. x and y are any numbers, and the other letters are integers. A last letter f is a
// function, and takes an auxiliary variable and the value there.
#include "rules.h"
#include "version.h"

#include <string.h>

typedef struct {
    const char *name, *variables;
    int format; // the first that has it
    const char *formula;
} Fact;

static const Fact facts[] = {
    {"trichotomy", "xy", 1, "x = y <-> x <= y and x >= y"},
    {"product", "xy", 1, "(x >= 0 and y >= 0 -> x * y >= 0) and (x > 0 and y > 0 -> x * y > 0)"},
    {"square", "x", 1, "x * x >= 0"},
    {"inverse", "x", 1, "ite(x = 0, 1 / x = 0, x * (1 / x) = 1)"},
    {"division", "am", 1,
     "a = m * (a div m) + a mod m and (m = 0 -> a div m = 0) and (m > 0 -> 0 <= a mod m < m) "
     "and (m < 0 -> 0 <= a mod m < -m)"},
    {"quotient", "amq", 1, "0 <= a - q * m < m -> a div m = q and a mod m = a - q * m"},
    {"residue", "abm", 1, "a mod m = b mod m <-> (a - b) mod m = 0"},
    {"integer-power", "an", 1, "ite(n >= 0, power[a](n) = a^n, power[a](n) = 0)"},
    {"power-small", "xn", 1, "(n = 0 -> x^n = 1) and (n = 1 -> x^n = x)"},
    {"power-sum", "xmn", 1, "x != 0 or (m >= 0 and n >= 0) -> x^(m + n) = x^m * x^n"},
    {"power-product", "xyn", 1, "(x * y)^n = x^n * y^n"},
    {"power-power", "xmn", 1, "(x^m)^n = x^(m * n)"},
    {"power-sign", "xn", 1,
     "(x > 0 -> x^n > 0) and (x >= 0 -> x^n >= 0) and (x = 0 and n != 0 -> x^n = 0)"},
    {"power-order", "xyn", 1,
     "(0 <= x <= y and n >= 0 -> x^n <= y^n) and (0 <= x < y and n > 0 -> x^n < y^n)"},
    {"bernoulli", "xn", 1, "x > 0 -> x^n >= 1 + n * (x - 1)"},
    {"xor-range", "abn", 1, "n >= 0 and 0 <= a < 2^n and 0 <= b < 2^n -> 0 <= a xor b < 2^n"},
    {"xor-zero", "ab", 1, "a xor b = 0 <-> a = b"},
    {"xor-parity", "ab", 1, "(a xor b) mod 2 = (a + b) mod 2"},
    {"xor-size", "ab", 1, "a >= 0 and b >= 0 -> a - b <= a xor b <= a + b and b - a <= a xor b"},
    {"xor-complement", "ab", 1, "(-1 - a) xor b = -1 - (a xor b)"},
    {"xor-split", "abn", 1,
     "n >= 0 -> (a xor b) div 2^n = a div 2^n xor b div 2^n "
     "and (a xor b) mod 2^n = a mod 2^n xor b mod 2^n"},
    {"mass", "", 1, "P(true) <= 1"},
    {"and-sum", "ab", 2, "a + b = (a xor b) + 2 * (a & b) and a + b = (a & b) + (a bitor b)"},
    {"and-size", "ab", 2,
     "(a >= 0 -> 0 <= a & b <= a) and (a < 0 and b < 0 -> a & b < 0 and a & b <= a)"},
    {"and-mask", "an", 2, "n >= 0 -> a & (2^n - 1) = a mod 2^n"},
    {"and-xor", "abc", 2, "a & (b xor c) = (a & b) xor (a & c)"},
    {"and-split", "abn", 2,
     "n >= 0 -> (a & b) div 2^n = a div 2^n & b div 2^n "
     "and (a & b) mod 2^n = a mod 2^n & b mod 2^n"},
    {"or-xor", "ab", 2, "a bitor b = a xor b xor (a & b)"},
    {"or-zero", "ab", 2, "a bitor b = 0 <-> a = 0 and b = 0"},
    {"power-residue", "amn", 2, "(a mod m)^n mod m = a^n mod m"},
    {"prime", "p", 2, "prime(p) <-> p >= 2 and (forall k. 1 < k < p -> p mod k != 0)"},
    {"prime-product", "pab", 2, "prime(p) and a * b mod p = 0 -> a mod p = 0 or b mod p = 0"},
    {"fermat", "pa", 2, "prime(p) and a mod p != 0 -> a^(p - 1) mod p = 1"},
    {"roots", "pdjf", 2,
     "prime(p) and 0 <= j <= d and f(j) mod p != 0 -> sum[r = 0 .. p - 1]([sum[i = 0 .. d](f(i) * "
     "r^i) mod p = 0]) <= d"},
};

Term fact_instance(const char *name, Inference *inference) {
    const Fact *fact = facts;
    while (strcmp(fact->name, name) != 0)
        if (++fact == facts + LENGTH(facts))
            return NULL;
    if (fact->format == 2)
        format_needs_second("this fact");
    Names names = {0};
    const char *letter = fact->variables;
    for (; *letter && *letter != 'f'; letter++) {
        take_term(inference, *letter == 'x' || *letter == 'y' ? SORT_REAL : SORT_INTEGER);
        PUSH(names, name_intern(letter, 1));
    }
    Scope scope = {.outer = NULL};
    Map function = {0};
    if (*letter) {
        Symbol *symbol = symbol_new("f", ROLE_FUNCTION, SORT_INTEGER, 1);
        Term variable = take_auxiliary(inference);
        scope_declare(&scope, symbol->name, (Meaning){.function = symbol});
        map_put(&function, (uintptr_t)symbol,
                function_of(take_term(inference, SORT_INTEGER), 1, &variable));
    }
    Input input = {.name = name};
    text_add(&input.text, fact->formula);
    Term schema = replace_symbols(certificate_term(&scope, input, names), &function);
    return term_open(schema, names.count, inference->with.items);
}
