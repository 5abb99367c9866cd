#include "solver/fields/laws.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "solver/powers/laws.h"

enum { VARIABLES = 5, HOLES = 4 };

typedef struct {
    Term m, a, b, i, j;
    Term whole, reals[HOLES]; // for patterns
    Step proofs[FIELD_LAWS];
    Context *context;
} LawBook;

Term whole_power(Term base, Term exponent) {
    return TERM(INTEGER_POWER, base, exponent);
}

Term vanishes(Term number, Term modulus) {
    return TERM(EQUAL, TERM(MOD, number, modulus), term_long(0));
}

static Claim claim_from(Terms needed, Steps uses, Term conclusion) {
    SCOPED Terms all = terms_copy(needed), known = TERMS(term_truth(true));
    EACH_VALUE(use, uses) {
        PUSH_ALL(all, use->claim.hypotheses);
        PUSH(known, normalise(law_conclusion(use)));
    }
    // A step that concludes its own hypothesis does not discharge it.
    Terms open = {0};
    for (size_t i = 0; i < all.count; i++) {
        Term normal = normalise(all.items[i]);
        if (normal->kind != TRUTH && (i >= needed.count || !terms_contain(known, normal)))
            terms_include(&open, all.items[i]);
    }
    return claim_clause(open, TERMS(conclusion));
}

static Step assembled(Terms hypotheses, Term conclusion, Steps uses) {
    return rule_resolution(law(hypotheses, conclusion), uses);
}

// From a step that concludes an equation, one for the pattern at its two sides.
static Step inside(Term pattern, Term hole, Step equation) {
    const Term *sides = law_conclusion(equation)->args;
    Term same = TERM(EQUAL, substitute_one(pattern, hole, sides[0]),
                     substitute_one(pattern, hole, sides[1]));
    return rule_congruence(law(equation->claim.hypotheses, same), STEPS(equation), pattern,
                           CHANGES({hole, sides[0], sides[1]}));
}

// `zero = 0`, where `zero` is the sum of the equations' differences, each times its factor.
static Step added_up(const LawBook *book, Term zero, Steps equations, Terms factors) {
    Changes changes = {0};
    for (size_t i = 0; i < equations.count; i++) {
        const Term *sides = law_conclusion(equations.items[i])->args;
        PUSH(changes, (Change){book->reals[i], sides[0], sides[1]});
    }
    Term pattern = dot_product(factors, (Terms){(Term *)book->reals, equations.count, 0});
    return rule_congruence(claim_from(NO_TERMS, equations, TERM(EQUAL, zero, term_long(0))),
                           equations, pattern, changes);
}

static Step as_congruence(const LawBook *book, Step equation) {
    const Term *sides = law_conclusion(equation)->args;
    Term gap = normalise(term_minus(sides[0], sides[1]));
    return law_instance(book->context, LAW_EQUAL, TERMS(book->m, gap), STEPS(equation));
}

static Step is_real_power(Term base, Term exponent, Steps uses) {
    Term same = TERM(EQUAL, whole_power(base, exponent), power_of(base, exponent));
    return rule_integer_power(claim_from(TERMS(not_negative(exponent)), uses, same), uses, base,
                              exponent);
}

static Step by_arithmetic(Terms hypotheses, Term conclusion) {
    Terms ones = TERMS_FOR(hypothesis, hypotheses, ((void)hypothesis, term_long(1)));
    PUSH(ones, term_long(1));
    return rule_arithmetic(claim_clause(hypotheses, TERMS(conclusion)), ones);
}

static Step product_is_not_negative(Term a, Term b) {
    return rule_product(
        law(TERMS(not_negative(a), not_negative(b)), not_negative(TERM(MULTIPLY, a, b))), NO_STEPS,
        a, b);
}

static Step prove_combination(const LawBook *book) {
    Term m = book->m, x = book->whole, y = book->j, zero = term_long(0);
    Term first = TERM(MULTIPLY, book->i, book->a), second = TERM(MULTIPLY, y, book->b);
    Term other = fresh_variable(&book->context->source->scope, "hole", SORT_INTEGER);
    return rule_congruence(
        law(TERMS(vanishes(book->a, m), vanishes(book->b, m)),
            vanishes(TERM(ADD, first, second), m)),
        NO_STEPS, TERM(MOD, TERM(ADD, TERM(MULTIPLY, book->i, x), TERM(MULTIPLY, y, other)), m),
        CHANGES({x, TERM(MOD, book->a, m), zero}, {other, TERM(MOD, book->b, m), zero}));
}

static Step prove_equal(const LawBook *book) {
    Term zero = term_long(0);
    return rule_congruence(law(TERMS(TERM(EQUAL, book->a, zero)), vanishes(book->a, book->m)),
                           NO_STEPS, TERM(MOD, book->whole, book->m),
                           CHANGES({book->whole, book->a, zero}));
}

