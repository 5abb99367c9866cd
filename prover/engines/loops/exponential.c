// Bounds in the manner of Chernoff: U = c * b1^e1 * … * bk^ek, with one constant c for each piece.
//
// The exponents measure how far the comparisons of the guard and the post are from changing. The
// logarithms of the constants and the bases solve a convex programme. A lower bound is 1 - U, where
// U bounds the opposite event.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "bounds.h"
#include "engines/loops/certify.h"
#include "engines/loops/pieces.h"
#include "numeric/convex.h"
#include "numeric/floating.h"
#include "solver/solver.h"

#include <math.h>
#include <string.h>

enum {
    MAX_EXPONENTS = 4,
    MAX_STATES = 300,
    REFINEMENTS = 4,
    MOST_DIGITS = 18,
    FAR_OFFSET = 500,
    FARTHEST_BITS = 20
};

typedef struct {
    Loop *loop;
    Partition partition;
    Terms exponents;
    Term place;          // a call on the piece's number and the exponents, which stands for U
    Term successors;     // pt[body](ite(guard, place, the event))
    Term wanted;         // for U
    long double useless; // an objective at which U is near 1 at some entry
    Programme programme;
    Terms seen;
    LIST(const Bindings *) entries; // of the objective
} ExponentSearch;

// Adds `sign` times the logarithm of U at a place whose arguments are literals.
static bool add_place(const ExponentSearch *search, Affine *affine, Term place, long double sign) {
    if (place->kind != CALL || place->symbol != search->place->symbol)
        return false;
    if (!EVERY(part, term_arguments(place), part->kind == NUMBER))
        return false;
    affine->slopes[search->exponents.count + mpz_get_ui(mpq_numref(place->args[0]->number))] +=
        sign;
    for (size_t i = 1; i < place->count; i++)
        affine->slopes[i - 1] += sign * float_of(place->args[i]);
    return true;
}

static uint64_t hash_of(Affines affines, size_t dimension) {
    uint64_t total = 0;
    for (size_t i = 0; i < affines.count; i++) {
        uint64_t hash = 1;
        for (size_t j = 0; j <= dimension; j++) {
            double number =
                (double)(j < dimension ? affines.items[i].slopes[j] : affines.items[i].constant);
            uint64_t bits;
            memcpy(&bits, &number, sizeof bits);
            hash = hash_mix(hash, bits);
        }
        total += hash;
    }
    return total;
}

// False if the state cannot be calculated with.
static bool add_round(ExponentSearch *search, Bindings state) {
    Polynomial later = polynomial_of(with_values(search->successors, state));
    Term here = with_values(search->place, state);
    Affines affines = {0};
    for (size_t i = 0; i < later.count; i++) {
        Affine affine = {.constant = float_logarithm(later.items[i].coefficient)};
        Term product = later.items[i].product;
        if (!isfinite(affine.constant) || !add_place(search, &affine, here, -1) ||
            (product->kind != NUMBER && !add_place(search, &affine, product, 1)))
            return false;
        PUSH(affines, affine);
    }
    Term key = term_long((long)(hash_of(affines, search->programme.dimension) >> 1));
    if (affines.count && !terms_contain(search->seen, key)) {
        PUSH(search->seen, key);
        PUSH(search->programme.constraints, affines);
    }
    return true;
}

static bool add_entry(ExponentSearch *search, const Bindings *state) {
    if (!state)
        return false;
    Affine affine = {.constant = -float_logarithm(with_values(search->wanted, *state))};
    if (!isfinite(affine.constant) ||
        !add_place(search, &affine, with_values(search->place, *state), 1))
        return false;
    if (!search->programme.objective.count || affine.constant - 0.01L < search->useless)
        search->useless = affine.constant - 0.01L;
    PUSH(search->programme.objective, affine);
    PUSH(search->entries, state);
    return true;
}

static Term entry_of(const Loop *loop) {
    return conjoined(loop->goal.given, loop->guard);
}

