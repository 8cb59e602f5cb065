#pragma once

#include "explain/decider.hpp"

namespace upto {

/// Bisimilarity of generalised regular expressions.
void addExpressionDeciders(Deciders& deciders);

} // namespace upto
