#include "engines/risks/tree.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "proof/series.h"
#include "solver/solver.h"
#include "tactics/rules.h"

Term tree_reduced(Term tree) {
    while (tree->kind == ITE && term_is_literal(normalise(tree->args[0])))
        tree = tree->args[normalise(tree->args[0])->kind == TRUTH ? 1 : 2];
    return tree;
}

bool is_failure(Term tree) {
    return term_is_long(tree_reduced(tree), 1);
}

TreeKind tree_kind(Term tree) {
    return tree->kind == ITE                             ? TREE_BRANCH
           : tree->kind == DIVIDE                        ? TREE_AVERAGE
           : tree->kind == ADD || tree->kind == MULTIPLY ? TREE_MIXTURE
                                                         : TREE_LEAF;
}

Term potential_tree(Term threatened, Terms censuses, Term budget) {
    Term one = term_long(1), tree = TERM(MIN, one, budget);
    EACH_VALUE(census, censuses)
        tree = TERM(ITE, census, tree, one);
    return TERM(ITE, threatened, one, tree);
}

Draw average_draw(RiskSearch *search, Term average) {
    Term sum = average->args[0];
    return (Draw){search_variable(search, "sample"), sum->args[0], sum->args[1]};
}

Term average_at(Term average, Draw draw) {
    return term_open(average->args[0]->args[2], 1, &draw.index);
}

Multiples mixture_parts(Term mixture) {
    Multiples parts = {0};
    EACH_VALUE(part, mixture->kind == ADD ? term_arguments(mixture) : TERMS(mixture))
        PUSH(parts, part->kind == MULTIPLY ? (Multiple){part->args[0], part->args[1]}
                                           : (Multiple){part, term_long(1)});
    return parts;
}

Step weighted_comparison(RiskSearch *search, Term given, Term weight, Term a, Term b, Step proof) {
    if (!proof || weight->kind == NUMBER)
        return proof;
    Step positive = derived(search, given, not_negative(weight), NO_STEPS);
    Term goal = TERM(AT_MOST, TERM(MULTIPLY, weight, a), TERM(MULTIPLY, weight, b));
    return positive ? rule_product(claim_implication(given, goal), STEPS(positive, proof), weight,
                                   term_minus(b, a))
                    : NULL;
}

// That dividing keeps a bound, and the variables that it is stated in.
typedef struct {
    Term sum, length, each, extra;
    Step proof;
} Division;

static Claim division_claim(Division terms) {
    Term most = TERM(ADD, TERM(MULTIPLY, terms.length, terms.each), terms.extra);
    Term share = TERM(ADD, terms.each, TERM(DIVIDE, terms.extra, terms.length));
    return claim_implication(
        TERM(AND, TERM(GREATER, terms.length, term_long(0)), TERM(AT_MOST, terms.sum, most)),
        TERM(AT_MOST, TERM(DIVIDE, terms.sum, terms.length), share));
}

// The solver sees the small general form, once.
static Step division_lemma(Context *context, Division terms) {
    Division *general = CONTEXT_LOCAL(context, Division);
    if (!general->proof) {
        const Scope *scope = &context->source->scope;
        *general = (Division){fresh_variable(scope, "total", SORT_REAL),
                              fresh_variable(scope, "length", SORT_REAL),
                              fresh_variable(scope, "each", SORT_REAL),
                              fresh_variable(scope, "extra", SORT_REAL), NULL};
        Claim claim = division_claim(*general);
        general->proof =
            solver_prove(context, claim.hypotheses.items[0], claim.alternatives.items[0]);
    }
    return general->proof
               ? rule_instance(division_claim(terms), STEPS(general->proof),
                               BINDINGS({general->sum, terms.sum}, {general->length, terms.length},
                                        {general->each, terms.each}, {general->extra, terms.extra}))
               : NULL;
}

Step average_bounded(RiskSearch *search, Term given, Term average, Term each, Term extra,
                     Step sum) {
    Division terms = {average->args[0], average->args[1], each, extra, NULL};
    Term goal = division_claim(terms).alternatives.items[0];
    if (!sum || normalise(terms.length)->kind == NUMBER)
        return derived(search, given, goal, PREMISES(sum));
    return derived(search, given, goal, PREMISES(sum, division_lemma(search->context, terms)));
}

// One end of the interval from 0 to 1, as `sign * tree <= limit`.
typedef struct {
    Term sign, limit;
} End;

static Step tree_within(RiskSearch *search, Term tree, End end);

