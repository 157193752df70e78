#pragma once

#include "ui/devices/generic/map_model.h"

#include <QDialog>

class QLabel;
class QUndoStack;

namespace lc {
class Banner;
}

namespace lc::generic {

class MapView;

/// Edits a register map. It can be accepted only with a map that is sound.
class MapDialog : public QDialog
{
    Q_OBJECT

public:
    explicit MapDialog(const QString &text, QWidget *parent = nullptr);

    /// For the device's map option.
    QString text() const;

    /// Replaces the rows, as one step that can be undone.
    void importFrom(const QString &path);
    void exportTo(const QString &path);

    void accept() override;
    void reject() override;

private:
    QLayout *makeActions();
    void chooseFile(bool forExport);
    void change(MapRows rows);
    void showRows(const MapRows &rows);
    void addRow();
    void removeRows();
    void clearCells();
    void paste();
    /// Shows the first problem, if there is one.
    bool isSound();

    MapModel *m_model;
    MapView *m_view;
    QUndoStack *m_undo;
    Banner *m_banner;
    QLabel *m_addresses;
};

} // namespace lc::generic
