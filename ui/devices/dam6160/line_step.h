#pragma once

#include <QWizardPage>

class QComboBox;

namespace lc {
class Banner;
class LinePicker;
} // namespace lc

namespace lc::dam6160 {

class ModuleJob;

/// Asks for the port and the input range.
class LineStep : public QWizardPage
{
    Q_OBJECT

public:
    explicit LineStep(ModuleJob &job);

    bool validatePage() override;

private:
    ModuleJob &m_job;
    LinePicker *m_line;
    QComboBox *m_range;
    Banner *m_problem;
};

} // namespace lc::dam6160
