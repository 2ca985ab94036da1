#include "pathflat/geometry/lines/kernel/cubic_kernel.h"

#include <bit>
#include <utility>

#include "pathflat/geometry/lines/greedy_chords.h"
#include "pathflat/geometry/lines/kernel/repair.h"
#include "pathflat/geometry/paths/noise.h"

// The vertices are planned, proven and, if need be, repaired. The stages are inline, so that they are
// compiled once for each vector level. Their loops have fixed lengths and no branches, which the compiler
// turns into vector instructions; `unroll 1` keeps it from taking a loop apart first.
namespace pathflat::kernel {
namespace {

/// For the rare cubic that repairs do not mend. It is kept out of line, and so compiled once.
[[gnu::noinline]] void append_searched_chords(const Cubic& cubic, double tolerance, std::vector<Point>& out) {
  append_greedy_chords(cubic, tolerance, out);
}

/// One cubic on its way through the kernel.
template <int Lanes>
struct CubicDraft {
  Plan plan;
  std::size_t index;  ///< In the batch.
  bool is_proven;
  Knots knots;
  Bounds<Lanes> bounds;
};

/// Calls `visit(draft, fetch(draft), first, count)` for each block of chords of each draft. With wide vectors
/// it is one loop, since the end of an inner one would be mispredicted for nearly every cubic. With narrow
/// ones that costs less than to fetch again for each.
template <int Lanes, class Fetch, class Visit>
inline void for_each_block(std::span<CubicDraft<Lanes>* const> drafts, Fetch&& fetch, Visit&& visit) {
  if constexpr (Lanes == kLanes<VectorLevel::baseline>) {
    for (CubicDraft<Lanes>* draft : drafts) {
      const auto fetched = fetch(*draft);
      const int count = draft->knots.count;
      int first = 0;
      do {
        visit(*draft, fetched, first, count);
      } while ((first += Lanes) < count);
    }
  } else {
    int first = 0;
    for (std::size_t i = 0; i < drafts.size();) {
      CubicDraft<Lanes>& draft = *drafts[i];
      const int count = draft.knots.count;
      const int goes_on = (first + Lanes - count) >> 31;  // all ones or zero
      visit(draft, fetch(draft), first, count);
      first = (first + Lanes) & goes_on;
      i += static_cast<std::size_t>(1 + goes_on);
    }
  }
}

/// A record of numbers for each cubic, with each field in an array of its own.
template <class Record, class Number>
class Columns {
 public:
  void set(std::size_t i, const Record& record) {
    const auto fields = std::bit_cast<Fields>(record);
#pragma GCC unroll 16
    for (std::size_t field = 0; field < kFields; ++field) columns_[field][i] = fields[field];
  }
  Record operator[](std::size_t i) const {
    Fields fields;
#pragma GCC unroll 16
    for (std::size_t field = 0; field < kFields; ++field) fields[field] = columns_[field][i];
    return std::bit_cast<Record>(fields);
  }

 private:
  static constexpr std::size_t kFields = sizeof(Record) / sizeof(Number);
  using Fields = std::array<Number, kFields>;

  alignas(64) Number columns_[kFields][kCubicsAtOnce];
};

// Each stage is a long chain in which every operation waits for the last. So all the cubics take one stage
// before any takes the next, and the processor works on several chains at once.
template <VectorLevel Level>
class Batch {
 public:
  Batch(std::span<const Cubic> cubics, std::span<const double> tolerances)
      : cubics_(cubics), tolerances_(tolerances) {}

  /// Returns how many it flattened. It stops at a cubic that needs more than kMostChords.
  std::size_t flatten(std::vector<Point>& out) {
    sort_out_flat();
    plan();
    place_all_knots(out);
    for (int round = 0; listed_count_ > 0; ++round) {
      prove();
      repair(round);
    }
    append_all(out);
    return cubics_.size();
  }

 private:
  static constexpr int kBlock = kLanes<Level>;
  using Draft = CubicDraft<kBlock>;

  [[nodiscard]] std::span<Draft* const> listed() const { return {listed_, listed_count_}; }

