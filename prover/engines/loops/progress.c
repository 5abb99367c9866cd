#include "engines/loops/progress.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/solver.h"
#include "tactics/pruning.h"
#include "tactics/sums/sums.h"

enum { MARGINS = 3, MAX_SYMBOLIC_CHANCES = 6, MAX_SCREENED = 400, MAX_DELAY = 40 };
enum { GENEROUS_BITS = 16, MAX_LIMIT_DEGREE = 3 };
enum { MAX_DOUBTS = 3, BEYOND_ANY_LIMIT = 8192 }; // unconfirmed samples; an exponent of 2

// A step may overshoot the exit. With a margin, the measure is still positive there.
static Term with_margin(Term measure, long index) {
    return index ? TERM(ADD, measure, TERM(POWER, term_long(10), term_long(index == 1 ? 2 : 100)))
                 : measure;
}

// A sample lacks the values of functions, so it need not satisfy `where`. NULL if no state like it
// is confirmed to break the formula.
static const Bindings *state_against(const ProgressSearch *progress, const Sample *sample,
                                     Term formula) {
    Terms facts = TERMS(progress->alive, TERM(NOT, formula));
    for (size_t i = 0; i < sample->shadow.count; i++)
        PUSH(facts, TERM(EQUAL, sample->shadow.items[i].name, sample->shadow.items[i].value));
    return confirmed_state(progress->loop, term_collect(AND, &facts));
}

// What a round does is only guessed if it has a loop, and then it is no ground for an objection.
static const char *of_a_round(const ProgressSearch *progress, const char *objection) {
    return progress->loop->body->traits & HAS_LOOP ? NULL : objection;
}

static bool holds_at_samples(ProgressSearch *progress, Term formula, const char *objection) {
    size_t doubts = 0;
    for (size_t i = 0; i < progress->samples.count && i < MAX_SCREENED && doubts < MAX_DOUBTS;
         i++) {
        if (sample_shadow(progress->samples.items[i], formula) != term_truth(false))
            continue;
        if (!progress->hint)
            return false;
        const Bindings *state = state_against(progress, progress->samples.items[i], formula);
        if (state) {
            Term shown = TERM(AND, formula, TERM(AT_LEAST, progress->hint, term_long(0)));
            progress->objection = objection ? formatted("%s, at %s", objection,
                                                        state_text(progress->loop, shown, *state))
                                            : NULL;
            return false;
        }
        doubts++;
    }
    return true;
}

bool measure_seems_positive(ProgressSearch *progress, Term measure) {
    progress->objection = NULL;
    return holds_at_samples(progress, TERM(AT_LEAST, measure, term_long(0)), "it is negative");
}

static Term only_live(const ProgressSearch *progress, Term measure) {
    return measure->kind == NUMBER && !mpq_sgn(measure->number)
               ? measure
               : TERM(ITE, progress->live, measure, term_long(0));
}

static Term live_states(const ProgressSearch *progress) {
    return conjoined(progress->loop->invariant.formula, progress->live);
}

// With other parameters, another sample may be the lowest.
static Term least_value(const ProgressSearch *progress, Term term) {
    Term number = NULL, least = lowest_value(progress->survey, progress->samples, term);
    Terms others = {0};
    for (size_t i = 0; least && i < progress->samples.count && i < MAX_SCREENED; i++) {
        Term value =
            fraction_term(sample_value(progress->survey, progress->samples.items[i], term));
        if (value && value->kind == NUMBER)
            number = number ? TERM(MIN, number, value) : value;
        else if (value)
            terms_include(&others, value);
    }
    if (number)
        PUSH(others, number);
    for (size_t i = 0; i < others.count && others.count <= MAX_SYMBOLIC_CHANCES; i++)
        if (!surely(progress->loop->context, live_states(progress),
                    TERM(AT_MOST, least, others.items[i])))
            least = TERM(MIN, least, others.items[i]);
    return least;
}

static Term fall_of(const ProgressSearch *progress, Term measure) {
    Term later = loop_after_round(progress->loop, only_live(progress, measure));
    return later ? normalise(term_minus(loop_pinned(progress->loop, measure), later)) : NULL;
}

