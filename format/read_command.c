// Commands that hold others, and hints. read_assignment.c has the rest.
#include "failure.h"
#include "reader.h"

#include <string.h>

static Term read_guard(Reader *reader) {
    return read_part(reader, SORT_FORMULA, HAS_QUANTIFIER, "a guard");
}

static Term read_single(Reader *reader);

static Term read_body(Reader *reader, const char *keyword) {
    if (keyword && !lexer_accept(&reader->lexer, keyword) && !lexer_at(&reader->lexer, "{"))
        lexer_unexpected(&reader->lexer, formatted("'%s' or '{'", keyword));
    reader_enter(reader);
    Term body =
        lexer_at(&reader->lexer, "{") ? read_enclosed(reader, "{", "}") : read_single(reader);
    reader_leave(reader);
    return body ? body : term_make(SKIP, 0, NULL);
}

static void add_hint(Reader *reader, HintKind kind, Term term, size_t offset) {
    PUSH(reader->hints,
         (Hint){kind, NULL, term, reader->lexer.input->base + offset, .theorem = reader->theorem});
}

// The body of a `for` whose guard is `I <= hi`, and then the step of I.
static Term counting(Term guard, Term body) {
    Terms parts = term_subterms(1, &body);
    for (const Term *part = parts.items; part < parts.items + parts.count; part++)
        REQUIRE(!KIND_IS((*part)->kind, ANY_WRITE) || !term_holds(guard, (*part)->args[0]->symbol),
                "the body of this 'for' can assign '%s', which decides its rounds; write a 'while'",
                (*part)->args[0]->symbol->name);
    Term counter = guard->args[0];
    return TERM(SEQUENCE, body, TERM(ASSIGN, counter, TERM(ADD, counter, term_long(1))));
}

// From the hints on.
static Term read_loop(Reader *reader, size_t start, Term guard, bool counts) {
    static const char *const words[] = {"invariant", "preterm", "rank", "variant"};
    size_t first = reader->hints.count;
    add_hint(reader, HINT_NONE, NULL, start);
    for (HintKind kind = 0; kind < HINT_NONE;) {
        size_t offset = reader->lexer.token.start;
        if (!lexer_accept(&reader->lexer, words[kind])) {
            kind++;
            continue;
        }
        Term term =
            read_part(reader, kind == HINT_INVARIANT ? SORT_FORMULA : SORT_REAL, 0, "a hint");
        add_hint(reader, kind, term, offset);
        kind = 0;
    }
    size_t end = reader->hints.count;
    Term body = read_body(reader, "do");
    reader->lexer.blame = start;
    Term loop = TERM(WHILE, guard, counts ? counting(guard, body) : body);
    for (size_t i = first; i < end; i++)
        reader->hints.items[i].loop = loop;
    return loop;
}

static Term read_for(Reader *reader, size_t start) {
    const char *name = read_name(reader);
    const Meaning *meaning = scope_use(reader->scope, name);
    REQUIRE(meaning->assignable && meaning->term->sort == SORT_INTEGER,
            "'%s' is declared, so it cannot count; use a program variable", name);
    lexer_expect(&reader->lexer, "in");
    Term first = reader_make(reader, ASSIGN, 2, (Term[]){meaning->term, read_integer_part(reader)});
    lexer_expect(&reader->lexer, "..");
    Term high = read_part(reader, SORT_INTEGER, HAS_QUANTIFIER, "a guard");
    return TERM(SEQUENCE, first,
                read_loop(reader, start, TERM(AT_MOST, meaning->term, high), true));
}

bool at_keyword(const Reader *reader, const char *word) {
    Lexer ahead = reader->lexer;
    if (!lexer_accept(&ahead, word) || lexer_at(&ahead, "<-") || lexer_at(&ahead, "<-$"))
        return false;
    const Meaning *meaning = scope_find(reader->scope, reader->lexer.token.spelling);
    if (meaning && meaning->term && meaning->term->sort == SORT_ARRAY)
        return !lexer_at(&ahead, "[");
    bool runs =
        meaning && (meaning->procedure || (meaning->term && meaning->term->sort == SORT_COMMAND));
    return !runs || ahead.token.kind == TOKEN_NAME;
}

