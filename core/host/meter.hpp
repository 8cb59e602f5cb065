#pragma once

#include "api/engine.hpp"

namespace upto {

/// A program that links meter.cpp has its `operator new` replaced by one that counts. For one thread only.
MemoryMeter& programMeter();

} // namespace upto
