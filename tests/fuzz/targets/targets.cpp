#include "tests/fuzz/targets/targets.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/bus/typed_request.h"
#include "core/devices/dam6160/scaling.h"
#include "core/devices/dam_e3000/network.h"
#include "core/devices/generic/import/map_import.h"
#include "core/devices/generic/map_csv.h"
#include "core/devices/nhr1340/nhr1340.h"
#include "core/devices/nhr1340/program_csv.h"
#include "core/jobs/job_file.h"
#include "core/listen/capture.h"
#include "core/loopcheck/job_details.h"
#include "core/loopcheck/loop_document.h"
#include "core/loopcheck/loop_verdict.h"
#include "core/parameters/backup.h"
#include "core/recording/csv_import.h"
#include "core/recording/pyramid/page.h"
#include "core/recording/recording.h"
#include "core/recording/store/file_format.h"
#include "core/registers/guess.h"
#include "core/registers/identity.h"
#include "core/registers/value_search.h"
#include "core/scan/address_range.h"
#include "core/site/channel_list.h"
#include "core/site/site_file.h"

#include <QFile>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QtEndian>

#include <cmath>

namespace lc::fuzz {
namespace {

QString asFile(const QByteArray &bytes)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath(u"input"_s));
    if (file.open(QIODevice::WriteOnly))
        file.write(bytes);
    return file.fileName();
}

const Driver &controller()
{
    static const std::unique_ptr<Driver> driver =
        std::move(*makeDriver(nhr1340::deviceType(), {}, {}));
    return *driver;
}

bool csvTables(const QByteArray &bytes)
{
    const QString path = asFile(bytes);
    const dam6160::Scaling scaling{dam6160::findRange(u"0-20mA"_s)};
    ChannelList list({scaling.point(0), scaling.point(1)}, {});
    if (Result<CsvReader> reader = CsvReader::open(path, channelListFormat()))
        std::ignore = list.read(*reader);
    std::ignore = list.paste(QString::fromUtf8(bytes), {channel::Name, 0, 1, 1});
    if (list.setups().ok() != list.faults().empty())
        return false;
    static const auto rules = nhr1340::SegmentRules::of(controller().parameters({{u"dp"_s, 1.0}}));
    std::ignore = nhr1340::importProgram(path, {}, rules);

    Result<CsvReader> reader = CsvReader::open(
        path, {.isHeader = [](const QStringList &cells) { return cells.size() > 1; }});
    const Result<std::vector<CsvRow>> rows = reader ? reader->readAll() : reader.error();
    for (const CsvRow &row : rows ? *rows : std::vector<CsvRow>()) {
        std::ignore = reader->time(row, 0);
        const Result<double> number = reader->number(row, 1);
        if (row.cells.size() < reader->header().size() || (number && !std::isfinite(*number)))
            return false;
    }
    return true;
}

bool registerMaps(const QByteArray &bytes)
{
    const Result<generic::SourceTable> table = generic::SourceTable::load(asFile(bytes));
    if (!table)
        return !table.error().message.isEmpty();
    const generic::Answers answered{generic::allNumberings.at(bytes.size() % 3),
                                    modbus::Table::Holding};
    const generic::RegisterMap map =
        generic::importMap(*table, bytes.size() % 2 == 0 ? answered : generic::Answers()).map;
    const Result<generic::RegisterMap> again = generic::parseMap(generic::mapText(map));
    return map.entries().empty() || (again && generic::mapText(*again) == generic::mapText(map));
}

bool sitesAndBackups(const QByteArray &bytes)
{
    const QString path = asFile(bytes);
    if (const Result<Backup> backup = loadBackup(path, u"nhr1340"_s))
        std::ignore = planRestore(controller(), {}, *backup, RestoreScope::Everything);
    const Result<Site> site = loadSite(path);
    return site || !site.error().message.isEmpty();
}

bool captures(const QByteArray &bytes)
{
    const Result<Capture> capture = loadCapture(asFile(bytes));
    if (!capture)
        return !capture.error().message.isEmpty();
    const QString path = asFile({}) + u".lccap"_s;
    const Result<qsizetype> kept = saveCapture(path, *capture);
    const Result<Capture> again = loadCapture(path);
    return kept && again && std::ssize(again->entries) == *kept;
}

bool exportedReadings(const QByteArray &bytes)
{
    const QString path = asFile(bytes);
    const QString made = path + u".lcrec"_s;
    const Result<qint64> rows = importCsv(path, made);
    const bool sound = rows ? bool(Recording::open(made)) : !QFile::exists(made);
    QFile::remove(made);
    return sound;
}

