#pragma once

#include <QString>

#include <optional>

namespace lc {

/// What neither a maker nor a test on hardware has confirmed. A report names each kind once.
enum class Unverified { RtdScaling, RtdRange, PanelLayout, HexScale };

/// What a driver tells the technician. That of RtdRange takes the range's code as %1.
QString noticeOf(Unverified kind);
/// The kind whose notice, in the present language, is part of this one.
std::optional<Unverified> unverifiedIn(const QString &notice);

/// Jobs store these, so they never change.
QString unverifiedKey(Unverified kind);
std::optional<Unverified> unverifiedFromKey(const QString &key);

} // namespace lc
