#include "core/site/channel_list.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/csv/csv_block.h"
#include "core/csv/csv_writer.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace lc {
namespace {

/// The first spelling of each is the one that is written.
QStringList spellings(int column)
{
    static const std::array<QStringList, channel::ColumnCount> all = {{
        {u"channel"_s, u"point"_s, u"ch"_s, u"input"_s, u"通道"_s},
        {u"name"_s, u"tag"_s, u"名称"_s, u"位号"_s},
        {u"unit"_s, u"units"_s, u"单位"_s},
        {u"low"_s, u"min"_s, u"量程下限"_s},
        {u"high"_s, u"max"_s, u"量程上限"_s},
        {u"signal low"_s, u"信号下限"_s},
        {u"signal high"_s, u"信号上限"_s},
        {u"alarm low"_s, u"low alarm"_s, u"报警下限"_s},
        {u"alarm high"_s, u"high alarm"_s, u"报警上限"_s},
        {u"decimals"_s, u"小数位"_s},
        {u"signal unit"_s, u"信号单位"_s},
        {u"alarm unit"_s, u"报警单位"_s},
    }};
    return all.at(column);
}

std::optional<qsizetype> findColumn(const QStringList &header, int column)
{
    for (qsizetype i = 0; i < header.size(); ++i) {
        if (spellings(column).contains(header[i].toLower().replace(u'_', u' ').simplified()))
            return i;
    }
    return std::nullopt;
}

/// "ch3", "3" and "IN3" all name the point ch3. Gives its place, or else the number of points.
qint64 findPoint(const std::vector<Point> &points, const QString &cell)
{
    static const QRegularExpression numbered(uR"(^(?:ch|in|ai)?\s*([0-9]{1,3})(?:[.,]0+)?$)"_s,
                                             QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = numbered.match(cell);
    const QString id = match.hasMatch() ? u"ch%1"_s.arg(match.captured(1).toInt()) : cell;
    const auto found = std::ranges::find_if(points, [&](const Point &point) {
        return point.id.compare(cell, Qt::CaseInsensitive) == 0 || point.id == id;
    });
    return found - points.begin();
}

/// For each of our columns, the table's.
using ListPlaces = std::array<std::optional<qsizetype>, channel::ColumnCount>;

ListPlaces placesIn(const QStringList &header)
{
    ListPlaces places;
    for (int column = 0; column < channel::ColumnCount; ++column)
        places.at(column) = header.isEmpty() ? column : findColumn(header, column);
    return places;
}

/// A block may well begin with a name such as "Input", so one known word among others is no proof.
bool isSurelyHeader(const QStringList &header)
{
    const auto known = std::ranges::count_if(
        placesIn(header), [](const std::optional<qsizetype> &place) { return place.has_value(); });
    return !header.isEmpty() && (known > 1 || header.size() == 1);
}

channel::Given cellsOf(CsvReader &reader, const CsvRow &row, const ListPlaces &places)
{
    channel::Given given;
    for (int column = 0; column < channel::ColumnCount; ++column) {
        const qsizetype place = places.at(column).value_or(row.cells.size());
        if (place >= row.cells.size())
            continue;
        channel::Cell &cell =
            given.at(column).emplace(channel::Cell{row.cells[place].simplified()});
        if (!channel::holdsNumbers(column) || cell.text.isEmpty())
            continue;
        // Only the whole table can tell which decimal mark it uses.
        if (const Result<double> number = reader.numberIn(row.cells[place], place))
            cell.text = formatNumber(*number);
        else
            cell.fault = number.error().message;
    }
    return given;
}

} // namespace

CsvFormat channelListFormat()
{
    return {.isHeader =
                [](const QStringList &cells) {
                    const bool alone = cells.count(QString()) == cells.size() - 1;
                    const bool named = findColumn(cells, channel::Channel).has_value();
                    return findColumn(cells, channel::Name)
                               ? alone || named || findColumn(cells, channel::Low)
                               : named && !alone;
                },
            .expectedHeader = u"channel, name, unit, low, high"_s,
            .headerOptional = true};
}

ChannelList::ChannelList(std::vector<Point> points, PointSetups setups, const QLocale &locale)
    : m_points(std::make_shared<const std::vector<Point>>(std::move(points))),
      m_before(std::move(setups)), m_decimalMark(locale.decimalPoint() == u"," ? u',' : u'.')
{
    for (const Point &point : *m_points) {
        m_rows.push_back(std::make_shared<const channel::Row>(
            channel::makeRow(point, m_before.value(point.id), {})));
    }
}

bool ChannelList::sameCells(const ChannelList &other) const
{
    return std::ranges::equal(m_rows, other.m_rows, [](const auto &ours, const auto &theirs) {
        return ours->texts == theirs->texts && ours->faults == theirs->faults &&
               ours->setup == theirs->setup;
    });
}

std::vector<QPoint> ChannelList::faults() const
{
    std::vector<QPoint> cells;
    for (int index = 0; index < rowCount(); ++index) {
        for (const auto &[column, fault] : row(index).faults)
            cells.emplace_back(column, index);
    }
    return cells;
}

Result<PointSetups> ChannelList::setups() const
{
    PointSetups all = m_before;
    for (int index = 0; index < rowCount(); ++index) {
        const channel::Row &one = row(index);
        const QString &id = one.texts[channel::Channel];
        if (!one.faults.empty())
            return Error{ErrorKind::Invalid, Tr::tr("%1: %2").arg(id, one.faults.begin()->second)};
        if (one.setup != m_before.value(id))
            all[id] = one.setup;
    }
    return all;
}

void ChannelList::give(int index, const channel::Given &cells)
{
    channel::Given given = row(index).given;
    // A unit is given for the limits that stand beside it.
    if (const auto &unit = cells[channel::AlarmUnit]; unit && !unit->text.isEmpty()) {
        for (const int column : {channel::AlarmLow, channel::AlarmHigh})
            given.at(column) = cellAt({column, index});
    }
    for (int column = channel::Name; column < channel::ColumnCount; ++column) {
        if (cells.at(column))
            given.at(column) = cells.at(column);
    }
    const Point &point = m_points->at(index);
    m_rows.at(index) = std::make_shared<const channel::Row>(
        channel::makeRow(point, m_before.value(point.id), given));
}

channel::Cell ChannelList::cellAt(QPoint cell) const
{
    const channel::Row &one = row(cell.y());
    return {one.texts.at(cell.x()), one.given.at(cell.x()).value_or(channel::Cell()).fault};
}

void ChannelList::type(QPoint cell, const QString &text)
{
    // The grid shows numbers with a point in any locale.
    channel::Given cells;
    cells.at(cell.x()) = channel::readCell(cell.x(), text, QString(m_decimalMark + u'.'));
    if (text != cellAt(cell).text)
        give(cell.y(), cells);
}

void ChannelList::clear(const QRect &cells)
{
    channel::Given empty;
    for (int column = cells.left(); column <= cells.right(); ++column)
        empty.at(column).emplace();
    for (int index = cells.top(); index <= cells.bottom(); ++index)
        give(index, empty);
}

Status ChannelList::fillDown(QRect cells, Fill fill)
{
    if (cells.height() == 1)
        cells.setTop(cells.top() - 1);
    if (cells.top() < 0 || cells.right() < channel::Name) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("Select a cell together with those below it that are to be filled.")};
    }
    channel::Given top;
    for (int column = cells.left(); column <= cells.right(); ++column)
        top.at(column) = cellAt({column, cells.top()});
    const QString tag = top[channel::Name].value_or(channel::Cell()).text;
    if (fill == Fill::CountUp && !channel::countedUp(tag, 1)) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("To count up, start from a name with a number, such as TT-101.")};
    }
    for (int step = 1; step < cells.height(); ++step) {
        if (fill == Fill::CountUp)
            top[channel::Name] = {channel::countedUp(tag, step).value_or(tag)};
        give(cells.top() + step, top);
    }
    return {};
}

