#pragma once

#include <string>

// What only Linux has. Elsewhere, or with PATHFLAT_PORTABLE, each does without.
namespace pathflat::cli {

/// The cores that this process may run on.
unsigned usable_cores();

/// Has the allocator keep what one file has freed for the next, instead of faulting it in again.
void keep_freed_memory();

/// A new file in the folder that has no name yet, and so vanishes with the process. Returns its
/// descriptor, or -1 if there is no such thing.
int open_nameless(const std::string& folder);
/// Returns false, with errno set, if that fails; as it does if the name is taken.
bool give_name(int nameless, const std::string& path);

/// Gives a file the extended attributes of another, and so its access control list. Returns whether they are
/// sure to be alike.
bool copy_extended_attributes(const std::string& from, int to);

}  // namespace pathflat::cli
