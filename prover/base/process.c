#include "base/process.h"

ProcessState this_process = {.threads = 1};
