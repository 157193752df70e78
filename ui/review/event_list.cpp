#include "ui/review/event_list.h"

#include "core/base/text.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/event_look.h"
#include "ui/widgets/icons.h"

namespace lc {
namespace {

/// Adds what the model cannot know without Qt's GUI module.
class DecoratedEventModel : public EventModel
{
public:
    using EventModel::EventModel;

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (role == Qt::DecorationRole && index.column() == KindColumn) {
            const EventLook look = lookOf(eventAt(index.row()).kind);
            return icon(look.icon, look.tone);
        }
        return EventModel::data(index, role);
    }
};

} // namespace

EventList::EventList(QWidget *parent) : QTreeView(parent), m_events(new DecoratedEventModel(this))
{
    setModel(m_events);
    setAccessibleName(tr("Events"));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setAllColumnsShowFocus(true);
    fitColumns(this, {.texts = {EventModel::KindColumn, EventModel::SubjectColumn},
                      .digits = {{EventModel::KindColumn, 18},
                                 {EventModel::SubjectColumn, 30},
                                 {EventModel::TextColumn, 60}}});

    for (const auto signal : {&EventList::clicked, &EventList::activated}) {
        connect(this, signal, this, [this](const QModelIndex &index) {
            // A copy, since whoever listens may add to the log.
            const Event chosen = m_events->eventAt(index.row());
            emit eventActivated(chosen);
        });
    }
}

} // namespace lc
