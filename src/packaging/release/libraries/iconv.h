#pragma once

#include <cstddef>

// The iconv of every release. A static glibc would load its encodings from files, Emscripten's musl lacks
// many and Windows has none. This one reads tables that were taken from glibc's, and so agrees with a native
// build.
extern "C" {
using iconv_t = void*;

/// One of the two must be "UTF-8".
iconv_t table_iconv_open(const char* to, const char* from);
std::size_t table_iconv(iconv_t handle, char** in, std::size_t* in_left, char** out, std::size_t* out_left);
int table_iconv_close(iconv_t handle);
}

#define iconv_open table_iconv_open
#define iconv table_iconv
#define iconv_close table_iconv_close
