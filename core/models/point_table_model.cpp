#include "core/models/point_table_model.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lc {
namespace {

/// Digits that change faster than this cannot be read.
constexpr Milliseconds digitInterval = 200ms;

/// A worked-out value of a floating-point series would otherwise show 17 digits.
QString derivedText(const Series &series, double value, int extraDecimals = 0)
{
    return series.decimals() < 0 ? QString::number(value + 0.0, 'g', 7)
                                 : formatNumber(value, series.decimals() + extraDecimals);
}

QString valueText(const Series &series, double value)
{
    if (series.point.kind == PointKind::State || series.point.kind == PointKind::Fault)
        return PointTableModel::stateText(series.point.kind, value != 0);
    return formatNumber(series.scaled(value), series.decimals());
}

/// A falling scale turns the device's highest value into the lowest shown.
QString extremeText(const Series &series, Range extremes, bool highest)
{
    const bool falling = series.scaled(extremes.low) > series.scaled(extremes.high);
    return valueText(series, highest == falling ? extremes.low : extremes.high);
}

QString statisticText(const Series &series, const Statistics &statistics, int column)
{
    if (statistics.count == 0)
        return {};
    if (column == PointTableModel::SpanMinColumn || column == PointTableModel::SpanMaxColumn) {
        return extremeText(series, {statistics.min, statistics.max},
                           column == PointTableModel::SpanMaxColumn);
    }
    if (series.point.kind != PointKind::Analog)
        return {};
    if (column == PointTableModel::MeanColumn)
        return derivedText(series, series.scaled(statistics.mean), 1);
    const double spread = std::abs(series.scaled(statistics.standardDeviation) - series.scaled(0));
    return statistics.count > 1 ? derivedText(series, spread, 1) : QString();
}

QString differenceText(const Series &series, const Readout &readout)
{
    if (!readout.a || !readout.b || !series.judged(*readout.a).good() ||
        !series.judged(*readout.b).good() || series.point.kind != PointKind::Analog)
        return {};
    return derivedText(series, series.scaled(readout.b->value) - series.scaled(readout.a->value));
}

int alignmentOfPointColumn(int column)
{
    const bool words =
        column == PointTableModel::NameColumn || column == PointTableModel::UnitColumn;
    return (Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

} // namespace

QString PointTableModel::stateText(PointKind kind, bool set)
{
    if (kind != PointKind::Fault)
        return set ? tr("On") : tr("Off");
    if (!set)
        return tr("OK");
    return Tr::tr("Alarm"); // As alarmText() calls it.
}

PointTableModel::PointTableModel(QObject *parent) : QAbstractTableModel(parent)
{
    m_announcer.setSingleShot(true);
    m_announcer.setInterval(digitInterval);
    connect(&m_announcer, &QTimer::timeout, this, &PointTableModel::announce);
}

std::vector<int> PointTableModel::setSeries(const std::vector<Series> &series)
{
    std::vector<int> added;
    if (std::ranges::equal(series, m_rows, {}, &Series::key,
                           [](const Row &row) { return row.series.key(); })) {
        for (int row = 0; row < rowCount(); ++row) {
            if (!renew(row, series[row]))
                added.push_back(row);
        }
        announce();
        return added;
    }
    beginResetModel();
    const std::vector<Row> oldRows = std::exchange(m_rows, {});
    const std::map<SeriesKey, int> oldRowOfKey = std::exchange(m_rowOfKey, {});
    m_rowsOfDevice.clear();
    for (const Series &one : series) {
        const int row = rowCount();
        const auto old = oldRowOfKey.find(one.key());
        m_rows.push_back(old == oldRowOfKey.end() ? Row() : oldRows[old->second]);
        if (!renew(row, one) || old == oldRowOfKey.end())
            added.push_back(row);
        m_rowOfKey[one.key()] = row;
        m_rowsOfDevice[one.device].push_back(row);
    }
    endResetModel();
    return added;
}

/// Returns whether the row's extremes are still complete.
bool PointTableModel::renew(int row, const Series &series)
{
    Row &renewed = m_rows[row];
    const std::optional<Range> sound = series.soundSignal();
    if (std::exchange(renewed.series, series).soundSignal() == sound)
        return true;
    if (const std::optional<Range> &seen = renewed.extremes;
        sound && seen && !(sound->contains(seen->low) && sound->contains(seen->high)))
        renewed.extremes.reset();
    renewed.readout.statistics = {};
    return false;
}

std::vector<Series> PointTableModel::series() const
{
    std::vector<Series> all(m_rows.size());
    std::ranges::transform(m_rows, all.begin(), &Row::series);
    return all;
}

bool PointTableModel::showReading(const QString &sourceId, const Reading &reading)
{
    const auto found = m_rowsOfDevice.find(sourceId);
    if (found == m_rowsOfDevice.end())
        return false;
    const std::vector<int> &rows = found->second;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        Row &row = m_rows[rows[i]];
        row.stale = false;
        if (reading.samples.size() == rows.size() && row.latest && !reading.samples[i].due())
            continue;
        row.latest.reset();
        // Samples made for another list of points would land in the wrong rows.
        if (reading.samples.size() != rows.size())
            continue;
        row.latest = reading.samples[i];
        if (row.series.judged(reading.samples[i]).good())
            includeInExtremes(rows[i], reading.samples[i].value);
    }
    announceSoon();
    return true;
}

void PointTableModel::setStale(const QString &sourceId, bool stale)
{
    for (Row &row : m_rows) {
        if (row.series.device == sourceId && std::exchange(row.stale, stale) != stale)
            announceSoon();
    }
}

void PointTableModel::setAlarm(const SeriesKey &key, const QString &text, bool acknowledged,
                               bool ended)
{
    if (const auto found = m_rowOfKey.find(key); found != m_rowOfKey.end()) {
        m_rows[found->second].alarm = text;
        m_rows[found->second].acknowledged = acknowledged;
        m_rows[found->second].ended = ended;
        announceSoon();
    }
}

void PointTableModel::setReadout(int row, const Readout &readout)
{
    m_rows.at(row).readout = readout;
    emit dataChanged(index(row, CursorAColumn), index(row, DeviationColumn));
}

void PointTableModel::includeInExtremes(int row, double value)
{
    std::optional<Range> &extremes = m_rows.at(row).extremes;
    const Range before = extremes.value_or(Range{value, value});
    extremes = Range{std::min(before.low, value), std::max(before.high, value)};
    announceSoon();
}

void PointTableModel::resetExtremes()
{
    for (Row &row : m_rows)
        row.extremes.reset();
    announce();
}

void PointTableModel::setShown(const std::function<bool(int)> &shown)
{
    std::vector<Series> changed;
    for (int row = 0; row < rowCount(); ++row) {
        Series &one = m_rows[row].series;
        const bool wanted = shown(row);
        if (std::exchange(one.style.visible, wanted) != wanted)
            changed.push_back(one);
    }
    announce();
    if (!changed.empty())
        emit shownChanged(changed);
}

int PointTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int PointTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant PointTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows.at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(row, index.column());
    case Qt::TextAlignmentRole:
        return alignmentOfPointColumn(index.column());
    case Qt::CheckStateRole:
        if (index.column() != NameColumn)
            return {};
        return row.series.style.visible ? Qt::Checked : Qt::Unchecked;
    case Qt::AccessibleDescriptionRole:
    case DetailRole:
        return detailOf(row);
    case ConditionRole:
        return QVariant::fromValue(conditionOf(row));
    case IsStaleRole:
        return row.stale;
    case IsFaultRole:
        return row.series.point.kind == PointKind::Fault && row.latest && row.latest->good() &&
               row.latest->value != 0;
    case IsGapRole: {
        const std::optional<Sample> sample = sampleIn(row, index.column());
        return sample && !sample->good();
    }
    default:
        return {};
    }
}

