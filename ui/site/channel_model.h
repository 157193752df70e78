#pragma once

#include "core/site/channel_list.h"

#include <QAbstractTableModel>

#include <functional>

namespace lc {

/// A channel list for a view, with undo.
class ChannelModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    ChannelModel(ChannelList list, QObject *parent);

    const ChannelList &list() const { return m_steps[m_step]; }
    bool isEdited() const { return !list().sameCells(m_steps.front()); }
    /// One step to undo, unless it fails or changes nothing.
    Status edit(const std::function<Status(ChannelList &)> &change);
    bool canUndo() const { return m_step > 0; }
    bool canRedo() const { return m_step + 1 < m_steps.size(); }
    void undo();
    void redo();

    /// Such as "ch3, High: …", of a cell's fault or warning. Empty if it has neither.
    QString remarkAt(QPoint cell) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    void goTo(std::size_t step);

    std::vector<ChannelList> m_steps;
    std::size_t m_step = 0;
};

} // namespace lc
