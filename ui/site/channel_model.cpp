#include "ui/site/channel_model.h"

#include "core/base/text.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

namespace lc {
namespace {

std::optional<Tone> toneOfCell(const channel::Row &row, int column)
{
    if (row.faults.contains(column))
        return Tone::Bad;
    return row.warnings.contains(column) ? std::optional(Tone::Warning) : std::nullopt;
}

} // namespace

ChannelModel::ChannelModel(ChannelList list, QObject *parent) : QAbstractTableModel(parent)
{
    m_steps.push_back(std::move(list));
}

Status ChannelModel::edit(const std::function<Status(ChannelList &)> &change)
{
    ChannelList next = list();
    Status changed = change(next);
    if (changed && !next.sameCells(list())) {
        m_steps.erase(m_steps.begin() + static_cast<std::ptrdiff_t>(m_step) + 1, m_steps.end());
        m_steps.push_back(std::move(next));
        goTo(m_step + 1);
    }
    return changed;
}

void ChannelModel::undo()
{
    if (canUndo())
        goTo(m_step - 1);
}

void ChannelModel::redo()
{
    if (canRedo())
        goTo(m_step + 1);
}

void ChannelModel::goTo(std::size_t step)
{
    m_step = step;
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

QString ChannelModel::remarkAt(QPoint cell) const
{
    const channel::Row &row = list().row(cell.y());
    const std::optional<Tone> tone = toneOfCell(row, cell.x());
    if (!tone)
        return {};
    return tr("%1, %2: %3")
        .arg(row.texts[channel::Channel],
             headerData(cell.x(), Qt::Horizontal, Qt::DisplayRole).toString().simplified(),
             (tone == Tone::Bad ? row.faults : row.warnings).at(cell.x()));
}

int ChannelModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : list().rowCount();
}

int ChannelModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : channel::ColumnCount;
}

QVariant ChannelModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const channel::Row &row = list().row(index.row());
    const int column = index.column();
    const std::optional<Tone> tone = toneOfCell(row, column);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return row.texts.at(column);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (channel::holdsNumbers(column) ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case Qt::DecorationRole:
        return tone ? toneIcon(*tone) : QVariant();
    case Qt::BackgroundRole:
        if (column == channel::Channel)
            return QPalette().window();
        return tone ? toneBackground(*tone) : QVariant();
    case Qt::ToolTipRole:
        return tone ? plainToolTip(remarkAt({column, index.row()})) : QVariant();
    case Qt::AccessibleDescriptionRole:
        return remarkAt({column, index.row()});
    default:
        return {};
    }
}

QVariant ChannelModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Channel"),     tr("Name"),        tr("Unit"),         tr("Low"),
                       tr("High"),        tr("Signal\nlow"), tr("Signal\nhigh"), tr("Alarm\nlow"),
                       tr("Alarm\nhigh"), tr("Decimals"),    tr("Signal\nunit"), tr("Alarm\nunit")}
        .value(section);
}

Qt::ItemFlags ChannelModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.column() > channel::Channel);
}

bool ChannelModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    return role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable) &&
           edit([&](ChannelList &next) {
               next.type({index.column(), index.row()}, value.toString());
               return Status();
           }).ok();
}

} // namespace lc
