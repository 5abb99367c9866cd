// The values of terms at a sample.
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/survey.h"
#include "semantics/value.h"
#include "solver/solver.h"

Sample *sample_with(const Survey *survey, Sample *sample, Term variable, Term value) {
    Sample *copy = allocate(1, sizeof *copy);
    copy->symbolic = bindings_joined(sample->symbolic, survey->pinned);
    copy->shadow = bindings_joined(sample->shadow, (Bindings){0});
    bindings_set(&copy->shadow, variable, value_of(NULL, value, sample->shadow));
    for (size_t i = 0; i < copy->symbolic.count; i++)
        value = substitute_one(value, copy->symbolic.items[i].name, copy->symbolic.items[i].value);
    bindings_set(&copy->symbolic, variable, normalise(value));
    return copy;
}

Term survey_stand_in(Survey *survey, Term literal) {
    Context *context = survey->loop->context;
    Map *variables = CONTEXT_LOCAL(context, Map);
    if (!map_get(variables, literal->id))
        map_put(variables, literal->id, fresh_variable(&context->source->scope, "root", SORT_REAL));
    Term variable = map_get(variables, literal->id);
    map_put(&survey->stand_ins, variable->id, literal);
    return variable;
}

Term sample_shadow(Sample *sample, Term term) {
    Term shadow = map_get(&sample->shadows, term->id);
    if (!shadow && (shadow = value_of(NULL, term, sample->shadow)))
        map_put(&sample->shadows, term->id, shadow);
    return shadow;
}

bool sample_satisfies(Sample *sample, Term formula) {
    return sample_shadow(sample, formula) == term_truth(true);
}

static bool varies(const Survey *survey, const Sample *sample, Term term) {
    if (!loop_is_unchanging(survey->loop, term))
        return true;
    return term->traits & READS_AUXILIARY &&
           SOME(binding, sample->symbolic, occurs(binding.name, term));
}

// An unchanging comparison that can go either way stays symbolic.
static Fraction comparison_value(Survey *survey, Sample *sample, Term comparison) {
    Fraction value = map_get(&survey->decided, comparison->id);
    if (value)
        return value;
    Term truth = sample_shadow(sample, comparison);
    value = truth ? fraction_long(survey->field, truth->kind == TRUTH) : NULL;
    if (varies(survey, sample, comparison))
        return value;
    if (!truth || !surely(survey->loop->context, survey->loop->inside,
                          truth->kind == TRUTH ? comparison : TERM(NOT, comparison))) {
        value = fraction_generator(survey->field, term_indicator(comparison));
        terms_include(&survey->undecided, comparison);
    }
    map_put(&survey->decided, comparison->id, value);
    return value;
}

static Fraction choice_value(Survey *survey, Sample *sample, Term choice) {
    Fraction yes = sample_value(survey, sample, choice->args[0]);
    Fraction one = fraction_long(survey->field, 1);
    if (fraction_is_zero(yes) || fraction_equal(yes, one))
        return sample_value(survey, sample, choice->args[fraction_is_zero(yes) ? 2 : 1]);
    Fraction no = fraction_subtract(one, yes);
    return fraction_add(fraction_multiply(yes, sample_value(survey, sample, choice->args[1])),
                        fraction_multiply(no, sample_value(survey, sample, choice->args[2])));
}

// Stops at a factor 0, so conditions go first.
static Fraction product_value(Survey *survey, Sample *sample, Term term) {
    Fraction product = fraction_long(survey->field, 1);
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < term->count && !fraction_is_zero(product); i++)
            if ((term->args[i]->kind == ITE) == (pass == 0))
                product = fraction_multiply(product, sample_value(survey, sample, term->args[i]));
    return product;
}

