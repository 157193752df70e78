#pragma once

#include "core/parameters/backup.h"

#include <QDialog>

class QCheckBox;

namespace lc {

/// A device beside a backup. Accepting it asks for a restore; it writes nothing itself.
class CompareDialog : public QDialog
{
    Q_OBJECT

public:
    CompareDialog(const QString &deviceName, const Backup &backup,
                  const std::vector<Comparison> &rows, QWidget *parent);

    void showDifferencesOnly(bool only);
    RestoreScope scope() const;

private:
    QCheckBox *m_differencesOnly;
    QCheckBox *m_everything;
};

} // namespace lc
