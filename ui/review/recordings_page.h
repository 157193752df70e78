#pragma once

#include "core/recording/recording_list.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace lc {

class BackgroundTask;
class JobKeeper;

/// Lists past recordings, those of jobs too, newest first. It looks again each time it is shown.
class RecordingsPage : public QWidget
{
    Q_OBJECT

public:
    /// The keeper of the job in hand, if there is one, must outlive the page.
    explicit RecordingsPage(const JobKeeper *job = nullptr, QWidget *parent = nullptr);

    void refresh();

signals:
    /// A recording or a CSV file.
    void openRequested(const QString &path);
    void jobRequested(const QString &path);
    void additionRequested(const QString &recording);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void buildList();
    void showRecordings(const std::vector<RecordingSummary> &recordings);
    QString currentPath() const;
    QString currentJob() const;
    void showChoice();
    void openCurrent();
    void openAnother();

    const JobKeeper *m_job;
    QTreeWidget *m_list;
    QLabel *m_hint;
    QPushButton *m_open;
    QPushButton *m_openJob;
    QPushButton *m_add;
    QPointer<BackgroundTask> m_listing;
};

} // namespace lc
