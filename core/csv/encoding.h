#pragma once

#include <QString>

#include <optional>

namespace lc::csv {

enum class Encoding { Utf8, Utf16Le, Utf16Be, Gbk, Western };

/// What the start of a file settles, by a byte-order mark or by the zero bytes of UTF-16.
std::optional<Encoding> markedEncoding(QByteArrayView start);

/// The encoding of unmarked text that is not all ASCII. Nothing if it is none that we know, or a
/// mixture.
std::optional<Encoding> guessEncoding(QByteArrayView text);

/// Nothing if the bytes are not whole characters of that encoding.
std::optional<QString> decode(QByteArrayView bytes, Encoding encoding);

/// Tells the user what a file that starts like this is, if it is not text.
std::optional<QString> describeBinary(QByteArrayView start);

} // namespace lc::csv
