// A YAML document, read strictly: one document, no alias, anchor or tag, no key twice, no NUL,
// and no character that could hide text from a reader.
// Every scalar is text, however it is quoted.
#pragma once

#include "memory.h"
#include "text.h"

typedef enum { NODE_SCALAR, NODE_LIST, NODE_MAPPING } NodeKind;

typedef struct Node {
    NodeKind kind;
    size_t line, column;
    Text text;
    LIST(struct Node) children; // of a mapping: key, value, key, value, …
} Node;

// The node being read, for the place of a failure.
typedef struct {
    Node root;
    size_t line, column;
} Document;

// The bytes end with NUL.
void document_read(Document *document, const char *bytes, size_t length);

// What to add to a rejection, if an editor seems to have spoilt the file; or "".
const char *document_advice(const Document *document, const char *bytes, size_t length);

// Each of these blames `node` for a failure, its own or a later one.
const Node *node_as(Document *document, const Node *node, NodeKind kind);
// The node must be a mapping whose keys are among `keys`, which end with NULL.
void node_allow_keys(Document *document, const Node *node, const char *const *keys);
// The value of a key, or NULL if it is absent and not `required`.
const Node *node_field(Document *document, const Node *node, const char *key, NodeKind kind,
                       bool required);
