#pragma once

#include "core/csv/text_file.h"
#include "core/devices/generic/import/answers.h"
#include "ui/devices/device_ui.h"
#include "ui/devices/generic/map_model.h"

#include <QDialog>

class QLabel;
class QMenu;
class QUndoStack;

namespace lc {
class Banner;
class CodePageChooser;
} // namespace lc

namespace lc::generic {

class MapTable;
class MapView;

/// Edits a register map. It can be accepted only with a map that is sound.
class MapDialog : public QDialog
{
    Q_OBJECT

public:
    explicit MapDialog(const QString &text, std::optional<DeviceReach> reach = {},
                       QWidget *parent = nullptr);

    /// For the device's map option.
    QString text() const;

    /// Replaces the rows, as one step that can be undone. Unless the file is in our own columns
    /// and sound, the import page comes first.
    void importFrom(const TextFile &file);
    void exportTo(const QString &path);

    void accept() override;
    void reject() override;

private:
    QLayout *makeActions();
    void fillSavedMaps(QMenu *menu);
    void askForName();
    void saveAs(const QString &name);
    void chooseFile(bool forExport);
    /// Keeps the answers, since it is the same table under another code page.
    void readAgain(const TextFile &file);
    /// Puts its rows before this one, or in place of all.
    void importTable(const SourceTable &table, std::optional<int> before,
                     const TextFile &file = {});
    void change(MapRows rows);
    void showRows(const MapRows &rows);
    void addRow();
    void removeRows();
    void clearCells();
    void paste();
    /// Shows the first problem, if there is one.
    bool isSound();

    std::optional<DeviceReach> m_reach;
    Answers m_answers; ///< For the table that is being imported.
    MapModel *m_model;
    MapTable *m_table;
    MapView *m_view;
    QUndoStack *m_undo;
    Banner *m_banner;
    CodePageChooser *m_codePage;
    QLabel *m_addresses;
};

} // namespace lc::generic
