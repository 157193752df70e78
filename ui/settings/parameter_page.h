#pragma once

#include "core/models/parameter_model.h"

#include <QTime>
#include <QWidget>

#include <functional>

class QBoxLayout;
class QLabel;
class QPushButton;
class QUndoStack;

namespace lc {

class Banner;

/// What every page that edits parameters has: reading, undo, conflicts, and Apply. It reads when it
/// is first shown, and again after the device is set up anew.
class ParameterPage : public QWidget
{
    Q_OBJECT

public:
    ParameterModel &model() const { return *m_model; }
    bool isReading() const { return m_reads > 0; }

    void read();
    /// Opens the preview of the edits.
    void apply();

protected:
    ParameterPage(LiveDevice &device, QWidget *parent);

    LiveDevice &device() const { return m_device; }
    Banner &banner() const { return *m_banner; }

    /// Puts the content between a row of tools and the Apply button, and returns the whole.
    QWidget *frame(QBoxLayout *tools, QWidget *content);
    /// Adds Read again, Undo and Redo.
    void addCommonTools(QBoxLayout *tools);
    /// The action works only while the device can be read, and is not being read.
    void requireReading(QAction *action);

    void readThen(const std::function<void(const ParameterValues &)> &next);
    /// One step that can be undone.
    void changeEdits(const PendingEdits &edits);
    void confirm(const Result<ChangePlan> &plan);

    /// Takes what is being typed.
    virtual void finishEditing() = 0;
    virtual void goTo(const QString &name) = 0;

    void showEvent(QShowEvent *event) override;

private:
    void followDevice();
    void readIfDue();
    void pushEdits(const PendingEdits &before, const PendingEdits &after);
    void showState();
    void showNotice();

    LiveDevice &m_device;
    const Configurable *m_described;
    ParameterModel *m_model;
    QUndoStack *m_undo;
    Banner *m_notice;
    Banner *m_banner;
    QLabel *m_state;
    QPushButton *m_discard;
    QPushButton *m_apply;
    QList<QAction *> m_readingActions;
    QTime m_readAt;
    int m_reads = 0;
    bool m_readDue = true;
};

} // namespace lc
