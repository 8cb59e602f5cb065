#include "api/engine.hpp"

#include <new>

#include "api/encode.hpp"
#include "api/operations.hpp"
#include "formats/text.hpp"

namespace upto {
namespace {

Json refusal(Json error) {
  Json response = {{"ok", false}};
  response["error"] = std::move(error);
  return response;
}

Json perform(const Fields& request, Context& context) {
  const std::string name = request.required("op");
  Strings known;
  for (const auto& operation : operations::table) {
    if (operation.name == name) return operation.perform(request, context);
    known.emplace_back(operation.name);
  }
  throw Error(ErrorCode::request, cited(name) + " is not an operation. Choose " + alternatives(known));
}

std::string oneLine(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace

struct Engine::Parts {
  Catalogue catalogue;
  Files files;
  MemoryMeter* meter = nullptr;
};

Engine::Engine(MemoryMeter* meter) : parts_(std::make_unique<Parts>()) {
  parts_->meter = meter;
}

Engine::~Engine() = default;

Json Engine::answer(const Json& request, const Budget::Listener& listener) {
  Context context(parts_->catalogue, parts_->files, parts_->meter);
  Json response;
  auto error = context.guarded([&] {
    const Fields fields(request, "");
    context.limit(fields.object("limits"), listener);
    response = perform(fields, context);
    response["ok"] = true;
    response["warnings"] = encode(context.warnings);
  });
  return error ? refusal(std::move(*error)) : std::move(response);
}

std::string Engine::request(std::string_view json, const Budget::Listener& listener) {
  const auto refuse = [](ErrorCode code, const std::string& message) {
    return oneLine(refusal(encode(Error(code, message))));
  };
  try {
    return oneLine(answer(Json::parse(json), listener));
  } catch (const Json::parse_error& error) {
    return refuse(ErrorCode::request, "the request is not JSON: see byte " + std::to_string(error.byte));
  } catch (const Json::out_of_range&) {
    return refuse(ErrorCode::request, "a number in the request is too large");
  } catch (const std::bad_alloc&) {
    return refuse(ErrorCode::limit, "the request or its response does not fit into memory");
  }
}

std::uint32_t Engine::store(std::string bytes) {
  return parts_->files.store(std::move(bytes));
}

void Engine::release(std::uint32_t file) {
  parts_->files.release(file);
}

} // namespace upto
