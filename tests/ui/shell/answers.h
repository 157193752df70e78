#pragma once

#include "core/base/text.h"
#include "core/base/time.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QTimer>

namespace lc::test {

/// Answers the dialogs that block, in turn: with a button's name, "cancel", or a folder.
class Answers : public QTimer
{
public:
    explicit Answers(QStringList answers) : m_left(std::move(answers))
    {
        callOnTimeout([this] { answer(QApplication::activeModalWidget()); });
        start(20ms);
    }
    bool allGiven() const { return m_left.isEmpty(); }

private:
    void answer(QWidget *dialog)
    {
        if (auto *files = qobject_cast<QFileDialog *>(dialog)) {
            files->findChild<QLineEdit *>(u"fileNameEdit"_s)->setText(m_left.takeFirst());
            static_cast<QDialog *>(files)->accept();
        } else if (auto *box = qobject_cast<QMessageBox *>(dialog)) {
            const QString name = m_left.isEmpty() ? u"cancel"_s : m_left.takeFirst();
            auto *button = box->findChild<QAbstractButton *>(name);
            (button != nullptr ? button : box->button(QMessageBox::Cancel))->click();
        }
    }

    QStringList m_left;
};

} // namespace lc::test
