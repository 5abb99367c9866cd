#include "base/bindings.h"

#include "printer.h"

Term bindings_get(Bindings bindings, Term name) {
    for (size_t i = 0; i < bindings.count; i++)
        if (bindings.items[i].name == name)
            return bindings.items[i].value;
    return term_long(0);
}

void bindings_set(Bindings *bindings, Term name, Term value) {
    for (size_t i = 0; i < bindings->count; i++)
        if (bindings->items[i].name == name) {
            bindings->items[i].value = value;
            return;
        }
    PUSH(*bindings, (Binding){name, value});
}

Bindings bindings_joined(Bindings first, Bindings second) {
    Bindings joined = {0};
    for (size_t i = 0; i < first.count; i++)
        PUSH(joined, first.items[i]);
    for (size_t i = 0; i < second.count; i++)
        bindings_set(&joined, second.items[i].name, second.items[i].value);
    return joined;
}

char *bindings_text(Bindings bindings) {
    Text text = {0};
    for (size_t i = 0; i < bindings.count; i++) {
        char *name = term_brief(bindings.items[i].name);
        char *value = term_brief(bindings.items[i].value);
        text_format(&text, "%s%s = %s", i ? ", " : "", name, value);
        release(name);
        release(value);
    }
    if (!bindings.count)
        text_add(&text, "any state");
    return text.bytes;
}

Bindings bindings_for(Terms names, Bindings state) {
    Bindings values = {0};
    for (size_t i = 0; i < names.count; i++)
        PUSH(values, (Binding){names.items[i], bindings_get(state, names.items[i])});
    return values;
}
