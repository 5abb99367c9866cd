#include "engines/risks/guesses.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "solver/solver.h"

// A node of the tree, as the search comes to it.
typedef struct {
    const Site *site;
    Threats *threats;
    Draw draw;     // of the secret
    Term branches; // the way here; it does not read the secret
    Terms samples; // the other samples on that way
    Term alive;    // the secrets that have not been hit
} Descent;

static Total total_at(Descent at, Term tree);

static Term restricted(Term alive, Term tree) {
    return TERM(ITE, alive, tree, term_long(0));
}

Term secret_sum(Draw draw, Term alive, Term tree) {
    return draw_sum(draw, restricted(alive, tree));
}

static Term given_at(Descent at) {
    return conjoined(at.site->known, at.branches);
}

static Term given_for_one(Descent at) {
    return conjoined(given_at(at), draw_inside(at.draw));
}

static Total concluded(Descent at, Term tree, Term bound, Steps lemmas) {
    Term goal = TERM(AT_MOST, secret_sum(at.draw, at.alive, tree), bound);
    return (Total){bound, derived(at.site->search, given_at(at), goal, lemmas)};
}

// The living secrets at which a condition holds.
typedef struct {
    Term condition;
    Pieces pieces;
    Threats others; // the cases that no piece covers
} Hits;

// A list that the loop is filling is counted as it grows, and not once more as a whole.
static bool is_worth_counting(Descent at, Piece piece) {
    const Site *site = at.site;
    return piece.proof &&
           !(piece.formula->traits & HAS_QUANTIFIER &&
             SOME(changed, site->changing,
                  changed->sort == SORT_ARRAY && occurs(changed, piece.formula))) &&
           !surely(site->search->context, site->known,
                   TERM(AT_LEAST, piece.size, draw_length(at.draw)));
}

static Hits hits_of(Descent at, Term condition) {
    Context *context = at.site->search->context;
    Term given = conjoined(given_for_one(at), at.alive);
    Hits hits = {.condition = condition};
    Threats cases = {0};
    threats_add(at.site->search, &cases, (Threat){NO_TERMS, condition});
    EACH_VALUE(threat, threats_possible(context, given, cases)) {
        if (pieces_cover(context, given, hits.pieces, threat))
            continue;
        Piece piece = piece_for(at.site, at.draw, threat);
        if (is_worth_counting(at, piece)) {
            PUSH(hits.pieces, piece);
            include_census(&at.site->search->secret->censuses, piece);
        } else {
            PUSH(hits.others, threat);
        }
    }
    return hits;
}

static void report_threats(Descent at, Threats threats) {
    Term variable = at.site->search->secret->variable;
    EACH_VALUE(threat, threats) {
        Terms unknowns = terms_copy(at.samples);
        PUSH_ALL(unknowns, threat.unknowns);
        Term formula = substitute_one(threat.formula, at.draw.index, variable);
        threats_add(at.site->search, at.threats,
                    (Threat){unknowns, conjoined(at.branches, formula)});
    }
}

// Counts 1 for each secret that is hit. At the others the tree is at most `rest`, as the lemmas
// help to show, and `total` is the bound for that.
static Total charged(Descent at, Term tree, Hits hits, Term rest, Total total, Steps lemmas) {
    RiskSearch *search = at.site->search;
    report_threats(at, hits.others);
    if (!total.bound)
        return total;
    Term bound = normalise(TERM(ADD, total.bound, size_of(hits.pieces)));
    if (hits.others.count || !total.proof)
        return (Total){bound, NULL};
    Terms others = indicators_of(hits.pieces);
    PUSH(others, restricted(conjoined(at.alive, TERM(NOT, hits.condition)), rest));
    Steps pointwise = {0};
    PUSH_ALL(pointwise, lemmas);
    PUSH(pointwise, tree_at_most_one(search, tree));
    PUSH(pointwise, derived(search, TERM(AND, given_for_one(at), at.alive, outside_of(hits.pieces)),
                            TERM(NOT, hits.condition), NO_STEPS));
    Term own = restricted(at.alive, tree), most = term_make(ADD, others.count, others.items);
    Steps sums = STEPS(total.proof);
    PUSH(sums,
         sums_compared(given_at(at), at.draw, own, others, term_long(0),
                       derived(search, given_for_one(at), TERM(AT_MOST, own, most), pointwise)));
    EACH_VALUE(piece, hits.pieces)
        PUSH(sums, piece.proof);
    return concluded(at, tree, bound, sums);
}

static Descent missing(Descent at, Hits hits) {
    at.alive = conjoined(at.alive, TERM(NOT, hits.condition));
    return at;
}

// Of a test that reads the secret, the side that few secrets take.
static Hits rare_side(Descent at, Term test) {
    Hits yes = hits_of(at, test);
    Hits no = yes.others.count ? hits_of(at, TERM(NOT, test)) : yes;
    return no.others.count ? yes : no;
}