QVariant PointTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    static constexpr std::array<const char *, ColumnCount> titles = {
        QT_TR_NOOP("Point"), QT_TR_NOOP("Value"), QT_TR_NOOP("At A"), QT_TR_NOOP("At B"),
        QT_TR_NOOP("B − A"), QT_TR_NOOP("Min"),   QT_TR_NOOP("Max"),  QT_TR_NOOP("Mean"),
        QT_TR_NOOP("SD"),    QT_TR_NOOP("Unit"),  QT_TR_NOOP("Min"),  QT_TR_NOOP("Max")};
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return {};
    if (role == Qt::DisplayRole)
        return tr(titles.at(section));
    if (role == Qt::ToolTipRole && section == DeviationColumn)
        return tr("Standard deviation");
    return role == Qt::TextAlignmentRole ? alignmentOfPointColumn(section) : QVariant();
}

Qt::ItemFlags PointTableModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable,
                                                     index.column() == NameColumn);
}

bool PointTableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || index.column() != NameColumn)
        return false;
    setShown([&](int row) {
        return row == index.row() ? value.toInt() == Qt::Checked : seriesAt(row).style.visible;
    });
    return true;
}

PointTableModel::Condition PointTableModel::conditionOf(const Row &row)
{
    if (!row.alarm.isEmpty() && row.ended)
        return Condition::Ended;
    if (!row.alarm.isEmpty())
        return row.acknowledged ? Condition::Acknowledged : Condition::Alarm;
    const bool disabled = row.latest && row.latest->quality == Quality::Disabled;
    return disabled ? Condition::Disabled : Condition::Normal;
}

