#pragma once

#include "core/loopcheck/loop_verdict.h"

#include <QMenu>

namespace lc {

class LiveDevice;

/// Takes channels, results or a whole device out of the verdict, and back in. Each asks for the
/// reason that the report will give.
class SetAsideMenu : public QMenu
{
    Q_OBJECT

public:
    SetAsideMenu(LiveDevice &device, QWidget *parent);

    /// `selected` are the ids of the points to act on.
    void offer(const DeviceRecord &record, const QStringList &selected);

private:
    void toggleSpares();
    void discard();
    void toggleLeftOut();

    LiveDevice &m_device;
    QAction *m_spare;
    QAction *m_discard;
    QAction *m_leaveOut;
    DeviceRecord m_record;
    QStringList m_selected;
    bool m_allSpares = false;
};

} // namespace lc
