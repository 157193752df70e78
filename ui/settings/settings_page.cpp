#include "ui/settings/settings_page.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/site/live_device.h"
#include "ui/settings/compare_dialog.h"
#include "ui/settings/parameter_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/page_actions.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QShortcut>

#include <algorithm>

namespace lc {

SettingsPage::SettingsPage(LiveDevice &device, QWidget *parent)
    : ParameterPage(device, parent), m_facts(hintLabel({})), m_search(new QLineEdit),
      m_view(new ParameterView(model()))
{
    m_facts->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QLabel *empty =
        hintLabel(tr("This device has no parameters that Loopcheck can read or change."));
    empty->setAlignment(Qt::AlignCenter);
    QWidget *body = frame(makeTools(), makeContent());
    auto *column = new QVBoxLayout(this);
    column->addWidget(m_facts);
    column->addWidget(empty, 1);
    column->addWidget(body, 1);

    const auto showWhatThereIs = [this, empty, body] {
        const std::vector<Parameter> &parameters = model().parameters();
        empty->setVisible(parameters.empty());
        body->setVisible(!parameters.empty());
        m_view->setColumnHidden(ParameterModel::NewValue,
                                std::ranges::none_of(parameters, &Parameter::writable));
    };
    connect(&model(), &ParameterModel::refreshed, this, showWhatThereIs);
    connect(&device, &LiveDevice::statusChanged, this, &SettingsPage::showFacts);
    showWhatThereIs();
    showFacts();
}

void SettingsPage::backUpTo(const QString &path)
{
    readThen([this, path](const ParameterValues &values) {
        const DeviceConfig &config = device().config();
        if (const Status saved = saveBackup(path, {config.type, config.name, utcNow(), values});
            !saved) {
            banner().showMessage(Tone::Bad, saved.error().message);
            return;
        }
        banner().showMessage(
            Tone::Good,
            tr("The values on the device are saved in %1").arg(QDir::toNativeSeparators(path)));
    });
}

void SettingsPage::finishEditing()
{
    m_view->finishEditing();
}

void SettingsPage::goTo(const QString &name)
{
    m_search->clear();
    m_view->goTo(name);
}

QBoxLayout *SettingsPage::makeTools()
{
    m_search->setPlaceholderText(tr("Search symbols and descriptions"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->setMaximumWidth(320);
    m_search->addAction(icon("search", Tone::Neutral), QLineEdit::LeadingPosition);
    connect(m_search, &QLineEdit::textChanged, m_view, &ParameterView::search);
    new QShortcut(QKeySequence::Find, this, [this] { m_search->setFocus(); });

    auto *row = new QHBoxLayout;
    row->addWidget(m_search, 2);
    const auto add = [&](const ActionLook &look, const std::function<void()> &work) {
        QAction *action = addPageAction(this, row, look);
        connect(action, &QAction::triggered, this, work);
        requireReading(action);
    };
    addCommonTools(row);
    row->addStretch(1);
    add({"save", tr("Back up…")}, [this] { chooseBackupPath(); });
    add({"copy", tr("Compare…")}, [this] { chooseBackup(); });
    add({"import", tr("Restore…")}, [this] { chooseBackup(); });
    return row;
}

QWidget *SettingsPage::makeContent()
{
    QLabel *note = hintLabel({});
    note->setObjectName(u"note"_s);
    note->setMinimumHeight(note->fontMetrics().height());
    const auto showNote = [this, note] { note->setText(m_view->currentNote()); };
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, note, showNote);
    connect(&model(), &ParameterModel::refreshed, note, showNote);

    auto *content = new QWidget;
    auto *column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->addWidget(m_view, 1);
    column->addWidget(note);
    return content;
}

void SettingsPage::chooseBackupPath()
{
    const QString stem = device().config().name + u' ' + QDate::currentDate().toString(Qt::ISODate);
    const QString path = QFileDialog::getSaveFileName(
        this, tr("Back up the device"), unusedPath(userFolder(u"Backups"_s), stem, u"json"_s),
        tr("Backups (*.json)"));
    if (!path.isEmpty())
        backUpTo(path);
}

void SettingsPage::chooseBackup()
{
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Choose a backup"), userFolder(u"Backups"_s), tr("Backups (*.json)"));
    if (!path.isEmpty())
        compareWith(path);
}

void SettingsPage::compareWith(const QString &path)
{
    const Result<Backup> backup = loadBackup(path, device().config().type);
    if (!backup) {
        banner().showMessage(Tone::Bad, backup.error().message);
        return;
    }
    readThen([this, saved = *backup](const ParameterValues &values) {
        const auto rows = compareBackup(device().configurable(), values, saved);
        if (!rows) {
            banner().showMessage(Tone::Bad, rows.error().message);
            return;
        }
        auto *dialog = new CompareDialog(device().config().name, saved, *rows, this);
        connect(dialog, &QDialog::accepted, this, [this, dialog, values, saved] {
            confirm(planRestore(device().configurable(), values, saved, dialog->scope()));
        });
        openDialog(dialog);
    });
}

void SettingsPage::showFacts()
{
    QStringList facts;
    for (const Fact &fact : device().status().facts)
        facts << u"%1: %2"_s.arg(fact.label, fact.value);
    m_facts->setText(facts.join(u"   ·   "));
    m_facts->setVisible(!facts.isEmpty());
}

} // namespace lc
