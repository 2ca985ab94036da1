#include "cli/batch/ordered_pool.h"

#include <condition_variable>
#include <deque>
#include <utility>

#include "pathflat/base/threads.h"

namespace pathflat::cli {
namespace {

constexpr std::size_t kMostWaitingOutcomes = 2048;
constexpr std::size_t kMostWaitingBytes = std::size_t{32} << 20;

class Pool {
 public:
  Pool(InputWalker& inputs, const std::function<Outcome(const Input&)>& work,
       const std::function<Flow(const Outcome&)>& take)
      : inputs_(inputs), work_(work), take_(take) {}

  void serve() {
    try {
      while (const auto job = next_job()) finish(job->second, work_(job->first));
    } catch (...) {
      const std::lock_guard lock(outcomes_mutex_);
      stopped_ = true;
      has_room_.notify_all();
      throw;
    }
  }

 private:
  /// The next input, and its place in the order.
  std::optional<std::pair<Input, std::size_t>> next_job() {
    {
      std::unique_lock lock = lock_eagerly(outcomes_mutex_);
      has_room_.wait(lock, [&] {
        return stopped_ || (waiting_.size() < kMostWaitingOutcomes && waiting_bytes_ < kMostWaitingBytes);
      });
      if (stopped_) return std::nullopt;
    }
    const std::unique_lock lock = lock_eagerly(inputs_mutex_);
    auto input = inputs_.next();
    if (!input) return std::nullopt;
    return std::pair(std::move(*input), started_++);
  }

  /// Whichever thread completes the first outcome in line hands on all that are ready, while the others work.
  void finish(std::size_t place, Outcome outcome) {
    std::unique_lock lock = lock_eagerly(outcomes_mutex_);
    waiting_.resize(std::max(waiting_.size(), place - taken_ + 1));
    waiting_bytes_ += outcome.data.size();
    waiting_[place - taken_] = std::move(outcome);
    if (std::exchange(is_handing_on_, true)) return;
    while (!stopped_ && !waiting_.empty() && waiting_.front()) {
      const Outcome ready = std::move(*waiting_.front());
      waiting_.pop_front();
      ++taken_;
      lock.unlock();
      const Flow flow = take_(ready);
      lock = lock_eagerly(outcomes_mutex_);
      waiting_bytes_ -= ready.data.size();
      stopped_ = stopped_ || flow == Flow::stop;
      has_room_.notify_all();
    }
    is_handing_on_ = false;
  }

  InputWalker& inputs_;
  const std::function<Outcome(const Input&)>& work_;
  const std::function<Flow(const Outcome&)>& take_;

  std::mutex inputs_mutex_;
  std::size_t started_ = 0;

  std::mutex outcomes_mutex_;
  std::condition_variable has_room_;
  std::deque<std::optional<Outcome>> waiting_;
  std::size_t waiting_bytes_ = 0;
  std::size_t taken_ = 0;
  bool is_handing_on_ = false;
  bool stopped_ = false;
};

}  // namespace

void run_in_order(InputWalker& inputs, unsigned jobs, SpareThreads& spare,
                  const std::function<Outcome(const Input&)>& work,
                  const std::function<Flow(const Outcome&)>& take) {
  Pool pool(inputs, work, take);
  run_on_threads(jobs, [&] {
    pool.serve();
    ++spare;
  });
}

}  // namespace pathflat::cli
