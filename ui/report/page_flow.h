#pragma once

#include "core/base/progress.h"

#include <QColor>
#include <QFont>
#include <QImage>
#include <QStringList>

#include <functional>
#include <memory>
#include <vector>

class QPainter;

namespace lc {

/// Plain text with its look. Nothing in a report is ever read as markup.
struct Ink {
    QString text;
    double size = 8.5; ///< In points.
    bool bold = false;
    QColor colour = QColor(0x1c, 0x22, 0x2b);
    Qt::Alignment alignment = Qt::AlignLeft;
    int span = 1; ///< How many columns of a table it takes.
};

/// Cuts a text into pieces that each fit on a page, in a column of half its width or more.
QStringList pageSizedPieces(const QString &text);

struct TableRow {
    std::vector<Ink> cells;
    QColor wash;
    bool keepWithNext = false;
    bool ruled = true;
};

struct Table {
    std::vector<double> shares; ///< Of the width, for each column.
    std::vector<Ink> header;    ///< Repeated on each page; may be empty.
    std::vector<TableRow> rows;
};

/// Breaks headings, tables and pictures into pages. A row is never split, and a heading is never
/// left at the foot of a page.
class PageFlow
{
public:
    /// Units of the painter in one point. Text is measured at this scale, to be free of hinting.
    static constexpr int unit = 10;

    /// In points.
    explicit PageFlow(QSizeF body) : m_body(body * unit) {}

    void addSpace(double points);
    void addText(const Ink &ink, bool keepWithNext = false);
    void addTable(const Table &table);
    /// As wide as the page, and of the shape of `size`. It is made only when its page is painted.
    void addPicture(QSizeF size, const std::function<QImage()> &picture);

    using Page = std::function<void(QPainter &)>;
    /// Each paints one page, with the top left of its body at the origin. The text is measured
    /// here, which takes the time. There are none if that is cancelled.
    std::vector<Page> pages(const Progress &progress = {}) const;

    static void draw(QPainter &painter, const QRectF &box, const Ink &ink);

private:
    struct Strip {
        double height = 0;
        Page paint; ///< Empty for space, which is dropped at the top of a page.
        bool keepWithNext = false;
        std::shared_ptr<Strip> header; ///< Comes first if this strip opens a page.
    };
    using Strips = std::vector<Strip>;

    static Strip stripFor(const TableRow &row, const std::vector<double> &shares, double whole);
    static double heightKeptWith(const Strips &strips, std::size_t first);
    std::vector<Strips> breakIntoPages(const Strips &strips) const;

    QSizeF m_body;
    /// Each measures a little of the content, and adds its strips.
    std::vector<std::function<void(Strips &)>> m_steps;
};

} // namespace lc
