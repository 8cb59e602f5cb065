#pragma once

// Partition refinement in textbook rounds, in O(m log n) over all of them.
//
// The states of a block agreed last round on which blocks each action leads to, so they can differ now only
// in what has changed since: the edges into blocks that were just born. Only those are visited. The largest
// part of a split is not born anew, so a state is in a newborn block at most log n times. Paige and Tarjan's
// counts, one for each state, action and block, tell whether a state can still reach the part that stayed.

#include <cstdint>
#include <span>
#include <vector>

#include "model/budget.hpp"
#include "model/graph.hpp"

namespace upto {

class Refiner {
public:
  /// Colours are any numbers, one for each state; none at all means one colour. The graph is not kept.
  Refiner(const Graph& graph, std::span<const std::uint32_t> initialColours, Budget& budget);

  /// One round, from k-step bisimilarity to k+1. Answers whether a block split.
  bool step();

  /// By state. The numbers are dense, and the largest part of a split keeps its number.
  [[nodiscard]] std::span<const std::uint32_t> blocks() const { return groupOf_; }
  [[nodiscard]] std::uint32_t blockCount() const { return static_cast<std::uint32_t>(blocks_.size()); }
  /// In no particular order, and only until the next step.
  [[nodiscard]] std::span<const State> members(std::uint32_t block) const;
  /// How many rounds have split a block.
  [[nodiscard]] std::uint32_t rounds() const { return rounds_; }

  /// The block that this one split from. The initial blocks have `none`, and are born in round 0.
  [[nodiscard]] std::uint32_t parent(std::uint32_t block) const { return blocks_[block].parent; }
  [[nodiscard]] std::uint32_t birth(std::uint32_t block) const { return blocks_[block].birth; }
  /// The block that `state` was in after `round` rounds, in O(log n).
  [[nodiscard]] std::uint32_t blockAfter(std::uint32_t round, State state) const;
  /// The first round after which the two were apart, or `none`, in O(log n).
  [[nodiscard]] std::uint32_t separation(State one, State other) const;

private:
  struct Block {
    std::uint32_t begin = 0; ///< in `order_`
    std::uint32_t end = 0;
    std::uint32_t parent = none;
    std::uint32_t birth = 0;
  };
  /// States that nothing in this round has told apart yet. The first groups are what is left of the blocks.
  struct Group {
    std::uint32_t size = 0;
    std::uint32_t block = 0;
    std::uint32_t link = none; ///< where marked members go; at the end of a round, their next place
  };
  struct Incoming {
    State source;
    Action action;
    std::uint32_t count; ///< in `counts_`, or `none` if it would be 1
  };
  struct Count {
    std::uint32_t edges = 0;
    std::uint32_t moved = 0;
    std::uint32_t successor = none;
  };
  struct Mark {
    State state;
    std::uint32_t next;
  };

  void colour(State states, std::span<const std::uint32_t> colours);
  void index(const Graph& graph);
  void markPredecessors(std::uint32_t block);
  void mark(State state, std::uint32_t reason);
  void separateMarked();
  void separate(State state);
  void layOutGroups();
  void numberGroups();

  Budget& budget_;
  std::vector<std::uint32_t> groupOf_; ///< between rounds, the block
  std::vector<State> order_;
  std::vector<std::uint32_t> place_; ///< the inverse of `order_`
  std::vector<Block> blocks_;
  std::vector<Group> groups_;
  std::vector<std::uint32_t> incomingEnds_;
  std::vector<Incoming> incoming_;
  std::vector<Count> counts_;
  std::uint32_t firstNewborn_ = 1;
  std::uint32_t rounds_ = 0;

  // Scratch space of a round.
  std::vector<std::uint32_t> firstMark_; ///< by reason: an action, and whether the old block is out of reach
  std::vector<std::uint32_t> reasons_;
  std::vector<Mark> marks_;
  std::vector<Incoming*> counted_;
  std::vector<std::uint32_t> linked_;
  std::vector<std::uint32_t> vacantGroups_;
  std::vector<State> touched_;
  std::vector<Block> parts_;
};

} // namespace upto
