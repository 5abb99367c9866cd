// Fixed facts about the operators. Each is a rule: with a term for each of its variables, it adds
// that instance. x and y are any numbers, and the other letters are integers. A last letter f is a
// function, and takes an auxiliary variable and the value there.
#include "rules.h"
#include "version.h"

#include <string.h>

typedef struct {
    const char *name, *variables, *formula;
} Fact;

static const Fact facts[] = {
    {"trichotomy", "xy", "x = y <-> x <= y and x >= y"},
    {"product", "xy", "(x >= 0 and y >= 0 -> x * y >= 0) and (x > 0 and y > 0 -> x * y > 0)"},
    {"square", "x", "x * x >= 0"},
    {"inverse", "x", "ite(x = 0, 1 / x = 0, x * (1 / x) = 1)"},
    {"division", "am",
     "a = m * (a div m) + a mod m and (m = 0 -> a div m = 0) and (m > 0 -> 0 <= a mod m < m) "
     "and (m < 0 -> 0 <= a mod m < -m)"},
    {"quotient", "amq", "0 <= a - q * m < m -> a div m = q and a mod m = a - q * m"},
    {"residue", "abm", "a mod m = b mod m <-> (a - b) mod m = 0"},
    {"integer-power", "an", "ite(n >= 0, power[a](n) = a^n, power[a](n) = 0)"},
    {"power-small", "xn", "(n = 0 -> x^n = 1) and (n = 1 -> x^n = x)"},
    {"power-sum", "xmn", "x != 0 or (m >= 0 and n >= 0) -> x^(m + n) = x^m * x^n"},
    {"power-product", "xyn", "(x * y)^n = x^n * y^n"},
    {"power-power", "xmn", "(x^m)^n = x^(m * n)"},
    {"power-sign", "xn",
     "(x > 0 -> x^n > 0) and (x >= 0 -> x^n >= 0) and (x = 0 and n != 0 -> x^n = 0)"},
    {"power-order", "xyn",
     "(0 <= x <= y and n >= 0 -> x^n <= y^n) and (0 <= x < y and n > 0 -> x^n < y^n)"},
    {"bernoulli", "xn", "x > 0 -> x^n >= 1 + n * (x - 1)"},
    {"xor-range", "abn", "n >= 0 and 0 <= a < 2^n and 0 <= b < 2^n -> 0 <= a xor b < 2^n"},
    {"xor-zero", "ab", "a xor b = 0 <-> a = b"},
    {"xor-parity", "ab", "(a xor b) mod 2 = (a + b) mod 2"},
    {"xor-size", "ab", "a >= 0 and b >= 0 -> a - b <= a xor b <= a + b and b - a <= a xor b"},
    {"xor-complement", "ab", "(-1 - a) xor b = -1 - (a xor b)"},
    {"xor-split", "abn",
     "n >= 0 -> (a xor b) div 2^n = a div 2^n xor b div 2^n "
     "and (a xor b) mod 2^n = a mod 2^n xor b mod 2^n"},
    {"mass", "", "P(true) <= 1"},
};

static const Fact second_facts[] = {
    {"and-sum", "ab", "a + b = (a xor b) + 2 * (a & b) and a + b = (a & b) + (a bitor b)"},
    {"and-size", "ab",
     "(a >= 0 -> 0 <= a & b <= a) and (a < 0 and b < 0 -> a & b < 0 and a & b <= a)"},
    {"and-mask", "an", "n >= 0 -> a & (2^n - 1) = a mod 2^n"},
    {"and-xor", "abc", "a & (b xor c) = (a & b) xor (a & c)"},
    {"and-split", "abn",
     "n >= 0 -> (a & b) div 2^n = a div 2^n & b div 2^n "
     "and (a & b) mod 2^n = a mod 2^n & b mod 2^n"},
    {"or-xor", "ab", "a bitor b = a xor b xor (a & b)"},
    {"or-zero", "ab", "a bitor b = 0 <-> a = 0 and b = 0"},
    {"power-residue", "amn", "(a mod m)^n mod m = a^n mod m"},
    {"prime", "p", "prime(p) <-> p >= 2 and (forall k. 1 < k < p -> p mod k != 0)"},
    {"prime-product", "pab", "prime(p) and a * b mod p = 0 -> a mod p = 0 or b mod p = 0"},
    {"fermat", "pa", "prime(p) and a mod p != 0 -> a^(p - 1) mod p = 1"},
    {"roots", "pdjf",
     "prime(p) and 0 <= j <= d and f(j) mod p != 0 -> sum[r = 0 .. p - 1]([sum[i = 0 .. d](f(i) * "
     "r^i) mod p = 0]) <= d"},
};

typedef struct {
    Names names;
    Term body;
} Schema;

static void read_schema(Reader *reader, void *result) {
    Schema *schema = result;
    schema->body = read_bound(reader, schema->names);
}

static const Fact *fact_named(const char *name) {
    for (size_t i = 0; i < LENGTH(facts); i++)
        if (strcmp(facts[i].name, name) == 0)
            return &facts[i];
    for (size_t i = 0; i < LENGTH(second_facts); i++) {
        if (strcmp(second_facts[i].name, name) == 0) {
            format_needs_second("this fact");
            return &second_facts[i];
        }
    }
    return NULL;
}

Term fact_instance(const char *name, Inference *inference) {
    const Fact *fact = fact_named(name);
    if (!fact)
        return NULL;
    Schema schema = {0};
    const char *letter = fact->variables;
    for (; *letter && *letter != 'f'; letter++) {
        take_term(inference, *letter == 'x' || *letter == 'y' ? SORT_REAL : SORT_INTEGER);
        PUSH(schema.names, name_intern(letter, 1));
    }
    Input input = {.name = name};
    text_add(&input.text, fact->formula);
    Scope scope = {.outer = NULL};
    Map function = {0};
    if (*letter) {
        Symbol *symbol = symbol_new("f", ROLE_FUNCTION, SORT_INTEGER, 1);
        Term variable = take_auxiliary(inference);
        scope_declare(&scope, symbol->name, (Meaning){.function = symbol});
        map_put(&function, (uintptr_t)symbol,
                term_abstract(take_term(inference, SORT_INTEGER), 1, &variable));
    }
    Reader reader = {.scope = &scope, .in_certificate = true};
    reader_run(&reader, &input, read_schema, &schema);
    return term_open(replace_symbols(schema.body, &function), schema.names.count,
                     inference->with.items);
}
