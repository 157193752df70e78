#include "core/base/whole_file.h"
#include "ui/devices/generic/import_dialog.h"
#include "ui/devices/generic/map_dialog.h"
#include "ui/site/channel_list_dialog.h"

#include "tests/ui/window_driver.h"

#include <QTableView>
#include <QTemporaryDir>

namespace lc::test {

class CodePageChooserTest : public QObject
{
    Q_OBJECT

    QString saved(const QByteArray &bytes) const
    {
        QString path = m_folder.filePath(u"table.csv"_s);
        std::ignore = writeWholeFile(path, bytes);
        return path;
    }

    QTemporaryDir m_folder;

private slots:
    void aChannelListIsReadAgainInAnotherCodePage()
    {
        WindowHost host;
        host.workspace().startDemo();
        ChannelListDialog dialog(*host.workspace().station().devices().front());
        dialog.show();
        dialog.importFile(saved("channel,name\nch0,\xbf\xc2\xb5\xb5\n"));
        pick(&dialog, "codePage", u"Korean"_s);
        QCOMPARE(shown<QTableView>(&dialog)->model()->index(0, 1).data().toString(), u"온도");
        dialog.importFile(saved("channel,name\nch0,plain\n"));
        QVERIFY(shown<QComboBox>(&dialog, "codePage") == nullptr);
    }

    void soIsAMap()
    {
        generic::MapDialog dialog({}, {});
        dialog.show();
        dialog.importFrom(saved("name,address\n\xbf\xc2\xb5\xb5,40001\n"));
        pick(shown<generic::ImportDialog>(&dialog), "codePage", u"Korean"_s);
        const auto *page = shown<generic::ImportDialog>(&dialog);
        QCOMPARE(page->imported().map.entries().at(0).name, u"온도");
        QCOMPARE(shown<QComboBox>(page, "codePage")->currentText(), u"Korean (949)");
    }
};

LC_TEST(CodePageChooserTest)

} // namespace lc::test

#include "code_page_chooser_test.moc"
