#pragma once

#include "core/base/printed_time.h"
#include "core/base/text.h"
#include "ui/report/page_flow.h"
#include "ui/widgets/theme.h"

#include <QRegularExpression>

// The few styles of text that a report is set in.
namespace lc {

constexpr QColor bandColour(0xf0, 0xf2, 0xf5);

inline QColor washOf(Tone tone)
{
    return toneBackground(tone, lightPalette());
}

inline Ink toned(const QString &text, Tone tone, bool bold = true)
{
    return {.text = text, .bold = bold, .colour = toneColour(tone, lightPalette())};
}

inline Ink muted(const QString &text)
{
    return toned(text, Tone::Neutral, false);
}

inline Ink strong(const QString &text, double size = Ink().size)
{
    return {.text = text, .size = size, .bold = true};
}

inline Ink atRight(Ink ink)
{
    ink.alignment = Qt::AlignRight;
    return ink;
}

inline Ink across(int columns, Ink ink)
{
    ink.span = columns;
    return ink;
}

/// Keeps a short unit on the line of its number.
inline QString unbroken(QString text)
{
    return text.replace(QRegularExpression(u"(\\d) (%|°C|m?[AV])"_s), u"\\1\u00a0\\2"_s);
}

inline void addHeading(PageFlow &flow, const QString &text)
{
    flow.addSpace(18);
    flow.addText(strong(text, 13), true);
    flow.addSpace(5);
}

inline void addSubheading(PageFlow &flow, const QString &text)
{
    flow.addSpace(7);
    flow.addText(strong(text, 10), true);
    flow.addSpace(4);
}

/// A row whose last cell may be longer than a page, and then goes on in further rows.
inline void addLongRow(Table &table, std::vector<Ink> cells)
{
    for (const QString &piece : pageSizedPieces(cells.back().text)) {
        cells.back().text = piece;
        table.rows.push_back({.cells = cells, .ruled = false});
        for (Ink &cell : cells)
            cell.text.clear();
    }
    table.rows.back().ruled = true;
}

} // namespace lc
