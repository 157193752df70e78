#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QPointer>

#include <atomic>
#include <memory>
#include <optional>
#include <type_traits>

class QProgressDialog;
class QThread;

namespace lc {

/// Long work on a thread of its own, with a progress dialog if it takes more than a moment.
class BackgroundTask : public QObject
{
    Q_OBJECT

public:
    /// Calls `work(progress)` on a worker thread and then `done(result)` on this one, also after
    /// a cancel. If the parent goes first, the work is cancelled and awaited, and `done` is not
    /// called; so `work` should own what it uses. The task deletes itself.
    template <typename Work, typename Done>
    static BackgroundTask *run(QWidget *parent, const QString &label, Work work, Done done)
    {
        auto result =
            std::make_shared<std::optional<std::invoke_result_t<Work &, const Progress &>>>();
        return new BackgroundTask(
            parent, label,
            [result, job = std::move(work)](const Progress &progress) mutable {
                result->emplace(job(progress));
            },
            [result, finish = std::move(done)]() mutable {
                if (auto &value = *result)
                    finish(std::move(*value));
            });
    }

    ~BackgroundTask() override;

    /// Makes the work's next call of its Progress return false.
    void cancel() { m_cancelled = true; }

private:
    BackgroundTask(QWidget *parent, const QString &label,
                   std::function<void(const Progress &)> work, std::function<void()> done);
    void showProgress(QWidget *parent, const QString &label);

    std::atomic<bool> m_cancelled = false;
    std::atomic<double> m_fraction = 0;
    std::unique_ptr<QThread> m_thread;
    QPointer<QProgressDialog> m_dialog;
};

} // namespace lc
