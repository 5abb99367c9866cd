// The runners of the operators. Those of calls are in calls.c, and those of binders in ranges.c.
#include "operators.h"

#include "calls.h"
#include "ranges.h"
#include "version.h"

static Value run_truth(Evaluator *evaluator, Code *code, const Value *bound) {
    (void)evaluator, (void)bound;
    return WORD(code->kind == TRUTH);
}

static Value run_number(Evaluator *evaluator, Code *code, const Value *bound) {
    (void)evaluator, (void)bound;
    return code->number;
}

static Value run_bound(Evaluator *evaluator, Code *code, const Value *bound) {
    (void)evaluator;
    return bound[code->index];
}

static Value run_negate(Evaluator *evaluator, Code *code, const Value *bound) {
    return value_negate(&evaluator->scratch, OPERAND(0));
}

static Value run_add(Evaluator *evaluator, Code *code, const Value *bound) {
    Value sum = OPERAND(0);
    for (size_t i = 1; i < code->count; i++)
        sum = value_add(&evaluator->scratch, sum, OPERAND(i));
    return sum;
}

static bool is_scaled(const Code *code) {
    return code->kind == MULTIPLY && code->count == 2 && code->args[0]->kind == NUMBER;
}

// A sum of calls, or of multiples of them, whose values are often big.
static Value run_combination(Evaluator *evaluator, Code *code, const Value *bound) {
    Total total = NO_TOTAL;
    for (size_t i = 0; i < code->count; i++) {
        Code *summand = code->args[i];
        bool scaled = is_scaled(summand);
        Value factor = scaled ? summand->args[0]->number : WORD(1);
        summand = scaled ? summand->args[1] : summand;
        total_add(&evaluator->scratch, &total, factor, summand->run(evaluator, summand, bound));
    }
    return total_value(&evaluator->scratch, total);
}

static Value run_multiply(Evaluator *evaluator, Code *code, const Value *bound) {
    Value product = OPERAND(0);
    for (size_t i = 1; i < code->count && !value_is_zero(product); i++)
        product = value_multiply(&evaluator->scratch, product, OPERAND(i));
    return product;
}

static Value run_divide(Evaluator *evaluator, Code *code, const Value *bound) {
    Value dividend = OPERAND(0);
    return value_is_zero(dividend) ? dividend
                                   : value_divide(&evaluator->scratch, dividend, OPERAND(1));
}

static Value run_integers(Evaluator *evaluator, Code *code, const Value *bound) {
    Value result = OPERAND(0);
    for (size_t i = 1; i < code->count; i++)
        result = value_of_integers(&evaluator->scratch, code->kind, result, OPERAND(i));
    return result;
}

static Value run_power(Evaluator *evaluator, Code *code, const Value *bound) {
    Value base = OPERAND(0), exponent = OPERAND(1);
    bool vanishes = code->kind == INTEGER_POWER && value_is_known(exponent) &&
                    value_compare(&evaluator->scratch, exponent, WORD(0)) < 0;
    return vanishes ? WORD(0) : value_power(&evaluator->scratch, base, exponent);
}

// b^e mod m, without the power.
static Value run_residue(Evaluator *evaluator, Code *code, const Value *bound) {
    Code **power = code->args[0]->args;
    Value base = power[0]->run(evaluator, power[0], bound);
    Value exponent = power[1]->run(evaluator, power[1], bound);
    return value_power_modulo(&evaluator->scratch, base, exponent, OPERAND(1));
}

static Value run_extreme(Evaluator *evaluator, Code *code, const Value *bound) {
    Value a = OPERAND(0);
    Value b = code->kind == ABS ? value_negate(&evaluator->scratch, a) : OPERAND(1);
    return value_extreme(&evaluator->scratch, a, b, code->kind != MIN);
}

static Value run_choice(Evaluator *evaluator, Code *code, const Value *bound) {
    Value condition = OPERAND(0);
    return value_is_known(condition) ? OPERAND(condition.top ? 1 : 2) : UNKNOWN;
}

static Value run_comparison(Evaluator *evaluator, Code *code, const Value *bound) {
    Value a = OPERAND(0), b = OPERAND(1);
    if (!value_is_known(a) || !value_is_known(b))
        return UNKNOWN;
    return WORD(order_satisfies(code->kind, value_compare(&evaluator->scratch, a, b)));
}

