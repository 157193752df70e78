#include "ui/export/export_form.h"

#include "core/base/text.h"
#include "core/recording/export_columns.h"
#include "core/recording/recording.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>

#include <algorithm>

namespace lc {
namespace {

constexpr const char *layoutSetting = "export/layout";
constexpr const char *separatorSetting = "export/separator";
constexpr const char *decimalCommaSetting = "export/decimalComma";
constexpr const char *timeFormSetting = "export/timeForm";

template <typename Widget>
Widget *named(const QString &name)
{
    auto *widget = new Widget;
    widget->setObjectName(name);
    return widget;
}

void selectSetting(QComboBox &box, const char *setting, int otherwise)
{
    const int stored = box.findData(QSettings().value(setting, otherwise).toInt());
    box.setCurrentIndex(stored >= 0 ? stored : box.findData(otherwise));
}

} // namespace

ExportOptions usualExportFormat(const QLocale &locale)
{
    ExportOptions usual = ExportOptions::forSpreadsheet(locale);
    const QSettings settings;
    if (const int stored = settings.value(separatorSetting).toInt();
        stored == ',' || stored == ';' || stored == '\t')
        usual.separator = static_cast<char>(stored);
    usual.decimalComma =
        usual.separator != ',' && settings.value(decimalCommaSetting, usual.decimalComma).toBool();
    return usual;
}

ExportForm::ExportForm(const Recording &recording, const ExportSpans &spans, QWidget *parent)
    : QWidget(parent), m_whole(recording.span().value_or(TimeSpan())), m_spans(spans),
      m_points(named<QListWidget>(u"points"_s)), m_span(named<QComboBox>(u"span"_s)),
      m_from(named<QDateTimeEdit>(u"from"_s)), m_to(named<QDateTimeEdit>(u"to"_s)),
      m_layout(named<QComboBox>(u"layout"_s)), m_average(named<QComboBox>(u"average"_s)),
      m_separator(named<QComboBox>(u"separator"_s)),
      m_decimalComma(named<QCheckBox>(u"decimalComma"_s)),
      m_timeForm(named<QComboBox>(u"timeForm"_s)), m_unscaled(named<QCheckBox>(u"unscaled"_s))
{
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(18);
    row->addLayout(buildPoints(recording), 1);
    auto *form = new QFormLayout;
    form->setSpacing(8);
    row->addLayout(form);
    addSpanRows(*form);
    addFormatRows(*form);

    for (const QComboBox *box : {m_span, m_layout, m_average, m_separator, m_timeForm})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportForm::changed);
    for (const QDateTimeEdit *edit : {m_from, m_to})
        connect(edit, &QDateTimeEdit::dateTimeChanged, this, &ExportForm::changed);
    connect(m_decimalComma, &QCheckBox::toggled, this, &ExportForm::changed);
    connect(m_points, &QListWidget::itemChanged, this, &ExportForm::changed);
}

Result<ExportOptions> ExportForm::options() const
{
    ExportOptions chosen{.span = chosenSpan(),
                         .average = Milliseconds(m_average->currentData().toLongLong()),
                         .separator = static_cast<char>(m_separator->currentData().toInt()),
                         .decimalComma = m_decimalComma->isChecked(),
                         .timeForm = static_cast<TimeForm>(m_timeForm->currentData().toInt()),
                         .unscaled = m_unscaled->isChecked(),
                         .layout = static_cast<ExportLayout>(m_layout->currentData().toInt())};
    for (int row = 0; row < m_points->count(); ++row) {
        if (m_points->item(row)->checkState() == Qt::Checked)
            chosen.series.push_back(m_keys.at(row));
    }
    if (chosen.series.empty())
        return Error{ErrorKind::Invalid, tr("Tick at least one point to export.")};
    if (chosen.span && chosen.span->to < chosen.span->from)
        return Error{ErrorKind::Invalid, tr("The span ends before it begins. Check From and To.")};
    return chosen;
}

void ExportForm::rememberFormat() const
{
    QSettings settings;
    settings.setValue(layoutSetting, m_layout->currentData());
    settings.setValue(separatorSetting, m_separator->currentData());
    settings.setValue(decimalCommaSetting, m_decimalComma->isChecked());
    settings.setValue(timeFormSetting, m_timeForm->currentData());
}

void ExportForm::listPoints(const std::vector<Source> &sources, const std::vector<SeriesKey> &early)
{
    // Early raw counts go last, so that the list opens on what is wanted.
    std::vector<std::pair<SeriesKey, QString>> unticked;
    const auto offer = [this](const SeriesKey &key, const QString &text, Qt::CheckState state) {
        (new QListWidgetItem(text, m_points))->setCheckState(state);
        m_keys.push_back(key);
    };
    for (const Source &source : sources) {
        for (const Series &series : source.series) {
            QString text = series.name();
            if (sources.size() > 1)
                text = u"%1 · %2"_s.arg(source.name, text);
            if (!series.unit().isEmpty())
                text = u"%1 (%2)"_s.arg(text, series.unit());
            if (std::ranges::count(early, series.key()) > 0)
                unticked.emplace_back(series.key(), text);
            else
                offer(series.key(), text, Qt::Checked);
        }
    }
    for (const auto &[key, text] : unticked)
        offer(key, text, Qt::Unchecked);
}

