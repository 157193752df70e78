#pragma once

#include "core/devices/generic/import/map_import.h"
#include "ui/devices/device_ui.h"

#include <QDialog>

class QPlainTextEdit;
class QPushButton;

namespace lc {
class Banner;
class CodePageChooser;
} // namespace lc

namespace lc::generic {

class AnswersPanel;
class MapModel;
class MapTable;
class SourceView;

/// Shows a published table, what each column is taken for, and each row as it is understood. It
/// can be accepted once no question is open, and then gives the rows that are sound.
class ImportDialog : public QDialog
{
    Q_OBJECT

public:
    ImportDialog(SourceTable table, Answers answers, const std::optional<DeviceReach> &reach,
                 QWidget *parent = nullptr);

    const MapImport &imported() const { return m_import; }
    const Answers &answers() const { return m_answers; }
    bool readsLive() const;
    /// Whoever opened the page reads the file again, should the user choose another.
    CodePageChooser *codePage() const { return m_codePage; }

    void accept() override;

private:
    void understand();
    void showVerdict();
    void showNotes();
    void chooseRole(qsizetype column, Role role);
    void takeEdits(const MapRows &rows);
    void pointToQuestion();

    SourceTable m_source;
    Answers m_answers;
    MapImport m_import;
    SourceView *m_sourceView;
    AnswersPanel *m_panel;
    MapModel *m_model;
    MapTable *m_table;
    Banner *m_banner;
    CodePageChooser *m_codePage;
    QPlainTextEdit *m_notes;
    QPushButton *m_use = nullptr;
};

} // namespace lc::generic
