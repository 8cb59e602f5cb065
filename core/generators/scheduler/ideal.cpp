#include <bit>

#include "generators/scheduler/exploration.hpp"
#include "generators/scheduler/schedulers.hpp"

namespace upto::scheduler {

System ideal(const Configuration& configuration, Budget& budget) {
  const std::size_t clients = configuration.clients.size();
  // A snapshot has the channels that each client asks for, then the channel that each was granted.
  const auto granted = [&](std::size_t client) { return clients + client; };
  Exploration exploration(configuration, 2 * clients, budget);

  const auto grant = [&](const Snapshot& now, std::size_t channel) {
    const Mask members = configuration.channels[channel].partners;
    for (std::size_t client = 0; client < clients; ++client)
      if ((members & only(client)) != 0 && (now[client] & only(channel)) == 0) return;
    exploration.move(tau, [&](Snapshot& next) {
      for (std::size_t client = 0; client < clients; ++client) {
        if ((members & only(client)) == 0) continue;
        next[client] = 0;
        next[granted(client)] = only(channel);
      }
    });
  };

  return exploration.run([&](const Snapshot& now) {
    for (std::size_t client = 0; client < clients; ++client) {
      if (const Mask channel = now[granted(client)])
        exploration.move(exploration.confirmation(client, std::countr_zero(channel)),
                         [&](Snapshot& next) { next[granted(client)] = 0; });
      else if (now[client] == 0)
        for (const Exploration::Request& request : exploration.requests(client))
          exploration.move(request.action, [&](Snapshot& next) { next[client] = request.channels; });
    }
    for (std::size_t channel = 0; channel < configuration.channels.size(); ++channel) grant(now, channel);
  });
}

} // namespace upto::scheduler
