#include "ui/settings/compare_dialog.h"

#include "core/base/text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

#include <algorithm>

namespace lc {
namespace {

enum ComparisonColumn { DescriptionColumn = 1, DeviceColumn, BackupColumn, VerdictColumn };

QString verdictOf(const Comparison &row, RestoreScope scope)
{
    if (!row.differs)
        return Tr::tr("Same");
    if (row.parameter.access != Access::ReadWrite)
        return Tr::tr("Differs; cannot be written now");
    if (scope == RestoreScope::Settings && row.parameter.risk != Risk::Setting)
        return Tr::tr("Differs; a restore leaves it out");
    return Tr::tr("Differs");
}

QTableWidget *comparisonTable(const std::vector<Comparison> &rows)
{
    QTableWidget *table =
        makePlainTable(Tr::tr("Comparison"),
                       {Tr::tr("Symbol"), Tr::tr("Description"), Tr::tr("On the device"),
                        Tr::tr("In the backup"), Tr::tr("Result")},
                       {.texts = {0, DescriptionColumn, DeviceColumn, BackupColumn}});
    for (const Comparison &row : rows) {
        const int number =
            addPlainRow(table, {row.parameter.name,
                                row.parameter.description,
                                row.onDevice.isEmpty() ? Tr::tr("Not read") : row.onDevice,
                                row.inBackup,
                                {}});
        if (!row.differs)
            continue;
        embolden(table->item(number, DeviceColumn));
        embolden(table->item(number, BackupColumn));
        table->item(number, VerdictColumn)->setIcon(toneIcon(Tone::Warning));
    }
    return table;
}

} // namespace

CompareDialog::CompareDialog(const QString &deviceName, const Backup &backup,
                             const std::vector<Comparison> &rows, QWidget *parent)
    : QDialog(parent), m_showAll(new QCheckBox(tr("Show a&ll parameters"))),
      m_everything(new QCheckBox(
          tr("&Also restore the address, the baud rate and values that act on the plant")))
{
    setWindowTitle(tr("Compare %1 with a backup").arg(deviceName));
    m_showAll->setObjectName(u"showAll"_s);
    m_everything->setObjectName(u"everything"_s);
    const auto differences = std::ranges::count_if(rows, &Comparison::differs);
    QTableWidget *table = comparisonTable(rows);
    auto *none = new Banner;
    none->setClosable(false);
    if (differences == 0)
        none->showMessage(Tone::Good,
                          tr("No differences. Parameters compared: %1.").arg(rows.size()));

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton *restore =
        buttons->addButton(tr("&Restore the differences…"), QDialogButtonBox::AcceptRole);
    restore->setObjectName(u"restore"_s);
    restore->setEnabled(differences > 0);
    m_everything->setEnabled(differences > 0);
    makePrimary(restore);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    const auto refresh = [this, table, rows, differences] {
        int number = 0;
        for (const Comparison &row : rows) {
            table->item(number, VerdictColumn)->setText(verdictOf(row, scope()));
            table->setRowHidden(number++, !row.differs && !m_showAll->isChecked());
        }
        table->setVisible(differences > 0 || m_showAll->isChecked());
    };
    connect(m_showAll, &QCheckBox::toggled, this, refresh);
    connect(m_everything, &QCheckBox::toggled, this, refresh);

    auto *top = new QHBoxLayout;
    top->addWidget(
        headingLabel(
            differences == 0
                ? tr("The device matches the backup")
                : tr("Differences: %1 of %2 parameters").arg(differences).arg(rows.size())),
        1);
    top->addWidget(m_showAll);
    auto *column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(hintLabel(
        backup.saved == Timestamp()
            ? tr("Backup of \"%1\".").arg(backup.name)
            : tr("Backup of \"%1\", saved on %2.")
                  .arg(backup.name, toLocalTime(backup.saved).toString(u"yyyy-MM-dd HH:mm"))));
    column->addWidget(none);
    column->addWidget(table, 1);
    column->addStretch();
    column->addWidget(m_everything);
    column->addWidget(buttons);
    refresh();
    resize(900, 540);
}

RestoreScope CompareDialog::scope() const
{
    return m_everything->isChecked() ? RestoreScope::Everything : RestoreScope::Settings;
}

} // namespace lc
