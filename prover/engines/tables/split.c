#include "engines/tables/split.h"

#include "algebra/formulas.h"
#include "algebra/normal.h"
#include "engines/tables/cuts.h"
#include "engines/tables/derivation.h"
#include "proof/rules.h"
#include "solver/solver.h"

enum { MAX_PIECES = 400, MAX_UNROLLED = 40 };

typedef struct {
    Context *context;
    Term index;
    Terms holes; // integer unknowns for the patterns of `congruence`
    Term reals[2];
    Map lemmas;
    size_t pieces;
    bool failed;
} Splitter;

typedef struct {
    Term low, high, body;
} SumPiece;

typedef LIST(ThresholdTest) ThresholdTests;

static Splitter *splitter_of(Context *context) {
    Splitter *splitter = CONTEXT_LOCAL(context, Splitter);
    const Scope *scope = &context->source->scope;
    if (!splitter->index)
        *splitter = (Splitter){.context = context,
                               .index = fresh_variable(scope, "drawn", SORT_INTEGER),
                               .reals = {fresh_variable(scope, "part", SORT_REAL),
                                         fresh_variable(scope, "part", SORT_REAL)}};
    splitter->pieces = 0;
    splitter->failed = false;
    return splitter;
}

static Term hole(Splitter *splitter, size_t number) {
    if (number == splitter->holes.count)
        PUSH(splitter->holes,
             fresh_variable(&splitter->context->source->scope, "case", SORT_INTEGER));
    return splitter->holes.items[number];
}

static Step lemma(Splitter *splitter, Term hypothesis, Term goal) {
    uint64_t key = (uint64_t)hypothesis->id << 32 | goal->id;
    Step proof =
        REMEMBERED(&splitter->lemmas, key, solver_prove(splitter->context, hypothesis, goal));
    splitter->failed |= !proof;
    return proof;
}

static Claim clause(Terms hypotheses, Term goal) {
    return claim_clause(hypotheses, TERMS(goal));
}

static Term inside(const Splitter *splitter, SumPiece piece) {
    return between(piece.low, splitter->index, piece.high);
}

static Term sum_of(const Splitter *splitter, SumPiece piece) {
    return TERM(SUM, piece.low, piece.high, term_abstract(piece.body, 1, &splitter->index));
}

Term forall_in_range(Term variable, Term low, Term high, Term formula) {
    Term index = term_bound(0);
    Term range = between(low, index, high);
    return TERM(FORALL, TERM(IMPLIES, range, term_abstract(formula, 1, &variable)));
}

typedef struct {
    Term index;
    ThresholdTests cuts;
} CutCollector;

static Term visit_cut(Term term, void *context) {
    CutCollector *collector = context;
    ThresholdTest cut;
    if (!(term->traits & READS_AUXILIARY))
        return term;
    if (!cut_of(term, collector->index, &cut))
        return NULL;
    if (!SOME(known, collector->cuts, known.comparison == term))
        PUSH(collector->cuts, cut);
    return term;
}

static ThresholdTests cuts_in(const Splitter *splitter, Term body) {
    CutCollector collector = {splitter->index, {0}};
    term_walk(body, visit_cut, &collector);
    return collector.cuts;
}

static bool surely_at_most(Term a, Term b) {
    if (a->kind == MIN)
        return surely_at_most(a->args[0], b) || surely_at_most(a->args[1], b);
    if (b->kind == MAX)
        return surely_at_most(a, b->args[0]) || surely_at_most(a, b->args[1]);
    return normalise(TERM(AT_MOST, a, b))->kind == TRUTH;
}

static Term shifted(Term term, long offset) {
    return tidy(TERM(ADD, term, term_long(offset)));
}

// `index <= threshold`, or its value if that is the same throughout the piece.
static Term below(const Splitter *splitter, SumPiece piece, Term threshold) {
    if (surely_at_most(piece.high, threshold))
        return term_truth(true);
    return surely_at_most(shifted(threshold, 1), piece.low)
               ? term_truth(false)
               : TERM(AT_MOST, splitter->index, threshold);
}

static bool is_short(SumPiece piece) {
    Term width = term_minus(piece.high, piece.low);
    return TERM(LESS, width, term_long(MAX_UNROLLED))->kind == TRUTH;
}

