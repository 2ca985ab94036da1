#pragma once

#include "pathflat/emit/formats.h"

namespace pathflat {

/// {"version":1,"drawings":{NAME: drawing, ...}}
std::string join_json_bundle(std::span<const BundleMember> members, const WriteOptions& options);

}  // namespace pathflat
