#include "document.h"

#include "bounds.h"
#include "failure.h"
#include "symbol.h"

#include <stdlib.h>
#include <string.h>
#include <yaml.h>

typedef struct {
    Document *document;
    yaml_parser_t parser;
    yaml_event_t event;
} Loader;

static yaml_event_type_t next_event(Loader *loader) {
    yaml_event_delete(&loader->event);
    bool parsed = yaml_parser_parse(&loader->parser, &loader->event);
    yaml_mark_t mark = parsed ? loader->event.start_mark : loader->parser.problem_mark;
    loader->document->line = mark.line + 1;
    loader->document->column = mark.column + 1;
    if (loader->parser.error == YAML_MEMORY_ERROR)
        memory_exhausted();
    REQUIRE(parsed, "this is not YAML: %s", loader->parser.problem);
    return loader->event.type;
}

static bool is_decorated(const yaml_event_t *event) {
    switch (event->type) {
    case YAML_SCALAR_EVENT: return event->data.scalar.anchor || event->data.scalar.tag;
    case YAML_SEQUENCE_START_EVENT:
        return event->data.sequence_start.anchor || event->data.sequence_start.tag;
    case YAML_MAPPING_START_EVENT:
        return event->data.mapping_start.anchor || event->data.mapping_start.tag;
    default: return true;
    }
}

// Reads the node that the current event starts.
static Node load_node(Loader *loader, int depth) {
    const yaml_event_t *event = &loader->event;
    Node node = {.line = loader->document->line, .column = loader->document->column};
    REQUIRE(!is_decorated(event), "a certificate has no alias, anchor or tag");
    REQUIRE(depth <= MAX_YAML_DEPTH, "this passes the limit of %d levels of YAML", MAX_YAML_DEPTH);
    if (event->type == YAML_SCALAR_EVENT) {
        text_append(&node.text, (const char *)event->data.scalar.value, event->data.scalar.length);
        REQUIRE(strlen(node.text.bytes) == node.text.length, "this text holds a NUL character");
        return node;
    }
    node.kind = event->type == YAML_MAPPING_START_EVENT ? NODE_MAPPING : NODE_LIST;
    Map keys = {0};
    while (next_event(loader) != YAML_MAPPING_END_EVENT && event->type != YAML_SEQUENCE_END_EVENT) {
        Node child = load_node(loader, depth + 1);
        if (node.kind == NODE_MAPPING && node.children.count % 2 == 0) {
            Text text = node_as(loader->document, &child, NODE_SCALAR)->text;
            const char *key = name_intern(text.bytes, text.length);
            REQUIRE(!map_get(&keys, NAME_KEY(key)), "the key '%.60s' is repeated", key);
            map_put(&keys, NAME_KEY(key), key);
        }
        PUSH(node.children, child);
    }
    map_clear(&keys);
    node.children.capacity = node.children.count;
    node.children.items = reallocate(node.children.items, node.children.count, sizeof node);
    return node;
}

static void load_stream(void *context) {
    Loader *loader = context;
    next_event(loader); // the start of the stream
    REQUIRE(next_event(loader) == YAML_DOCUMENT_START_EVENT, "the file holds no YAML document");
    next_event(loader);
    loader->document->root = load_node(loader, 1);
    next_event(loader); // the end of the document
    REQUIRE(next_event(loader) == YAML_STREAM_END_EVENT, "a second YAML document starts here");
}

// The number in an escape \uXXXX, or else 0.
static unsigned long escaped_unit(const char *at) {
    char digits[5] = "";
    if (strncmp(at, "\\u", 2) == 0 && strspn(at + 2, "0123456789abcdefABCDEF") >= 4)
        memcpy(digits, at + 2, 4);
    return strtoul(digits, NULL, 16);
}