static Step restate_point(Splitter *splitter, SumPiece *piece) {
    Term old = piece->body;
    Term range = inside(splitter, *piece);
    Term index = splitter->index;
    piece->body = tidy(substitute_one(old, index, piece->low));
    return rule_congruence(clause(TERMS(range), sameness(old, piece->body)),
                           STEPS(lemma(splitter, range, TERM(EQUAL, index, piece->low))), old,
                           CHANGES({index, index, piece->low}));
}

// Restates each comparison by `below`. Returns the proof that the body stays the same in the range,
// or NULL if nothing changes.
static Step restate(Splitter *splitter, SumPiece *piece) {
    if (piece->low == piece->high && occurs(splitter->index, piece->body))
        return restate_point(splitter, piece);
    ThresholdTests cuts = cuts_in(splitter, piece->body);
    Terms olds = {0}, news = {0}, holes = {0}, equivalences = {0};
    Changes changes = {0};
    EACH_VALUE(cut, cuts) {
        Term stated = below(splitter, *piece, cut.threshold);
        if (cut.equality)
            stated =
                TERM(AND, stated, TERM(NOT, below(splitter, *piece, shifted(cut.threshold, -1))));
        stated = tidy(cut.negated ? TERM(NOT, stated) : stated);
        if (stated == cut.comparison)
            continue;
        Term variable = hole(splitter, olds.count);
        PUSH(holes, TERM(GREATER, variable, term_long(0)));
        PUSH(olds, cut.comparison);
        PUSH(news, stated);
        PUSH(changes, (Change){variable, term_indicator(cut.comparison), term_indicator(stated)});
        PUSH(equivalences, TERM(EQUAL, term_indicator(cut.comparison), term_indicator(stated)));
    }
    if (!olds.count)
        return NULL;
    Term old = piece->body;
    Term pattern = substitute(old, olds.count, olds.items, holes.items);
    piece->body = tidy(substitute(old, olds.count, olds.items, news.items));
    Term range = inside(splitter, *piece);
    return rule_congruence(clause(TERMS(range), sameness(old, piece->body)),
                           STEPS(lemma(splitter, range, term_collect(AND, &equivalences))), pattern,
                           changes);
}

// The two sides of one threshold.
typedef struct {
    Term condition;
    Term pattern; // the body, with the first hole for the condition
    SumPiece sides[2];
    Step ranges; // how their ranges make up the whole
} Halves;

// Literal thresholds are taken from the middle, which keeps the proof short.
static ThresholdTest choose_cut(ThresholdTests cuts) {
    EACH_VALUE(middle, cuts) {
        size_t lower = TOTAL(cut, cuts, TERM(LESS, cut.threshold, middle.threshold)->kind == TRUTH);
        if (lower == cuts.count / 2)
            return middle;
    }
    return cuts.items[0];
}

static bool only_compared(const Splitter *splitter, Term body, ThresholdTests cuts) {
    EACH_VALUE(cut, cuts)
        body =
            substitute_one(body, cut.comparison, TERM(GREATER, splitter->reals[0], term_long(0)));
    return !occurs(splitter->index, body);
}

static bool halve(Splitter *splitter, SumPiece piece, Halves *halves) {
    ThresholdTests cuts = cuts_in(splitter, piece.body);
    if (is_short(piece) && !only_compared(splitter, piece.body, cuts)) { // then value by value
        cuts.count = 0;
        Term middle = TERM(DIV, TERM(ADD, piece.low, piece.high), term_long(2));
        PUSH(cuts, (ThresholdTest){TERM(AT_MOST, splitter->index, middle), middle, false, false});
    }
    splitter->failed |= !cuts.count || ++splitter->pieces > MAX_PIECES;
    if (splitter->failed)
        return false;
    ThresholdTest cut = choose_cut(cuts);
    Term condition = halves->condition = cut.comparison;
    Term past = shifted(cut.threshold, 1);
    halves->pattern =
        substitute_one(piece.body, condition, TERM(GREATER, hole(splitter, 0), term_long(0)));
    halves->sides[0] = (SumPiece){piece.low, TERM(MIN, piece.high, cut.threshold),
                                  tidy(substitute_one(piece.body, condition, term_truth(true)))};
    halves->sides[1] = (SumPiece){TERM(MAX, piece.low, past), piece.high,
                                  tidy(substitute_one(piece.body, condition, term_truth(false)))};
    Term whole = inside(splitter, piece);
    Term first = inside(splitter, halves->sides[0]);
    Term second = inside(splitter, halves->sides[1]);
    halves->ranges = lemma(splitter, term_truth(true),
                           TERM(AND, TERM(IFF, first, TERM(AND, whole, condition)),
                                TERM(IFF, second, TERM(AND, whole, TERM(NOT, condition)))));
    return !splitter->failed;
}

