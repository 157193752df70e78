#pragma once

#include "core/link/ports.h"
#include "core/site/site.h"

#include <QDialog>

namespace lc {

class Banner;
class LinePicker;
class Workspace;

/// The site's serial lines whose adapter is not on this computer.
std::vector<LinkAddress> missingLines(const Site &site, const std::vector<PortInfo> &ports);

/// Asks which port takes the place of each missing one.
class PortsDialog : public QDialog
{
    Q_OBJECT

public:
    PortsDialog(const Workspace &workspace, Site site, QWidget *parent = nullptr);

    /// With the chosen ports, once the dialog is accepted.
    const Site &site() const { return m_site; }
    void accept() override;

private:
    Site m_site;
    std::vector<std::pair<LinkAddress, LinePicker *>> m_choices;
    Banner *m_banner;
};

} // namespace lc
