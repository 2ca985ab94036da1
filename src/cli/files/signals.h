#pragma once

namespace pathflat::cli {

/// Makes a closed pipe and a file size limit ordinary write errors, and lets Uninterrupted delay the end.
void install_signal_handlers();

/// While any of these lives, Ctrl-C, a hang-up or a request to terminate waits. It covers the moments in
/// which a temporary file has a name.
class Uninterrupted {
 public:
  Uninterrupted();
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted();

  /// Whether a signal is waiting, so that long work should be given up.
  static bool is_awaited();
};

}  // namespace pathflat::cli
