#include "ui/loopcheck/set_aside_menu.h"

#include "core/base/text.h"
#include "core/loopcheck/loop_edits.h"
#include "core/site/live_device.h"
#include "ui/loopcheck/loop_texts.h"
#include "ui/widgets/dialogs.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace lc {
namespace {

struct ReasonQuestion {
    QString title;
    QString text;
    QString example;
    QString confirm;
    bool needed = true;
    QComboBox *choice = nullptr; ///< Of a result, if there is one to choose.
};

void askReason(SetAsideMenu *menu, const ReasonQuestion &question,
               const std::function<Status(const QString &)> &act)
{
    auto *dialog = new QDialog(menu->parentWidget());
    dialog->setObjectName(u"reasonDialog"_s);
    dialog->setWindowTitle(question.title);
    dialog->setMinimumWidth(480);
    auto *label = new QLabel(question.text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    auto *reason = new QLineEdit;
    reason->setObjectName(u"reason"_s);
    reason->setMaxLength(longestLoopNote);
    reason->setPlaceholderText(question.example);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *confirm = buttons->addButton(question.confirm, QDialogButtonBox::AcceptRole);
    confirm->setObjectName(u"confirm"_s);
    confirm->setEnabled(!question.needed);
    makePrimary(confirm);

    auto *form = new QFormLayout(dialog);
    form->setVerticalSpacing(12);
    form->addRow(label);
    if (question.choice)
        form->addRow(SetAsideMenu::tr("Res&ult"), question.choice);
    form->addRow(SetAsideMenu::tr("&Reason"), reason);
    form->addRow(buttons);
    QObject::connect(reason, &QLineEdit::textChanged, confirm,
                     [confirm, needed = question.needed](const QString &text) {
                         confirm->setEnabled(!needed || !text.trimmed().isEmpty());
                     });
    // Left to itself, it would be as tall as its text is in a narrow column.
    const auto fit = [dialog] {
        dialog->resize(dialog->minimumWidth(), dialog->heightForWidth(dialog->minimumWidth()));
    };
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, menu, [=] {
        if (const Status done = act(reason->text()); !done) {
            label->setText(done.error().message);
            setTone(label, Tone::Bad);
            fit();
            return;
        }
        dialog->accept();
    });
    fit();
    openDialog(dialog);
    confirm->setDefault(true);
    reason->setFocus();
}

} // namespace

SetAsideMenu::SetAsideMenu(LiveDevice &device, QWidget *parent)
    : QMenu(parent), m_device(device), m_spare(addAction(QString())),
      m_discard(addAction(tr("&Discard a result…"))), m_leaveOut(addAction(QString()))
{
    insertSeparator(m_leaveOut);
    m_spare->setObjectName(u"spare"_s);
    m_discard->setObjectName(u"discard"_s);
    m_leaveOut->setObjectName(u"leaveOut"_s);
    connect(m_spare, &QAction::triggered, this, &SetAsideMenu::toggleSpares);
    connect(m_discard, &QAction::triggered, this, &SetAsideMenu::discard);
    connect(m_leaveOut, &QAction::triggered, this, &SetAsideMenu::toggleLeftOut);
}

void SetAsideMenu::offer(const DeviceRecord &record, const QStringList &selected)
{
    m_record = record;
    m_selected = selected;
    const DeviceVerdict verdict = judgeDevice(record);
    m_allSpares = !selected.isEmpty() && std::ranges::all_of(selected, [&](const QString &point) {
        const ChannelVerdict *channel = verdict.find(point);
        return channel && channel->standing == Standing::Spare;
    });
    const ChannelRecord *only = selected.size() == 1 ? record.find(selected.front()) : nullptr;
    m_spare->setText(m_allSpares ? tr("No longer a &spare") : tr("Mark the selected as &spares…"));
    m_spare->setEnabled(!selected.isEmpty());
    m_discard->setEnabled(
        only && std::ranges::any_of(only->runs, [](const LoopRun &run) { return !run.discarded; }));
    m_leaveOut->setText(record.leftOut ? tr("Take this device &back in")
                                       : tr("&Leave this device out…"));
}

void SetAsideMenu::toggleSpares()
{
    if (m_allSpares) {
        unmarkSpares(m_device, QStringList(m_selected));
        return;
    }
    QStringList failed;
    for (const ChannelVerdict &channel : judgeDevice(m_record).channels) {
        if (m_selected.contains(channel.point) && channel.standing == Standing::Failed)
            failed << channel.point;
    }
    QString text = tr("A spare need not be checked for the job to pass. The report will list as "
                      "spares: %1.")
                       .arg(m_selected.join(u", "));
    if (!failed.isEmpty()) {
        text +=
            u"\n\n"_s +
            tr("It will also show the failure of %1, with your reason.").arg(failed.join(u", "));
    }
    askReason(this,
              {tr("Mark as spares"), text,
               failed.isEmpty() ? tr("Optional") : tr("Such as: the signal was moved to ch9"),
               tr("Mark as spares"), !failed.isEmpty()},
              [this, points = m_selected](const QString &reason) {
                  return markSpares(m_device, points, reason);
              });
}

void SetAsideMenu::discard()
{
    const ChannelRecord &channel = *m_record.find(m_selected.front());
    auto *choice = new QComboBox;
    choice->setObjectName(u"result"_s);
    for (std::size_t i = 0; i < channel.runs.size(); ++i) {
        const LoopRun &run = channel.runs[i];
        const QString pattern = belongsHere(run, m_record, channel)
                                    ? tr("%1 – %2; %3 points, %4")
                                    : tr("%1 – %2; %3 points, %4; taken elsewhere");
        if (!run.discarded) {
            choice->insertItem(0,
                               pattern.arg(runTimeText(run.time), run.verdictText(),
                                           QString::number(run.spec.points.size()),
                                           u"±"_s + run.spec.allowedText()),
                               qulonglong(i));
        }
    }
    choice->setCurrentIndex(0);
    askReason(this,
              {tr("Discard a result"),
               tr("%1 goes back to what stood before. The job keeps the discarded result, and the "
                  "report shows it with your reason.")
                   .arg(channelTitle(channel.setup.name, channel.point)),
               tr("Such as: the leads were on the next channel"), tr("Discard"), true, choice},
              [this, choice, point = channel.point](const QString &reason) {
                  return discardRun(m_device, point, choice->currentData().toULongLong(), reason);
              });
}

void SetAsideMenu::toggleLeftOut()
{
    if (m_record.leftOut) {
        takeBackIn(m_device);
        return;
    }
    askReason(this,
              {tr("Leave this device out"),
               tr("The channels of %1 need not be checked for the job to pass, but a failure still "
                  "stands. The report says so on its first page, with your reason.")
                   .arg(m_record.name),
               tr("Such as: not part of this order"), tr("Leave out")},
              [this](const QString &reason) { return leaveOut(m_device, reason); });
}

} // namespace lc
