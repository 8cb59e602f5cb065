#include "model/budget.hpp"

#include <utility>

namespace upto {
namespace {

constexpr std::uint64_t workBetweenLooks = 1U << 14U;
constexpr std::chrono::milliseconds timeBetweenReports{100};

} // namespace

Budget::Budget(std::chrono::milliseconds time, Listener listener)
    : time_(time), listener_(std::move(listener)) {}

void Budget::renew() {
  started_ = Clock::now();
}

void Budget::lookAtClock() {
  nextLook_ = spent_ + workBetweenLooks;
  const auto now = Clock::now();
  if (listener_ && !cancelled_ && now - lastTold_ >= timeBetweenReports) {
    lastTold_ = now;
    cancelled_ = !listener_(progress_);
  }
  if (cancelled_) throw OutOfTime("Cancelled");
  if (std::chrono::duration_cast<std::chrono::milliseconds>(now - started_) > time_)
    throw OutOfTime("Stopped at the time limit of " + std::to_string(time_.count()) + " ms");
}

} // namespace upto
