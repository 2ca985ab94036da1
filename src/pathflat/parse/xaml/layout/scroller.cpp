#include "pathflat/parse/xaml/layout/scroller.h"

namespace pathflat::xaml {
namespace {

class Scroller final : public Panel {
 public:
  Scroller(Markup& markup, xml::Element element, Children children)
      : content_(make_overlay(std::move(children))) {
    if (markup.is_maui()) {
      const Value orientation = markup.get(element, "Orientation");
      scrolls_x_ = orientation.is("Horizontal") || orientation.is("Both");
      scrolls_y_ = !orientation.is("Horizontal") && !orientation.is("Neither");
    } else {
      const Value across = markup.get(element, "HorizontalScrollBarVisibility");
      scrolls_x_ = across && !across.is("Disabled");
      scrolls_y_ = !markup.get(element, "VerticalScrollBarVisibility").is("Disabled");
    }
  }

  Vector measure(Vector room) override {
    extent_ = content_->measure({scrolls_x_ ? kInfinity : room.x, scrolls_y_ ? kInfinity : room.y});
    return {std::min(extent_.x, room.x), std::min(extent_.y, room.y)};
  }

  std::vector<Box> arrange(Vector size) override {
    return content_->arrange(
        {std::max(size.x, scrolls_x_ ? extent_.x : 0), std::max(size.y, scrolls_y_ ? extent_.y : 0)});
  }

 private:
  std::unique_ptr<Panel> content_;
  bool scrolls_x_;
  bool scrolls_y_;
  Vector extent_;
};

}  // namespace

std::unique_ptr<Panel> make_scroller(Markup& markup, xml::Element element, Panel::Children children) {
  return std::make_unique<Scroller>(markup, element, std::move(children));
}

}  // namespace pathflat::xaml