// An entry at which the number is greatest, or else is huge, since the bound must hold in the limit
// too. NULL if it is not greater anywhere than at `known`.
static const Bindings *extreme_entry(const Loop *loop, Term number, Bindings known) {
    const Bindings *best = NULL;
    Term reached = with_values(number, known), one = term_long(1);
    if (reached->kind != NUMBER)
        return NULL;
    Term stride = term_long(1 << FARTHEST_BITS);
    if (!model_of(loop->context,
                  TERM(AND, entry_of(loop), TERM(AT_LEAST, number, TERM(ADD, reached, one)))))
        return NULL;
    for (; !term_is_long(stride, 0); stride = TERM(DIV, stride, term_long(2))) {
        Term target = TERM(ADD, reached, stride);
        const Bindings *state =
            model_of(loop->context, TERM(AND, entry_of(loop), TERM(AT_LEAST, number, target)));
        if (state && term_is_long(stride, 1 << FARTHEST_BITS))
            return state;
        best = state ? state : best;
        reached = state ? target : reached;
    }
    return best;
}

static bool add_entries(ExponentSearch *search) {
    const Loop *loop = search->loop;
    const Bindings *any = model_of(loop->context, entry_of(loop));
    for (size_t i = 0; any && i < search->exponents.count; i++) {
        Term exponent = search->exponents.items[i];
        add_entry(search, extreme_entry(loop, exponent, *any));
        add_entry(search, extreme_entry(loop, TERM(NEGATE, exponent), *any));
    }
    return add_entry(search, any);
}

// Away from the exits, rounds are much alike.
static Samples telling_samples(const ExponentSearch *search) {
    Survey *survey = loop_survey(search->loop);
    Term stays = loop_after_round(search->loop, term_indicator(search->loop->guard));
    Samples chosen =
        stays ? samples_where(survey->samples, TERM(LESS, stays, term_long(1))) : (Samples){0};
    chosen.count = chosen.count < MAX_STATES ? chosen.count : MAX_STATES;
    EACH_VALUE(piece, search->partition.pieces)
        PUSH_ALL(chosen, varied_samples(survey, piece.samples, 3));
    return chosen;
}

// The samples lie near the cuts, but the bound must also cover an exit far beyond them.
static void add_remote_exits(ExponentSearch *search) {
    static const long distances[] = {1000000000, 10000, 100};
    const Loop *loop = search->loop;
    Terms places = subterms_of_kind(search->successors, CALL);
    Terms zeros =
        TERMS_FOR(call, places, call->symbol == search->place->symbol ? term_long(0) : call);
    Term exits = TERM(GREATER, substitute_all(search->successors, places, zeros), term_long(0));
    for (size_t i = 0; i < 2 * search->exponents.count; i++) {
        Term exponent = TERM(MULTIPLY, term_long(i % 2 ? -1 : 1), search->exponents.items[i / 2]);
        const Bindings *state = NULL;
        for (size_t j = 0; !state && j < LENGTH(distances); j++)
            state = model_of(loop->context, TERM(AND, loop->inside, exits,
                                                 TERM(GREATER, exponent, term_long(distances[j]))));
        if (state)
            add_round(search, *state);
    }
}

static bool set_up(ExponentSearch *search) {
    Loop *loop = search->loop;
    bool upper = loop->goal.relation == AT_MOST;
    Term one = term_long(1), wanted = loop->goal.wanted;
    search->wanted = !wanted ? one : upper ? wanted : term_minus(one, wanted);
    search->programme.tolerance = 1e-4L;
    search->programme.dimension = search->exponents.count + search->partition.pieces.count;
    Terms numbers = {0};
    for (size_t i = 0; i < search->partition.pieces.count; i++)
        PUSH(numbers, term_long((long)i));
    Terms arguments = TERMS(partition_term(search->partition, numbers.items));
    PUSH_ALL(arguments, search->exponents);
    Symbol *symbol = symbol_new(fresh_name(&loop->context->source->scope, "bound"), ROLE_FUNCTION,
                                SORT_INTEGER, arguments.count);
    search->place = term_call(symbol, arguments.count, arguments.items);
    Term later = loop_after_round(
        loop, loop_extended(loop, upper ? search->place : term_minus(one, search->place)));
    if (!later ||
        search->programme.dimension > (loop->goal.effort ? MAX_DIMENSION : MAX_DIMENSION / 2))
        return false;
    search->successors = upper ? later : normalise(term_minus(one, later));
    if (!EVERY(sample, telling_samples(search), add_round(search, sample->shadow)))
        return false;
    add_remote_exits(search);
    return search->programme.constraints.count && add_entries(search);
}

