// Lemmas on powers that do not depend on the model: signs, and equations between neighbours. The
// equations are multiplied by whatever stands beside a power, so that linear reasoning can use
// them.
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "solver/core/state.h"
#include "solver/powers/view.h"

enum { NEAR = 64 };

static bool is_new(Solver *solver, Term monomial, Term other, const char *topic) {
    return !solver_visits(solver, TERM(MAX, monomial, other), topic);
}

static void define_times(Solver *solver, Term monomial, Step equation, Term rest) {
    lemma_define(solver, monomial, law_times(equation, rest, lemma_hole(solver, 0, SORT_REAL)));
}

static void define_sign(Solver *solver, Term base, Term exponent) {
    Term power = power_of(base, exponent), zero = term_long(0);
    if (solver_visits(solver, power, "sign of a power"))
        return;
    if (TERM(GREATER, base, zero)->kind != FALSITY)
        lemma_add(solver,
                  rule_power_sign(law(TERMS(TERM(GREATER, base, zero)), TERM(GREATER, power, zero)),
                                  NO_STEPS, base, exponent));
    if (TERM(EQUAL, base, zero)->kind == FALSITY)
        return;
    lemma_add(solver,
              rule_power_sign(law(TERMS(TERM(AT_LEAST, base, zero)), TERM(AT_LEAST, power, zero)),
                              NO_STEPS, base, exponent));
    lemma_add(solver,
              rule_power_sign(law(TERMS(TERM(EQUAL, base, zero), TERM(UNEQUAL, exponent, zero)),
                                  TERM(EQUAL, power, zero)),
                              NO_STEPS, base, exponent));
    lemma_add(solver, rule_power_small(
                          law(TERMS(TERM(EQUAL, exponent, zero)), TERM(EQUAL, power, term_long(1))),
                          NO_STEPS, base, exponent));
}

// Where a base lies is a nonlinear question of its own. Settled first, it spares the search many
// cases that cannot be.
static void define_range(Solver *solver, Term base) {
    if (base->kind == NUMBER || base->kind == VARIABLE || base->traits != READS_PARAMETER ||
        solver_visits(solver, base, "range of a base"))
        return;
    Map *known = CONTEXT_LOCAL(solver->context, Map);
    Steps *lemmas = map_get(known, base->id);
    if (!lemmas) {
        map_put(known, base->id, lemmas = allocate(1, sizeof *lemmas));
        for (long edge = -1; edge <= 1; edge++) {
            static const Kind relations[] = {GREATER, LESS, AT_LEAST, AT_MOST, UNEQUAL};
            Step proof = NULL;
            for (size_t i = 0; !proof && i < LENGTH(relations); i++)
                proof =
                    solver->prove_aside(solver->context, TERM(relations[i], base, term_long(edge)));
            if (proof)
                PUSH(*lemmas, proof);
        }
    }
    EACH(lemma, *lemmas)
        lemma_add(solver, *lemma);
}

// Two powers in one monomial have a positive product.
static void define_joint_sign(Solver *solver, Power power) {
    Term zero = term_long(0), own = power_of(power.base, power.exponent);
    bool beside_power = SOME(factor, FACTORS(power.rest), factor->kind == POWER);
    if (beside_power && is_new(solver, power.monomial, own, "sign of powers"))
        lemma_define(
            solver, power.monomial,
            rule_product(law(TERMS(TERM(GREATER, own, zero), TERM(GREATER, power.rest, zero)),
                             TERM(GREATER, power.monomial, zero)),
                         NO_STEPS, own, power.rest));
}

// A negative base gives way to its square, by the parity of the exponent.
static void define_by_parity(Solver *solver, Power power) {
    if (solver_visits(solver, TERM(MAX, power.monomial, power.base), "parity of an exponent"))
        return;
    Term hole = lemma_hole(solver, 0, SORT_INTEGER), two = term_long(2);
    Term pattern = TERM(MULTIPLY, power.rest, power_of(power.base, hole));
    Term even = TERM(MULTIPLY, two, TERM(DIV, power.exponent, two));
    for (long rest = 0; rest < 2; rest++)
        lemma_define(solver, power.monomial,
                     lemma_congruence(pattern, LISTED(hole), LISTED(power.exponent),
                                      LISTED(TERM(ADD, even, term_long(rest)))));
}

