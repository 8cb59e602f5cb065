#include "expressions/asking.hpp"

using namespace upto;
using namespace upto::testing;

namespace {

const std::string blinking = "functor: mealy\nX = a(l<1> + r<a(r<X>)>)\nY = a(l<1> + r<∅>)\ncheck: X = Y";
const std::string lateChoice = "P = a.(b.✓ + c.✓)\nQ = a.b.✓ + a.c.✓\ncheck: P = Q";
const std::string wrongPartner =
    "X = a.X1 + a.X2\nX1 = b.X\nX2 = b.✓\nY = a.Y1 + a.Y2\nY1 = b.✓\nY2 = b.Y\ncheck: X = Y";

template <class Proof>
bool accepts(const std::string& text, const Proof& proof) {
  const Document document = read(text, "gre");
  Budget budget;
  return expressionDecider().verify(questionOf(document, "auto"), proof, budget).valid;
}

Answer answerTo(const std::string& text, const std::string& algorithm = "coinduction") {
  return checkedAnswer(questionOf(read(text, "gre"), algorithm));
}

Run stepsOf(const std::string& text, const std::string& algorithm, std::size_t count = 500) {
  Budget budget;
  return expressionDecider().steps(questionOf(read(text, "gre"), algorithm), count, budget);
}

std::string rulesOf(const Run& run) {
  std::string rules;
  for (const Run::Step& step : run.steps) rules += step.says.spans().front().text.substr(0, 1);
  return rules;
}

} // namespace

TEST_CASE("a witness is a path to two values, told in the user's names") {
  const Witness witness = answerTo(blinking).witness.value();
  CHECK(witness.word == Strings{"a(r⟨…⟩)", "a(r⟨…⟩)", "a(l⟨…⟩)"});
  CHECK(witness.sentence.text() == "After a·a, X gives 1 on a, but Y gives 0.");
  CHECK(witness.walk.size() == 4);
  CHECK(answerTo(lateChoice, "refinement").witness.value().sentence.text() ==
        "At the start, P can move by a to b.✓ + c.✓, which can do b and can do c; Q cannot move by a to such "
        "a state.");
  CHECK(answerTo("a.✓ = a.Ω").witness.value().sentence.text() ==
        "After a, a.✓ has terminated (✓), but a.Ω is undefined (Ω).");
  CHECK_FALSE(
      bisimilar("functor: P (B x Id)\nlattice: ⊥ < φ₁ < ⊤\ncheck: {l<⊥>} + {l<φ₁>} = {l<⊤>} + {l<⊥>}"));
}

TEST_CASE("a tampered witness is rejected") {
  const auto spoilt = [](const std::string& text, auto change) {
    Witness witness = answerTo(text).witness.value();
    change(witness);
    return !accepts(text, witness);
  };
  CHECK(spoilt(blinking, [](Witness& witness) { witness.word->erase(witness.word->begin()); }));
  CHECK(spoilt(blinking, [](Witness& witness) { witness.word->pop_back(); }));
  CHECK(spoilt(blinking, [](Witness& witness) { witness.word->back() = "b(l⟨…⟩)"; }));
  CHECK(spoilt(blinking, [](Witness& witness) { witness.word->back() = "a(l⟨…"; }));
  CHECK(spoilt(blinking, [](Witness& witness) { std::swap(witness.left, witness.right); }));
  CHECK(spoilt(blinking, [](Witness& witness) { witness.word.reset(); }));
  CHECK(spoilt(blinking, [](Witness& witness) { witness.formula = "…"; }));
  CHECK(spoilt(lateChoice, [](Witness& witness) { witness.side = opposite(witness.side); }));
  CHECK(spoilt(lateChoice, [](Witness& witness) { witness.formula = "…"; }));
  CHECK(spoilt(lateChoice, [](Witness& witness) { witness.formula = "φ₁ where φ₁ = ¬φ₁"; }));
  CHECK(spoilt(lateChoice, [](Witness& witness) { witness.formula.reset(); }));
  // A path may not pick members of sets: these two are bisimilar.
  CHECK_FALSE(accepts(
      wrongPartner,
      Witness{Side::left, "observation", Strings{"r[a({…})]", "r[b({…})]"}, {}, {}, {}, "r[…]", "l[…]"}));
}

TEST_CASE("a certificate needs each of its pairs, and holds for its own text only") {
  const Certificate certificate = answerTo(wrongPartner).certificate.value();
  REQUIRE(certificate.tables.at("pairs").size() == 3);
  for (std::ptrdiff_t at = 0; at < 3; ++at) {
    Certificate less = certificate;
    less.tables["pairs"].erase(less.tables["pairs"].begin() + at);
    CHECK_FALSE(accepts(wrongPartner, less));
  }
  std::string other = wrongPartner;
  other.replace(other.find("Y1 = b.✓"), std::string("Y1 = b.✓").size(), "Y1 = b.δ");
  CHECK_FALSE(accepts(other, certificate));
  CHECK_FALSE(accepts(blinking, Certificate{certificate.kind, {{"terms", {}}, {"pairs", {}}}}));
}