bool unknownRegisters(const QByteArray &bytes)
{
    registers::parseIdentityReply(bytes);
    registers::parseServerId(bytes);
    const Result<registers::ShownValue> shown =
        registers::ShownValue::parse(QString::fromUtf8(bytes.left(bytes.indexOf('\n'))));
    modbus::Registers values;
    for (qsizetype at = 0; at + 1 < std::min<qsizetype>(bytes.size(), 64); at += 2)
        values.push_back(qFromBigEndian<quint16>(bytes.constData() + at));
    if (values.empty())
        return true;
    const generic::Entry guess = registers::guessEntry(modbus::Table::Holding, 0, values);
    const auto run = registers::Run::of(modbus::Table::Holding, 0, values);
    return guess.width() <= std::ssize(values) &&
           (!shown || registers::findValue({run}, *shown).size() <= registers::mostMatches);
}

bool jobFiles(const QByteArray &bytes)
{
    const QString path = asFile(bytes);
    const Result<JobFile> job = loadJobFile(path);
    if (!job)
        return !job.error().message.isEmpty();
    const Result<QByteArray> saved = jobFileBytes(*job, path);
    const Result<JobFile> again = saved ? loadJobFile(asFile(*saved)) : saved.error();
    return again && again->events == job->events && again->documents == job->documents &&
           again->site.devices.size() == job->site.devices.size();
}

bool loopDocuments(const QByteArray &bytes)
{
    const Result<LoopJob> job = loopJobFromJson(QJsonDocument::fromJson(bytes).object());
    if (!job)
        return !job.error().message.isEmpty();
    const JobVerdict verdict = judgeJob(*job);
    const Result<LoopJob> again = loopJobFromJson(loopJobToJson(*job));
    return again && judgeJob(*again).countsText() == verdict.countsText() &&
           (verdict.outcome != JobOutcome::Passed || verdict.missing.empty());
}

bool recordingPages(const QByteArray &bytes)
{
    if (const std::optional<ReadingPage> page = ReadingPage::decode(bytes);
        page && !ReadingPage::decode(page->encode()))
        return false;
    for (const int level : {0, 1, pyramid::momentsLevel}) {
        const std::optional<PackedPage> page = PackedPage::parse(bytes, level);
        for (std::size_t column = 0; page && column < page->columnCount(); ++column) {
            const std::size_t size =
                level == 0 ? page->samples(column).size() : page->summaries(column).size();
            if (size != 0 && size != page->times().size())
                return false;
        }
    }
    return true;
}

bool recordingCorrections(const QByteArray &bytes)
{
    const std::optional<Corrections> read = lcrec::decodeCorrections(bytes);
    if (!read)
        return true;
    const Series series{u"dam"_s, {}, {u"ch0"_s, {}, u"mA"_s}};
    return corrected({{{.id = u"dam"_s, .series = {series}}}}, *read).sources.size() == 1 &&
           lcrec::decodeCorrections(lcrec::encodeCorrections(*read)) == read;
}

bool typedTexts(const QByteArray &bytes)
{
    const QString text = QString::fromUtf8(bytes);
    parseIntegerList(text, 1, 255);
    dam_e3000::NetworkBlock::recognise(bytes);
    std::ignore = LinkAddress::fromHostAndPort(text);
    const std::optional<quint32> ip = dam_e3000::parseIpv4(text);
    const Result<AddressRange> hosts = AddressRange::parse(text);
    const Result<TypedRequest> request = parseTypedRequest(text, {});
    const Result<std::uint16_t> mask = dam6160::parseChannels(text);
    std::ignore = dam6160::parseChannelRanges(text);
    const Parameter number{.decimals = 1, .range = {-199.9, 999.9}};
    const Result<ParameterValue> value = number.parse(text);
    const Result<QDate> day = parseDay(text);
    return (!day || *parseDay(day->toString(Qt::ISODate)) == *day) &&
           (!ip || dam_e3000::parseIpv4(dam_e3000::ipv4Text(*ip)) == ip) &&
           (!hosts || (hosts->size() > 0 && hosts->size() <= AddressRange::maxSize)) &&
           (!request || !request->meaning().isEmpty()) &&
           (!mask || *dam6160::parseChannels(dam6160::channelsText(*mask)) == *mask) &&
           (!value || *number.parse(valueText(*value)) == *value);
}

} // namespace

std::map<std::string, Target> targets()
{
    return {{"modbus", modbusFrames},
            {"dam", damFrames},
            {"eb90", eb90Frames},
            {"cdt", cdtFrames},
            {"csv", csvTables},
            {"map", registerMaps},
            {"site", sitesAndBackups},
            {"job", jobFiles},
            {"loops", loopDocuments},
            {"page", recordingPages},
            {"corrections", recordingCorrections},
            {"text", typedTexts},
            {"listen", overheardTraffic},
            {"capture", captures},
            {"readings", exportedReadings},
            {"registers", unknownRegisters}};
}

} // namespace lc::fuzz
