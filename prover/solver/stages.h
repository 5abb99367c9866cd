// The modules of lemmas, and the stages in which they are called.
#pragma once

#include "solver/core/lemmas.h"

// Each is false if no module has anything to add.
bool lemmas_definitions(Solver *solver); // those that give terms their meaning
bool lemmas_refinements(Solver *solver); // all others
