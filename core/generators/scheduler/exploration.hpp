#pragma once

// What the two schedulers share: the actions that clients see, and the search for the reachable states.

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "generators/scheduler/configuration.hpp"
#include "model/budget.hpp"
#include "model/system.hpp"

namespace upto::scheduler {

constexpr std::size_t mostStates = 8'000'000;
constexpr std::size_t mostTransitions = 30'000'000;

/// A global state: each model lays out its own fields in it.
using Snapshot = std::vector<Mask>;

class Exploration {
public:
  /// The start state is `size` zeros.
  Exploration(const Configuration& configuration, std::size_t size, Budget& budget);

  /// Runs once. `expand` calls `move` for each transition of the state that it is given.
  System run(const std::function<void(const Snapshot&)>& expand);

  /// A transition to the present state as `change` leaves it.
  template <class Change>
  void move(Action action, Change change) {
    next_ = present_;
    change(next_);
    edges_.push_back({action, states_.intern(next_)});
  }

  struct Request {
    Mask channels;
    Action action; ///< `req1_ab`
  };
  [[nodiscard]] std::span<const Request> requests(std::size_t client) const { return requests_[client]; }
  /// `ok1_a`
  [[nodiscard]] Action confirmation(std::size_t client, std::size_t channel) const {
    return confirmations_[client * mostMembers + channel];
  }

private:
  void nameActions(const Configuration& configuration, std::size_t client);

  Budget& budget_;
  System system_;
  std::vector<std::vector<Request>> requests_;
  std::vector<Action> confirmations_;
  Interner<Mask> states_;
  Snapshot present_;
  Snapshot next_;
  std::vector<Edge> edges_;
};

} // namespace upto::scheduler
