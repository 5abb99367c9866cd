// Commands without loops, and the bounds that operators other than + put on their results.
#include "engines/invariants/knowledge.h"

#include "algebra/lists.h"
#include "algebra/normal.h"

enum {
    MAX_CASES = 3,        // conditions within one value that are split
    MAX_VALUE_SIZE = 400, // a larger value is taken as unknown
    MAX_LISTED_VALUES = 16,
};

static bool at_least(Range range, long value) {
    return range.low && mpq_cmp_si(range.low->number, value, 1) >= 0;
}

static void require_order(Ranges *ranges, Term smaller, Term larger) {
    ranges_require(ranges, polynomial_of(term_minus(larger, smaller)), term_long(0), NULL);
}

static void explain(Ranges *ranges, Term number);

static Range explained_bound(Ranges *ranges, Term number) {
    if (number->kind == NUMBER)
        return (Range){number, number, number};
    explain(ranges, number);
    return ranges_bound(*ranges, number);
}

static void explain_division(Ranges *ranges, Term atom) {
    Term dividend = atom->args[0], divisor = atom->args[1];
    if (atom->kind == MOD && divisor->kind == NUMBER)
        divisor = TERM(ABS, divisor);
    bool natural = at_least(explained_bound(ranges, dividend), 0);
    Range known = explained_bound(ranges, divisor);
    if (natural && (atom->kind == MOD || at_least(known, 0))) {
        require_order(ranges, term_long(0), atom);
        require_order(ranges, atom, dividend);
    }
    if (!at_least(known, 1) || (atom->kind == DIV && divisor->kind != NUMBER))
        return;
    Term remainder = atom->kind == MOD ? atom : term_minus(dividend, TERM(MULTIPLY, divisor, atom));
    require_order(ranges, term_long(0), remainder);
    require_order(ranges, remainder, term_minus(divisor, term_long(1)));
}

static void explain_xor(Ranges *ranges, Term atom) {
    Term largest = term_long(1);
    for (size_t i = 0; i < atom->count; i++) {
        Range known = explained_bound(ranges, atom->args[i]);
        if (!at_least(known, 0))
            return;
        largest = largest && known.high ? TERM(MAX, largest, known.high) : NULL;
    }
    if (largest) {
        Term bits = term_long((long)mpz_sizeinbase(mpq_numref(largest->number), 2));
        largest = term_minus(TERM(POWER, term_long(2), bits), term_long(1));
    }
    ranges_require(ranges, polynomial_of(atom), term_long(0), largest);
}

static Range range_product(Range a, Range b) {
    if (!a.low || !b.low)
        return (Range){0};
    Term least = TERM(MULTIPLY, a.low, b.low);
    if (!a.high || !b.high)
        return (Range){NULL, at_least(a, 0) && at_least(b, 0) ? least : NULL, NULL};
    Term corners[] = {TERM(MULTIPLY, a.low, b.high), TERM(MULTIPLY, a.high, b.low),
                      TERM(MULTIPLY, a.high, b.high)};
    Range product = {NULL, least, least};
    for (size_t i = 0; i < LENGTH(corners); i++)
        product = range_hull(product, (Range){NULL, corners[i], corners[i]});
    return product;
}

static void explain_product(Ranges *ranges, Term product) {
    Range known = explained_bound(ranges, product->args[0]);
    for (size_t i = 1; i < product->count; i++)
        known = range_product(known, explained_bound(ranges, product->args[i]));
    ranges_require(ranges, polynomial_of(product), known.low, known.high);
    if (product->count == 2 && product->args[0] == product->args[1])
        require_order(ranges, term_long(0), product);
}

static void explain_atom(Ranges *ranges, Term atom) {
    if (atom->kind == MULTIPLY) {
        explain_product(ranges, atom);
    } else if (atom->kind == MOD || atom->kind == DIV) {
        explain_division(ranges, atom);
    } else if (atom->kind == XOR) {
        explain_xor(ranges, atom);
    } else if (atom->kind == ITE) {
        Range known = range_hull(explained_bound(ranges, atom->args[1]),
                                 explained_bound(ranges, atom->args[2]));
        ranges_require(ranges, polynomial_of(atom), known.low, known.high);
    } else if (atom->kind == INTEGER_POWER && at_least(explained_bound(ranges, atom->args[0]), 1)) {
        require_order(ranges, term_long(at_least(explained_bound(ranges, atom->args[1]), 0)), atom);
    }
}

// Adds the bounds that the number's products have by their operators.
static void explain(Ranges *ranges, Term number) {
    Polynomial polynomial = polynomial_of(number);
    for (size_t i = 0; number->size <= MAX_VALUE_SIZE && i < polynomial.count; i++)
        explain_atom(ranges, polynomial.items[i].product);
}

Range knowledge_bound(AbstractState knowledge, Term number) {
    SCOPED Ranges ranges = ranges_copy(knowledge.ranges);
    return explained_bound(&ranges, number);
}

