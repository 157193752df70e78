#include "core/devices/unverified.h"

#include "core/base/text.h"

#include <QStringList>

#include <algorithm>
#include <array>

namespace lc {
namespace {

constexpr std::array<QStringView, 4> unverifiedKeys{u"rtd-scaling", u"rtd-range", u"panel-layout",
                                                    u"hex-scale"};

template <typename Test>
std::optional<Unverified> firstUnverified(const Test &test)
{
    for (std::size_t i = 0; i < unverifiedKeys.size(); ++i) {
        if (const auto kind = static_cast<Unverified>(i); test(kind))
            return kind;
    }
    return std::nullopt;
}

} // namespace

QString noticeOf(Unverified kind)
{
    switch (kind) {
    case Unverified::RtdScaling:
        return Tr::tr("The scaling of counts to °C comes from a damaged manual. Check one "
                      "channel against a known temperature.");
    case Unverified::RtdRange:
        return Tr::tr("The meaning of range %1 is taken from related products.");
    case Unverified::PanelLayout:
        return Tr::tr("Names, scales and signs come from a damaged manual. Compare the values with "
                      "the panel's display.");
    case Unverified::HexScale:
        return Tr::tr("The manual does not give the scale of hex readings. Check a "
                      "known signal, and switch the hex scale if it reads wrong.");
    }
    return {};
}

std::optional<Unverified> unverifiedIn(const QString &notice)
{
    return firstUnverified([&notice](Unverified kind) {
        return std::ranges::all_of(noticeOf(kind).split(u"%1"_s), [&notice](const QString &part) {
            return notice.contains(part);
        });
    });
}

QString unverifiedKey(Unverified kind)
{
    return unverifiedKeys.at(static_cast<std::size_t>(kind)).toString();
}

std::optional<Unverified> unverifiedFromKey(const QString &key)
{
    return firstUnverified([&key](Unverified kind) { return unverifiedKey(kind) == key; });
}

} // namespace lc
