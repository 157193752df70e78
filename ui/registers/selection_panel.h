#pragma once

#include "core/devices/generic/entry.h"
#include "core/registers/register_image.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace lc {

class TypeTable;

/// The marked registers in every type, and the form that makes a point of them.
class SelectionPanel : public QWidget
{
    Q_OBJECT

public:
    explicit SelectionPanel(const registers::RegisterImage &image, QWidget *parent = nullptr);

    /// Starts from the point that is there, or else from a guess.
    void setSelection(const registers::Block &selection);
    /// Takes this type, order and scale in place of its own guess.
    void propose(const generic::Entry &entry);
    void setNamed(const std::vector<generic::Entry> &entries);

    /// What the form says.
    Result<generic::Entry> entry() const;
    /// On a line that is only listened to, nothing can be written.
    void setListenOnly(bool listenOnly);
    bool canWrite() const;

signals:
    void addWanted();
    void removeWanted(const QString &name);
    void writeWanted();

private:
    /// Where the type in the form came from.
    enum class Origin { NoValuesYet, Guess, User };

    void layOut();
    void showEntry(const generic::Entry &entry);
    void refresh();
    void showForm(const modbus::Registers &values);
    const generic::Entry *namedHere() const;

    const registers::RegisterImage &m_image;
    registers::Block m_selection;
    std::vector<generic::Entry> m_named;
    Origin m_origin = Origin::NoValuesYet;
    /// What was proposed, while the user has chosen nothing else. It may have no cell of its own.
    std::optional<generic::Entry> m_proposed;
    bool m_showing = false;
    bool m_listenOnly = false;
    QLabel *m_heading;
    QLabel *m_result;
    TypeTable *m_types;
    QLineEdit *m_name;
    QLabel *m_scaleLabel;
    QLineEdit *m_scale;
    QSpinBox *m_bit;
    QLineEdit *m_unit;
    QPushButton *m_add;
    QPushButton *m_remove;
    QPushButton *m_write;
};

} // namespace lc
