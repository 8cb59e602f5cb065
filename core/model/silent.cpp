#include "model/silent.hpp"

#include <algorithm>

namespace upto {
namespace {

class Tarjan {
public:
  Tarjan(const Graph& graph, Budget& budget) : graph_(graph), budget_(budget), low_(graph.stateCount(), 0) {
    found_.component.assign(graph.stateCount(), none);
  }

  SilentComponents run() && {
    for (State root = 0; root < graph_.stateCount(); ++root) {
      if (low_[root] == 0) enter(root);
      while (!path_.empty()) advance();
    }
    return std::move(found_);
  }

private:
  struct Frame {
    State state;
    std::uint32_t nextEdge;
    std::uint32_t height; ///< of `open_` once the state is on it
  };

  void enter(State state) {
    open_.push_back(state);
    low_[state] = static_cast<std::uint32_t>(open_.size());
    path_.push_back({state, 0, low_[state]});
  }

  void advance() {
    budget_.spend();
    Frame& frame = path_.back();
    const auto edges = graph_.from(frame.state);
    if (frame.nextEdge == edges.size() || edges[frame.nextEdge].action != tau) {
      if (low_[frame.state] == frame.height) close(frame.height - 1);
      path_.pop_back();
      return;
    }
    // An edge to a new state is looked at twice: now, and again once that state is done.
    const State target = edges[frame.nextEdge].target;
    if (low_[target] == 0) return enter(target);
    if (found_.component[target] == none) low_[frame.state] = std::min(low_[frame.state], low_[target]);
    ++frame.nextEdge;
  }

  void close(std::size_t first) {
    const std::uint32_t component = found_.count();
    const auto members = std::span(open_).subspan(first);
    for (const State member : members) found_.component[member] = component;
    bool cyclic = false;
    bool divergent = false;
    for (const State member : members) {
      for (const Edge edge : graph_.from(member)) {
        if (edge.action != tau) break;
        const std::uint32_t reached = found_.component[edge.target];
        cyclic = cyclic || reached == component;
        divergent = divergent || reached == component || found_.divergent[reached];
      }
    }
    found_.cyclic.push_back(cyclic);
    found_.divergent.push_back(divergent);
    open_.resize(first);
  }

  const Graph& graph_;
  Budget& budget_;
  SilentComponents found_;
  std::vector<std::uint32_t> low_; ///< the lowest height that a state is known to reach; 0 if unseen
  std::vector<State> open_;
  std::vector<Frame> path_;
};

} // namespace

SilentComponents silentComponents(const Graph& graph, Budget& budget) {
  return Tarjan(graph, budget).run();
}

} // namespace upto
