// Bad events for a secret that is drawn first and guessed later. No round bounds their chance, so
// they get a bound of their own.
#pragma once

#include "engines/games/games.h"

typedef LIST(Game) Games;

// The game with each such event: that a table has the secret for an index, or that something has
// been found equal to it. The latter needs a flag, so it comes with another command.
Games games_with_guesses(Context *context, Game game);
