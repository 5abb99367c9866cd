#include "engines/games/uniform.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "engines/games/inequalities.h"
#include "tactics/rules.h"
#include "tactics/sums/strategies.h"

enum { LONGEST_LIST = 16 };

// The least value of a list that is a range, or NULL.
static Term start_of_list(Term sampling) {
    size_t count = sampling->count / 2;
    Terms values = {0};
    for (size_t i = 1; i < sampling->count; i += 2) {
        if (sampling->args[i] != sampling->args[1] || sampling->args[i + 1]->kind != NUMBER)
            return NULL;
        PUSH(values, sampling->args[i + 1]);
    }
    Term low = sampling->args[2];
    EACH_VALUE(value, values)
        low = TERM(MIN, low, value);
    for (size_t i = 0; i < count; i++)
        if (!terms_contain(values, plus(low, (long)i)))
            return NULL;
    return count <= LONGEST_LIST && sampling->args[1]->kind == NUMBER ? low : NULL;
}

static Uniformity listed_range(Facts *facts, GameSide side) {
    GamePoint *point = side.point;
    Term sampling = point->vertex->command, low = start_of_list(sampling);
    if (!low)
        return (Uniformity){0};
    Term high = plus(low, (long)(sampling->count / 2) - 1);
    Term mean = atomic_pt(TERM(UNIFORM, sampling->args[0], low, high), point_value(point->next));
    Facts *nothing = facts_of(facts->context, term_truth(true));
    Sum sum = sum_open(nothing, mean->args[0]);
    Step general = follows(nothing, TERM(EQUAL, point_value(point), mean),
                           STEPS(point_mean(point), list_up_to(&sum, LONGEST_LIST).proof));
    return (Uniformity){low, high, point->next,
                        general ? side_instance(facts, side, general, NO_STEPS) : NULL};
}

bool is_rejection_loop(const GamePoint *point) {
    return point->kind == POINT_LOOP && point->vertex->command->args[1]->kind == UNIFORM;
}

// Narrows the range to the indices that satisfy a comparison. False if they form no range.
static bool narrow(Uniformity *range, Term comparison, Term index) {
    Term plain = without_negation(comparison);
    Linear line = term_is_comparison(plain) ? linear_in(difference_of(plain), index) : (Linear){0};
    if (line.atom != index || !term_is_long(TERM(ABS, line.slope), 1))
        return false;
    bool is_denied = plain != comparison, rises = term_is_long(line.slope, 1);
    Term root = normalise(TERM(MULTIPLY, TERM(NEGATE, line.slope), line.rest));
    if (plain->kind == EQUAL) {
        if (!is_denied || (root != normalise(range->low) && root != normalise(range->high)))
            return false;
        rises = root != normalise(range->low);
    }
    if (rises == is_denied)
        range->high = plus(root, -(long)is_denied);
    else
        range->low = plus(root, is_denied);
    return true;
}

// A draw that a rejection loop follows.
typedef struct {
    Facts *facts;
    GameSide start, at_loop; // the second has the index for the variable
    Term index;
} Rejection;

static Term loop_sum(const Rejection *rejection, Term low, Term high) {
    GameSide side = rejection->at_loop;
    return sum_term(rejection->index, low, high, side_read(side, point_value(side.point)));
}

