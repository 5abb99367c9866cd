// Walks a term from the inside out.
#include "algebra/kinds.h"
#include "algebra/lists.h"
#include "solver/words/internal.h"

enum { MOST_WORK = 4000000 };

Term positive_part(Term number) {
    Terms positive = {0};
    EACH_VALUE(monomial, polynomial_of(number))
        if (mpq_sgn(monomial.coefficient->number) > 0)
            PUSH(positive, monomial_term(monomial));
    return normalise(term_collect(ADD, &positive));
}

bool is_bitwise(Term term) {
    return KIND_IS(term->kind, ANY_BITWISE);
}

bool is_and_or(Term term) {
    return term->kind == BIT_AND || term->kind == BIT_OR;
}

bool is_shift(Term term) {
    return (term->kind == DIV || term->kind == MOD) && exponent_of_two(term->args[1]) > 0;
}

static bool is_unfolded(Term term) {
    return term->kind == CALL && term->symbol->role == ROLE_NAMED && term->sort == SORT_INTEGER &&
           !(term->symbol->body->traits & (HAS_SUM | HAS_QUANTIFIER));
}

// Whether the normal form looks inside.
static bool is_transparent(Term term) {
    return term->count && is_pointwise(term) && (term->kind != CALL || is_unfolded(term));
}

static size_t count_new_parts(Term term, bool (*wanted)(Term), Map *seen) {
    if (!is_transparent(term) || map_get(seen, term->id))
        return 0;
    map_put(seen, term->id, term);
    size_t count = wanted(term);
    for (size_t i = 0; i < term->count; i++)
        count += count_new_parts(term->args[i], wanted, seen);
    return count + (term->kind == CALL ? count_new_parts(term->symbol->body, wanted, seen) : 0);
}

size_t count_parts(Term term, bool (*wanted)(Term)) {
    SCOPED_MAP(seen);
    return count_new_parts(term, wanted, &seen);
}

static void gather_unknowns(Term term, Map *seen, Terms *unknowns) {
    if (term->kind == NUMBER || map_get(seen, term->id))
        return;
    map_put(seen, term->id, term);
    if (!is_transparent(term) && term->sort == SORT_INTEGER)
        PUSH(*unknowns, term);
    for (size_t i = 0; is_transparent(term) && i < term->count; i++)
        gather_unknowns(term->args[i], seen, unknowns);
}

// Ranges are widened to whole widths, so that many questions share their work.
static Interval whole_width(Interval range) {
    long width = width_of_interval(range);
    width += !width;
    return (Interval){mpq_sgn(range.low->number) < 0 ? TERM(NEGATE, power_of_two(width))
                                                     : term_long(0),
                      ones(width)};
}

Words *words_for(Context *context, Term term, Grain grain, IntervalOf *range_of, void *data) {
    typedef Map ByGiven[GRAIN_BITS + 1];
    Map seen = {0}, *all = *CONTEXT_LOCAL(context, ByGiven) + grain;
    SCOPED Terms unknowns = {0}, ranges = {0};
    gather_unknowns(normalise(term), &seen, &unknowns);
    map_clear(&seen);
    EACH_VALUE(unknown, unknowns) {
        Interval range = range_of(data, unknown);
        range = range.low && range.high ? whole_width(range) : (Interval){0};
        if (range.low)
            PUSH(ranges,
                 TERM(AND, TERM(AT_MOST, range.low, unknown), TERM(AT_MOST, unknown, range.high)));
    }
    Term given = conjunction(ranges);
    Words *words = map_get(all, normalise(given)->id);
    if (!words) {
        words = ALLOCATED((Words){context, given, .grain = grain});
        map_put(all, normalise(given)->id, words);
        EACH_VALUE(range, ranges) {
            const Term *lower = range->args[0]->args, *upper = range->args[1]->args;
            WordRange own = {{lower[0], upper[1]}, NULL};
            PUSH(words->unknowns, lower[1]);
            word_keep(&words->ranges, lower[1]->id, &own, sizeof own);
        }
    }
    return words;
}

Term words_given(const Words *words) {
    return words->given;
}

Terms words_unknowns(const Words *words) {
    return words->unknowns;
}

static WordEquation normal_word(Words *words, Term term);

// The term with a hole for each outermost integer in it.
static Term pattern_of(Words *words, Term term, WordEquations *parts) {
    Terms args = {0};
    EACH_VALUE(arg, term_arguments(term)) {
        if (arg->sort == SORT_INTEGER && arg->kind != NUMBER) {
            WordEquation part = normal_word(words, arg);
            APPEND(args, word_hole(words, parts->count));
            APPEND(*parts, part);
        } else {
            APPEND(args, is_transparent(arg) ? pattern_of(words, arg, parts) : arg);
        }
    }
    return term_rebuild(term, args.items);
}

// [d >= 0] is 1 + d div 2^w, where d has w bits and a sign.
static WordEquation sign_as_bit(Words *words, Term indicator) {
    Term gap = difference_of(indicator->args[0]), hole = word_hole(words, 0);
    Interval range = words_interval(words, gap);
    long width = range.low ? width_of_interval(range) : 0;
    if (!width || word_cut(words, gap, width).carries)
        return word_unchanged(indicator);
    Term unit = power_of_two(width), bit = plus(TERM(DIV, gap, unit), 1);
    Steps uses = {0};
    word_bound(words, gap, TERM(NEGATE, unit), ones(width), &uses);
    Term rest = term_minus(gap, TERM(MULTIPLY, unit, plus(hole, -1)));
    Step fits = word_by_cases(words, is_below(rest, unit), indicator, uses);
    Step law = rule_quotient(word_claim(words, TERM(EQUAL, indicator, bit)), STEPS(fits), gap, unit,
                             plus(indicator, -1));
    return word_rewrite(words, word_equation(indicator, bit, law), plus(hole, 1),
                        EQUATIONS(cut_high(word_cut(words, gap, width))));
}

