#include "engines/risks/pieces.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "base/each.h"
#include "engines/risks/widening.h"
#include "solver/solver.h"
#include "tactics/sums/sums.h"

static Term count_of(Draw draw, Term formula) {
    return draw_sum(draw, term_indicator(formula));
}

bool is_census(Term formula) {
    while (formula->kind == FORALL)
        formula = formula->args[0];
    return formula->kind == AT_MOST && formula->args[0]->kind == SUM &&
           term_is_indicator(formula->args[0]->args[2]);
}

Piece piece_of_census(Term census, Draw draw) {
    Term sum = census->args[0];
    if (census->kind != AT_MOST || sum->args[0] != draw.low || sum->args[1] != draw.high)
        return (Piece){0};
    return (Piece){term_open(sum->args[2]->args[0], 1, &draw.index), census->args[1], census,
                   rule_resolution(claim_implication(census, census), NO_STEPS)};
}

void include_census(Terms *censuses, Piece piece) {
    if (piece.census && !SOME(known, *censuses, normalise(known) == normalise(piece.census)))
        PUSH(*censuses, piece.census);
}

// By a closed form for the count, such as that of a point or an interval.
static Piece counted_piece(const Site *site, Draw draw, Term formula) {
    Terms kept = terms_of(2, (Term[]){draw.index, site->counter});
    Bindings parts = {0};
    Term general = count_of(draw, with_parts_named(site, formula, kept, &parts));
    Rewritten closed = sums_simplify(site->search->context, site->known, general);
    Term size = closed.term->traits & HAS_SUM ? NULL : steady_bound(site, closed.term, false);
    Term blunt = size && formula->kind == EQUAL ? steady_bound(site, size, true) : NULL;
    size = blunt && blunt->kind == NUMBER && blunt != normalise(draw_length(draw)) ? blunt : size;
    Step proof =
        size ? derived(site->search, site->known, TERM(AT_MOST, general, size), STEPS(closed.proof))
             : NULL;
    if (proof && parts.count)
        proof = rule_instance(
            claim_implication(site->known, TERM(AT_MOST, count_of(draw, formula), size)),
            STEPS(proof), parts);
    return (Piece){formula, size, NULL, proof};
}

// The roots of a polynomial, where the literals without the sample keep it from being 0.
static Piece roots_piece(const Site *site, Draw draw, Threat threat) {
    Term formula = conjunction(
        FILTERED(literal, conjuncts_of(threat.formula), !reads_any(literal, threat.unknowns)));
    Rewritten most = sums_ceiling(site->search->context, site->known, count_of(draw, formula));
    return (Piece){formula, most.term, NULL, is_steady_at(site, most.term) ? most.proof : NULL};
}

// The equations that say which cells the literal reads at the sample; `true` if there are none.
static Term cells_chosen(RiskSearch *search, Term literal, Term index) {
    Terms equations = {0};
    EACH_VALUE(cell, subterms_of_kind(literal, CELL))
        for (size_t i = 1; i < cell->count; i++)
            if (occurs(index, cell->args[i]))
                PUSH(equations, TERM(EQUAL, cell->args[i], search_variable(search, "cell")));
    return term_collect(AND, &equations);
}

static bool is_disequality(Term literal) {
    return literal->kind == NOT && literal->args[0]->kind == EQUAL;
}

// The literals that tie the sample to cells, directly or by way of unknowns. What else they read
// gets a name in `parts`. `link` is set to what holds of the few samples that one cell accounts
// for.
static Threat tied_to_cells(const Site *site, Term index, Threat threat, Bindings *parts,
                            Term *link) {
    Terms kept = TERMS(index), literals = {0}, unknowns = {0};
    PUSH_ALL(kept, threat.unknowns);
    EACH_VALUE(literal, conjuncts_of(threat.formula)) {
        Term chosen = cells_chosen(site->search, literal, index);
        bool joins = literal->kind == EQUAL && reads_any(literal, threat.unknowns);
        if (!occurs(index, literal) || (chosen->kind == TRUTH && !joins) ||
            reads_any(chosen, threat.unknowns))
            continue;
        *link = chosen->kind == TRUTH ? literal : chosen;
        PUSH(literals, with_parts_named(site, literal, kept, parts));
    }
    EACH_VALUE(variable, variables_of(conjunction(literals), READS_AUXILIARY))
        if (terms_contain(threat.unknowns, variable))
            PUSH(unknowns, variable);
    EACH_VALUE(literal, conjuncts_of(threat.formula)) {
        bool plain = !(literal->traits & HAS_FUNCTION) &&
                     (literal->traits & HAS_ARRAY || !is_disequality(literal));
        if (plain && literal->traits & READS_AUXILIARY &&
            terms_contain_all(unknowns, variables_of(literal, READS_AUXILIARY)))
            PUSH(literals, literal);
    }
    return (Threat){unknowns, conjunction(literals)};
}

