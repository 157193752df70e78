#pragma once

#include "core/loopcheck/loop_results.h"

#include <QWidget>

#include <memory>

class QPushButton;

namespace lc {

class Banner;
class Calibrator;
class Demo;
class LiveDevice;
class LoopRunner;
class LoopSettingsBar;
class LoopTable;
class LoopTableModel;
class PromptPanel;

/// A device's Loop check tab. A check goes on while the page is out of sight, and ends with it.
class LoopCheckPage : public QWidget
{
    Q_OBJECT

public:
    /// Whether the device is one that a calibrator is connected to.
    static bool suits(const LiveDevice &device);

    /// `demo` may be null. It and the device must outlive the page.
    LoopCheckPage(LiveDevice &device, const Demo *demo, QWidget *parent = nullptr);
    ~LoopCheckPage() override;

    bool isChecking() const;

private:
    void layOut();
    void connectParts();
    void describe();
    void advise();
    void start(const std::vector<std::size_t> &chosen);
    void showPrompt();
    void showResult(const ChannelResult &result);
    void showEnd(const QString &problem);
    void showState();
    void showSummary();

    LiveDevice &m_device;
    const Demo *m_demo;
    LoopRunner *m_runner;
    LoopTableModel *m_channels;
    LoopSettingsBar *m_settings;
    Banner *m_banner;
    LoopTable *m_table;
    PromptPanel *m_panel;
    QPushButton *m_all;
    QPushButton *m_none;
    QPushButton *m_repeat;
    QPushButton *m_report;
    QPushButton *m_start;
    QPushButton *m_take;
    QPushButton *m_skip;
    QPushButton *m_stop;
    std::unique_ptr<Calibrator> m_calibrator;
    QStringList m_mended; ///< The points whose simulated faults this check finds mended.
};

} // namespace lc
