#pragma once

#include "core/parameters/parameter.h"

#include <QWizardPage>

class QLabel;

namespace lc {
class Banner;
}

namespace lc::dam6160 {

class ModuleJob;

/// Shows the stored settings beside editors for new ones, and explains what cannot work.
class SettingsStep : public QWizardPage
{
    Q_OBJECT

public:
    explicit SettingsStep(ModuleJob &job);

    void initializePage() override;
    bool isComplete() const override { return m_valid; }

private:
    struct Row {
        Parameter parameter;
        QLabel *stored;
        QWidget *editor;
        std::function<QString()> text;
        std::function<void(const QString &)> setText;
    };

    Row makeRow(const Parameter &parameter);
    Result<ParameterValues> editedValues() const;
    void review();

    ModuleJob &m_job;
    std::vector<Row> m_rows;
    QLabel *m_rate;
    Banner *m_verdict;
    bool m_valid = false;
};

} // namespace lc::dam6160
