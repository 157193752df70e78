#pragma once

#include "core/base/result.h"

#include <QMainWindow>

class QDockWidget;

namespace lc {

class Banner;
class DeviceList;
class LiveDevice;
class PageStack;
class SiteFiles;
class TrafficDock;
class Workspace;

/// Lays the window out, and keeps its parts in step. What its menus do is in WindowActions.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Workspace &workspace);
    ~MainWindow() override;

    /// A job or its folder, a site file, a recording or a CSV file.
    void openFile(const QString &path);
    /// Null shows all devices together.
    void showDevice(const LiveDevice *device);
    void showRecordings();
    void showError(const QString &message);
    void showHint(const QString &message);
    void showWarning(const QString &message);
    void saveLayout();

    Workspace &workspace() const { return m_workspace; }
    SiteFiles &siteFiles() const { return *m_siteFiles; }
    PageStack &pages() const { return *m_pages; }
    DeviceList &devices() const { return *m_devices; }
    QDockWidget &trafficDock() const;
    QDockWidget &eventsDock() const { return *m_events; }

signals:
    /// The window must be built anew, in the language that is saved now.
    void languageChosen();

protected:
    void childEvent(QChildEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void layOut();
    void addDocks();
    void followStation();
    void followFiles();
    void restoreLayout();
    void showChoice();
    void showTitle();
    void showRecordingProblem();

    Workspace &m_workspace;
    SiteFiles *m_siteFiles;
    PageStack *m_pages;
    DeviceList *m_devices;
    QWidget *m_sidebar;
    Banner *m_message;
    Banner *m_recordingProblem;
    TrafficDock *m_traffic;
    QDockWidget *m_events;
    bool m_closeAfterWrite = false;
};

} // namespace lc
