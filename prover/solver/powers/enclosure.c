// Bounds a product of huge powers by raising it to the 16th power again and again, with rounding.
//
// The bases are variables until the last step, since the powers of literals on the way would be
// multiplied out. All powers are raised together, so that large and small ones offset each other.
#include "solver/powers/laws.h"

#include "bounds.h"
#include "failure.h"

#include "algebra/literal.h"

enum { RADIX = 16 };

typedef struct {
    Term base, exponent; // literals; the exponent is positive
    Term variable, hole;
} Factor;

typedef LIST(Factor) Factors;

// `equations |- low <= product <= high`, where the equations give the variables their values.
typedef struct {
    Term product, low, high; // `high` is optional
    Step proof;              // NULL while the product is 1
} Enclosure;

typedef struct {
    Factors factors;
    Terms equations;
    Term holes[2];
    DecimalPrecision precision;
} EnclosureTask;

// A power that is too long stays a term, and so does a product with it.
static Term computed(Term number) {
    REQUIRE_LIMIT(number->kind == NUMBER, "a bound on a power passes the limit of %d bits",
                  MAX_FOLDED_POWER_BITS);
    return number;
}

static Term ten_to(long exponent) {
    return computed(power_of(term_long(10), term_long(exponent)));
}

// NULL stands for infinity.
static Term rounded(Term number, DecimalPrecision precision, bool up) {
    if (!number || !mpq_sgn(computed(number)->number))
        return number;
    long size = literal_magnitude(number, 10);
    if (size < -precision.magnitude)
        return up ? ten_to(2 - precision.magnitude) : term_long(0);
    if (size > precision.magnitude)
        return up ? NULL : ten_to(precision.magnitude - 2);
    Term scale = ten_to((long)precision.digits - size), scaled = TERM(MULTIPLY, number, scale);
    return TERM(DIVIDE, up ? literal_ceiling(scaled) : literal_floor(scaled), scale);
}

static Term enclosed(Term low, Term number, Term high) {
    Term above = TERM(AT_MOST, low, number);
    return high ? TERM(AND, above, TERM(AT_MOST, number, high)) : above;
}

// `premise |- conclusion`, where the second is `scale` times the first, and weaker.
static Step weakening(Term premise, Term scale, Term conclusion) {
    return rule_arithmetic(claim_clause(TERMS(premise), TERMS(conclusion)),
                           TERMS(scale, term_long(1)));
}

// x^(16 k + r) = (x^k)^16 * b^r, where x = b.
static Step one_digit(const EnclosureTask *task, Factor factor, Term k, Term r) {
    Term x = factor.variable, radix = term_long(RADIX), raised = TERM(MULTIPLY, k, radix);
    Term whole = power_of(x, TERM(ADD, raised, r)), nested = power_of(power_of(x, k), radix);
    const Term *holes = task->holes;
    return rule_congruence(
        law(task->equations, TERM(EQUAL, whole, TERM(MULTIPLY, nested, power_of(factor.base, r)))),
        STEPS(law_of_sum(x, raised, r, false), law_of_power(x, k, radix)),
        TERM(EQUAL, whole, TERM(MULTIPLY, holes[0], power_of(holes[1], r))),
        CHANGES({holes[0], power_of(x, raised), nested}, {holes[1], x, factor.base}));
}

// Adds the steps from the old bounds to those of scale * product^16.
static void raise_bounds(Steps *uses, Enclosure old, Term scale, Enclosure new) {
    Term radix = term_long(RADIX), zero = term_long(0), raised = power_of(old.product, radix);
    Term scaled = TERM(MULTIPLY, scale, raised);
    Term above = TERM(AT_MOST, old.low, old.product);
    Term raised_above = TERM(AT_MOST, power_of(old.low, radix), raised);
    PUSH(*uses, old.proof);
    PUSH(*uses,
         rule_power_order(law(TERMS(above), raised_above), NO_STEPS, old.low, old.product, radix));
    PUSH(*uses, weakening(raised_above, scale, TERM(AT_MOST, new.low, scaled)));
    if (!new.high)
        return;
    Term sign = TERM(AT_MOST, zero, old.product), below = TERM(AT_MOST, old.product, old.high);
    Term raised_below = TERM(AT_MOST, raised, power_of(old.high, radix));
    PUSH(*uses, weakening(above, term_long(1), sign));
    PUSH(*uses, rule_power_order(law(TERMS(sign, below), raised_below), NO_STEPS, old.product,
                                 old.high, radix));
    PUSH(*uses, weakening(raised_below, scale, TERM(AT_MOST, scaled, new.high)));
}

