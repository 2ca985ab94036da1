#include "pathflat/geometry/lines/kernel/cubic_kernel.h"

#include "pathflat/geometry/lines/greedy_chords.h"
#include "pathflat/geometry/lines/kernel/repair.h"

// The vertices are planned, proven and, if need be, repaired. The stages are inline, so that they are
// compiled once for each vector level. Their loops have fixed lengths and no branches, which the compiler
// turns into vector instructions.
namespace pathflat::kernel {
namespace {

inline void append_vertices(const Cubic& cubic, Knots& knots, std::vector<Point>& out) {
  const Polynomial curve = polynomial_of(cubic);
  double coordinates[kRoom][2];
  for (int block = 0; block < knots.count; block += kLanes) {
    for (int i = block; i < block + kLanes; ++i) {
      const double t = knots.data()[i + 1];
      const Point vertex = cubic.start + t * (curve.c1 + t * (curve.c2 + t * curve.c3));
      coordinates[i][0] = vertex.x;
      coordinates[i][1] = vertex.y;
    }
  }
  const auto* vertices = reinterpret_cast<const Point*>(coordinates);
  out.insert(out.end(), vertices, vertices + knots.count);
  out.back() = cubic.end;
}

/// One cubic on its way through the kernel.
struct Draft {
  Knots knots;
  Shares shares;
  Polynomial curve;
  bool is_flat;
  bool is_proven;
};

// Each stage is a long chain in which every operation waits for the last. So all the cubics take one stage
// before any takes the next, and the processor works on several chains at once.
inline void flatten_planned(std::span<const Cubic> cubics, double tolerance, VectorLevel level,
                            std::vector<Point>& out) {
  std::array<Draft, kCubicsAtOnce> drafts;
  std::array<Draft*, kCubicsAtOnce> list;
  std::size_t listed = 0;
  const double scale = 1 / tolerance;
  for (std::size_t i = 0; i < cubics.size(); ++i) {
    const Polynomial true_size = polynomial_of(cubics[i]);
    drafts[i].curve = {scale * true_size.c1, scale * true_size.c2, scale * true_size.c3};
    drafts[i].is_flat = bound_chord(drafts[i].curve, 0, 1).holds();
    list[listed] = &drafts[i];
    listed += drafts[i].is_flat ? 0U : 1U;
  }
  const std::span curved(list.data(), listed);
  for (Draft* draft : curved) measure_density(draft->curve, draft->shares);
  for (Draft* draft : curved) plan(draft->shares, draft->knots);
  for (Draft* draft : curved) {
    draft->is_proven = draft->knots.count <= kMostChords && are_proven(draft->curve, draft->knots);
  }
  for (std::size_t i = 0; i < cubics.size(); ++i) {
    const Cubic& cubic = cubics[i];
    Draft& draft = drafts[i];
    if (draft.is_flat) {
      out.push_back(cubic.end);
    } else if (draft.knots.count > kMostChords) {
      append_planned_chords(std::array{cubic.part(0, 0.5), cubic.part(0.5, 1)}, tolerance, level, out);
    } else if (draft.is_proven || repair(cubic, tolerance, draft.curve, draft.knots)) {
      append_vertices(cubic, draft.knots, out);
    } else {
      append_greedy_chords(cubic, tolerance, out);
    }
  }
}

#if defined(__x86_64__)
[[gnu::flatten, gnu::target("avx2")]] void flatten_avx2(std::span<const Cubic> cubics, double tolerance,
                                                        std::vector<Point>& out) {
  flatten_planned(cubics, tolerance, VectorLevel::avx2, out);
}

[[gnu::flatten, gnu::target("avx512f,avx512dq,avx512vl")]] void flatten_avx512(std::span<const Cubic> cubics,
                                                                               double tolerance,
                                                                               std::vector<Point>& out) {
  flatten_planned(cubics, tolerance, VectorLevel::avx512, out);
}
#endif

}  // namespace
}  // namespace pathflat::kernel

namespace pathflat {

VectorLevel best_vector_level() {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl")) return VectorLevel::avx512;
  if (__builtin_cpu_supports("avx2")) return VectorLevel::avx2;
#endif
  return VectorLevel::baseline;
}

[[gnu::noinline]] void append_planned_chords(std::span<const Cubic> cubics, double tolerance,
                                             VectorLevel level, std::vector<Point>& out) {
#if defined(__x86_64__)
  if (level == VectorLevel::avx512) return kernel::flatten_avx512(cubics, tolerance, out);
  if (level == VectorLevel::avx2) return kernel::flatten_avx2(cubics, tolerance, out);
#endif
  kernel::flatten_planned(cubics, tolerance, VectorLevel::baseline, out);
}

}  // namespace pathflat
