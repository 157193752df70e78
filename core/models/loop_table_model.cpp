#include "core/models/loop_table_model.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>

namespace lc {
namespace {

LoopTableModel::Mark markOfVerdict(Verdict verdict)
{
    if (verdict == Verdict::Incomplete)
        return LoopTableModel::Mark::Unfinished;
    return verdict == Verdict::Pass ? LoopTableModel::Mark::Good : LoopTableModel::Mark::Bad;
}

bool isDue(const ChannelVerdict &channel)
{
    const LoopRun *run = channel.latest();
    return channel.inScope() && !(run && run->isOver());
}

} // namespace

void LoopTableModel::setDevice(const DeviceRecord &record, const DeviceVerdict &judged,
                               const std::vector<Series> &series)
{
    std::vector<Row> rows;
    std::set<QString> units;
    for (const ChannelVerdict &verdict : judged.channels) {
        const ChannelRecord &channel = *record.find(verdict.point);
        const auto found = std::ranges::find_if(
            series, [&](const Series &one) { return one.point.id == verdict.point; });
        Row row{.verdict = verdict};
        if (found != series.end()) {
            row.index = static_cast<std::size_t>(found - series.begin());
            row.series = *found;
            row.ticked = channel.ticked.value_or(
                isDue(verdict) && (ownSpan(*found) || channel.input.range || channel.asked));
        }
        for (const LoopRun &run : channel.runs) {
            if (!run.discarded && belongsHere(run, record, channel))
                row.newest = run;
        }
        if (verdict.standing != Standing::NoLoop)
            units.insert(channel.input.unit);
        rows.push_back(std::move(row));
    }
    const auto pointOf = [](const Row &row) { return row.verdict.point; };
    const bool sameRows = std::ranges::equal(rows, m_rows, {}, pointOf, pointOf);
    if (!sameRows)
        beginResetModel();
    m_rows = std::move(rows);
    m_unit = units.size() == 1 ? std::optional(*units.begin()) : std::nullopt;
    if (!sameRows)
        endResetModel();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    announce();
}

void LoopTableModel::setSettings(const LoopSettings &settings)
{
    if (settings.points == m_settings.points) {
        m_settings = settings;
        announce();
        return;
    }
    beginResetModel();
    m_settings = settings;
    endResetModel();
}

void LoopTableModel::setCompact(bool compact)
{
    if (compact == m_compact)
        return;
    beginResetModel();
    m_compact = compact;
    endResetModel();
}

void LoopTableModel::setAsked(const QString &pointId, std::size_t point)
{
    m_askedId = pointId;
    m_askedPoint = point;
    announce();
}

void LoopTableModel::tickAll(bool ticked)
{
    // "All" are the loops, unless the device has none of its own accord.
    const auto isWanted = [](const Row &row) { return row.verdict.inScope(); };
    const bool anyWanted = std::ranges::any_of(m_rows, isWanted);
    QMap<QString, bool> ticks;
    for (Row &row : m_rows) {
        row.ticked = ticked && row.index && (isWanted(row) || (!anyWanted && !row.verdict.spare));
        ticks[row.verdict.point] = row.ticked;
    }
    announce();
    emit ticksChosen(ticks);
}

std::vector<std::size_t> LoopTableModel::ticked() const
{
    std::vector<std::size_t> indexes;
    for (const Row &row : m_rows) {
        if (row.ticked)
            indexes.push_back(*row.index);
    }
    return indexes;
}

int LoopTableModel::rowOf(const QString &pointId) const
{
    const auto found =
        std::ranges::find_if(m_rows, [&](const Row &row) { return row.verdict.point == pointId; });
    return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
}

int LoopTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int LoopTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : FirstPointColumn + (m_compact ? 1 : pointCount()) + 2;
}

QVariant LoopTableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Row &row = m_rows.at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return cellAt(row, index.column()).text;
    case Qt::AccessibleDescriptionRole:
        return cellAt(row, index.column()).detail;
    case Qt::ToolTipRole: {
        const QString detail = cellAt(row, index.column()).detail;
        return detail.isEmpty()
                   ? detail
                   : u"<p>%1</p>"_s.arg(detail.toHtmlEscaped().replace(u'\n', u"<br>"_s));
    }
    case MarkRole:
        return QVariant::fromValue(cellAt(row, index.column()).mark);
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::CheckStateRole:
        if (index.column() == ChannelColumn)
            return row.ticked ? Qt::Checked : Qt::Unchecked;
        return {};
    default:
        return {};
    }
}

QVariant LoopTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const bool point = section >= FirstPointColumn && section < asFoundColumn();
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (point ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    if (role == Qt::ToolTipRole && point)
        return tr("The error is the reading less the value applied");
    if (role != Qt::DisplayRole)
        return {};
    if (point)
        return errorHeading(section);
    if (section < FirstPointColumn)
        return section == ChannelColumn ? tr("Channel") : tr("Span");
    // The indent parts it from the figures on its left, and sets it over the words below.
    return u"\u2003\u2003"_s + (section == asFoundColumn() ? tr("As found") : tr("As left"));
}

Qt::ItemFlags LoopTableModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags all = QAbstractTableModel::flags(index);
    return all.setFlag(Qt::ItemIsUserCheckable, index.column() == ChannelColumn &&
                                                    m_askedId.isEmpty() &&
                                                    m_rows.at(index.row()).index);
}