// Of a and -a, one is its own remainder.
static Step prove_small(const LawBook *book) {
    Term m = book->m, a = book->a, zero = term_long(0), one = term_long(1);
    Term is_zero = TERM(EQUAL, a, zero), opposite = TERM(NEGATE, a);
    Terms hypotheses = TERMS(vanishes(a, m), TERM(LESS, a, m), TERM(LESS, opposite, m));
    Steps uses = STEPS(law_instance(book->context, LAW_COMBINATION,
                                    TERMS(m, a, zero, term_long(-1), zero), NO_STEPS),
                       by_arithmetic(TERMS(TERM(LESS, a, zero)), not_negative(opposite)));
    EACH_VALUE(x, TERMS(a, opposite)) {
        Term rest = TERM(MOD, x, m);
        Step own =
            rule_quotient(law(TERMS(not_negative(x), TERM(LESS, x, m)), TERM(EQUAL, x, rest)),
                          NO_STEPS, x, m, zero);
        Step given = assembled(TERMS(vanishes(x, m)), vanishes(x, m), NO_STEPS);
        PUSH(uses, added_up(book, x, STEPS(own, given), TERMS(one, one)));
    }
    return assembled(hypotheses, is_zero, uses);
}

static Step prove_remainders(const LawBook *book) {
    Term m = book->m, a = book->a, b = book->b;
    return rule_residue(
        law(TERMS(vanishes(term_minus(a, b), m)), TERM(EQUAL, TERM(MOD, a, m), TERM(MOD, b, m))),
        NO_STEPS, a, b, m);
}

static Step prove_modulus(const LawBook *book) {
    return assembled(TERMS(TERM(GREATER, book->m, term_long(0))), vanishes(book->m, book->m),
                     NO_STEPS);
}

static Step prove_fermat(const LawBook *book) {
    Term m = book->m, power = whole_power(book->a, plus(m, -1)), one = term_long(1);
    Step fermat = rule_fermat(law(TERMS(TERM(PRIME, m), TERM(NOT, vanishes(book->a, m))),
                                  TERM(EQUAL, TERM(MOD, power, m), one)),
                              NO_STEPS, m, book->a);
    return as_congruence(book, fermat);
}

static Step prove_bases(const LawBook *book) {
    Term m = book->m, i = book->i, one = term_long(1);
    Steps equations = STEPS(
        inside(TERM(MOD, whole_power(book->whole, i), m), book->whole, prove_remainders(book)));
    EACH_VALUE(base, TERMS(book->a, book->b)) {
        Term rest = TERM(MOD, whole_power(base, i), m);
        Term same = TERM(EQUAL, TERM(MOD, whole_power(TERM(MOD, base, m), i), m), rest);
        PUSH(equations, rule_power_residue(law(NO_TERMS, same), NO_STEPS, base, m, i));
    }
    Term gap =
        term_minus(TERM(MOD, whole_power(book->a, i), m), TERM(MOD, whole_power(book->b, i), m));
    return as_congruence(book, added_up(book, gap, equations, TERMS(one, term_long(-1), one)));
}

static Step prove_exponents(const LawBook *book) {
    Term same = TERM(EQUAL, book->i, book->j);
    return as_congruence(book, inside(whole_power(book->a, book->whole), book->whole,
                                      assembled(TERMS(same), same, NO_STEPS)));
}

// For whole powers `left * right ≡ joined`, from the same law for real ones.
static Step of_real_powers(const LawBook *book, Step left, Step right, Step joined, Step real) {
    const Term *x = law_conclusion(left)->args, *y = law_conclusion(right)->args;
    Term gap = term_minus(TERM(MULTIPLY, x[0], y[0]), law_conclusion(joined)->args[0]);
    return added_up(book, gap, STEPS(left, right, joined, real),
                    TERMS(y[0], x[1], term_long(-1), term_long(-1)));
}

static Step prove_sum(const LawBook *book) {
    Term a = book->a, i = book->i, j = book->j, total = TERM(ADD, i, j);
    Step large = by_arithmetic(TERMS(not_negative(i), not_negative(j)), not_negative(total));
    return as_congruence(
        book, of_real_powers(book, is_real_power(a, i, NO_STEPS), is_real_power(a, j, NO_STEPS),
                             is_real_power(a, total, STEPS(large)), law_of_sum(a, i, j, false)));
}

static Step prove_power(const LawBook *book) {
    Term a = book->a, i = book->i, j = book->j, times = TERM(MULTIPLY, i, j), one = term_long(1);
    Term hole = book->reals[0];
    Steps equations =
        STEPS(is_real_power(whole_power(a, i), j, NO_STEPS),
              inside(power_of(hole, j), hole, is_real_power(a, i, NO_STEPS)), law_of_power(a, i, j),
              is_real_power(a, times, STEPS(product_is_not_negative(i, j))));
    Term gap = term_minus(whole_power(whole_power(a, i), j), whole_power(a, times));
    return as_congruence(book, added_up(book, gap, equations, TERMS(one, one, one, term_long(-1))));
}

