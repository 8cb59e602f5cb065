#include "formats/ccs/program.hpp"
#include "model/silent.hpp"

namespace upto::ccs {
namespace {

Graph graphOfUses(const Program& program, bool withGuarded) {
  std::vector<Transition> edges;
  for (const Use& use : program.uses)
    if (withGuarded || !use.guarded) edges.push_back({use.user, tau, use.used});
  return {program.terms.processes.size(), edges};
}

void refuseUnguarded(const Program& program, Builder& builder) {
  const auto component = silentComponents(graphOfUses(program, false), builder.budget()).component;
  for (const Use& use : program.uses)
    if (!use.guarded && component[use.user] == component[use.used])
      builder.fail(use.place,
                   "the recursion of " + cited(program.terms.processes[use.user]) +
                       " is unguarded: it gets back to itself before any action, such as 'a.' or 'tau.'",
                   ErrorCode::type);
}

} // namespace

Outline outlineOf(const Program& program, Builder& builder) {
  refuseUnguarded(program, builder);
  const Graph graph = graphOfUses(program, true);
  const auto component = silentComponents(graph, builder.budget()).component;
  std::vector<bool> covered(component.size());
  std::vector<Process> spawning;
  for (const Use& use : program.uses) {
    if (component[use.user] != component[use.used])
      covered[component[use.used]] = true;
    else if (use.inParallel)
      spawning.push_back(use.user);
  }
  Outline outline{{}, std::vector<bool>(component.size())};
  for (const Process process : graph.reversed().reachable(spawning)) outline.mayGrow[process] = true;
  for (const Process process : program.order) {
    if (!covered[component[process]]) outline.roots.push_back(process);
    covered[component[process]] = true;
  }
  return outline;
}

} // namespace upto::ccs
