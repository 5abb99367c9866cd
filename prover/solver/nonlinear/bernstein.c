// A polynomial on a box is a mean of its Bernstein coefficients, so it is at most the largest. The
// proof of that is one product of the box's sides for each coefficient. Halving the box brings the
// coefficients quickly towards the polynomial's values.
#include "solver/nonlinear/nonlinear.h"

#include "algebra/polynomial.h"

enum { MOST_AXES = 4, MOST_COEFFICIENTS = 1500, DEEPEST_DIVE = 12 };

typedef struct {
    Term atom;
    size_t degree, stride;
    SignFact *sides[2]; // scale * (atom - end) >= 0, for the lower and the upper end
    Rational ends[2], scales[2];
} Axis;

typedef struct {
    Axis axes[MOST_AXES];
    size_t count, size;
    Rational *coefficients, *weights; // of the polynomial, and of 1, by products of the sides
    size_t largest;                   // the place of the largest quotient of those
} BernsteinBox;

static size_t exponent_in(Term product, Term atom) {
    return TOTAL(factor, FACTORS(product), factor == atom);
}

static bool add_axes(BernsteinBox *box, Term product) {
    EACH_VALUE(atom, FACTORS(product)) {
        size_t at = 0, exponent = exponent_in(product, atom);
        while (at < box->count && box->axes[at].atom != atom)
            at++;
        // Powers of these are not what they seem.
        if (at == MOST_AXES || atom->kind == POWER || term_is_indicator(atom))
            return false;
        box->count += at == box->count;
        box->axes[at].atom = atom;
        box->axes[at].degree = exponent > box->axes[at].degree ? exponent : box->axes[at].degree;
    }
    return true;
}

static bool find_ends(Axis *axis, SignFacts facts) {
    uint32_t one = term_long(1)->id;
    spend(facts.count);
    EACH(fact, facts) {
        Vector polynomial = (*fact)->polynomial;
        Rational scale = vector_at(polynomial, axis->atom->id), rest = vector_at(polynomial, one);
        if ((*fact)->relation == EQUAL || !rational_sign(scale) ||
            polynomial.count != 1U + (rational_sign(rest) != 0))
            continue;
        size_t side = rational_sign(scale) < 0;
        Rational end = rational_negate(rational_divide(rest, scale));
        if (axis->sides[side] && rational_compare(end, axis->ends[side]) != rational_sign(scale))
            continue;
        axis->sides[side] = *fact;
        axis->ends[side] = end;
        axis->scales[side] = rational_abs(scale);
    }
    return axis->sides[0] && axis->sides[1] && rational_compare(axis->ends[0], axis->ends[1]) < 0;
}

// A form in the two sides is listed by the power of the lower one. Multiplies it by a linear form.
static void multiply_form(Rational *form, size_t degree, const Rational linear[2]) {
    spend(2 * degree);
    for (size_t i = degree + 2; i--;)
        form[i] = rational_add(i ? rational_multiply(form[i - 1], linear[0]) : rational(0),
                               i <= degree ? rational_multiply(form[i], linear[1]) : rational(0));
}

// From powers of the atom to products of the sides, by Horner's rule.
static void change_basis(const Axis *axis, Rational *line) {
    Rational width = rational_subtract(axis->ends[1], axis->ends[0]), one[2], atom[2];
    for (size_t side = 0; side < 2; side++) {
        one[side] = rational_divide(rational(1), rational_multiply(width, axis->scales[side]));
        atom[side] = rational_multiply(one[side], axis->ends[1 - side]);
    }
    Rational *form = scratch(axis->degree + 1, sizeof(Rational)),
             *unit = scratch(axis->degree + 1, sizeof(Rational));
    form[0] = line[axis->degree * axis->stride];
    unit[0] = rational(1);
    for (size_t degree = 0; degree < axis->degree; degree++) {
        multiply_form(form, degree, atom);
        multiply_form(unit, degree, one);
        Rational next = line[(axis->degree - degree - 1) * axis->stride];
        for (size_t i = 0; i <= degree + 1; i++)
            form[i] = rational_add(form[i], rational_multiply(next, unit[i]));
    }
    for (size_t i = 0; i <= axis->degree; i++)
        line[i * axis->stride] = form[i];
}