static Total total_by_cases(Descent at, Term tree) {
    Term test = tree->args[0], own = restricted(at.alive, tree), bound = NULL;
    Steps lemmas = {0};
    for (size_t i = 0; i < 2; i++) {
        Descent side = at;
        side.branches = conjoined(at.branches, i ? TERM(NOT, test) : test);
        Total total = total_at(side, tree->args[1 + i]);
        if (!total.bound)
            return total;
        Term given = given_at(side), part = restricted(at.alive, tree->args[1 + i]);
        Step same = total.proof
                        ? derived(at.site->search, given, TERM(AT_MOST, own, part), NO_STEPS)
                        : NULL;
        PUSH(lemmas, total.proof);
        PUSH(lemmas, sums_compared(given, at.draw, own, TERMS(part), term_long(0), same));
        bound = bound ? bound_of_cases(at.site, test, bound, total.bound) : total.bound;
    }
    return concluded(at, tree, bound, lemmas);
}

static Total total_of_branch(Descent at, Term tree) {
    Term test = tree->args[0];
    if (!is_failure(tree->args[1]) && !occurs(at.draw.index, test))
        return total_by_cases(at, tree);
    Hits hits = is_failure(tree->args[1]) ? hits_of(at, test) : rare_side(at, test);
    Term rest = tree->args[hits.condition == test ? 2 : 1];
    return charged(at, tree, hits, rest, total_at(missing(at, hits), rest), NO_STEPS);
}

// For a call whose other arguments do not read the secret.
static Total total_by_ledger(Descent at, Term call, Ledger ledger) {
    Term variable = at.site->search->secret->variable;
    Bindings values = {0};
    for (size_t i = 0; i < call->count; i++) {
        bool is_secret = ledger.head->args[i] == variable;
        if (is_secret ? call->args[i] != at.draw.index : occurs(at.draw.index, call->args[i]))
            return (Total){0};
        if (!is_secret && ledger.head->args[i] != call->args[i])
            PUSH(values, (Binding){ledger.head->args[i], call->args[i]});
    }
    Term threatened = substitute(substitute_one(ledger.threatened, variable, at.draw.index),
                                 call->count, ledger.head->args, call->args);
    Term budget = substitute(ledger.budget, call->count, ledger.head->args, call->args);
    Hits hits = hits_of(at, threatened);
    Descent rest = missing(at, hits);
    Total total = {budget, NULL};
    if (ledger.proof) {
        Term own = restricted(rest.alive, call), safe = restricted(TERM(NOT, threatened), call);
        Term known = TERM(AT_MOST, draw_sum(at.draw, safe), budget), truth = term_truth(true);
        Step fewer = derived(at.site->search, truth, TERM(AT_MOST, own, safe),
                             PREMISES(tree_not_negative(at.site->search, call)));
        total = concluded(
            rest, call, budget,
            PREMISES(rule_instance(claim_implication(truth, known), STEPS(ledger.proof), values),
                     sums_compared(truth, at.draw, own, TERMS(safe), term_long(0), fewer)));
    }
    return charged(at, call, hits, call, total, NO_STEPS);
}

// What the run was told of the secret is, for most secrets, the same.
static Total total_of_call(Descent at, Term call) {
    EACH_VALUE(choice, subterms_of_kind(call, ITE)) {
        Term test = choice->args[0];
        if (!occurs(at.draw.index, test) || choice->sort != SORT_INTEGER)
            continue;
        Hits hits = rare_side(at, test);
        Term missed = TERM(NOT, hits.condition),
             usual = choice->args[hits.condition == test ? 2 : 1];
        Term hole = search_variable(at.site->search, "hole");
        Term pattern = substitute_one(call, choice, hole),
             rest = substitute_one(pattern, hole, usual);
        Step chosen = rule_definition(claim_implication(missed, TERM(EQUAL, choice, usual)),
                                      NO_STEPS, choice);
        Step same = rule_congruence(claim_implication(missed, TERM(EQUAL, call, rest)),
                                    STEPS(chosen), pattern, CHANGES({hole, choice, usual}));
        return charged(at, call, hits, rest, total_at(missing(at, hits), rest), STEPS(same));
    }
    EACH_VALUE(ledger, at.site->search->secret->ledgers)
        if (ledger.head->symbol == call->symbol)
            return total_by_ledger(at, call, ledger);
    return (Total){0};
}

// That the condition may be taken into the sum of an average.
static Step restricted_inside(Descent at, Term average, Draw draw) {
    RiskSearch *search = at.site->search;
    Term tree = average_at(average, draw), part = restricted(at.alive, tree), zero = term_long(0);
    Term weight = TERM(DIVIDE, term_long(1), average->args[1]), inner = draw_sum(draw, part);
    Steps lemmas = {0};
    for (int lives = 0; lives <= 1; lives++) {
        Term given = conjoined(given_at(at), lives ? at.alive : TERM(NOT, at.alive));
        Term summand = lives ? tree : zero, sum = draw_sum(draw, summand);
        Step compared =
            sums_compared(given, draw, summand, TERMS(part), zero,
                          derived(search, given, TERM(AT_MOST, summand, part), NO_STEPS));
        Step proof = derived(search, given, TERM(AT_MOST, sum, inner), PREMISES(compared));
        PUSH(lemmas, weighted_comparison(search, given, weight, sum, inner, proof));
    }
    return derived(search, given_at(at),
                   TERM(AT_MOST, restricted(at.alive, average), TERM(MULTIPLY, weight, inner)),
                   lemmas);
}

