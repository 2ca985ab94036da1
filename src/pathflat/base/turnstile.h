#pragma once

#include <algorithm>
#include <atomic>
#include <condition_variable>

#include "pathflat/base/threads.h"

namespace pathflat {

/// A step that numbered tasks take one at a time, in order.
class Turnstile {
 public:
  /// Returns false, without taking the step, once it is closed.
  template <class Step>
  bool pass(std::size_t task, Step&& step) {
    std::unique_lock lock(mutex_);
    has_moved_.wait(lock, [&] { return is_closed_ || next_ == task; });
    if (is_closed_) return false;
    step();  // if it throws, the turn is never handed on
    ++next_;
    has_moved_.notify_all();
    return true;
  }

  void close() {
    const std::lock_guard lock(mutex_);
    is_closed_ = true;
    has_moved_.notify_all();
  }

 private:
  std::mutex mutex_;
  std::condition_variable has_moved_;
  std::size_t next_ = 0;
  bool is_closed_ = false;
};

/// Does `take(make(task))` for each task below `count`. Several threads make, and take turns to take, in
/// order. Only `take` should find fault with the input, so that any number of threads report the same.
template <class Make, class Take>
void make_and_take_in_order(std::size_t count, unsigned threads, Make&& make, Take&& take) {
  if (count <= 1 || threads <= 1) {
    for (std::size_t task = 0; task < count; ++task) take(make(task));
    return;
  }
  Turnstile taking;
  std::atomic<std::size_t> next = 0;
  run_on_threads(static_cast<unsigned>(std::min<std::size_t>(threads, count)), [&] {
    try {
      for (std::size_t task = next++; task < count; task = next++) {
        const auto made = make(task);
        if (!taking.pass(task, [&] { take(made); })) return;
      }
    } catch (...) {
      taking.close();
      throw;
    }
  });
}

}  // namespace pathflat
