#pragma once

#include "api/sides.hpp"

namespace upto {

/// Completes `sides.question` from the request's semantics, relation, algorithm and order, and warns of
/// what that semantics overlooks. Throws a `request` error if they do not go together.
const Decider& pose(const Fields& request, Sides& sides, Context& context);

} // namespace upto
