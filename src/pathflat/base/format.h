#pragma once

#include <fmt/core.h>

// From fmt 11 on, fmt::format belongs to fmt/format.h. Before that, the far lighter core.h has it.
#if FMT_VERSION >= 110000
#include <fmt/format.h>
#endif
