#pragma once

#include "core/devices/generic/register_map.h"

#include <QAbstractTableModel>

namespace lc::generic {

/// A register map while it is being typed, with what each row is understood to mean. Empty rows
/// are allowed, and left out of the map.
class MapModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int meaningColumn = ColumnCount;

    using QAbstractTableModel::QAbstractTableModel;

    const MapRows &rows() const { return m_rows; }
    void setRows(const MapRows &rows);

    /// The rows that are sound.
    const RegisterMap &map() const { return m_map; }
    /// The first cell at fault, if there is one.
    QModelIndex firstProblem() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    /// Changes nothing by itself: it emits edited().
    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override;

signals:
    void edited(const lc::generic::MapRows &rows);

private:
    struct Verdict {
        QString text;
        std::optional<int> faultyColumn;
        MapRow understood; ///< With the defaults filled in.
    };

    void check();
    QVariant cellData(const QModelIndex &index, int role) const;

    MapRows m_rows;
    std::vector<Verdict> m_verdicts;
    RegisterMap m_map;
};

} // namespace lc::generic
