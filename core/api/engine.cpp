#include "api/engine.hpp"

#include <new>

#include "api/encode.hpp"
#include "api/service.hpp"

namespace upto {

Engine::Engine(MemoryMeter* meter) : service_(std::make_unique<Service>(meter)) {}

Engine::~Engine() = default;

std::string Engine::request(std::string_view json, const Listener& listener) {
  const auto refuse = [](ErrorCode code, const std::string& message) {
    return oneLine(refusal(encode(Error(code, message))));
  };
  const auto goesOn = [&](const Progress& progress) {
    return !listener || listener(oneLine(encode(progress)));
  };
  try {
    return oneLine(service_->answer(Json::parse(json), goesOn));
  } catch (const Json::parse_error& error) {
    return refuse(ErrorCode::request, "the request is not JSON: see byte " + std::to_string(error.byte));
  } catch (const Json::out_of_range&) {
    return refuse(ErrorCode::request, "a number in the request is too large");
  } catch (const std::bad_alloc&) {
    return refuse(ErrorCode::limit, "the request or its response does not fit into memory");
  }
}

std::uint32_t Engine::store(std::string bytes) {
  return service_->files.store(std::move(bytes));
}

void Engine::release(std::uint32_t file) {
  service_->files.release(file);
}

} // namespace upto
