#include <memory>
#include <utility>

#include "expressions/formats.hpp"
#include "expressions/limits.hpp"
#include "expressions/showing/sketch.hpp"
#include "expressions/showing/spelling.hpp"
#include "expressions/syntax/script.hpp"
#include "formats/builder.hpp"
#include "formats/limits.hpp"

namespace upto {
namespace {

using namespace gre;

constexpr std::size_t nodesInNote = 600;
constexpr std::size_t linesInNote = 24;

/// The coalgebra can be exponentially large, and the deciders do not need its picture.
void exploreForPicture(Coalgebra& coalgebra, std::size_t textSize, Budget& budget) {
  const std::size_t states = coalgebra.stateCount() + most::statesInPicture;
  budget.attempt(1'000'000 + 10 * std::uint64_t{textSize}, [&] {
    for (State state = 0; state < coalgebra.stateCount() && coalgebra.stateCount() <= states; ++state) {
      coalgebra.derive(state, budget);
      budget.spend(coalgebra.functor().ingredients.size());
    }
  });
}

/// A transition system has no outputs but acceptance, so they go on the state's one arrow, or else on loops.
void drawPicture(const Coalgebra& coalgebra, Builder& builder) {
  constexpr std::size_t mostTransitions = 1'000'000;
  for (State state = 0; state < coalgebra.stateCount(); ++state) {
    builder.budget().spend(20);
    builder.freshState(stateName(coalgebra, state));
  }
  for (State state = 0; state < coalgebra.stateCount(); ++state) {
    const Value derivative = coalgebra.knownDerivative(state);
    if (derivative == none || builder.transitions.size() > mostTransitions) {
      builder.warn("picture-cut", "the coalgebra is large, so its picture has the arrows of its first " +
                                      counted(state, "state") + " only. A comparison looks at all of it");
      return;
    }
    const Sketch drawn = sketch(coalgebra, derivative, true, builder.budget());
    if (drawn.accepting.value_or(false)) builder.accept(state);
    for (const Sketch::Move& move : drawn.moves) {
      const std::string caption = move.caption();
      builder.add(state, builder.action(caption.empty() ? "next" : caption), move.target);
    }
    for (const Sketch::Output& output : drawn.outputs)
      builder.add(state, builder.action("↓ " + output.caption()), state);
  }
}

Note functorNote(const Functor& functor) {
  Phrase body = functor.spell(functor.whole());
  const char* joint = ", where ";
  for (const Carrier& carrier : functor.carriers) {
    if (isNumber(carrier.name) && carrier.isLattice()) continue;
    body += {std::exchange(joint, " and "), math(carrier.name + " = " + spellMembers(carrier))};
  }
  return {"Functor", body};
}

/// One formula to a line, and a count of those for which there is no room.
class Listing {
public:
  [[nodiscard]] bool hasRoom() const { return count_ < linesInNote; }
  void add(const Phrase& line) { body_ += {count_++ == 0 ? "" : "\n", line}; }
  void skip() { ++count_; }
  void putInto(std::vector<Note>& notes, const char* title) {
    if (count_ > linesInNote) body_ += "\n… and " + withCommas(count_ - linesInNote) + " more";
    if (count_ > 0) notes.push_back({title, std::move(body_)});
  }

private:
  Phrase body_;
  std::size_t count_ = 0;
};

std::vector<Note> notesOn(const Script& script, const Coalgebra& coalgebra, const std::vector<State>& sides) {
  const auto spell = [&](std::uint32_t root, Dialect dialect) {
    return spellSyntax(script.syntax, root, dialect, nodesInNote);
  };
  std::vector<Note> notes{functorNote(script.functor)};
  Listing goal;
  Listing translation;
  Listing states;
  for (std::size_t at = 0; at < script.bodies.size() && script.dialect == Dialect::process; ++at) {
    if (translation.hasRoom())
      translation.add(
          {ofState(script.equations[at]), math(" = "), spell(script.bodies[at], Dialect::expression)});
    else
      translation.skip();
  }
  for (std::size_t at = 0; at < sides.size(); ++at) {
    const std::uint32_t root = script.sides[at];
    const Phrase name = ofSide(static_cast<Side>(at), stateName(coalgebra, sides[at]));
    const Phrase written = spell(root, script.dialect);
    if (name.text() != written.text()) goal.add({name, math(" = "), written});
    const bool isName = script.syntax[root].end == root + 2 && script.syntax[root + 1].form == Form::name;
    if (script.dialect != Dialect::process || isName) continue;
    if (translation.hasRoom())
      translation.add({name, math(" ↦ "), spell(root, Dialect::expression)});
    else
      translation.skip();
  }
  for (State state = 0; state < coalgebra.stateCount(); ++state) {
    if (std::find(sides.begin(), sides.end(), state) != sides.end() || !isNumbered(coalgebra, state))
      continue;
    if (states.hasRoom())
      states.add({ofState(stateName(coalgebra, state)), math(" = "), spellState(coalgebra, state)});
    else
      states.skip();
  }
  goal.putInto(notes, sides.size() == 2 ? "Goal" : "Expression");
  translation.putInto(notes, "Translation");
  states.putInto(notes, "States");
  return notes;
}

bool startsDeclaration(std::string_view line) {
  const bool bracket = line.starts_with('(');
  if (bracket) line = trimmed(line.substr(1));
  for (const std::string_view word : {"functor", "jslt", "alph", "set goal"}) {
    if (!line.starts_with(word)) continue;
    const std::string_view rest = line.substr(word.size());
    if (bracket ? rest.empty() || rest.front() == ' ' || rest.front() == '(' : trimmed(rest).starts_with(':'))
      return true;
  }
  return line.starts_with("lattice ") && contains(line, ":");
}

bool hasBinder(std::string_view line) {
  for (const std::string_view mu : {"μ", "µ", "\\mu"})
    if (const std::size_t at = line.find(mu); at != std::string_view::npos && contains(line.substr(at), "."))
      return true;
  return false;
}

} // namespace

bool looksLikeGre(std::string_view text) {
  bool hasProcess = false;
  Lines lines(text);
  for (std::string_view line = lines.next(); !line.empty(); line = lines.next()) {
    for (const std::string_view comment : {"//", "#", "---", "***"})
      line = line.substr(0, line.find(comment));
    if (startsDeclaration(line)) return true;
    if (contains(line, "->") || contains(line, "→")) return false;
    hasProcess |= hasBinder(line) || contains(line, "✓") || contains(line, ".δ") || contains(line, ".Ω");
  }
  return hasProcess;
}

Document readGre(std::string_view text, const ReadOptions& options, Budget& budget) {
  if (text.size() > most::bytesOfExpressions)
    throw pastLimit("this text of expressions", most::bytesOfExpressions, "bytes");
  Tokens tokens(text, budget);
  const Script script = readScript(tokens, budget);
  TypedScript typed = checkScript(script, tokens, budget);

  auto specification = std::make_shared<Specification>(Specification{Coalgebra(std::move(typed.language))});
  Coalgebra& coalgebra = specification->coalgebra;
  std::vector<State> sides;
  for (const Term side : typed.sides) sides.push_back(coalgebra.stateOf(side));
  for (std::uint32_t equation = 0; equation < script.bodies.size(); ++equation)
    coalgebra.stateOf(coalgebra.terms().make(Form::name, equation));
  exploreForPicture(coalgebra, text.size(), budget);
  specification->drawn = coalgebra.stateCount();

  Builder builder(text, options, budget);
  drawPicture(coalgebra, builder);
  if (sides.size() == 2)
    builder.document.goal = Goal{{sides[0]}, {sides[1]}};
  else
    builder.start(0);
  builder.document.notes = notesOn(script, coalgebra, sides);
  builder.document.expressions = std::move(specification);
  return builder.finish();
}

} // namespace upto
