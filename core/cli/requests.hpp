#pragma once

#include <string>

#include "api/engine.hpp"
#include "api/fields.hpp"
#include "cli/options.hpp"

namespace upto::cli {

/// Stores the command's files in the engine, and gives the request that the command stands for. Throws Error.
Json requestFor(const Options& options, Engine& engine);

/// Whether it compares many files with one.
bool isMarking(const Options& options);

} // namespace upto::cli
