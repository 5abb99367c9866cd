// A secret that is drawn first and guessed later.
//
// No single state shows that the secret is still unknown. So the preterm is added up over all its
// values: until a guess hits, these share one run, and each guess hits only a few of them.
#pragma once

#include "engines/risks/tree.h"

// `start.given |- pt[command](post) <= tree`, for a command that starts by sampling the secret and
// does not assign it again. NULL if no bound is found.
Step secret_potential(RiskSearch *search, Point start, Term command, Term post);
