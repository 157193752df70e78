#include "ui/report/page_flow.h"

#include <QGuiApplication>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numeric>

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

void PageFlow::addSpace(double points)
{
    m_strips.push_back({points * unit, {}, !m_strips.empty() && m_strips.back().keepWithNext});
}

void PageFlow::addText(const Ink &ink, bool keepWithNext)
{
    const QRectF box(0, 0, m_body.width(), heightOfInk(ink, m_body.width()));
    m_strips.push_back(
        {box.height(), [box, ink](QPainter &painter) { draw(painter, box, ink); }, keepWithNext});
}

void PageFlow::addTable(const Table &table)
{
    std::shared_ptr<Strip> header;
    if (!table.header.empty()) {
        TableRow row{table.header, headerWash, true};
        for (Ink &cell : row.cells) {
            cell.bold = true;
            cell.colour = Qt::white;
        }
        header = std::make_shared<Strip>(m_strips.emplace_back(stripFor(row, table.shares)));
    }
    for (const TableRow &row : table.rows)
        m_strips.emplace_back(stripFor(row, table.shares)).header = header;
}

void PageFlow::addPicture(const QImage &picture)
{
    const QRectF box(0, 0, m_body.width(), m_body.width() * picture.height() / picture.width());
    m_strips.push_back(
        {box.height(), [box, picture](QPainter &painter) { painter.drawImage(box, picture); }});
}

std::vector<PageFlow::Page> PageFlow::pages() const
{
    std::vector<std::vector<Strip>> filled(1);
    double used = 0;
    const auto place = [&](const Strip &strip) {
        used += filled.back().emplace_back(strip).height;
    };
    for (std::size_t i = 0; i < m_strips.size(); ++i) {
        const Strip &strip = m_strips[i];
        const bool opensGroup = i == 0 || !m_strips[i - 1].keepWithNext;
        const double needed = opensGroup ? heightKeptWith(i) : strip.height;
        if (strip.paint && used > 0 && used + needed > m_body.height()) {
            filled.emplace_back();
            used = 0;
            if (strip.header)
                place(*strip.header);
        }
        place(strip);
    }

    std::vector<Page> painters;
    painters.reserve(filled.size());
    for (const std::vector<Strip> &strips : filled) {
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

PageFlow::Strip PageFlow::stripFor(const TableRow &row, const std::vector<double> &shares) const
{
    const double scale = m_body.width() / std::reduce(shares.begin(), shares.end());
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
    const QRectF whole(0, 0, m_body.width(), height);
    const auto paint = [row, boxes, whole](QPainter &painter) {
        if (row.wash.isValid())
            painter.fillRect(whole, row.wash);
        if (row.ruled)
            painter.fillRect(QRectF(0, whole.height() - 4, whole.width(), 4), QColor(ruleColour));
        for (std::size_t i = 0; i < boxes.size(); ++i)
            draw(painter, boxes[i], row.cells[i]);
    };
    return {height, paint, row.keepWithNext};
}

double PageFlow::heightKeptWith(std::size_t first) const
{
    double height = 0;
    for (std::size_t i = first; i < m_strips.size(); ++i) {
        height += m_strips[i].height;
        if (!m_strips[i].keepWithNext)
            break;
    }
    return height;
}

} // namespace lc