// A remainder by a literal is the shadow's.
static Fraction division_value(Survey *survey, Sample *sample, Term term) {
    Term rest = sample_shadow(sample, TERM(MOD, term->args[0], term->args[1]));
    if (!rest)
        return NULL;
    Fraction remainder = fraction_number(survey->field, rest);
    if (term->kind == MOD)
        return remainder;
    Term dividend = fraction_term(sample_value(survey, sample, term->args[0]));
    if (!dividend || dividend->sort != SORT_INTEGER)
        return NULL;
    // With n = m * (n div m) + r for each parameter, the quotient has whole coefficients.
    Terms variables = free_variables(dividend);
    for (size_t i = 0; i < variables.count; i++) {
        Term variable = variables.items[i], modulus = term->args[1];
        Term residue = sample_shadow(sample, TERM(MOD, variable, modulus));
        loop_assume(survey->loop, TERM(EQUAL, TERM(MOD, variable, modulus), residue));
        dividend = substitute_one(
            dividend, variable,
            TERM(ADD, TERM(MULTIPLY, modulus, TERM(DIV, variable, modulus)), residue));
    }
    return sample_value(survey, sample,
                        normalise(TERM(DIVIDE, term_minus(dividend, rest), term->args[1])));
}

static Fraction opaque_value(Survey *survey, Sample *sample, Term term) {
    if (!varies(survey, sample, term))
        return fraction_generator(survey->field, term);
    if ((term->kind == DIV || term->kind == MOD) && term->args[1]->kind == NUMBER)
        return division_value(survey, sample, term);
    EACH_VALUE(binding, sample->symbolic)
        term = substitute_one(term, binding.name, binding.value);
    term = normalise(term);
    return loop_is_unchanging(survey->loop, term) ? sample_value(survey, sample, term) : NULL;
}

static Fraction computed_value(Survey *survey, Sample *sample, Term term) {
    Field *field = survey->field;
    const Term *args = term->args;
    Fraction sum = fraction_long(field, 0);
    switch (term->kind) {

    case TRUTH:
    case FALSITY: return fraction_long(field, term->kind == TRUTH);
    case VARIABLE:
        if (map_get(&survey->stand_ins, term->id))
            return fraction_number(field, map_get(&survey->stand_ins, term->id));
        if (bindings_find(sample->symbolic, term))
            return sample_value(survey, sample, bindings_find(sample->symbolic, term));
        return loop_is_unchanging(survey->loop, term) ? fraction_generator(field, term) : NULL;
    case ADD:
        for (size_t i = 0; i < term->count; i++)
            sum = fraction_add(sum, sample_value(survey, sample, args[i]));
        return sum;
    case AND:
    case MULTIPLY: return product_value(survey, sample, term);
    case NOT:
        return fraction_subtract(fraction_long(field, 1), sample_value(survey, sample, args[0]));
    case DIVIDE:
        return fraction_divide(sample_value(survey, sample, args[0]),
                               sample_value(survey, sample, args[1]));
    case INTEGER_POWER:
    case POWER:
        return fraction_power(sample_value(survey, sample, args[0]),
                              sample_value(survey, sample, args[1]));
    case ITE: return choice_value(survey, sample, term);
    case NUMBER:
    case BOUND:
    case CALL:
    case NEGATE:
    case DIV:
    case MOD:
    case ANY_BITWISE:
    case ROOT:
    case PRIME:
    case ANY_ARRAY_TERM:
    case MIN:
    case MAX:
    case ABS:
    case ANY_COMPARISON:
    case OR:
    case IMPLIES:
    case IFF:
    case ANY_BINDER:
    case ANY_MEASURE:
    case ANY_COMMAND: break;
    }
    return term->sort == SORT_FORMULA ? comparison_value(survey, sample, term)
                                      : opaque_value(survey, sample, term);
}

Fraction sample_value(Survey *survey, Sample *sample, Term term) {
    if (!term)
        return NULL;
    term = normalise(term);
    if (term->kind == NUMBER)
        return fraction_number(survey->field, term);
    Fraction value = map_get(&sample->values, term->id);
    if (!value && (value = computed_value(survey, sample, term)))
        map_put(&sample->values, term->id, value);
    return value;
}