// What the loop's values add up to over a range where its guard is known.
static Step part_of_sum(const Rejection *rejection, Term low, Term high, bool is_rejected) {
    GameSide side = rejection->at_loop;
    Facts *facts = rejection->facts, *inner = facts_in_range(facts, rejection->index, low, high);
    Term guard = side_read(side, point_guard(side.point)), sum = loop_sum(rejection, low, high);
    Step known = holds(inner, is_rejected ? guard : TERM(NOT, guard));
    Step full = holds(facts, TERM(AT_MOST, low, plus(high, 1)));
    if (!known || !full)
        return NULL;
    Step each = side_instance(inner, side, point_choice(side.point, is_rejected), STEPS(known));
    if (!is_rejected) {
        Term rest =
            sum_term(rejection->index, low, high, side_read(side, point_value(side.point->next)));
        return rule_sum(under(facts, TERM(EQUAL, sum, rest)), STEPS(each, full), rejection->index,
                        term_long(0), MULTIPLES({term_long(1), sum}, {term_long(-1), rest}));
    }
    GamePoint *sampling = rejection->start.point;
    Term again = side_read(rejection->start, point_value(sampling));
    each = follows(inner, TERM(EQUAL, side_read(side, point_value(side.point)), again),
                   STEPS(each, side_instance(inner, side, point_mean(sampling), NO_STEPS),
                         side_instance(facts, rejection->start, point_mean(sampling), NO_STEPS)));
    Term total = TERM(MULTIPLY, plus(term_minus(high, low), 1), again);
    return each ? rule_sum(under(facts, TERM(EQUAL, sum, total)), STEPS(each, full),
                           rejection->index, TERM(MULTIPLY, again, rejection->index),
                           MULTIPLES({term_long(1), sum}))
                : NULL;
}

// That the sum is made of its parts up to `middle` and after it.
static Step cut_after(const Rejection *rejection, Term low, Term middle, Term high) {
    Term whole = loop_sum(rejection, low, high);
    Term parts =
        TERM(ADD, loop_sum(rejection, low, middle), loop_sum(rejection, plus(middle, 1), high));
    Step inside = holds(rejection->facts, TERM(AND, TERM(AT_MOST, low, plus(middle, 1)),
                                               TERM(AT_MOST, middle, high)));
    return inside ? rule_range(under(rejection->facts, TERM(EQUAL, whole, parts)), STEPS(inside),
                               whole, middle)
                  : NULL;
}

// A rejected value leads back to the sampling. So its value V is the mean of V over those, and of
// the rest's over the others. That equation has one solution, and no word on termination is needed.
static Uniformity accepted_range(Facts *facts, GameSide side, Uniformity whole) {
    Term variable = side.point->vertex->command->args[0];
    Term index = unused_index(facts, side_sum(side, side.draws.count));
    Rejection rejection = {facts, side, side_assign(side, variable, index), index};
    rejection.at_loop.point = whole.next;
    Term guard = side_read(rejection.at_loop, point_guard(whole.next));
    Uniformity kept = {whole.low, whole.high, whole.next->next, NULL};
    if (side_needs(side, guard) != SIZE_MAX ||
        !EVERY(part, conjuncts_of(normalise(TERM(NOT, guard))), narrow(&kept, part, index)) ||
        !holds(facts, TERM(AT_MOST, kept.low, kept.high)))
        return whole;
    Term below = plus(kept.low, -1);
    Steps lemmas = STEPS(whole.mean, cut_after(&rejection, whole.low, below, whole.high),
                         cut_after(&rejection, kept.low, kept.high, whole.high),
                         part_of_sum(&rejection, whole.low, below, true),
                         part_of_sum(&rejection, kept.low, kept.high, false),
                         part_of_sum(&rejection, plus(kept.high, 1), whole.high, true));
    Term value = side_read(side, point_value(side.point));
    Term sum =
        sum_term(index, kept.low, kept.high, side_read(rejection.at_loop, point_value(kept.next)));
    kept.mean = follows(
        facts, TERM(EQUAL, value, TERM(DIVIDE, sum, plus(term_minus(kept.high, kept.low), 1))),
        lemmas);
    return kept.mean ? kept : whole;
}

Uniformity uniformity_at(Facts *facts, GameSide side) {
    Term sampling = side.point->vertex->command;
    if (sampling->kind == SAMPLE)
        return listed_range(facts, side);
    GamePoint *next = side.point->next;
    Uniformity whole = {side_read(side, sampling->args[1]), side_read(side, sampling->args[2]),
                        next, side_instance(facts, side, point_mean(side.point), NO_STEPS)};
    bool repeats = is_rejection_loop(next) && next->vertex->command->args[1] == sampling;
    return repeats ? accepted_range(facts, side, whole) : whole;
}
