#pragma once

#include "core/base/event.h"
#include "core/base/series.h"

#include <optional>
#include <vector>

namespace lc {

/// One change to what was said about a past recording. The file keeps them in a list beside what
/// was first recorded, and they are applied in order whenever it is read.
struct Correction {
    /// Recordings store these numbers, so they never change.
    enum class Kind {
        PointName = 0, ///< Of every series of the point, whatever its unit.
        Scale = 1,
        Colour = 2,
        DeviceName = 3,
        Note = 4,
        Restore = 5, ///< Takes back all earlier corrections.
    };

    Kind kind = Kind::Restore;
    SeriesKey series{};
    QString text{}; ///< The name or the colour.
    std::optional<LinearScale> scale{};
    /// A note is added without the first, and removed without the second.
    std::optional<Event> oldNote{};
    std::optional<Event> newNote{};
    Timestamp made = utcNow();

    bool operator==(const Correction &) const = default;
};

using Corrections = std::vector<Correction>;

/// Whether the technician wrote it. A note about a device tells of another master's write.
inline bool isOwnNote(const Event &event)
{
    return event.kind == EventKind::Note && event.device.isEmpty();
}

/// What turns a series' name, scale and colour into these.
Corrections correctionsFor(const Series &series, const PointStyle &wanted);

/// What a recording says about its readings.
struct Annotations {
    std::vector<Source> sources;
    std::vector<Event> events; ///< Oldest first.
};

/// With the corrections applied, and an event for each that says what it changed.
Annotations corrected(const Annotations &recorded, const Corrections &corrections);

/// Whether it is about a device, a series or a note that is there.
bool hasSubject(const Correction &correction, const Annotations &annotations);

} // namespace lc
