#include "ui/shell/events_dock.h"

#include "core/base/text.h"
#include "core/models/event_model.h"
#include "core/site/station.h"
#include "ui/review/event_list.h"

namespace lc {

EventsDock::EventsDock(Station &station, QWidget *parent) : QDockWidget(tr("Events"), parent)
{
    setObjectName(u"events"_s);
    auto *list = new EventList;
    setWidget(list);
    EventModel *model = list->events();
    const auto takeNames = [model, &station] {
        std::vector<Source> sources;
        for (const LiveDevice *device : station.devices())
            sources.push_back(device->source());
        model->setSources(sources);
    };
    takeNames();
    model->setEvents(station.events());
    connect(&station, &Station::siteChanged, model, takeNames);
    connect(&station, &Station::eventLogged, model, &EventModel::addEvent);
    connect(&station, &Station::eventsReplaced, model,
            [model, &station] { model->setEvents(station.events()); });
    connect(&station, &Station::cleared, model, [model] { model->setEvents({}); });
    connect(list, &EventList::eventActivated, this, &EventsDock::eventActivated);
}

} // namespace lc
