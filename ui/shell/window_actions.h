#pragma once

#include <QKeySequence>
#include <QObject>

#include <functional>
#include <vector>

class QAction;
class QMenu;

namespace lc {

class MainWindow;
class Workspace;

/// The window's menus and toolbar, and what each entry does.
class WindowActions : public QObject
{
    Q_OBJECT

public:
    explicit WindowActions(MainWindow &window);

private:
    /// What must be there for an action to make sense.
    enum class Needs { Nothing, Site, Job, Device, Recording, Readings, Report };
    struct Entry {
        const char *name; ///< For tests and assistive tools.
        QString text;
        const char *icon = nullptr;
        QKeySequence shortcut;
        Needs needs = Needs::Nothing;
    };

    QAction *add(QMenu *menu, const Entry &entry, const std::function<void()> &run);
    void buildFileMenu();
    void addJobEntries(QMenu *menu);
    void buildDevicesMenu();
    void buildViewMenu();
    void buildHelpMenu();
    void buildToolbar();
    void addRecent(QMenu *menu, const QString &title, QStringList (*paths)(),
                   QString (*label)(const QString &));
    bool isMet(Needs needs) const;
    void showStates();

    void chooseFile();
    void chooseJob();
    void addRecording();
    void nameSite();
    void startDemo();
    void startNewRecording();
    void findDevices();
    void addDevice();
    void removeDevice();
    void toggleConnection();
    void exportCsv();
    void makeReport();
    void addNote();
    void saveDiagnostics();
    bool anyDeviceRuns() const;

    MainWindow &m_window;
    Workspace &m_workspace;
    std::vector<std::pair<QAction *, Needs>> m_conditional;
    QAction *m_findDevices = nullptr;
    QAction *m_addDevice = nullptr;
    QAction *m_toggleAll = nullptr;
    QAction *m_toggleDevice = nullptr;
    QAction *m_addNote = nullptr;
    QAction *m_exportCsv = nullptr;
    QAction *m_makeReport = nullptr;
    QAction *m_recordings = nullptr;
};

} // namespace lc
