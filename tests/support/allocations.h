#pragma once

#include <cstddef>

namespace pathflat::test {

/// How often this thread has called operator new.
std::size_t allocation_count();

}  // namespace pathflat::test
