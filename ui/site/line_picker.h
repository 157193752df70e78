#pragma once

#include "core/link/ports.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QToolButton;

namespace lc {

class Workspace;

/// Chooses a serial port, a network address or a line of the demo. It follows adapters as they
/// are plugged in and out.
class LinePicker : public QWidget
{
    Q_OBJECT

public:
    explicit LinePicker(const Workspace &workspace, QWidget *parent = nullptr);

    Result<LinkAddress> line() const;
    LinkKind kind() const;
    void setLine(const LinkAddress &line);
    /// Leaves out the network and the demo.
    void offerSerialOnly();
    /// Offers the present choice first next time.
    void remember() const;

signals:
    void changed();

private:
    struct Entry {
        LinkAddress line;
        bool typed = false; ///< The user types its name.
    };

    Result<LinkAddress> place() const;
    void buildControlLines();
    void chooseAdapter();
    void followPorts();
    void fill();
    void nameTypedPort();
    void showChoice();

    const Workspace &m_workspace;
    std::vector<PortInfo> m_ports;
    std::vector<Entry> m_entries;
    QComboBox *m_choice;
    QLineEdit *m_text;
    QToolButton *m_controlLines;
    QAction *m_rts = nullptr;
    QAction *m_dtr = nullptr;
    bool m_listWasOpen = false;
    bool m_serialOnly = false;
};

/// A line's name for people.
QString lineTitle(const LinkAddress &line);

} // namespace lc
