#pragma once

#include "core/base/event.h"

#include <QDialog>

namespace lc {

/// Edits the time and the text of a note.
class NoteDialog : public QDialog
{
    Q_OBJECT

public:
    /// A note without text is a new one.
    explicit NoteDialog(Event before, QWidget *parent = nullptr);

    /// What was not touched is as it was, to the millisecond.
    Event note() const { return m_note; }

private:
    Event m_note;
};

} // namespace lc
