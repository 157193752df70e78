#include "ui/devices/generic/map_table.h"

#include "core/base/text.h"
#include "ui/devices/generic/map_model.h"
#include "ui/devices/generic/map_view.h"
#include "ui/site/line_picker.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace lc::generic {

MapTable::MapTable(MapModel *model, const std::optional<DeviceReach> &reach, QWidget *parent)
    : QWidget(parent), m_model(model), m_view(new MapView(model)), m_filter(new QLineEdit),
      m_onlyProblems(new QCheckBox(tr("Only &problems"))),
      m_readLive(new QCheckBox(tr("Read &live values"))), m_count(new QLabel)
{
    m_filter->setObjectName(u"filter"_s);
    m_filter->setPlaceholderText(tr("Filter by name or address"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(260);
    m_onlyProblems->setObjectName(u"onlyProblems"_s);
    m_readLive->setObjectName(u"readLive"_s);
    auto *bar = new QHBoxLayout;
    bar->addWidget(m_filter, 1);
    bar->addWidget(m_onlyProblems);
    for (const bool ticked : {true, false}) {
        auto *button = new QPushButton(ticked ? tr("Tick all") : tr("Untick all"));
        button->setObjectName(ticked ? u"tickAll"_s : u"untickAll"_s);
        button->setToolTip(tr("All that the filter lets through. Only ticked rows are polled."));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, ticked] { tickShown(ticked); });
        bar->addWidget(button);
    }
    bar->addWidget(m_count);
    bar->addStretch();
    bar->addWidget(m_readLive);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(bar);
    column->addWidget(m_view);

    connect(m_filter, &QLineEdit::textChanged, this, &MapTable::applyFilter);
    connect(m_onlyProblems, &QCheckBox::toggled, this, &MapTable::applyFilter);
    connect(model, &MapModel::checked, this, &MapTable::applyFilter);
    m_view->setColumnHidden(MapModel::liveColumn, true);
    m_readLive->setVisible(reach.has_value());
    if (!reach)
        return;
    m_readLive->setText(tr("Read &live values from %1, address %2")
                            .arg(lineTitle(reach->link).replace(u'&', u"&&"_s))
                            .arg(reach->endpoint.address));
    m_live = new LiveValues(*reach, this);
    m_live->addAsker([this] { return rowsInView(); });
    connect(m_live, &LiveValues::stale, model, [model] { model->setLiveValues({}); });
    connect(model, &MapModel::checked, m_live, &LiveValues::restart);
    connect(m_readLive, &QCheckBox::toggled, this, [this](bool on) {
        m_view->setColumnHidden(MapModel::liveColumn, !on);
        m_live->setOn(on);
    });
    m_readLive->setChecked(reach->connected);
}

bool MapTable::readsLive() const
{
    return m_readLive->isChecked();
}

void MapTable::setReadsLive(bool on)
{
    m_readLive->setChecked(on);
}

void MapTable::showAllRows()
{
    m_filter->clear();
    m_onlyProblems->setChecked(false);
}

void MapTable::applyFilter()
{
    const QString wanted = m_filter->text().trimmed();
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const MapRow &cells = m_model->rows().at(row);
        const Entry *entry = m_model->entry(row);
        const bool named =
            (entry != nullptr && QString::number(entry->place.address).contains(wanted)) ||
            cells[NameColumn].contains(wanted, Qt::CaseInsensitive) ||
            cells[AddressColumn].contains(wanted, Qt::CaseInsensitive);
        const bool hidden = !named || (m_onlyProblems->isChecked() && !m_model->hasFault(row));
        if (m_view->isRowHidden(row) != hidden)
            m_view->setRowHidden(row, hidden);
    }
    const std::vector<Entry> &entries = m_model->map().entries();
    const auto ticked = std::ranges::count(entries, true, &Entry::polled);
    constexpr int slowAbove = 1000;
    const QString form =
        ticked > slowAbove ? tr("Ticked: %1 of %2, which will be slow") : tr("Ticked: %1 of %2");
    m_count->setText(form.arg(ticked).arg(entries.size()));
}

void MapTable::tickShown(bool ticked)
{
    m_view->finishEditing();
    MapRows rows = m_model->rows();
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (!m_view->isRowHidden(row) && rows[row] != MapRow())
            rows[row][PollColumn] = ticked ? QString() : u"no"_s;
    }
    emit m_model->edited(rows);
}

/// Only what can be seen is read: a whole map may take minutes.
LiveValues::Request MapTable::rowsInView() const
{
    LiveValues::Group group;
    std::vector<int> rows;
    const int bottom = m_view->viewport()->height();
    for (int row = std::max(m_view->rowAt(0), 0);
         row < m_model->rowCount() && m_view->rowViewportPosition(row) < bottom; ++row) {
        const Entry *entry = m_model->entry(row);
        if (entry != nullptr && entry->readable() && !m_view->isRowHidden(row)) {
            group.add(*entry, m_model->map());
            rows.push_back(row);
        }
    }
    return {{group}, [model = m_model, rows](const LiveValues::Texts &texts) {
                QHash<int, QString> values;
                for (std::size_t index = 0; index < rows.size(); ++index)
                    values[rows[index]] = texts.front().at(static_cast<qsizetype>(index));
                model->setLiveValues(values);
            }};
}

} // namespace lc::generic
