#pragma once

#include <cstddef>

// What bounds the time and memory that one input can take. docs/reference/limits.md lists these for users.
namespace pathflat::limits {

/// Also after decompression. Twice this fits in 1 GB, and every offset fits in 32 bits.
constexpr std::size_t kInputBytes = std::size_t{256} << 20;
/// tinyxml2 has 98 compiled in.
constexpr int kNesting = 98;
/// tinyxml2 takes quadratic time in the attributes of one element.
constexpr int kAttributes = 500;
/// The names of the open elements are repeated for each chunk of a document.
constexpr std::size_t kElementNameBytes = 1000;
constexpr std::size_t kEntityBytes = std::size_t{32} << 20;
constexpr int kEntityNesting = 32;
/// Elements that references (use, markers, clips, resources) may draw beyond the allowance below.
constexpr std::size_t kExpansion = 4'000'000;
/// Every element of the file adds this many, so that a large file is not refused for its size alone.
constexpr std::size_t kExpansionPerElement = 4;
/// Nesting once references are followed. It keeps the readers' recursion well inside a thread's stack.
constexpr int kReferenceDepth = 256;
/// Steps of selector matching, likewise with an allowance for every element.
constexpr std::size_t kSelectorSteps = 100'000'000;
constexpr std::size_t kSelectorStepsPerElement = 64;
/// Ids, layer names and carried attributes, as often as the output repeats them.
constexpr std::size_t kNameBytes = std::size_t{512} << 20;
/// The different attributes that a drawing carries. Each is a column of CSV.
constexpr std::size_t kCarriedNames = 1000;
/// In one drawing or bundle of JSON input. Each takes 16 bytes while it is read.
constexpr std::size_t kJsonValues = 40'000'000;
constexpr std::size_t kJsonDrawings = 100'000;
/// Around one shape: more than references can nest, with a group for each clip.
constexpr std::size_t kJsonGroups = 1000;
/// JSON output repeats a gradient's stops and a group's effects for every shape.
constexpr std::size_t kJsonRepeats = 10'000'000;
constexpr std::size_t kDistinctWarnings = 100;

}  // namespace pathflat::limits
