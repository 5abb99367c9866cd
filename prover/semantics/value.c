#include "semantics/evaluator.h"

#include "algebra/arrays.h"
#include "algebra/literal.h"
#include "algebra/powers.h"
#include "algebra/roots.h"
#include "bounds.h"
#include "numeric/primality.h"

enum {
    MAX_POINTS = 1 << 16,
    MAX_OPERAND_LIMBS = 1 << 14,
    MAX_CELLS = 1 << 12,
    SMALL_TERM = 24, // is computed again sooner than looked up
};

Evaluator evaluator_new(Context *context, Bindings values) {
    Evaluator evaluator = {.context = context, .bindings = values, .points = MAX_POINTS};
    for (size_t i = 0; i < values.count; i++)
        map_put(&evaluator.listed, values.items[i].name->id, values.items[i].value);
    return evaluator;
}

void evaluator_reset(Evaluator *evaluator) {
    if (evaluator->known.count)
        map_clear(&evaluator->known);
    evaluator->points = MAX_POINTS;
}

void evaluator_release(Evaluator *evaluator) {
    map_clear(&evaluator->known);
    map_clear(&evaluator->listed);
}

static Term evaluate_variable(const Evaluator *evaluator, Term variable) {
    const size_t *slot = evaluator->slots ? map_get(evaluator->slots, variable->id) : NULL;
    Term value = slot ? evaluator->state[*slot] : map_get(&evaluator->listed, variable->id);
    return value || variable->symbol->role == ROLE_HOLE ? value : zero_of(variable);
}

// One argument can decide `and`, `or` and `->`, whatever the others are.
static Term evaluate_connective(Evaluator *evaluator, Term formula) {
    bool decisive = formula->kind != AND, undecided = false;
    for (size_t i = 0; i < formula->count; i++) {
        Term value = evaluate(evaluator, formula->args[i]);
        bool negated = formula->kind == IMPLIES && i == 0;
        if (value && ((value->kind == TRUTH) != negated) == decisive)
            return term_truth(decisive);
        undecided |= !value;
    }
    return undecided ? NULL : term_truth(!decisive);
}

// Or a product.
static Term evaluate_sum(Evaluator *evaluator, Term sum) {
    Term point = evaluate(evaluator, sum->args[0]), high = evaluate(evaluator, sum->args[1]);
    size_t length = point && high ? range_length(point, high, evaluator->points) : SIZE_MAX;
    if (length == SIZE_MAX)
        return NULL;
    evaluator->points -= length;
    Term total = term_long(sum->kind == PRODUCT);
    for (size_t i = 0; i < length; i++, point = TERM(ADD, point, term_long(1))) {
        Term summand = evaluate(evaluator, term_open(sum->args[2], 1, &point));
        if (!summand || mpz_size(mpq_numref(total->number)) > MAX_OPERAND_LIMBS)
            return NULL;
        total = TERM(sum->kind == SUM ? ADD : MULTIPLY, total, summand);
    }
    return total;
}

// Of a number, or of the indicator of a formula.
static Term evaluate_mean(const Evaluator *evaluator, Term integrand) {
    SCOPED_MPQ(total);
    SCOPED_MPQ(share);
    EACH_VALUE(state, *evaluator->distribution) {
        SCOPED Bindings values = bindings_joined(evaluator->bindings, state.values);
        Term value = value_of(evaluator->context, integrand, values);
        if (!value)
            return NULL;
        if (value->kind == NUMBER) {
            mpq_mul(share, state.weight->number, value->number);
            mpq_add(total, total, share);
        } else if (value->kind == TRUTH) {
            mpq_add(total, total, state.weight->number);
        }
    }
    return term_number(total);
}

static Term evaluate_call(Evaluator *evaluator, Term call, const Term *args) {
    Term literal = term_rebuild(call, args);
    Term listed = map_get(&evaluator->listed, literal->id);
    if (listed || call->symbol->role == ROLE_FUNCTION)
        return listed ? listed : term_long(0);
    if (call->symbol->role != ROLE_NAMED)
        return NULL;
    // Calls that come to the same arguments share one entry among the known values.
    return evaluate(evaluator,
                    literal == call ? term_open(call->symbol->body, call->count, args) : literal);
}

static Term evaluate_operation(Evaluator *evaluator, Term term) {
    Term few[4], value = NULL;
    Term *args = term->count <= LENGTH(few) ? few : allocate(term->count, sizeof(Term));
    size_t limbs = 0;
    bool decided = true, zero = false;
    for (size_t i = 0; i < term->count && !zero; i++) {
        args[i] = evaluate(evaluator, term->args[i]);
        decided = decided && args[i];
        if (args[i] && args[i]->kind == NUMBER) {
            limbs += mpz_size(mpq_numref(args[i]->number)) + mpz_size(mpq_denref(args[i]->number));
            zero = term->kind == MULTIPLY && !mpq_sgn(args[i]->number);
        }
    }
    if (zero)
        value = term_long(0);
    else if (decided && term->kind == PRIME)
        value = term_truth(seems_prime(args[0]));
    else if (decided && term->kind == CALL)
        value = evaluate_call(evaluator, term, args);
    else if (decided && (limbs <= MAX_OPERAND_LIMBS || term->sort == SORT_FORMULA))
        value = term_rebuild(term, args);
    if (args != few)
        release((void *)args);
    return value && term_is_literal(value) ? value : NULL;
}

