#include "ui/review/correction_menu.h"

#include "core/base/text.h"
#include "core/recording/corrected_copy.h"
#include "core/recording/recording.h"
#include "ui/review/event_list.h"
#include "ui/review/note_dialog.h"
#include "ui/trend/point_dialog.h"
#include "ui/trend/trend_pane.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QInputDialog>
#include <QLabel>

#include <algorithm>

namespace lc {
namespace {

std::optional<Series> seriesAmong(const std::vector<Source> &sources, const SeriesKey &key)
{
    for (const Source &source : sources) {
        if (const auto found = std::ranges::find(source.series, key, &Series::key);
            found != source.series.end())
            return *found;
    }
    return std::nullopt;
}

QString asMenuText(const QString &name)
{
    return name.left(40).replace(u'&', u"&&"_s);
}

} // namespace

CorrectionMenu::CorrectionMenu(TrendPane &pane, EventList &events, QWidget *page)
    : QMenu(page), m_pane(pane), m_events(events),
      m_point(addAction(lc::icon("edit"), {}, this, [this] { editPoint(m_pane.currentPoint()); })),
      m_device(addAction(QString(), this, &CorrectionMenu::renameDevice)),
      m_editNote(new QAction(tr("&Edit the selected note…"), this)),
      m_removeNote(new QAction(lc::icon("remove"), tr("&Remove the selected note"), this)),
      m_restore(new QAction(lc::icon("undo"), tr("&Back to what was first recorded…"), this))
{
    addSeparator();
    QAction *add = addAction(lc::icon("note"), tr("&Add a note…"), this, [this] { editNote({}); });
    addActions({m_editNote, m_removeNote});
    addSeparator();
    addAction(m_restore);
    connect(m_editNote, &QAction::triggered, this, [this] { editNote(currentNote()); });
    connect(m_removeNote, &QAction::triggered, this, &CorrectionMenu::removeNote);
    connect(m_restore, &QAction::triggered, this, &CorrectionMenu::restore);
    connect(this, &QMenu::aboutToShow, this, &CorrectionMenu::offerWhatApplies);
    connect(&pane, &TrendPane::editRequested, this, &CorrectionMenu::editPoint);

    events.setContextMenuPolicy(Qt::ActionsContextMenu);
    events.addActions({add, m_editNote, m_removeNote});
    m_removeNote->setShortcut(Qt::Key_Delete);
    m_removeNote->setShortcutContext(Qt::WidgetShortcut);
    connect(events.selectionModel(), &QItemSelectionModel::currentChanged, this,
            &CorrectionMenu::offerWhatApplies);
    connect(&events, &EventList::doubleClicked, m_editNote, &QAction::trigger);
}

void CorrectionMenu::setRecording(const Recording *recording, bool fromCsv)
{
    m_recording = recording;
    m_fromCsv = fromCsv;
    if (!recording) {
        for (QDialog *dialog : parent()->findChildren<QDialog *>(Qt::FindDirectChildrenOnly))
            dialog->reject();
    }
    offerWhatApplies();
}

bool CorrectionMenu::mayCorrect()
{
    if (!m_recording)
        return false;
    if (m_fromCsv) {
        emit refused(tr("This is a CSV file. Correct the recording that it came from and export "
                        "it again, or edit it in a spreadsheet."));
        return false;
    }
    const Status allowed = checkCorrectable(*m_recording);
    if (!allowed)
        emit refused(allowed.error().message);
    return allowed.ok();
}

std::optional<Series> CorrectionMenu::seriesOf(const std::optional<SeriesKey> &key) const
{
    return m_recording && key ? seriesAmong(m_recording->sources(), *key) : std::nullopt;
}

std::optional<Event> CorrectionMenu::currentNote() const
{
    const QModelIndex current = m_events.currentIndex();
    if (!current.isValid() || !isOwnNote(m_events.events()->eventAt(current.row())))
        return std::nullopt;
    return m_events.events()->eventAt(current.row());
}

void CorrectionMenu::offerWhatApplies()
{
    const std::optional<Series> series = seriesOf(m_pane.currentPoint());
    for (QAction *action : {m_point, m_device})
        action->setVisible(series.has_value());
    if (series) {
        m_point->setText(tr("&Name and scale of %1…").arg(asMenuText(series->name())));
        m_device->setText(tr("Name of the &device %1…").arg(asMenuText(series->deviceName)));
    }
    for (QAction *action : {m_editNote, m_removeNote})
        action->setEnabled(currentNote().has_value());
    const Corrections made = m_recording ? m_recording->corrections() : Corrections();
    m_restore->setEnabled(!made.empty() && made.back().kind != Correction::Kind::Restore);
}

void CorrectionMenu::editPoint(const std::optional<SeriesKey> &key)
{
    const std::optional<Series> series = seriesOf(key);
    if (!series || !mayCorrect())
        return;
    const Series first = seriesAmong(m_recording->recordedSources(), *key).value_or(*series);
    auto *dialog = new PointDialog(*series, {}, parentWidget());
    dialog->addSection(hintLabel(
        tr("First recorded as %1, %2. The file keeps that, and its readings stay as they are.")
            .arg(first.name(),
                 first.style.scale ? first.style.scale->text() : Tr::tr("no scale"))));
    // The dialog tidies what it shows, and that alone is no correction.
    connect(
        dialog, &QDialog::accepted, this,
        [this, dialog, shown = Series{series->device, {}, series->point, dialog->pointStyle()}] {
            emit decided(correctionsFor(shown, dialog->pointStyle()));
        });
    openDialog(dialog);
}

void CorrectionMenu::renameDevice()
{
    const std::optional<Series> series = seriesOf(m_pane.currentPoint());
    if (!series || !mayCorrect())
        return;
    auto *dialog = new QInputDialog(parentWidget());
    dialog->setWindowTitle(tr("Correct the name of a device"));
    dialog->setLabelText(tr("&Name"));
    dialog->setTextValue(series->deviceName);
    dialog->resize(420, dialog->sizeHint().height());
    connect(openDialog(dialog), &QInputDialog::textValueSelected, this,
            [this, id = series->device, before = series->deviceName](const QString &typed) {
                const QString name = typed.simplified();
                if (name.isEmpty())
                    emit refused(tr("A device needs a name. It keeps the one that it had."));
                else if (name != before)
                    emit decided({{Correction::Kind::DeviceName, {.device = id}, name}});
            });
}

void CorrectionMenu::editNote(const std::optional<Event> &before)
{
    if (!mayCorrect())
        return;
    const TimeSpan inView = m_pane.visibleSpan();
    const Timestamp moment = m_pane.view()->cursors().a.value_or(inView.from + inView.length() / 2);
    auto *dialog = new NoteDialog(before.value_or(Event{.time = moment}), parentWidget());
    connect(openDialog(dialog), &QDialog::accepted, this, [this, dialog, before] {
        if (dialog->note() != before)
            emit decided(
                {{.kind = Correction::Kind::Note, .oldNote = before, .newNote = dialog->note()}});
    });
}

void CorrectionMenu::removeNote()
{
    if (const std::optional<Event> note = currentNote(); note && mayCorrect()) {
        askFirst(
            parentWidget(),
            tr("Remove the note “%1”? The event log will say that it was removed.").arg(note->text),
            tr("Remove note"),
            [this, note] { emit decided({{.kind = Correction::Kind::Note, .oldNote = note}}); });
    }
}

void CorrectionMenu::restore()
{
    if (mayCorrect()) {
        askFirst(parentWidget(),
                 tr("Put all names, scales and notes back as they were first recorded? The event "
                    "log keeps what the corrections were."),
                 tr("Put back"), [this] { emit decided({{.kind = Correction::Kind::Restore}}); });
    }
}

} // namespace lc
