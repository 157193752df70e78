#pragma once

#include "core/site/channel_list.h"

#include <QDialog>

#include <functional>

class QLabel;

namespace lc {

class ChannelGrid;
class ChannelModel;
class CodePageChooser;
class LiveDevice;

/// Edits a device's names, scales and limits in a grid. Nothing applies before OK.
class ChannelListDialog : public QDialog
{
    Q_OBJECT

public:
    explicit ChannelListDialog(LiveDevice &device, QWidget *parent = nullptr);

    void paste();
    void importFile(const TextFile &file);
    void accept() override;
    void reject() override;

private:
    QLayout *buildTools();
    QLayout *buildFoot();
    void edit(const std::function<Status(ChannelList &, const QRect &)> &change);
    void copy();
    void clearCells();
    void saveList();
    void showState();
    void complain(const QString &text);

    LiveDevice &m_device;
    ChannelModel *m_model;
    ChannelGrid *m_grid;
    QLabel *m_remark;
    CodePageChooser *m_codePage;
    QAction *m_undo = nullptr;
    QAction *m_redo = nullptr;
};

} // namespace lc
