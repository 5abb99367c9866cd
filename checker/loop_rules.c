// G |- pt[W](f) ⋈ I, for W = while B do C. All but `unfold` first use {G and B} C {G}, unless G is
// valid. Their side conditions and premises are needed on G only.
#include "rules.h"

// uses: the claim for `if B then (C; W)`.
void rule_unfold(Inference *inference) {
    const Claim *claim = inference->claim;
    Term loop = command_of(inference, WHILE);
    Term once =
        TERM(IF, loop->args[0], TERM(SEQUENCE, loop->args[1], loop), term_make(SKIP, 0, NULL));
    need_bound(inference, take_preterm(inference, claim->pre, once, claim->post, claim->relation));
}

// Returns B.
static Term need_invariant(Inference *inference, Kind relation) {
    const Claim *claim = inference->claim;
    Term loop = command_of(inference, WHILE);
    REQUIRE(claim->relation == relation, "expected %s, but found %s", kind_spelling(relation),
            kind_spelling(claim->relation));
    need_reach(inference, both(claim->pre, loop->args[0]), loop->args[1], claim->pre);
    return loop->args[0];
}

// uses: where |- pt[C](post) ⋈ bound
static void need_round(Inference *inference, Term where, Term post, Kind relation, Term bound,
                       const char *what) {
    Term given = both(inference->claim->pre, where), body = inference->claim->command->args[1];
    Term found = take_preterm(inference, given, body, post, relation);
    need_related(inference, given, found, relation, bound, what);
}

static void need_on(const Inference *inference, Term where, Term conclusion, const char *what) {
    need(inference, both(inference->claim->pre, where), conclusion, what);
}

static Term not_negative(Term number) {
    return TERM(AT_LEAST, number, term_long(0));
}

// needs: I >= 0, and not B |- f <= I.
// uses: B |- pt[C](I) <= I.
void rule_upper(Inference *inference) {
    Term guard = need_invariant(inference, AT_MOST), bound = inference->claim->bound;
    need_on(inference, term_truth(true), not_negative(bound), "the sign of the bound");
    need_on(inference, TERM(NOT, guard), TERM(AT_MOST, inference->claim->post, bound),
            "at the exit");
    need_round(inference, guard, bound, AT_MOST, bound, "one round");
}

// What `lower` and `recurrent` share.
// needs: V >= 0; not L and B |- I <= 0; not B |- I <= f.
// uses: L |- pt[C](I) >= I.
static void need_subinvariant(Inference *inference, Term live, Term rank) {
    Term guard = need_invariant(inference, AT_LEAST), bound = inference->claim->bound;
    need_on(inference, term_truth(true), not_negative(rank), "the sign of the rank");
    need_on(inference, both(TERM(NOT, live), guard), TERM(AT_MOST, bound, term_long(0)),
            "in a lost state");
    need_on(inference, TERM(NOT, guard), TERM(AT_MOST, bound, inference->claim->post),
            "at the exit");
    need_round(inference, live, bound, AT_LEAST, bound, "one round");
}

// with: L and V.
// uses, further: L |- pt[C](V) <= V - I.
void rule_lower(Inference *inference) {
    Term live = take_term(inference, SORT_FORMULA), rank = take_term(inference, SORT_REAL);
    need_subinvariant(inference, live, rank);
    need_round(inference, live, rank, AT_MOST, term_minus(rank, inference->claim->bound),
               "the fall of the rank");
}

// with: L, V, M, ε and v. M and ε read no state, and v is a fresh real variable. If V is an
// integer, v may be an integer variable, and then ε may read it.
// needs, further: L |- I <= M; L and V = v |- ε > 0.
// uses, further: L and V = v |- pt[C]([not L or V <= v - 1]) >= ε; and L |- pt[C](V) <= V, or else
// needs L |- V <= M.
void rule_recurrent(Inference *inference) {
    const Claim *claim = inference->claim;
    Term live = take_term(inference, SORT_FORMULA), variant = take_term(inference, SORT_REAL);
    Term limit = take_term(inference, SORT_REAL), chance = take_term(inference, SORT_REAL);
    Term level = take_auxiliary(inference);
    REQUIRE(level->sort == SORT_REAL || variant->sort == SORT_INTEGER,
            "expected a real variable, but found %s", term_brief(level));
    if (level->sort == SORT_REAL)
        need_fresh(level, chance);
    const Term fixed[] = {claim->pre, live, variant};
    for (size_t i = 0; i < LENGTH(fixed); i++)
        need_fresh(level, fixed[i]);
    need_stateless(limit);
    need_stateless(chance);
    need_subinvariant(inference, live, variant);
    need_on(inference, live, TERM(AT_MOST, claim->bound, limit), "the limit of the bound");
    Term on_level = both(live, TERM(EQUAL, variant, level));
    need_on(inference, on_level, TERM(GREATER, chance, term_long(0)), "the chance of progress");
    Term fallen =
        TERM(OR, TERM(NOT, live), TERM(AT_MOST, variant, term_minus(level, term_long(1))));
    need_round(inference, on_level, term_indicator(fallen), AT_LEAST, chance, "progress");
    if (has_premise(inference, CLAIM_PT))
        need_round(inference, live, variant, AT_MOST, variant, "the drift of the variant");
    else
        need_on(inference, live, TERM(AT_MOST, variant, limit), "the limit of the variant");
}
