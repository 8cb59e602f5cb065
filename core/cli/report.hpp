#pragma once

#include "api/fields.hpp"
#include "cli/options.hpp"

namespace upto::cli {

/// Prints a response in words: the result to standard output, warnings and errors to standard error.
void report(const Json& response, const Options& options);

Status statusOf(const Json& response);

} // namespace upto::cli