TEST_CASE("a saved certificate stays valid, and a malformed one is invalid") {
  const std::string text = "functor: stream\nX = l<1> + r<X>\ncheck: X = μY. r<Y> + l<1>";
  const std::vector<Strings> terms{{"name", "X"}, {"variable", "0"}, {"r<>", "1"}, {"element", "B", "1"},
                                   {"l<>", "3"},  {"sum", "2", "4"}, {"mu", "5"}};
  const auto with = [&](const Strings& term, const std::vector<Strings>& pairs) {
    Certificate certificate{"expression-bisimulation", {{"terms", terms}, {"pairs", pairs}}};
    certificate.tables["terms"].push_back(term);
    return accepts(text, certificate);
  };
  CHECK(with({"empty"}, {{"0", "6"}}));
  CHECK_FALSE(with({"empty"}, {{"0", "8"}}));
  CHECK_FALSE(with({"empty"}, {{"0"}}));
  CHECK_FALSE(with({"mu", "1"}, {{"0", "6"}, {"7", "7"}})); // unguarded
  CHECK_FALSE(with({"empty"}, {{"0", "6"}, {"1", "3"}}));   // open and ill typed
  CHECK_FALSE(with({"mu", "7"}, {{"0", "6"}}));
  CHECK_FALSE(with({"element", "B", "2"}, {{"0", "6"}}));
  CHECK_FALSE(with({}, {{"0", "6"}}));
}

TEST_CASE("coinduction's steps withdraw the hypotheses of a failed branch") {
  const Run run = stepsOf(wrongPartner, "coinduction");
  CHECK(rulesOf(run) == "TDSDSDSFDSDSFRD");
  CHECK(run.complete);
  Facts standing;
  for (const Run::Pair& pair : run.pairs)
    if (pair.fate == Run::Fate::added && pair.dropped == none)
      standing.insert(run.machines[0].nodes[pair.left].label + run.machines[0].nodes[pair.right].label);
  CHECK(standing == Facts{"XY", "X1Y2", "X2Y1"});
  for (std::size_t count = 1; count < run.steps.size(); ++count) {
    const Run start = stepsOf(wrongPartner, "coinduction", count);
    CHECK(rulesOf(start) == rulesOf(run).substr(0, count));
    CHECK_FALSE(start.complete);
  }
}

TEST_CASE("a goal that was reduced by a withdrawn hypothesis is proved again") {
  // U = V is assumed under a choice and used for c, before it fails three steps on.
  const std::string text =
      "U = b.b.b.✓\nV = b.b.b.δ\nU2 = U\nV2 = V\ncheck: a.U + a.V2 + c.d.U = a.V + a.U2 + c.d.V";
  CHECK_FALSE(bisimilar(text));
  std::string told;
  for (const Run::Step& step : stepsOf(text, "coinduction").steps) told += step.says.text();
  CHECK(told.find("must be shown again") != std::string::npos);
}

TEST_CASE("Reduce shows a chain of hypotheses") {
  const Run run = stepsOf("functor: stream\ncheck: μX. r<r<X>> = μY. r<r<r<Y>>>", "auto");
  const Run::Step& reduce = run.steps.at(run.steps.size() - 2);
  REQUIRE(reduce.derivations.size() == 1);
  CHECK(reduce.derivations[0].moves.size() == 3);
  CHECK(reduce.derivations[0].moves.back().to == run.machines[0].nodes[run.pairs[reduce.pair].right].label);
}

TEST_CASE("refinement's steps, the two coalgebras and the minimal one") {
  const Run run = stepsOf(wrongPartner, "refinement");
  CHECK(run.complete);
  CHECK(run.steps.back().blocks.size() == run.machines[0].nodes.size());
  CHECK(run.steps.back().blocks[0] == run.steps.back().blocks[1]);

  Budget budget;
  const Document document = read(wrongPartner, "gre");
  const Question question = questionOf(document, "auto");
  const Diagrams whole = expressionDecider().machines(question, 200, budget);
  CHECK(whole.machines.at(1).nodes.size() == 4);
  CHECK(whole.machines.at(1).complete);
  CHECK_FALSE(expressionDecider().machines(question, 2, budget).machines.at(0).complete);
  const Minimal minimal = expressionDecider().minimise(question, budget);
  CHECK(minimal.stats.counts.at("minimal") == 4);
  CHECK(minimal.machine.edges.size() == 4);
}