QLayout *ExportForm::buildPoints(const Recording &recording)
{
    const std::vector<SeriesKey> early = earlyRawSeries(recording);
    listPoints(recording.sources(), early);
    auto *label = new QLabel(tr("&Points"));
    label->setBuddy(m_points);
    auto *top = new QHBoxLayout;
    top->setSpacing(6);
    top->addWidget(label, 1);
    for (const bool all : {true, false}) {
        auto *button = new QPushButton(all ? tr("A&ll") : tr("&None"));
        button->setObjectName(all ? u"all"_s : u"none"_s);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, all] {
            QSignalBlocker blocker(*this);
            for (int row = 0; row < m_points->count(); ++row)
                m_points->item(row)->setCheckState(all ? Qt::Checked : Qt::Unchecked);
            blocker.unblock();
            emit changed();
        });
        top->addWidget(button);
    }
    auto *column = new QVBoxLayout;
    column->setSpacing(8);
    column->addLayout(top);
    column->addWidget(m_points);
    if (!early.empty()) {
        column->addWidget(hintLabel(tr("The raw counts from before the range was named are at the "
                                       "end of the list. Tick them to export that time too.")));
    }
    return column;
}

void ExportForm::addSpanRows(QFormLayout &form)
{
    const auto offer = [this](const QString &text, SpanChoice choice) {
        m_span->addItem(text, static_cast<int>(choice));
    };
    offer(tr("The whole recording"), SpanChoice::All);
    if (m_spans.visible)
        offer(tr("What the trend shows"), SpanChoice::Visible);
    if (m_spans.betweenCursors) {
        offer(tr("Between the cursors"), SpanChoice::BetweenCursors);
        m_span->setCurrentIndex(m_span->count() - 1);
    }
    offer(tr("Other times"), SpanChoice::Custom);
    for (QDateTimeEdit *edit : {m_from, m_to})
        edit->setDisplayFormat(u"yyyy-MM-dd HH:mm:ss"_s);
    connect(m_span, &QComboBox::currentIndexChanged, this, &ExportForm::showSpan);
    showSpan();

    m_layout->addItem(tr("One row per instant"), static_cast<int>(ExportLayout::PerInstant));
    m_layout->addItem(tr("One row per reading, all columns"),
                      static_cast<int>(ExportLayout::PerReading));
    m_layout->setToolTip(tr("An instant has the devices side by side, says how far apart they were "
                            "read, and has no column without a value"));
    selectSetting(*m_layout, layoutSetting, static_cast<int>(ExportLayout::PerInstant));
    m_average->addItem(tr("Every reading"), 0LL);
    for (const qint64 seconds : {1, 10})
        m_average->addItem(tr("Averages over %1 s").arg(seconds), seconds * 1000);
    for (const qint64 minutes : {1, 10, 60})
        m_average->addItem(tr("Averages over %1 min").arg(minutes), minutes * 60'000);

    form.addRow(tr("&Span"), m_span);
    form.addRow(tr("Fro&m"), m_from);
    form.addRow(tr("&To"), m_to);
    // Qt measures the two letters kerned, but draws them apart.
    form.labelForField(m_to)->setMinimumWidth(form.labelForField(m_from)->sizeHint().width());
    form.addRow(tr("La&yout"), m_layout);
    form.addRow(tr("&Values"), m_average);
    m_unscaled->setText(tr("Si&gnals, without scales"));
    m_unscaled->setToolTip(tr("The values as the device gave them, also those of a broken loop"));
    form.addRow(QString(), m_unscaled);
}

void ExportForm::addFormatRows(QFormLayout &form)
{
    m_separator->addItem(tr("Comma"), int{','});
    m_separator->addItem(tr("Semicolon"), int{';'});
    m_separator->addItem(tr("Tab"), int{'\t'});
    m_decimalComma->setText(tr("&Decimal comma (4,495)"));
    m_timeForm->addItem(tr("Local time, for spreadsheets"), static_cast<int>(TimeForm::Local));
    m_timeForm->addItem(tr("ISO 8601 with UTC offset"), static_cast<int>(TimeForm::Iso));

    const ExportOptions usual = usualExportFormat(locale());
    m_separator->setCurrentIndex(m_separator->findData(int{usual.separator}));
    selectSetting(*m_timeForm, timeFormSetting, static_cast<int>(usual.timeForm));
    m_decimalComma->setChecked(usual.decimalComma);

    // A comma cannot do both jobs, so the later choice wins.
    connect(m_decimalComma, &QCheckBox::toggled, this, [this](bool comma) {
        if (comma && m_separator->currentData().toInt() == ',')
            m_separator->setCurrentIndex(m_separator->findData(int{';'}));
    });
    connect(m_separator, &QComboBox::currentIndexChanged, this, [this] {
        if (m_separator->currentData().toInt() == ',')
            m_decimalComma->setChecked(false);
    });

    form.addRow(tr("T&imes"), m_timeForm);
    form.addRow(tr("Sep&arator"), m_separator);
    form.addRow(QString(), m_decimalComma);
}

ExportForm::SpanChoice ExportForm::spanChoice() const
{
    return static_cast<SpanChoice>(m_span->currentData().toInt());
}

std::optional<TimeSpan> ExportForm::chosenSpan() const
{
    switch (spanChoice()) {
    case SpanChoice::All:
        break;
    case SpanChoice::Visible:
        return m_spans.visible;
    case SpanChoice::BetweenCursors:
        return m_spans.betweenCursors;
    case SpanChoice::Custom: {
        // The boxes show whole seconds, and all of the last one is meant.
        const auto second = [](const QDateTimeEdit *edit) {
            return std::chrono::floor<std::chrono::seconds>(toTimestamp(edit->dateTime()));
        };
        return TimeSpan{second(m_from), second(m_to) + 999ms};
    }
    }
    return std::nullopt;
}

void ExportForm::showSpan()
{
    const bool custom = spanChoice() == SpanChoice::Custom;
    m_from->setEnabled(custom);
    m_to->setEnabled(custom);
    if (custom)
        return;
    const TimeSpan span = chosenSpan().value_or(m_whole);
    m_from->setDateTime(toLocalTime(span.from));
    m_to->setDateTime(toLocalTime(span.to));
}

} // namespace lc
