#pragma once

#include "core/base/event.h"
#include "core/recording/correction.h"
#include "core/recording/pyramid/catalog.h"

#include <QByteArray>

/// The parts of a .lcrec file other than its pages. See docs/recording-format.md.
namespace lc::lcrec {

constexpr int applicationId = 0x4C435243; // "LCRC"
constexpr int version = 2;
/// A file takes this one with its first correction, which an older Loopcheck would overlook.
constexpr int correctedVersion = 3;
constexpr QStringView correctionsDocument = u"corrections";

/// The rows of the table `meta`.
constexpr qint64 catalogRow = 1;
constexpr qint64 progressRow = 2;

/// The key in the table `recent` of the piece that starts with a reading.
constexpr qint64 recentKey(int track, qint64 reading)
{
    return qint64{track} << 40 | reading;
}

/// What changes seldom: the sources, and the columns of each track.
QByteArray encodeCatalog(const Catalog &catalog);
/// What changes with each commit: the length of each track and of the event log.
QByteArray encodeProgress(const Catalog &catalog, qint64 events);

struct Contents {
    Catalog catalog;
    qint64 events = 0;
};
std::optional<Contents> decodeContents(const QByteArray &catalog, const QByteArray &progress);

QByteArray encodeEvent(const Event &event);
Event decodeEvent(const QByteArray &bytes);

QByteArray encodeCorrections(const Corrections &corrections);
std::optional<Corrections> decodeCorrections(const QByteArray &bytes);

} // namespace lc::lcrec
