#pragma once

#include "core/scan/network_search.h"
#include "ui/widgets/theme.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace lc {

class Banner;
class LiveDevice;
class NetworkScan;
class Workspace;

/// Searches a range of addresses that the user names, and takes what it finds to live values.
class NetworkDialog : public QDialog
{
    Q_OBJECT

public:
    /// `subnets` are those that this computer is on. The demo puts its own in their place.
    NetworkDialog(Workspace &workspace, std::vector<Subnet> subnets, QWidget *parent = nullptr);
    ~NetworkDialog() override;

    bool isSearching() const { return m_scan != nullptr; }
    void done(int result) override;

signals:
    void added(lc::LiveDevice *device);
    /// The user wants this address scanned as a line, in every protocol.
    void lineChosen(const lc::LinkAddress &line);

private:
    void offerRanges();
    void layOut();
    Result<NetworkOptions> chosenOptions() const;
    /// The line by which the site reaches an address.
    LinkAddress lineOf(const LinkAddress &host) const;
    void explainRange();
    void startOrStop();
    QTreeWidgetItem *addRow(const LinkAddress &host, const QString &unit, const QString &text,
                            Tone tone);
    QPushButton *addRowButton(QTreeWidgetItem *row, const QString &text);
    void showFinding(const LinkAddress &host, const Finding &finding);
    void showRemark(const HostRemark &remark);
    void showEnd();
    void showState();
    bool connectFinding(const LinkAddress &host, const Finding &finding);
    void connectAll();

    Workspace &m_workspace;
    bool m_simulated;
    std::vector<Subnet> m_subnets;
    std::vector<std::pair<LinkAddress, Finding>> m_known;
    std::unique_ptr<NetworkScan> m_scan;
    bool m_stopped = false;
    QComboBox *m_range;
    QLineEdit *m_units;
    QPushButton *m_start;
    QProgressBar *m_progress;
    QLabel *m_activity;
    QTreeWidget *m_results;
    QPushButton *m_connectAll;
    Banner *m_banner;
};

} // namespace lc
