// `phl wp`, `phl pt` and `phl dist`: calculations for people. They write no certificate.
#pragma once

#include "cli/command.h"

extern const Command wp_command, pt_command, dist_command;
