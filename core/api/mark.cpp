#include <algorithm>
#include <utility>

#include "api/encode.hpp"
#include "api/operations.hpp"
#include "api/pose.hpp"
#include "formats/csv.hpp"

namespace upto::operations {
namespace {

/// The quick algorithms skip pairs, and with them perhaps a shorter word. Breadth first and naive skips none.
void shorten(Witness& witness, const Decider& decider, Question question, Budget& budget) {
  constexpr std::uint64_t work = 20'000'000;
  if (witness.shortest || !witness.word) return;
  for (const AlgorithmInfo& algorithm : decider.info().algorithms) {
    if (algorithm.name != "naive") continue;
    question.algorithm = algorithm.name;
    try {
      budget.attempt(work, [&] {
        witness = decider.check(question, Evidence::witness, budget).witness.value_or(witness);
      });
    } catch (const OutOfTime&) {
      if (budget.cancelled()) throw;
    }
  }
}

std::string spellWord(const Witness& witness) {
  if (!witness.word) return witness.formula.value_or("");
  std::string text;
  for (const std::string& action : *witness.word) text.append(text.empty() ? "" : " ").append(action);
  return witness.word->empty() ? "ε" : text;
}

std::string describe(const Json& error) {
  const std::string place = error.contains("line") ? "line " + error["line"].dump() + ": " : "";
  return place + error["message"].get<std::string>();
}

class Marker {
public:
  Marker(const Fields& request, Context& context)
      : context_(context),
        hide_(request.strings("hide").value_or(Strings{})),
        reference_(readOperand(request.object("reference"), context, Side::right)) {
    if (!request.object("reference").has("name")) reference_.name = "the reference";
    asked_["semantics"] = request.required("semantics");
    asked_["relation"] = request.text("relation").value_or("equivalence");
    // A mistake in the question is no fault of any row, and `auto` must mean the same for all.
    Sides alone = combine(reference_, reference_, {}, context);
    asked_["semantics"] = pose(Fields(asked_, ""), alone, context).info().name;
    common_ = std::exchange(context.warnings, {});
  }

  void mark(const Fields& submission) {
    const std::string name(
        submission.text("name").value_or("submission " + std::to_string(rows_.size() + 1)));
    Answer answer;
    const auto error = context_.guarded([&] { answer = check(submission, name); });
    if (context_.budget.cancelled()) throw OutOfTime("Cancelled");
    std::erase_if(context_.warnings, [&](const Warning& warning) { return isCommon(warning); });

    Json row = {{"name", name}, {"warnings", encode(context_.warnings)}};
    Strings cells{name, answer.holds ? "holds" : "fails", "", "", "", ""};
    if (error) {
      row["error"] = *error;
      cells = {name, "error", "", "", describe(*error), ""};
    } else {
      row["holds"] = answer.holds;
    }
    if (const auto& witness = answer.witness) {
      row["witness"] = encode(*witness);
      cells = {name,
               "fails",
               spellWord(*witness),
               witness->side == Side::left ? "submission" : "reference",
               row["witness"]["sentence"]["text"].get<std::string>(),
               ""};
    }
    for (const Warning& warning : std::exchange(context_.warnings, {}))
      cells.back().append(cells.back().empty() ? "" : " ").append(warning.message);
    rows_.push_back(std::move(row));
    csv_ += csvLine(cells);
  }

  Json finish() {
    context_.warnings = std::move(common_);
    return {{"rows", std::move(rows_)}, {"csv", std::move(csv_)}};
  }

private:
  Answer check(const Fields& submission, const std::string& name) {
    context_.advice.clear();
    Operand left = readOperand(submission, context_, Side::left);
    left.name = name;
    Sides sides = combine(left, reference_, hide_, context_);
    const Decider& decider = pose(Fields(asked_, ""), sides, context_);
    Answer answer = decider.check(sides.question, Evidence::witness, context_.budget);
    if (answer.witness) shorten(*answer.witness, decider, sides.question, context_.budget);
    return answer;
  }

  [[nodiscard]] bool isCommon(const Warning& warning) const {
    return !warning.side && std::any_of(common_.begin(), common_.end(), [&](const Warning& other) {
      return other.message == warning.message;
    });
  }

  Context& context_;
  Strings hide_;
  Operand reference_;
  Json asked_;
  std::vector<Warning> common_;
  Json rows_ = Json::array();
  std::string csv_ = csvLine({"file", "verdict", "counterexample", "shown by", "explanation", "warnings"});
};

} // namespace

Json mark(const Fields& request, Context& context) {
  if (!request.has("submissions")) throw request.missing("submissions");
  Marker marker(request, context);
  for (const Fields& submission : request.objects("submissions")) marker.mark(submission);
  return marker.finish();
}

} // namespace upto::operations
