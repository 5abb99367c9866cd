#include "engines/loops/basis.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"

// The degree of a shape's monomial is added to these.
enum { BOUNDED = 0, DECAYING = 10, POLYNOMIAL = 20, EXPLODING = 30, ALL_GROWTHS = 40 };

Terms monomials_up_to(Terms variables, unsigned degree) {
    Terms monomials = TERMS(term_long(1));
    for (size_t from = 0; degree; degree--) {
        size_t to = monomials.count;
        for (; from < to; from++)
            for (size_t i = 0; i < variables.count; i++)
                terms_include(&monomials,
                              normalise(TERM(MULTIPLY, monomials.items[from], variables.items[i])));
    }
    return monomials;
}

static void include_weights(Terms *weights, const Loop *loop, Term term, Term outer) {
    EACH_VALUE(monomial, polynomial_of(term)) {
        Terms atoms = product_atoms(monomial.product);
        Term weight = outer;
        EACH_VALUE(atom, atoms)
            if ((atom->kind == POWER || atom->kind == INTEGER_POWER) &&
                !loop_is_unchanging(loop, atom) && loop_is_carried(loop, atom))
                weight = TERM(MULTIPLY, weight, atom);
        terms_include(weights, normalise(weight));
        for (size_t j = 0; j < atoms.count; j++)
            for (size_t side = 1; atoms.items[j]->kind == ITE && side <= 2; side++)
                include_weights(weights, loop, atoms.items[j]->args[side], weight);
    }
}

Terms weights_in(const Loop *loop, Term term) {
    Terms weights = TERMS(term_long(1));
    include_weights(&weights, loop, term, term_long(1));
    return weights;
}

// The exponent counts from an end of the piece, so that it is never negative. Where there is a
// choice, the base is the theorem's, or else at most 1.
static Shape power_shape(Survey *survey, const Piece *piece, Root root) {
    Sample *any = piece->samples.items[0];
    Fraction inverse = fraction_divide(fraction_long(survey->field, 1), root.base);

    Term assumption = TERM(UNEQUAL, fraction_term(root.base), term_long(1));
    Term size = TERM(ABS, fraction_term(root.base)), shrinks = TERM(AT_MOST, size, term_long(1));
    Extent extent = piece_extent(survey, piece, root.form);
    bool small = sample_satisfies(any, shrinks), upwards = !extent.greatest;
    if (extent.least && extent.greatest)
        upwards = fraction_spelling(root.base) || (small && !fraction_spelling(inverse));
    else
        assumption = TERM(small ? LESS : GREATER, size, term_long(1));
    Term distance = !upwards       ? term_minus(extent.greatest, root.form)
                    : extent.least ? term_minus(root.form, extent.least)
                                   : root.form;
    return (Shape){.factor = root.weight,
                   .assumption = assumption,
                   .base = upwards ? root.base : inverse,
                   .exponent =
                       root.stride == 1 ? distance : TERM(DIV, distance, term_long(root.stride)),
                   .growth = (small ? extent.least : extent.greatest) ? DECAYING : EXPLODING};
}

static bool is_bounded(const Survey *survey, const Piece *piece, Terms spreading) {
    for (size_t i = 0; i < spreading.count; i++) {
        Extent extent = piece_extent(survey, piece, spreading.items[i]);
        if (!extent.least || !extent.greatest)
            return false;
    }
    return true;
}

static void add_shapes(Basis *basis, Survey *survey, const Piece *piece, Basis kinds,
                       unsigned degree) {
    Terms spreading = spreading_variables(survey->loop, piece);
    bool bounded = is_bounded(survey, piece, spreading);
    Terms monomials = monomials_up_to(spreading, degree);
    for (size_t i = 0; i < kinds.count; i++)
        for (size_t j = 0; j < monomials.count; j++) {
            Shape shape = kinds.items[i];
            Term monomial = monomials.items[j];
            shape.factor = TERM(MULTIPLY, shape.factor, monomial);
            shape.growth = bounded ? BOUNDED : shape.growth;
            shape.growth += monomial->kind == MULTIPLY ? monomial->count : j > 0;
            PUSH(*basis, shape);
        }
}

Basis basis_new(Survey *survey, Partition partition, Terms weights, Roots roots, unsigned degree) {
    Basis shapes = {0}, sorted = {0};
    for (size_t i = 0; i < partition.pieces.count; i++) {
        const Piece *piece = &partition.pieces.items[i];
        Basis kinds = {0};
        for (size_t j = 0; j < weights.count; j++)
            PUSH(kinds, (Shape){.factor = weights.items[j], .growth = j ? DECAYING : POLYNOMIAL});
        for (size_t j = 0; j < roots.count; j++)
            if (piece_spreads(piece, roots.items[j].form)) {
                // Only a post that grows can have a preterm that does.
                Shape power = power_shape(survey, piece, roots.items[j]);
                if (power.growth != EXPLODING || !term_is_long(power.factor, 1))
                    PUSH(kinds, power);
            }
        for (size_t j = 0; j < kinds.count; j++)
            kinds.items[j].piece = i;
        add_shapes(&shapes, survey, piece, kinds, degree);
    }
    for (unsigned growth = 0; growth < ALL_GROWTHS; growth++)
        for (size_t i = 0; i < shapes.count; i++)
            if (shapes.items[i].growth == growth)
                PUSH(sorted, shapes.items[i]);
    return sorted;
}

bool shape_is_long(Shape shape) {
    Term offset =
        shape.base ? polynomial_coefficient(polynomial_of(shape.exponent), term_long(1)) : NULL;
    return offset && fraction_term(shape.base)->kind == NUMBER &&
           mpz_cmpabs_ui(mpq_numref(offset->number), POWER_REACH) > 0;
}

Term shape_for_fitting(Survey *survey, Shape shape) {
    if (!shape.base)
        return shape.factor;
    Term base = fraction_term(shape.base);
    return TERM(
        MULTIPLY, shape.factor,
        TERM(POWER, shape_is_long(shape) ? survey_stand_in(survey, base) : base, shape.exponent));
}

// Factors of the coefficient that are powers of the base belong in the shape's power.
Term shape_term(Survey *survey, Shape shape, Fraction coefficient) {
    if (!shape.base)
        return TERM(MULTIPLY, fraction_term(coefficient), shape.factor);
    Terms exponents = TERMS(term_long(1));
    EACH_VALUE(power, subterms_where(fraction_term(coefficient), is_symbolic_power))
        terms_include(&exponents, power->args[1]);
    for (size_t i = exponents.count; i-- > 0;) {
        Fraction exponent = sample_value(survey, survey->samples.items[0], exponents.items[i]);
        Fraction lesser = fraction_divide(coefficient, fraction_power(shape.base, exponent));
        if (fraction_term(lesser) && (fraction_size(lesser) < fraction_size(coefficient) ||
                                      term_is_long(TERM(ABS, fraction_term(lesser)), 1))) {
            coefficient = lesser;
            shape.exponent = TERM(ADD, shape.exponent, exponents.items[i]);
        }
    }
    return TERM(MULTIPLY, fraction_term(coefficient), shape.factor,
                TERM(POWER, fraction_term(shape.base), shape.exponent));
}
