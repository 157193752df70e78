#pragma once

#include <QString>

#include <optional>

namespace lc::csv {

/// By Windows' numbers.
enum class CodePage { Gbk = 936, Western = 1252 };

/// Nothing if the bytes are not text in that code page.
std::optional<QString> fromCodePage(QByteArrayView bytes, CodePage page);

} // namespace lc::csv
