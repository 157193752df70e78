#pragma once

#include "core/loopcheck/loop_verdict.h"

#include <QWidget>

#include <memory>

class QPushButton;

namespace lc {

class AlarmMonitor;
class Banner;
class Calibrator;
class CommentField;
class Demo;
class LiveDevice;
class LoopRunner;
class LoopSettingsBar;
class LoopTable;
class LoopTableModel;
class PromptPanel;
class SetAsideMenu;

/// A device's Loop check tab. A check goes on while the page is out of sight, and ends with it.
class LoopCheckPage : public QWidget
{
    Q_OBJECT

public:
    /// Whether the device is one that a calibrator is connected to.
    static bool suits(const LiveDevice &device);

    /// `demo` and `alarms` may be null. The demo and the device must outlive the page.
    LoopCheckPage(LiveDevice &device, const Demo *demo, AlarmMonitor *alarms = nullptr,
                  QWidget *parent = nullptr);
    ~LoopCheckPage() override;

    bool isChecking() const;

protected:
    void showEvent(QShowEvent *event) override;

private:
    void layOut();
    void connectParts();
    void connectEdits();
    void reload();
    void start(const std::vector<std::size_t> &chosen);
    void showPrompt();
    void showResult(const LoopRun &run);
    void showEnd(const QString &problem);
    void showState();
    QList<int> selectedRows() const;

    LiveDevice &m_device;
    const Demo *m_demo;
    LoopRunner *m_runner;
    LoopTableModel *m_channels;
    LoopSettingsBar *m_settings;
    Banner *m_banner;
    LoopTable *m_table;
    PromptPanel *m_panel;
    CommentField *m_comment;
    SetAsideMenu *m_menu;
    QPushButton *m_all;
    QPushButton *m_none;
    QPushButton *m_repeat;
    QPushButton *m_setAside;
    QPushButton *m_report;
    QPushButton *m_start;
    QPushButton *m_take;
    QPushButton *m_skip;
    QPushButton *m_stop;
    QMetaObject::Connection m_documentWatch;
    DeviceRecord m_record;
    JobVerdict m_verdict;
    std::unique_ptr<Calibrator> m_calibrator;
    QStringList m_mended; ///< The points whose simulated faults this check finds mended.
};

} // namespace lc
