#include "branching/reduce.hpp"

#include <algorithm>
#include <utility>

#include "algorithms/partition.hpp"
#include "branching/merge.hpp"
#include "branching/stuttering.hpp"
#include "model/silent.hpp"

namespace upto {
namespace {

using namespace branching;

SilentComponents componentsWithin(const Graph& graph, Colours colours, Budget& budget) {
  if (colours.empty()) return silentComponents(graph, budget);
  Graph inert;
  std::vector<Edge> edges;
  for (State state = 0; state < graph.stateCount(); ++state) {
    edges.clear();
    for (const Edge edge : graph.from(state, tau))
      if (colours[edge.target] == colours[state]) edges.push_back(edge);
    inert.addState(edges);
  }
  return silentComponents(inert, budget);
}

Action unusedAction(const Graph& graph) {
  Action last = tau;
  for (State state = 0; state < graph.stateCount(); ++state)
    if (!graph.from(state).empty()) last = std::max(last, graph.from(state).back().action);
  return last + 1;
}

Graph withLoops(const Graph& graph, const std::vector<bool>& looping, Action action) {
  Graph result;
  result.reserve(graph.stateCount(), graph.edgeCount() + static_cast<std::size_t>(std::count(
                                                             looping.begin(), looping.end(), true)));
  std::vector<Edge> edges;
  for (State state = 0; state < graph.stateCount(); ++state) {
    edges.assign(graph.from(state).begin(), graph.from(state).end());
    if (looping[state]) edges.push_back({action, state});
    result.addState(edges);
  }
  return result;
}

bool any(const std::vector<bool>& flags) {
  return std::find(flags.begin(), flags.end(), true) != flags.end();
}

struct Classes {
  std::vector<std::uint32_t> ofState;
  std::vector<bool> divergent; ///< by class
};

Classes classify(const Graph& graph, Colours colours, bool keepDivergence, Budget& budget) {
  SilentComponents components = componentsWithin(graph, colours, budget);
  if (!any(components.cyclic)) return {refineBranching(graph, colours, budget).blocks, {}};

  Graph acyclic = mergeSilently(graph, components.component, budget);
  // Divergence becomes a loop with an action of its own.
  if (keepDivergence) acyclic = withLoops(acyclic, components.cyclic, unusedAction(acyclic));
  std::vector<std::uint32_t> merged(colours.empty() ? 0 : components.count());
  for (State state = 0; state < colours.size(); ++state) merged[components.component[state]] = colours[state];
  const std::vector<std::uint32_t> blocks = refineBranching(acyclic, merged, budget).blocks;

  std::vector<bool> divergent(classCount(blocks));
  for (std::uint32_t component = 0; component < components.count(); ++component)
    if (keepDivergence && components.cyclic[component]) divergent[blocks[component]] = true;
  compose(components.component, blocks);
  return {std::move(components.component), std::move(divergent)};
}

} // namespace

std::vector<std::uint32_t> strongClasses(const Graph& graph, Colours colours, Budget& budget) {
  Refiner refiner(graph, colours, budget);
  while (refiner.step()) budget.report({"refining", refiner.blockCount(), "blocks"});
  return {refiner.blocks().begin(), refiner.blocks().end()};
}

Quotient strongQuotient(const Graph& graph, Colours colours, Budget& budget) {
  std::vector<std::uint32_t> classes = strongClasses(graph, colours, budget);
  Graph merged = mergeAlike(graph, classes, budget);
  return {std::move(classes), std::move(merged)};
}

std::vector<std::uint32_t> branchingClasses(const Graph& graph, Colours colours, bool keepDivergence,
                                            Budget& budget) {
  return classify(graph, colours, keepDivergence, budget).ofState;
}

Quotient branchingQuotient(const Graph& graph, Colours colours, bool keepDivergence, Budget& budget) {
  Classes classes = classify(graph, colours, keepDivergence, budget);
  Graph merged = mergeSilently(graph, classes.ofState, budget);
  if (any(classes.divergent)) merged = withLoops(merged, classes.divergent, tau);
  return {std::move(classes.ofState), std::move(merged)};
}

} // namespace upto
