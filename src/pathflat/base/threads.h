#pragma once

#include <functional>
#include <mutex>

namespace pathflat {

/// Runs `work` in up to `count` threads, of which this is one, and waits for them all. The first exception is
/// thrown again here.
void run_on_threads(unsigned count, const std::function<void()>& work);

/// For a lock that is held for about a microsecond. To sleep and wake takes as long as to convert an icon, so
/// this tries for a while before it sleeps.
std::unique_lock<std::mutex> lock_eagerly(std::mutex& mutex);

}  // namespace pathflat
