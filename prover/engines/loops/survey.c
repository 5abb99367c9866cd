// Finds a loop's cuts, and places samples around them.
#include "engines/loops/survey.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/loops/counters.h"

enum {
    MAX_SAMPLES = 1500,
    MAX_CARRIED = 6,
    MAX_LISTED_RANGE = 32,
    MAX_COMPARISONS = 40,
    MAX_CHOICES = 3,
    MAX_MODULUS = 12
};

Boundaries cuts_of(const Loop *loop, Term comparison) {
    Boundaries cuts = {0};
    if (!term_is_comparison(comparison))
        return cuts;
    Polynomial polynomial = polynomial_of(comparison->args[0]);
    Term form = term_long(0), at = comparison->args[1];
    mpz_t content;
    mpz_init(content);
    bool linear = comparison->args[0]->sort == SORT_INTEGER && at->sort == SORT_INTEGER;
    bool negative = false;
    for (size_t i = 0; linear && i < polynomial.count; i++) {
        Monomial monomial = polynomial.items[i];
        if (loop_is_unchanging(loop, monomial.product)) {
            at = term_minus(at, monomial_term(monomial));
            continue;
        }
        linear = terms_contain(loop->carried, monomial.product);
        form = TERM(ADD, form, monomial_term(monomial));
        negative = mpq_sgn(monomial.coefficient->number) < 0;
        mpz_gcd(content, content, mpq_numref(monomial.coefficient->number));
    }
    Term scale = term_mpz(content), one = term_long(1);
    mpz_clear(content);
    for (long side = 0; linear && form->kind != NUMBER && side <= (comparison->kind == EQUAL);
         side++) {
        Term least = TERM(ADD, at, term_long(side));
        if (negative)
            least = term_minus(one, least);
        if (scale != one)
            least = TERM(DIV, TERM(ADD, least, scale, term_long(-1)), scale);
        PUSH(cuts, (Boundary){normalise(TERM(DIVIDE, form, negative ? TERM(NEGATE, scale) : scale)),
                              normalise(least)});
    }
    return cuts;
}

Term cut_formula(Boundary cut) {
    return normalise(TERM(AT_LEAST, cut.form, cut.at));
}

static void include_cuts(Boundaries *cuts, const Loop *loop, Terms comparisons) {
    EACH_VALUE(comparison, comparisons)
        EACH_VALUE(cut, cuts_of(loop, comparison)) {
            size_t k = 0;
            while (k < cuts->count && cut_formula(cuts->items[k]) != cut_formula(cut))
                k++;
            if (k == cuts->count)
                PUSH(*cuts, cut);
        }
}

// Includes the comparisons that depend on carried variables, and on no others that change. One with
// a choice inside, such as abs(X) < n, gives one for each case.
static void include_comparisons(Terms *all, const Loop *loop, Term term) {
    Terms found = term ? subterms_where(term, term_is_comparison) : NO_TERMS;
    for (size_t i = 0; i < found.count && all->count < MAX_COMPARISONS; i++) {
        Term comparison = normalise(loop_fixed(loop, found.items[i]));
        comparison = comparison->kind == NOT ? comparison->args[0] : comparison;
        if (!term_is_comparison(comparison) || loop_is_unchanging(loop, comparison))
            continue;
        Terms choices = subterms_of_kind(comparison, ITE);
        if (choices.count && choices.count <= MAX_CHOICES) {
            include_comparisons(all, loop, choices.items[0]->args[0]);
            for (size_t side = 1; side <= 2; side++)
                include_comparisons(
                    all, loop,
                    substitute_one(comparison, choices.items[0], choices.items[0]->args[side]));
        } else if (loop_is_carried(loop, comparison))
            terms_include(all, comparison);
    }
}

Terms comparisons_in(const Loop *loop, Term term) {
    Terms all = {0};
    include_comparisons(&all, loop, normalise(term));
    return all;
}

static bool is_branching(Term term) {
    return term->kind == MIN || term->kind == MAX || term->kind == ABS;
}

static bool is_near_zero(Term number) {
    return number->kind == NUMBER &&
           mpz_cmpabs_ui(mpq_numref(number->number), MAX_LISTED_RANGE) <= 0;
}

static void find_diagonals(Survey *survey) {
    for (size_t i = 0; i < survey->cuts.count; i++)
        for (size_t j = 0; j < i; j++)
            for (long sign = -1; sign <= 1; sign += 2) {
                Boundary a = survey->cuts.items[i], b = survey->cuts.items[j];
                Term form = TERM(ADD, a.form, TERM(MULTIPLY, term_long(sign), b.form));
                Term at = normalise(TERM(ADD, a.at, TERM(MULTIPLY, term_long(sign), b.at)));
                if (a.form != b.form && !is_near_zero(a.at) && is_near_zero(at))
                    include_comparisons(&survey->diagonals, survey->loop, TERM(AT_LEAST, form, at));
            }
}

static bool is_small_remainder(Term term) {
    return term->kind == MOD && term->args[1]->kind == NUMBER &&
           mpz_cmpabs_ui(mpq_numref(term->args[1]->number), MAX_MODULUS) <= 0;
}

