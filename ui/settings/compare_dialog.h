#pragma once

#include "core/parameters/backup.h"

#include <QDialog>

class QCheckBox;

namespace lc {

/// Where a device differs from a backup. Accepting it asks for a restore; it writes nothing itself.
class CompareDialog : public QDialog
{
    Q_OBJECT

public:
    CompareDialog(const QString &deviceName, const Backup &backup,
                  const std::vector<Comparison> &rows, QWidget *parent);

    RestoreScope scope() const;

private:
    QCheckBox *m_showAll;
    QCheckBox *m_everything;
};

} // namespace lc
