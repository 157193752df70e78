#include "ui/review/note_dialog.h"

#include "core/base/text.h"
#include "ui/widgets/theme.h"

#include <QDateTimeEdit>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace lc {

NoteDialog::NoteDialog(Event before, QWidget *parent) : QDialog(parent), m_note(std::move(before))
{
    setWindowTitle(m_note.text.isEmpty() ? tr("Add a note") : tr("Correct a note"));
    setMinimumWidth(480);
    auto *time = new QDateTimeEdit(toLocalTime(m_note.time));
    time->setDisplayFormat(u"yyyy-MM-dd HH:mm:ss"_s);
    auto *text = new QLineEdit(m_note.text);
    text->setObjectName(u"text"_s);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton *ok = buttons->button(QDialogButtonBox::Ok);
    makePrimary(ok);
    ok->setEnabled(!m_note.text.isEmpty());

    auto *form = new QFormLayout(this);
    form->addRow(tr("&Time"), time);
    form->addRow(tr("&Note"), text);
    form->addRow(buttons);
    text->setFocus();
    connect(time, &QDateTimeEdit::dateTimeChanged, this, [this](const QDateTime &typed) {
        // The box rounds to seconds when it loses the focus, which is no change.
        const auto second = std::chrono::floor<std::chrono::seconds>(toTimestamp(typed));
        if (second != std::chrono::floor<std::chrono::seconds>(m_note.time))
            m_note.time = second;
    });
    connect(text, &QLineEdit::textChanged, this, [this, ok](const QString &typed) {
        m_note.text = typed.trimmed();
        ok->setEnabled(!m_note.text.isEmpty());
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

} // namespace lc
