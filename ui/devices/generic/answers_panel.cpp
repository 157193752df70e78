#include "ui/devices/generic/answers_panel.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

#include <algorithm>

namespace lc::generic {
namespace {

bool asks(const MapImport &import, Question::Kind kind)
{
    return std::ranges::count(import.questions, kind, &Question::kind) > 0;
}

QString typeAnswerText(const TypeAnswer &answer)
{
    const QString type = typeKey(answer.word.type(0).value_or(ValueType::UInt16));
    return answer.scale == 1 ? type : type + u'*' + formatNumber(answer.scale);
}

} // namespace

AnswersPanel::AnswersPanel(const SourceTable &table, Answers &answers, QWidget *parent)
    : QWidget(parent), m_table(table), m_answers(answers), m_numberings(new QButtonGroup(this)),
      m_tables(new QComboBox), m_orders(new QComboBox), m_explain(new QPushButton(tr("E&xplain…")))
{
    for (const auto &[word, meaning] : answers.types)
        m_ownTypes << word;
    auto *grid = new QGridLayout;
    for (const Numbering numbering : allNumberings) {
        const int row = static_cast<int>(numbering);
        auto *button = new QRadioButton(numberingText(numbering));
        button->setObjectName(numberingKey(numbering));
        m_numberings->addButton(button, row);
        auto *value = new QLabel;
        value->setObjectName(numberingKey(numbering) + u"-values"_s);
        value->setTextFormat(Qt::PlainText);
        value->setFont(valueFont(font()));
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_values.push_back(value);
        grid->addWidget(button, row, 0);
        grid->addWidget(value, row, 1);
    }
    grid->setColumnStretch(1, 1);
    grid->setHorizontalSpacing(16);
    connect(m_numberings, &QButtonGroup::idClicked, this, [this](int id) {
        m_answers.numbering = static_cast<Numbering>(id);
        emit answered();
    });
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addLayout(grid, 1);
    row->addLayout(makeLists());
}

QLayout *AnswersPanel::makeLists()
{
    m_tables->setObjectName(u"table"_s);
    m_tables->addItems({tr("Coils (01)"), tr("Discrete inputs (02)"), tr("Holding registers (03)"),
                        tr("Input registers (04)")});
    m_tables->setPlaceholderText(tr("Choose…"));
    m_tables->setCurrentIndex(m_answers.table ? static_cast<int>(*m_answers.table) - 1 : -1);
    connect(m_tables, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_answers.table = static_cast<modbus::Table>(index + 1);
        emit answered();
    });
    m_orders->setObjectName(u"order"_s);
    m_orders->addItems({tr("ABCD: high word first"), tr("CDAB: low word first"),
                        tr("BADC: bytes swapped"), tr("DCBA: all reversed")});
    m_orders->setCurrentIndex(m_answers.order ? static_cast<int>(*m_answers.order) : 0);
    connect(m_orders, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_answers.order = static_cast<ByteOrder>(index);
        emit answered();
    });
    m_explain->setObjectName(u"explain"_s);
    m_explain->setAutoDefault(false);
    connect(m_explain, &QPushButton::clicked, this, &AnswersPanel::explainTypes);

    auto *form = new QFormLayout;
    form->addRow(tr("&Table, where a row names none"), m_tables);
    form->addRow(tr("&Order, where a row names none"), m_orders);
    form->addRow(tr("The maker's own types"), m_explain);
    return form;
}

void AnswersPanel::showImport(const MapImport &import)
{
    // A radio button cannot otherwise be cleared.
    m_numberings->setExclusive(false);
    m_readings.clear();
    for (const Numbering numbering : allNumberings) {
        m_numberings->button(static_cast<int>(numbering))
            ->setChecked(import.numbering == numbering);
        addReadings(numbering, import);
    }
    m_numberings->setExclusive(true);
    const bool tableWanted =
        m_answers.table || asks(import, Question::OfTable) ||
        (!import.columns.find(Role::Table) && !import.columns.find(Role::Function) &&
         import.numbering != Numbering::Plc && !import.columns.find(Role::PlcNumber));
    m_tables->setEnabled(tableWanted);
    m_tables->setPlaceholderText(tableWanted ? tr("Choose…") : tr("Not needed"));
    m_ownTypes += import.unknownTypes;
    m_ownTypes.removeDuplicates();
    m_explain->setEnabled(!m_ownTypes.isEmpty());
}

