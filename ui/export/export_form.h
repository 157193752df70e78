#pragma once

#include "core/base/result.h"
#include "core/recording/csv_export.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDateTimeEdit;
class QFormLayout;
class QListWidget;

namespace lc {

/// Spans of the trend that the user may want to export.
struct ExportSpans {
    std::optional<TimeSpan> visible;
    std::optional<TimeSpan> betweenCursors; ///< Chosen at first, if there is one.
};

/// With the separator and decimal mark of the last export, or else those that suit the locale.
ExportOptions usualExportFormat(const QLocale &locale);

/// The choices of what to export and in which form.
class ExportForm : public QWidget
{
    Q_OBJECT

public:
    /// The recording must have readings.
    ExportForm(const Recording &recording, const ExportSpans &spans, QWidget *parent = nullptr);

    Result<ExportOptions> options() const;
    /// Offers the same layout, separator, decimal mark and time form next time.
    void rememberFormat() const;

signals:
    void changed();

private:
    enum class SpanChoice { All, Visible, BetweenCursors, Custom };

    void listPoints(const std::vector<Source> &sources, const std::vector<SeriesKey> &early);
    QLayout *buildPoints(const Recording &recording);
    void addSpanRows(QFormLayout &form);
    void addFormatRows(QFormLayout &form);
    SpanChoice spanChoice() const;
    std::optional<TimeSpan> chosenSpan() const;
    void showSpan();

    TimeSpan m_whole;
    ExportSpans m_spans;
    std::vector<SeriesKey> m_keys;
    QListWidget *m_points;
    QComboBox *m_span;
    QDateTimeEdit *m_from;
    QDateTimeEdit *m_to;
    QComboBox *m_layout;
    QComboBox *m_average;
    QComboBox *m_separator;
    QCheckBox *m_decimalComma;
    QComboBox *m_timeForm;
    QCheckBox *m_unscaled;
};

} // namespace lc
