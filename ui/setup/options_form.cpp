#include "ui/setup/options_form.h"

#include "core/base/text.h"
#include "ui/devices/device_ui.h"
#include "ui/widgets/icons.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace lc {

OptionsForm::OptionsForm(QFormLayout *usual, QFormLayout *advanced, QWidget *dialog)
    : QObject(dialog), m_usual(usual), m_advanced(advanced), m_dialog(dialog)
{
}

void OptionsForm::show(const DeviceType &type, const DeviceOptions &options)
{
    for (const auto &[form, field] : std::exchange(m_rows, {}))
        form->removeRow(field);
    m_passiveFields.clear();
    m_options = options;
    for (const DeviceOption &option : type.options) {
        if (option.commandLineOnly)
            continue;
        QWidget *field = makeField(type, option);
        field->setObjectName(option.key);
        field->setToolTip(plainToolTip(option.help));
        field->setAccessibleName(option.label);
        QFormLayout *form = option.advanced ? m_advanced : m_usual;
        QWidget *above = form->itemAt(form->rowCount() - 1, QFormLayout::FieldRole)->widget();
        form->addRow(option.kind == DeviceOption::Flag ? QString() : option.label, field);
        QWidget::setTabOrder(above, field);
        m_rows.emplace_back(form, field);
        if (option.passiveOnly)
            m_passiveFields.push_back(field);
    }
}

void OptionsForm::setPassive(bool passive)
{
    for (QWidget *field : m_passiveFields)
        m_usual->setRowVisible(field, passive);
}

void OptionsForm::focusFirst() const
{
    for (const auto &[form, field] : m_rows) {
        if (form == m_usual) {
            field->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

QWidget *OptionsForm::makeField(const DeviceType &type, const DeviceOption &option)
{
    const QString key = option.key;
    if (option.kind == DeviceOption::Table)
        return makeTableField(type, option);
    if (option.kind == DeviceOption::Flag) {
        auto *box = new QCheckBox(option.label);
        box->setChecked(isSet(m_options, key));
        connect(box, &QCheckBox::toggled, this,
                [this, key](bool on) { set(key, on ? u"on"_s : QString()); });
        return box;
    }
    if (option.kind == DeviceOption::Text) {
        auto *edit = new QLineEdit(m_options.value(key));
        edit->setPlaceholderText(option.unsetLabel);
        connect(edit, &QLineEdit::textChanged, this,
                [this, key](const QString &text) { set(key, text.trimmed()); });
        return edit;
    }
    auto *list = new QComboBox;
    list->addItem(option.unsetLabel, QString());
    for (const Choice &choice : option.choices)
        list->addItem(choice.text(), choice.name);
    list->setCurrentIndex(
        std::max(0, list->findData(m_options.value(key), Qt::UserRole, Qt::MatchFixedString)));
    connect(list, &QComboBox::currentIndexChanged, this,
            [this, key, list] { set(key, list->currentData().toString()); });
    return list;
}

QWidget *OptionsForm::makeTableField(const DeviceType &type, const DeviceOption &option)
{
    auto *button = new QPushButton(icon("edit"), QString());
    button->setAutoDefault(false);
    const auto showRows = [this, button, key = option.key] {
        const qsizetype rows = m_options.value(key).trimmed().count(u'\n');
        button->setText(rows == 0 ? tr("Describe or import…") : tr("Edit… (rows: %1)").arg(rows));
    };
    showRows();
    connect(button, &QPushButton::clicked, this,
            [this, showRows, key = option.key, edit = deviceUiFor(type.id).editTable] {
                if (const std::optional<QString> text =
                        edit ? edit(m_options.value(key), m_reach(), m_dialog) : std::nullopt)
                    set(key, *text);
                showRows();
            });
    return button;
}

void OptionsForm::set(const QString &key, const QString &value)
{
    if (value.isEmpty())
        m_options.remove(key);
    else
        m_options[key] = value;
    emit edited();
}

} // namespace lc
