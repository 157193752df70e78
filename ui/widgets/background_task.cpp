#include "ui/widgets/background_task.h"

#include "core/base/time.h"

#include <QLabel>
#include <QProgressBar>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

namespace lc {

BackgroundTask::BackgroundTask(QWidget *parent, const QString &label,
                               std::function<void(const Progress &)> work,
                               std::function<void()> done)
    : QObject(parent), m_thread(QThread::create([this, job = std::move(work)] {
          job([this](double fraction) {
              m_fraction = fraction;
              return !m_cancelled;
          });
      }))
{
    showProgress(parent, label);
    connect(m_thread.get(), &QThread::finished, this, [this, finish = std::move(done)] {
        m_thread->wait();
        delete m_dialog;
        // `done` may delete the parent, or run a dialog of its own.
        setParent(nullptr);
        deleteLater();
        finish();
    });
    m_thread->start(QThread::LowPriority);
}

BackgroundTask::~BackgroundTask()
{
    cancel();
    m_thread->wait();
    delete m_dialog;
}

void BackgroundTask::showProgress(QWidget *parent, const QString &label)
{
    m_dialog = new QProgressDialog(parent);
    m_dialog->setWindowModality(Qt::WindowModal);
    m_dialog->setMinimumWidth(380);
    auto *text = new QLabel(label);
    text->setTextFormat(Qt::PlainText);
    m_dialog->setLabel(text);
    // The bar is moved directly, since a modal dialog's setValue() runs the event loop.
    auto *bar = new QProgressBar;
    bar->setAccessibleName(label);
    m_dialog->setBar(bar);
    m_dialog->reset();
    connect(m_dialog, &QProgressDialog::canceled, this, &BackgroundTask::cancel);

    auto *timer = new QTimer(m_dialog);
    connect(timer, &QTimer::timeout, this, [this, bar] {
        bar->setValue(qRound(m_fraction * 100));
        m_dialog->setVisible(!m_cancelled);
    });
    timer->start(250ms);
}

} // namespace lc
