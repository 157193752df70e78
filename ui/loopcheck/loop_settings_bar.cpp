#include "ui/loopcheck/loop_settings_bar.h"

#include "core/base/text.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wrap_layout.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

#include <algorithm>

namespace lc {
namespace {

QString secondsFieldText(Milliseconds time)
{
    return formatNumber(std::chrono::duration<double>(time).count());
}

Milliseconds secondsInField(const QLineEdit &field)
{
    return Milliseconds(std::llround(numberIn(field).value_or(0) * 1000));
}

QLabel *unitLabel(const QString &text)
{
    QLabel *label = hintLabel(text);
    label->setWordWrap(false);
    return label;
}

} // namespace

LoopSettingsBar::LoopSettingsBar(QWidget *parent)
    : QWidget(parent), m_from(numberField(u"from"_s, tr("Span from"), 7)),
      m_to(numberField(u"to"_s, tr("Span to"), 7)), m_unit(unitLabel({})), m_points(new QLineEdit),
      m_tolerance(numberField(u"tolerance"_s, tr("Tolerance"), 6)), m_basis(new QComboBox),
      m_settling(numberField(u"settling"_s, tr("Settling time"), 6)),
      m_patience(numberField(u"patience"_s, tr("Time limit"), 6))
{
    m_points->setObjectName(u"points"_s);
    m_points->setAccessibleName(tr("Points"));
    m_points->setMaxLength(200);
    m_points->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 21);
    // In the order of ToleranceBasis.
    m_basis->addItems({tr("% of full scale"), tr("% of span"), tr("absolute")});
    m_basis->setObjectName(u"basis"_s);
    m_basis->setAccessibleName(tr("Kind of tolerance"));
    m_basis->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_basis->setToolTip(tr("The full scale is the input's range. An absolute tolerance is in the "
                           "signal's unit, before your scale."));
    m_from->setToolTip(tr("The signal at 0 % and 100 %. Leave it empty for each channel's own."));
    m_to->setToolTip(m_from->toolTip());
    m_points->setToolTip(tr("In percent of the span, in the order in which they are asked for"));
    m_settling->setToolTip(tr("How long the reading must be steady. Its average is taken."));
    m_patience->setToolTip(tr("A point with no result after this long fails. A channel's first "
                              "point gets twice as long, for moving the leads."));

    auto *row = new WrapLayout(this);
    row->setContentsMargins({});
    const auto addGroup = [row](const QString &text, std::initializer_list<QWidget *> cells) {
        auto *label = new QLabel(text);
        label->setBuddy(*cells.begin());
        QBoxLayout *group = row->addGroup();
        group->addWidget(label);
        for (QWidget *cell : cells)
            group->addWidget(cell);
    };
    addGroup(tr("Span"), {m_from, unitLabel(u"–"_s), m_to, m_unit});
    addGroup(tr("&Points"), {m_points, unitLabel(u"%"_s)});
    addGroup(tr("Tolerance ±"), {m_tolerance, m_basis});
    addGroup(tr("Settling"), {m_settling, unitLabel(tr("s"))});
    addGroup(tr("Time limit"), {m_patience, unitLabel(tr("s"))});

    for (const QLineEdit *field : findChildren<QLineEdit *>())
        connect(field, &QLineEdit::textChanged, this, &LoopSettingsBar::changed);
    connect(m_basis, &QComboBox::currentIndexChanged, this, &LoopSettingsBar::changed);
}

void LoopSettingsBar::setSettings(const LoopSettings &settings)
{
    const QSignalBlocker quiet(this);
    QStringList points;
    for (const double percent : settings.points)
        points << formatNumber(percent);
    m_from->setText(settings.from ? formatNumber(*settings.from) : QString());
    m_to->setText(settings.to ? formatNumber(*settings.to) : QString());
    m_points->setText(points.join(u", "_s));
    m_tolerance->setText(formatNumber(settings.tolerance.amount));
    m_basis->setCurrentIndex(static_cast<int>(settings.tolerance.basis));
    m_settling->setText(secondsFieldText(settings.settling));
    m_patience->setText(secondsFieldText(settings.patience));
}

void LoopSettingsBar::describe(const std::vector<Series> &series)
{
    std::vector<Series> analog = series;
    std::erase_if(analog, [](const Series &one) { return one.point.kind != PointKind::Analog; });
    const Series first = analog.empty() ? Series() : analog.front();
    const std::optional<Range> span = ownSpan(first);
    const bool alike =
        std::ranges::all_of(analog, [&](const Series &one) { return ownSpan(one) == span; });
    const QString other = alike ? QString() : tr("varies");
    m_from->setPlaceholderText(alike && span ? formatNumber(span->low) : other);
    m_to->setPlaceholderText(alike && span ? formatNumber(span->high) : other);
    const bool oneUnit = std::ranges::all_of(
        analog, [&](const Series &one) { return one.point.unit == first.point.unit; });
    m_unit->setText(oneUnit ? first.point.unit : QString());
    m_basis->setItemText(static_cast<int>(ToleranceBasis::Absolute),
                         m_unit->text().isEmpty() ? tr("absolute")
                                                  : tr("%1, absolute").arg(m_unit->text()));
}

Result<LoopSettings> LoopSettingsBar::settings() const
{
    for (const QLineEdit *field : {m_from, m_to, m_tolerance, m_settling, m_patience}) {
        const bool spared = (field == m_from || field == m_to) && field->text().trimmed().isEmpty();
        if (!spared && !numberIn(*field)) {
            return Error{ErrorKind::Invalid,
                         tr("%1: type a number such as 4 or 0.5.").arg(field->accessibleName())};
        }
    }
    const Result<std::vector<double>> points = parseLoopPoints(m_points->text());
    if (!points)
        return points.error();
    return LoopSettings{
        numberIn(*m_from),
        numberIn(*m_to),
        *points,
        {numberIn(*m_tolerance).value_or(0), static_cast<ToleranceBasis>(m_basis->currentIndex())},
        secondsInField(*m_settling),
        secondsInField(*m_patience)};
}

} // namespace lc
