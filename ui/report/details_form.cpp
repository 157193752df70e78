#include "ui/report/details_form.h"

#include "core/base/text.h"
#include "ui/report/logo.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/theme.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace lc {
namespace {

QLineEdit *detailField(const QString &name, int length)
{
    auto *field = new QLineEdit;
    field->setObjectName(name);
    field->setMaxLength(length);
    return field;
}

QPushButton *detailButton(const QString &name, const QString &text)
{
    auto *button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

QLabel *labelFor(const QString &text, QWidget *buddy)
{
    auto *label = new QLabel(text);
    label->setBuddy(buddy);
    return label;
}

QStringList calibratorHeadings()
{
    return {DetailsForm::tr("Model"), DetailsForm::tr("Serial number"),
            DetailsForm::tr("Calibration due"), DetailsForm::tr("Used from"),
            DetailsForm::tr("Used until")};
}

} // namespace

DetailsForm::DetailsForm(QWidget *parent)
    : QWidget(parent), m_site(detailField(u"site"_s, 200)),
      m_customer(detailField(u"customer"_s, 200)), m_technician(detailField(u"technician"_s, 120)),
      m_company(detailField(u"company"_s, 200)), m_logoView(new QLabel),
      m_removeLogo(detailButton(u"removeLogo"_s, tr("Remove"))), m_grid(new QGridLayout),
      m_addCalibrator(detailButton(u"addCalibrator"_s, tr("&Add a calibrator"))),
      m_comments(new QPlainTextEdit)
{
    m_comments->setObjectName(u"comments"_s);
    m_comments->setTabChangesFocus(true);
    m_comments->setMinimumHeight(fontMetrics().height() * 3);
    m_comments->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    auto *form = new QGridLayout(this);
    form->setContentsMargins({});
    form->setSpacing(8);
    const auto addField = [form](const QString &label, QLineEdit *field, int row, int column) {
        form->addWidget(labelFor(label, field), row, column);
        form->addWidget(field, row, column + 1);
    };
    addField(tr("&Site"), m_site, 0, 0);
    addField(tr("C&ustomer"), m_customer, 0, 2);
    addField(tr("Tec&hnician"), m_technician, 1, 0);
    addField(tr("Com&pany"), m_company, 1, 2);
    form->addWidget(new QLabel(tr("Logo")), 2, 0);
    form->addLayout(buildLogoRow(), 2, 1, 1, 3);
    form->addWidget(new QLabel(tr("Calibrator")), 3, 0, Qt::AlignTop);
    form->addLayout(buildCalibrators(), 3, 1, 1, 3);
    form->addWidget(labelFor(tr("C&omments"), m_comments), 4, 0, Qt::AlignTop);
    form->addWidget(m_comments, 4, 1, 1, 3);
    form->setRowStretch(4, 1);
    setLogo({});
    connect(m_site, &QLineEdit::textChanged, this, &DetailsForm::siteChanged);
}

QLayout *DetailsForm::buildLogoRow()
{
    QPushButton *choose = detailButton(u"chooseLogo"_s, tr("Choose a &logo…"));
    m_logoView->setFixedHeight(fontMetrics().height() * 2);
    m_logoView->setAccessibleName(tr("Logo"));
    auto *row = new QHBoxLayout;
    row->addWidget(choose);
    row->addWidget(m_removeLogo);
    row->addWidget(m_logoView, 1);
    connect(m_removeLogo, &QPushButton::clicked, this, [this] { setLogo({}); });
    connect(choose, &QPushButton::clicked, this, [this] {
        auto *dialog =
            new QFileDialog(this, tr("Logo"), {}, tr("Pictures (*.png *.jpg *.jpeg *.bmp)"));
        dialog->setFileMode(QFileDialog::ExistingFile);
        connect(dialog, &QFileDialog::fileSelected, this, &DetailsForm::loadLogo);
        openDialog(dialog);
    });
    return row;
}

QLayout *DetailsForm::buildCalibrators()
{
    const QStringList headings = calibratorHeadings();
    for (int column = 0; column < headings.size(); ++column) {
        QLabel *heading = hintLabel(headings[column]);
        heading->setWordWrap(false);
        m_grid->addWidget(heading, 0, column);
        m_grid->setColumnStretch(column, column < 2 ? 3 : 2);
    }
    m_grid->setSpacing(4);
    auto *below = new QHBoxLayout;
    below->addWidget(m_addCalibrator);
    below->addWidget(hintLabel(tr("Give the days of use only if the job used several.")), 1);
    auto *column = new QVBoxLayout;
    column->addLayout(m_grid);
    column->addLayout(below);
    connect(m_addCalibrator, &QPushButton::clicked, this, [this] {
        addCalibrator({});
        m_calibrators.back().front()->setFocus();
    });
    return column;
}

void DetailsForm::addCalibrator(const CalibratorRecord &calibrator)
{
    const QStringList headings = calibratorHeadings();
    const QStringList names = {u"model"_s, u"serial"_s, u"due"_s, u"from"_s, u"until"_s};
    const QStringList hints = {{}, {}, tr("YYYY-MM-DD"), tr("The start"), tr("The end")};
    const QStringList texts = {
        calibrator.model, calibrator.serialNumber, calibrator.due.toString(Qt::ISODate),
        calibrator.usedFrom.toString(Qt::ISODate), calibrator.usedUntil.toString(Qt::ISODate)};
    QWidget *before = m_removeLogo;
    if (!m_calibrators.empty())
        before = m_calibrators.back().back();
    CalibratorFields &fields = m_calibrators.emplace_back();
    const auto row = static_cast<int>(m_calibrators.size());
    for (int column = 0; column < names.size(); ++column) {
        QLineEdit *field = detailField(names[column] + QString::number(row), 60);
        field->setAccessibleName(tr("Calibrator %1: %2").arg(row).arg(headings[column]));
        field->setPlaceholderText(hints[column]);
        field->setText(texts[column]);
        field->setCursorPosition(0);
        field->setMinimumWidth(fontMetrics().horizontalAdvance(u"YYYY-MM-DD"_s) + 20);
        m_grid->addWidget(field, row, column);
        setTabOrder(std::exchange(before, field), field);
        connect(field, &QLineEdit::editingFinished, this, &DetailsForm::edited);
        fields.at(column) = field;
    }
    m_addCalibrator->setEnabled(m_calibrators.size() < JobDetails::maxCalibrators);
}

void DetailsForm::fillIn(const SiteInfo &site, const JobDetails &given)
{
    m_site->setText(site.name);
    m_technician->setText(site.technician);
    m_customer->setText(given.customer);
    m_company->setText(given.company);
    m_comments->setPlainText(given.comments);
    for (const CalibratorRecord &calibrator : given.calibrators)
        addCalibrator(calibrator);
    if (m_calibrators.empty())
        addCalibrator({});
    setLogo(given.logo);
}

SiteInfo DetailsForm::info() const
{
    return {m_site->text().simplified(), m_technician->text().simplified()};
}

Result<JobDetails> DetailsForm::details() const
{
    JobDetails typed{.customer = m_customer->text().simplified(),
                     .company = m_company->text().simplified(),
                     .logo = m_logo,
                     .comments = m_comments->toPlainText().trimmed()};
    if (typed.comments.size() > JobDetails::longestComments) {
        return Error{ErrorKind::Invalid, tr("The comments have %1 characters. Shorten them to %2.")
                                             .arg(typed.comments.size())
                                             .arg(JobDetails::longestComments)};
    }
    for (const CalibratorFields &fields : m_calibrators) {
        std::vector<QDate> days;
        for (const QLineEdit *field : {fields[2], fields[3], fields[4]}) {
            const Result<QDate> day = parseDay(field->text());
            if (!day) {
                return Error{ErrorKind::Invalid,
                             tr("%1. %2").arg(field->accessibleName(), day.error().message)};
            }
            days.push_back(*day);
        }
        const CalibratorRecord one{fields[0]->text().simplified(), fields[1]->text().simplified(),
                                   days[0], days[1], days[2]};
        if (one.usedUntil.isValid() && !one.isUsedOn(one.usedUntil)) {
            return Error{
                ErrorKind::Invalid,
                tr("The use of the calibrator (%1) ends before it starts.").arg(one.text())};
        }
        if (one != CalibratorRecord())
            typed.calibrators.push_back(one);
    }
    return typed;
}

void DetailsForm::loadLogo(const QString &path)
{
    if (const Result<QByteArray> logo = readLogo(path))
        setLogo(*logo);
    else
        emit refused(logo.error().message);
}

void DetailsForm::setLogo(const QByteArray &png)
{
    const QImage image = logoImage(png);
    m_logo = image.isNull() ? QByteArray() : png;
    m_removeLogo->setVisible(!image.isNull());
    m_logoView->clear();
    if (!image.isNull()) {
        const QSize room = QSize(240, m_logoView->height()) * devicePixelRatioF();
        QPixmap shown =
            QPixmap::fromImage(image.scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation));
        shown.setDevicePixelRatio(devicePixelRatioF());
        m_logoView->setPixmap(shown);
    }
    emit edited();
}

} // namespace lc
