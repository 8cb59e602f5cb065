#include "formats/upto/editor.hpp"

#include <array>
#include <map>

#include "formats/random.hpp"
#include "formats/reading.hpp"

using namespace upto;
using namespace upto::testing;
using notation::Editor;

namespace {

std::string edited(const std::string& text, const std::function<void(Editor&)>& edit) {
  Budget budget;
  Editor editor(text, budget);
  edit(editor);
  return editor.text();
}

/// The naive model of a document: facts such as {"arrow", from, to, action}, or {"accept", state}.
using Fact = std::array<std::string, 4>;
using Model = std::set<Fact>;

Model modelOf(const std::string& text) {
  const Document document = read(text, "upto");
  const System& system = document.system;
  Model model;
  for (State state = 0; state < system.states.size(); ++state) {
    const std::string name = system.states[state];
    model.insert({"state", name});
    if (system.accepting[state]) model.insert({"accept", name});
    if (const auto at = document.positions.empty() ? std::nullopt : document.positions[state])
      model.insert({"at", name, "", notation::spellPoint(*at)});
    for (const Edge edge : system.graph.from(state))
      model.insert({"arrow", name, system.states[edge.target], system.actions[edge.action]});
  }
  for (const State state : system.starts) model.insert({"start", system.states[state]});
  for (const State state : document.goal.value_or(Goal{}).left) model.insert({"left", system.states[state]});
  for (const State state : document.goal.value_or(Goal{}).right)
    model.insert({"right", system.states[state]});
  return model;
}

void eraseKind(Model& model, const std::string& kind) {
  std::erase_if(model, [&](const Fact& fact) { return fact[0] == kind; });
}

void removeState(Model& model, const std::string& name) {
  std::erase_if(model, [&](const Fact& f) { return f[1] == name || (f[0] == "arrow" && f[2] == name); });
  const auto has = [&](const char* kind) {
    return std::any_of(model.begin(), model.end(), [&](const Fact& fact) { return fact[0] == kind; });
  };
  if (!has("left")) eraseKind(model, "right");
  if (!has("right")) eraseKind(model, "left");
}

void renameState(Model& model, const std::string& name, const std::string& to) {
  Model renamed{{"state", to}};
  for (Fact fact : model) {
    if (fact[1] == name) fact[1] = to;
    if (fact[0] == "arrow" && fact[2] == name) fact[2] = to;
    renamed.insert(fact);
  }
  model = renamed;
}

std::string randomText(Dice& dice, const std::vector<std::string>& states,
                       const std::vector<std::string>& actions) {
  const auto list = [&] {
    std::string text;
    for (auto count = 1 + dice.below(3); count > 0; --count) {
      const std::string name = notation::spellState(dice.among(states));
      const bool mayTouch = name.starts_with('"') || text.ends_with('"');
      text += (text.empty() ? "" : dice.among({" ", ",", " , ", "\t", mayTouch ? "" : "\u00A0"})) + name;
    }
    return text;
  };
  std::string text = dice.oneIn(2) ? "check:" + list() + "<=" + list() + "\n" : "";
  for (int line = 0; line < 6; ++line) {
    if (dice.oneIn(3)) {
      text += dice.among({"accept:", "start: ", "states : "}) + list();
    } else {
      text += list() + dice.among({" -", "–", " -- "}) + notation::spellAction(dice.among(actions));
      while (dice.oneIn(2)) text += dice.among({"+", ", "}) + notation::spellAction(dice.among(actions));
      text += dice.among({"-> ", "→"}) + list();
    }
    text += dice.among({"\n", "\r\n", ";", " ; ", " // note" + std::to_string(line) + "\n"});
  }
  return text;
}

std::string notesOf(const std::string& text) {
  std::string notes;
  for (auto at = text.find("// note"); at != std::string::npos; at = text.find("// note", at + 1))
    notes += text.substr(at, 8);
  return notes;
}

void editBoth(Dice& dice, Editor& editor, Model& model, const std::vector<std::string>& states,
              const std::vector<std::string>& actions) {
  const std::string x = dice.among(states);
  const std::string y = dice.among(states);
  const std::string a = dice.among(actions);
  const std::string b = dice.among(actions);
  const auto makeBoth = [&] { model.insert({{"state", x}, {"state", y}}); };
  const auto kind = dice.below(12);
  if (kind == 0) {
    editor.removeState(x);
    removeState(model, x);
  } else if (kind == 1 && !model.contains({"state", y})) {
    editor.renameState(x, y);
    renameState(model, x, y);
  } else if (kind == 2) {
    const Point point{dice.below(100) - 50.5, 3};
    editor.moveState(x, point);
    std::erase_if(model, [&](const Fact& fact) { return fact[0] == "at" && fact[1] == x; });
    model.insert({{"state", x}, {"at", x, "", notation::spellPoint(point)}});
  } else if (kind == 3 || kind == 4) {
    const bool value = dice.oneIn(2);
    const Fact mark{kind == 3 ? "accept" : "start", x};
    (editor.*(kind == 3 ? &Editor::setAccepting : &Editor::setStart))(x, value);
    model.insert({{"state", x}, mark});
    if (!value) model.erase(mark);
  } else if (kind == 5) {
    editor.setGoal({x}, {y}, Relation::equivalence);
    eraseKind(model, "left");
    eraseKind(model, "right");
    model.insert({{"left", x}, {"right", y}});
    makeBoth();
  } else if (kind == 6) {
    editor.addArrow(x, y, notation::spellAction(a) + ", " + notation::spellAction(b));
    model.insert({{"arrow", x, y, a}, {"arrow", x, y, b}});
    makeBoth();
  } else if (kind < 10) {
    editor.removeArrow(x, y, notation::spellAction(a));
    model.erase({"arrow", x, y, a});
  } else {
    editor.relabelArrow(x, y, notation::spellAction(a), notation::spellAction(b));
    model.erase({"arrow", x, y, a});
    model.insert({"arrow", x, y, b});
    makeBoth();
  }
}

} // namespace

