#include "ui/widgets/background_task.h"

#include "tests/support/test.h"

#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QThread>

namespace lc {
namespace {

int workUntilCancelled(const Progress &progress)
{
    while (progress(0.4))
        QThread::msleep(2);
    return -1;
}

} // namespace

class BackgroundTaskTest : public QObject
{
    Q_OBJECT

private slots:
    void worksOnAnotherThreadAndReportsOnThisOne()
    {
        QWidget page;
        std::vector<QThread *> threads;
        const QPointer<BackgroundTask> task = BackgroundTask::run(
            &page, {}, [](const Progress &) { return QThread::currentThread(); },
            [&](QThread *worker) { threads = {worker, QThread::currentThread()}; });
        QTRY_VERIFY_WITH_TIMEOUT(task.isNull(), 60'000);
        QVERIFY(threads.at(0) != thread());
        QCOMPARE(threads.at(1), thread());
        QVERIFY(page.children().isEmpty());
    }

    void showsProgressAndCanBeCancelled()
    {
        QWidget page;
        int result = 0;
        BackgroundTask::run(&page, {}, workUntilCancelled, [&](int value) { result = value; });
        const auto *dialog = page.findChild<QProgressDialog *>();
        QTRY_COMPARE_WITH_TIMEOUT(dialog->findChild<QProgressBar *>()->value(), 40, 60'000);
        QVERIFY(dialog->isVisible());
        dialog->findChild<QPushButton *>()->click();
        QTRY_COMPARE_WITH_TIMEOUT(result, -1, 60'000);
    }

    void endsQuietlyWithItsParent()
    {
        auto page = std::make_unique<QWidget>();
        bool reported = false;
        const QPointer<BackgroundTask> task =
            BackgroundTask::run(page.get(), {}, workUntilCancelled, [&](int) { reported = true; });
        page.reset();
        QCoreApplication::processEvents();
        QVERIFY(task.isNull());
        QVERIFY(!reported);
    }
};

LC_TEST(BackgroundTaskTest)

} // namespace lc

#include "background_task_test.moc"