  /// A cubic in each lane.
  void sort_out_flat() {
    std::int64_t is_curved[kCubicsAtOnce];
    for (std::size_t i = 0; i < cubics_.size(); ++i) {
      const Polynomial true_size = polynomial_of(cubics_[i]);
      const double scale = 1 / tolerances_[i];
      const Polynomial curve{scale * true_size.c1, scale * true_size.c2, scale * true_size.c3};
      true_size_.set(i, true_size);
      motions_.set(i, motion_of(curve));
      is_curved[i] = static_cast<std::int64_t>(!is_flat(curve)) & static_cast<std::int64_t>(scale > 0);
    }
    for (std::size_t i = 0; i < cubics_.size(); ++i) {
      Draft& draft = drafts_[i];
      draft.index = i;
      draft.is_proven = true;
      draft.knots.count = 1;
      draft.knots.data()[0] = 0;
      std::fill_n(draft.knots.data() + 1, kBlock, 1.0F);
      all_[i] = listed_[listed_count_] = &draft;
      listed_count_ += static_cast<std::size_t>(is_curved[i]);
    }
  }

  void plan() {
    for (Draft* draft : listed()) measure_density(motions_[draft->index], draft->plan);
    for (std::size_t i = 0; i < listed_count_; ++i) {
      Draft& draft = *listed_[i];
      draft.knots.count = add_up_density(draft.plan);
      if (draft.knots.count > kMostChords) {
        cubics_ = cubics_.first(draft.index);
        listed_count_ = i;
      }
    }
    for (Draft* draft : listed()) bend_cells<Level>(draft->plan);
  }

  /// Meanwhile the memory that the vertices will go to is fetched.
  void place_all_knots(const std::vector<Point>& out) {
    constexpr int kPointsInCacheLine = 4;
    std::size_t ahead = out.size();
    const std::size_t room = out.capacity();
    const Point* points = out.data();
    for_each_block(
        listed(), [](const Draft& draft) { return &draft.plan; },
        [&](Draft& draft, const Plan* plan, int first, int count) {
          place_knots<Level>(*plan, first, count, draft.knots);
          if (ahead + kBlock > room) return;
          for (int i = 0; i < kBlock; i += kPointsInCacheLine) __builtin_prefetch(points + ahead + i, 1);
          ahead += static_cast<std::size_t>(std::min(kBlock, count - first));
        });
  }

  /// Leaves on the list only those that fail.
  void prove() {
    for (Draft* draft : listed()) draft->bounds.clear();
    for_each_block(
        listed(), [&](const Draft& draft) { return motions_[draft.index]; },
        [](Draft& draft, Motion motion, int first, int count) {
          prove_chords(motion, draft.knots.data(), first, count, draft.bounds);
        });
    keep_listed([](const Draft& draft) { return !draft.bounds.hold(); });
  }

  void repair(int round) {
    keep_listed([&](Draft& draft) {
      Lengths lengths;
      if (measure_chords(cubics_[draft.index], tolerances_[draft.index], draft.knots, draft.bounds,
                         lengths)) {
        return false;
      }
      if (round == 0) {
        even_out<kBlock>(lengths, draft.knots);
      } else {
        split_failures(lengths, draft.knots);
      }
      draft.is_proven = round < kMostRepairs && draft.knots.count <= kMostChords;
      return draft.is_proven;
    });
  }

  template <class Test>
  void keep_listed(Test&& test) {
    std::size_t count = 0;
    for (Draft* draft : listed()) {
      listed_[count] = draft;
      count += test(*draft) ? 1U : 0U;
    }
    listed_count_ = count;
  }

  void append_all(std::vector<Point>& out) {
    for (std::size_t begin = 0, end = 0; begin < cubics_.size(); begin = end) {
      for (int room = kMostVertices;
           end < cubics_.size() && drafts_[end].is_proven && drafts_[end].knots.count <= room; ++end) {
        room -= drafts_[end].knots.count;
      }
      append_vertices({all_ + begin, end - begin}, out);
      if (end < cubics_.size() && !drafts_[end].is_proven) {
        append_searched_chords(cubics_[end], tolerances_[end], out);
        ++end;
      }
    }
  }

