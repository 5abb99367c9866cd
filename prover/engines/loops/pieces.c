#include "engines/loops/pieces.h"

#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"

enum { MAX_VALUES = 32 };

const unsigned partition_details[DETAILS] = {
    0,
    BY_CONDITIONS,
    BY_VALUES,
    BY_CONDITIONS | BY_VALUES,
    BY_DIAGONALS | BY_VALUES,
    BY_CONDITIONS | BY_EARLIER_CONDITIONS,
    BY_CONDITIONS | BY_VALUES | BY_DIAGONALS | BY_EARLIER_CONDITIONS,
    BY_CONDITIONS | BY_VALUES | BY_EARLIER_GUARD,
};

typedef struct DecisionTree {
    Term condition; // NULL at a leaf
    const struct DecisionTree *yes, *no;
    size_t piece;
} DecisionTree;

Samples samples_where(Samples samples, Term formula) {
    Samples chosen = {0};
    for (size_t i = 0; i < samples.count; i++)
        if (sample_satisfies(samples.items[i], formula))
            PUSH(chosen, samples.items[i]);
    return chosen;
}

Term lowest_value(Survey *survey, Samples samples, Term term) {
    Sample *lowest = NULL;
    for (size_t i = 0; i < samples.count; i++) {
        Term shadow = sample_shadow(samples.items[i], term);
        if (!shadow)
            return NULL;
        if (!lowest || literal_order(shadow, sample_shadow(lowest, term)) < 0)
            lowest = samples.items[i];
    }
    return lowest ? fraction_term(sample_value(survey, lowest, term)) : NULL;
}

Samples varied_samples(const Survey *survey, Samples samples, size_t each) {
    Samples chosen = {0};
    SCOPED_MAP(counts);
    EACH_VALUE(sample, samples) {
        uint64_t key = 1;
        for (size_t j = 0; j < survey->earlier.count; j++)
            key = hash_mix(key, sample_satisfies(sample, survey->earlier.items[j])) | 1;
        if (!map_get(&counts, key))
            map_put(&counts, key, allocate(1, sizeof(size_t)));
        if (++*(size_t *)map_get(&counts, key) <= each)
            PUSH(chosen, sample);
    }
    return chosen;
}

static void split_by_remainders(Terms *splits, const Survey *survey) {
    EACH_VALUE(remainder, survey->remainders)
        for (long k = 1;
             mpz_cmpabs_ui(mpq_numref(remainder->args[1]->number), (unsigned long)k) > 0; k++)
            terms_include(splits, normalise(TERM(EQUAL, remainder, term_long(k - 1))));
}

static void split_by_comparisons(Terms *splits, const Survey *survey, Terms comparisons) {
    for (size_t i = 0; i < comparisons.count; i++) {
        Boundaries cuts = cuts_of(survey->loop, comparisons.items[i]);
        for (size_t j = 0; j < cuts.count; j++)
            terms_include(splits, cut_formula(cuts.items[j]));
        if (!cuts.count)
            terms_include(splits, comparisons.items[i]);
    }
}

static void split_by_values(Terms *splits, const Survey *survey) {
    for (size_t i = 0; i < survey->cuts.count; i++)
        for (size_t j = 0; j < survey->cuts.count; j++) {
            Boundary low = survey->cuts.items[i], high = survey->cuts.items[j];
            Term gap = low.form == high.form ? normalise(term_minus(high.at, low.at)) : NULL;
            if (!gap || gap->kind != NUMBER || mpq_cmp_si(gap->number, MAX_VALUES, 1) > 0)
                continue;
            for (long k = 0; mpq_cmp_si(gap->number, k, 1) >= 0 && i != j; k++)
                terms_include(splits,
                              cut_formula((Boundary){low.form, TERM(ADD, low.at, term_long(k))}));
        }
}

static const DecisionTree *divided(Partition *partition, Piece piece, Terms splits, size_t next) {
    DecisionTree *fork = allocate(1, sizeof *fork);
    for (; next < splits.count; next++) {
        Term split = splits.items[next], negation = normalise(TERM(NOT, split));
        Samples yes = samples_where(piece.samples, split);
        if (!yes.count || yes.count == piece.samples.count)
            continue;
        Samples no = samples_where(piece.samples, negation);
        if (!no.count)
            continue;
        fork->condition = split;
        fork->yes = divided(partition, (Piece){conjoined(piece.formula, split), yes}, splits, next);
        fork->no =
            divided(partition, (Piece){conjoined(piece.formula, negation), no}, splits, next);
        return fork;
    }
    fork->piece = partition->pieces.count;
    PUSH(partition->pieces, piece);
    return fork;
}

Partition partition_new(const Survey *survey, Samples samples, unsigned detail) {
    Terms splits = {0};
    if (detail & BY_CONDITIONS)
        split_by_comparisons(&splits, survey, survey->conditions);
    if (detail & BY_DIAGONALS)
        split_by_comparisons(&splits, survey, survey->diagonals);
    if (detail & BY_VALUES)
        split_by_values(&splits, survey);
    if (detail & BY_EARLIER_CONDITIONS)
        split_by_comparisons(&splits, survey,
                             (Terms){survey->earlier.items, survey->earlier_inside, 0});
    if (detail & BY_EARLIER_GUARD)
        split_by_comparisons(&splits, survey, survey->earlier);
    split_by_remainders(&splits, survey);
    Partition partition = {0};
    partition.tree = divided(&partition, (Piece){term_truth(true), samples}, splits, 0);
    return partition;
}

static Term fork_term(const DecisionTree *fork, const Term *values) {
    if (!fork->condition)
        return normalise(values[fork->piece]);
    Term yes = fork_term(fork->yes, values), no = fork_term(fork->no, values);
    return yes == no ? yes : TERM(ITE, fork->condition, yes, no);
}

Term partition_term(Partition partition, const Term *values) {
    return fork_term(partition.tree, values);
}

Term partition_key(Partition partition) {
    return JOINED(OR, piece, partition.pieces, piece.formula);
}

bool piece_spreads(const Piece *piece, Term term) {
    for (size_t i = 1; i < piece->samples.count; i++)
        if (sample_shadow(piece->samples.items[i], term) !=
            sample_shadow(piece->samples.items[0], term))
            return true;
    return false;
}

Terms spreading_variables(const Loop *loop, const Piece *piece) {
    return FILTERED(variable, loop->carried, piece_spreads(piece, variable));
}

static void narrow(Extent *extent, const Piece *piece, Term form, Boundaries cuts) {
    Sample *any = piece->samples.items[0];
    EACH_VALUE(cut, cuts) {
        if (cut.form != form || piece_spreads(piece, cut_formula(cut)))
            continue;
        Term below = normalise(term_minus(cut.at, term_long(1)));
        if (sample_satisfies(any, cut_formula(cut))) {
            if (!extent->least || sample_satisfies(any, TERM(GREATER, cut.at, extent->least)))
                extent->least = cut.at;
        } else if (!extent->greatest || sample_satisfies(any, TERM(LESS, below, extent->greatest)))
            extent->greatest = below;
    }
}

Extent piece_extent(const Survey *survey, const Piece *piece, Term form) {
    Extent extent = {0};
    narrow(&extent, piece, form, survey->cuts);
    for (size_t i = 0; i < survey->earlier.count; i++)
        narrow(&extent, piece, form, cuts_of(survey->loop, survey->earlier.items[i]));
    return extent;
}
