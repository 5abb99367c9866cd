#include "logic/lemmas/parts.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "logic/deterministic/hoare.h"
#include "logic/probabilistic/measure.h"
#include "program/commands.h"
#include "tactics/rules.h"

static Term command_between(Terms statements, size_t from, size_t to) {
    Terms part = terms_of(to - from, statements.items + from);
    return sequence_of(&part);
}

static Step searched(const Assembly *assembly, Triple triple) {
    return assembly->logic == CLAIM_PHL
               ? measure_prove(assembly->context, triple, assembly->facts, assembly->effort)
               : hoare_prove(assembly->context, triple, assembly->effort);
}

// A proof that leads from one assertion to the next over no statement is a clause.
static Step implication(const Assembly *assembly, Term from, Term to) {
    if (assembly->logic == CLAIM_PHL)
        return measure_entail(assembly->context, from, to, assembly->facts, assembly->effort);
    Steps uses = {0};
    return side_condition(assembly->context, &uses, from, to, NO_STEPS)
               ? rule_resolution(claim_implication(from, to), uses)
               : NULL;
}

// {pre} gap; C {ψ} from {φ} C {ψ}. The gap is optional.
static Step entered(const Assembly *assembly, Term pre, Term gap, Step rest) {
    if (gap)
        return rule_seq(searched(assembly, (Triple){pre, gap, rest->claim.pre}), rest);
    Step follows = implication(assembly, pre, rest->claim.pre);
    return follows ? rule_cons(pre, rest->claim.post, STEPS(rest, follows)) : NULL;
}

// {φ} C; gap {post} from {φ} C {ψ}. The gap is optional.
static Step left(const Assembly *assembly, Step first, Term gap, Term post) {
    if (gap)
        return rule_seq(first, searched(assembly, (Triple){first->claim.post, gap, post}));
    Step follows = implication(assembly, first->claim.post, post);
    return follows ? rule_cons(first->claim.pre, post, STEPS(first, follows)) : NULL;
}

static Term untouched_by(Term formula, Term command) {
    Terms facts = conjuncts_of(formula), written = assigned_variables(command), kept = {0};
    for (size_t i = 0; i < facts.count; i++)
        if (!reads_any(facts.items[i], written))
            PUSH(kept, facts.items[i]);
    return term_collect(AND, &kept);
}

// {φ} C {φ} in PHL_d, where C assigns nothing that φ reads.
static Step framed(Context *context, Term formula, Term command) {
    if (command->kind == SEQUENCE)
        return rule_seq(framed(context, formula, command->args[0]),
                        framed(context, formula, command->args[1]));
    if (command->kind != IF && command->kind != WHILE) {
        Step axiom = rule_axiom(CLAIM_PHL_D, atomic_wp(command, formula), command, formula);
        return triple_consequence(context, axiom, formula, formula, NO_STEPS);
    }
    Step sides[2] = {NULL, NULL};
    for (size_t i = 0; i + 1 < command->count; i++) {
        Term guard = i ? TERM(NOT, command->args[0]) : command->args[0];
        sides[i] = triple_consequence(context, framed(context, formula, command->args[1 + i]),
                                      TERM(AND, formula, guard), formula, NO_STEPS);
    }
    Step whole = command->kind == IF ? rule_if(formula, command, sides[0], sides[1])
                                     : rule_while(formula, command, sides[0]);
    return triple_consequence(context, whole, formula, formula, NO_STEPS);
}

static Step joined(Step triple, Step optional) {
    return optional ? rule_and(triple, optional) : triple;
}

// Adds to {pre} gap; C {ψ} what the gap keeps or brings about, and C leaves alone.
static Step with_frame(Context *context, Step triple, Term gap, Term command) {
    Term pre = triple->claim.pre, whole = triple->claim.command;
    Term kept = untouched_by(pre, whole);
    if (kept->kind != TRUTH)
        triple = joined(triple, framed(context, kept, whole));
    Step reach = gap ? context->subgoals->forward(context, pre, gap) : NULL;
    Term gained = reach ? untouched_by(reach->claim.post, command) : term_truth(true);
    if (gained->kind != TRUTH)
        triple = joined(triple, rule_seq(triple_consequence(context, reach, pre, gained, NO_STEPS),
                                         framed(context, gained, command)));
    return triple_consequence(context, triple, pre, triple->claim.post, NO_STEPS);
}

// {pre} gap; command {…}, by the lemmas about that command whose preconditions are met. PHL has no
// rule that joins two, so there the first is taken.
static Step cited(const Assembly *assembly, Term pre, Term gap, Term command) {
    Step all = NULL;
    for (size_t i = 0; i < assembly->lemmas.count; i++) {
        Step lemma = assembly->lemmas.items[i].triple;
        if (lemma->claim.kind != assembly->logic || lemma->claim.command != command)
            continue;
        Step one = entered(assembly, pre, gap, lemma);
        if (one && assembly->logic == CLAIM_PHL)
            return one;
        all = one ? joined(one, all) : all;
    }
    return all ? with_frame(assembly->context, all, gap, command) : NULL;
}

// The most statements from `at` on, but fewer than `limit`, that a lemma is about.
static size_t cited_length(const Assembly *assembly, Terms statements, size_t at, size_t limit) {
    size_t longest = 0;
    for (size_t i = 0; i < assembly->lemmas.count; i++) {
        const Claim *claim = &assembly->lemmas.items[i].triple->claim;
        SCOPED Terms own = statements_of(claim->command);
        bool fits = claim->kind == assembly->logic && claim->command->kind != SKIP &&
                    own.count < limit && at + own.count <= statements.count;
        for (size_t j = 0; fits && j < own.count; j++)
            fits = own.items[j] == statements.items[at + j];
        longest = fits && own.count > longest ? own.count : longest;
    }
    return longest;
}

Step triple_from_parts(Assembly assembly, Triple triple) {
    Terms statements = statements_of(triple.command);
    Step proof = NULL;
    size_t done = 0;
    for (size_t at = 0; at < statements.count; at = at < done ? done : at + 1) {
        for (size_t length = SIZE_MAX;
             at >= done && (length = cited_length(&assembly, statements, at, length));) {
            Step part = cited(&assembly, proof ? proof->claim.post : triple.pre,
                              done < at ? command_between(statements, done, at) : NULL,
                              command_between(statements, at, at + length));
            if (part) {
                proof = proof ? rule_seq(proof, part) : part;
                done = at + length;
            }
        }
    }
    Term rest =
        done < statements.count ? command_between(statements, done, statements.count) : NULL;
    return proof ? left(&assembly, proof, rest, triple.post) : NULL;
}
