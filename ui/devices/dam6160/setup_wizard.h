#pragma once

#include "ui/devices/dam6160/module_job.h"

#include <QWizard>

namespace lc::dam6160 {

class WriteStep;

/// Takes a DAM-6160 through config mode to live values with new settings.
class SetupWizard : public QWizard
{
    Q_OBJECT

public:
    enum Step { Line, Link, Choose, Write, Proof };

    SetupWizard(Workspace &workspace, LiveDevice *subject, QWidget *parent = nullptr);

    void reject() override;

private:
    void showButtons();
    void startNextModule();

    ModuleJob m_job;
    WriteStep *m_write;
};

} // namespace lc::dam6160