static bool is_empty_at_first(const Site *site, Term formula) {
    EACH_VALUE(first, site->usage->first)
        if (first.name != site->counter)
            formula = substitute_one(formula, first.name, first.value);
    return surely(site->search->context, site->search->goal.given, TERM(NOT, formula));
}

// The fewest cells that were written of an array that the formula reads, or NULL.
static Term fewest_writes(const Site *site, Term formula) {
    Term fewest = NULL;
    EACH_VALUE(count, site->usage->writes)
        if (occurs(count.name, formula) && (!fewest || surely(site->search->context, site->known,
                                                              TERM(AT_MOST, count.value, fewest))))
            fewest = count.value;
    return fewest;
}

// A set that starts empty, and that each write to an array adds a few samples to.
static Piece census_piece(const Site *site, Draw draw, Threat threat) {
    Bindings parts = {0};
    Term link = NULL;
    Threat tied = tied_to_cells(site, draw.index, threat, &parts, &link);
    Term writes = link && site->usage ? fewest_writes(site, tied.formula) : NULL;
    if (!writes || !is_empty_at_first(site, tied.formula))
        return (Piece){0};
    Piece each = counted_piece(site, draw, link);
    if (!each.proof)
        return each;
    Piece piece = {threat_closed(tied), .size = normalise(TERM(MULTIPLY, writes, each.size))};
    piece.census = TERM(AT_MOST, count_of(draw, piece.formula), piece.size);
    for (size_t i = parts.count; i-- > 0;)
        piece.census = TERM(FORALL, term_abstract(piece.census, 1, &parts.items[i].name));
    Term fact = piece.census;
    piece.proof = rule_resolution(claim_implication(fact, fact), NO_STEPS);
    EACH_VALUE(part, parts) {
        Term instance = term_open(fact->args[0], 1, &part.value);
        piece.proof = rule_quantifier(claim_implication(piece.census, instance), STEPS(piece.proof),
                                      fact, part.value);
        piece.formula = substitute_one(piece.formula, part.name, part.value);
        fact = instance;
    }
    return piece;
}

// The tightest steady ends that the literals set to the unknown. `others` gets the literals that
// are no such bounds.
static Draw range_of_unknown(const Site *site, Term unknown, Term formula, Terms *others) {
    Term ends[2] = {NULL, NULL};
    EACH_VALUE(literal, conjuncts_of(formula)) {
        Term comparison = without_negation(literal);
        Term gap = comparison->kind != AT_LEAST ? term_long(0)
                   : comparison == literal      ? difference_of(comparison)
                                                : plus(TERM(NEGATE, difference_of(comparison)), -1);
        Term end = solved_for(gap, unknown);
        if (!end || !is_steady_at(site, end)) {
            PUSH(*others, literal);
            continue;
        }
        bool upper = mpq_sgn(polynomial_coefficient(polynomial_of(gap), unknown)->number) < 0;
        if (!ends[upper] || surely(site->search->context, site->known,
                                   TERM(upper ? AT_MOST : AT_LEAST, end, ends[upper])))
            ends[upper] = end;
    }
    for (size_t upper = 0; upper < 2; upper++)
        if (ends[upper] && terms_contain(*others, normalise(TERM(UNEQUAL, unknown, ends[upper]))))
            ends[upper] = plus(ends[upper], upper ? -1 : 1);
    return (Draw){unknown, ends[0], ends[1]};
}

// That `exists` over a range counts no more than the sum over that range.
static Step witness_counts(RiskSearch *search, Draw range, Term formula, Term existence) {
    Term witness = TERM(WITNESS, existence->args[0]), zero = term_long(0);
    Term found = term_open(existence->args[0], 1, &witness), counted = term_indicator(formula);
    Term total = draw_sum(range, counted),
         passed = term_indicator(TERM(GREATER, range.index, witness));
    Term rise = term_minus(substitute_one(passed, range.index, plus(range.index, 1)), passed);
    Multiples sums = MULTIPLES({term_long(1), total});
    Step named = rule_quantifier(claim_implication(existence, found), NO_STEPS,
                                 TERM(FORALL, TERM(NOT, existence->args[0])), NULL);
    Step some = sums_telescoped(found, range, sums, passed,
                                derived(search, found, TERM(AT_LEAST, counted, rise), NO_STEPS));
    Step any = sums_telescoped(term_truth(true), range, sums, zero,
                               derived(search, term_truth(true), not_negative(counted), NO_STEPS));
    return derived(search, term_truth(true), TERM(AT_MOST, term_indicator(existence), total),
                   PREMISES(named, some, any));
}