static Value run_not(Evaluator *evaluator, Code *code, const Value *bound) {
    Value formula = OPERAND(0);
    return value_is_known(formula) ? WORD(!formula.top) : UNKNOWN;
}

// One false operand decides `and`, and one true operand decides `or`.
static Value run_connective(Evaluator *evaluator, Code *code, const Value *bound) {
    bool decisive = code->kind == OR;
    Value result = WORD(!decisive);
    for (size_t i = 0; i < code->count; i++) {
        Value operand = OPERAND(i);
        if (!value_is_known(operand))
            result = UNKNOWN;
        else if (operand.top == decisive)
            return operand;
    }
    return result;
}

static Value run_implies(Evaluator *evaluator, Code *code, const Value *bound) {
    Value premise = OPERAND(0);
    if (value_is_zero(premise))
        return WORD(1);
    Value conclusion = OPERAND(1);
    return value_is_true(premise) || value_is_true(conclusion) ? conclusion : UNKNOWN;
}

static bool is_power(Term term) {
    return term->kind == POWER || term->kind == INTEGER_POWER;
}

static Runner *runner_of_call(const Symbol *symbol) {
    if (symbol->role == ROLE_TABLE || symbol->role == ROLE_COLUMN)
        return run_lookup;
    return symbol->role == ROLE_NAMED ? run_named : NULL;
}

Runner *runner_of(Term term) {
    switch (term->kind) {
    case NUMBER: return run_number;
    case TRUTH:
    case FALSITY: return run_truth;
    case BOUND: return run_bound;
    case CALL: return runner_of_call(term->symbol);
    case NEGATE: return run_negate;
    case ADD: return term->traits & HAS_DEFINITION ? run_combination : run_add;
    case MULTIPLY: return run_multiply;
    case DIVIDE: return run_divide;
    case MOD: return is_power(term->args[0]) && !format_is_first() ? run_residue : run_integers;
    case DIV:
    case ANY_BITWISE: return run_integers;
    case POWER:
    case INTEGER_POWER: return run_power;
    case MIN:
    case MAX:
    case ABS: return run_extreme;
    case ITE: return run_choice;
    case ANY_COMPARISON:
    case IFF: return run_comparison;
    case NOT: return run_not;
    case AND:
    case OR: return run_connective;
    case IMPLIES: return run_implies;
    case ANY_QUANTIFIER: return run_quantifier;
    case SUM:
    case PRODUCT: return run_sum;
    default: return NULL;
    }
}

// Shortcuts for the two most common forms, as long as words will do

// A shift is `variable + number`, or `number + variable`.
static Value run_shift(Evaluator *evaluator, Code *code, const Value *bound) {
    int64_t sum = 0;
    if (bound[code->index].bottom == 1 && add_words(bound[code->index].top, code->number.top, &sum))
        return WORD(sum);
    return run_add(evaluator, code, bound);
}

// A test is `variable ⋈ number`, or `number ⋈ variable`. A shift that is compared with a literal
// becomes one.
static Value run_test(Evaluator *evaluator, Code *code, const Value *bound) {
    if (bound[code->index].bottom != 1)
        return run_comparison(evaluator, code, bound);
    return WORD(order_satisfies(
        code->kind, code->direction * compare_words(bound[code->index].top, code->number.top)));
}

static bool is_word(const Code *code) {
    return code->kind == NUMBER && code->number.bottom == 1;
}

void take_shortcut(Code *code) {
    if (code->count != 2)
        return;
    bool swapped = is_word(code->args[0]);
    const Code *left = code->args[swapped], *right = code->args[!swapped];
    bool shifts = code->kind == ADD && left->kind == BOUND;
    bool tests = term_is_comparison(code->term) && (left->kind == BOUND || left->run == run_shift);
    int64_t number = 0;
    if ((shifts || tests) && is_word(right) &&
        add_words(right->number.top, left->kind == BOUND ? 0 : -left->number.top, &number)) {
        code->run = shifts ? run_shift : run_test;
        code->index = left->index;
        code->number = WORD(number);
        code->direction = swapped ? -1 : 1;
    }
}
