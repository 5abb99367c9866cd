#include "logic/deterministic/counted.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "failure.h"
#include "program/commands.h"
#include "solver/solver.h"
#include "tactics/rules.h"

enum { MOST_STATEMENTS = 1000, LARGEST_FORMULA = 20000, LONGEST_LITERAL = 1024 };

static Term at(Bindings known, Term term) {
    SCOPED Terms names = TERMS_FOR(binding, known, binding.name);
    SCOPED Terms values = TERMS_FOR(binding, known, binding.value);
    return normalise(substitute(term, names.count, names.items, values.items));
}

static Bindings after_write(Term command, Bindings known) {
    Term variable = command->args[0];
    Bindings next = {0};
    EACH_VALUE(binding, known)
        if (binding.name != variable)
            PUSH(next, binding);
    Term value = command->kind == ASSIGN ? at(known, command->args[1]) : command;
    if (value->kind == NUMBER && mpz_sizeinbase(mpq_numref(value->number), 2) <= LONGEST_LITERAL)
        PUSH(next, (Binding){variable, value});
    return next;
}

// What is known after the command. Sets `left` to 0 if a guard is open or the run is too long.
static Bindings after(Term command, Bindings known, size_t *left) {
    if (!*left || !--*left || command->kind == SKIP)
        return known;
    const Term *parts = command->args;
    if (is_write(command))
        return after_write(command, known);
    if (command->kind == SEQUENCE)
        return after(parts[1], after(parts[0], known, left), left);
    Term guard = at(known, parts[0]);
    if (command->kind == WHILE) {
        *left = term_is_literal(guard) ? *left : 0;
        return guard->kind == TRUTH ? after(command, after(parts[1], known, left), left) : known;
    }
    if (term_is_literal(guard))
        return after(parts[guard->kind == TRUTH ? 1 : 2], known, left);
    Bindings yes = after(parts[1], known, left), no = after(parts[2], known, left), both = {0};
    EACH_VALUE(binding, yes)
        if (bindings_find(no, binding.name) == binding.value)
            PUSH(both, binding);
    return both;
}

static Bindings known_after(Term command, Bindings known) {
    return after(command, known, &(size_t){SIZE_MAX});
}

// Where the hypothesis states the known values, it gives a conclusion that follows once they are
// put into `pattern`.
static Step by_values(Term hypothesis, Term conclusion, Bindings known, Term pattern) {
    SCOPED Changes changes = {0};
    EACH_VALUE(binding, known)
        if (occurs(binding.name, pattern))
            PUSH(changes, (Change){binding.name, binding.name, binding.value});
    return rule_congruence(claim_implication(hypothesis, conclusion), NO_STEPS, pattern, changes);
}

static Term stating(Bindings known, Term formula) {
    Term normal = at(known, formula);
    REQUIRE_LIMIT(normal->size <= LARGEST_FORMULA || shared_size(normal) <= LARGEST_FORMULA,
                  "a precondition is too large");
    return TERM(AND, equations_of(known), normal);
}

static Step axiom(Term command, Term post) {
    return rule_axiom(CLAIM_PHL_D, atomic_wp(command, post), command, post);
}

// {false} command {false}, for code that is not reached.
static Step unreached(Term command) {
    Term never = term_truth(false);
    const Term *parts = command->args;
    Step step = command->kind == SEQUENCE ? rule_seq(unreached(parts[0]), unreached(parts[1]))
                : command->kind == IF
                    ? rule_if(never, command, unreached(parts[1]), unreached(parts[2]))
                : command->kind == WHILE ? rule_while(never, command, unreached(parts[1]))
                                         : axiom(command, never);
    return rule_cons(never, never, STEPS(step));
}

// A triple whose precondition states the known values.
static Step derive(Term command, Bindings known, Term post);

static Step derive_branch(Term command, Bindings known, Term post) {
    Term guard = command->args[0], value = at(known, guard);
    Step sides[2];
    for (size_t i = 0; i < 2; i++)
        sides[i] = value == term_truth(i) ? unreached(command->args[i + 1])
                                          : derive(command->args[i + 1], known, post);
    Term pre = stating(known, TERM(ITE, value, sides[0]->claim.pre, sides[1]->claim.pre));
    for (size_t i = 0; i < 2; i++) {
        Term taken = TERM(AND, pre, i ? TERM(NOT, guard) : guard);
        sides[i] = rule_cons(taken, post,
                             STEPS(sides[i], by_values(taken, sides[i]->claim.pre, known, guard)));
    }
    return rule_if(pre, command, sides[0], sides[1]);
}

static Step any_of(Steps triples) {
    size_t half = triples.count / 2;
    return half ? rule_or(any_of((Steps){triples.items, half, 0}),
                          any_of((Steps){triples.items + half, triples.count - half, 0}))
                : triples.items[0];
}

// The invariant is that the precondition of some round holds, or that of the exit.
static Step derive_loop(Term loop, Bindings known, Term post) {
    Term guard = loop->args[0], body = loop->args[1];
    SCOPED LIST(Bindings) visits = {0};
    for (; at(known, guard)->kind == TRUTH; known = known_after(body, known))
        PUSH(visits, known);
    Term last = stating(known, post), pre = last;
    Terms cases = TERMS(last);
    SCOPED Steps rounds = visits.count ? NO_STEPS : STEPS(unreached(body));
    SCOPED Steps exits = STEPS(by_values(last, post, known, post));
    for (size_t i = visits.count; i-- > 0;) {
        Step round = derive(body, visits.items[i], pre);
        pre = round->claim.pre;
        PUSH(rounds, round);
        PUSH(cases, pre);
        PUSH(exits, by_values(pre, guard, visits.items[i], guard));
    }
    Term invariant = term_collect(OR, &cases);
    Step keeps = rule_cons(TERM(AND, invariant, guard), invariant,
                           STEPS(any_of(rounds), by_values(last, TERM(NOT, guard), known, guard)));
    Steps uses = STEPS(rule_while(invariant, loop, keeps));
    PUSH_ALL(uses, exits);
    return rule_cons(pre, post, uses);
}

static Step derive(Term command, Bindings known, Term post) {
    const Term *parts = command->args;
    if (command->kind == SEQUENCE) {
        Step rest = derive(parts[1], known_after(parts[0], known), post);
        return rule_seq(derive(parts[0], known, rest->claim.pre), rest);
    }
    if (command->kind == IF || command->kind == WHILE)
        return (command->kind == IF ? derive_branch : derive_loop)(command, known, post);
    Step exact = axiom(command, post);
    Term weakest = exact->claim.pre, pre = stating(known, weakest);
    return rule_cons(pre, post, STEPS(exact, by_values(pre, weakest, known, weakest)));
}

Step prove_by_counting(Context *context, Triple triple, unsigned effort) {
    Bindings known = {0};
    EACH_VALUE(fact, conjuncts_of(normalise(triple.pre)))
        if (fact->kind == EQUAL && fact->args[0]->kind == VARIABLE &&
            fact->args[0]->traits & READS_STATE)
            bindings_set(&known, fact->args[0], fact->args[1]);
    size_t left = (size_t)MOST_STATEMENTS << 2 * effort;
    after(triple.command, known, &left);
    if (!left)
        return NULL;
    Step exact = derive(triple.command, known, triple.post);
    Question question = {triple.pre, exact->claim.pre, .effort = effort + (effort < 2)};
    Step enough = solver_decide(context, question).proof;
    return enough ? rule_cons(triple.pre, triple.post, STEPS(exact, enough)) : NULL;
}
