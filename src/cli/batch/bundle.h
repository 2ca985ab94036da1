#pragma once

#include <string>
#include <vector>

#include "pathflat/emit/formats.h"

namespace pathflat::cli {

/// A drawing that waits for the others of its bundle.
struct Member {
  BundleMember content;
  std::string input;  ///< For messages.
};

/// The document, with the members in the order of their names. Throws a usage error if two have one name.
std::string join_members(std::vector<Member> members, const WriteOptions& options);

}  // namespace pathflat::cli