void AnswersPanel::addReadings(Numbering numbering, const MapImport &import)
{
    QString example;
    const auto tryWith = [&](std::optional<modbus::Table> assumed) {
        Answers trial = m_answers;
        trial.numbering = numbering;
        trial.table = m_answers.table ? m_answers.table : assumed;
        const MapImport sample = importFirstRows(m_table, import.columns, trial);
        Reading reading{numbering, assumed ? tableKey(*assumed) : QString()};
        constexpr std::size_t mostShown = 3;
        for (const ImportedRow &row : sample.rows) {
            if (!row.entry || !row.entry->readable() || reading.group.rows.size() == mostShown)
                continue;
            reading.group.add(*row.entry, sample.map);
            if (!example.isEmpty())
                continue;
            const Place &place = row.entry->place;
            example = tr("%1: %2 is %3")
                          .arg(numberingText(numbering), row.writtenAddress,
                               assumed ? tr("address %1").arg(formatAddress(place.address, 4))
                                       : place.text());
        }
        if (!reading.group.rows.empty())
            m_readings.push_back(reading);
        return asks(sample, Question::OfTable);
    };
    if (tryWith(std::nullopt) && example.isEmpty()) {
        tryWith(modbus::Table::Holding);
        tryWith(modbus::Table::Input);
    }
    m_numberings->button(static_cast<int>(numbering))
        ->setText(example.isEmpty() ? numberingText(numbering) : example.replace(u'&', u"&&"_s));
}

void AnswersPanel::focusOn(Question::Kind kind)
{
    if (kind == Question::OfTable)
        m_tables->setFocus(Qt::TabFocusReason);
    else
        m_numberings->button(0)->setFocus(Qt::TabFocusReason);
}

LiveValues::Request AnswersPanel::samplesToRead() const
{
    LiveValues::Groups groups;
    for (const Reading &reading : m_readings)
        groups.push_back(reading.group);
    return {groups, [this](const LiveValues::Texts &texts) {
                std::vector<QStringList> lines(m_values.size());
                for (std::size_t index = 0; index < texts.size(); ++index) {
                    const Reading &reading = m_readings.at(index);
                    QStringList values = texts[index];
                    if (values.count(values.first()) == values.size() &&
                        std::ranges::none_of(values.first(), [](QChar c) { return c.isDigit(); }))
                        values.resize(1);
                    const QString all = values.join(u",  ");
                    lines.at(static_cast<std::size_t>(reading.numbering))
                        << (reading.table.isEmpty() ? all : tr("%1: %2").arg(reading.table, all));
                }
                for (std::size_t index = 0; index < lines.size(); ++index) {
                    m_values[index]->setText(lines[index].join(u"   ·   "));
                    m_values[index]->setToolTip(plainToolTip(lines[index].join(u'\n')));
                }
            }};
}

void AnswersPanel::clearLiveValues()
{
    for (QLabel *value : m_values) {
        value->clear();
        value->setToolTip({});
    }
}

void AnswersPanel::explainTypes()
{
    auto *dialog = new QDialog(this);
    dialog->setObjectName(u"types"_s);
    dialog->setWindowTitle(tr("The maker's own types"));
    dialog->setMinimumWidth(420);
    auto *form = new QFormLayout(dialog);
    form->addRow(hintLabel(tr("Look up each in the manual, and type what it stands for, such as "
                              "uint16, or int16*0.1 with its scale.")));
    std::map<QString, QLineEdit *> fields;
    for (const QString &word : std::as_const(m_ownTypes)) {
        const auto said = m_answers.types.find(word);
        auto *field =
            new QLineEdit(said == m_answers.types.end() ? QString() : typeAnswerText(said->second));
        auto *label = new QLabel(word.left(40));
        label->setTextFormat(Qt::PlainText);
        field->setAccessibleName(label->text());
        form->addRow(label, field);
        fields[word] = field;
    }
    auto *banner = new Banner;
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(banner);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, dialog, [this, dialog, banner, fields] {
        std::map<QString, TypeAnswer> types;
        for (const auto &[word, field] : fields) {
            if (const std::optional<TypeAnswer> answer = readTypeAnswer(field->text())) {
                types[word] = *answer;
            } else if (!field->text().trimmed().isEmpty()) {
                banner->showMessage(Tone::Bad, tr("\"%1\" is no type.").arg(field->text()));
                field->setFocus();
                return;
            }
        }
        m_answers.types = types;
        dialog->accept();
        emit answered();
    });
    openDialog(dialog);
}

} // namespace lc::generic
