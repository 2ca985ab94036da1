#pragma once

#include "pathflat/parse/svg/walker.h"
#include "pathflat/scene/scene.h"

namespace pathflat::svg {

/// The map from a clipPath's content to the user space of the element that it clips.
Affine clip_content_transform(Walker& walker, const Node& clip_path, const Node& clipped, Vector viewport);

/// Resolves clip-path properties into regions of a scene.
class ClipReader {
 public:
  ClipReader(Walker& walker, Scene& scene) : walker_(walker), source_(walker.source()), scene_(scene) {}

  /// The clips of an element, which all apply, with transforms to its user space.
  std::vector<Clip> clips_of(const Node& node, Vector viewport);

 private:
  /// A CSS shape is stored anew for each element, and takes about as much memory as one for this much text.
  static constexpr std::size_t kShapeBytesPerElement = 16;

  struct Content {
    Vector viewport;
    std::uint32_t region = kNone;
  };

  void add_shape_clip(std::string_view value, const Node& clipped, Vector viewport, std::vector<Clip>& out);
  void add_clips(const Node& referrer, const Node& clipped, Vector viewport, std::vector<Clip>& out);
  std::uint32_t content_of(const Node& clip_path, Vector viewport);
  /// Adds a child of a clipPath to `out`, and returns false if it is text that cannot be drawn.
  bool add_child(xml::Element element, const Node& parent, Vector viewport, std::vector<Region>& out);

  Walker& walker_;
  Source& source_;
  Scene& scene_;
  std::unordered_map<std::uint32_t, Content> contents_;
};

}  // namespace pathflat::svg
