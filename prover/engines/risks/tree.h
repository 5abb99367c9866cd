// The preterm of a stretch of program, left as the tree of its branches and samplings.
//
// A leaf is a number from 0 to 1. The leaf 1 stands for failure, and `min(1, b)` for a budget b.
#pragma once

#include "engines/risks/pieces.h"

// What a term is, as a tree.
typedef enum {
    TREE_LEAF,
    TREE_BRANCH,  // ite(condition, tree, tree)
    TREE_AVERAGE, // sum[low .. high](tree) / length
    TREE_MIXTURE, // a sum of trees, each times its weight
} TreeKind;

Term tree_reduced(Term tree); // without the branches at its root whose conditions are literals
bool is_failure(Term tree);
TreeKind tree_kind(Term tree);

// Failure where the state is threatened or a census fails, and elsewhere the budget.
Term potential_tree(Term threatened, Terms censuses, Term budget);

Draw average_draw(RiskSearch *search, Term average); // with a new variable
Term average_at(Term average, Draw draw);

// Weights with their trees. A part that was folded into one number has the tree 1.
Multiples mixture_parts(Term mixture);

// `given |- weight * a <= weight * b`, from a proof of a <= b.
Step weighted_comparison(RiskSearch *search, Term given, Term weight, Term a, Term b, Step proof);

// `given |- average <= each + extra / length`, from a proof that its sum is at most
// `length * each + extra`.
Step average_bounded(RiskSearch *search, Term given, Term average, Term each, Term extra, Step sum);

// Without a hypothesis. NULL if it is not proved.
Step tree_at_most_one(RiskSearch *search, Term tree);
Step tree_not_negative(RiskSearch *search, Term tree);

// Whether the command is `X <-$ uniform(…); while B do X <-$ uniform(…)`, with one range.
bool is_redraw(Term command);

// A point of the command, with what is known there.
typedef struct {
    Term given;
    Usage usage;
} Point;

// A step `pt[loop](post) <= tree`, or NULL. The loop may come with the sampling that it repeats.
typedef Step LoopBound(RiskSearch *search, Point entry, Term loop, Term post);

// A step `pt[command](post) <= tree`, or with `=` if there is no loop. NULL if a loop is not
// bounded.
Step preterm_tree(RiskSearch *search, Point start, Term command, Term post, LoopBound *loops);