// A closed power gets the base that the other powers of its root are seen with.
static bool rebase(Solver *solver, Term monomial, Term atom, Terms atoms) {
    Term times = NULL, unused = NULL, root = literal_root(atom->args[0], &times);
    bool related = false;
    EACH_VALUE(other, atoms)
        related |= other != atom && other->args[0]->kind == NUMBER &&
                   mpq_sgn(other->args[0]->number) && literal_root(other->args[0], &unused) == root;
    if (!related || term_is_long(TERM(ABS, times), 1))
        return false;
    if (is_new(solver, monomial, atom, "base of a power"))
        define_times(solver, monomial, law_of_power(root, times, atom->args[1]),
                     monomial_without(monomial, atom));
    return true;
}

// Of exponents that differ by small literals, all are expressed by the least.
static bool lower_exponent(Solver *solver, Term monomial, Term atom, Terms atoms) {
    Term base = atom->args[0], least = atom->args[1];
    EACH_VALUE(other, atoms) {
        Term gap = other->args[0] == base ? normalise(term_minus(least, other->args[1])) : NULL;
        if (gap && is_small_integer(gap, NEAR) && mpq_sgn(gap->number) > 0)
            least = other->args[1];
    }
    Term gap = normalise(term_minus(atom->args[1], least)), rest = monomial_without(monomial, atom);
    if (least == atom->args[1] || !is_small_integer(gap, NEAR))
        return false;
    if (!is_new(solver, monomial, TERM(ADD, atom, least), "neighbouring powers"))
        return true;
    define_times(solver, monomial, law_of_sum(base, least, gap, true), rest);
    if (base->kind != NUMBER)
        define_times(solver, monomial, law_of_sum(base, least, gap, false), rest);
    return true;
}

static bool is_among(Terms atoms, Term base, Term exponent) {
    Term power = normalise(power_of(base, exponent));
    return SOME(atom, atoms, atom == power);
}

// Joins two powers if their product is simple, or is a power of the scene.
static void join(Solver *solver, Term monomial, Term a, Term b, Terms atoms) {
    Term x = a->args[0], y = b->args[0], m = a->args[1], n = b->args[1];
    if (is_closed_power(a) && is_closed_power(b) && term_is_long(TERM(MULTIPLY, x, y), 1))
        y = x, n = TERM(NEGATE, n);
    Term rest = monomial ? monomial_without(monomial_without(monomial, a), b) : term_long(1);
    Term owner = monomial ? monomial : a, sum = normalise(TERM(ADD, m, n));
    bool scattered =
        x->kind == NUMBER && y->kind == NUMBER && !(is_closed_power(a) && is_closed_power(b));
    if (scattered)
        return;
    if (x == y && (is_small_integer(sum, NEAR) || is_among(atoms, x, sum)) &&
        is_new(solver, owner, TERM(ADD, a, b), "sum of exponents")) {
        define_times(solver, owner, law_of_sum(x, m, n, true), rest);
        if (x->kind != NUMBER)
            define_times(solver, owner, law_of_sum(x, m, n, false), rest);
    }
    Term product = TERM(MULTIPLY, x, y);
    if (m == n &&
        (is_among(atoms, product, m) ||
         (monomial && a != b && x->kind != NUMBER && y->kind != NUMBER)) &&
        is_new(solver, owner, TERM(ADD, a, b), "product of bases"))
        define_times(solver, owner,
                     rule_power_product(
                         law(NO_TERMS, TERM(EQUAL, power_of(product, m), TERM(MULTIPLY, a, b))),
                         NO_STEPS, x, y, m),
                     rest);
}

