#pragma once

#include "core/models/parameter_model.h"

#include <QWidget>

#include <functional>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QUndoStack;

namespace lc {

class Banner;
class ParameterView;

/// The Settings tab of any device: its facts and parameters, with backup, compare and restore.
class SettingsPage : public QWidget
{
    Q_OBJECT

public:
    explicit SettingsPage(LiveDevice &device, QWidget *parent = nullptr);

    ParameterModel &model() const { return *m_model; }
    bool isReading() const { return m_reads > 0; }

    void read();
    /// Opens the preview of the edits.
    void apply();

    /// What the buttons do once a file is chosen. Each reads the device afresh.
    void backUpTo(const QString &path);
    void compareWith(const QString &path);
    void restoreFrom(const QString &path);

protected:
    void showEvent(QShowEvent *event) override;

private:
    enum class Purpose { Compare, Restore };

    QBoxLayout *makeTools();
    QBoxLayout *makeFooter();
    void followDevice();
    void readIfDue();
    void readThen(const std::function<void(const ParameterValues &)> &next);
    void chooseBackupPath();
    void chooseBackup(Purpose purpose);
    void compare(const QString &path, Purpose purpose);
    void confirm(const Result<ChangePlan> &plan);
    void pushEdits(const PendingEdits &before, const PendingEdits &after);
    void showState();
    void showNotice();
    void showFacts();

    LiveDevice &m_device;
    const Configurable *m_described;
    ParameterModel *m_model;
    QUndoStack *m_undo;
    QLabel *m_facts;
    Banner *m_notice;
    Banner *m_banner;
    QLabel *m_empty;
    QWidget *m_body;
    QLineEdit *m_search;
    ParameterView *m_view;
    QLabel *m_state;
    QPushButton *m_discard;
    QPushButton *m_apply;
    QList<QAction *> m_readingActions;
    int m_reads = 0;
    bool m_readDue = true;
};

} // namespace lc