// Rounds each coordinate's exponential as far as both limits allow. Empty if they allow nothing.
static Terms shortest_numbers(const Programme *programme, long double *point, long double excess,
                              long double objective) {
    Terms numbers = {0};
    for (size_t i = 0; i < programme->dimension; i++) {
        long double exact = point[i];
        long double own_excess = (excess + programme_excess(programme, point)) / 2;
        long double own_objective = (objective + programme_objective(programme, point)) / 2;
        for (long digits = 1; numbers.count == i; digits++) {
            if (digits > MOST_DIGITS)
                return NO_TERMS;
            Term number = float_rounded(expl(exact), digits);
            point[i] = float_logarithm(number);
            if (programme_excess(programme, point) < fminl(own_excess, excess) &&
                programme_objective(programme, point) < fminl(own_objective, objective))
                PUSH(numbers, number);
        }
    }
    return numbers;
}

// The constants and the bases, with as few digits as come near the best bound or meet the wanted
// one.
static Terms rounded_solution(ExponentSearch *search, bool *enough) {
    Programme *programme = &search->programme;
    long double point[MAX_DIMENSION], least_slack = powl(10, 2 - MOST_DIGITS);
    if (!programme_solve(programme, least_slack, point))
        return NO_TERMS;
    if (fabsl(programme_objective(programme, point)) < 100 * programme->tolerance) {
        programme->tolerance = least_slack;
        programme_solve(programme, least_slack, point);
    }
    long double best = programme_objective(programme, point);
    bool wanted = search->loop->goal.wanted;
    *enough = wanted && best < 0;
    if (!*enough && best > search->useless)
        return NO_TERMS;
    for (long digits = 4; digits <= MOST_DIGITS; digits += 2) {
        long double unit = powl(10, (long double)(1 - digits));
        if (!programme_solve(programme, 4 * unit, point))
            continue;
        Terms numbers = shortest_numbers(programme, point, -unit / 8, *enough ? 0 : best + 0.01L);
        if (numbers.count)
            return numbers;
    }
    return NO_TERMS;
}

// The normal form multiplies out base^offset up to a limit, and the solver labours over the tens of
// thousands of digits. A base that is a hair larger and much longer passes that limit, so the power
// stays a power, which is enclosed between short numbers.
static Term kept_as_power(Term base, Term exponent) {
    Term offset = TERM(ABS, polynomial_coefficient(polynomial_of(exponent), term_long(1)));
    if (mpq_cmp_ui(offset->number, FAR_OFFSET, 1) < 0 || term_is_long(base, 1) ||
        TERM(POWER, base, offset)->kind != NUMBER)
        return base;
    // Each digit adds more than three bits to both the numerator and the denominator.
    long digits = MOST_DIGITS + 4 + MAX_FOLDED_POWER_BITS / 6 / (long)float_of(offset);
    return TERM(ADD, base, TERM(POWER, term_long(10), term_long(-digits)));
}

static Term bound_of(const ExponentSearch *search, Terms numbers) {
    Term bound = partition_term(search->partition, numbers.items + search->exponents.count);
    for (size_t i = 0; i < search->exponents.count; i++) {
        Term exponent = search->exponents.items[i];
        Term base = kept_as_power(numbers.items[i], exponent);
        for (size_t j = 0; j < search->entries.count; j++)
            base = kept_as_power(base, with_values(exponent, *search->entries.items[j]));
        bound = TERM(MULTIPLY, bound, TERM(POWER, base, exponent));
    }
    return search->loop->goal.relation == AT_MOST ? bound : term_minus(term_long(1), bound);
}

// NULL if nothing is found, or only a bound that says nothing.
static Term refined_bound(ExponentSearch *search, bool *enough) {
    Loop *loop = search->loop;
    Kind relation = loop->goal.relation;
    for (unsigned round = 0; round < REFINEMENTS; round++) {
        Terms numbers = rounded_solution(search, enough);
        if (!numbers.count)
            return NULL;
        Term inside = bound_of(search, numbers);
        Term later = loop_after_round(loop, loop_extended(loop, inside));
        if (!later)
            return NULL;
        Answer answer = solver_decide(
            loop->context, (Question){loop->inside, TERM(relation, later, inside), .effort = 1});
        size_t known = search->programme.constraints.count;
        if (answer.proof) {
            PUSH(loop->lemmas, answer.proof);
            return inside;
        }
        if (!answer.model || !add_round(search, *answer.model) ||
            search->programme.constraints.count == known)
            return loop->goal.effort && *enough ? inside : NULL;
    }
    return NULL;
}