static void find_remainders(Survey *survey) {
    const Loop *loop = survey->loop;
    Term all = TERM(WHILE, TERM(EQUAL, loop->post, term_long(0)), loop->command);
    Terms remainders = subterms_where(loop_fixed(loop, all), is_small_remainder);
    for (size_t i = 0; i < remainders.count; i++)
        if (cuts_of(loop, TERM(AT_LEAST, remainders.items[i]->args[0], term_long(0))).count)
            PUSH(survey->remainders, remainders.items[i]);
}

// The conjuncts of a formula. A counter that is bounded by itself need not be tied to the other
// variables, and samples near such ties would tell nothing.
static Terms telling_facts(const Loop *loop, Term formula) {
    Terms facts = conjuncts_of(normalise(formula));
    Terms bounded =
        FILTERED(counter, counters_of(loop),
                 SOME(fact, facts, occurs(counter, fact) && state_variables(fact).count == 1));
    return FILTERED(fact, facts, !reads_any(fact, bounded) || state_variables(fact).count == 1);
}

static void find_conditions(Survey *survey) {
    Loop *loop = survey->loop;
    include_comparisons(&survey->conditions, loop, normalise(loop->guard));
    include_comparisons(&survey->conditions, loop, normalise(loop->post));
    include_comparisons(&survey->conditions, loop, loop->body);
    Terms choices = subterms_where(loop->body, is_branching),
          of_guard = comparisons_in(loop, loop->guard);
    EACH_VALUE(choice, choices)
        include_comparisons(&survey->conditions, loop, normalise(choice));
    EACH_VALUE(condition, survey->conditions)
        if (!terms_contain(of_guard, condition))
            include_comparisons(&survey->earlier, loop,
                                loop_after_round(loop, term_indicator(condition)));
    include_comparisons(&survey->earlier, loop, loop_after_round(loop, loop->post));
    survey->earlier_inside = survey->earlier.count;
    include_comparisons(&survey->earlier, loop,
                        loop_after_round(loop, loop_extended(loop, term_long(2))));
    Terms known = {0};
    include_comparisons(&known, loop,
                        normalise(conjunction(telling_facts(loop, loop->invariant.formula))));
    include_cuts(&survey->cuts, loop, survey->conditions);
    find_diagonals(survey);
    include_cuts(&survey->cuts, loop, survey->diagonals);
    include_cuts(&survey->cuts, loop, known);
}

typedef struct {
    Survey *survey;
    Boundaries cuts;
    Terms facts; // the conjuncts that hold inside, and that read no other changing variable
    Terms order; // of the carried variables
    long reach;  // of the samples near a cut
} Placement;

static bool reads_later(const Placement *placement, Term term, size_t position) {
    for (size_t i = position + 1; i < placement->order.count; i++)
        if (occurs(placement->order.items[i], term))
            return true;
    return false;
}

// The values of a variable at which it crosses a cut, given those of the earlier variables.
static Terms crossings(const Placement *placement, size_t position) {
    Term variable = placement->order.items[position];
    Terms values = {0};
    EACH_VALUE(cut, placement->cuts) {
        Term slope = polynomial_coefficient(polynomial_of(cut.form), variable);
        if (term_is_long(slope, 0) || reads_later(placement, cut.form, position))
            continue;
        Term rest = term_minus(cut.at, substitute_one(cut.form, variable, term_long(0)));
        bool unit = term_is_long(TERM(ABS, slope), 1);
        terms_include(&values, normalise(TERM(unit ? MULTIPLY : DIV, rest, slope)));
    }
    if (!values.count)
        PUSH(values, term_long(0));
    return values;
}

// Nearest to a crossing first, because the first symbolic form of a shadow is the one kept.
static Terms values_to_try(const Placement *placement, size_t position) {
    Terms centres = crossings(placement, position), values = {0};
    for (long distance = 0; distance < placement->reach + 2; distance++)
        for (size_t i = 0; i < centres.count; i++) {
            long offset = distance < placement->reach
                              ? distance
                              : FAR_FROM_CUT - 6 * (placement->reach + 1 - distance);
            PUSH(values, TERM(ADD, centres.items[i], term_long(offset)));
            PUSH(values, TERM(ADD, centres.items[i], term_long(-1 - offset)));
        }
    for (size_t i = 0; i < centres.count; i++)
        for (size_t j = 0; j < centres.count; j++) {
            Term gap = normalise(term_minus(centres.items[j], centres.items[i]));
            bool listed = gap->kind == NUMBER && mpq_cmp_si(gap->number, MAX_LISTED_RANGE, 1) <= 0;
            for (long k = 0; listed && mpq_cmp_si(gap->number, k, 1) > 0; k++)
                PUSH(values, TERM(ADD, centres.items[i], term_long(k)));
        }
    return values;
}

static bool may_be_inside(const Placement *placement, Sample *sample, size_t position) {
    return !SOME(fact, placement->facts,
                 !reads_later(placement, fact, position) &&
                     sample_shadow(sample, fact) == term_truth(false));
}