static size_t coordinate(const Axis *axis, size_t place) {
    size_t layer = axis->stride > 1 ? place / axis->stride : place;
    return layer % (axis->degree + 1);
}

static Rational *expansion(const BernsteinBox *box, Vector polynomial) {
    Rational *coefficients = scratch(box->size, sizeof(Rational));
    EACH(entry, polynomial) {
        size_t place = 0;
        for (size_t i = 0; i < box->count; i++)
            place +=
                box->axes[i].stride * exponent_in(ring_product(entry->index), box->axes[i].atom);
        coefficients[place] = entry->value;
    }
    for (size_t i = 0; i < box->count; i++)
        for (size_t place = 0; place < box->size; place++)
            if (!coordinate(&box->axes[i], place))
                change_basis(&box->axes[i], &coefficients[place]);
    return coefficients;
}

static Rational height(const BernsteinBox *box, size_t place) {
    return rational_divide(box->coefficients[place], box->weights[place]);
}

static void expand(BernsteinBox *box, Vector polynomial) {
    box->coefficients = expansion(box, polynomial);
    box->weights = expansion(box, ring_of(term_long(1)));
    box->largest = 0;
    for (size_t place = 1; place < box->size; place++)
        if (rational_compare(height(box, place), height(box, box->largest)) > 0)
            box->largest = place;
}

static bool box_around(BernsteinBox *box, const SignFact *fact, SignFacts facts) {
    *box = (BernsteinBox){.size = 1};
    if (fact->relation == EQUAL || ring_degree(fact->polynomial) < 2)
        return false;
    if (!EVERY(entry, fact->polynomial, add_axes(box, ring_product(entry.index))))
        return false;
    for (size_t i = 0; i < box->count; i++) {
        box->axes[i].stride = box->size;
        box->size *= box->axes[i].degree + 1;
        if (box->size > MOST_COEFFICIENTS || !find_ends(&box->axes[i], facts))
            return false;
    }
    expand(box, fact->polynomial);
    return true;
}

static SignFact *times(SignFact *a, SignFact *b) {
    return a && b ? fact_product(a, b) : a ? a : b;
}

// The products of the sides, for each place.
static SignFact **basis_of(const BernsteinBox *box) {
    SignFact **basis = scratch(box->size, sizeof(SignFact *));
    for (const Axis *axis = box->axes; axis != box->axes + box->count; axis++) {
        SignFact **powers[2];
        for (size_t side = 0; side < 2; side++) {
            powers[side] = scratch(axis->degree + 1, sizeof(SignFact *));
            for (size_t i = 1; i <= axis->degree; i++)
                powers[side][i] = times(powers[side][i - 1], axis->sides[side]);
        }
        for (size_t i = axis->degree + 1; i--;) {
            SignFact *own = times(powers[0][i], powers[1][axis->degree - i]);
            for (size_t place = 0; place < axis->stride; place++)
                basis[i * axis->stride + place] = times(basis[place], own);
        }
    }
    return basis;
}

// NULL if the largest coefficient is 0, and neither the fact nor a side makes the sum strict.
static Step refutation(Solver *solver, const BernsteinBox *box, SignFact *fact) {
    Rational top = height(box, box->largest);
    SignFact **basis = basis_of(box);
    FactMultiples multiples = {0};
    APPEND(multiples, (FactMultiple){fact, ring_constant(rational(1))});
    bool refuted = rational_sign(top) < 0 || fact->relation == GREATER;
    for (size_t place = 0; place < box->size; place++) {
        Rational gap = rational_subtract(rational_multiply(top, box->weights[place]),
                                         box->coefficients[place]);
        if (!rational_sign(gap))
            continue;
        refuted |= basis[place]->relation == GREATER;
        APPEND(multiples, (FactMultiple){basis[place], ring_constant(gap)});
    }
    return refuted ? facts_refutation(solver, multiples) : NULL;
}

