#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace pathflat {

/// Sixteen bytes of text that are tested at once. Numbers change in length, so a loop over their
/// characters keeps mispredicting its end. Each test gives one bit a byte, with the first byte's lowest.
class ByteBlock {
 public:
  static constexpr std::size_t kSize = 16;

  /// kSize bytes must be there.
  explicit ByteBlock(const char* at) { std::memcpy(&bytes_, at, kSize); }

  [[nodiscard]] unsigned points() const { return to_bits(bytes_ == '.'); }
  [[nodiscard]] unsigned digits() const { return to_bits(bytes_ - '0' <= 9); }
  [[nodiscard]] unsigned controls_and_ampersands() const { return to_bits((bytes_ < ' ') | (bytes_ == '&')); }

 private:
  using Bytes = unsigned char __attribute__((vector_size(kSize)));

  template <class Truths>
  static unsigned to_bits(Truths truths) {
#if defined(__SSE2__)
    return static_cast<unsigned>(_mm_movemask_epi8(std::bit_cast<__m128i>(truths)));
#else
    // Each byte keeps its own bit, and a multiplication adds up eight of them.
    constexpr Bytes kBits{1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2> >(std::bit_cast<Bytes>(truths) & kBits);
    const auto sum = [](std::uint64_t half) {
      return static_cast<unsigned>(half * 0x0101010101010101U >> 56U);
    };
    return sum(halves[0]) | sum(halves[1]) << 8U;
#endif
  }

  Bytes bytes_;
};

}  // namespace pathflat
