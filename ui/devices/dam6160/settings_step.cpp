#include "ui/devices/dam6160/settings_step.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/dam6160/parameters.h"
#include "ui/devices/dam6160/module_job.h"
#include "ui/widgets/banner.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace lc::dam6160 {
namespace {

/// The wizard shows no symbols, so a caution names its settings as their rows do.
QString describedWarnings(const ChangePlan &plan)
{
    QStringList warnings = plan.warnings;
    for (QString &warning : warnings) {
        QStringList rows;
        QString caution;
        for (const Change &change : plan.changes) {
            const Parameter &parameter = change.parameter;
            if (!parameter.caution.isEmpty() && warning.endsWith(parameter.caution)) {
                rows << parameter.description;
                caution = parameter.caution;
            }
        }
        if (!rows.isEmpty())
            warning = u"%1: %2"_s.arg(rows.join(u"; "), caution);
    }
    return warnings.join(u'\n');
}

} // namespace

SettingsStep::SettingsStep(ModuleJob &job) : m_job(job), m_rate(new QLabel), m_verdict(new Banner)
{
    setTitle(tr("Choose the settings"));
    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(5);
    grid->addWidget(hintLabel(tr("Stored now")), 0, 1);
    grid->addWidget(hintLabel(tr("New")), 0, 2);
    grid->setColumnStretch(1, 1);
    grid->setColumnStretch(2, 1);
    for (const Parameter &parameter : describeParameters(Reach::ConfigMode)) {
        const Row &row = m_rows.emplace_back(makeRow(parameter));
        auto *label = new QLabel(parameter.unit.isEmpty()
                                     ? parameter.description
                                     : u"%1 (%2)"_s.arg(parameter.description, parameter.unit));
        label->setBuddy(row.editor);
        row.stored->setObjectName(u"stored-"_s + parameter.name);
        row.editor->setObjectName(parameter.name);
        row.editor->setAccessibleName(parameter.description);
        const int line = grid->rowCount();
        grid->addWidget(label, line, 0);
        grid->addWidget(row.stored, line, 1);
        grid->addWidget(row.editor, line, 2);
    }
    m_rate->setObjectName(u"rate"_s);
    m_rate->setWordWrap(true);
    m_verdict->setClosable(false);
    auto *column = new QVBoxLayout(this);
    column->addLayout(grid);
    column->addSpacing(4);
    column->addWidget(m_rate);
    column->addWidget(m_verdict);
    column->addStretch();
}

SettingsStep::Row SettingsStep::makeRow(const Parameter &parameter)
{
    if (parameter.choices.empty()) {
        auto *edit = new QLineEdit;
        connect(edit, &QLineEdit::textChanged, this, &SettingsStep::review);
        return {parameter, new QLabel, edit, [edit] { return edit->text(); },
                [edit](const QString &text) { edit->setText(text); }};
    }
    auto *list = new QComboBox;
    for (const Choice &choice : parameter.choices)
        list->addItem(choice.text(), choice.name);
    connect(list, &QComboBox::currentIndexChanged, this, &SettingsStep::review);
    return {parameter, new QLabel, list, [list] { return list->currentData().toString(); },
            [list](const QString &text) { list->setCurrentIndex(list->findData(text)); }};
}

void SettingsStep::initializePage()
{
    const Settings &settings = m_job.original();
    const QStringList unknown = m_job.unknownOriginals();
    const ParameterValues stored = settings.toValues();
    const ParameterValues wanted = m_job.wanted().toValues();
    for (const Row &row : m_rows) {
        const QString &name = row.parameter.name;
        row.stored->setText(name == u"address" ? formatAddress(settings.address)
                                               : row.parameter.format(stored[name]));
        if (unknown.contains(name))
            row.stored->setText(tr("Not known"));
        row.setText(valueText(wanted[name]));
        // The page opens in this field, and a typed 5 must not turn address 1 into 15.
        if (auto *typed = qobject_cast<QLineEdit *>(row.editor); typed && name == u"address")
            typed->selectAll();
    }
    review();
}

Result<ParameterValues> SettingsStep::editedValues() const
{
    ParameterValues values = m_job.original().toValues();
    for (const Row &row : m_rows) {
        // What the module holds may stay, even if it is outside the manual's range.
        if (row.text() == valueText(values[row.parameter.name]))
            continue;
        const Result<ParameterValue> value = row.parameter.parse(row.text());
        if (!value)
            return value.error();
        values[row.parameter.name] = *value;
    }
    return values;
}

void SettingsStep::review()
{
    const Result<ParameterValues> values = editedValues();
    const Settings wanted = values ? Settings::fromValues(*values) : m_job.wanted();
    const Result<ChangePlan> plan = values ? m_job.plan(wanted) : values.error();
    m_job.setWanted(wanted);
    for (const Row &row : m_rows) {
        const QString &name = row.parameter.name;
        const bool asciiOnly = name == u"checksum" || name == u"format";
        row.editor->setEnabled(name == u"interval"
                                   ? wanted.active || !values
                                   : !asciiOnly || wanted.protocol == Protocol::DamAscii);
    }

    m_rate->setText(tr("These settings give up to %1 readings a second of all channels.")
                        .arg(formatNumber(highestRate(wanted), 1)));
    if (!plan)
        m_verdict->showMessage(Tone::Bad, plan.error().message);
    else if (!plan->warnings.isEmpty())
        m_verdict->showMessage(Tone::Warning, describedWarnings(*plan));
    else
        m_verdict->clear();
    m_valid = plan.ok();
    emit completeChanged();
}

} // namespace lc::dam6160
