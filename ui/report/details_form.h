#pragma once

#include "core/loopcheck/job_details.h"
#include "core/site/site.h"

#include <QWidget>

#include <array>

class QGridLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace lc {

/// Asks who did a job, for whom and with which calibrators.
class DetailsForm : public QWidget
{
    Q_OBJECT

public:
    explicit DetailsForm(QWidget *parent = nullptr);

    void fillIn(const SiteInfo &site, const JobDetails &given);
    SiteInfo info() const;
    /// Names the first date that cannot be used.
    Result<JobDetails> details() const;
    /// A file that is refused leaves the logo as it was.
    void loadLogo(const QString &path);

signals:
    void siteChanged();
    /// A calibrator or the logo has changed.
    void edited();
    void refused(const QString &why);

private:
    /// Model, serial number, due, used from and used until.
    using CalibratorFields = std::array<QLineEdit *, 5>;

    QLayout *buildLogoRow();
    QLayout *buildCalibrators();
    void addCalibrator(const CalibratorRecord &calibrator);
    void setLogo(const QByteArray &png);

    QLineEdit *m_site;
    QLineEdit *m_customer;
    QLineEdit *m_technician;
    QLineEdit *m_company;
    QLabel *m_logoView;
    QPushButton *m_removeLogo;
    QGridLayout *m_grid;
    QPushButton *m_addCalibrator;
    QPlainTextEdit *m_comments;
    std::vector<CalibratorFields> m_calibrators;
    QByteArray m_logo;
};

} // namespace lc
