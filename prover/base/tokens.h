// The text that a theorem can see, as tokens whose offsets run on through the source's files.
#pragma once

#include "base/context.h"

typedef LIST(Token) Tokens;

bool token_is(Token token, const char *sign);

// Those of the imported declarations, of the declarations before the theorem, and then its own.
Tokens visible_tokens(Context *context);

// The text of its file from an offset on.
const char *text_at(const Context *context, size_t offset);

// A lexer whose token starts at the offset. Its own offsets are within that file.
Lexer lexer_at_offset(const Source *source, size_t offset);