  void append_vertices(std::span<Draft* const> drafts, std::vector<Point>& out) const {
    double coordinates[kMostVertices + kCells][2];
    int size = 0;
    for_each_block(
        drafts, [&](const Draft& draft) { return true_size_[draft.index]; },
        [&](Draft& draft, Polynomial curve, int first, int count) {
          const Point start = cubics_[draft.index].start;
          const float* knots = draft.knots.data() + first + 1;
          double(*block)[2] = coordinates + size;
#pragma GCC unroll 1
          for (int i = 0; i < kBlock; ++i) {
            const double t = knots[i];
            const Point vertex = start + t * (curve.c1 + t * (curve.c2 + t * curve.c3));
            block[i][0] = vertex.x;
            block[i][1] = vertex.y;
          }
          size += std::min(kBlock, count - first);
        });
    int end = 0;
    for (const Draft* draft : drafts) {
      end += draft->knots.count;
      coordinates[end - 1][0] = cubics_[draft->index].end.x;
      coordinates[end - 1][1] = cubics_[draft->index].end.y;
    }
    const auto* vertices = reinterpret_cast<const Point*>(coordinates);
    out.insert(out.end(), vertices, vertices + size);
  }

  static constexpr int kMostVertices = 512;  ///< Between two copies to the output.

  std::span<const Cubic> cubics_;
  std::span<const double> tolerances_;
  Columns<Polynomial, double> true_size_;
  Columns<Motion, float> motions_;  ///< In tolerances.
  Draft* all_[kCubicsAtOnce];
  Draft* listed_[kCubicsAtOnce];  ///< Those that still need work.
  std::size_t listed_count_ = 0;
  Draft drafts_[kCubicsAtOnce];
};

[[gnu::flatten, gnu::noinline]] std::size_t flatten_baseline(std::span<const Cubic> cubics,
                                                             std::span<const double> tolerances,
                                                             std::vector<Point>& out) {
  return Batch<VectorLevel::baseline>(cubics, tolerances).flatten(out);
}

#if defined(__x86_64__)
[[gnu::flatten, gnu::target("avx2")]] std::size_t flatten_avx2(std::span<const Cubic> cubics,
                                                               std::span<const double> tolerances,
                                                               std::vector<Point>& out) {
  return Batch<VectorLevel::avx2>(cubics, tolerances).flatten(out);
}

[[gnu::flatten, gnu::target("avx512f,avx512dq,avx512vl")]] std::size_t flatten_avx512(
    std::span<const Cubic> cubics, std::span<const double> tolerances, std::vector<Point>& out) {
  return Batch<VectorLevel::avx512>(cubics, tolerances).flatten(out);
}
#endif

auto* batch_function([[maybe_unused]] VectorLevel level) {
#if defined(__x86_64__)
  if (level == VectorLevel::avx512) return flatten_avx512;
  if (level == VectorLevel::avx2) return flatten_avx2;
#endif
  return flatten_baseline;
}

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

void append_planned_chords(std::span<const Cubic> cubics, std::span<const double> tolerances,
                           VectorLevel level, std::vector<Point>& out) {
  for (std::size_t i = 0; i < cubics.size(); ++i) {
    i += kernel::batch_function(level)(cubics.subspan(i), tolerances.subspan(i), out);
    if (i == cubics.size()) return;
    append_planned_chords(std::array{cubics[i].part(0, 0.5), cubics[i].part(0.5, 1)},
                          std::array{tolerances[i], tolerances[i]}, level, out);
  }
}

void append_planned_chords(std::span<const Cubic> cubics, double tolerance, VectorLevel level,
                           std::vector<Point>& out) {
  std::array<double, kCubicsAtOnce> tolerances;
  for (std::size_t first = 0; first < cubics.size(); first += kCubicsAtOnce) {
    const std::span batch = cubics.subspan(first, std::min(kCubicsAtOnce, cubics.size() - first));
    without_noise(tolerance, batch, tolerances);
    append_planned_chords(batch, tolerances, level, out);
  }
}

}  // namespace pathflat