Step progress_by_exact_rank(ProgressSearch *progress, Term measure) {
    Loop *loop = progress->loop;
    Term rank = only_live(progress, measure);
    Step falls = loop->context->subgoals->preterm(
        loop->context,
        (PretermGoal){live_states(progress), loop->body, rank, AT_MOST, NULL, loop->goal.effort});
    return pt_lower(loop->context, progress->proof, progress->live, falls);
}

Step progress_by_rank(ProgressSearch *progress, Term measure) {
    if (!measure_seems_positive(progress, measure))
        return NULL;
    Term bound = loop_pinned(progress->loop, progress->proof.bound);
    for (long margin = 0; margin < MARGINS; margin++) {
        Term raised = with_margin(measure, margin);
        Term fall = fall_of(progress, raised);
        if (!fall)
            return progress_by_exact_rank(progress, raised);
        Step step = NULL;
        if (holds_at_samples(progress, TERM(AT_LEAST, fall, bound), NULL))
            step = progress_by_exact_rank(progress, raised);
        if (!step &&
            holds_at_samples(progress, TERM(GREATER, fall, term_long(0)),
                             of_a_round(progress, "it does not fall on average in a round"))) {
            Term least = least_value(progress, fall);
            progress->objection = NULL;
            step = least ? progress_by_exact_rank(progress, TERM(DIVIDE, raised, least)) : NULL;
        }
        if (step)
            return step;
    }
    return NULL;
}

Step progress_by_weighted_rank(ProgressSearch *progress, Term measure, Term inside) {
    Term rank = TERM(MULTIPLY, measure, inside), fall = fall_of(progress, rank), scale = NULL;
    for (size_t i = 0; i < progress->samples.count && i < MAX_SCREENED; i++) {
        Sample *sample = progress->samples.items[i];
        Fraction needed = sample_value(progress->survey, sample, inside);
        if (fraction_is_zero(needed))
            continue;
        Term ratio =
            fraction_term(fraction_divide(needed, sample_value(progress->survey, sample, fall)));
        if (!ratio || term_is_long(ratio, 0) || (scale && ratio != scale))
            return NULL;
        scale = ratio;
    }
    if (!scale || !measure_seems_positive(progress, TERM(MULTIPLY, scale, measure)))
        return NULL;
    Term weight = TERM(MULTIPLY, scale, measure), zero = term_long(0);
    Claim sign = claim_clause(TERMS(TERM(AT_LEAST, weight, zero), TERM(AT_LEAST, inside, zero)),
                              TERMS(TERM(AT_LEAST, TERM(MULTIPLY, weight, inside), zero)));
    ProgressSearch helped = *progress;
    helped.proof.lemmas = steps_of(progress->proof.lemmas.count, progress->proof.lemmas.items);
    PUSH(helped.proof.lemmas, rule_product(sign, NO_STEPS, weight, inside));
    return progress_by_exact_rank(&helped, TERM(MULTIPLY, weight, inside));
}

// `live |- number <= limit` for a limit that is a large multiple of a power of the parameters.
static Step generous_limit(const ProgressSearch *progress, Term number, Term *limit) {
    Context *context = progress->loop->context;
    Term states = live_states(progress), size = term_long(1);
    EACH_VALUE(binding, progress->survey->unchanging)
        if (binding.name->sort == SORT_INTEGER &&
            (occurs(binding.name, number) ||
             occurs(binding.name, progress->loop->invariant.formula)))
            size =
                TERM(ADD, size,
                     surely(context, states, not_negative(binding.name)) ? binding.name
                                                                         : TERM(ABS, binding.name));
    Term lowest = lowest_value(progress->survey, progress->samples, TERM(NEGATE, number));
    *limit = TERM(POWER, term_long(2), term_long(GENEROUS_BITS));
    if (lowest && lowest->kind == NUMBER)
        *limit = TERM(MULTIPLY, *limit, TERM(MAX, term_long(1), TERM(ABS, lowest)));
    for (unsigned degree = 0; degree <= MAX_LIMIT_DEGREE; degree++) {
        Term below = TERM(AT_MOST, number, *limit);
        Step proof = solver_decide(context, (Question){states, below, .effort = 0}).proof;
        if (!proof && number->traits & HAS_SUM)
            proof = sums_prove(context, states, below, 0);
        if (proof || term_is_long(size, 1))
            return proof;
        *limit = normalise(TERM(MULTIPLY, *limit, size));
    }
    return NULL;
}

