// The ranks and variants that are tried for a lower bound: the hints, the distances to the exits,
// and then solutions of the equations for the expected time.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "base/wording.h"
#include "engines/loops/certify.h"
#include "engines/loops/counters.h"
#include "engines/loops/progress.h"
#include "engines/loops/refinement.h"
#include "solver/solver.h"

// What became of a hint. It is wrong only if it serves for no choice of the live states.
typedef struct {
    Hint hint;
    const char *complaint;
    bool served;
} HintTrial;

typedef LIST(HintTrial) HintTrials;

static HintTrials *trials_of(Context *context) {
    return CONTEXT_LOCAL(context, HintTrials);
}

static Step progress_by_hint(ProgressSearch *progress, Hint hint) {
    progress->hint = hint.term;
    Step step = hint.kind == HINT_RANK ? progress_by_rank(progress, hint.term)
                                       : progress_by_variant(progress, hint.term);
    progress->hint = NULL;
    PUSH(*trials_of(progress->loop->context),
         (HintTrial){hint, step ? NULL : progress->objection, .served = step});
    return step;
}

void report_useless_measures(Loop *loop) {
    HintTrials *trials = trials_of(loop->context);
    for (size_t i = 0; i < trials->count; i++) {
        HintTrial trial = trials->items[i];
        bool last_word = true;
        for (size_t j = 0; j < trials->count; j++)
            if (trials->items[j].hint.offset == trial.hint.offset)
                last_word &= j <= i && !trials->items[j].served;
        if (!last_word)
            continue;
        bool is_rank = trial.hint.kind == HINT_RANK;
        const char *hint = formatted("the hint '%s %s'", is_rank ? "rank" : "variant",
                                     wording_term(loop->context, trial.hint.term));
        if (trial.complaint)
            context_remark(loop->context, REMARK_WARNING, trial.hint.offset, "%s is wrong: %s",
                           hint, trial.complaint);
        else
            context_remark(loop->context, REMARK_NOTE, trial.hint.offset,
                           "%s was neither proved nor refuted; it must be at least 0, and %s", hint,
                           is_rank ? "fall on average in a round"
                                   : "fall by 1 with a chance that stays away from 0, and be "
                                     "bounded or not rise on average");
    }
    trials->count = 0;
}

// How far a live state is from the other side of the cut, or NULL if live states lie on both.
static Term distance_to(const ProgressSearch *progress, Boundary cut) {
    size_t above = samples_where(progress->samples, cut_formula(cut)).count;
    Term gap = term_minus(cut.form, cut.at);
    return above == progress->samples.count ? normalise(TERM(ADD, gap, term_long(1)))
           : !above                         ? normalise(TERM(NEGATE, gap))
                                            : NULL;
}

static Terms distances(const ProgressSearch *progress) {
    const Loop *loop = progress->loop;
    Terms comparisons = comparisons_in(loop, progress->live);
    Terms found = TERMS(term_long(0)), parts = {0}, crossed = {0};
    EACH_VALUE(comparison, comparisons) {
        Boundaries cuts = cuts_of(loop, comparison);
        size_t before = parts.count;
        EACH_VALUE(cut, cuts)
            if (distance_to(progress, cut) && parts.count == before)
                PUSH(parts, distance_to(progress, cut));
        if (parts.count > before)
            terms_include(&found, parts.items[before]);
        else if (cuts.count)
            PUSH(crossed, term_minus(cuts.items[0].form, cuts.items[0].at));
    }
    // A disjunction in the guard ends when all its parts do, and `!=` from either side.
    Term above = term_long(0), below = above, apart = above;
    EACH_VALUE(gap, crossed) {
        above = TERM(ADD, above, TERM(MAX, TERM(ADD, gap, term_long(1)), term_long(0)));
        below = TERM(ADD, below, TERM(MAX, TERM(NEGATE, gap), term_long(0)));
        apart = TERM(ADD, apart, TERM(ABS, gap));
    }
    Term total = term_make(ADD, parts.count, parts.items);
    const Term combined[] = {total, apart, above, below};
    for (size_t i = 0; i < LENGTH(combined); i++)
        terms_include(&found, normalise(combined[i]));
    // Where the chance to leave is 1 / K, a run is the farther from the exit the greater K is.
    Term stays = loop_after_round(progress->loop, term_indicator(progress->live));
    Terms divisors = stays ? divisors_in(loop, stays) : NO_TERMS;
    EACH_VALUE(divisor, divisors) {
        terms_include(&found, divisor);
        terms_include(&found, normalise(term_minus(divisor, term_long(1))));
    }
    return found;
}

static Step progress_by_hints(ProgressSearch *progress) {
    Step step = NULL;
    static const HintKind measures[] = {HINT_RANK, HINT_VARIANT};
    for (size_t k = 0; k < LENGTH(measures); k++) {
        Hints hints = context_hints(progress->loop->context, progress->loop->command, measures[k]);
        for (size_t i = hints.count; i-- > 0;) {
            Step own = progress_by_hint(progress, hints.items[i]);
            step = step ? step : own;
        }
    }
    return step;
}

