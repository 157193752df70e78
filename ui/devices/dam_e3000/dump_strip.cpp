#include "ui/devices/dam_e3000/dump_strip.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/whole_file.h"
#include "core/devices/dam_e3000/eeprom.h"
#include "core/site/live_device.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/desktop.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

namespace lc::dam_e3000 {

DumpStrip::DumpStrip(LiveDevice &device, QWidget *parent)
    : QWidget(parent), m_device(device),
      m_save(new QPushButton(icon("save"), tr("Save &EEPROM dump…"))), m_progress(new QProgressBar),
      m_cancel(new QPushButton(tr("Cancel"))), m_timer(new QTimer(this)), m_banner(new Banner)
{
    m_cancel->setObjectName(u"cancel-dump"_s);
    m_progress->setAccessibleName(tr("Reading the EEPROM"));
    m_progress->setTextVisible(false);
    auto *row = new QHBoxLayout;
    row->addWidget(m_save);
    row->addWidget(hintLabel(tr("Copies the module's eight files, with its calibration and network "
                                "settings. It only reads.")),
                   1);
    row->addWidget(m_progress);
    row->addWidget(m_cancel);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(9, 9, 9, 0);
    column->addLayout(row);
    column->addWidget(m_banner);

    connect(m_save, &QPushButton::clicked, this, &DumpStrip::chooseFile);
    connect(m_cancel, &QPushButton::clicked, this, [this] { m_work->cancelled = true; });
    m_timer->callOnTimeout(this, [this] { m_progress->setValue(qRound(m_work->fraction * 100)); });
    setBusy(false);
}

DumpStrip::~DumpStrip()
{
    m_work->cancelled = true;
}

void DumpStrip::chooseFile()
{
    const QString suggested =
        unusedPath(userFolder(u"Backups"_s), m_device.config().name + u" EEPROM"_s, u"bin"_s);
    auto *dialog =
        new QFileDialog(this, tr("Save an EEPROM dump"), suggested, tr("EEPROM dumps (*.bin)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"bin"_s);
    connect(dialog, &QFileDialog::fileSelected, this, &DumpStrip::saveTo);
    dialog->open();
}

void DumpStrip::saveTo(const QString &path)
{
    m_work = std::make_shared<Work>();
    m_banner->clear();
    setBusy(true);
    m_device.run(
        this,
        [work = m_work](const Driver &driver, Bus &bus) {
            return readEeprom(bus, driver.endpoint(), [&work](double fraction) {
                work->fraction = fraction;
                return !work->cancelled;
            });
        },
        [this, path](const Result<QByteArray> &content) { finish(path, content); });
}

void DumpStrip::finish(const QString &path, const Result<QByteArray> &content)
{
    setBusy(false);
    const Status saved = content ? writeWholeFile(path, *content) : content.error();
    if (saved) {
        m_banner->showMessage(Tone::Good, tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
        m_banner->addButton(tr("Show in folder"), [path] { showInFolder(path); });
    } else {
        m_banner->showMessage(saved.failedWith(ErrorKind::Cancelled) ? Tone::Info : Tone::Bad,
                              tr("No dump was saved. %1").arg(saved.error().message));
    }
}

void DumpStrip::setBusy(bool busy)
{
    m_save->setEnabled(!busy);
    m_progress->setValue(0);
    m_progress->setVisible(busy);
    m_cancel->setVisible(busy);
    if (busy)
        m_timer->start(50ms);
    else
        m_timer->stop();
}

} // namespace lc::dam_e3000