// The axis along which the largest coefficient stands farthest above both ends.
static size_t axis_to_cut(const BernsteinBox *box) {
    size_t best = 0;
    Rational top = height(box, box->largest), best_gain = rational(0);
    for (size_t i = 0; i < box->count; i++) {
        const Axis *axis = &box->axes[i];
        size_t at = coordinate(axis, box->largest), first = box->largest - at * axis->stride;
        Rational low = height(box, first), high = height(box, first + axis->degree * axis->stride);
        Rational gain = rational_subtract(top, rational_compare(low, high) > 0 ? low : high);
        if (rational_compare(gain, best_gain) > 0) {
            best_gain = gain;
            best = i;
        }
    }
    return best;
}

// Keeps the half that has the largest coefficient, and returns the comparison that says so. The cut
// is at a simple number, since that is where a tight bound tends to be met.
static Term halve(BernsteinBox *box) {
    Axis *axis = &box->axes[axis_to_cut(box)];
    Rational width = rational_subtract(axis->ends[1], axis->ends[0]),
             margin = rational_divide(width, rational(4));
    Rational cut = rational_simplest(rational_add(axis->ends[0], margin),
                                     rational_subtract(axis->ends[1], margin));
    Rational share =
        rational_divide(rational((int)coordinate(axis, box->largest)), rational((int)axis->degree));
    bool upper =
        rational_compare(rational_add(axis->ends[0], rational_multiply(share, width)), cut) > 0;
    axis->ends[!upper] = cut;
    return TERM(upper ? AT_LEAST : AT_MOST, axis->atom, rational_term(cut));
}

// At a corner, the coefficient is the polynomial's value.
static bool is_corner(const BernsteinBox *box, size_t place) {
    for (size_t i = 0; i < box->count; i++)
        if (coordinate(&box->axes[i], place) % box->axes[i].degree)
            return false;
    return true;
}

static bool find_corner(const BernsteinBox *box, const SignFact *fact, Terms *point) {
    for (size_t place = 0; place < box->size; place++) {
        if (!is_corner(box, place) ||
            rational_sign(box->coefficients[place]) < (fact->relation == GREATER))
            continue;
        for (const Axis *axis = box->axes; axis != box->axes + box->count; axis++)
            APPEND(*point,
                   TERM(EQUAL, axis->atom, rational_term(axis->ends[coordinate(axis, place) > 0])));
        return true;
    }
    return false;
}

// Follows the largest coefficient, in the hope of a point at which the fact holds.
static bool find_point(BernsteinBox box, const SignFact *fact, Terms *point) {
    for (size_t depth = 0; !find_corner(&box, fact, point); depth++) {
        if (depth == DEEPEST_DIVE || rational_sign(height(&box, box.largest)) <= 0)
            return false;
        halve(&box);
        expand(&box, fact->polynomial);
    }
    return true;
}

Step refute_on_box(Solver *solver, SignFacts facts, Narrowing *narrowing) {
    EACH(fact, facts) {
        BernsteinBox box;
        if (!box_around(&box, *fact, facts))
            continue;
        Step lemma =
            rational_sign(height(&box, box.largest)) <= 0 ? refutation(solver, &box, *fact) : NULL;
        if (lemma)
            return lemma;
        bool may_fail = false;
        for (size_t place = 0; place < box.size; place++)
            may_fail |= rational_sign(box.coefficients[place]) < 0;
        if (!may_fail)
            continue;
        // The point may break other facts, so it is sought only once.
        bool found = narrowing->seeks_point &&
                     !solver_visits(solver, ring_term((*fact)->polynomial), "point") &&
                     find_point(box, *fact, &narrowing->comparisons);
        if (!found && !is_corner(&box, box.largest))
            APPEND(narrowing->comparisons, halve(&box));
    }
    return NULL;
}
