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

} // namespace

void LoopTableModel::setSeries(const std::vector<Series> &series, const LoopResults &results)
{
    std::vector<Row> rows;
    for (std::size_t i = 0; i < series.size(); ++i) {
        const Series &one = series[i];
        if (one.point.kind != PointKind::Analog)
            continue;
        const ChannelResult *result = findResult(results, one.device, one.point.id);
        const int old = rowOf(one.point.id);
        const bool known =
            old >= 0 && ownSpan(m_rows[old].series).has_value() == ownSpan(one).has_value();
        const bool due = ownSpan(one) && !(result && result->latest().isOver());
        rows.push_back({i, one, known ? m_rows[old].ticked : due,
                        result ? std::optional(*result) : std::nullopt});
    }
    beginResetModel();
    m_rows = std::move(rows);
    endResetModel();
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

void LoopTableModel::setResult(const ChannelResult &result)
{
    if (const int row = rowOf(result.point); row >= 0) {
        m_rows[row].result = result;
        m_rows[row].ticked = !result.latest().isOver();
        announce();
    }
}

void LoopTableModel::setAsked(const QString &pointId, std::size_t point)
{
    m_askedId = pointId;
    m_askedPoint = point;
    announce();
}

void LoopTableModel::tickAll(bool ticked)
{
    for (Row &row : m_rows)
        row.ticked = ticked;
    announce();
}

std::vector<std::size_t> LoopTableModel::ticked() const
{
    std::vector<std::size_t> indexes;
    for (const Row &row : m_rows) {
        if (row.ticked)
            indexes.push_back(row.index);
    }
    return indexes;
}

int LoopTableModel::rowOf(const QString &pointId) const
{
    const auto found = std::ranges::find_if(
        m_rows, [&](const Row &row) { return row.series.point.id == pointId; });
    return found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin());
}

int LoopTableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int LoopTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : FirstPointColumn + static_cast<int>(m_settings.points.size()) + 2;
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
        return detail.isEmpty() ? detail : u"<p>%1</p>"_s.arg(detail.toHtmlEscaped());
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
        return tr("The error at this point: the reading less the value applied");
    if (role != Qt::DisplayRole)
        return {};
    if (point)
        return tr("Error at\n%1 %")
            .arg(formatNumber(m_settings.points.at(section - FirstPointColumn)));
    if (section < FirstPointColumn)
        return section == ChannelColumn ? tr("Channel") : tr("Span");
    return section == asFoundColumn() ? tr("As found") : tr("As left");
}

Qt::ItemFlags LoopTableModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags all = QAbstractTableModel::flags(index);
    return all.setFlag(Qt::ItemIsUserCheckable,
                       index.column() == ChannelColumn && m_askedId.isEmpty());
}

bool LoopTableModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    m_rows.at(index.row()).ticked = value.toInt() == Qt::Checked;
    emit dataChanged(index, index);
    return true;
}

LoopTableModel::Cell LoopTableModel::cellAt(const Row &row, int column) const
{
    if (column == ChannelColumn) {
        const QString title = channelTitle(row.series.name(), row.series.point.id);
        return {title, title};
    }
    if (column == SpanColumn) {
        // Errors belong with the span that they were taken at.
        const std::optional<LoopSpec> spec =
            row.result && !row.ticked ? row.result->latest().spec : specFor(row.series, m_settings);
        return {spec ? spec->spanText() : tr("Unknown")};
    }
    if (column < asFoundColumn())
        return pointCell(row, column - FirstPointColumn);
    if (!row.result || (column != asFoundColumn() && !row.result->asLeft))
        return {};
    const LoopRun &run = column == asFoundColumn() ? row.result->asFound : row.result->latest();
    if (run.verdict() == Verdict::Incomplete && row.series.point.id == m_askedId)
        return {tr("Checking")};
    return {run.verdictText(), run.finding(), markOfVerdict(run.verdict())};
}

LoopTableModel::Cell LoopTableModel::pointCell(const Row &row, std::size_t point) const
{
    if (row.series.point.id == m_askedId && point >= m_askedPoint)
        return point == m_askedPoint ? Cell{u"…"_s, {}, Mark::Asked} : Cell();
    if (!row.result)
        return {};
    const LoopRun &run = row.result->latest();
    if (point >= run.steps.size() || run.spec.points[point] != m_settings.points[point])
        return {};
    const LoopStep &step = run.steps[point];
    const Mark mark = step.outcome == StepOutcome::Pass ? Mark::Good : Mark::Bad;
    if (!step.measured)
        return {u"–"_s, stepOutcomeText(step.outcome), mark};
    return {run.spec.signedText(run.error(point).value_or(0)),
            tr("%1: applied %2, read %3")
                .arg(stepOutcomeText(step.outcome), run.spec.text(run.spec.target(point)),
                     run.spec.text(*step.measured)),
            mark};
}

void LoopTableModel::announce()
{
    if (!m_rows.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

} // namespace lc