static Terms exponents_of(Loop *loop) {
    Terms exponents = {0};
    Terms conditions = comparisons_in(loop, TERM(ITE, loop->guard, loop->post, term_long(2)));
    Piece all = {term_truth(true), loop_survey(loop)->samples};
    EACH_VALUE(condition, conditions)
        if (cuts_of(loop, condition).count && piece_spreads(&all, condition->args[0]))
            terms_include(&exponents, difference_of(condition));
    return exponents;
}

static Term exponential_bound(Loop *loop, bool *enough) {
    Survey *survey = loop_survey(loop);
    Terms exponents = survey->samples.count ? exponents_of(loop) : NO_TERMS, seen = {0};
    if (!exponents.count || exponents.count > MAX_EXPONENTS)
        return NULL;
    Term best = NULL;
    for (size_t detail = 0; !*enough && detail < TEMPLATE_DETAILS; detail++) {
        Partition partition = partition_new(survey, survey->samples, partition_details[detail]);
        if (terms_contain(seen, partition_key(partition)))
            continue;
        PUSH(seen, partition_key(partition));
        ExponentSearch search = {.loop = loop, .partition = partition, .exponents = exponents};
        Term inside = set_up(&search) ? refined_bound(&search, enough) : NULL;
        *enough &= inside != NULL;
        best = inside && (*enough || !best) ? inside : best;
    }
    return best;
}

// If the event to be bounded lies beyond two cuts of one form, the two tails; else none.
static Terms tails_of(Loop *loop, Term event) {
    Terms conditions = comparisons_in(loop, loop->post);
    Boundaries cuts = {0};
    for (size_t i = 0; i < conditions.count; i++) {
        Boundaries own = cuts_of(loop, conditions.items[i]);
        PUSH_ALL(cuts, own);
    }
    for (size_t i = 0; i < cuts.count; i++)
        for (size_t j = 0; j < cuts.count; j++) {
            Term low = TERM(NOT, cut_formula(cuts.items[i])), high = cut_formula(cuts.items[j]);
            Term between = TERM(AND, loop->invariant.formula, TERM(NOT, low), TERM(NOT, high));
            Term none = TERM(AT_MOST, event, term_long(0));
            if (i != j && cuts.items[i].form == cuts.items[j].form &&
                possible(loop->context, between) && surely(loop->context, between, none) &&
                surely(loop->context, TERM(OR, low, high), TERM(NOT, none)))
                return TERMS(low, high);
        }
    return NO_TERMS;
}

// One power for each tail, each with half of what is wanted.
static Term two_sided_bound(Loop *loop) {
    bool upper = loop->goal.relation == AT_MOST;
    Term one = term_long(1), sum = term_long(0), wanted = loop->goal.wanted;
    Terms tails = tails_of(loop, upper ? loop->post : term_minus(one, loop->post));
    PretermGoal goal = loop->goal;
    goal.relation = AT_MOST;
    goal.wanted =
        wanted ? TERM(DIVIDE, upper ? wanted : term_minus(one, wanted), term_long(2)) : NULL;
    for (size_t i = 0; i < tails.count; i++) {
        bool enough = false;
        goal.post = normalise(term_indicator(tails.items[i]));
        Loop *tail = loop_of(loop->context, goal);
        Term bound = exponential_bound(tail, &enough);
        if (!bound)
            return NULL;
        PUSH_ALL(loop->lemmas, tail->lemmas);
        tail->lemmas = NO_STEPS;
        sum = TERM(ADD, sum, bound);
    }
    return !tails.count ? NULL : upper ? sum : term_minus(one, sum);
}

Step by_exponential_template(Loop *loop) {
    // A wanted bound such as n * p or 1 / k is of the linear template's kind.
    Term wanted = loop->goal.wanted ? normalise(loop->goal.wanted) : term_long(1);
    if (!loop->goal.effort && wanted->traits && !has_power(wanted))
        return NULL;
    if (loop->goal.relation == EQUAL || loop->nested)
        return NULL;
    bool enough = false;
    Term bound = two_sided_bound(loop);
    bound = bound ? bound : exponential_bound(loop, &enough);
    Step step = bound ? certify_bound(loop, bound) : NULL;
    loop->lemmas = NO_STEPS;
    return step;
}