// Takes in the digit of each exponent whose place has the value `place`.
static Enclosure next_place(const EnclosureTask *task, Enclosure old, Term place) {
    Term radix = term_long(RADIX), scale = term_long(1);
    Terms powers = {0}, holes = {0};
    Changes changes = {0};
    Steps uses = {0};
    for (size_t i = 0; i < task->factors.count; i++) {
        Factor factor = task->factors.items[i];
        Term leading = TERM(DIV, factor.exponent, place), r = TERM(MOD, leading, radix);
        Step digit = one_digit(task, factor, TERM(DIV, leading, radix), r);
        scale = TERM(MULTIPLY, scale, power_of(factor.base, r));
        PUSH(uses, digit);
        PUSH(powers, law_conclusion(digit)->args[0]);
        PUSH(holes, factor.hole);
        PUSH(changes, (Change){factor.hole, powers.items[i], law_conclusion(digit)->args[1]});
    }
    Enclosure new = {.product = term_collect(MULTIPLY, &powers)};
    new.low = rounded(TERM(MULTIPLY, scale, power_of(old.low, radix)), task->precision, false);
    if (old.high)
        new.high = rounded(TERM(MULTIPLY, scale, power_of(old.high, radix)), task->precision, true);
    if (old.proof)
        raise_bounds(&uses, old, scale, new);
    Term pattern = enclosed(new.low, term_collect(MULTIPLY, &holes), new.high);
    new.proof = rule_congruence(law(task->equations, enclosed(new.low, new.product, new.high)),
                                uses, pattern, changes);
    return new;
}

// Puts the literals in, and turns b^-n back from (1/b)^n.
static Step for_literals(const EnclosureTask *task, Enclosure enclosure, Terms powers) {
    Terms own = {0}, holes = {0};
    Bindings values = {0};
    Changes changes = {0};
    Steps uses = {0};
    for (size_t i = 0; i < task->factors.count; i++) {
        Factor factor = task->factors.items[i];
        PUSH(values, (Binding){factor.variable, factor.base});
        PUSH(own, power_of(factor.base, factor.exponent));
        PUSH(holes, factor.hole);
        PUSH(changes, (Change){factor.hole, own.items[i], powers.items[i]});
        if (own.items[i] != powers.items[i])
            PUSH(uses, law_of_power(powers.items[i]->args[0], term_long(-1), factor.exponent));
    }
    Term low = enclosure.low, high = enclosure.high;
    Step instance = rule_instance(law(NO_TERMS, enclosed(low, term_collect(MULTIPLY, &own), high)),
                                  STEPS(enclosure.proof), values);
    if (!uses.count)
        return instance;
    PUSH(uses, instance);
    Term pattern = enclosed(low, term_collect(MULTIPLY, &holes), high);
    return rule_congruence(
        law(NO_TERMS, enclosed(low, term_make(MULTIPLY, powers.count, powers.items), high)), uses,
        pattern, changes);
}

Step law_of_enclosure(Terms powers, DecimalPrecision precision, Variables variables) {
    EnclosureTask task = {
        .holes = {variables.variable(variables.data, 0), variables.variable(variables.data, 1)},
        .precision = precision};
    Term one = term_long(1), radix = term_long(RADIX), place = one;
    for (size_t i = 0; i < powers.count; i++) {
        Term base = powers.items[i]->args[0], exponent = powers.items[i]->args[1];
        Factor factor = {mpq_sgn(exponent->number) < 0 ? TERM(DIVIDE, one, base) : base,
                         TERM(ABS, exponent), variables.variable(variables.data, 2 * i + 2),
                         variables.variable(variables.data, 2 * i + 3)};
        PUSH(task.factors, factor);
        PUSH(task.equations, TERM(EQUAL, factor.variable, factor.base));
        while (TERM(AT_LEAST, TERM(DIV, factor.exponent, place), radix)->kind == TRUTH)
            place = TERM(MULTIPLY, place, radix);
    }
    Enclosure enclosure = {one, one, one, NULL};
    for (; !term_is_long(place, 0); place = TERM(DIV, place, radix))
        enclosure = next_place(&task, enclosure, place);
    return for_literals(&task, enclosure, powers);
}