// (x^k)^n = x^(k * n), if the scene has another power of x. The normal form writes x^2 as x * x.
static bool flatten(Solver *solver, Term monomial, Term atom, Terms atoms) {
    Term base = atom->args[0], inner = base->count ? base->args[0] : NULL, times = NULL,
         unused = NULL;
    if (base->kind == POWER || base->kind == MULTIPLY)
        times = base->kind == POWER ? base->args[1] : term_long(base->count);
    if (!times || normalise(power_of(inner, times)) != base)
        return false;
    bool related = !atom->traits;
    EACH(other, atoms) {
        Term own = (*other)->args[0];
        related |= *other != base &&
                   (own == inner || (has_literal_base(*other) && inner->kind == NUMBER &&
                                     literal_root(own, &unused) == literal_root(inner, &unused)));
    }
    if (related && is_new(solver, monomial, atom, "power of a power"))
        define_times(solver, monomial, law_of_power(inner, times, atom->args[1]),
                     monomial_without(monomial, atom));
    return related;
}

// `|- base = other^times`; NULL if `where` does not imply it.
static Step same_base(Solver *solver, Term base, Term other, Term times) {
    Map *known = CONTEXT_LOCAL(solver->context, Map);
    Term equation = TERM(EQUAL, base, power_of(other, times));
    bool *asking = CONTEXT_LOCAL(solver->context, bool); // the question has such powers itself
    if (*asking)
        return NULL;
    *asking = true;
    Step equal =
        *REMEMBERED(known, equation->id, ALLOCATED(solver->prove_aside(solver->context, equation)));
    *asking = false;
    return equal;
}

// The powers of the other's base that the atom's may be: 1 and -1 if that is older, and k if its
// exponent is k times the atom's.
static Terms likely_degrees(Term atom, Term other) {
    Term base = atom->args[0], own = other->args[0];
    if (base == own || base->traits != READS_PARAMETER || own->traits != READS_PARAMETER ||
        base->kind == POWER || own->kind == POWER)
        return NO_TERMS;
    Terms degrees = {0};
    for (long sign = -1; sign <= 1 && own->id < base->id; sign += 2)
        APPEND(degrees, term_long(sign));
    Polynomial exponent = polynomial_of(atom->args[1]);
    if (!exponent.count)
        return degrees;
    Monomial last = exponent.items[exponent.count - 1];
    Term times = TERM(DIVIDE, polynomial_coefficient(polynomial_of(other->args[1]), last.product),
                      last.coefficient);
    if (is_small_integer(times, NEAR) && !is_small_integer(times, 1) &&
        normalise(TERM(MULTIPLY, times, atom->args[1])) == other->args[1])
        APPEND(degrees, times);
    return degrees;
}

// Of symbolic bases that are equal or inverse, only the oldest stays; and a power of a base gives
// way to that base.
static bool unify_base(Solver *solver, Term monomial, Term atom, Terms atoms) {
    Term base = atom->args[0], exponent = atom->args[1], rest = monomial_without(monomial, atom);
    EACH(other, atoms) {
        Term older = (*other)->args[0];
        EACH_VALUE(times, likely_degrees(atom, *other)) {
            Step equal = same_base(solver, base, older, times);
            if (!equal)
                continue;
            if (!is_new(solver, monomial, TERM(ADD, atom, older), "equal bases"))
                return true;
            Term hole = lemma_hole(solver, 0, SORT_REAL);
            Term result = power_of(older, TERM(MULTIPLY, times, exponent));
            define_times(solver, monomial,
                         rule_congruence(law(NO_TERMS, TERM(EQUAL, atom, result)),
                                         STEPS(equal, law_of_power(older, times, exponent)),
                                         TERM(EQUAL, power_of(hole, exponent), result),
                                         CHANGES({hole, base, power_of(older, times)})),
                         rest);
            return true;
        }
    }
    return false;
}

