#include "ui/registers/selection_panel.h"

#include "core/base/text.h"
#include "core/bus/port.h"
#include "core/registers/guess.h"
#include "ui/registers/type_table.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/one_line.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSpinBox>
#include <QTimer>

#include <algorithm>

namespace lc {

using generic::Entry;
using generic::ValueType;

SelectionPanel::SelectionPanel(const registers::RegisterImage &image, QWidget *parent)
    : QWidget(parent), m_image(image), m_heading(new QLabel), m_result(new QLabel),
      m_types(new TypeTable), m_name(new QLineEdit), m_scaleLabel(new QLabel),
      m_scale(numberField(u"scale"_s, tr("Scale"), 8)), m_bit(new QSpinBox),
      m_unit(numberField(u"unit"_s, tr("Unit"), 7)), m_add(new QPushButton(tr("&Add point"))),
      m_remove(new QPushButton(tr("&Remove point"))), m_write(new QPushButton(tr("&Write…")))
{
    m_name->setObjectName(u"pointName"_s);
    m_name->setMaxLength(generic::longestText);
    m_scale->setPlaceholderText(u"1"_s);
    m_bit->setObjectName(u"bit"_s);
    m_bit->setRange(0, 15);
    m_bit->setToolTip(tr("0 is the lowest, on the right"));
    m_bit->setFixedWidth(m_scale->maximumWidth());
    m_add->setObjectName(u"addPoint"_s);
    m_add->setToolTip(tr("Trend and record this value"));
    makePrimary(m_add);
    m_remove->setObjectName(u"removePoint"_s);
    m_write->setObjectName(u"writeCell"_s);
    m_result->setObjectName(u"result"_s);
    m_result->setTextFormat(Qt::PlainText);
    m_result->setFont(valueFont(font(), 1.1));
    keepToOneLine(m_heading);
    layOut();

    connect(&image, &registers::RegisterImage::changed, this, &SelectionPanel::refresh);
    auto *ageing = new QTimer(this);
    ageing->callOnTimeout(this, &SelectionPanel::refresh);
    ageing->start(1s);
    connect(m_types, &QTableWidget::currentCellChanged, this, [this] {
        if (m_showing)
            return;
        m_origin = Origin::User;
        m_proposed.reset();
        refresh();
    });
    for (const QLineEdit *field : {m_scale, m_unit})
        connect(field, &QLineEdit::textChanged, this, &SelectionPanel::refresh);
    connect(m_bit, &QSpinBox::valueChanged, this, &SelectionPanel::refresh);
    connect(m_add, &QPushButton::clicked, this, &SelectionPanel::addWanted);
    for (const QLineEdit *field : {m_name, m_scale, m_unit})
        connect(field, &QLineEdit::returnPressed, m_add, [this] {
            if (m_add->isVisible())
                m_add->click();
        });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        if (const Entry *named = namedHere())
            emit removeWanted(QString(named->name));
    });
    connect(m_write, &QPushButton::clicked, this, &SelectionPanel::writeWanted);
}

void SelectionPanel::layOut()
{
    auto *top = new QHBoxLayout;
    top->addWidget(m_heading, 1);
    top->addWidget(m_result);
    auto *nameLabel = new QLabel(tr("&Name"));
    nameLabel->setBuddy(m_name);
    auto *unitLabel = new QLabel(tr("&Unit"));
    unitLabel->setBuddy(m_unit);
    auto *form = new QHBoxLayout;
    for (QWidget *part :
         std::initializer_list<QWidget *>{nameLabel, m_name, m_scaleLabel, m_scale, m_bit,
                                          unitLabel, m_unit, m_add, m_remove, m_write})
        form->addWidget(part, part == m_name ? 1 : 0);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(m_types);
    column->addLayout(form);
    m_heading->setMinimumHeight(m_add->sizeHint().height());
}

void SelectionPanel::setSelection(const registers::Block &selection)
{
    m_selection = selection;
    m_origin = Origin::NoValuesYet;
    m_types->markGuess({});
    const auto named = std::ranges::find_if(m_named, [&](const Entry &known) {
        return known.place.table == selection.table && known.place.address == selection.from;
    });
    if (named != m_named.end()) {
        m_origin = Origin::User;
        showEntry(*named);
    } else {
        showEntry(registers::guessEntry(selection.table, selection.from, {}));
    }
    refresh();
}

void SelectionPanel::propose(const Entry &entry)
{
    m_origin = Origin::Guess;
    m_types->markGuess(entry);
    showEntry(entry);
    refresh();
}

void SelectionPanel::setNamed(const std::vector<Entry> &entries)
{
    m_named = entries;
    refresh();
}

