#include "ui/devices/nhr1340/program_model.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/nhr1340/registers.h"
#include "core/models/parameter_model.h"
#include "core/site/live_device.h"
#include "ui/widgets/theme.h"

#include <QFont>

namespace lc::nhr1340 {

QString clockText(int time, TimeUnit unit)
{
    const int seconds = unit == TimeUnit::Minutes ? time * 60 : time;
    return u"%1:%2:%3"_s.arg(seconds / 3600)
        .arg(seconds / 60 % 60, 2, 10, QChar(u'0'))
        .arg(seconds % 60, 2, 10, QChar(u'0'));
}

ProgramModel::ProgramModel(const LiveDevice &device, const ParameterModel &parameters,
                           QObject *parent)
    : QAbstractTableModel(parent), m_device(device), m_parameters(parameters)
{
    connect(&parameters, &ParameterModel::refreshed, this, &ProgramModel::refresh);
    refresh();
}

int ProgramModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : segmentCount;
}

int ProgramModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ProgramModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || m_program.segments.empty())
        return {};
    const int row = index.row();
    const int column = index.column();
    const bool editable = column == Target || column == Time;
    const QString before = editable ? cellText(m_onDevice, row, column) : QString();
    const bool edited = editable && before != cellText(m_program, row, column);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return cellText(m_program, row, column);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (editable || column == Ends ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case Qt::ToolTipRole:
        return edited ? QVariant(tr("On the controller: %1").arg(before)) : QVariant();
    case Qt::ForegroundRole:
        if (edited)
            return toneColour(Tone::Info);
        return editable && runs(row) ? QVariant() : toneColour(Tone::Neutral);
    case Qt::FontRole: {
        QFont font;
        font.setBold(edited);
        return font;
    }
    default:
        return {};
    }
}

QVariant ProgramModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return QAbstractTableModel::headerData(section, orientation, role);
    const auto titled = [](const QString &title, const QString &unit) {
        return unit.isEmpty() ? title : u"%1 (%2)"_s.arg(title, unit);
    };
    return QStringList{tr("Symbols"), titled(tr("Target"), m_rules.target.unit),
                       titled(tr("Time"), m_rules.time.unit), tr("Ends at"), tr("Notes")}
        .value(section);
}

Qt::ItemFlags ProgramModel::flags(const QModelIndex &index) const
{
    const bool editable = index.column() == Target || index.column() == Time;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     editable && !m_program.segments.empty());
}

bool ProgramModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const bool target = index.column() == Target;
    const Result<ParameterValue> number =
        (target ? m_rules.target : m_rules.time).parse(value.toString());
    if (!number) {
        emit proposed(number.error());
        return false;
    }
    Program changed = m_program;
    Segment &segment = changed.segments.at(index.row());
    if (target)
        segment.target = std::get<double>(*number);
    else
        segment.time = static_cast<int>(std::get<double>(*number));
    emit proposed(changed);
    return true;
}

void ProgramModel::refresh()
{
    ParameterValues values = m_device.parameterValues();
    m_onDevice = Program::fromValues(values);
    for (const Edit &edit : m_parameters.edits())
        values[edit.name] = parseNumber(edit.text).value_or(0);
    m_program = m_onDevice.segments.empty() ? Program() : Program::fromValues(values);
    m_rules = SegmentRules::of(m_parameters.parameters());
    emit dataChanged(index(0, 0), index(segmentCount - 1, ColumnCount - 1));
    emit headerDataChanged(Qt::Horizontal, Target, Time);
    emit refreshed();
}

QString ProgramModel::cellText(const Program &program, int row, int column) const
{
    const Segment &segment = program.segments.at(row);
    switch (column) {
    case Symbols:
        return u"%1, %2"_s.arg(targetSymbol(row), timeSymbol(row));
    case Target:
        return m_rules.target.format(segment.target);
    case Time:
        return QString::number(segment.time);
    case Ends:
        if (!runs(row))
            return {};
        return clockText(static_cast<int>(program.corners().at(row - program.firstRow()).x()),
                         program.unit);
    default:
        return noteOn(row);
    }
}

QString ProgramModel::noteOn(int row) const
{
    QStringList notes;
    if (row + 1 == m_program.start)
        notes << tr("Start");
    if (row + 1 == m_program.loop)
        notes << tr("Loop");
    if (runs(row) && m_program.segments.at(row).time == 0)
        notes << tr("No time");
    if (m_program.segments.at(row) != m_onDevice.segments.at(row))
        notes << tr("Edited");
    return notes.join(u", ");
}

bool ProgramModel::runs(int row) const
{
    return row >= m_program.firstRow() && row < m_program.length();
}

} // namespace lc::nhr1340