QString ChannelList::copy(const QRect &cells) const
{
    QByteArray text;
    for (int index = cells.top(); index <= cells.bottom(); ++index) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            channel::Cell cell = cellAt({column, index});
            text += channel::holdsNumbers(column) && cell.fault.isEmpty()
                        ? cell.text.replace(u'.', m_decimalMark).toUtf8()
                        : csvTextCell(cell.text, '\t');
            text += column < cells.right() ? '\t' : '\n';
        }
    }
    return QString::fromUtf8(text);
}

Status ChannelList::paste(const QString &text, const QRect &selection)
{
    Result<CsvReader> reader = CsvReader::fromText(text, channelListFormat());
    const bool atChannels = selection.left() == channel::Channel;
    const bool namesBelowTheTop = selection.top() > 0 && !text.contains(u'\t');
    if ((reader && isSurelyHeader(reader->header())) || (atChannels && !namesBelowTheTop))
        return reader ? read(*reader) : reader.error();
    const Result<std::vector<QStringList>> block = readBlock(text);
    if (!block)
        return block.error();
    return pasteBlock(*block, atChannels ? QRect(channel::Name, selection.top(), 1, 1) : selection);
}

Status ChannelList::pasteBlock(const std::vector<QStringList> &block, QRect target)
{
    const QSize size(static_cast<int>(block.front().size()), static_cast<int>(block.size()));
    if (target.width() % size.width() != 0 || target.height() % size.height() != 0)
        target.setSize(size);
    if (target.bottom() >= rowCount() || target.right() >= channel::ColumnCount) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("Nothing was pasted: the block has %1 × %2 cells (rows × columns), and "
                            "from here there is room for %3 × %4.")
                         .arg(size.height())
                         .arg(size.width())
                         .arg(rowCount() - target.top())
                         .arg(channel::ColumnCount - target.left())};
    }
    for (int y = 0; y < target.height(); ++y) {
        channel::Given cells;
        for (int x = 0; x < target.width(); ++x) {
            const int column = target.left() + x;
            cells.at(column) = channel::readCell(column, block[y % size.height()][x % size.width()],
                                                 m_decimalMark);
        }
        give(target.top() + y, cells);
    }
    return {};
}

