// Valid clauses: logic and arithmetic. Each rule but `arithmetic` adds one valid formula to the
// clauses that the step uses, and the claim must then follow by propagation.
#include "normal.h"
#include "polynomial.h"
#include "rules.h"

// Adds nothing.
void rule_resolution(Inference *inference) {
    conclude_from(inference, term_truth(true));
}

// Adds the theorem's `where`.
void rule_where(Inference *inference) {
    conclude_from(inference, inference->where);
}

// Says `polynomial = 0`, `polynomial >= 0` or `polynomial > 0`.
typedef struct {
    Term polynomial;
    bool equality, strict;
} Constraint;

static Constraint constraint_of(Term literal, bool holds) {
    if (literal->kind == NOT)
        return constraint_of(literal->args[0], !holds);
    if (literal->kind == (holds ? FALSITY : TRUTH))
        return (Constraint){.polynomial = term_long(-1)};
    if (literal->kind == (holds ? TRUTH : FALSITY))
        return (Constraint){.polynomial = term_long(0)};
    REQUIRE(term_is_comparison(literal) && literal->kind != (holds ? UNEQUAL : EQUAL),
            "expected an equation or an inequality, but found %s%s", holds ? "" : "the denial of ",
            term_brief(literal));
    Term left = normal(literal->args[0]), right = normal(literal->args[1]);
    if (literal->kind == EQUAL || literal->kind == UNEQUAL)
        return (Constraint){.polynomial = polynomial_minus(left, right), .equality = true};
    bool upwards = (literal->kind == GREATER || literal->kind == AT_LEAST) == holds;
    bool strict = (literal->kind == GREATER || literal->kind == LESS) == holds;
    Term gap = upwards ? polynomial_minus(left, right) : polynomial_minus(right, left);
    gap = tighten(gap, &strict);
    return (Constraint){.polynomial = gap, .strict = strict};
}

// with: a multiplier for each hypothesis and each alternative. The hypotheses and the denied
// alternatives, times these, add up to a comparison whose normal form is false.
void rule_arithmetic(Inference *inference) {
    Terms hypotheses = inference->claim->hypotheses, alternatives = inference->claim->alternatives;
    Terms summands = {0};
    Kind relation = EQUAL;
    for (size_t i = 0; i < hypotheses.count + alternatives.count; i++) {
        Term multiplier = normal(take_term(inference, SORT_REAL));
        if (term_is_long(multiplier, 0))
            continue;
        Constraint part = i < hypotheses.count
                              ? constraint_of(hypotheses.items[i], true)
                              : constraint_of(alternatives.items[i - hypotheses.count], false);
        REQUIRE(part.equality || (multiplier->kind == NUMBER && mpq_sgn(multiplier->number) > 0),
                "expected a number that is not negative to multiply an inequality, but found %s",
                term_brief(multiplier));
        if (!part.equality && relation != GREATER)
            relation = part.strict ? GREATER : AT_LEAST;
        PUSH(summands, polynomial_times(multiplier, part.polynomial));
    }
    Term total = TERM(relation, polynomial_collect(&summands), term_long(0));
    REQUIRE(normal(total)->kind == FALSITY, "expected the sum to be false, but found %s",
            term_brief(total));
}

static Term equivalence(Term a, Term b) {
    return TERM(a->sort == SORT_FORMULA ? IFF : EQUAL, a, b);
}

// t > 0 and t^q = b^p, for t = b^(p/q).
static Term root_formula(Term root) {
    mpq_srcptr exponent = root->args[1]->number;
    return both(TERM(GREATER, root, term_long(0)),
                TERM(EQUAL, TERM(POWER, root, term_mpz(mpq_denref(exponent))),
                     TERM(POWER, root->args[0], term_mpz(mpq_numref(exponent)))));
}

// with: ite(φ, a, b), a root, or a call of a named function. Adds what it equals.
void rule_definition(Inference *inference) {
    Term term = take_any(inference);
    if (term->kind == ROOT)
        conclude_from(inference, root_formula(term));
    else if (term->kind != ITE)
        conclude_from(inference, equivalence(term, unfolded(term)));
    else
        conclude_from(inference, TERM(ITE, term->args[0], equivalence(term, term->args[1]),
                                      equivalence(term, term->args[2])));
}

// with: t, then a variable, a and b, any number of times. Adds that if each a equals its b, then
// t at the a's equals t at the b's.
void rule_congruence(Inference *inference) {
    Term pattern = take_any(inference);
    Terms variables = {0}, lefts = {0}, rights = {0}, equations = {0};
    for (size_t i = 0; has_term(inference); i++) {
        PUSH(variables, take_any(inference));
        PUSH(lefts, take_any(inference));
        PUSH(rights, take_any(inference));
        PUSH(equations, TERM(EQUAL, lefts.items[i], rights.items[i]));
    }
    Term left = substitute_all(pattern, variables.count, variables.items, lefts.items);
    Term right = substitute_all(pattern, variables.count, variables.items, rights.items);
    conclude_from(inference,
                  TERM(IMPLIES, term_collect(AND, &equations), equivalence(left, right)));
}

// with: forall k. φ, and t. Adds that it implies φ at t. Without t, adds that it follows from φ at
// witness[k](not φ).
void rule_quantifier(Inference *inference) {
    Term universal = take_kind(inference, FORALL, "a 'forall'");
    Term witness = TERM(WITNESS, TERM(NOT, universal->args[0]));
    if (has_term(inference))
        conclude_from(inference, TERM(IMPLIES, universal, body_at(universal, take_any(inference))));
    else
        conclude_from(inference, TERM(IMPLIES, body_at(universal, witness), universal));
}

// with: a variable and its value, any number of times. Adds the first clause used, at these values.
void rule_instance(Inference *inference) {
    REQUIRE(inference->clauses.count, "expected a clause to take an instance of");
    const Claim *clause = &inference->clauses.items[0];
    Terms variables = {0}, values = {0};
    while (has_term(inference)) {
        PUSH(variables, take_any(inference));
        PUSH(values, take_any(inference));
    }
    Term general = TERM(IMPLIES, hypotheses_of(clause),
                        term_make(OR, clause->alternatives.count, clause->alternatives.items));
    conclude_from(inference,
                  substitute_all(general, variables.count, variables.items, values.items));
}