// The sum of a reward over all rounds to come falls by just that reward.
static Step progress_by_reward(ProgressSearch *progress, Term reward) {
    Term total =
        closed_form_solve(progress->loop, (LoopEquation){progress->alive, normalise(reward), NULL});
    return total && measure_seems_positive(progress, total)
               ? progress_by_exact_rank(progress, total)
               : NULL;
}

// A rank that falls by 1 on average, among the shapes.
static Step progress_among(ProgressSearch *progress, Terms shapes) {
    Loop *loop = progress->loop;
    Term zero = term_long(0), region = conjoined(loop->inside, progress->alive);
    Condition sign = {region, zero, .samples = progress->samples};
    Condition fall = {region, term_long(-1), .samples = progress->samples};
    for (size_t j = 0; j < shapes.count; j++) {
        Term later = loop_after_round(loop, TERM(ITE, progress->live, shapes.items[j], zero));
        if (!later)
            return NULL;
        PUSH(sign.terms, shapes.items[j]);
        PUSH(fall.terms, term_minus(shapes.items[j], later));
    }
    Term rank = refined_combination(loop, shapes, 2, (Condition[]){sign, fall});
    return rank ? progress_by_exact_rank(progress, rank) : NULL;
}

static Step progress_by_template(ProgressSearch *progress) {
    Terms seen = {0};
    Step step = NULL;
    for (unsigned degree = 1;
         progress->samples.count && degree <= 1U + (progress->loop->goal.effort > 0); degree++)
        for (size_t detail = 0; !step && detail < TEMPLATE_DETAILS; detail++) {
            Partition partition =
                partition_new(progress->survey, progress->samples, partition_details[detail]);
            Terms shapes = polynomial_shapes(progress->loop, partition, degree);
            Term key = term_make(ADD, shapes.count, shapes.items);
            if (may_refine(progress->loop, shapes) && !terms_contain(seen, key))
                step = progress_among(progress, shapes);
            PUSH(seen, key);
        }
    return step;
}

// Shows that almost all runs leave the live states.
static Step progress_of_runs(ProgressSearch *progress, Terms measures) {
    Step step = NULL;
    for (size_t i = 0; !step && i < measures.count; i++)
        step = progress_by_variant(progress, measures.items[i]);
    for (size_t i = 0; !step && i < measures.count; i++) {
        Term delayed = with_delays(progress, measures.items[i]);
        step = delayed ? progress_by_variant(progress, delayed) : NULL;
    }
    for (size_t i = 1; !step && i < measures.count; i++)
        step = progress_by_rank(progress, measures.items[i]);
    step = step ? step : progress_by_reward(progress, term_long(1));
    return step ? step : progress_by_template(progress);
}

// By a distance to the exit, or else by the number of rounds to come.
static Step progress_of_counters(ProgressSearch *progress, Terms measures, Term inside) {
    Loop *course = progress->samples.count ? counted_loop(progress->loop).course : NULL;
    Step step = NULL;
    for (size_t i = 1; course && !step && i < measures.count; i++)
        step = progress_by_counted_rank(progress, measures.items[i], inside);
    Term time =
        course && !step
            ? closed_form_solve(course, (LoopEquation){term_truth(true), term_long(1), NULL})
            : NULL;
    return time ? progress_by_counted_rank(progress, time, inside) : step;
}

Step prove_progress(Loop *loop, LoopProof proof, Term alive) {
    Term live = conjoined(loop->guard, alive);
    if (!possible(loop->context, conjoined(loop->inside, alive)))
        return pt_lower(loop->context, proof, live,
                        pt_vacuous(loop->context, conjoined(loop->inside, alive), loop->body,
                                   term_long(0), AT_MOST, term_long(0)));
    ProgressSearch progress = {loop, loop_survey(loop), proof, alive, live, .objection = NULL};
    progress.samples = samples_where(progress.survey->samples, alive);
    bool extended = proof.bound->kind == ITE && proof.bound->args[0] == loop->guard;
    Term inside = loop_pinned(loop, extended ? proof.bound->args[1] : proof.bound);
    Step at_most_one = solver_prove(loop->context, conjoined(loop->invariant.formula, live),
                                    TERM(AT_MOST, proof.bound, term_long(1)));
    progress.proof.lemmas = STEPS(at_most_one);
    Step step = progress_by_hints(&progress);
    Terms measures = distances(&progress);
    if (!step && at_most_one)
        step = progress_of_runs(&progress, measures);
    if (step || term_is_long(inside, 1))
        return step;
    // These weigh each state by the bound, so they allow runs that escape for ever.
    Question sign = {conjoined(loop->invariant.formula, live), not_negative(proof.bound),
                     proof.lemmas, 1};
    progress.proof.lemmas = STEPS(solver_decide(loop->context, sign).proof);
    PUSH_ALL(progress.proof.lemmas, proof.lemmas);
    for (size_t i = 1; !step && i < measures.count; i++)
        step = progress_by_weighted_rank(&progress, measures.items[i], inside);
    step = step ? step : progress_of_counters(&progress, measures, inside);
    return step ? step : progress_by_reward(&progress, inside);
}
