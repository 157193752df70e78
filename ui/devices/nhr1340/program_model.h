#pragma once

#include "core/devices/nhr1340/program_csv.h"

#include <QAbstractTableModel>

namespace lc {
class LiveDevice;
class ParameterModel;
} // namespace lc

namespace lc::nhr1340 {

/// The edited program as a table of segments. The edits themselves are the parameter model's.
class ProgramModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Symbols, Target, Time, Ends, Note, ColumnCount };

    ProgramModel(const LiveDevice &device, const ParameterModel &parameters, QObject *parent);

    const Program &program() const { return m_program; }
    const Program &onDevice() const { return m_onDevice; }
    const SegmentRules &rules() const { return m_rules; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override;

signals:
    /// The user asks for this program, or has typed something that makes none.
    void proposed(const lc::Result<lc::nhr1340::Program> &program);
    void refreshed();

private:
    void refresh();
    QString cellText(const Program &program, int row, int column) const;
    QString noteOn(int row) const;
    bool runs(int row) const;

    const LiveDevice &m_device;
    const ParameterModel &m_parameters;
    Program m_program;
    Program m_onDevice;
    SegmentRules m_rules;
};

/// Such as "1:05:00".
QString clockText(int time, TimeUnit unit);

} // namespace lc::nhr1340