static Step average_within(RiskSearch *search, Term average, End end) {
    Draw draw = average_draw(search, average);
    Term truth = term_truth(true), total = average->args[0], length = average->args[1];
    Step sum = sums_telescoped(truth, draw, MULTIPLES({TERM(NEGATE, end.sign), total}),
                               TERM(NEGATE, TERM(MULTIPLY, end.limit, draw.index)),
                               tree_within(search, average_at(average, draw), end));
    Term inhabited = TERM(AT_MOST, draw.low, draw.high), zero = term_long(0);
    Term scaled = TERM(DIVIDE, TERM(MULTIPLY, end.sign, total), length);
    Step full = average_bounded(search, inhabited, scaled, end.limit, zero, sum);
    if (!full || normalise(inhabited)->kind == TRUTH)
        return full;
    Term goal = TERM(AT_MOST, scaled, end.limit);
    Step empty = rule_arithmetic(claim_implication(TERM(EQUAL, total, zero), goal),
                                 TERMS(TERM(DIVIDE, TERM(NEGATE, end.sign), length), term_long(1)));
    return derived(search, truth, goal, PREMISES(sum, full, empty));
}

static void gather_ends(RiskSearch *search, Term tree, End end, Steps *lemmas, Terms *seen) {
    tree = tree_reduced(tree);
    if (!terms_include(seen, tree))
        return;
    switch (tree_kind(tree)) {
    case TREE_LEAF:
        if (tree->kind == CALL)
            PUSH(*lemmas, series_range(tree));
        break;
    case TREE_BRANCH:
        gather_ends(search, tree->args[1], end, lemmas, seen);
        gather_ends(search, tree->args[2], end, lemmas, seen);
        break;
    case TREE_AVERAGE: PUSH(*lemmas, average_within(search, tree, end)); break;
    case TREE_MIXTURE:
        EACH_VALUE(part, mixture_parts(tree))
            PUSH(*lemmas, weighted_comparison(search, term_truth(true), part.coefficient,
                                              TERM(MULTIPLY, end.sign, part.term), end.limit,
                                              tree_within(search, part.term, end)));
        break;
    }
}

static Step tree_within(RiskSearch *search, Term tree, End end) {
    Term scaled = term_is_long(end.sign, 1) ? tree : TERM(NEGATE, tree);
    Term goal = TERM(AT_MOST, scaled, end.limit);
    Steps lemmas = {0};
    gather_ends(search, tree, end, &lemmas, &(Terms){0});
    return derived(search, term_truth(true), goal, lemmas);
}

Step tree_at_most_one(RiskSearch *search, Term tree) {
    return tree_within(search, tree, (End){term_long(1), term_long(1)});
}

Step tree_not_negative(RiskSearch *search, Term tree) {
    return tree_within(search, tree, (End){term_long(-1), term_long(0)});
}

bool is_redraw(Term command) {
    if (command->kind != SEQUENCE)
        return false;
    Term sampling = command->args[0], loop = command->args[1];
    return sampling->kind == UNIFORM && loop->kind == WHILE && loop->args[1] == sampling &&
           !occurs(sampling->args[0], TERM(ADD, sampling->args[1], sampling->args[2]));
}

static Step sequence_tree(RiskSearch *search, Point start, Term command, Term post,
                          LoopBound *loops) {
    Context *context = search->context;
    Term first = command->args[0], others = command->args[1];
    if (others->kind == SEQUENCE && is_redraw(TERM(SEQUENCE, first, others->args[0]))) {
        first = TERM(SEQUENCE, first, others->args[0]);
        others = others->args[1];
    }
    Step reach =
        others->traits & HAS_LOOP ? context->subgoals->forward(context, start.given, first) : NULL;
    Point middle = {reach ? reach->claim.post : term_truth(true), usage_after(start.usage, first)};
    Step rest = preterm_tree(search, middle, others, post, loops);
    return rest ? pt_sequence(context, preterm_tree(search, start, first, rest->claim.bound, loops),
                              rest, reach)
                : NULL;
}

static Step branch_tree(RiskSearch *search, Point start, Term command, Term post,
                        LoopBound *loops) {
    Term guard = command->args[0];
    Step sides[2];
    for (size_t i = 0; i < 2; i++) {
        Point side = {normalise(TERM(AND, start.given, i ? TERM(NOT, guard) : guard)), start.usage};
        sides[i] = preterm_tree(search, side, command->args[1 + i], post, loops);
        if (!sides[i])
            return NULL;
    }
    return pt_branch(search->context, command->traits & HAS_LOOP ? start.given : term_truth(true),
                     command, sides[0], sides[1],
                     TERM(ITE, guard, sides[0]->claim.bound, sides[1]->claim.bound));
}

Step preterm_tree(RiskSearch *search, Point start, Term command, Term post, LoopBound *loops) {
    if (!budget_spend(&search->budget, 1 + shared_size(post) / 64))
        return NULL;
    if (command->kind == WHILE || is_redraw(command))
        return loops(search, start, command, post);
    return command->kind == SEQUENCE ? sequence_tree(search, start, command, post, loops)
           : command->kind == IF     ? branch_tree(search, start, command, post, loops)

                                 : pt_atomic(search->context, term_truth(true), command, post,
                                             atomic_pt(command, post), NO_STEPS);
}
