#pragma once

#include "ui/settings/parameter_page.h"

class QLineEdit;

namespace lc {

class ParameterView;

/// The Settings tab of any device: its facts and parameters, with backup, compare and restore.
class SettingsPage : public ParameterPage
{
    Q_OBJECT

public:
    explicit SettingsPage(LiveDevice &device, QWidget *parent = nullptr);

    /// What the buttons do once a file is chosen. Each reads the device afresh.
    void backUpTo(const QString &path);
    /// Shows the differences, and offers to restore them.
    void compareWith(const QString &path);

protected:
    void finishEditing() override;
    void goTo(const QString &name) override;

private:
    QBoxLayout *makeTools();
    QWidget *makeContent();
    void chooseBackupPath();
    void chooseBackup();
    void showFacts();

    QLabel *m_facts;
    QLineEdit *m_search;
    ParameterView *m_view;
};

} // namespace lc
