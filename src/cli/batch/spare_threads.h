#pragma once

#include <atomic>

namespace pathflat::cli {

/// How many of the threads that --jobs allows have no input of their own.
using SpareThreads = std::atomic<unsigned>;

/// Takes all spare threads for as long as it lives.
class ThreadLoan {
 public:
  explicit ThreadLoan(SpareThreads& spare) : spare_(spare), count_(spare > 0 ? spare.exchange(0) : 0) {}
  ThreadLoan(const ThreadLoan&) = delete;
  ThreadLoan& operator=(const ThreadLoan&) = delete;
  ~ThreadLoan() {
    if (count_ > 0) spare_ += count_;
  }

  [[nodiscard]] unsigned count() const { return count_; }

 private:
  SpareThreads& spare_;
  unsigned count_;
};

}  // namespace pathflat::cli