// JSON escapes a character beyond U+FFFF as a pair of surrogates, which libyaml refuses. Returns a
// copy with YAML's single escape for each, or no text if there is none. Where YAML takes a
// backslash literally, this can change only a comment or a label.
static Text with_surrogates_joined(const char *bytes, size_t length) {
    Text copy = {0};
    const char *rest = bytes;
    bool json = bytes[strspn(bytes, "\ufeff \t\r\n")] == '{';
    for (const char *at = bytes; json && (at = strchr(at, '\\')) && at[1]; at += 2) {
        unsigned long high = escaped_unit(at) - 0xd800;
        unsigned long low = high < 0x400 ? escaped_unit(at + 6) - 0xdc00 : 0x400;
        if (low < 0x400) {
            text_append(&copy, rest, (size_t)(at - rest));
            text_format(&copy, "\\U%08lx", 0x10000 + (high << 10) + low);
            rest = at + 12;
        }
    }
    if (copy.length)
        text_append(&copy, rest, length - (size_t)(rest - bytes));
    return copy;
}

void document_read(Document *document, const char *bytes, size_t length) {
    text_require_plain(bytes, length, &document->line, &document->column);
    Text joined = with_surrogates_joined(bytes, length);
    if (joined.length) {
        bytes = joined.bytes;
        length = joined.length;
    }
    Loader loader = {.document = document};
    if (!yaml_parser_initialize(&loader.parser))
        memory_exhausted();
    yaml_parser_set_input_string(&loader.parser, (const unsigned char *)bytes, length);
    const char *problem = attempt(load_stream, &loader);
    if (loader.parser.error == YAML_READER_ERROR) // it has an offset, but no line
        text_require_plain(bytes, loader.parser.problem_offset, &document->line, &document->column);
    yaml_event_delete(&loader.event);
    yaml_parser_delete(&loader.parser);
    release(joined.bytes);
    REQUIRE(!problem, "%s", problem);
}

const char *document_advice(const Document *document, const char *bytes, size_t length) {
    const char *at = text_decode(bytes, length).bytes;
    bool is_yaml = document->root.line;
    for (size_t line = 1; *at; line++) {
        size_t spaces = strspn(at, " "); // past two of them, a text may have begun
        bool suspect = spaces < 2 || line == document->line || line + 1 == document->line;
        if (suspect && (strncmp(at + spaces, "\u00a0", 2) == 0 ||
                        strncmp(at + strcspn(at, ":\n"), ":\u00a0", 3) == 0))
            return formatted("\n  line %zu has a no-break space (U+00A0) for a plain one", line);
        if (!is_yaml && line == document->line && at[spaces] == '\t')
            return "\n  this line is indented with a tab; YAML needs spaces";
        if (strncmp(at, "```", 3) == 0)
            return formatted("\n  line %zu is a fence of Markdown; remove it", line);
        at += strcspn(at, "\n");
        at += *at == '\n';
    }
    return "";
}

const Node *node_as(Document *document, const Node *node, NodeKind kind) {
    static const char *const names[] = {"text", "a list", "a mapping"};
    document->line = node->line;
    document->column = node->column;
    REQUIRE(node->kind == kind, "expected %s, but found %s", names[kind], names[node->kind]);
    return node;
}

void node_allow_keys(Document *document, const Node *node, const char *const *keys) {
    node_as(document, node, NODE_MAPPING);
    for (size_t i = 0; i < node->children.count; i += 2) {
        const char *key = node_as(document, &node->children.items[i], NODE_SCALAR)->text.bytes;
        const char *const *known = keys;
        while (*known && strcmp(*known, key) != 0)
            known++;
        REQUIRE(*known, "the key '%.60s' is unknown here", key);
    }
}

const Node *node_field(Document *document, const Node *node, const char *key, NodeKind kind,
                       bool required) {
    node_as(document, node, NODE_MAPPING);
    for (size_t i = 0; i < node->children.count; i += 2)
        if (strcmp(node->children.items[i].text.bytes, key) == 0)
            return node_as(document, &node->children.items[i + 1], kind);
    REQUIRE(!required, "the key '%s' is missing", key);
    return NULL;
}
