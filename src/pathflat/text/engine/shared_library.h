#pragma once

#include <memory>

namespace pathflat::text {

#ifdef PATHFLAT_LINKS_FONT_LIBRARIES
/// A release has them linked in.
struct SharedLibrary {
  const char* name;
  int version;
};
#else
/// A library that is loaded when text first needs it, and then stays. Linking the font libraries instead
/// would load eleven files at every start.
class SharedLibrary {
 public:
  /// Takes the name without "lib" and the ending. Throws Error if it is not installed.
  SharedLibrary(const char* name, int version);

  /// Throws Error if it has no such function.
  template <class Function>
  Function* find(const char* name) const {
    return reinterpret_cast<Function*>(address_of(name));
  }

 private:
  void* address_of(const char* name) const;

  void* handle_ = nullptr;
};
#endif

/// Owns an object of a C library.
template <class T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

}  // namespace pathflat::text

/// Declares a member with the name and type of a C function, and takes it from the member `library`.
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name that is declared
#ifdef PATHFLAT_LINKS_FONT_LIBRARIES
#define PATHFLAT_IMPORT(function) decltype(&::function) function = &::function
#else
#define PATHFLAT_IMPORT(function) \
  decltype(&::function) function = library.find<decltype(::function)>(#function)
#endif
// NOLINTEND(bugprone-macro-parentheses)
