#include "ui/devices/generic/map_dialog.h"

#include "core/base/whole_file.h"
#include "core/devices/generic/map_csv.h"
#include "core/devices/generic/saved_maps.h"
#include "core/simulator/demo.h"
#include "core/site/station.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"
#include "ui/devices/generic/import_dialog.h"
#include "ui/devices/generic/map_view.h"
#include "ui/widgets/banner.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTemporaryDir>

namespace lc::generic {

class MapDialogTest : public QObject
{
    Q_OBJECT

    struct Rig {
        explicit Rig(const QString &text = {}, const std::optional<DeviceReach> &reach = {})
            : dialog(text, reach)
        {
            dialog.show();
        }

        void trigger(const char *action) const
        {
            dialog.findChild<QAction *>(QString::fromLatin1(action))->trigger();
        }
        void paste(int row, Column column, const QString &text) const
        {
            QApplication::clipboard()->setText(text);
            view->setCurrentIndex(model->index(row, column));
            trigger("copy");
        }
        void type(int row, Column column, const QString &text) const
        {
            view->setCurrentIndex(model->index(row, column));
            view->edit(view->currentIndex());
            QTest::keyClicks(view->indexWidget(view->currentIndex()), text);
        }
        QString rows() const { return dialog.text().section(u'\n', 1); }
        QString banner() const { return dialog.findChild<Banner *>()->text(); }

        MapDialog dialog;
        MapView *view = dialog.findChild<MapView *>();
        QAbstractItemModel *model = view->model();
        QAbstractItemModelTester tester{model};
    };

private slots:
    void takesWhatIsTypedOnceItIsSound()
    {
        Rig rig;
        rig.dialog.accept();
        LC_VERIFY_CONTAINS(rig.banner(), u"empty");
        rig.type(0, NameColumn, u"level"_s);
        rig.type(0, AddressColumn, u"100"_s);
        rig.dialog.accept();
        LC_VERIFY_CONTAINS(rig.banner(), u"Row 1: The address 100 is ambiguous");
        QVERIFY(rig.dialog.isVisible());

        rig.type(0, TypeColumn, u"uint3"_s);
        rig.type(0, TableColumn, u"i"_s);
        QTest::keyClick(rig.view, Qt::Key_Return);
        QVERIFY(rig.dialog.isVisible());
        rig.dialog.accept();
        QCOMPARE(rig.dialog.result(), QDialog::Accepted);
        QCOMPARE(rig.model->index(0, MapModel::meaningColumn).data().toString(),
                 u"input register 100 (0x0064)");
        QCOMPARE(rig.rows(), u"level,100,uint32,,,,,input,r\n");
    }

    void pastesCellsAndTablesAndUndoes()
    {
        Rig rig(u"name,address,unit\na,40001,V\n"_s);
        rig.paste(1, NameColumn, u"b\t40002\nc\t40003\n"_s);
        rig.paste(0, ScaleColumn, u"0,1\n0,5\n"_s);
        const QString three = u"a,40001,uint16,0.1,,V,,,r\nb,40002,uint16,0.5,,,,,r\n"
                              "c,40003,uint16,,,,,,r\n"_s;
        QCOMPARE(rig.rows(), three);

        rig.paste(0, UnitColumn, u"Address\tName\n30001\tfirst\n"_s);
        QCOMPARE(rig.rows(), u"first,30001,uint16,,,,,,r\n"_s + three);
        rig.trigger("remove");
        QCOMPARE(rig.rows(), three);
        rig.trigger("undo");
        rig.trigger("undo");
        QCOMPARE(rig.rows(), three);

        rig.paste(0, PollColumn, u"no\textra\n"_s);
        LC_VERIFY_CONTAINS(rig.banner(), u"past the last column");
        QCOMPARE(rig.rows(), three);
    }

    void exportsAndImportsAndKeepsItsRowsOnAFailure()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"map.csv"_s);
        Rig first(u"name,address,type,order,access\n=温度,0x10,float32,cdab,rw\n"_s);
        first.dialog.exportTo(path);