// An indicator that only tests a bit is that bit.
static WordEquation indicator_as_bit(Words *words, Term indicator) {
    Term test = indicator->args[0], hole = word_hole(words, 0);
    if (!term_is_comparison(test) || test->args[0]->sort != SORT_INTEGER)
        return word_unchanged(indicator);
    Interval range = words_interval(words, test->args[0]);
    if (!has_two_values(range))
        return test->kind == AT_LEAST ? sign_as_bit(words, indicator) : word_unchanged(indicator);
    Term general = term_indicator(TERM(test->kind, hole, test->args[1]));
    Term first = substitute_one(general, hole, range.low);
    Term rise = term_minus(substitute_one(general, hole, range.high), first);
    Term line = TERM(ADD, first, TERM(MULTIPLY, rise, term_minus(hole, range.low)));
    return word_equation(indicator, substitute_one(line, hole, test->args[0]),
                         word_by_values(words, TERM(EQUAL, general, line), test->args[0]));
}

// A choice by one bit, between words that differ by a literal under xor, is linear in that bit.
static WordEquation choice_as_xor(Words *words, Term choice) {
    Term test = term_indicator(choice->args[0]), yes = choice->args[1], no = choice->args[2];
    Term gap =
        indicator_as_bit(words, test).proof ? word_combine(words, TERM(XOR, yes, no)).to : choice;
    if (gap->kind != NUMBER)
        return word_unchanged(choice);
    WordEquation flipped = word_combine(words, TERM(XOR, no, gap));
    if (flipped.to != yes)
        return word_unchanged(choice);
    Term hole = word_hole(words, 0), linear = TERM(XOR, no, TERM(MULTIPLY, gap, hole));
    Term pattern = TERM(EQUAL, TERM(ITE, TERM(EQUAL, hole, term_long(1)), yes, no), linear);
    WordEquation result = word_equation(choice, substitute_one(linear, hole, test),
                                        word_by_cases(words, pattern, test, STEPS(flipped.proof)));
    return word_chain(words, result, normal_word(words, result.to));
}

// The dividend is cut as it is: under `mod`, the checker's normal form would undo its fields.
static WordEquation normal_shift(Words *words, Term shift) {
    WordEquation dividend = normal_word(words, shift->args[0]);
    Term pattern = TERM(shift->kind, word_hole(words, 0), shift->args[1]);
    WordCut cut = word_cut(words, dividend.to, exponent_of_two(shift->args[1]));
    return word_chain(words,
                      word_rewrite(words, word_unchanged(shift), pattern, EQUATIONS(dividend)),
                      shift->kind == DIV ? cut_high(cut) : cut_low(cut));
}

// Of an atom whose arguments are normal words.
static WordEquation normal_operator(Words *words, Term atom) {
    if (atom->kind == ITE)
        return (term_is_indicator(atom) ? indicator_as_bit : choice_as_xor)(words, atom);
    if (!is_unfolded(atom))
        return word_combine(words, atom);
    Term body = term_open(atom->symbol->body, atom->count, atom->args);
    Step law = rule_definition(word_claim(words, TERM(EQUAL, atom, body)), NO_STEPS, atom);
    return word_chain(words, word_equation(atom, body, law), normal_word(words, body));
}

// The checker's normal form may have made a polynomial of the operator, as of [not φ].
static WordEquation normal_operators(Words *words, Term normal) {
    return word_by_monomials(words, normal, normal_operator);
}

static WordEquation normal_word(Words *words, Term term) {
    Term normal = normalise(term);
    const WordEquation *known = map_get(&words->normals, normal->id);
    if (known)
        return (WordEquation){term, known->to, known->proof};
    WordEquation result = word_unchanged(normal);
    if (is_shift(normal)) {
        result = normal_shift(words, normal);
    } else if (is_transparent(normal) && !is_unfolded(normal)) {
        WordEquations parts = {0};
        Term pattern = pattern_of(words, normal, &parts);
        result = word_rewrite(words, result, pattern, parts);
    }
    bool is_atom = normal->sort == SORT_INTEGER && normal->kind != ADD && normal->kind != MULTIPLY;
    if (is_atom && !is_shift(normal))
        result = word_chain(words, result, normal_operators(words, result.to));
    if (is_atom && words->grain == GRAIN_BITS)
        result = word_chain(words, result, word_in_bits(words, result.to));
    word_keep(&words->normals, normal->id, &result, sizeof result);
    return (WordEquation){term, result.to, result.proof};
}

typedef struct {
    Words *words;
    WordEquation equation;
} WordJob;

static void run(void *argument) {
    WordJob *job = argument;
    job->equation = normal_word(job->words, job->equation.from);
}

WordEquation words_normal(Words *words, Term number) {
    WordJob job = {words, word_unchanged(number)};
    // The checker puts no state into a pattern that holds a probability.
    if (!(number->traits & (READS_MEASURE | HAS_PRETERM)) &&
        !workspace_run(words->context, run, &job, MOST_WORK))
        word_keep(&words->normals, job.equation.to->id, &job.equation, sizeof job.equation);
    return job.equation;
}