TEST_CASE("edits agree with a naive model and keep comments") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Dice dice(seed);
    const std::vector<std::string> states{"p", "q", dice.awkwardName(), dice.awkwardName()};
    const std::vector<std::string> actions{"a", "tau", dice.awkwardName()};
    const std::string text = randomText(dice, states, actions);
    Budget budget;
    Editor editor(text, budget);
    Model model = modelOf(text);
    for (int step = 0; step < 12; ++step) {
      const std::string before = editor.text();
      editBoth(dice, editor, model, states, actions);
      INFO("seed " << seed << "\n" << before << "\nbecame\n" << editor.text());
      REQUIRE(modelOf(editor.text()) == model);
    }
    REQUIRE(notesOf(editor.text()) == notesOf(text));
  }
}

TEST_CASE("a drawing from an empty canvas gives tidy text") {
  CHECK(edited("",
               [](Editor& editor) {
                 editor.moveState("p", {10, 20.125});
                 editor.setGoal({"p"}, {"q"}, Relation::inclusion);
                 editor.setAccepting("q", true);
                 editor.addArrow("p", "q", "a,b");
                 editor.addArrow("q", "q", "send(1, 2)");
                 editor.addArrow("p", "p", "");
                 editor.stampVersion();
                 editor.stampVersion();
               }) ==
        "version: 1\nstates: p q\np -a, b-> q\np -tau-> p\nq -\"send(1, 2)\"-> q\naccept: q\n"
        "check: p <= q\nposition: p 10 20.13\n");
}

TEST_CASE("an edit changes only the statements concerned") {
  const std::string head = "# one\r\nx  -a-> y;   ";
  const std::string text = head + "y -a + b-> x z // two\r\nposition: x 1 2";
  CHECK(edited(text, [](Editor& e) { e.removeArrow("y", "z", "b"); }) ==
        head + "y -a-> x z; y -b-> x // two\r\nposition: x 1 2");
  CHECK(edited(text, [](Editor& e) { e.relabelArrow("x", "y", "a", "c.d*"); }) ==
        "# one\r\nx  -c.d*-> y;   y -a + b-> x z // two\r\nposition: x 1 2");
  CHECK(edited(text, [](Editor& e) { e.removeState("y"); }) ==
        "# one\r\n// two\r\nstates: x z\r\nposition: x 1 2");
  CHECK(edited(text, [](Editor& e) { e.moveState("z", {3, 4}); }) == text + "\r\nposition: z 3 4\r\n");
  CHECK(edited(text, [](Editor& e) { e.clearPositions(); }) == head + "y -a + b-> x z // two\r\n");
  CHECK(edited("x -a-\u200B> y\n", [](Editor& e) { e.setStart("y", true); }) == "x -a-\u200B> y\nstart: y\n");
  CHECK(edited("check: x = y", [](Editor& e) { e.clearGoal(); }) == "states: x y\n");
  CHECK_THROWS_AS(edited(text, [](Editor& e) { e.renameState("x", "z"); }), Error);
}

TEST_CASE("equal arrows with probabilities are edited one at a time") {
  const std::string text = "p -a[1/4]-> q\np -a[1/4]-> q\n";
  Budget budget;
  CHECK(notation::arrowsOf(text, budget).size() == 2);
  CHECK(edited(text, [](Editor& e) { e.relabelArrow("p", "q", "a[1/4]", "b [25%]"); }) ==
        "p -b[25%]-> q\np -a[1/4]-> q\n");
  CHECK(edited(text, [](Editor& e) { e.addArrow("p", "q", "a[1/4]"); }) == text + "p -a[1/4]-> q\n");
}

TEST_CASE("moving a state in the middle of a label makes no new state") {
  const Document document = read(edited("u -a.b-> v", [](Editor& e) { e.moveState("u.1", {5, 6}); }));
  CHECK(document.system.states.size() == 3);
  CHECK(document.positions.at(2).value_or(Point{}).x == 5);
}

TEST_CASE("arrows are listed as written") {
  Budget budget;
  std::vector<std::string> listed;
  for (const auto& arrow : notation::arrowsOf("u v -τ + (\"x y\" , b)^*-> u; u -tau-> u", budget))
    listed.push_back(arrow.from + " " + arrow.label + " " + arrow.caption + " " + arrow.to);
  CHECK(listed == std::vector<std::string>{"u tau τ u", "v tau τ u", "u (\"x y\"+b)* (x y+b)* u",
                                           "v (\"x y\"+b)* (x y+b)* u"});
}
