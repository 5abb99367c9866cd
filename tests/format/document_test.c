// The strict reading of YAML.
#include "bounds.h"
#include "document.h"
#include "reading.h"

TestSuite(document, .init = start_test, .timeout = 60);

typedef struct {
    const char *bytes;
    size_t length;
    Document document;
    const char *name, *item;
} Job;

// Reads `name: TEXT`, and the last item of an optional `list`.
static void read_fields(void *context) {
    Job *job = context;
    Document *document = &job->document;
    document_read(document, job->bytes, job->length);
    job->name = node_field(document, &document->root, "name", NODE_SCALAR, true)->text.bytes;
    node_allow_keys(document, &document->root, (const char *const[]){"name", "list", NULL});
    const Node *list = node_field(document, &document->root, "list", NODE_LIST, false);
    for (size_t i = 0; list && i < list->children.count; i++)
        job->item = node_as(document, &list->children.items[i], NODE_SCALAR)->text.bytes;
}

static void expect_read(const char *bytes, size_t length) {
    Job job = {.bytes = bytes, .length = length};
    const char *message = failure_of(read_fields, &job);
    cr_assert(!message, "%s: %s", bytes, message);
    cr_expect_str_eq(job.name, "no");
    cr_expect_str_eq(job.item, "010");
}

static void expect_refused(const char *text, const char *place, const char *reason) {
    Job job = {.bytes = text, .length = strlen(text)};
    EXPECT_CONTAINS(failure_of(read_fields, &job), reason);
    cr_expect_str_eq(formatted("%zu:%zu", job.document.line, job.document.column), place,
                     "%.80s is blamed at %zu:%zu", text, job.document.line, job.document.column);
}

Test(document, order_quoting_and_line_ends_do_not_matter) {
    static const char *const texts[] = {
        "name: no\nlist:\n- 010\n", "list: ['010']\n\"name\": \"n\\x6f\"",
        "{\"name\": \"no\", \"list\": [\"010\"]}", "# é\n---\nname: |-\n  no\nlist: [010]\n...\n",
        "\ufeffname: no\r\nlist:\r\n  - 010\r\n"};
    for (size_t i = 0; i < LENGTH(texts); i++)
        expect_read(texts[i], strlen(texts[i]));
}

Test(document, utf16) {
    const char *text = "name: no\r\nlist: [010]\r\n";
    for (size_t big_endian = 0; big_endian < 2; big_endian++) {
        char bytes[64] = {0};
        bytes[big_endian] = (char)0xff;
        bytes[!big_endian] = (char)0xfe;
        for (size_t i = 0; text[i]; i++)
            bytes[2 + 2 * i + big_endian] = text[i];
        expect_read(bytes, 2 + 2 * strlen(text));
    }
}

Test(document, json_writes_a_pair_of_surrogates_for_one_character) {
    const char *text = "{\"name\": \"\\u00e9\\ud835\\uDD3C\\ud83d\\ude001 \\\\ud83d\\\\ude00\"}";
    Job job = {.bytes = text, .length = strlen(text)};
    cr_assert_null(failure_of(read_fields, &job));
    cr_expect_str_eq(job.name, "é𝔼😀1 \\ud83d\\ude00");
    expect_refused("{name: \"\\ud83d\"}", "1:11", "invalid Unicode");
    expect_refused("{name: \"\\ude00\\ud83d\"}", "1:11", "invalid Unicode");
    expect_refused("{name: \"\\ud83d\\ude0", "1:11", "invalid Unicode");
    expect_refused("{name: \"\\\\ud83d\\ude00\"}", "1:18", "invalid Unicode");
}

Test(document, keys) {
    expect_refused("name: a\n'name': b", "2:1", "'name' is repeated");
    expect_refused("name: a\nlist: [{x: 1, x: 1}]", "2:15", "'x' is repeated");
    expect_refused("name: a\ntrust: me", "2:1", "'trust' is unknown");
    expect_refused("name: a\n<<: {list: []}", "2:1", "'<<' is unknown");
    expect_refused("list: []", "1:1", "'name' is missing");
    expect_refused("[a]: b\nname: a", "1:1", "expected text, but found a list");
}

Test(document, kinds) {
    expect_refused("name", "1:1", "expected a mapping, but found text");
    expect_refused("name: {}", "1:7", "expected text, but found a mapping");
    expect_refused("name: a\nlist: a", "2:7", "expected a list, but found text");
}

Test(document, aliases_anchors_and_tags) {
    expect_refused("name: &a x", "1:7", "no alias, anchor or tag");
    expect_refused("name: *a", "1:7", "no alias, anchor or tag");
    expect_refused("name: !!binary eA==", "1:7", "no alias, anchor or tag");
    expect_refused("list: &a [x]", "1:7", "no alias, anchor or tag");
    expect_refused("list: !t [x]", "1:7", "no alias, anchor or tag");
    expect_refused("&a {name: x}", "1:1", "no alias, anchor or tag");
    expect_refused("!t {name: x}", "1:1", "no alias, anchor or tag");
}

Test(document, exactly_one_document) {
    expect_refused("", "1:1", "no YAML document");
    expect_refused("name: a\n---\nname: b", "2:1", "a second YAML document");
    expect_refused("name: 'a", "1:9", "this is not YAML");
}

Test(document, nothing_hides_in_a_comment_or_a_scalar) {
    expect_refused("name: \"a\\0b\"", "1:7", "NUL");
    expect_refused("# a\rname: b", "1:4", "U+000D");
    expect_refused("# a\xe2\x80\xa8name: b", "1:4", "U+2028");
    expect_refused("name: |\n  # a\xc2\x85  b\n", "2:6", "U+0085");
}

Test(document, a_million_brackets) {
    char *text = allocate(1000001, 1);
    expect_refused(memset(text, '[', 1000000), formatted("1:%d", MAX_YAML_DEPTH + 1),
                   formatted("limit of %d levels", MAX_YAML_DEPTH));
}