static Step prove_product(const LawBook *book) {
    Term a = book->a, b = book->b, i = book->i, both = TERM(MULTIPLY, a, b);
    Term same = TERM(EQUAL, power_of(both, i), TERM(MULTIPLY, power_of(a, i), power_of(b, i)));
    Step equation = of_real_powers(book, is_real_power(a, i, NO_STEPS),
                                   is_real_power(b, i, NO_STEPS), is_real_power(both, i, NO_STEPS),
                                   rule_power_product(law(NO_TERMS, same), NO_STEPS, a, b, i));
    Term gap = TERM(NEGATE, law_conclusion(equation)->args[0]);
    return law_instance(book->context, LAW_EQUAL, TERMS(book->m, gap), STEPS(equation));
}

// With i = b * t + r, a^i is (a^b)^t * a^r.
static Step prove_order(const LawBook *book) {
    Context *context = book->context;
    Term m = book->m, a = book->a, b = book->b, i = book->i, one = term_long(1);
    Term t = TERM(DIV, i, b), r = TERM(MOD, i, b), whole = TERM(MULTIPLY, b, t);
    Term positive = TERM(GREATER, b, term_long(0)), parts = TERM(EQUAL, TERM(ADD, whole, r), i);
    Term below = plus(TERM(NEGATE, t), -1), cycle = whole_power(a, b), rest = whole_power(a, r);
    Steps uses =
        STEPS(rule_division(law(TERMS(positive), TERM(AND, parts, is_below(r, b))), NO_STEPS, i, b),
              by_arithmetic(TERMS(positive), not_negative(b)), product_is_not_negative(b, below),
              product_is_not_negative(b, t),
              by_arithmetic(TERMS(not_negative(i), parts, TERM(LESS, r, b)),
                            TERM(LESS, TERM(MULTIPLY, b, below), term_long(0))));
    Steps links = STEPS(
        law_instance(context, LAW_EXPONENTS, TERMS(m, a, a, i, TERM(ADD, whole, r)), NO_STEPS),
        law_instance(context, LAW_SUM, TERMS(m, a, a, whole, r), NO_STEPS),
        law_instance(context, LAW_POWER, TERMS(m, a, a, b, t), NO_STEPS),
        law_instance(context, LAW_BASES, TERMS(m, cycle, one, t), NO_STEPS),
        as_congruence(book, is_real_power(one, t, NO_STEPS)));
    SCOPED Terms factors = TERMS(one, term_long(-1), TERM(NEGATE, rest), rest, rest);
    Term total = term_long(0);
    for (size_t k = 0; k < links.count; k++) {
        Term link = law_conclusion(links.items[k])->args[0]->args[0];
        PUSH(uses,
             law_instance(context, LAW_COMBINATION, TERMS(m, total, link, one, factors.items[k]),
                          STEPS(links.items[k])));
        total = normalise(TERM(ADD, total, TERM(MULTIPLY, factors.items[k], link)));
    }
    return assembled(TERMS(vanishes(plus(cycle, -1), m), positive, not_negative(i)),
                     vanishes(term_minus(whole_power(a, i), rest), m), uses);
}

static LawBook *book_of(Context *context) {
    LawBook *book = CONTEXT_LOCAL(context, LawBook);
    if (book->context)
        return book;
    book->context = context;
    Term *wholes[] = {&book->m, &book->a, &book->b, &book->i, &book->j, &book->whole};
    for (size_t i = 0; i < LENGTH(wholes); i++)
        *wholes[i] = fresh_variable(&context->source->scope, "any", SORT_INTEGER);
    for (size_t i = 0; i < HOLES; i++)
        book->reals[i] = fresh_variable(&context->source->scope, "hole", SORT_REAL);
    return book;
}

Step law_instance(Context *context, FieldLaw law, Terms values, Steps uses) {
    static Step (*const provers[FIELD_LAWS])(const LawBook *) = {
        prove_combination, prove_equal,  prove_small,   prove_remainders,
        prove_modulus,     prove_fermat, prove_bases,   prove_exponents,
        prove_sum,         prove_power,  prove_product, prove_order};
    LawBook *book = book_of(context);
    if (!book->proofs[law])
        book->proofs[law] = provers[law](book);
    Step general = book->proofs[law];
    Term variables[VARIABLES] = {book->m, book->a, book->b, book->i, book->j};
    SCOPED Bindings bindings = {0};
    for (size_t i = 0; i < values.count; i++)
        PUSH(bindings, (Binding){variables[i], values.items[i]});
    SCOPED Terms needed = TERMS_FOR(hypothesis, general->claim.hypotheses,
                                    substitute(hypothesis, values.count, variables, values.items));
    Term conclusion = substitute(law_conclusion(general), values.count, variables, values.items);
    Steps all = STEPS(general);
    PUSH_ALL(all, uses);
    return rule_instance(claim_from(needed, uses, conclusion), all, bindings);
}
