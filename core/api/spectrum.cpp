#include <algorithm>
#include <array>

#include "api/encode.hpp"
#include "api/operations.hpp"
#include "api/sides.hpp"
#include "model/silent.hpp"

namespace upto::operations {
namespace {

/// Places two sides in the lattice, running only what the answers so far do not imply.
class Spectrum {
public:
  Spectrum(const Sides& sides, Context& context) : question_(sides.question), context_(context) {
    const auto& accepting = sides.system->accepting;
    const bool hasMarks = std::find(accepting.begin(), accepting.end(), true) != accepting.end();
    for (const auto& decider : context.catalogue.all())
      if (decider->info().kind == sides.kind && (hasMarks || decider->info().name != "language"))
        nodes_.push_back({decider.get()});
    const bool converges = !reachesDivergence();
    for (std::size_t finer = 0; finer < nodes_.size(); ++finer)
      for (const Implication& implication : nodes_[finer].info().implies)
        for (std::size_t coarser = 0; coarser < nodes_.size(); ++coarser)
          if (nodes_[coarser].info().name == implication.coarser)
            links_.push_back(
                {finer, coarser, implication.needsConvergence, converges || !implication.needsConvergence});
  }

  /// The bisimilarities are cheap and settle much if they hold. The rest go coarsest first, since those
  /// are the cheaper ones and settle much if they fail.
  void decide() {
    std::vector<std::size_t> order(nodes_.size());
    std::vector<std::size_t> height(nodes_.size());
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      order[node] = node;
      for (const Link& link : links_)
        height[link.finer] = std::max(height[link.finer], height[link.coarser] + 1);
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return height[a] < height[b]; });
    for (auto node = order.rbegin(); node != order.rend(); ++node)
      if (nodes_[*node].info().name.ends_with("bisimilarity")) ask(*node, Side::left);
    for (const std::size_t node : order)
      for (const Side side : {Side::left, Side::right}) ask(node, side);
  }

  [[nodiscard]] Json response() const {
    Json json = {{"nodes", Json::array()}, {"edges", Json::array()}};
    for (const Node& node : nodes_) {
      const auto& [included, includes] = node.facts;
      Json entry = {{"semantics", node.info().name}, {"equivalent", encodeFact(both(included, includes))}};
      if (node.hasInclusion())
        entry.update({{"included", encodeFact(included)}, {"includes", encodeFact(includes)}});
      json["nodes"].push_back(entry);
    }
    for (const Link& link : links_) {
      Json edge = {{"finer", nodes_[link.finer].info().name},
                   {"coarser", nodes_[link.coarser].info().name},
                   {"applies", link.applies}};
      if (link.conditional) edge["condition"] = "if nothing diverges";
      json["edges"].push_back(edge);
    }
    return json;
  }

private:
  struct Fact {
    std::optional<bool> holds;
    std::string impliedBy;
    std::optional<Json> error;
  };
  struct Node {
    const Decider* decider;
    /// Whether each side is included in the other. Without an inclusion, both stand for the equivalence.
    std::array<Fact, 2> facts = {};

    [[nodiscard]] const SemanticsInfo& info() const { return decider->info(); }
    [[nodiscard]] bool hasInclusion() const { return !info().included.empty(); }
    Fact& fact(Side side) { return facts.at(static_cast<std::size_t>(side)); }
  };
  struct Link {
    std::size_t finer;
    std::size_t coarser;
    bool conditional;
    bool applies;
  };

  static const Fact& both(const Fact& a, const Fact& b) {
    if (a.holds == false || b.holds == false) return a.holds == false ? a : b;
    if (!a.holds || !b.holds) return a.holds ? b : a;
    return a.impliedBy.empty() ? a : b;
  }

  static Json encodeFact(const Fact& fact) {
    Json json = {{"holds", fact.holds ? Json(*fact.holds) : Json()}};
    if (!fact.impliedBy.empty()) json["impliedBy"] = fact.impliedBy;
    if (fact.error) json["error"] = *fact.error;
    return json;
  }

  bool reachesDivergence() {
    const SilentComponents silent = silentComponents(question_.system.graph, context_.budget);
    const std::vector<State> states = question_.reachable();
    return std::any_of(states.begin(), states.end(), [&](State state) { return silent.diverges(state); });
  }

  void ask(std::size_t index, Side side) {
    Node& node = nodes_[index];
    if (node.fact(side).holds || node.fact(side).error) return;
    Question question = question_;
    question.relation = node.hasInclusion() ? Relation::inclusion : Relation::equivalence;
    if (side == Side::right) std::swap(question.left, question.right);
    bool holds = false;
    const auto error = context_.guarded(
        [&] { holds = node.decider->check(question, Evidence::verdictOnly, context_.budget).holds; });
    if (context_.budget.cancelled()) throw OutOfTime("Cancelled");
    if (!error) return learn(index, side, holds);
    node.fact(side).error = error;
    if (!node.hasInclusion()) node.fact(opposite(side)).error = error;
  }

  /// What holds holds in every coarser semantics, and what fails fails in every finer one.
  void learn(std::size_t source, Side side, bool holds) {
    std::vector<std::pair<std::size_t, Side>> news{{source, side}};
    while (!news.empty()) {
      const auto [index, direction] = news.back();
      news.pop_back();
      Node& node = nodes_[index];
      if (node.fact(direction).holds) continue;
      node.fact(direction) = {holds, index == source ? "" : nodes_[source].info().name, {}};
      if (!node.hasInclusion()) news.emplace_back(index, opposite(direction));
      for (const Link& link : links_)
        if (link.applies && (holds ? link.finer : link.coarser) == index)
          news.emplace_back(holds ? link.coarser : link.finer, direction);
    }
  }

  const Question& question_;
  Context& context_;
  std::vector<Node> nodes_;
  std::vector<Link> links_;
};

} // namespace

Json spectrum(const Fields& request, Context& context) {
  const Sides sides = readSides(request, context);
  Spectrum spectrum(sides, context);
  spectrum.decide();
  return spectrum.response();
}

} // namespace upto::operations
