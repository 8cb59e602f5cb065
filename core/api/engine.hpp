#pragma once

// The library's whole interface, installed as <upto/engine.hpp>. It includes no other header of ours.

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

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

class Service;

/// The JSON API. Engines share nothing, and each serves one thread at a time.
class Engine {
public:
  /// Hears of progress, as JSON, about ten times a second, and answers whether to go on. It must neither
  /// throw nor use the engine.
  using Listener = std::function<bool(std::string_view progress)>;

  explicit Engine(MemoryMeter* meter = nullptr);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  /// The response is one line of JSON. Whatever goes wrong is in it.
  std::string request(std::string_view json, const Listener& listener = {});

  /// Keeps a file's bytes, in any common encoding. Requests name the result, never 0, as `file`.
  std::uint32_t store(std::string bytes);
  void release(std::uint32_t file);

private:
  std::unique_ptr<Service> service_;
};

} // namespace upto
