#pragma once

// The multiway synchronisation protocol of Parrow and Sjödin, "Designing a multiway synchronization protocol"
// (1996). A client asks for a set of its channels, and is granted one of them together with all the other
// clients of that channel. docs/performance.md has the rules.

#include "generators/scheduler/configuration.hpp"
#include "model/budget.hpp"
#include "model/system.hpp"

namespace upto::scheduler {

/// The specification: one `tau` grants a channel to all its clients.
System ideal(const Configuration& configuration, Budget& budget);

/// The implementation: a mediator for each client and a port for each channel, which exchange messages.
System distributed(const Configuration& configuration, Budget& budget);

} // namespace upto::scheduler
