#include "formats/pattern.hpp"

#include <algorithm>

#include "model/interner.hpp"

namespace upto {
namespace {

using Positions = std::vector<std::uint32_t>;

struct Ends {
  Positions first;
  Positions last;
  bool hasEmptyWord = false;
};

void append(Positions& to, const Positions& more) {
  to.insert(to.end(), more.begin(), more.end());
}

/// Evaluates the steps. Fills in, for each position, its action and the sorted positions that may follow.
Ends analyse(std::span<const PatternStep> steps, std::vector<Action>& actions, std::vector<Positions>& follow,
             Budget& budget) {
  Positions merged;
  const auto link = [&](const Positions& from, const Positions& to) {
    for (const std::uint32_t position : from) {
      merged.clear();
      std::set_union(follow[position].begin(), follow[position].end(), to.begin(), to.end(),
                     std::back_inserter(merged));
      follow[position] = merged;
      budget.spend(merged.size());
    }
  };
  std::vector<Ends> stack;
  for (const PatternStep step : steps) {
    if (step.kind == PatternStep::letter) {
      const auto position = static_cast<std::uint32_t>(actions.size());
      actions.push_back(step.action);
      follow.emplace_back();
      stack.push_back({{position}, {position}, false});
    } else if (step.kind == PatternStep::emptyWord || step.kind == PatternStep::noWord) {
      stack.push_back({{}, {}, step.kind == PatternStep::emptyWord});
    } else if (step.kind == PatternStep::star || step.kind == PatternStep::plus) {
      link(stack.back().last, stack.back().first);
      if (step.kind == PatternStep::star) stack.back().hasEmptyWord = true;
    } else {
      const Ends right = std::move(stack.back());
      stack.pop_back();
      Ends& left = stack.back();
      const bool choice = step.kind == PatternStep::choice;
      if (!choice) link(left.last, right.first);
      if (choice || left.hasEmptyWord) append(left.first, right.first);
      if (!choice && !right.hasEmptyWord) left.last.clear();
      append(left.last, right.last);
      left.hasEmptyWord =
          choice ? left.hasEmptyWord || right.hasEmptyWord : left.hasEmptyWord && right.hasEmptyWord;
    }
  }
  return stack.back();
}

} // namespace

Pattern::Pattern(std::span<const PatternStep> steps, Budget& budget) {
  std::vector<Action> actions;
  std::vector<Positions> follow;
  const Ends whole = analyse(steps, actions, follow, budget);
  hasEmptyWord_ = whole.hasEmptyWord;

  Interner<std::uint32_t> followers;
  std::vector<State> stateAfter;
  stateAfter.reserve(follow.size());
  for (const Positions& next : follow) stateAfter.push_back(next.empty() ? none : followers.intern(next));
  const auto edgesInto = [&](std::span<const std::uint32_t> positions) {
    std::vector<Edge> edges;
    for (const std::uint32_t position : positions) {
      if (stateAfter[position] != none) edges.push_back({actions[position], stateAfter[position]});
      if (std::binary_search(whole.last.begin(), whole.last.end(), position))
        edges.push_back({actions[position], none});
    }
    budget.spend(edges.size());
    return edges;
  };
  entry_ = edgesInto(whole.first);
  for (std::uint32_t state = 0; state < followers.size(); ++state)
    inner_.push_back(edgesInto(followers[state]));
}

void Pattern::connect(std::span<const State> sources, State target, std::string_view part,
                      Builder& builder) const {
  const State base = builder.document.system.states.size();
  const auto addAll = [&](State source, const std::vector<Edge>& edges) {
    builder.imply(edges.size(), part);
    for (const Edge edge : edges)
      builder.add(source, edge.action, edge.target == none ? target : base + edge.target);
  };
  for (const auto& edges : inner_) addAll(builder.auxiliaryState(sources.front()), edges);
  for (const State source : sources) addAll(source, entry_);
}

} // namespace upto
