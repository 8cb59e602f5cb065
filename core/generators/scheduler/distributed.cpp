// Every message is a handshake, and a mediator does one thing at a time. Locks are taken from the lowest
// client up, so no two rounds wait for each other.

#include <bit>

#include "generators/scheduler/exploration.hpp"
#include "generators/scheduler/schedulers.hpp"

namespace upto::scheduler {
namespace {

/// What a mediator is doing about a port's round.
enum Duty : Mask {
  unlocked,
  locked,     ///< is to pass the request up, or, as the last, to answer yes
  waiting,    ///< for commit or abort
  refusing,   ///< is to answer no
  committing, ///< is to pass commit down
  aborting,   ///< is to pass abort down
};

class Protocol {
public:
  Protocol(const Configuration& configuration, Budget& budget)
      : configuration_(configuration),
        firstPort_(mediatorFields * configuration.clients.size()),
        exploration_(configuration, firstPort_ + portFields * configuration.channels.size(), budget) {}

  System explore() {
    return exploration_.run([&](const Snapshot& now) {
      for (std::size_t client = 0; client < configuration_.clients.size(); ++client)
        now[duty(client)] == unlocked ? serveClient(now, client) : serveRound(now, client);
      for (std::size_t channel = 0; channel < configuration_.channels.size(); ++channel)
        startRound(now, channel);
    });
  }

private:
  // Where a snapshot keeps each field.
  static constexpr std::size_t mediatorFields = 5;
  static constexpr std::size_t portFields = 3;
  static std::size_t untold(std::size_t client) { return mediatorFields * client; }
  static std::size_t told(std::size_t client) { return untold(client) + 1; }
  static std::size_t granted(std::size_t client) { return untold(client) + 2; }
  static std::size_t duty(std::size_t client) { return untold(client) + 3; }
  static std::size_t dutyChannel(std::size_t client) { return untold(client) + 4; }
  [[nodiscard]] std::size_t ready(std::size_t channel) const { return firstPort_ + portFields * channel; }
  [[nodiscard]] std::size_t inRound(std::size_t channel) const { return ready(channel) + 1; }
  [[nodiscard]] std::size_t readyInRound(std::size_t channel) const { return ready(channel) + 2; }

  [[nodiscard]] unsigned clientsOf(std::size_t channel) const {
    return configuration_.channels[channel].partners;
  }

  static void assign(Snapshot& state, std::size_t client, Duty task, std::size_t channel) {
    state[duty(client)] = task;
    state[dutyChannel(client)] = static_cast<Mask>(task == unlocked ? 0 : channel);
  }

  static void takeLockRequest(Snapshot& state, std::size_t client, std::size_t channel) {
    assign(state, client, (state[told(client)] & only(channel)) != 0 ? locked : refusing, channel);
  }

  /// The lowest mediator has nobody to pass the outcome to.
  void takeOutcome(Snapshot& state, std::size_t client, Duty outcome, std::size_t channel) const {
    if (outcome == committing) {
      state[untold(client)] = state[told(client)] = 0;
      state[granted(client)] = only(channel);
    }
    assign(state, client, (clientsOf(channel) & (only(client) - 1U)) == 0 ? unlocked : outcome, channel);
  }

  void endRound(Snapshot& state, std::size_t channel, unsigned forgotten) const {
    state[ready(channel)] =
        static_cast<Mask>((state[ready(channel)] & ~forgotten) | state[readyInRound(channel)]);
    state[inRound(channel)] = state[readyInRound(channel)] = 0;
  }

  void serveClient(const Snapshot& now, std::size_t client) {
    if (const Mask channel = now[granted(client)])
      exploration_.move(exploration_.confirmation(client, std::countr_zero(channel)),
                        [&](Snapshot& next) { next[granted(client)] = 0; });
    else if (now[untold(client)] == 0 && now[told(client)] == 0)
      for (const Exploration::Request& request : exploration_.requests(client))
        exploration_.move(request.action, [&](Snapshot& next) { next[untold(client)] = request.channels; });

    for (unsigned rest = now[untold(client)]; rest != 0; rest &= rest - 1) {
      const std::size_t channel = std::countr_zero(rest);
      exploration_.move(tau, [&](Snapshot& next) {
        next[untold(client)] ^= only(channel);
        next[told(client)] |= only(channel);
        next[now[inRound(channel)] != 0 ? readyInRound(channel) : ready(channel)] |= only(client);
      });
    }
  }

  void startRound(const Snapshot& now, std::size_t channel) {
    const std::size_t lowest = std::countr_zero(clientsOf(channel));
    if (now[inRound(channel)] != 0 || now[ready(channel)] != clientsOf(channel) ||
        now[duty(lowest)] != unlocked)
      return;
    exploration_.move(tau, [&](Snapshot& next) {
      next[inRound(channel)] = 1;
      takeLockRequest(next, lowest, channel);
    });
  }

  void serveRound(const Snapshot& now, std::size_t client) {
    const auto task = static_cast<Duty>(now[duty(client)]);
    const std::size_t channel = now[dutyChannel(client)];
    const unsigned above = clientsOf(channel) & ~(2U * only(client) - 1U);
    const unsigned below = clientsOf(channel) & (only(client) - 1U);
    if (task == waiting) return;
    if (task == locked && above != 0) {
      const std::size_t higher = std::countr_zero(above);
      if (now[duty(higher)] != unlocked) return;
      return exploration_.move(tau, [&](Snapshot& next) {
        assign(next, client, waiting, channel);
        takeLockRequest(next, higher, channel);
      });
    }
    exploration_.move(tau, [&](Snapshot& next) {
      if (task == locked || task == refusing) {
        endRound(next, channel, task == locked ? clientsOf(channel) : only(client));
        takeOutcome(next, client, task == locked ? committing : aborting, channel);
      } else {
        assign(next, client, unlocked, channel);
        takeOutcome(next, std::bit_width(below) - 1, task, channel);
      }
    });
  }

  const Configuration& configuration_;
  std::size_t firstPort_;
  Exploration exploration_;
};

} // namespace

System distributed(const Configuration& configuration, Budget& budget) {
  return Protocol(configuration, budget).explore();
}

} // namespace upto::scheduler