Step progress_by_counted_rank(ProgressSearch *progress, Term measure, Term inside) {
    Loop *loop = progress->loop;
    Term fall = measure_seems_positive(progress, measure) ? fall_of(progress, measure) : NULL;
    if (!fall || !holds_at_samples(progress, TERM(GREATER, fall, term_long(0)), NULL))
        return NULL;
    Term least = least_value(progress, fall), limits[2];
    if (!least)
        return NULL;
    Term scale = fraction_term(sample_value(progress->survey, progress->samples.items[0],
                                            TERM(DIVIDE, term_long(1), least)));
    Term time =
        normalise(TERM(MULTIPLY, scale ? scale : TERM(DIVIDE, term_long(1), least), measure));
    Step soon = generous_limit(progress, time, &limits[0]);
    Step little =
        soon ? generous_limit(progress, normalise(term_minus(inside, loop->post)), &limits[1])
             : NULL;
    if (!little)
        return NULL;
    Term steep = TERM(POWER, term_long(2), term_long(GENEROUS_BITS));
    Term weight = TERM(ADD, loop->post, TERM(MULTIPLY, steep, limits[0]), limits[1]);
    ProgressSearch helped = *progress;
    helped.proof.lemmas = STEPS(soon, little);
    return progress_by_exact_rank(&helped, normalise(TERM(MULTIPLY, time, weight)));
}

static Term fallen(const ProgressSearch *progress, Term measure, Term level) {
    return TERM(OR, TERM(NOT, progress->live),
                TERM(AT_MOST, measure, term_minus(level, term_long(1))));
}

// The chance of an event that compares the measure after a round with `level`, its value before.
static Term chance_of(const ProgressSearch *progress, Term event, Term level, Term measure) {
    Term chance = loop_after_round(progress->loop, term_indicator(event));
    return chance ? normalise(substitute_one(chance, level, loop_pinned(progress->loop, measure)))
                  : NULL;
}

// A bound on the measure that reads no state, or NULL.
static Term limit_of(ProgressSearch *progress, Term measure) {
    Term lowest = lowest_value(progress->survey, progress->samples, TERM(NEGATE, measure));
    if (!lowest || lowest->traits & READS_STATE)
        return NULL;
    Term limit = normalise(term_minus(term_long(1), lowest));
    Term enough = TERM(AND, TERM(AT_MOST, measure, limit), TERM(AT_MOST, term_long(1), limit));
    return surely(progress->loop->context, live_states(progress), enough) ? limit : NULL;
}

// Whether the hint is huge in some live state, with the parameters that the samples have.
static bool passes_any_limit(const ProgressSearch *progress) {
    Term limit = TERM(POWER, term_long(2), term_long(BEYOND_ANY_LIMIT));
    Terms facts = TERMS(progress->alive, TERM(GREATER, progress->hint, limit));
    Bindings unchanging = progress->survey->unchanging;
    for (size_t i = 0; i < unchanging.count; i++)
        PUSH(facts, TERM(EQUAL, unchanging.items[i].name, unchanging.items[i].value));
    return confirmed_state(progress->loop, term_collect(AND, &facts));
}

// An unbounded variant must not rise on average. May raise the measure.
static bool is_steady(ProgressSearch *progress, Term *measure) {
    const char *objection =
        progress->hint && passes_any_limit(progress)
            ? of_a_round(progress, "it has no upper limit, and rises on average in a round")
            : NULL;
    for (long margin = 0; margin < MARGINS; margin++) {
        Term raised = with_margin(*measure, margin);
        Term fall = fall_of(progress, raised);
        if (!fall || holds_at_samples(progress, TERM(AT_LEAST, fall, term_long(0)), objection)) {
            Term least = fall ? lowest_value(progress->survey, progress->samples, fall) : NULL;
            if (least)
                loop_assume(progress->loop, TERM(AT_LEAST, least, term_long(0)));
            *measure = raised;
            progress->objection = NULL;
            return true;
        }
    }
    return false;
}

