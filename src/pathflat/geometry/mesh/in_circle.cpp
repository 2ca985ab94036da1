#include "pathflat/geometry/mesh/in_circle.h"

#include <array>

namespace pathflat::meshing {
namespace {

/// A signed number of 256 bits that wraps around. The determinant has at most 4 * 55 + 4.
class Int256 {
 public:
  explicit Int256(std::int64_t value) {
    digits_.fill(value < 0 ? ~std::uint32_t{0} : 0);
    digits_[0] = static_cast<std::uint32_t>(value);
    digits_[1] = static_cast<std::uint32_t>(value >> 32);
  }

  void add_product(const Int256& a, const Int256& b) {
    for (std::size_t i = 0; i < kDigits; ++i) {
      std::uint64_t carry = 0;
      for (std::size_t j = 0; i + j < kDigits; ++j) {
        carry += std::uint64_t{a.digits_[i]} * b.digits_[j] + digits_[i + j];
        digits_[i + j] = static_cast<std::uint32_t>(carry);
        carry >>= 32;
      }
    }
  }

  [[nodiscard]] bool is_negative() const { return digits_.back() >> 31 != 0; }

 private:
  static constexpr std::size_t kDigits = 8;

  std::array<std::uint32_t, kDigits> digits_{};  ///< The lowest first.
};

Int256 exact_dot(IntPoint u, IntPoint v) {
  Int256 sum(0);
  sum.add_product(Int256(u.x), Int256(v.x));
  sum.add_product(Int256(u.y), Int256(v.y));
  return sum;
}

Int256 exact_cross(IntPoint u, IntPoint v) { return exact_dot(u, {v.y, -v.x}); }

/// |u|^2 (v x w), modulo 2^64.
std::uint64_t wrapped_term(IntPoint u, IntPoint v, IntPoint w) {
  const auto times = [](std::int64_t s, std::int64_t t) {
    return static_cast<std::uint64_t>(s) * static_cast<std::uint64_t>(t);
  };
  return (times(u.x, u.x) + times(u.y, u.y)) * (times(v.x, w.y) - times(v.y, w.x));
}

}  // namespace

bool encircles_origin(IntPoint a, IntPoint b, IntPoint c, double bound) {
  if (bound < 0x1p62) {
    return static_cast<std::int64_t>(wrapped_term(a, b, c) + wrapped_term(b, c, a) + wrapped_term(c, a, b)) >
           0;
  }
  Int256 negated(0);
  negated.add_product(exact_dot(a, a), exact_cross(c, b));
  negated.add_product(exact_dot(b, b), exact_cross(a, c));
  negated.add_product(exact_dot(c, c), exact_cross(b, a));
  return negated.is_negative();
}

}  // namespace pathflat::meshing
