// Valid clauses about sums and products. H stands for the hypotheses of the claim, and k for an
// auxiliary integer variable that occurs in none of H, the sums and their coefficients.
#include "rules.h"

static Term take_index(Inference *inference) {
    Term index = take_auxiliary(inference);
    need_fresh(index, hypotheses_of(inference->claim));
    return index;
}

static Term take_sum(Inference *inference, Term index) {
    Term sum = take_kind(inference, SUM, "a sum");
    need_fresh(index, sum);
    return sum;
}

static Term in_range(Term sum, Term index) {
    return both(TERM(AT_MOST, sum->args[0], index), TERM(AT_MOST, index, sum->args[1]));
}

static Term successor(Term term) {
    return TERM(ADD, term, term_long(1));
}

// with: k, F, then c and sum[lo .. hi](t), once or more, all over one range.
// needs: H, lo <= k <= hi |- Σ c * t(k) ⋈ F(k + 1) - F(k)
// adds: H, lo <= hi + 1 |- Σ c * sum ⋈ F(hi + 1) - F(lo), and H, hi < lo |- Σ c * sum = 0
void rule_sum(Inference *inference) {
    Kind relation = inference->variant;
    Term index = take_index(inference), primitive = take_term(inference, SORT_REAL);
    Term given = hypotheses_of(inference->claim), first = NULL;
    Terms summands = {0}, sums = {0};
    do {
        Term coefficient = take_term(inference, SORT_REAL), sum = take_sum(inference, index);
        first = first ? first : sum;
        need_fresh(index, coefficient);
        need_same(first->args[0], sum->args[0], "the start of the range");
        need_same(first->args[1], sum->args[1], "the end of the range");
        PUSH(summands, TERM(MULTIPLY, coefficient, body_at(sum, index)));
        PUSH(sums, TERM(MULTIPLY, coefficient, sum));
    } while (has_term(inference));
    need_related(inference, both(given, in_range(first, index)), term_collect(ADD, &summands),
                 relation, term_minus(substitute(primitive, index, successor(index)), primitive),
                 "the summands");
    Term low = first->args[0], past = successor(first->args[1]), total = term_collect(ADD, &sums);
    Term rise = term_minus(substitute(primitive, index, past), substitute(primitive, index, low));
    Term full = TERM(IMPLIES, TERM(AT_MOST, low, past), TERM(relation, total, rise));
    Term empty = TERM(IMPLIES, TERM(AT_LEAST, low, past), TERM(EQUAL, total, term_long(0)));
    conclude_from(inference, TERM(IMPLIES, given, both(full, empty)));
}

// H, k in the range of S, S(k) != 0 |- there in the range of T, T(there) = S(k), back(there) = k
static void need_mapping(Inference *inference, Term index, Term from, Term to, Term there,
                         Term back) {
    Term summand = body_at(from, index);
    need(inference,
         TERM(AND, hypotheses_of(inference->claim), in_range(from, index),
              TERM(UNEQUAL, summand, term_long(0))),
         TERM(AND, in_range(to, there), TERM(EQUAL, body_at(to, there), summand),
              TERM(EQUAL, substitute(back, index, there), index)),
         "the change of index");
}

// with: k, sums S and T, and maps in k from the indices of S to those of T, and back. They match
// the summands other than 0 one to one. Adds H |- S = T.
void rule_reindex(Inference *inference) {
    Term index = take_index(inference);
    Term left = take_sum(inference, index), right = take_sum(inference, index);
    Term forth = take_any(inference), back = take_any(inference);
    need_mapping(inference, index, left, right, forth, back);
    need_mapping(inference, index, right, left, back, forth);
    conclude_from(inference,
                  TERM(IMPLIES, hypotheses_of(inference->claim), TERM(EQUAL, left, right)));
}

// with: a sum of a sum whose range does not read the outer index. Adds that it equals the sums in
// the other order.
void rule_exchange(Inference *inference) {
    Term outer = take_kind(inference, SUM, "a sum"), inner = outer->args[2];
    REQUIRE(inner->kind == SUM && !inner->args[0]->loose && !inner->args[1]->loose,
            "expected a sum over a range that does not read the outer index, but found %s",
            term_brief(inner));
    Term i = term_variable(symbol_new("i", ROLE_LOCAL, SORT_INTEGER, 0));
    Term j = term_variable(symbol_new("j", ROLE_LOCAL, SORT_INTEGER, 0));
    Term swapped = term_abstract(body_at(body_at(outer, i), j), 2, (Term[]){j, i});
    Term exchanged = TERM(SUM, inner->args[0], inner->args[1],
                          TERM(SUM, outer->args[0], outer->args[1], swapped));
    conclude_from(inference, TERM(EQUAL, outer, exchanged));
}

// with: a sum or a product, and an integer m. Adds what it is over no index and over one, and that
// it is made of its parts up to m and after m.
void rule_range(Inference *inference) {
    Term whole = take_any(inference), middle = take_term(inference, SORT_INTEGER);
    REQUIRE(whole->kind == SUM || whole->kind == PRODUCT,
            "expected a sum or a product in 'with', but found %s", term_brief(whole));
    Kind join = whole->kind == SUM ? ADD : MULTIPLY;
    Term low = whole->args[0], high = whole->args[1], body = whole->args[2];
    Term parts = TERM(join, TERM(whole->kind, low, middle, body),
                      TERM(whole->kind, successor(middle), high, body));
    Term inside = both(TERM(AT_MOST, low, successor(middle)), TERM(AT_MOST, middle, high));
    conclude_from(
        inference,
        TERM(AND,
             TERM(IMPLIES, TERM(LESS, high, low), TERM(EQUAL, whole, term_make(join, 0, NULL))),
             TERM(IMPLIES, TERM(EQUAL, low, high), TERM(EQUAL, whole, body_at(whole, low))),
             TERM(IMPLIES, inside, TERM(EQUAL, whole, parts))));
}

// with: k, an integer lo without k, and φ.
// needs: H |- φ(lo), and H, k >= lo, φ(k) |- φ(k + 1)
// adds: H, k >= lo |- φ(k)
void rule_induction(Inference *inference) {
    Term index = take_index(inference), low = take_term(inference, SORT_INTEGER);
    Term formula = take_term(inference, SORT_FORMULA), given = hypotheses_of(inference->claim);
    REQUIRE(index->sort == SORT_INTEGER, "expected an integer variable, but found %s",
            term_brief(index));
    need_fresh(index, low);
    need(inference, given, substitute(formula, index, low), "the start");
    given = both(given, TERM(AT_LEAST, index, low));
    need(inference, both(given, formula), substitute(formula, index, successor(index)), "the step");
    conclude_from(inference, TERM(IMPLIES, given, formula));
}
