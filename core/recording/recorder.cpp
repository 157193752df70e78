#include "core/recording/recorder.h"

#include "core/recording/store/backlog.h"

#include <QJsonDocument>

#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>
#include <tuple>
#include <utility>

namespace lc {
namespace {

/// Leaves half of the promised half second to the disk.
constexpr Milliseconds commitInterval = 250ms;

// Sizes of the backlog: commit at once, make append() wait, and give up readings.
constexpr qsizetype hurryBytes = 512 << 10;
constexpr qsizetype waitBytes = 2 << 20;
constexpr qsizetype backlogBytes = 16 << 20;

} // namespace

struct Recorder::Private {
    /// Runs an edit of the backlog, and sees to it that it gets written.
    template <typename Edit>
    void change(Edit edit)
    {
        std::unique_lock lock(mutex);
        attempted.wait(lock, [this] { return backlog.bytes() < waitBytes || !status || closing; });
        if (closing)
            return;
        edit();
        if (!std::exchange(dirty, true) || backlog.bytes() >= hurryBytes)
            work.notify_one();
    }

    void run(FileWriter &file, Recorder &recorder);
    void commit(FileWriter &file, Recorder &recorder, std::unique_lock<std::mutex> &lock);

    QString path;
    std::thread thread;
    std::once_flag joined;

    std::mutex mutex; ///< Guards all below, and is never held while the disk works.
    std::condition_variable work;
    std::condition_variable attempted;
    Backlog backlog{backlogBytes};
    Status status;
    bool dirty = false;
    bool closing = false;
    bool closed = false;
    qint64 flushesAsked = 0;
    qint64 flushesDone = 0;
};

void Recorder::Private::commit(FileWriter &file, Recorder &recorder,
                               std::unique_lock<std::mutex> &lock)
{
    const qint64 flushes = flushesAsked;
    const Commit next =
        backlog.prepare(closing ? Backlog::Stage::Closing : Backlog::Stage::Running);
    const bool wasWorking = status.ok();
    dirty = false;

    lock.unlock();
    const Status written = file.write(next);
    if (!written && wasWorking)
        emit recorder.failed(written.error().message);
    else if (written && !wasWorking)
        emit recorder.recovered();
    lock.lock();

    if (written)
        backlog.confirm();
    dirty = dirty || !written || backlog.bytes() > 0;
    status = written;
    flushesDone = flushes;
    attempted.notify_all();
}

void Recorder::Private::run(FileWriter &file, Recorder &recorder)
{
    std::unique_lock lock(mutex);
    const auto urgent = [this] {
        return closing || flushesAsked > flushesDone || (status && backlog.bytes() >= hurryBytes);
    };
    Instant due;
    for (bool last = false; !last;) {
        work.wait(lock, [&] { return dirty || urgent(); });
        work.wait_until(lock, due, urgent);
        due = std::chrono::steady_clock::now() + commitInterval;
        last = closing;
        commit(file, recorder, lock);
    }

    lock.unlock();
    const Status finished = file.close();
    lock.lock();
    if (status)
        status = finished;
    closed = true;
    attempted.notify_all();
}

Recorder::Recorder(std::unique_ptr<Private> content) : d(std::move(content)) {}

Result<std::unique_ptr<Recorder>> Recorder::create(const QString &path)
{
    std::unique_ptr<Recorder> recorder(new Recorder(std::make_unique<Private>()));
    recorder->d->path = path;
    // A database connection belongs to the thread that opened it.
    std::promise<Status> promise;
    std::future<Status> created = promise.get_future();
    recorder->d->thread = std::thread([self = recorder.get(), told = std::move(promise)]() mutable {
        Result<FileWriter> file = FileWriter::create(self->d->path);
        told.set_value(file ? Status() : file.error());
        if (file)
            self->d->run(*file, *self);
    });
    if (const Status status = created.get(); !status)
        return status.error();
    return recorder;
}

Recorder::~Recorder()
{
    std::ignore = close();
}

QString Recorder::path() const
{
    return d->path;
}

qint64 Recorder::readingCount() const
{
    const std::scoped_lock lock(d->mutex);
    return d->backlog.readingCount();
}

void Recorder::describe(const Source &source)
{
    d->change([&] { d->backlog.describe(source); });
}

void Recorder::append(const QString &sourceId, const Reading &reading)
{
    d->change([&] { d->backlog.append(sourceId, reading); });
}

void Recorder::log(const Event &event)
{
    d->change([&] { d->backlog.log(event); });
}

void Recorder::putDocument(const QString &name, const QJsonObject &document)
{
    const QByteArray json = QJsonDocument(document).toJson(QJsonDocument::Compact);
    d->change([&] { d->backlog.putDocument(name, json); });
}

Status Recorder::flush()
{
    std::unique_lock lock(d->mutex);
    const qint64 ticket = ++d->flushesAsked;
    d->work.notify_one();
    d->attempted.wait(lock, [&] { return d->flushesDone >= ticket || d->closed; });
    return d->status;
}

Status Recorder::close()
{
    std::call_once(d->joined, [this] {
        {
            const std::scoped_lock lock(d->mutex);
            d->closing = true;
        }
        d->work.notify_one();
        d->thread.join();
    });
    const std::scoped_lock lock(d->mutex);
    return d->status;
}

} // namespace lc
