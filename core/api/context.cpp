#include "api/context.hpp"

#include <algorithm>
#include <cmath>
#include <new>
#include <stdexcept>

#include "api/encode.hpp"

namespace upto {
namespace {

std::uint64_t readLimit(const Fields& limits, const char* key, std::uint64_t otherwise) {
  const auto value = limits.number(key);
  if (!value) return otherwise;
  if (*value <= 0) throw limits.mustBe(key, "a number above 0");
  constexpr double asGoodAsNone = 1e12;
  return static_cast<std::uint64_t>(std::ceil(std::min(*value, asGoodAsNone)));
}

} // namespace

Context::Context(const Catalogue& catalogue, Files& files, MemoryMeter* meter)
    : catalogue(catalogue), files(files), meter_(meter) {}

Context::~Context() {
  if (meter_ != nullptr) meter_->allow(UINT64_MAX / 2);
}

void Context::limit(const Fields& limits, const Budget::Listener& listener) {
  megabytes_ = readLimit(limits, "megabytes", defaultMegabytes);
  budget =
      Budget(std::chrono::milliseconds(readLimit(limits, "milliseconds", defaultMilliseconds)), listener);
  if (meter_ == nullptr) return;
  meter_->allow(megabytes_ << 20U);
  budget.watch([meter = meter_] {
    if (meter->exceeded()) throw std::bad_alloc();
  });
}

Json Context::atLimit(std::string message) const {
  const Progress& progress = budget.progress();
  if (*progress.unit != '\0')
    message += " while " + std::string(progress.stage) + ", after " + withCommas(progress.count) + " " +
               progress.unit;
  message += ".";
  if (!budget.cancelled()) message += advice.empty() ? " A higher limit may be enough." : " " + advice;
  Json error = encode(Error(ErrorCode::limit, message));
  error["progress"] = encode(progress);
  return error;
}

std::optional<Json> Context::guarded(const std::function<void()>& task) {
  budget.renew();
  budget.report({});
  if (meter_ != nullptr) meter_->allow(megabytes_ << 20U);
  const auto outOfMemory = [&] {
    constexpr std::uint64_t addressable = SIZE_MAX >> 20U;
    if (megabytes_ > addressable) advice = "The native program can use more memory than WebAssembly can.";
    return atLimit("Ran out of memory (the limit is " + withCommas(std::min(megabytes_, addressable + 1)) +
                   " MB)");
  };
  try {
    task();
    return std::nullopt;
  } catch (const OutOfTime& error) {
    return atLimit(error.what());
  } catch (const Error& error) {
    return encode(error);
  } catch (const std::bad_alloc&) {
    return outOfMemory();
  } catch (const std::length_error&) {
    return outOfMemory();
  } catch (const std::exception& error) {
    return encode(
        Error(ErrorCode::request, std::string("a fault in Upto itself, please report it: ") + error.what()));
  }
}

} // namespace upto
