#include "ui/report/page_flow.h"

#include <QGuiApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace lc {
namespace {

constexpr double cellPaddingX = 4 * PageFlow::unit;
constexpr double cellPaddingY = 2 * PageFlow::unit;
constexpr QRgb ruleColour = 0xd5d9e0;
constexpr QRgb headerWash = 0x2c3a4e;

QFont fontOfInk(const Ink &ink)
{
    QFont font = QGuiApplication::font();
    font.setPixelSize(static_cast<int>(std::lround(ink.size * PageFlow::unit)));
    font.setBold(ink.bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any spacing turns ligatures off, with which a search of the PDF would miss "flow".
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.1);
    return font;
}

/// Breaks between words where it can, and inside one that is too long for its box.
int flagsOfInk(const Ink &ink, double width)
{
    const QRectF needed =
        QFontMetricsF(fontOfInk(ink)).boundingRect({0, 0, width, 0}, Qt::TextWordWrap, ink.text);
    return ink.alignment.toInt() |
           (needed.width() > width + 1 ? Qt::TextWrapAnywhere : Qt::TextWordWrap);
}

double heightOfInk(const Ink &ink, double width)
{
    return QFontMetricsF(fontOfInk(ink))
        .boundingRect({0, 0, width, 0}, flagsOfInk(ink, width), ink.text)
        .height();
}

} // namespace

void PageFlow::draw(QPainter &painter, const QRectF &box, const Ink &ink)
{
    painter.setFont(fontOfInk(ink));
    painter.setPen(ink.colour);
    painter.drawText(box, flagsOfInk(ink, box.width()) | Qt::TextDontClip, ink.text);
}

QStringList pageSizedPieces(const QString &text)
{
    constexpr qsizetype longest = 1000;
    QStringList pieces;
    for (QString line : text.split(u'\n')) {
        while (line.size() > longest) {
            qsizetype end = line.lastIndexOf(u' ', longest);
            if (end < longest / 2)
                end = line[longest].isLowSurrogate() ? longest - 1 : longest;
            pieces << line.first(end);
            line = line.sliced(end).trimmed();
        }
        pieces << line;
    }
    return pieces;
}

void PageFlow::addSpace(double points)
{
    m_steps.emplace_back([points](Strips &strips) {
        strips.push_back({points * unit, {}, !strips.empty() && strips.back().keepWithNext});
    });
}

void PageFlow::addText(const Ink &ink, bool keepWithNext)
{
    m_steps.emplace_back([ink, keepWithNext, width = m_body.width()](Strips &strips) {
        const QRectF box(0, 0, width, heightOfInk(ink, width));
        strips.push_back({box.height(), [box, ink](QPainter &painter) { draw(painter, box, ink); },
                          keepWithNext});
    });
}

void PageFlow::addTable(const Table &table)
{
    const double width = m_body.width();
    std::shared_ptr<Strip> header;
    if (!table.header.empty()) {
        TableRow row{table.header, headerWash, true};
        for (Ink &cell : row.cells) {
            cell.bold = true;
            cell.colour = Qt::white;
        }
        header = std::make_shared<Strip>(stripFor(row, table.shares, width));
        m_steps.emplace_back([header](Strips &strips) { strips.push_back(*header); });
    }
    for (const TableRow &row : table.rows) {
        m_steps.emplace_back([row, shares = table.shares, width, header](Strips &strips) {
            strips.emplace_back(stripFor(row, shares, width)).header = header;
        });
    }
}

void PageFlow::addPicture(QSizeF size, const std::function<QImage()> &picture)
{
    const QRectF box(0, 0, m_body.width(), m_body.width() * size.height() / size.width());
    const Page paint = [box, picture](QPainter &painter) { painter.drawImage(box, picture()); };
    m_steps.emplace_back([box, paint](Strips &strips) { strips.push_back({box.height(), paint}); });
}

std::vector<PageFlow::Strips> PageFlow::breakIntoPages(const Strips &strips) const
{
    std::vector<Strips> filled(1);
    double used = 0;
    const auto place = [&](const Strip &strip) {
        used += filled.back().emplace_back(strip).height;
    };
    for (std::size_t i = 0; i < strips.size(); ++i) {
        const Strip &strip = strips[i];
        const bool opensGroup = i == 0 || !strips[i - 1].keepWithNext;
        const double needed = opensGroup ? heightKeptWith(strips, i) : strip.height;
        if (strip.paint && used > 0 && used + needed > m_body.height()) {
            filled.emplace_back();
            used = 0;
            if (strip.header)
                place(*strip.header);
        }
        place(strip);
    }
    return filled;
}

std::vector<PageFlow::Page> PageFlow::pages(const Progress &progress) const
{
    Strips all;
    for (std::size_t i = 0; i < m_steps.size(); ++i) {
        if (progress && !progress(static_cast<double>(i) / static_cast<double>(m_steps.size())))
            return {};
        m_steps[i](all);
    }
    const std::vector<Strips> filled = breakIntoPages(all);
    std::vector<Page> painters;
    painters.reserve(filled.size());
    for (const Strips &strips : filled) {
        painters.emplace_back([strips](QPainter &painter) {
            painter.save();
            for (const Strip &strip : strips) {
                if (strip.paint)
                    strip.paint(painter);
                painter.translate(0, strip.height);
            }
            painter.restore();
        });
    }
    return painters;
}

PageFlow::Strip PageFlow::stripFor(const TableRow &row, const std::vector<double> &shares,
                                   double whole)
{
    const double scale = whole / std::reduce(shares.begin(), shares.end());
    std::vector<QRectF> boxes;
    double left = 0;
    double height = 0;
    auto share = shares.begin();
    for (const Ink &cell : row.cells) {
        const double width = std::reduce(share, share + cell.span) * scale;
        const double room = width - 2 * cellPaddingX;
        boxes.emplace_back(left + cellPaddingX, cellPaddingY, room, heightOfInk(cell, room));
        height = std::max(height, boxes.back().height() + 2 * cellPaddingY);
        left += width;
        share += cell.span;
    }
    const QRectF area(0, 0, whole, height);
    const auto paint = [row, boxes, area](QPainter &painter) {
        if (row.wash.isValid())
            painter.fillRect(area, row.wash);
        if (row.ruled)
            painter.fillRect(QRectF(0, area.height() - 4, area.width(), 4), QColor(ruleColour));
        for (std::size_t i = 0; i < boxes.size(); ++i)
            draw(painter, boxes[i], row.cells[i]);
    };
    return {height, paint, row.keepWithNext};
}

double PageFlow::heightKeptWith(const Strips &strips, std::size_t first)
{
    double height = 0;
    for (std::size_t i = first; i < strips.size(); ++i) {
        height += strips[i].height;
        if (!strips[i].keepWithNext)
            break;
    }
    return height;
}

} // namespace lc
