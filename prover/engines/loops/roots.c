#include "engines/loops/roots.h"

#include "algebra/lists.h"
#include "algebra/literal.h"
#include "numeric/equations.h"

#include <flint/ulong_extras.h>
#include <stdlib.h>

enum { LONGEST_STEP = 7, STEPS_SEEN = 2 * LONGEST_STEP + 1 };

// The weighted chance of each change of the form, on the way from one piece to another.
typedef struct {
    Fraction chances[STEPS_SEEN];
} Moves;

typedef LIST(const Piece *) Pieces;

// A jump to a fixed value must not look like a step, so this is the sample farthest from the cuts.
static Sample *innermost(const Survey *survey, const Piece *piece) {
    Terms gaps = {0};
    EACH_VALUE(cut, survey->cuts)
        PUSH(gaps, TERM(MIN, TERM(ABS, term_minus(cut.form, cut.at)), term_long(LONGEST_STEP + 3)));
    Term room = term_collect(ADD, &gaps);
    Sample *best = piece->samples.items[0];
    for (size_t i = 1; i < piece->samples.count; i++) {
        Term own = sample_shadow(piece->samples.items[i], room), most = sample_shadow(best, room);
        if (own && most && literal_order(own, most) > 0)
            best = piece->samples.items[i];
    }
    return best;
}

// The expected weight after a round that ends in the region, for each piece.
static Terms arrivals_in(Survey *survey, Pieces pieces, Term region, Term weight) {
    Terms arrivals = {0};
    for (size_t i = 0; i < pieces.count; i++) {
        Term there = term_indicator(TERM(AND, region, pieces.items[i]->formula));
        PUSH(arrivals, loop_after_round(survey->loop, TERM(MULTIPLY, there, weight)));
    }
    return arrivals;
}

// One Moves for each pair of pieces, or NULL.
static Moves *find_moves(Survey *survey, Pieces pieces, Term live, Root root) {
    Term target = loop_auxiliary(survey->loop, "target", SORT_INTEGER);
    Terms anywhere = arrivals_in(survey, pieces, live, term_long(1));
    Terms on_target =
        arrivals_in(survey, pieces, TERM(AND, live, TERM(EQUAL, root.form, target)), root.weight);
    Moves *moves = allocate(pieces.count * pieces.count, sizeof *moves);
    for (size_t from = 0; from < pieces.count; from++) {
        Sample *start = innermost(survey, pieces.items[from]);
        Fraction weight = sample_value(survey, start, root.weight);
        for (long step = -LONGEST_STEP; step <= LONGEST_STEP; step++) {
            Sample *aimed =
                sample_with(survey, start, target, TERM(ADD, root.form, term_long(step)));
            for (size_t to = 0; to < pieces.count; to++) {
                Fraction chance = sample_value(survey, start, anywhere.items[to]);
                if (!fraction_is_zero(chance))
                    chance =
                        fraction_divide(sample_value(survey, aimed, on_target.items[to]), weight);
                if (!chance)
                    return NULL;
                moves[from * pieces.count + to].chances[step + LONGEST_STEP] = chance;
            }
        }
    }
    return moves;
}

// The greatest common divisor of the steps; 0 if the form never moves.
static long stride_of(const Moves *moves, size_t count) {
    ulong stride = 0;
    for (size_t i = 0; i < count; i++)
        for (long step = -LONGEST_STEP; step <= LONGEST_STEP; step++)
            if (!fraction_is_zero(moves[i].chances[step + LONGEST_STEP]))
                stride = n_gcd(stride, (ulong)labs(step));
    return (long)stride;
}

static Fraction characteristic(Field *field, const Moves *moves, size_t size, long stride,
                               Fraction base) {
    FractionRows rows = {0};
    for (size_t from = 0; from < size; from++) {
        Fraction *row = allocate(size, sizeof(Fraction));
        for (size_t to = 0; to < size; to++) {
            row[to] = fraction_long(field, from == to ? -1 : 0);
            for (long step = -LONGEST_STEP; step <= LONGEST_STEP; step++) {
                Fraction chance = moves[from * size + to].chances[step + LONGEST_STEP];
                if (!fraction_is_zero(chance))
                    row[to] = fraction_add(
                        row[to],
                        fraction_multiply(
                            chance, fraction_power(base, fraction_long(field, step / stride))));
            }
            if (!row[to])
                return NULL;
        }
        PUSH(rows, row);
    }
    return equations_determinant(field, rows);
}

// A form that moves in strides may or may not hit a value exactly.
static void note_stride(Survey *survey, Root root) {
    for (size_t i = 0; root.stride > 1 && i < survey->conditions.count; i++) {
        Term condition = survey->conditions.items[i];
        Boundaries cuts = cuts_of(survey->loop, condition);
        if (condition->kind == EQUAL && cuts.count && cuts.items[0].form == root.form)
            terms_include(&survey->remainders, TERM(MOD, term_minus(root.form, cuts.items[0].at),
                                                    term_long(root.stride)));
    }
}

static void find_roots_of_form(Roots *roots, Survey *survey, Partition partition, Term live,
                               Root root) {
    Pieces pieces = {0};
    for (size_t i = 0; i < partition.pieces.count; i++)
        if (piece_spreads(&partition.pieces.items[i], root.form))
            PUSH(pieces, &partition.pieces.items[i]);
    const Moves *moves = pieces.count ? find_moves(survey, pieces, live, root) : NULL;
    if (!moves || !(root.stride = stride_of(moves, pieces.count * pieces.count)))
        return;
    note_stride(survey, root);
    Term base = loop_auxiliary(survey->loop, "base", SORT_REAL);
    Fractions bases = fraction_roots(characteristic(survey->field, moves, pieces.count, root.stride,
                                                    fraction_generator(survey->field, base)),
                                     base);
    for (size_t i = 0; i < bases.count; i++) {
        root.base = bases.items[i];
        if (!fraction_is_zero(root.base) &&
            !fraction_equal(root.base, fraction_long(survey->field, 1)))
            PUSH(*roots, root);
    }
}

void find_roots(Roots *roots, Survey *survey, Partition partition, Term live, Term weight) {
    Terms forms = {0};
    EACH_VALUE(condition, survey->conditions) {
        Boundaries cuts = cuts_of(survey->loop, condition);
        if (cuts.count)
            terms_include(&forms, cuts.items[0].form);
    }
    EACH_VALUE(form, forms)
        find_roots_of_form(roots, survey, partition, live, (Root){.weight = weight, .form = form});
}