// The rule `sum` with no primitive: the first summand is the total of the others.
static Step cancel(Splitter *splitter, SumPiece piece, Term goal, Step pointwise, Terms sums) {
    Term past = TERM(ADD, piece.high, term_long(1));
    Step cases = lemma(splitter, term_truth(true),
                       TERM(OR, TERM(AT_MOST, piece.low, past), TERM(AT_LEAST, piece.low, past)));
    Multiples signed_sums = {0};
    for (size_t i = 0; i < sums.count; i++)
        PUSH(signed_sums, (Multiple){term_long(i ? -1 : 1), sums.items[i]});
    return rule_sum(clause(NO_TERMS, goal), STEPS(pointwise, cases), splitter->index, term_long(0),
                    signed_sums);
}

// From `whole = a + b` to `whole = c + d`, where `uses` give a = c and b = d.
static Step replace_parts(const Splitter *splitter, Term whole, const Term *from, const Term *to,
                          Steps uses) {
    const Term *reals = splitter->reals;
    return rule_congruence(clause(NO_TERMS, TERM(EQUAL, whole, tidy(TERM(ADD, to[0], to[1])))),
                           uses, TERM(EQUAL, whole, TERM(ADD, reals[0], reals[1])),
                           CHANGES({reals[0], from[0], to[0]}, {reals[1], from[1], to[1]}));
}

// What `sum` and `reindex` need at each index, once the condition is 1 or 0 in its place.
static Step pointwise_facts(Splitter *splitter, const Halves *halves) {
    Term chosen = hole(splitter, 0);
    Term weights[] = {chosen, term_minus(term_long(1), chosen)};
    Terms facts = {0};
    Terms parts = {0};
    for (size_t i = 0; i < 2; i++) {
        Term part = TERM(MULTIPLY, weights[i], halves->sides[i].body);
        Term here = TERM(GREATER, weights[i], term_long(0));
        PUSH(parts, part);
        PUSH(facts, TERM(ITE, here, TERM(EQUAL, part, halves->sides[i].body),
                         TERM(EQUAL, part, term_long(0))));
    }
    PUSH(facts, TERM(EQUAL, halves->pattern, term_collect(ADD, &parts)));
    Term pattern = term_collect(AND, &facts);
    Term indicator = term_indicator(halves->condition);
    Term goal = substitute_one(pattern, chosen, indicator);
    Step yes = rule_congruence(clause(TERMS(halves->condition), goal), NO_STEPS, pattern,
                               CHANGES({chosen, indicator, term_long(1)}));
    return rule_congruence(clause(NO_TERMS, goal), STEPS(yes), pattern,
                           CHANGES({chosen, indicator, term_long(0)}));
}

static Split sum_piece(Splitter *splitter, SumPiece piece);

static Split sum_halves(Splitter *splitter, SumPiece piece) {
    Halves halves;
    if (!halve(splitter, piece, &halves))
        return (Split){term_long(0), NULL};
    Step facts = pointwise_facts(splitter, &halves);
    Term whole = sum_of(splitter, piece);
    Term index = splitter->index;
    Term masked[2], sums[2], closed[2];
    Steps narrowed = {0}, solved = {0};
    for (size_t i = 0; i < 2; i++) {
        Term mask = term_indicator(i ? TERM(NOT, halves.condition) : halves.condition);
        masked[i] = sum_of(splitter, (SumPiece){piece.low, piece.high,
                                                TERM(MULTIPLY, mask, halves.sides[i].body)});
        sums[i] = sum_of(splitter, halves.sides[i]);
        PUSH(narrowed,
             rule_reindex(clause(NO_TERMS, TERM(EQUAL, masked[i], sums[i])),
                          STEPS(facts, halves.ranges), index, masked[i], sums[i], index, index));
        Split side = sum_piece(splitter, halves.sides[i]);
        closed[i] = side.term;
        if (side.proof)
            PUSH(solved, side.proof);
    }
    PUSH(narrowed, cancel(splitter, piece, TERM(EQUAL, whole, TERM(ADD, masked[0], masked[1])),
                          facts, TERMS(whole, masked[0], masked[1])));
    PUSH(solved, replace_parts(splitter, whole, masked, sums, narrowed));
    Step proof = replace_parts(splitter, whole, sums, closed, solved);
    return (Split){proof->claim.alternatives.items[0]->args[1], proof};
}

