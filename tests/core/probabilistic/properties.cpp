#include "probabilistic/asking.hpp"
#include "probabilistic/twin.hpp"

namespace upto::testing {
namespace {

void checkRun(const Run& run, bool holds) {
  REQUIRE(run.complete);
  const std::string last = run.steps.back().says.text();
  CHECK((last.find("are equivalent") != std::string::npos ||
         last.find("are bisimilar") != std::string::npos) == holds);
  for (const Diagram& machine : run.machines)
    for (const Diagram::Arc& arc : machine.edges) REQUIRE(std::max(arc.from, arc.to) < machine.nodes.size());
  for (const Run::Step& step : run.steps)
    for (const Run::Derivation& derivation : step.derivations) {
      CHECK(derivation.from == run.machines[0].nodes[run.pairs[step.pair].left].label);
      CHECK(derivation.moves.back().to == run.machines[0].nodes[run.pairs[step.pair].right].label);
      for (const Run::Move& move : derivation.moves)
        CHECK(run.pairs[move.pair].taken < run.pairs[step.pair].taken);
    }
}

void checkLinear(Asked& asked, const Decider& decider, std::optional<std::size_t> difference) {
  for (const AlgorithmInfo& algorithm : decider.info().algorithms) {
    INFO(algorithm.name);
    asked.question.algorithm = algorithm.name;
    const Answer answer = asked.checked(decider.info().name);
    REQUIRE(answer.holds == !difference);
    if (answer.witness) {
      CHECK(answer.witness->word.value().size() == difference);
      CHECK(answer.witness->shortest);
    }
    if (algorithm.name == "hkc")
      CHECK(answer.stats.counts.at("pairs") <= asked.document.system.states.size());
  }
  asked.question.algorithm = "hkc";
  asked.question.order = Order::depth;
  CHECK(asked.checked(decider.info().name).holds == !difference);
  asked.question.order = Order::breadth;
}

} // namespace

TEST_CASE("every algorithm agrees with brute force over short words, and its evidence is accepted") {
  Twins twins(1);
  std::map<std::string, int> patterns;
  for (std::size_t round = 0; round < 150; ++round) {
    const Twin twin = twins.next(2 + round % 2, 1 + round % 3);
    INFO(twin.text());
    Asked asked(twin.text());
    const Twin::Levels levels = twin.levels();
    std::map<std::string, bool> verdicts{{"prob-bisimilarity", twin.bisimilar()}};
    CHECK(asked.checked("prob-bisimilarity").holds == twin.bisimilar());
    std::string pattern;
    for (const auto& decider : probabilisticDeciders()) {
      const std::string& name = decider->info().name;
      INFO(name);
      if (verdicts.count(name) == 0) {
        const auto difference = twin.firstDifference(name, levels);
        verdicts[name] = !difference;
        checkLinear(asked, *decider, difference);
      }
      for (const Implication& implication : decider->info().implies)
        CHECK((!verdicts.at(name) || verdicts.at(implication.coarser)));
      pattern += verdicts.at(name) ? '=' : '-';
    }
    ++patterns[pattern];
  }
  // All four places in the lattice occur, and no other.
  CHECK(patterns.size() == 4);
  for (const char* pattern : {"------", "==----", "=====-", "======"}) CHECK(patterns[pattern] >= 5);
}

TEST_CASE("on larger systems refinement agrees with its twin, and auto with exact HKC") {
  Twins twins(2);
  int formulas = 0;
  for (std::size_t round = 0; round < 60; ++round) {
    const Twin twin = twins.next(6 + round % 9, 1 + round % 4);
    INFO(twin.text());
    Asked asked(twin.text());
    const Answer answer = asked.checked("prob-bisimilarity");
    CHECK(answer.holds == twin.bisimilar());
    if (answer.witness && answer.witness->formula) ++formulas;
    CHECK(asked.checked("prob-trace").holds == Asked(twin.text(), "hkc").checked("prob-trace").holds);
  }
  CHECK(formulas >= 10);
}

TEST_CASE("stepping ends in the verdict, and a skipped pair's left side is rewritten to its right") {
  Twins twins(3);
  for (std::size_t round = 0; round < 60; ++round) {
    const Twin twin = twins.next(2 + round % 3, 1 + round % 3);
    const Decider& decider = *probabilisticDeciders()[round % probabilisticDeciders().size()];
    INFO(twin.text() << "\n" << decider.info().name);
    for (const AlgorithmInfo& algorithm : decider.info().algorithms) {
      Asked asked(twin.text(), algorithm.name);
      checkRun(decider.steps(asked.question, 500, asked.budget), asked.check(decider.info().name).holds);
      CHECK(decider.steps(asked.question, 2, asked.budget).steps.size() == 2);
    }
  }
}

TEST_CASE("evidence for one system is rejected for another with the opposite verdict") {
  Twins twins(4);
  int tried = 0;
  for (std::size_t round = 0; round < 40; ++round) {
    Twins same = twins;
    Asked plain(same.next(3, 0).text());
    Asked changed(twins.next(3, 3).text());
    for (const auto& decider : probabilisticDeciders()) {
      const std::string& name = decider->info().name;
      const Answer answer = changed.check(name);
      const Answer original = plain.check(name);
      if (answer.holds || !original.holds) continue;
      ++tried;
      CHECK_FALSE(changed.accepts(name, original.certificate.value()));
      CHECK_FALSE(changed.accepts(name, Certificate{"short-words"}));
      CHECK_FALSE(plain.accepts(name, answer.witness.value()));
    }
  }
  CHECK(tried >= 40);
}

} // namespace upto::testing
