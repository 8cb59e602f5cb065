#pragma once

// The functions behind the rows of the table of formats. Everyone else goes through formats.hpp.

#include "formats/formats.hpp"

namespace upto {

Document readUpto(std::string_view text, const ReadOptions& options, Budget& budget);
std::string writeUpto(const Document& document, std::vector<Warning>& warnings, Budget& budget);

bool looksLikeAut(std::string_view text);
Document readAut(std::string_view text, const ReadOptions& options, Budget& budget);
std::string writeAut(const Document& document, std::vector<Warning>& warnings, Budget& budget);

} // namespace upto