static Term with_constants(AbstractState knowledge, Term term) {
    SCOPED Terms variables = free_variables(term);
    EACH_VALUE(variable, variables) {
        Range range = ranges_listed(knowledge.ranges, variable);
        if (range_is_point(range))
            term = substitute_one(term, variable, range.low);
    }
    return normalise(term);
}

// Adds what follows for the variable once the number's operators are explained and projected away.
static void add_consequences(AbstractState *knowledge, Term variable, Term number) {
    Polynomial polynomial = polynomial_of(number);
    SCOPED Ranges linear = ranges_copy(knowledge->ranges);
    explain(&linear, number);
    for (size_t i = 0; i < polynomial.count; i++)
        if (polynomial.items[i].product->count)
            ranges_forget(&linear, polynomial.items[i].product);
    for (size_t i = 0; i < linear.list.count; i++)
        if (occurs(variable, linear.list.items[i].direction))
            ranges_add(&knowledge->ranges, linear.list.items[i]);
}

// Puts the variable, of which nothing is known yet, between two numbers.
static void confine(AbstractState *knowledge, Term variable, Term low, Term high, size_t cases) {
    Term ends = TERM(MIN, low, high);
    if (ends->size > MAX_VALUE_SIZE)
        return;
    Terms choices = cases ? subterms_where(ends, is_choice) : (Terms){0};
    if (choices.count) {
        Term choice = choices.items[0];
        AbstractState sides[2];
        for (size_t side = 0; side < 2; side++) {
            sides[side] = knowledge_copy(*knowledge);
            knowledge_assume(&sides[side], side ? TERM(NOT, choice->args[0]) : choice->args[0]);
            confine(&sides[side], variable,
                    normalise(substitute_one(low, choice, choice->args[1 + side])),
                    normalise(substitute_one(high, choice, choice->args[1 + side])), cases - 1);
        }
        knowledge_add(knowledge, knowledge_join(sides[0], sides[1], (Terms){0}));
    }
    require_order(&knowledge->ranges, low, variable);
    require_order(&knowledge->ranges, variable, high);
    add_consequences(knowledge, variable, low);
    if (high != low)
        add_consequences(knowledge, variable, high);
}

static void write_between(AbstractState *knowledge, Term variable, Term low, Term high) {
    Term next = scratch_variable(0);
    SCOPED Ranges before = ranges_copy(knowledge->ranges);
    confine(knowledge, next, with_constants(*knowledge, low), with_constants(*knowledge, high),
            MAX_CASES);
    knowledge_forget(knowledge, variable);
    knowledge_substitute(knowledge, next, variable);
    Range range = ranges_bound(knowledge->ranges, variable);
    knowledge->ranges.empty = !range.direction;
    ranges_add(&knowledge->ranges, range);
    if (knowledge->ranges.list.count > before.list.count + 2)
        ranges_prune(&knowledge->ranges, before);
}

static void write_sample(AbstractState *knowledge, Term command, Terms templates) {
    SCOPED Terms values = {0};
    for (size_t i = 1; i < command->count; i += 2)
        if (!term_is_long(command->args[i], 0))
            PUSH(values, with_constants(*knowledge, command->args[i + 1]));
    if (!values.count)
        return;
    Range offsets = {NULL, term_long(0), term_long(0)};
    for (size_t i = 1; offsets.low && i < values.count; i++) {
        Term gap = normalise(term_minus(values.items[i], values.items[0]));
        offsets = range_hull(offsets, gap->kind == NUMBER ? (Range){NULL, gap, gap} : (Range){0});
    }
    if (offsets.low) {
        write_between(knowledge, command->args[0], TERM(ADD, values.items[0], offsets.low),
                      TERM(ADD, values.items[0], offsets.high));
    } else if (values.count > MAX_LISTED_VALUES) {
        knowledge_forget(knowledge, command->args[0]);
    } else {
        AbstractState joined = {.ranges.empty = true};
        EACH_VALUE(value, values) {
            AbstractState branch = knowledge_copy(*knowledge);
            write_between(&branch, command->args[0], value, value);
            joined = knowledge_join(joined, branch, templates);
        }
        *knowledge = joined;
    }
}

AbstractState knowledge_after(AbstractState knowledge, Term command, Terms templates) {
    for (; command->kind == SEQUENCE; command = command->args[1])
        knowledge = knowledge_after(knowledge, command->args[0], templates);
    const Term *parts = command->args;
    if (knowledge.ranges.empty || command->kind == SKIP)
        return knowledge;
    if (command->kind == IF) {
        AbstractState yes =
            knowledge_after(knowledge_assuming(knowledge, parts[0]), parts[1], templates);
        knowledge_assume(&knowledge, TERM(NOT, parts[0]));
        return knowledge_join(yes, knowledge_after(knowledge, parts[2], templates), templates);
    }
    if (command->kind == SAMPLE)
        write_sample(&knowledge, command, templates);
    else if (parts[0]->sort == SORT_ARRAY)
        knowledge_forget(&knowledge, parts[0]);
    else
        write_between(&knowledge, parts[0], parts[1], parts[command->count - 1]);
    return knowledge;
}
