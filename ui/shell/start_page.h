#pragma once

#include "ui/devices/device_ui.h"

#include <QWidget>

namespace lc {

/// What an empty window shows: the ways to begin, and the jobs and sites of last time.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    explicit StartPage(QWidget *parent = nullptr);

signals:
    void findRequested();
    void addRequested();
    void demoRequested();
    void toolRequested(const lc::DeviceTool &tool);
    /// A job or a site.
    void fileRequested(const QString &path);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *m_recent;
};

} // namespace lc