// x^n * y^n = z^n, where x * y = z follows from `where`.
static void relate_three(Solver *solver, Term a, Term b, Terms atoms) {
    Term n = a->args[1], product = TERM(MULTIPLY, a->args[0], b->args[0]);
    if (b->args[1] != n || a->args[0]->traits != READS_PARAMETER ||
        b->args[0]->traits != READS_PARAMETER)
        return;
    EACH_VALUE(c, atoms) {
        Term z = c->args[0], hole = lemma_hole(solver, 0, SORT_REAL), both = TERM(MULTIPLY, a, b);
        Step equal = c != a && c != b && c->args[1] == n && z->traits == READS_PARAMETER
                         ? same_base(solver, z, product, term_long(1))
                         : NULL;
        if (!equal || !is_new(solver, c, both, "three bases"))
            continue;
        Step split = rule_power_product(law(NO_TERMS, TERM(EQUAL, power_of(product, n), both)),
                                        NO_STEPS, a->args[0], b->args[0], n);
        lemma_define(solver, c,
                     rule_congruence(law(NO_TERMS, TERM(EQUAL, c, both)), STEPS(equal, split),
                                     TERM(EQUAL, power_of(hole, n), both),
                                     CHANGES({hole, z, product})));
    }
}

static void simplify_monomial(Solver *solver, Term monomial, Terms atoms) {
    Terms factors = FACTORS(monomial);
    EACH_VALUE(atom, factors) {
        spend(atoms.count);
        if (atom->kind != POWER || (atom->args[0]->kind == NUMBER && !is_closed_power(atom)))
            continue;
        if ((is_closed_power(atom) && rebase(solver, monomial, atom, atoms)) ||
            unify_base(solver, monomial, atom, atoms) || flatten(solver, monomial, atom, atoms) ||
            lower_exponent(solver, monomial, atom, atoms))
            return;
    }
    for (size_t i = 0; i < factors.count; i++)
        for (size_t j = 0; j < i; j++)
            if (factors.items[i]->kind == POWER && factors.items[j]->kind == POWER)
                join(solver, monomial, factors.items[i], factors.items[j], atoms);
}

// A monomial with closed powers is enclosed best as a whole, once its variables have known values.
static bool put_in_values(Solver *solver, Term monomial) {
    Terms factors = FACTORS(monomial), variables = {0}, values = {0};
    size_t closed = TOTAL(factor, factors, is_closed_power(factor));
    EACH_VALUE(fact, solver_scene(solver)->facts)
        if (closed > 1 && fact->kind == EQUAL && fact->args[0]->kind == VARIABLE &&
            occurs(fact->args[0], monomial)) {
            APPEND(variables, fact->args[0]);
            APPEND(values, fact->args[1]);
        }
    Term known = substitute_all(monomial, variables, values);
    if (!variables.count || known->traits)
        return false;
    if (is_new(solver, monomial, known, "values of exponents"))
        lemma_define(solver, monomial, lemma_congruence(monomial, variables, variables, values));
    return true;
}

void lemmas_on_power_identities(Solver *solver) {
    Terms atoms = scene_power_atoms(solver), monomials = scene_monomials(solver);
    Powers powers = scene_powers(solver);
    for (size_t i = 0; i < atoms.count; i++) {
        define_range(solver, atoms.items[i]->args[0]);
        define_sign(solver, atoms.items[i]->args[0], atoms.items[i]->args[1]);
        for (size_t j = 0; j <= i; j++) {
            join(solver, NULL, atoms.items[i], atoms.items[j], atoms);
            relate_three(solver, atoms.items[i], atoms.items[j], atoms);
        }
    }
    EACH(power, powers) {
        define_sign(solver, power->base, power->exponent);
        define_joint_sign(solver, *power);
        if (power->base->kind == NUMBER && mpq_sgn(power->base->number) < 0)
            define_by_parity(solver, *power);
    }
    EACH(monomial, monomials)
        if (!put_in_values(solver, *monomial))
            simplify_monomial(solver, *monomial, atoms);
}
