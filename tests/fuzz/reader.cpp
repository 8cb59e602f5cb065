#include <cstddef>
#include <cstdint>

#include "exercise.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  upto::fuzz::exerciseReader(UPTO_FORMAT, std::string(data, data + size));
  return 0;
}