        Rig second;
        second.dialog.importFrom(path);
        QCOMPARE(second.dialog.text(), first.dialog.text());
        second.dialog.importFrom(folder.filePath(u"missing.csv"_s));
        LC_VERIFY_CONTAINS(second.banner(), u"no such file");
        QCOMPARE(second.dialog.text(), first.dialog.text());
    }

    void aPublishedTableIsAskedAboutAndShownLiveUnderEachNumbering()
    {
        Demo demo;
        Station station(demo.linkFactory());
        const Site site = demo.site();
        const DeviceConfig meter =
            *std::ranges::find(site.devices, u"generic"_s, &DeviceConfig::type);
        demo.unitFor(meter)->line->setConditions({.paced = false});
        Rig rig({}, DeviceReach{&station, meter.link, meter.endpoint, true});
        rig.paste(0, NameColumn,
                  u"Title\tRegister\tData type\tGain\tUnit\tPage\n"
                  "Limit\t2\tU16\t10\tA\t7\nOdd\t9\tU24\t1\t\t8\n"_s);
        auto *page = test::shown<ImportDialog>(&rig.dialog);
        QVERIFY(page != nullptr);
        const QAbstractItemModel *rows = page->findChild<MapView *>()->model();
        LC_VERIFY_CONTAINS(test::banners(page), u"does not say how it counts");
        QVERIFY(!page->findChild<QPushButton *>(u"use"_s)->isEnabled());

        test::pick(page, "role4", u"Divisor"_s);
        const auto under = [page](const QString &numbering) {
            return page->findChild<QLabel *>(numbering + u"-values"_s)->text();
        };
        LC_AWAIT(under(u"from-one"_s).startsWith(u"holding: 18.0 A"));
        QVERIFY(under(u"wire"_s).startsWith(u"holding: refused"));
        test::press(page, "from-one");
        test::pick(page, "table", u"Holding"_s);
        LC_AWAIT(rows->index(0, MapModel::liveColumn).data().toString() == u"18.0 A");
        LC_VERIFY_CONTAINS(page->findChild<QPlainTextEdit *>()->toPlainText(), u"not used: Page.");
        LC_VERIFY_CONTAINS(rows->index(1, MapModel::meaningColumn).data().toString(), u"U24");

        test::press(page, "use");
        QCOMPARE(rig.rows(), u"Limit,1,uint16,0.1,,A,,holding,r\n");
        LC_VERIFY_CONTAINS(rig.banner(), u"Left out: 1");
    }

    void rowsAreMendedExplainedAndTickedOnTheImportPage()
    {
        Rig rig;
        rig.paste(0, NameColumn,
                  u"40001\tlevel\tu16\n40002\tflow\t7\n40003\tflow limit\tu16\n"
                  "40004\tspare\tu16\n40005\t\tu16\n"_s);
        auto *page = test::shown<ImportDialog>(&rig.dialog);
        QAbstractItemModel *rows = page->findChild<MapView *>()->model();
        const QAbstractItemModelTester tester(rows);
        test::press(page, "explain");
        auto *types = test::shown<QDialog>(page, "types");
        types->findChild<QLineEdit *>()->setText(u"int16*0.01"_s);
        types->findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok)->click();
        rows->setData(rows->index(4, NameColumn), u"mended"_s);
        test::press(page, "untickAll");
        test::type(page, "filter", u"FLOW"_s);
        test::press(page, "tickAll");
        test::press(page, "use");
        QCOMPARE(rig.rows(), u"level,40001,uint16,,,,,,r,,no\nflow,40002,int16,0.01,,,,,r,,\n"
                             "flow limit,40003,uint16,,,,,,r,,\nspare,40004,uint16,,,,,,r,,no\n"
                             "mended,40005,uint16,,,,,,r,,no\n");
    }

    void anotherCodePageKeepsTheAnswers()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"maker.csv"_s);
        LC_VERIFY_OK(writeWholeFile(path, "Title,Register,Data type,Gain\nT\xE9mp,2,U32,10\n"));
        Rig rig;
        rig.dialog.importFrom(path);
        const auto page = [&rig] { return test::shown<ImportDialog>(&rig.dialog); };
        test::pick(page(), "role4", u"Divisor"_s);
        test::press(page(), "from-one");
        test::pick(page(), "table", u"Input"_s);
        test::pick(page(), "order", u"CDAB"_s);
        for (const csv::CodePage codePage : {csv::CodePage::Cyrillic, csv::CodePage::Western})
            test::pick(page(), "codePage", csv::codePageName(codePage));
        LC_VERIFY_CONTAINS(test::shown<QComboBox>(page(), "table")->currentText(), u"Input");
        LC_VERIFY_CONTAINS(test::shown<QComboBox>(page(), "order")->currentText(), u"CDAB");
        test::press(page(), "use");
        QCOMPARE(rig.rows(), u"Témp,1,uint32,0.1,,,CDAB,input,r\n");

        rig.dialog.importFrom(path);
        QVERIFY(!page()->answers().numbering && !page()->answers().table);
    }

    void aMapIsSavedAndChosenAgainByName()
    {
        const auto choose = [](Rig &rig, const QString &text) {
            QMenu *menu = rig.dialog.findChild<QPushButton *>(u"savedMaps"_s)->menu();
            emit menu->aboutToShow();
            const QList<QAction *> actions = menu->actions();
            const auto action = std::ranges::find(actions, text, &QAction::text);
            QVERIFY(action != actions.end());
            (*action)->trigger();
        };
        Rig first(u"name,address,invalid\nlevel,40001,0x8000\n"_s);
        choose(first, u"Save this map as…"_s);
        auto *question = test::shown<QInputDialog>(&first.dialog);
        question->setTextValue(u"Tank v1.2"_s);
        question->accept();
        Rig second;
        choose(second, u"Tank v1.2"_s);
        QCOMPARE(second.dialog.text(), first.dialog.text());
        QVERIFY(!saveMapAs(*parseMap(first.dialog.text()), u"../outside"_s));
    }
};

LC_TEST(MapDialogTest)

} // namespace lc::generic

#include "map_dialog_test.moc"