Status ChannelList::read(CsvReader &reader)
{
    const Result<std::vector<CsvRow>> table = reader.readAll();
    if (!table)
        return table.error();
    if (table->empty() || m_rows.empty())
        return Error{ErrorKind::Invalid, Tr::tr("The list has no rows.")};
    const bool namesOnly =
        reader.header().isEmpty() &&
        std::ranges::all_of(*table, [](const CsvRow &line) { return line.cells.size() == 1; });
    const ListPlaces places = namesOnly ? ListPlaces{std::nullopt, 0} : placesIn(reader.header());

    std::map<int, channel::Given> found;
    for (const CsvRow &line : *table) {
        const channel::Given cells = cellsOf(reader, line, places);
        const std::optional<channel::Cell> &id = cells[channel::Channel];
        // With no channel column, the rows are the points in order. An empty row skips one.
        qint64 index = line.line - (namesOnly ? 1 : table->front().line);
        if (id)
            index = findPoint(*m_points, id->text);
        if (index >= rowCount()) {
            const QString name = cells[channel::Name].value_or(channel::Cell()).text;
            return reader.errorAt(
                line, Tr::tr("This device has no channel for \"%1\". Its channels are %2 to %3.")
                          .arg(id ? id->text : name, m_points->front().id, m_points->back().id));
        }
        if (!found.emplace(static_cast<int>(index), cells).second) {
            return reader.errorAt(
                line, Tr::tr("%1 is given more than once.").arg(m_points->at(index).id));
        }
    }
    for (const auto &[index, cells] : found)
        give(index, cells);
    return {};
}

QByteArray ChannelList::csv() const
{
    CsvWriter writer;
    QStringList header;
    for (int column = 0; column < channel::ColumnCount; ++column)
        header << spellings(column).first();
    writer.addRow(header);
    for (const auto &one : m_rows)
        writer.addRow(QStringList(one->texts.begin(), one->texts.end()));
    return writer.bytes();
}

} // namespace lc
