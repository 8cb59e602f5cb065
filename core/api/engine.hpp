#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

#include "model/budget.hpp"

namespace upto {

/// Counts a program's allocations. Only the program can, so without one `limits.megabytes` has no effect.
class MemoryMeter {
public:
  MemoryMeter() = default;
  MemoryMeter(const MemoryMeter&) = delete;
  MemoryMeter& operator=(const MemoryMeter&) = delete;
  virtual ~MemoryMeter() = default;

  /// Allows this many bytes more than are in use now.
  virtual void allow(std::uint64_t bytes) = 0;
  [[nodiscard]] virtual bool exceeded() const = 0;
};

/// The JSON API. A request never throws: whatever goes wrong is in its response. Not for two threads at once.
class Engine {
public:
  explicit Engine(MemoryMeter* meter = nullptr);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  /// The response is one line of JSON. `listener` hears of progress about ten times a second.
  std::string request(std::string_view json, const Budget::Listener& listener = {});
  nlohmann::json answer(const nlohmann::json& request, const Budget::Listener& listener = {});

  /// Keeps a file's bytes, in any common encoding. Requests name the result, never 0, as `file`.
  std::uint32_t store(std::string bytes);
  void release(std::uint32_t file);

private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

} // namespace upto