// A chance that shrinks as the state grows has no least value, but may be a function of the level.
static Term chance_by_level(const ProgressSearch *progress, Term chance, Term measure, Term level) {
    const Loop *loop = progress->loop;
    if (measure->sort != SORT_INTEGER || !divisors_in(loop, chance).count)
        return NULL;
    chance = simplified_under(loop->context, live_states(progress), chance);
    EACH_VALUE(variable, loop->carried) {
        Term slope = polynomial_coefficient(polynomial_of(measure), variable);
        if (!term_is_long(TERM(ABS, slope), 1))
            continue;
        Term value = TERM(ADD, variable, TERM(MULTIPLY, slope, term_minus(level, measure)));
        Term own = normalise(substitute_one(chance, variable, normalise(value)));
        if (!(own->traits & READS_STATE))
            return own;
    }
    return NULL;
}

Step progress_by_variant(ProgressSearch *progress, Term measure) {
    Loop *loop = progress->loop;
    Context *context = loop->context;
    if (!measure_seems_positive(progress, measure))
        return NULL;
    Term level = loop_auxiliary(loop, "level", measure->sort);
    Term chance = chance_of(progress, fallen(progress, measure, level), level, measure);
    if (!chance ||
        !holds_at_samples(progress, TERM(GREATER, chance, term_long(0)),
                          of_a_round(progress, "it has no chance to fall by 1 in a round")))
        return NULL;
    Recurrence recurrence = {.live = progress->live, .limit = limit_of(progress, measure)};
    bool bounded = recurrence.limit;
    if (!bounded && !is_steady(progress, &measure))
        return NULL;
    recurrence.chance = chance_by_level(progress, chance, measure, level);
    if (!recurrence.chance)
        recurrence.chance = least_value(progress, chance);
    if (!recurrence.chance || recurrence.chance->traits & READS_STATE)
        return NULL;
    Term variant = recurrence.variant = only_live(progress, measure);
    Term states = live_states(progress);
    recurrence.level = level;
    recurrence.progress = context->subgoals->preterm(
        context, (PretermGoal){conjoined(states, TERM(EQUAL, variant, level)), loop->body,
                               term_indicator(fallen(progress, variant, level)), AT_LEAST,
                               recurrence.chance, loop->goal.effort});
    if (!bounded) {
        recurrence.limit = term_long(1);
        recurrence.steady = context->subgoals->preterm(
            context, (PretermGoal){states, loop->body, variant, AT_MOST, NULL, loop->goal.effort});
    }
    return pt_recurrent(context, progress->proof, recurrence);
}

Term with_delays(ProgressSearch *progress, Term measure) {
    if (!progress->samples.count || !measure_seems_positive(progress, measure))
        return NULL;
    Partition partition =
        partition_new(progress->survey, progress->samples, BY_CONDITIONS | BY_VALUES);
    size_t count = partition.pieces.count, settled = 0;
    Term *delays = allocate(count, sizeof(Term));
    Term level = loop_auxiliary(progress->loop, "level", SORT_INTEGER), nearer = term_truth(false);
    for (long delay = 0; count > 1 && delay < MAX_DELAY; delay++) {
        Term event = TERM(OR, fallen(progress, measure, level),
                          TERM(AND, TERM(AT_MOST, measure, level), nearer));
        Term chance = chance_of(progress, event, level, measure);
        size_t before = settled;
        for (size_t i = 0; chance && i < count; i++) {
            Piece piece = partition.pieces.items[i];
            if (delays[i] ||
                samples_where(piece.samples, TERM(GREATER, chance, term_long(0))).count <
                    piece.samples.count)
                continue;
            delays[i] = term_long(delay);
            nearer = TERM(OR, nearer, piece.formula);
            settled++;
        }
        if (settled == before || (settled == count && !delay))
            return NULL;
        if (settled == count)
            return normalise(TERM(ADD, TERM(MULTIPLY, term_long(delay + 1), measure),
                                  partition_term(partition, delays)));
    }
    return NULL;
}