std::optional<Sample> PointTableModel::sampleIn(const Row &row, int column)
{
    std::optional<Sample> signal = column == ValueColumn ? row.latest : std::nullopt;
    if (column == CursorAColumn || column == CursorBColumn)
        signal = column == CursorAColumn ? row.readout.a : row.readout.b;
    return signal ? std::optional(row.series.judged(*signal)) : std::nullopt;
}

QString PointTableModel::textOf(const Row &row, int column)
{
    switch (column) {
    case NameColumn:
        return row.series.name();
    case UnitColumn:
        return row.series.unit();
    case ValueColumn:
    case CursorAColumn:
    case CursorBColumn:
        if (const std::optional<Sample> sample = sampleIn(row, column))
            return sample->good() ? valueText(row.series, sample->value)
                                  : qualityText(sample->quality);
        return u"–"_s;
    case DifferenceColumn:
        return differenceText(row.series, row.readout);
    case MinColumn:
    case MaxColumn:
        return row.extremes ? extremeText(row.series, *row.extremes, column == MaxColumn)
                            : QString();
    default:
        return statisticText(row.series, row.readout.statistics, column);
    }
}

QString PointTableModel::detailOf(const Row &row) const
{
    QStringList parts;
    if (row.stale)
        parts << tr("Stale");
    const auto addFaultySignal = [&](const std::optional<Sample> &signal, const QString &pattern) {
        if (signal && row.series.judged(*signal) != *signal)
            parts << pattern.arg(row.series.signalText(signal->value));
    };
    addFaultySignal(row.latest, u"%1"_s);
    addFaultySignal(row.readout.a, tr("%1 at A"));
    addFaultySignal(row.readout.b, tr("%1 at B"));
    if (const QString problem = row.series.scaleProblem();
        !problem.isEmpty() && problem != row.alarm)
        parts << problem;
    if (!row.alarm.isEmpty())
        parts << (row.acknowledged ? tr("%1 (acknowledged)").arg(row.alarm) : row.alarm);
    if (m_rowsOfDevice.size() > 1)
        parts << row.series.deviceName;
    return parts.join(u" · "_s);
}

void PointTableModel::announceSoon()
{
    if (!m_announcer.isActive())
        m_announcer.start();
}

void PointTableModel::announce()
{
    if (!m_rows.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

} // namespace lc