// A cell, or an array with one cell written.
static Term evaluate_access(Evaluator *evaluator, Term access) {
    SCOPED Terms args = {0};
    PUSH(args, evaluate(evaluator, access->args[0]));
    bool decided = args.items[0];
    for (size_t i = 1; decided && i < access->count; i++) {
        PUSH(args, evaluate(evaluator, access->args[i]));
        decided = args.items[i];
    }
    Terms indices = {args.items + 1, indices_of(access).count, 0};
    Term value = NULL;
    if (decided && access->kind == CELL)
        value = array_cell(args.items[0], indices);
    else if (decided && args.items[0]->depth < MAX_CELLS)
        value = array_with(args.items[0], indices, args.items[args.count - 1]);
    return value;
}

static Interval enclosure_of(void *evaluator, Term number) {
    if (number->kind == ROOT)
        return root_enclosure(number);
    Term value = evaluate(evaluator, number);
    if (value || !(number->traits & HAS_UNFOLDED))
        return (Interval){value, value};
    return interval_of_operation(number, enclosure_of, evaluator);
}

// A root has no literal value, but its enclosure may decide a comparison.
static Term evaluate_comparison(Evaluator *evaluator, Term comparison) {
    Term value = evaluate_operation(evaluator, comparison);
    if (value || !(comparison->traits & HAS_UNFOLDED))
        return value;
    return interval_compared(
        comparison->kind,
        enclosure_of(evaluator, term_minus(comparison->args[0], comparison->args[1])));
}

static Term evaluate_part(void *evaluator, Term term) {
    return evaluate(evaluator, term);
}

static Term evaluate_compound(Evaluator *evaluator, Term term) {
    if (is_remainder_of_powers(term))
        return remainder_value(term, evaluate_part, evaluator);
    // The solver's model also lists sums and roots, with values that need not be theirs.
    Term listed = KIND_IS(term->kind, ANY_MEASURE) ? map_get(&evaluator->listed, term->id) : NULL;
    if (listed)
        return listed;
    switch (term->kind) {
    case AND:
    case OR:
    case IMPLIES: return evaluate_connective(evaluator, term);
    case ITE: {
        Term condition = evaluate(evaluator, term->args[0]);
        return condition ? evaluate(evaluator, term->args[condition->kind == TRUTH ? 1 : 2]) : NULL;
    }
    case FORALL:
    case EXISTS: return evaluate_quantifier(evaluator, term);
    case SUM:
    case PRODUCT: return evaluate_sum(evaluator, term);
    case CELL:
    case STORE: return evaluate_access(evaluator, term);
    case FILL: {
        Term filling = evaluate(evaluator, term->args[0]);
        return filling ? TERM(FILL, filling) : NULL;
    }
    case PROBABILITY:
    case MEAN: return evaluator->distribution ? evaluate_mean(evaluator, term->args[0]) : NULL;
    case CONVERGES: return evaluator->distribution ? term_truth(true) : NULL; // it is finite
    case ANY_COMPARISON: return evaluate_comparison(evaluator, term);
    case CALL:
    case PRIME:
    case ANY_ARITHMETIC:
    case NOT:
    case IFF: return evaluate_operation(evaluator, term);
    case ANY_LITERAL:
    case VARIABLE:
    case BOUND:
    case ROOT:
    case WITNESS:
    case PRETERM:
    case ANY_COMMAND: break;
    }
    return NULL;
}

Term evaluate(Evaluator *evaluator, Term term) {
    static const struct TermNode undecided;
    if (term_is_literal(term))
        return term;
    if (term->kind == VARIABLE)
        return evaluate_variable(evaluator, term);
    if (term->size <= SMALL_TERM && !(term->traits & (HAS_DEFINITION | READS_MEASURE)))
        return evaluate_compound(evaluator, term);
    Term value = map_get(&evaluator->known, term->id);
    if (!value) {
        value = evaluate_compound(evaluator, term);
        map_put(&evaluator->known, term->id, value ? value : &undecided);
    }
    return value == &undecided ? NULL : value;
}

size_t limit_passed(Evaluator *evaluator, Term number) {
    const Term *args = number->args;
    if (number->kind == ITE) {
        Term condition = evaluate(evaluator, args[0]);
        return condition ? limit_passed(evaluator, args[condition->kind == TRUTH ? 1 : 2]) : 0;
    }
    if (!KIND_IS(number->kind, ANY_ARITHMETIC) || number->kind == MOD || number->kind == MIN)
        return 0;
    for (size_t i = 0; i < number->count; i++)
        if (!evaluate(evaluator, args[i]))
            return limit_passed(evaluator, args[i]);
    return number->kind == POWER || number->kind == INTEGER_POWER
               ? MAX_FOLDED_POWER_BITS
               : (size_t)MAX_OPERAND_LIMBS * GMP_NUMB_BITS;
}

Term value_of(Context *context, Term term, Bindings values) {
    SCOPED_EVALUATOR(evaluator, context, values);
    return evaluate(&evaluator, term);
}

Term value_over(Context *context, Term term, Bindings parameters, Distribution distribution) {
    SCOPED_EVALUATOR(evaluator, context, parameters);
    evaluator.distribution = &distribution;
    return evaluate(&evaluator, term);
}
