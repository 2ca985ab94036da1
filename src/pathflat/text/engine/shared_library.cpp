#if defined(PATHFLAT_HAS_TEXT) && !defined(PATHFLAT_LINKS_FONT_LIBRARIES)

#include "pathflat/text/engine/shared_library.h"

#include <dlfcn.h>

#include "pathflat/base/error.h"
#include "pathflat/base/format.h"
#include "pathflat/base/text.h"

#ifndef PATHFLAT_FONT_LIBRARY_DIRS
#define PATHFLAT_FONT_LIBRARY_DIRS ""
#endif

namespace pathflat::text {

SharedLibrary::SharedLibrary(const char* name, int version) {
#ifdef __APPLE__
  const std::string file = fmt::format("lib{}.{}.dylib", name, version);
#else
  const std::string file = fmt::format("lib{}.so.{}", name, version);
#endif
  // First where the build found it, if that is not a place that the system searches.
  for (const std::string_view folder : split(PATHFLAT_FONT_LIBRARY_DIRS, ":")) {
    if (handle_ == nullptr) handle_ = dlopen(fmt::format("{}/{}", folder, file).c_str(), RTLD_LAZY);
  }
  if (handle_ == nullptr) handle_ = dlopen(file.c_str(), RTLD_LAZY);
  if (handle_ == nullptr) throw Error(fmt::format("the library {} is not installed", file));
}

void* SharedLibrary::address_of(const char* name) const {
  void* const address = dlsym(handle_, name);
  if (address == nullptr) {
    throw Error(fmt::format("the installed font libraries are too old to have {}", name));
  }
  return address;
}

}  // namespace pathflat::text

#endif
