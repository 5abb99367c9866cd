// Assuming formulas, and merging what is known on two paths.
#include "engines/invariants/knowledge.h"

#include "algebra/lists.h"
#include "algebra/normal.h"

enum {
    MAX_SPLIT_SIZE = 150, // of a disjunction whose cases are looked at
    MAX_REVISITED = 8,    // other formulas that a new assumption is held against
};

AbstractState knowledge_copy(AbstractState knowledge) {
    return (AbstractState){ranges_copy(knowledge.ranges), terms_copy(knowledge.others)};
}

Terms knowledge_formulas(AbstractState knowledge) {
    Terms formulas = {0};
    if (knowledge.ranges.empty) {
        PUSH(formulas, term_truth(false));
        return formulas;
    }
    for (size_t i = 0; i < knowledge.ranges.list.count; i++)
        range_formulas(knowledge.ranges.list.items[i], &formulas);
    terms_include_all(&formulas, knowledge.others);
    return formulas;
}

static void assume_normal(AbstractState *knowledge, Term formula);

static void assume_unequal(AbstractState *knowledge, Term formula) {
    Range point = range_of_literal(formula->args[0]);
    if (!point.direction || point.direction->sort != SORT_INTEGER) {
        terms_include(&knowledge->others, formula);
        return;
    }
    Range known = knowledge_bound(*knowledge, point.direction);
    Range beside = {point.direction, NULL, NULL};
    if (known.low == point.low)
        beside.low = TERM(ADD, point.low, term_long(1));
    if (known.high == point.low)
        beside.high = term_minus(point.low, term_long(1));
    ranges_add(&knowledge->ranges, beside);
    if (!beside.low && !beside.high && range_within(point, known))
        terms_include(&knowledge->others, formula);
}

static void assume_one_of(AbstractState *knowledge, Term formula) {
    Term denied = formula->args[0];
    AbstractState joined = {.ranges.empty = true};
    size_t possible = 0;
    for (size_t i = 0; i < denied->count; i++) {
        AbstractState branch = knowledge_copy(*knowledge);
        assume_normal(&branch, normalise(TERM(NOT, denied->args[i])));
        possible += !branch.ranges.empty;
        joined = knowledge_join(joined, branch, (Terms){0});
    }
    knowledge_add(knowledge, joined);
    if (possible > 1)
        terms_include(&knowledge->others, formula);
}

static void assume_normal(AbstractState *knowledge, Term formula) {
    if (knowledge->ranges.empty || formula->kind == TRUTH)
        return;
    Range range = range_of_literal(formula);
    Term denied = formula->kind == NOT ? formula->args[0] : NULL;
    if (formula->kind == FALSITY ||
        terms_contain(knowledge->others, denied ? denied : TERM(NOT, formula))) {
        knowledge->ranges.empty = true;
    } else if (formula->kind == AND) {
        // Ranges first, since they can settle the cases of the others.
        for (size_t pass = 0; pass < 2; pass++)
            for (size_t i = 0; i < formula->count; i++)
                if ((range_of_literal(formula->args[i]).direction == NULL) == pass)
                    assume_normal(knowledge, formula->args[i]);
    } else if (range.direction) {
        ranges_add(&knowledge->ranges, range);
        knowledge->ranges.empty = !knowledge_bound(*knowledge, range.direction).direction;
        if (denied && range.direction->sort != SORT_INTEGER)
            terms_include(&knowledge->others, formula);
    } else if (denied && denied->kind == EQUAL) {
        assume_unequal(knowledge, formula);
    } else if (denied && denied->kind == AND && formula->size <= MAX_SPLIT_SIZE) {
        assume_one_of(knowledge, formula);
    } else {
        terms_include(&knowledge->others, formula);
    }
}

void knowledge_assume(AbstractState *knowledge, Term formula) {
    SCOPED Terms earlier = terms_copy(knowledge->others), variables = free_variables(formula);
    assume_normal(knowledge, normalise(formula));
    for (size_t i = 0; earlier.count <= MAX_REVISITED && i < earlier.count; i++)
        if (reads_any(earlier.items[i], variables))
            assume_normal(knowledge, earlier.items[i]);
}

AbstractState knowledge_assuming(AbstractState knowledge, Term formula) {
    AbstractState copy = knowledge_copy(knowledge);
    knowledge_assume(&copy, formula);
    return copy;
}

bool knowledge_implies(AbstractState knowledge, Term formula) {
    formula = normalise(formula);
    if (terms_contain(knowledge.others, formula))
        return true;
    AbstractState denial = knowledge_copy(knowledge);
    assume_normal(&denial, normalise(TERM(NOT, formula)));
    release(denial.ranges.list.items);
    release((void *)denial.others.items);
    return denial.ranges.empty;
}

void knowledge_add(AbstractState *knowledge, AbstractState more) {
    knowledge->ranges.empty |= more.ranges.empty;
    for (size_t i = 0; i < more.ranges.list.count; i++)
        ranges_add(&knowledge->ranges, more.ranges.list.items[i]);
    terms_include_all(&knowledge->others, more.others);
}

AbstractState knowledge_join(AbstractState a, AbstractState b, Terms templates) {
    if (a.ranges.empty || b.ranges.empty)
        return knowledge_copy(a.ranges.empty ? b : a);
    AbstractState joined = {.ranges = ranges_join(a.ranges, b.ranges, templates)}, sides[] = {a, b};
    for (size_t side = 0; side < 2; side++)
        EACH_VALUE(formula, sides[side].others)
            if (terms_contain(sides[!side].others, formula) ||
                (formula->size <= MAX_SPLIT_SIZE && knowledge_implies(sides[!side], formula)))
                terms_include(&joined.others, formula);
    return joined;
}

void knowledge_substitute(AbstractState *knowledge, Term variable, Term value) {
    AbstractState before = *knowledge;
    *knowledge = (AbstractState){.ranges.empty = before.ranges.empty};
    for (size_t pass = 0; pass < 2; pass++)
        EACH_VALUE(range, before.ranges.list) {
            if (occurs(variable, range.direction) != pass)
                continue;
            if (pass)
                ranges_require(&knowledge->ranges,
                               polynomial_of(substitute_one(range.direction, variable, value)),
                               range.low, range.high);
            else
                PUSH(knowledge->ranges.list, range);
        }
    for (size_t i = 0; i < before.others.count; i++) {
        Term formula = normalise(substitute_one(before.others.items[i], variable, value));
        if (formula->kind == NOT || formula->kind == FORALL)
            terms_include(&knowledge->others, formula);
        else
            assume_normal(knowledge, formula);
    }
    release(before.ranges.list.items);
    release((void *)before.others.items);
}

// The shortest integer term that an equality gives for the variable, or NULL.
static Term value_by_equality(Ranges ranges, Term variable) {
    Term best = NULL;
    EACH_VALUE(range, ranges.list) {
        Term value = range_is_point(range) ? range_solved(range, variable) : NULL;
        if (value && (!best || value->size < best->size))
            best = value;
    }
    return best;
}

void knowledge_forget(AbstractState *knowledge, Term variable) {
    Term value = value_by_equality(knowledge->ranges, variable);
    if (value && value->size <= MAX_SPLIT_SIZE) {
        knowledge_substitute(knowledge, variable, value);
        return;
    }
    ranges_forget(&knowledge->ranges, variable);
    KEEP_IF(other, knowledge->others, !occurs(variable, other));
}