// The two sums change places.
static Total total_of_average(Descent at, Term average) {
    RiskSearch *search = at.site->search;
    Draw draw = average_draw(search, average);
    Descent inside = at;
    inside.branches = conjoined(at.branches, draw_inside(draw));
    inside.samples = terms_copy(at.samples);
    PUSH(inside.samples, draw.index);
    Term tree = average_at(average, draw), length = average->args[1], zero = term_long(0);
    Total each = occurs(at.draw.index, length) ? (Total){0} : total_at(inside, tree);
    if (!each.proof || occurs(draw.index, each.bound))
        return (Total){each.bound, NULL};
    Term given = given_at(at), weight = TERM(DIVIDE, term_long(1), length);
    Term over_secrets = secret_sum(at.draw, at.alive, tree), outer = draw_sum(draw, over_secrets);
    Term nested = draw_sum(at.draw, draw_sum(draw, restricted(at.alive, tree)));
    Step spread = sums_telescoped(
        given, at.draw,
        MULTIPLES({term_long(-1), secret_sum(at.draw, at.alive, average)}, {weight, nested}), zero,
        restricted_inside(at, average, draw));
    Step exchange = rule_exchange(claim_implication(term_truth(true), TERM(EQUAL, nested, outer)),
                                  NO_STEPS, nested);
    Step added = sums_compared(given, draw, over_secrets, NO_TERMS, each.bound, each.proof);
    Step sum = derived(search, given, TERM(AT_MOST, nested, TERM(MULTIPLY, length, each.bound)),
                       PREMISES(exchange, added));
    Step mean = average_bounded(search, given, TERM(DIVIDE, nested, length), each.bound, zero, sum);
    return concluded(
        at, average, each.bound,
        PREMISES(spread, mean, derived(search, given, not_negative(each.bound), NO_STEPS)));
}

static Total total_of_mixture(Descent at, Term mixture) {
    RiskSearch *search = at.site->search;
    Term own = restricted(at.alive, mixture), given = given_at(at);
    Multiples sums = {0};
    Terms parts = {0}, bounds = {0};
    Steps lemmas = {0};
    PUSH(sums, (Multiple){term_long(-1), draw_sum(at.draw, own)});
    EACH_VALUE(outcome, mixture_parts(mixture)) {
        Term weight = outcome.coefficient, sum = secret_sum(at.draw, at.alive, outcome.term);
        Total total = occurs(at.draw.index, weight) ? (Total){0} : total_at(at, outcome.term);
        if (!total.bound)
            return total;
        PUSH(sums, (Multiple){weight, sum});
        PUSH(parts, TERM(MULTIPLY, weight, restricted(at.alive, outcome.term)));
        PUSH(bounds, TERM(MULTIPLY, weight, total.bound));
        PUSH(lemmas, weighted_comparison(search, given, weight, sum, total.bound, total.proof));
    }
    Step pointwise =
        derived(search, given, TERM(AT_MOST, own, term_collect(ADD, &parts)), NO_STEPS);
    PUSH(lemmas, sums_telescoped(given, at.draw, sums, term_long(0), pointwise));
    return concluded(at, mixture, normalise(term_collect(ADD, &bounds)), lemmas);
}

static Total total_at(Descent at, Term tree) {
    Term zero = term_long(0);
    if (!budget_spend(&at.site->search->budget, 1))
        return (Total){0};
    tree = tree_reduced(tree);
    switch (tree_kind(tree)) {
    case TREE_LEAF: break;
    case TREE_BRANCH: return total_of_branch(at, tree);
    case TREE_AVERAGE: return total_of_average(at, tree);
    case TREE_MIXTURE: return total_of_mixture(at, tree);
    }
    if (tree->kind == CALL)
        return total_of_call(at, tree);
    if (tree == zero)
        return concluded(at, tree, zero, NO_STEPS);
    Hits all = hits_of(at, term_truth(true));
    return charged(at, tree, all, zero, total_at(missing(at, all), zero), NO_STEPS);
}

Total total_over_secrets(const Site *site, Term alive, Term tree, Threats *threats) {
    const Secret *secret = site->search->secret;
    Term variable = secret->variable, index = secret->draw.index;
    Descent at = {site, threats, secret->draw, term_truth(true),
                  .alive = substitute_one(alive, variable, index)};
    return total_at(at, substitute_one(tree, variable, index));
}
