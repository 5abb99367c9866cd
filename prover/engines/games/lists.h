// Samplings from lists with any weights: matches their outcomes one by one.
#pragma once

#include "engines/games/pair.h"

// One side or both stand at such a sampling, whose weights read no open draw.
Gap relate_lists(Pair pair);
