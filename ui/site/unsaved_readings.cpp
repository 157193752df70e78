#include "ui/site/unsaved_readings.h"

#include "core/base/text.h"
#include "core/site/site_recording.h"
#include "ui/site/workspace.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace lc {
namespace {

Status saveRecordingAndJob(Workspace &workspace)
{
    const Status readings = workspace.station().recording().save();
    const Status job = workspace.job().save();
    if (!readings) {
        return Error{ErrorKind::File, Tr::tr("The latest readings have not been saved, and are "
                                             "lost if the recording closes now.\n\n%1")
                                          .arg(readings.error().message)};
    }
    if (!job) {
        return Error{ErrorKind::File, Tr::tr("The job's latest results, writes and notes have not "
                                             "been saved, and may be lost if it closes now.\n\n%1")
                                          .arg(job.error().message)};
    }
    return {};
}

} // namespace

QString askForFolder(QWidget *parent, const QString &title)
{
    QFileDialog dialog(parent, title, QDir::homePath());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

Status saveElsewhere(Workspace &workspace, QWidget *parent)
{
    const QString folder = askForFolder(parent, Tr::tr("Choose a folder to save in"));
    if (folder.isEmpty())
        return Error{ErrorKind::Cancelled, {}};
    const Status job = workspace.job().save() ? Status() : workspace.job().moveTo(folder);
    SiteRecording &recording = workspace.station().recording();
    const Status readings = recording.problem().isEmpty() ? Status() : recording.moveTo(folder);
    return readings ? job : readings;
}

bool mayCloseRecording(Workspace &workspace, QWidget *parent)
{
    for (Status saved = saveRecordingAndJob(workspace); !saved;) {
        QMessageBox question(QMessageBox::Warning, Tr::tr("Not saved"), saved.error().message,
                             QMessageBox::Cancel, parent);
        question.setObjectName(u"unsavedReadings"_s);
        question.setTextFormat(Qt::PlainText);
        QPushButton *elsewhere =
            question.addButton(Tr::tr("&Save in another folder…"), QMessageBox::AcceptRole);
        QPushButton *again = question.addButton(Tr::tr("&Try again"), QMessageBox::AcceptRole);
        QPushButton *discard =
            question.addButton(Tr::tr("&Discard them"), QMessageBox::DestructiveRole);
        elsewhere->setObjectName(u"elsewhere"_s);
        again->setObjectName(u"again"_s);
        discard->setObjectName(u"discard"_s);
        question.setDefaultButton(elsewhere);
        question.exec();

        if (question.clickedButton() == discard) {
            workspace.station().recording().giveUpUnsaved();
            workspace.job().giveUpUnsaved();
            return true;
        }
        if (question.clickedButton() == again) {
            saved = saveRecordingAndJob(workspace);
        } else if (question.clickedButton() == elsewhere) {
            const Status moved = saveElsewhere(workspace, parent);
            saved = moved || moved.failedWith(ErrorKind::Cancelled) ? saveRecordingAndJob(workspace)
                                                                    : moved;
        } else {
            return false;
        }
    }
    return true;
}

} // namespace lc
