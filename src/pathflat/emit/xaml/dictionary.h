#pragma once

#include "pathflat/emit/apps/picture.h"
#include "pathflat/emit/formats.h"

namespace pathflat {

/// A key that depends on the name alone, and can stand in `{StaticResource}` as it is.
std::string xaml_key(std::string_view name);

/// For the root element.
void set_xaml_namespace(Toolkit toolkit, ElementWriter& xml);

/// A ResourceDictionary of the members, with the brush for currentColor if any uses it. Throws Error if two
/// have one key.
std::string join_xaml_dictionary(std::span<const BundleMember> members, const WriteOptions& options);

}  // namespace pathflat