void SelectionPanel::showEntry(const Entry &entry)
{
    const QScopedValueRollback showing(m_showing, true);
    m_proposed = entry;
    m_types->choose(entry);
    m_name->setText(entry.name);
    m_scale->setText(entry.scale == 1 ? QString() : formatNumber(entry.scale));
    m_unit->setText(entry.unit);
    m_bit->setValue(entry.field ? entry.field->first : 0);
}

Result<Entry> SelectionPanel::entry() const
{
    Entry made = m_proposed.value_or(m_types->chosen());
    made.place = {m_selection.table, m_selection.from};
    made.unit = m_unit->text();
    if (made.type == ValueType::Bit && !made.place.holdsBits())
        made.field = generic::BitField{m_bit->value()};
    if (made.type != ValueType::Bit) {
        const std::optional<double> scale = m_scale->text().isEmpty() ? 1 : numberIn(*m_scale);
        if (!scale || *scale == 0)
            return Error{ErrorKind::Invalid,
                         tr("The scale must be a number such as 0.1, and not 0.")};
        made.scale = *scale;
    }
    made.name = m_name->text().simplified();
    if (made.name.isEmpty())
        made.name = registers::defaultName(made, m_origin != Origin::User);
    return made;
}

void SelectionPanel::setListenOnly(bool listenOnly)
{
    m_listenOnly = listenOnly;
    m_write->setToolTip(listenOnly ? plainToolTip(listenOnlyError().message) : QString());
    refresh();
}

bool SelectionPanel::canWrite() const
{
    return m_write->isEnabled();
}

void SelectionPanel::refresh()
{
    if (m_showing)
        return;
    constexpr int lookAhead = 32;
    const auto [table, from, count] = m_selection;
    const Instant now = Instant::clock::now();
    const modbus::Registers values = m_image.values({table, from, lookAhead}, now);
    const bool stale = !values.empty() && m_image.at(table, from)->freshUntil < now;
    if (m_origin == Origin::NoValuesYet && !values.empty() && !stale &&
        !registers::holdsBits(table)) {
        // The guess is made once, so that the choice does not move with the values.
        const Entry guess = registers::guessEntry(table, from, values, count);
        const QScopedValueRollback showing(m_showing, true);
        m_origin = Origin::Guess;
        m_proposed = guess;
        m_types->choose(guess);
        m_types->markGuess(guess);
    }
    m_types->showValues(registers::holdsBits(table), values, count, stale);
    setTone(m_result, stale ? Tone::Neutral : Tone::Info);
    showForm(values);
}

void SelectionPanel::showForm(const modbus::Registers &values)
{
    const Result<Entry> made = entry();
    const ValueType type = m_proposed.value_or(m_types->chosen()).type;
    const bool bitOfWord = type == ValueType::Bit && !registers::holdsBits(m_selection.table);
    m_scaleLabel->setText(bitOfWord ? tr("&Bit") : tr("&Scale"));
    m_scaleLabel->setBuddy(bitOfWord ? static_cast<QWidget *>(m_bit) : m_scale);
    m_bit->setVisible(bitOfWord);
    m_scale->setVisible(!bitOfWord);
    m_scale->setEnabled(type != ValueType::Bit);
    const bool isNamed = namedHere() != nullptr;
    m_add->setVisible(!isNamed);
    m_remove->setVisible(isNamed);
    m_name->setEnabled(!isNamed);
    m_add->setEnabled(type != ValueType::Text);
    m_write->setEnabled(
        !m_listenOnly && type != ValueType::Text &&
        (m_selection.table == modbus::Table::Holding || m_selection.table == modbus::Table::Coil));

    const QString place = generic::Place{m_selection.table, m_selection.from}.text();
    if (!made) {
        m_heading->setText(made.error().message);
        m_result->clear();
        return;
    }
    const QString form =
        m_origin == Origin::Guess ? tr("%1 as %2, which is a guess") : tr("%1 as %2");
    m_heading->setText(
        form.arg(place.front().toUpper() + place.sliced(1), registers::typeText(*made)));
    m_name->setPlaceholderText(registers::defaultName(*made, m_origin != Origin::User));
    // A scale that another row holds is not known here.
    const bool known = std::ssize(values) >= made->width() && !made->scaleSource;
    const Sample sample =
        known ? made->decode({values.begin(), values.begin() + made->width()}) : Sample();
    const bool readable = sample.good() && std::abs(sample.value) < 1e16 &&
                          (sample.value == 0 || std::abs(sample.value) > 1e-9);
    m_result->setText(
        readable
            ? u"%1 %2"_s.arg(formatNumber(sample.value, made->decimals()), made->unit).trimmed()
            : QString());
}

const Entry *SelectionPanel::namedHere() const
{
    const Result<Entry> made = entry();
    const auto named = std::ranges::find_if(m_named, [&](const Entry &known) {
        return made && known.place.table == made->place.table &&
               known.place.address == made->place.address && known.field == made->field;
    });
    return named == m_named.end() ? nullptr : &*named;
}

} // namespace lc