// The proof is of `|- sum = term`, and NULL where the two have one normal form.
static Split sum_piece(Splitter *splitter, SumPiece piece) {
    Term whole = sum_of(splitter, piece);
    Step same = restate(splitter, &piece);
    Term count = tidy(TERM(ADD, term_minus(piece.high, piece.low), term_long(1)));
    Split split =
        occurs(splitter->index, piece.body)
            ? sum_halves(splitter, piece)
            : (Split){tidy(TERM(MULTIPLY, TERM(MAX, count, term_long(0)), piece.body)), NULL};
    if (!same)
        return split;
    Term restated = sum_of(splitter, piece);
    Step equal =
        cancel(splitter, piece, TERM(EQUAL, whole, restated), same, TERMS(whole, restated));
    split.proof = replace_parts(splitter, whole, (Term[]){restated, term_long(0)},
                                (Term[]){split.term, term_long(0)}, STEPS(equal, split.proof));
    return split;
}

Split split_sum(Context *context, Term variable, Term low, Term high, Term number, Term divisor) {
    Splitter *splitter = splitter_of(context);
    SumPiece piece = {low, high, substitute_one(number, variable, splitter->index)};
    Split split = sum_piece(splitter, piece);
    if (splitter->failed)
        return (Split){0};
    Term whole = sum_of(splitter, piece);
    Term part = splitter->reals[0];
    split.proof = rule_congruence(clause(NO_TERMS, TERM(EQUAL, TERM(DIVIDE, whole, divisor),
                                                        TERM(DIVIDE, split.term, divisor))),
                                  STEPS(split.proof), TERM(DIVIDE, part, divisor),
                                  CHANGES({part, whole, split.term}));
    return split;
}

static Split forall_piece(Splitter *splitter, SumPiece piece);

static Split forall_halves(Splitter *splitter, SumPiece piece) {
    Term range = inside(splitter, piece);
    Halves halves;
    if (!occurs(splitter->index, piece.body) || !halve(splitter, piece, &halves)) {
        Term some = TERM(AT_MOST, piece.low, piece.high);
        Term term = some->kind == TRUTH ? piece.body : TERM(IMPLIES, some, piece.body);
        Step inhabited = some->kind == TRUTH ? NULL : lemma(splitter, range, some);
        return (Split){term,
                       rule_resolution(clause(TERMS(term, range), piece.body), STEPS(inhabited))};
    }
    Split yes = forall_piece(splitter, halves.sides[0]);
    Split no = forall_piece(splitter, halves.sides[1]);
    Term term = tidy(TERM(AND, yes.term, no.term));
    Term indicator = term_indicator(halves.condition);
    Step first = rule_congruence(clause(TERMS(term, range, halves.condition), piece.body),
                                 STEPS(yes.proof, halves.ranges), halves.pattern,
                                 CHANGES({hole(splitter, 0), indicator, term_long(1)}));
    return (Split){term, rule_congruence(clause(TERMS(term, range), piece.body),
                                         STEPS(first, no.proof, halves.ranges), halves.pattern,
                                         CHANGES({hole(splitter, 0), indicator, term_long(0)}))};
}

// The proof is of `term, range |- body`.
static Split forall_piece(Splitter *splitter, SumPiece piece) {
    Term goal = piece.body;
    Step same = restate(splitter, &piece);
    Split split = forall_halves(splitter, piece);
    if (same)
        split.proof = rule_resolution(clause(TERMS(split.term, inside(splitter, piece)), goal),
                                      STEPS(split.proof, same));
    return split;
}

Split split_forall(Context *context, Term variable, Term low, Term high, Term formula) {
    Splitter *splitter = splitter_of(context);
    Split split = forall_piece(
        splitter, (SumPiece){low, high, substitute_one(formula, variable, splitter->index)});
    if (splitter->failed)
        return (Split){0};
    Term all = forall_in_range(variable, low, high, formula);
    Term witness = TERM(WITNESS, TERM(NOT, all->args[0]));
    Step at_witness = rule_instance(clause(TERMS(split.term), term_open(all->args[0], 1, &witness)),
                                    STEPS(split.proof), BINDINGS({splitter->index, witness}));
    split.proof = rule_quantifier(clause(TERMS(split.term), all), STEPS(at_witness), all, NULL);
    return split;
}