bool LoopTableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    m_rows.at(index.row()).ticked = value.toInt() == Qt::Checked;
    emit dataChanged(index, index);
    emit ticksChosen({{channelAt(index.row()).point, m_rows[index.row()].ticked}});
    return true;
}

/// The errors of the run that decides, except while a repeat is under way.
const LoopRun *LoopTableModel::shownRun(const Row &row) const
{
    if (row.verdict.point != m_askedId)
        return row.verdict.latest();
    return row.newest && m_askedPoint > 0 ? &*row.newest : nullptr;
}

QString LoopTableModel::errorHeading(int section) const
{
    const QString unit = m_unit.value_or(QString());
    if (m_compact)
        return unit.isEmpty() ? tr("Largest\nerror") : tr("Largest\nerror, %1").arg(unit);
    const QString percent = formatNumber(m_settings.points.at(section - FirstPointColumn));
    return unit.isEmpty() ? tr("Error\nat %1 %").arg(percent)
                          : tr("Error, %2\nat %1 %").arg(percent, unit);
}

LoopTableModel::Cell LoopTableModel::cellAt(const Row &row, int column) const
{
    if (column == ChannelColumn) {
        const QString title = row.verdict.title();
        if (row.verdict.comment.isEmpty())
            return {title, title};
        return {title, u"%1: %2"_s.arg(title, row.verdict.comment), Mark::Commented};
    }
    if (column == SpanColumn) {
        // Errors belong with the span that they were taken at.
        const LoopRun *run = shownRun(row);
        const std::optional<LoopSpec> spec = run ? run->spec : specFor(row.series, m_settings);
        return {spec ? spec->spanText() : tr("Unknown")};
    }
    if (column >= asFoundColumn())
        return verdictCell(row, column == asFoundColumn());
    return m_compact ? worstCell(row) : pointCell(row, column - FirstPointColumn);
}

LoopTableModel::Cell LoopTableModel::verdictCell(const Row &row, bool asFound) const
{
    const ChannelVerdict &verdict = row.verdict;
    const auto cellOf = [](const LoopRun &run) {
        return Cell{run.verdictText(), run.finding(), markOfVerdict(run.verdict())};
    };
    const bool found = verdict.asFound && verdict.asFound->verdict() != Verdict::Incomplete;
    if (verdict.point == m_askedId) {
        const bool firstRun = !found || (m_askedPoint > 0 && verdict.asFound == row.newest);
        if (asFound == firstRun)
            return {tr("Checking"), {}, Mark::Asked};
        return asFound ? cellOf(*verdict.asFound) : Cell();
    }
    if (asFound && verdict.asFound)
        return cellOf(*verdict.asFound);
    if (!verdict.faultElsewhere.isEmpty() && verdict.standing != Standing::Failed &&
        asFound != verdict.asFound.has_value())
        return {tr("Failed elsewhere"), verdict.faultElsewhere, Mark::Bad};
    if (!asFound && !verdict.asFound)
        return {};
    if (verdict.standing == Standing::Elsewhere)
        return {verdict.text(), verdict.finding, Mark::Unfinished};
    if (!verdict.inScope())
        return {verdict.text(), verdict.finding, Mark::Aside};
    if (verdict.weakRepeat)
        return {tr("Still fails"), verdict.finding, Mark::Bad};
    return verdict.asLeft ? cellOf(*verdict.asLeft) : Cell();
}

LoopTableModel::Cell LoopTableModel::pointCell(const Row &row, std::size_t point) const
{
    if (row.verdict.point == m_askedId && point >= m_askedPoint)
        return point == m_askedPoint ? Cell{u"…"_s, {}, Mark::Asked} : Cell();
    const LoopRun *run = shownRun(row);
    if (!run)
        return {};
    // The run may have had other points than the columns have now.
    const std::vector<double> &points = run->spec.points;
    const double percent = m_settings.points[point];
    const auto step =
        point < points.size() && points[point] == percent
            ? point
            : static_cast<std::size_t>(std::ranges::find(points, percent) - points.begin());
    return stepCell(*run, step);
}

LoopTableModel::Cell LoopTableModel::worstCell(const Row &row) const
{
    const LoopRun *run = shownRun(row);
    if (!run)
        return row.verdict.point == m_askedId ? Cell{u"…"_s, {}, Mark::Asked} : Cell();
    Cell worst = stepCell(*run, run->worstStep());
    QStringList details;
    for (std::size_t step = 0; step < run->steps.size(); ++step)
        details << stepCell(*run, step).detail;
    worst.detail = details.join(u'\n');
    return worst;
}

LoopTableModel::Cell LoopTableModel::stepCell(const LoopRun &run, std::size_t step) const
{
    if (step >= run.steps.size())
        return {};
    const auto &[time, outcome, measured] = run.steps[step];
    const Mark mark = outcome == StepOutcome::Pass ? Mark::Good : Mark::Bad;
    if (!measured)
        return {u"–"_s, stepOutcomeText(outcome), mark};
    const double error = run.error(step).value_or(0);
    return {m_unit == run.spec.unit ? run.spec.signedText(error) : run.spec.errorText(error),
            tr("%1: applied %2, read %3")
                .arg(stepOutcomeText(outcome), run.spec.text(run.spec.target(step)),
                     run.spec.text(*measured)),
            mark};
}

void LoopTableModel::announce()
{
    if (!m_rows.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

} // namespace lc
