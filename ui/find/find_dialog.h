#pragma once

#include "core/link/link_address.h"
#include "core/scan/scanner.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QTreeWidget;

namespace lc {

class Banner;
class LinePicker;
class LineScan;
class LiveDevice;
class Workspace;

/// Scans a line, and takes what it finds to live values.
class FindDialog : public QDialog
{
    Q_OBJECT

public:
    explicit FindDialog(Workspace &workspace, QWidget *parent = nullptr);
    ~FindDialog() override;

    bool isScanning() const { return m_scan != nullptr; }
    void done(int result) override;

signals:
    void added(lc::LiveDevice *device);

private:
    void layOut();
    void findEthernetDevices();
    void listenInstead();
    void startOrStop();
    void showFinding(const Finding &finding);
    void showEnd(const Status &status);
    void showState();
    /// False if it cannot be added; the user has then been told.
    bool connectFinding(const Finding &finding);
    void connectAll();

    Workspace &m_workspace;
    LinkAddress m_scanned;
    std::vector<Finding> m_findings;
    std::unique_ptr<LineScan> m_scan;
    bool m_stopped = false;
    LinePicker *m_line;
    QPushButton *m_start;
    QLineEdit *m_addresses;
    QComboBox *m_parity;
    QProgressBar *m_progress;
    QLabel *m_activity;
    QTreeWidget *m_results;
    QPushButton *m_connectAll;
    Banner *m_banner;
};

} // namespace lc
