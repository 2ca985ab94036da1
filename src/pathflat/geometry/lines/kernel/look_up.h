#pragma once

#include "pathflat/geometry/lines/kernel/cubic_kernel.h"
#include "pathflat/geometry/lines/kernel/knots.h"

#if defined(__x86_64__)
#include <immintrin.h>
#endif

// The one step that compilers do not turn into vector instructions by themselves. The baseline has no
// instruction for it, and its own place_knots.
namespace pathflat::kernel {

/// Sets out[i] = table[indices[i]]. Each has kCells entries.
template <VectorLevel Level>
void look_up(const float* table, const int* indices, float* out);

#if defined(__x86_64__)
[[gnu::target("avx2")]] inline __m256 look_up_eight(const float* table, __m256i indices) {
  const __m256 low = _mm256_permutevar8x32_ps(_mm256_loadu_ps(table), indices);
  const __m256 high = _mm256_permutevar8x32_ps(_mm256_loadu_ps(table + kCells / 2), indices);
  return _mm256_blendv_ps(low, high, _mm256_castsi256_ps(_mm256_slli_epi32(indices, 28)));
}

template <>
[[gnu::target("avx512f")]] inline void look_up<VectorLevel::avx512>(const float* table, const int* indices,
                                                                    float* out) {
  _mm512_storeu_ps(out,
                   _mm512_maskz_permutexvar_ps(0xffff, _mm512_loadu_si512(indices), _mm512_loadu_ps(table)));
}
#endif

}  // namespace pathflat::kernel
