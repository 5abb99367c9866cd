// Finds the certificates and sources under some paths, in pairs.
#pragma once

#include "source.h"

#define CERTIFICATE_SUFFIX ".cert.yaml"
#define SOURCE_SUFFIX ".phl"

// NAME.cert.yaml and NAME.phl beside it. One of the two may be missing, and is then NULL.
typedef struct {
    const char *certificate, *source;
} Filing;

// Filings in the order of their paths.
typedef LIST(Filing) Archive;

// Each pair is found once, by however many paths. Fails if a path cannot be read.
Archive archive_find(Names roots);

// The `number`-th of `count` parts, counting from 1. Every machine deals alike.
Archive archive_shard(Archive archive, size_t number, size_t count);

// The certificate's path, or else the source's.
const char *filing_path(Filing filing);

// Where the certificate of a source belongs, whether or not it is there.
const char *certificate_beside(const char *source);
// NULL if there is no such file. One that cannot be read is there.
const char *source_beside(const char *certificate);

// With the files that it imports. NULL if it cannot be read.
const Source *source_at(const char *path);
