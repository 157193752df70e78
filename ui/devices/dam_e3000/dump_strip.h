#pragma once

#include "core/base/result.h"

#include <QWidget>

#include <atomic>
#include <memory>

class QProgressBar;
class QPushButton;
class QTimer;

namespace lc {
class Banner;
class LiveDevice;
} // namespace lc

namespace lc::dam_e3000 {

/// Saves the module's EEPROM to a file, while its values go on.
class DumpStrip : public QWidget
{
    Q_OBJECT

public:
    explicit DumpStrip(LiveDevice &device, QWidget *parent = nullptr);
    ~DumpStrip() override;

    void saveTo(const QString &path);

private:
    /// Shared with the session's thread.
    struct Work {
        std::atomic<double> fraction = 0;
        std::atomic_bool cancelled = false;
    };

    void chooseFile();
    void finish(const QString &path, const Result<QByteArray> &content);
    void setBusy(bool busy);

    LiveDevice &m_device;
    std::shared_ptr<Work> m_work = std::make_shared<Work>();
    QPushButton *m_save;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    QTimer *m_timer;
    Banner *m_banner;
};

} // namespace lc::dam_e3000
