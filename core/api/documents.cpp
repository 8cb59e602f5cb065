#include "api/encode.hpp"
#include "api/operations.hpp"
#include "api/sides.hpp"

namespace upto::operations {

Json parse(const Fields& request, Context& context) {
  const auto document = readSource(request, context);
  const System& system = document->system;
  return {{"format", document->format},
          {"kind", nameOf(kindOf(*document))},
          {"stats",
           {{"states", system.graph.stateCount()},
            {"transitions", system.graph.edgeCount()},
            {"actions", system.actions.size() - 1}}}};
}

} // namespace upto::operations
