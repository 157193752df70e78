#pragma once

#include "ui/trend/trend_frame.h"

#include <QPalette>

#include <span>

class QPainter;

namespace lc {

enum class Cursor { A, B };

struct Cursors {
    std::optional<Timestamp> a;
    std::optional<Timestamp> b;

    std::optional<Timestamp> &operator[](Cursor cursor) { return cursor == Cursor::A ? a : b; }
    /// Nothing unless both are placed.
    std::optional<TimeSpan> span() const;
    bool operator==(const Cursors &) const = default;
};

/// Those of a list in time order that fall in a span.
std::span<const Event> eventsIn(const std::vector<Event> &events, TimeSpan span);

/// Paints what goes over the curves: titles, limits, failed reads, events and cursors.
void drawMarks(QPainter &painter, const TrendFrame &frame, const TrendContent &content,
               const Cursors &cursors, const QPalette &palette);

} // namespace lc
