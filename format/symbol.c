#include "symbol.h"

#include "memory.h"

#include <string.h>

typedef struct Name {
    struct Name *collision;
    Symbol *symbols;
    bool taken, hidden;
    char spelling[];
} Name;

static Map names;

static Name *name_find(const char *bytes, size_t length) {
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = hash_mix(hash, (unsigned char)bytes[i]);
    Name *first = map_get(&names, hash | 1);
    for (Name *name = first; name; name = name->collision)
        if (strlen(name->spelling) == length && memcmp(name->spelling, bytes, length) == 0)
            return name;
    Name *name = allocate(1, sizeof *name + length + 1);
    memcpy(name->spelling, bytes, length);
    name->collision = first;
    map_put(&names, hash | 1, name);
    return name;
}

const char *name_intern(const char *bytes, size_t length) {
    return name_find(bytes, length)->spelling;
}

bool name_is_taken(const char *name) {
    return name_find(name, strlen(name))->taken;
}

void name_hide(const char *name) {
    name_find(name, strlen(name))->hidden = true;
}

bool name_is_hidden(const char *name) {
    return name_find(name, strlen(name))->hidden;
}

Symbol *symbol_new(const char *name, Role role, Sort sort, size_t arity) {
    Name *entry = name_find(name, strlen(name));
    entry->taken |= role != ROLE_LOCAL;
    Symbol *symbol = allocate(1, sizeof *symbol);
    *symbol = (Symbol){.name = entry->spelling, .role = role, .sort = sort, .arity = arity};
    return symbol;
}

Symbol *symbol_shared(const char *name, Role role, Sort sort, size_t arity) {
    Name *entry = name_find(name, strlen(name));
    for (Symbol *symbol = entry->symbols; symbol; symbol = symbol->namesake)
        if (symbol->role == role && symbol->sort == sort && symbol->arity == arity)
            return symbol;
    Symbol *symbol = symbol_new(name, role, sort, arity);
    symbol->namesake = entry->symbols;
    return entry->symbols = symbol;
}

void symbols_forget(void) {
    names = (Map){0};
}