// NULL for an `assert`, which is a hint and no command.
static Term read_single(Reader *reader) {
    Lexer *lexer = &reader->lexer;
    size_t start = lexer->blame = lexer->token.start;
    REQUIRE(!at_keyword(reader, "return"),
            "'return' stands only last in a 'proc'; assign the result to a local, and return that");
    REQUIRE(!at_keyword(reader, "local"), "'local' stands only first in a 'proc'");
    if (at_keyword(reader, "for") && accept_new_word(reader, "for"))
        return read_for(reader, start);
    if (at_keyword(reader, "assert") && accept_new_word(reader, "assert")) {
        add_hint(reader, HINT_ASSERT, read_part(reader, SORT_FORMULA, 0, "a hint"), start);
        return NULL;
    }
    if (lexer->token.kind == TOKEN_NAME)
        return read_assignment(reader);
    if (lexer_accept(lexer, "skip"))
        return term_make(SKIP, 0, NULL);
    if (lexer_accept(lexer, "while"))
        return read_loop(reader, start, read_guard(reader), false);
    if (lexer_accept(lexer, "if")) {
        Term guard = read_guard(reader);
        Term then = read_body(reader, "then");
        bool has_else = lexer_accept(lexer, "else");
        return TERM(IF, guard, then, has_else ? read_body(reader, NULL) : term_make(SKIP, 0, NULL));
    }
    if (!lexer_at(lexer, "("))
        lexer_unexpected(lexer, "a command");
    reader_enter(reader);
    Term group = read_enclosed(reader, "(", ")");
    reader_leave(reader);
    return group;
}

static bool at_command(const Lexer *lexer) {
    return lexer->token.kind == TOKEN_NAME || lexer_at(lexer, "skip") || lexer_at(lexer, "if") ||
           lexer_at(lexer, "while") || lexer_at(lexer, "(");
}

bool at_operator(const Lexer *lexer) {
    return lexer->token.kind == TOKEN_SIGN && !at_command(lexer) && !lexer_at(lexer, "else") &&
           !strchr(";)]{}", *lexer->token.spelling);
}

Term sequence_of(Terms *commands) {
    Term command = commands->count ? commands->items[--commands->count] : term_make(SKIP, 0, NULL);
    while (commands->count)
        command = TERM(SEQUENCE, commands->items[--commands->count], command);
    release((void *)commands->items);
    return command;
}

Term read_block(Reader *reader, const char *last) {
    Lexer *lexer = &reader->lexer;
    size_t start = lexer->token.start;
    Terms commands = {0};
    bool separated = false;
    do {
        size_t first = reader->hints.count;
        Term command = read_single(reader);
        if (command)
            PUSH(commands, command);
        else if (commands.count)
            reader->hints.items[first].after = commands.items[commands.count - 1];
        bool after_brace = lexer->input->text.bytes[lexer->previous_end - 1] == '}';
        separated = lexer_accept(lexer, ";") || after_brace;
    } while (separated && at_command(lexer) && !(last && at_keyword(reader, last)));
    if (!separated && at_command(lexer))
        lexer_unexpected(lexer, "';' between two commands");
    lexer->blame = lexer->token.start;
    REQUIRE(!lexer_at(lexer, "else"), "this 'else' has no 'if'; remove any ';' before it");
    lexer->blame = start;
    return sequence_of(&commands);
}

Term read_command(Reader *reader) {
    return read_block(reader, NULL);
}

Term read_enclosed(Reader *reader, const char *open, const char *close) {
    lexer_expect(&reader->lexer, open);
    Term command = read_command(reader);
    lexer_expect(&reader->lexer, close);
    return command;
}
