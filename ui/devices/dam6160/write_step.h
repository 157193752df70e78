#pragma once

#include "core/devices/dam6160/settings.h"

#include <QWizardPage>

#include <memory>

class QPushButton;
class QTableWidget;

namespace lc {
class Banner;
class LineScan;
struct ChangeReport;
} // namespace lc

namespace lc::dam6160 {

class BenchSwitches;
class ModuleJob;

/// Previews the changes, writes them, and says exactly what was stored.
class WriteStep : public QWizardPage
{
    Q_OBJECT

public:
    enum class Stage { Preview, Writing, Failed, Stored };

    explicit WriteStep(ModuleJob &job);
    ~WriteStep() override;

    void initializePage() override;
    bool isComplete() const override { return m_stage == Stage::Stored; }
    Stage stage() const { return m_stage; }

private:
    void checkAddressIsFree();
    void write(const Settings &target);
    void showReport(const ChangeReport &report, const Settings &target);
    void setStage(Stage stage);

    ModuleJob &m_job;
    Stage m_stage = Stage::Preview;
    QStringList m_names;
    std::unique_ptr<LineScan> m_addressCheck;
    QTableWidget *m_table;
    Banner *m_status;
    QPushButton *m_write;
    QPushButton *m_putBack;
    BenchSwitches *m_switches;
};

} // namespace lc::dam6160