// An irregular order, so that any first part of the samples is spread out.
static void shuffle(Samples samples) {
    for (size_t i = samples.count; i > 1; i--) {
        size_t j = (size_t)(hash_mix(hash_mix(i, 7), 11) % i);
        Sample *sample = samples.items[j];
        samples.items[j] = samples.items[i - 1];
        samples.items[i - 1] = sample;
    }
}

static Samples extended(const Placement *placement, Samples partial, size_t position) {
    Term variable = placement->order.items[position];
    Terms values = values_to_try(placement, position);
    Samples samples = {0};
    for (size_t i = 0; i < partial.count && samples.count < MAX_SAMPLES; i++) {
        SCOPED Terms seen = {0};
        EACH_VALUE(value, values) {
            Term shadow = sample_shadow(partial.items[i], value);
            if (!shadow || terms_contain(seen, shadow))
                continue;
            PUSH(seen, shadow);
            Sample *sample = sample_with(placement->survey, partial.items[i], variable, value);
            if (may_be_inside(placement, sample, position))
                PUSH(samples, sample);
        }
    }
    shuffle(samples);
    return samples;
}

// Where two cuts of a later variable meet, the earlier variables need samples too.
static void include_corners(Placement *placement) {
    const Loop *loop = placement->survey->loop;
    for (size_t position = placement->order.count; position-- > 1;) {
        Terms values = crossings(placement, position), meetings = {0};
        for (size_t i = 0; i < values.count; i++)
            for (size_t j = 0; j < i; j++)
                include_comparisons(&meetings, loop,
                                    TERM(AT_LEAST, values.items[i], values.items[j]));
        include_cuts(&placement->cuts, loop, meetings);
    }
}

static void place_samples(Survey *survey) {
    const Loop *loop = survey->loop;
    Placement placement = {.survey = survey, .order = loop->carried};
    placement.reach = loop->carried.count == 1 ? 7 : loop->carried.count == 2 ? 3 : 2;
    PUSH_ALL(placement.cuts, survey->cuts);
    include_cuts(&placement.cuts, loop, survey->earlier);
    include_corners(&placement);
    Terms facts = telling_facts(loop, loop_pinned(loop, loop->inside));
    for (size_t i = 0; i < facts.count; i++)
        if (loop_is_carried(loop, facts.items[i]) && !(facts.items[i]->traits & HAS_ARRAY))
            PUSH(placement.facts, facts.items[i]);
    Sample *empty = ALLOCATED((Sample){.symbolic = survey->pinned, .shadow = survey->unchanging});
    EACH_VALUE(variable, loop->changing)
        if (loop_pinned(loop, variable)->kind == NUMBER)
            empty = sample_with(survey, empty, variable, loop_pinned(loop, variable));
    PUSH(survey->samples, empty);
    for (size_t i = 0; i < loop->carried.count; i++)
        survey->samples = extended(&placement, survey->samples, i);
}

// Exponents are distances between samples and cuts. None may lie near the limit up to which powers
// are multiplied out, or neighbouring powers would seem unrelated.
static long expansion_limit(const Survey *survey) {
    Terms distances = {0};
    for (size_t i = 0; i < survey->cuts.count; i++) {
        PUSH(distances, survey->cuts.items[i].at);
        for (size_t j = 0; j < i; j++)
            PUSH(distances,
                 normalise(term_minus(survey->cuts.items[i].at, survey->cuts.items[j].at)));
    }
    for (long limit = POWER_REACH;; limit += POWER_REACH) {
        bool clear = true;
        for (size_t i = 0; i < distances.count; i++) {
            Term gap = TERM(ABS, term_minus(TERM(ABS, distances.items[i]), term_long(limit)));
            clear &= gap->kind != NUMBER || mpq_cmp_si(gap->number, POWER_REACH / 2, 1) > 0;
        }
        if (clear)
            return limit;
    }
}

// The theorem's own way to write a base spares the solver a proof that two powers are equal.
static void spell_like_theorem(Survey *survey) {
    Terms powers =
        subterms_where(normalise(survey->loop->context->theorem->post), is_symbolic_power);
    for (size_t i = 0; i < powers.count && survey->samples.count; i++) {
        Term base = powers.items[i]->args[0];
        Fraction value = base->traits == READS_PARAMETER
                             ? sample_value(survey, survey->samples.items[0], base)
                             : NULL;
        if (fraction_term(value) && fraction_term(value)->kind != NUMBER)
            fraction_spell(value, base);
    }
}

Survey *loop_survey(Loop *loop) {
    if (loop->survey)
        return loop->survey;
    Survey *survey = loop->survey = allocate(1, sizeof *survey);
    survey->loop = loop;
    bool has_states = loop->carried.count <= MAX_CARRIED && choose_unchanging_values(survey);
    find_conditions(survey);
    find_remainders(survey);
    survey->field = field_new(expansion_limit(survey));
    if (has_states)
        place_samples(survey);
    spell_like_theorem(survey);
    return survey;
}