// The union of one piece for each value in a range.
static Piece united_piece(const Site *site, Draw draw, Draw range, Piece each) {
    RiskSearch *search = site->search;
    Term given = each.census ? conjoined(site->known, each.census) : site->known;
    Term zero = term_long(0), length = draw_length(range), counted = term_indicator(each.formula);
    Piece piece = {
        threat_closed((Threat){TERMS(range.index), TERM(AND, draw_inside(range), each.formula)}),
        TERM(MULTIPLY, length, each.size), each.census, NULL};
    if (!surely(search->context, site->known, not_negative(length)))
        piece.size = TERM(ITE, not_negative(length), piece.size, zero);
    Term inner = draw_sum(range, counted), nested = draw_sum(draw, inner);
    Term exchanged = draw_sum(range, draw_sum(draw, counted)),
         count = count_of(draw, piece.formula);
    Step spread = sums_compared(term_truth(true), draw, term_indicator(piece.formula), TERMS(inner),
                                zero, witness_counts(search, range, each.formula, piece.formula));
    Step exchange = rule_exchange(
        claim_implication(term_truth(true), TERM(EQUAL, nested, exchanged)), NO_STEPS, nested);
    Step added =
        sums_compared(given, range, draw_sum(draw, counted), NO_TERMS, each.size, each.proof);
    piece.proof =
        derived(search, given, TERM(AT_MOST, count, piece.size), PREMISES(spread, exchange, added));
    return piece;
}

static Piece ranging_piece(const Site *site, Draw draw, Threat threat) {
    EACH_VALUE(unknown, threat.unknowns) {
        Threat rest = {0};
        Terms others = {0};
        Draw range = range_of_unknown(site, unknown, threat.formula, &others);
        if (!range.low || !range.high)
            continue;
        EACH_VALUE(other, threat.unknowns)
            if (other != unknown)
                PUSH(rest.unknowns, other);
        rest.formula = conjunction(others);
        Piece each = piece_for(site, draw, rest);
        return each.proof && occurs(unknown, each.formula) ? united_piece(site, draw, range, each)
                                                           : each;
    }
    return (Piece){0};
}

static Piece smaller(const Site *site, Piece best, Piece other) {
    bool wins = other.proof && (!best.proof || surely(site->search->context, site->known,
                                                      TERM(AT_MOST, other.size, best.size)));
    return wins ? other : best;
}

Piece piece_for(const Site *site, Draw draw, Threat threat) {
    Piece best = {0};
    Terms limits = {0};
    EACH_VALUE(literal, conjuncts_of(threat.formula)) {
        if (!occurs(draw.index, literal) || reads_any(literal, threat.unknowns) ||
            is_disequality(literal) ||
            cells_chosen(site->search, literal, draw.index)->kind != TRUTH)
            continue;
        if (literal->kind == EQUAL)
            best = smaller(site, best, counted_piece(site, draw, literal));
        else
            PUSH(limits, literal);
    }
    if (best.proof && term_is_long(best.size, 1))
        return best;
    best = smaller(site, best, roots_piece(site, draw, threat));
    best = smaller(site, best, census_piece(site, draw, threat));
    best = smaller(site, best, ranging_piece(site, draw, threat));
    Bindings parts = {0};
    Terms kept = TERMS(draw.index, site->counter);
    Terms steady = FILTERED(limit, limits, with_parts_named(site, limit, kept, &parts) == limit);
    if (steady.count && steady.count < limits.count)
        best = smaller(site, best, counted_piece(site, draw, conjunction(steady)));
    return limits.count ? smaller(site, best, counted_piece(site, draw, conjunction(limits)))
                        : best;
}

Terms indicators_of(Pieces pieces) {
    Terms indicators = {0};
    EACH_VALUE(piece, pieces)
        PUSH(indicators, term_indicator(piece.formula));
    return indicators;
}

Term outside_of(Pieces pieces) {
    Terms denials = {0};
    EACH_VALUE(piece, pieces)
        PUSH(denials, TERM(NOT, piece.formula));
    return term_collect(AND, &denials);
}

Term size_of(Pieces pieces) {
    Terms sizes = {0};
    EACH_VALUE(piece, pieces)
        PUSH(sizes, piece.size);
    return term_collect(ADD, &sizes);
}

bool pieces_cover(Context *context, Term given, Pieces pieces, Threat threat) {
    return pieces.count && !possible(context, TERM(AND, given, threat.formula, outside_of(pieces)));
}
