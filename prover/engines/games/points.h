// The points of a game, each with its value: the chance of the event from there on, as a function
// of the state. Samplings, branches and loops get a named preterm, so values stay short.
#pragma once

#include "engines/games/games.h"
#include "program/graph.h"

// What comes next at a point.
typedef enum {
    POINT_END,
    POINT_ASSIGNMENT, // or `skip`
    POINT_SAMPLING,
    POINT_BRANCH,
    POINT_LOOP,
    POINT_HYPOTHESIS, // a loop's head after a round, where an approximant stands for the rest
} PointKind;

typedef struct GamePoint GamePoint;

// A game's graph and points.
typedef struct {
    Context *context;
    Game game;
    long bad_sign; // with which the chance of the bad event counts in a value
    Graph graph;
    GamePoint *entry;
} Course;

struct GamePoint {
    PointKind kind;
    const Course *course;
    const Vertex *vertex;
    Term chances[2]; // of the event, and of the bad one or NULL
    GamePoint *next;
    GamePoint *branches[2]; // where the guard holds, and where it does not
    Term round;             // for `point_before_round`: the preterm of the body
    Step openings[2];
};

Course *course_new(Context *context, Game game, long bad_sign);

// `|- pt[C](f) = chance` at the entry, for each event.
Steps course_meaning(const Course *course);

Term point_value(const GamePoint *point);
Term point_guard(const GamePoint *point);
GamePoint *point_branch(GamePoint *point, bool taken);

// The head of a loop, with another chance of the event.
GamePoint *point_hypothesis(const GamePoint *loop, Term chance);
// A branch into one round that ends at `hypothesis`, as the rule `fixpoint` writes it.
GamePoint *point_before_round(const GamePoint *loop, GamePoint *hypothesis);

// `guard |- value = that of the branch`, or the same for the denied guard.
Step point_choice(GamePoint *point, bool taken);
// `|- value = the mean of the next point's`, as `atomic_pt` writes it.
Step point_mean(GamePoint *point);

// `|- value = that of the next point`, or NULL.
Step point_is_idle(const GamePoint *point);

// `bad event |- its chance >= 1`, or NULL. So the event lasts, and the game ends.
Step point_stays_bad(const GamePoint *point);

// `|- 0 <= chance <= 1`
Step chance_range(Context *context, Term chance);
