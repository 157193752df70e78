<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>lc::AdapterDialog</name>
    <message>
        <source>The adapter is &amp;off the plant&apos;s line</source>
        <translation>转换器已脱离现场线路(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>测试(&amp;T)</translation>
    </message>
    <message>
        <source>Test the adapter</source>
        <translation>测试转换器</translation>
    </message>
    <message>
        <source>A loop-back plug</source>
        <translation>回环插头</translation>
    </message>
    <message>
        <source>A second adapter</source>
        <translation>第二个转换器</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>T&amp;hrough</source>
        <translation>测试方式(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Second port</source>
        <translation>第二个串口(&amp;S)</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>RS-485: join A to A and B to B. RS-232: use a crossed cable.</source>
        <translation>RS-485：A 接 A，B 接 B。RS-232：使用交叉线。</translation>
    </message>
    <message>
        <source>RS-232: join pins 2 and 3. RS-422: T+ to R+, T- to R-. Two-wire RS-485 needs a second adapter.</source>
        <translation>RS-232：短接 2、3 脚。RS-422：T+ 接 R+，T- 接 R-。两线制 RS-485 需要第二个转换器。</translation>
    </message>
    <message>
        <source>Choose two different ports.</source>
        <translation>请选择两个不同的串口。</translation>
    </message>
    <message>
        <source>%1 is connected on %2. Disconnect it first.</source>
        <translation>%1 正连接在 %2 上。请先断开。</translation>
    </message>
    <message>
        <source>Testing %1…</source>
        <translation>正在测试 %1…</translation>
    </message>
</context>
<context>
    <name>lc::AlarmBar</name>
    <message>
        <source>Sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>Ac&amp;knowledge</source>
        <translation>确认(&amp;K)</translation>
    </message>
    <message>
        <source>Beep until every alarm is acknowledged</source>
        <translation>持续鸣响，直到所有报警都已确认</translation>
    </message>
    <message>
        <source>1 alarm</source>
        <translation>1 条报警</translation>
    </message>
    <message>
        <source>%1 alarms</source>
        <translation>%1 条报警</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>1 past alarm</source>
        <translation>1 条已恢复的报警</translation>
    </message>
    <message>
        <source>%1 past alarms</source>
        <translation>%1 条已恢复的报警</translation>
    </message>
</context>
<context>
    <name>lc::AlarmLimitsEditor</name>
    <message>
        <source>High limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Delay in seconds</source>
        <translation>延时（秒）</translation>
    </message>
    <message>
        <source>&amp;Watch the 4-20 mA loop: below 3.6 or above 21 mA</source>
        <translation>监视 4-20 mA 回路：低于 3.6 或高于 21 mA(&amp;W)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>How far the value must come back before the alarm clears</source>
        <translation>数值须回到限值以内多少，报警才解除</translation>
    </message>
    <message>
        <source>How long the condition must last before the alarm is raised</source>
        <translation>条件须持续多久才触发报警</translation>
    </message>
    <message>
        <source>%1: type a number such as 12.5, or leave the box empty.</source>
        <translation>%1：请输入数字（如 12.5），或留空。</translation>
    </message>
    <message>
        <source>The delay can be 86400 seconds at most.</source>
        <translation>延时最长为 86400 秒。</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>&amp;High limit</source>
        <translation>上限(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Low limit</source>
        <translation>下限(&amp;L)</translation>
    </message>
    <message>
        <source>H&amp;ysteresis</source>
        <translation>回差(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>延时(&amp;D)</translation>
    </message>
    <message>
        <source>The limits were for another signal, and have been cleared.</source>
        <translation>原限值针对另一种信号，已被清除。</translation>
    </message>
    <message>
        <source>These limits are for another unit, and are not watched. Clear both, then type new ones.</source>
        <translation>这些限值针对另一单位，未被监视。请清空两项后重新输入。</translation>
    </message>
</context>
<context>
    <name>lc::AlarmMonitor</name>
    <message>
        <source>%1. Acknowledged: %2</source>
        <translation>%1。已确认：%2</translation>
    </message>
    <message>
        <source>Communication lost</source>
        <translation>通信中断</translation>
    </message>
    <message>
        <source>%1. Cleared: %2</source>
        <translation>%1。已解除：%2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>%1. No longer watched, since the device was disconnected: %2</source>
        <translation>%1。设备已断开，不再监视：%2</translation>
    </message>
    <message>
        <source>loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>%1: Process alarms shelved for the loop check.</source>
        <translation>%1：回路测试期间，过程报警已搁置。</translation>
    </message>
    <message>
        <source>%1. Shelved for the loop check: %2</source>
        <translation>%1。因回路测试而搁置：%2</translation>
    </message>
    <message>
        <source>%1: Process alarms are watched again.</source>
        <translation>%1：已恢复监视过程报警。</translation>
    </message>
</context>
<context>
    <name>lc::ApplyDialog</name>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Sent as</source>
        <translation>发送内容</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>写入(&amp;W)</translation>
    </message>
    <message>
        <source>Write to %1</source>
        <translation>写入 %1</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>Stopping after the present write…</source>
        <translation>完成当前写入后停止…</translation>
    </message>
    <message>
        <source>Nothing was written</source>
        <translation>未写入任何内容</translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>没有需要更改的内容。</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Write these changes to %1?</source>
        <translation>是否将这些更改写入 %1？</translation>
    </message>
    <message>
        <source>Nothing is written until you confirm. What can be read from the device is saved as a backup first.</source>
        <translation>确认之前不会写入任何内容。设备中可读取的参数会先保存为备份。</translation>
    </message>
    <message>
        <source>Writing to %1…</source>
        <translation>正在写入 %1…</translation>
    </message>
    <message>
        <source>All changes were written</source>
        <translation>所有更改均已写入</translation>
    </message>
    <message>
        <source>The changes did not go as planned</source>
        <translation>更改未按预期完成</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The old values are saved in %1</source>
        <translation>原值已保存到 %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
</context>
<context>
    <name>lc::Banner</name>
    <message>
        <source>Close this message</source>
        <translation>关闭此消息</translation>
    </message>
</context>
<context>
    <name>lc::ChannelGrid</name>
    <message>
        <source>Channel list</source>
        <translation>通道列表</translation>
    </message>
</context>
<context>
    <name>lc::ChannelListDialog</name>
    <message>
        <source>Channel list of %1</source>
        <translation>%1 的通道列表</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>导入(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Save as CSV…</source>
        <translation>另存为 CSV(&amp;S)…</translation>
    </message>
    <message>
        <source>Import a channel list</source>
        <translation>导入通道列表</translation>
    </message>
    <message>
        <source>CSV files (*.csv *.tsv *.txt)</source>
        <translation>CSV 文件 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Save the channel list</source>
        <translation>保存通道列表</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Count up</source>
        <translation>递增填充</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Nothing was applied. %1</source>
        <translation>未应用任何更改。%1</translation>
    </message>
    <message>
        <source>The changes to the channel list have not been applied.</source>
        <translation>对通道列表的更改尚未应用。</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>放弃更改</translation>
    </message>
    <message>
        <source>Type in a cell, or paste from a spreadsheet. Select a cell and those below it to fill them: Count up makes TT-101, TT-102 and so on.</source>
        <translation>在单元格中输入，或从电子表格粘贴。选中一个单元格及其下方的单元格即可填充：“递增填充”会生成 TT-101、TT-102 等。</translation>
    </message>
    <message>
        <source>Cells to mend: %1.</source>
        <translation>需要改正的单元格：%1。</translation>
    </message>
</context>
<context>
    <name>lc::ChannelModel</name>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1，%2：%3</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>量程下限</translation>
    </message>
    <message>
        <source>High</source>
        <translation>量程上限</translation>
    </message>
    <message>
        <source>Signal
low</source>
        <translation>信号
下限</translation>
    </message>
    <message>
        <source>Signal
high</source>
        <translation>信号
上限</translation>
    </message>
    <message>
        <source>Alarm
low</source>
        <translation>报警
下限</translation>
    </message>
    <message>
        <source>Alarm
high</source>
        <translation>报警
上限</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Signal
unit</source>
        <translation>信号
单位</translation>
    </message>
    <message>
        <source>Alarm
unit</source>
        <translation>报警
单位</translation>
    </message>
</context>
<context>
    <name>lc::CodePageChooser</name>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Code page</source>
        <translation>代码页</translation>
    </message>
    <message>
        <source>The file is not Unicode. If names look wrong, choose another.</source>
        <translation>该文件不是 Unicode。如果名称显示有误，请另选一种。</translation>
    </message>
</context>
<context>
    <name>lc::CommentField</name>
    <message>
        <source>Comment</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Comment on %1, for the report</source>
        <translation>对 %1 的说明，将写入报告</translation>
    </message>
    <message>
        <source>Select a channel to comment on it</source>
        <translation>选择一个通道以填写说明</translation>
    </message>
</context>
<context>
    <name>lc::CompareDialog</name>
    <message>
        <source>&amp;Also restore the address, the baud rate and values that act on the plant</source>
        <translation>同时恢复地址、波特率及会作用于现场设备的值(&amp;A)</translation>
    </message>
    <message>
        <source>Compare %1 with a backup</source>
        <translation>将 %1 与备份比较</translation>
    </message>
    <message>
        <source>&amp;Restore the differences…</source>
        <translation>恢复差异项(&amp;R)…</translation>
    </message>
    <message>
        <source>The device matches the backup</source>
        <translation>设备与备份一致</translation>
    </message>
    <message>
        <source>Differences: %1 of %2 parameters</source>
        <translation>%2 个参数中有 %1 个不同</translation>
    </message>
    <message>
        <source>Backup of &quot;%1&quot;.</source>
        <translation>“%1”的备份。</translation>
    </message>
    <message>
        <source>Backup of &quot;%1&quot;, saved on %2.</source>
        <translation>“%1”的备份，保存于 %2。</translation>
    </message>
    <message>
        <source>Show a&amp;ll parameters</source>
        <translation>显示全部参数(&amp;L)</translation>
    </message>
    <message>
        <source>No differences. Parameters compared: %1.</source>
        <translation>没有差异。已比较的参数：%1。</translation>
    </message>
</context>
<context>
    <name>lc::ConsoleRow</name>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>A command such as $01M. The checksum and CR are added.</source>
        <translation>输入命令，如 $01M。校验和及回车符会自动添加。</translation>
    </message>
    <message>
        <source>A Modbus function and its data in hex, such as 03 0002 0010. The address and checksum are added.</source>
        <translation>输入十六进制的 Modbus 功能码及数据，如 03 0002 0010。地址和校验和会自动添加。</translation>
    </message>
    <message>
        <source>This request changes the device. Loopcheck does not check its value, save a backup or read it back.

%1
%2
%3</source>
        <translation>此请求会更改设备。Loopcheck 不会检查其数值，不保存备份，也不回读。

%1
%2
%3</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
</context>
<context>
    <name>lc::CorrectionMenu</name>
    <message>
        <source>&amp;Edit the selected note…</source>
        <translation>编辑所选备注(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Remove the selected note</source>
        <translation>删除所选备注(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Back to what was first recorded…</source>
        <translation>恢复为最初记录的内容(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Add a note…</source>
        <translation>添加备注(&amp;A)…</translation>
    </message>
    <message>
        <source>This is a CSV file. Correct the recording that it came from and export it again, or edit it in a spreadsheet.</source>
        <translation>这是 CSV 文件。请更正它所来自的记录后重新导出，或用电子表格编辑它。</translation>
    </message>
    <message>
        <source>&amp;Name and scale of %1…</source>
        <translation>%1 的名称和换算(&amp;N)…</translation>
    </message>
    <message>
        <source>Name of the &amp;device %1…</source>
        <translation>设备 %1 的名称(&amp;D)…</translation>
    </message>
    <message>
        <source>First recorded as %1, %2. The file keeps that, and its readings stay as they are.</source>
        <translation>最初记录为 %1，%2。文件会保留这些内容，读数保持不变。</translation>
    </message>
    <message>
        <source>Correct the name of a device</source>
        <translation>更正设备名称</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>A device needs a name. It keeps the one that it had.</source>
        <translation>设备必须有名称，已保留原来的名称。</translation>
    </message>
    <message>
        <source>Remove the note “%1”? The event log will say that it was removed.</source>
        <translation>删除备注“%1”？事件日志会注明它已被删除。</translation>
    </message>
    <message>
        <source>Remove note</source>
        <translation>删除备注</translation>
    </message>
    <message>
        <source>Put all names, scales and notes back as they were first recorded? The event log keeps what the corrections were.</source>
        <translation>将所有名称、换算和备注恢复为最初记录的内容？事件日志会保留所做过的更正。</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>恢复</translation>
    </message>
</context>
<context>
    <name>lc::DemoPanel</name>
    <message>
        <source>Demo</source>
        <translation>演示</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>退出演示</translation>
    </message>
    <message>
        <source>Fault switches</source>
        <translation>故障开关</translation>
    </message>
    <message>
        <source>These devices are simulated.</source>
        <translation>这些设备均为仿真。</translation>
    </message>
</context>
<context>
    <name>lc::DetailsForm</name>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Calibration due</source>
        <translation>校准有效期至</translation>
    </message>
    <message>
        <source>Used from</source>
        <translation>开始使用</translation>
    </message>
    <message>
        <source>Used until</source>
        <translation>结束使用</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>&amp;Add a calibrator</source>
        <translation>添加校验仪(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>站点(&amp;S)</translation>
    </message>
    <message>
        <source>C&amp;ustomer</source>
        <translation>客户(&amp;U)</translation>
    </message>
    <message>
        <source>Tec&amp;hnician</source>
        <translation>技术员(&amp;H)</translation>
    </message>
    <message>
        <source>Com&amp;pany</source>
        <translation>公司(&amp;P)</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>徽标</translation>
    </message>
    <message>
        <source>Calibrator</source>
        <translation>校验仪</translation>
    </message>
    <message>
        <source>C&amp;omments</source>
        <translation>说明(&amp;O)</translation>
    </message>
    <message>
        <source>Choose a &amp;logo…</source>
        <translation>选择徽标(&amp;L)…</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp)</source>
        <translation>图片 (*.png *.jpg *.jpeg *.bmp)</translation>
    </message>
    <message>
        <source>Give the days of use only if the job used several.</source>
        <translation>仅当本作业用了多台校验仪时，才需填写使用日期。</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>从开始</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>到结束</translation>
    </message>
    <message>
        <source>Calibrator %1: %2</source>
        <translation>校验仪 %1：%2</translation>
    </message>
    <message>
        <source>The comments have %1 characters. Shorten them to %2.</source>
        <translation>说明有 %1 个字符。请缩短到 %2 个以内。</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>The use of the calibrator (%1) ends before it starts.</source>
        <translation>校验仪（%1）的结束使用日期早于开始日期。</translation>
    </message>
</context>
<context>
    <name>lc::DeviceBanners</name>
    <message>
        <source>Disconnected. Nothing is being read or recorded from this device.</source>
        <translation>已断开。当前未读取或记录此设备的数据。</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>排查清单</translation>
    </message>
    <message>
        <source>Connection…</source>
        <translation>连接…</translation>
    </message>
    <message>
        <source>Raw: %1</source>
        <translation>原始值：%1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Listen instead…</source>
        <translation>改为监听…</translation>
    </message>
</context>
<context>
    <name>lc::DeviceDialog</name>
    <message>
        <source>Chec&amp;ksum is on</source>
        <translation>已开启校验和(&amp;K)</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Connection of %1</source>
        <translation>%1 的连接</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>This is how Loopcheck reaches the device. It changes nothing in the device.</source>
        <translation>这里设置 Loopcheck 如何连接设备，不会更改设备中的任何内容。</translation>
    </message>
    <message>
        <source>Decimal, or hex with 0x</source>
        <translation>十进制，或以 0x 开头的十六进制</translation>
    </message>
    <message>
        <source>Optional, such as Pump house</source>
        <translation>选填，如：泵房</translation>
    </message>
    <message>
        <source>As fast as the line allows</source>
        <translation>线路允许的最快速度</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>型号(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>P&amp;rotocol</source>
        <translation>协议(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>波特率(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>地址(&amp;A)</translation>
    </message>
    <message>
        <source>Read &amp;every</source>
        <translation>读取间隔(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>On top of the time that the frames take on the wire</source>
        <translation>不含帧在线路上的传输时间</translation>
    </message>
    <message>
        <source>For a slow device that misses requests</source>
        <translation>用于会漏收请求的慢速设备</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>The adapter echoes</source>
        <translation>转换器有回显</translation>
    </message>
    <message>
        <source>No echo</source>
        <translation>无回显</translation>
    </message>
    <message>
        <source>&amp;Timeout</source>
        <translation>超时(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Retries</source>
        <translation>重试次数(&amp;R)</translation>
    </message>
    <message>
        <source>Extra &amp;silence before a request</source>
        <translation>请求前附加静默时间(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Echo</source>
        <translation>回显(&amp;E)</translation>
    </message>
    <message>
        <source>The address must be a number up to 255, such as 17 or 0x11.</source>
        <translation>地址必须是不超过 255 的数字，如 17 或 0x11。</translation>
    </message>
    <message>
        <source>The baud rate must be a number such as 9600.</source>
        <translation>波特率必须是数字，如 9600。</translation>
    </message>
    <message>
        <source>Passi&amp;ve: overhear another master, and send nothing</source>
        <translation>被动：监听另一主站，不发送任何内容(&amp;V)</translation>
    </message>
    <message>
        <source>For a line that a PLC is polling. Nothing at all is then sent on this port, for any device.</source>
        <translation>用于 PLC 正在轮询的线路。此后该串口不会为任何设备发送任何内容。</translation>
    </message>
    <message>
        <source>Data bits, &amp;parity, stop bits</source>
        <translation>数据位、校验、停止位(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Most registers in a request</source>
        <translation>每次请求最多寄存器数(&amp;M)</translation>
    </message>
    <message>
        <source>Choose 1 for a device that fills only the first value of a request.</source>
        <translation>如果设备只填写一次请求中的第一个值，请选 1。</translation>
    </message>
</context>
<context>
    <name>lc::DeviceList</name>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>所有设备</translation>
    </message>
    <message>
        <source>%1 of %2 live</source>
        <translation>%1/%2 在线</translation>
    </message>
</context>
<context>
    <name>lc::DevicePage</name>
    <message>
        <source>Pages of the device</source>
        <translation>设备页面</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Edit the connection</source>
        <translation>编辑连接</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>This device has no points yet. Pick them from its registers, or give it a map.</source>
        <translation>此设备还没有测点。请从其寄存器中选取，或为其指定寄存器表。</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Connection…</source>
        <translation>连接…</translation>
    </message>
    <message>
        <source>Passive, %1</source>
        <translation>被动，%1</translation>
    </message>
</context>
<context>
    <name>lc::EventList</name>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
</context>
<context>
    <name>lc::EventModel</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
</context>
<context>
    <name>lc::EventsDock</name>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
</context>
<context>
    <name>lc::ExploreJob</name>
    <message>
        <source>These are the blocks that the master has read so far. Nothing was sent.</source>
        <translation>这些是主站到目前为止读取过的区块。未发送任何内容。</translation>
    </message>
    <message>
        <source>Exploring was stopped.</source>
        <translation>探测已停止。</translation>
    </message>
</context>
<context>
    <name>lc::ExplorePanel</name>
    <message>
        <source>Try every address from</source>
        <translation>逐个尝试地址，从</translation>
    </message>
    <message>
        <source>First address to try</source>
        <translation>尝试的起始地址</translation>
    </message>
    <message>
        <source>Last address to try</source>
        <translation>尝试的结束地址</translation>
    </message>
    <message>
        <source>Save as a map…</source>
        <translation>另存为寄存器表…</translation>
    </message>
    <message>
        <source>Blocks found</source>
        <translation>找到的区块</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>On the wire</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Otherwise only round addresses are tried, which is much quicker</source>
        <translation>否则只尝试整数地址，速度快得多</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Give two addresses from 0 to 65535, the lower one first.</source>
        <translation>请给出 0 到 65535 之间的两个地址，小的在前。</translation>
    </message>
    <message>
        <source>Exploring… Requests: %1.</source>
        <translation>正在探测… 请求数：%1。</translation>
    </message>
    <message>
        <source>Blocks: %1. Requests: %2.</source>
        <translation>区块数：%1。请求数：%2。</translation>
    </message>
    <message>
        <source>None starts at a round address. Try every address of a range.</source>
        <translation>没有区块从整数地址开始。请逐个尝试某一范围内的地址。</translation>
    </message>
    <message>
        <source>The device gives no identity.</source>
        <translation>设备未提供标识信息。</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>停止(&amp;P)</translation>
    </message>
    <message>
        <source>Ex&amp;plore</source>
        <translation>探测(&amp;P)</translation>
    </message>
    <message>
        <source>Save as a map</source>
        <translation>另存为寄存器表</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Saved %1. Its types are guesses, and it has no scales.</source>
        <translation>已保存 %1。其中的类型为推测，且没有系数。</translation>
    </message>
    <message>
        <source>It holds only the first %1 values.</source>
        <translation>其中只含前 %1 个值。</translation>
    </message>
</context>
<context>
    <name>lc::ExportDialog</name>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Export as CSV</source>
        <translation>导出为 CSV</translation>
    </message>
    <message>
        <source>There are no readings to export yet.</source>
        <translation>还没有可导出的读数。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>浏览(&amp;B)…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Rows: about %1</source>
        <translation>约 %1 行</translation>
    </message>
    <message>
        <source>A spreadsheet opens only the first %1 rows. Choose averages or a shorter span, unless the file is for another program.</source>
        <translation>电子表格只能打开前 %1 行。除非文件供其他程序使用，否则请选择平均值或缩短时段。</translation>
    </message>
    <message>
        <source>Type a name for the file, or choose Browse.</source>
        <translation>请输入文件名，或点击“浏览”。</translation>
    </message>
    <message>
        <source>That is the name of a recording. Choose one that ends in .csv.</source>
        <translation>这是记录文件的名称。请选择以 .csv 结尾的名称。</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it, or type another name.</source>
        <translation>%1 已存在。请替换它，或输入其他名称。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Exporting %1…</source>
        <translation>正在导出 %1…</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>导出已取消。未更改任何文件。</translation>
    </message>
    <message>
        <source>That span has no readings, so %1 holds only the header. Choose another span.</source>
        <translation>该时段没有读数，因此 %1 中只有表头。请另选时段。</translation>
    </message>
    <message>
        <source>Exported to %1. Rows: %2.</source>
        <translation>已导出到 %1，共 %2 行。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>在文件夹中显示</translation>
    </message>
    <message>
        <source>These readings are simulated.</source>
        <translation>这些读数是仿真的。</translation>
    </message>
    <message>
        <source>The readings of %1 are simulated.</source>
        <translation>%1 的读数是仿真的。</translation>
    </message>
    <message>
        <source>That is more than a spreadsheet can open.</source>
        <translation>这超出了电子表格能打开的行数。</translation>
    </message>
</context>
<context>
    <name>lc::ExportForm</name>
    <message>
        <source>Tick at least one point to export.</source>
        <translation>请至少勾选一个要导出的测点。</translation>
    </message>
    <message>
        <source>The span ends before it begins. Check From and To.</source>
        <translation>时段的结束时间早于开始时间。请检查“开始”和“结束”。</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>测点(&amp;P)</translation>
    </message>
    <message>
        <source>A&amp;ll</source>
        <translation>全选(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>全不选(&amp;N)</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>整个记录</translation>
    </message>
    <message>
        <source>What the trend shows</source>
        <translation>趋势图显示的时段</translation>
    </message>
    <message>
        <source>Between the cursors</source>
        <translation>两游标之间</translation>
    </message>
    <message>
        <source>Other times</source>
        <translation>其他时段</translation>
    </message>
    <message>
        <source>Every reading</source>
        <translation>每条读数</translation>
    </message>
    <message>
        <source>Averages over %1 s</source>
        <translation>%1 秒平均值</translation>
    </message>
    <message>
        <source>Averages over %1 min</source>
        <translation>%1 分钟平均值</translation>
    </message>
    <message>
        <source>&amp;Span</source>
        <translation>时段(&amp;S)</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>开始(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>结束(&amp;T)</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>&amp;Decimal comma (4,495)</source>
        <translation>以逗号作小数点，如 4,495(&amp;D)</translation>
    </message>
    <message>
        <source>Local time, for spreadsheets</source>
        <translation>本地时间，适用于电子表格</translation>
    </message>
    <message>
        <source>ISO 8601 with UTC offset</source>
        <translation>ISO 8601，带 UTC 偏移</translation>
    </message>
    <message>
        <source>T&amp;imes</source>
        <translation>时间格式(&amp;I)</translation>
    </message>
    <message>
        <source>Sep&amp;arator</source>
        <translation>分隔符(&amp;A)</translation>
    </message>
    <message>
        <source>Si&amp;gnals, without scales</source>
        <translation>原始信号，不换算(&amp;G)</translation>
    </message>
    <message>
        <source>The values as the device gave them, also those of a broken loop</source>
        <translation>设备给出的原值，包括回路断线时的值</translation>
    </message>
    <message>
        <source>The raw counts from before the range was named are at the end of the list. Tick them to export that time too.</source>
        <translation>指定量程之前的原始码值在列表末尾。勾选它们即可一并导出那段时间。</translation>
    </message>
    <message>
        <source>One row per instant</source>
        <translation>每个时刻一行</translation>
    </message>
    <message>
        <source>One row per reading, all columns</source>
        <translation>每次读数一行，含所有列</translation>
    </message>
    <message>
        <source>An instant has the devices side by side, says how far apart they were read, and has no column without a value</source>
        <translation>每个时刻的各设备并排列出，注明读取相隔多久，且不含没有值的列</translation>
    </message>
    <message>
        <source>La&amp;yout</source>
        <translation>布局(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Values</source>
        <translation>数值(&amp;V)</translation>
    </message>
</context>
<context>
    <name>lc::FindDialog</name>
    <message>
        <source>A scan only reads. It changes nothing on any device.</source>
        <translation>扫描只读不写，不会更改任何设备。</translation>
    </message>
    <message>
        <source>Connect &amp;all</source>
        <translation>全部连接(&amp;A)</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>查找设备</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>找到的设备</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Answers at</source>
        <translation>通信参数</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>A&amp;ddresses</source>
        <translation>地址(&amp;D)</translation>
    </message>
    <message>
        <source>Pa&amp;rity</source>
        <translation>校验位(&amp;R)</translation>
    </message>
    <message>
        <source>Write addresses from 1 to 255, such as 1-32 or 1,5,17.</source>
        <translation>请填写 1 至 255 的地址，如 1-32 或 1,5,17。</translation>
    </message>
    <message>
        <source>Show live values</source>
        <translation>显示实时值</translation>
    </message>
    <message>
        <source>The scan was stopped.</source>
        <translation>扫描已停止。</translation>
    </message>
    <message>
        <source>The scan is complete.</source>
        <translation>扫描完成。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation>扫描(&amp;S)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>1-32, and up to 247 where a device is found. Or name them, such as 1-255 or 1,5,17.</source>
        <translation>1-32，找到设备后扩展到 247。也可自行指定，如 1-255 或 1,5,17。</translation>
    </message>
    <message>
        <source>None or even</source>
        <translation>无校验或偶校验</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>监听(&amp;L)</translation>
    </message>
    <message>
        <source>Is a PLC the master of this line?</source>
        <translation>这条线路的主站是 PLC 吗？</translation>
    </message>
    <message>
        <source>Find &amp;Ethernet devices…</source>
        <translation>查找以太网设备(&amp;E)…</translation>
    </message>
    <message>
        <source>Show registers</source>
        <translation>显示寄存器</translation>
    </message>
    <message>
        <source>Listen instead…</source>
        <translation>改为监听…</translation>
    </message>
    <message>
        <source>Nothing answered. Check the port&apos;s number, then try addresses 1-255.</source>
        <translation>没有任何应答。请检查端口号，再尝试地址 1-255。</translation>
    </message>
    <message>
        <source>Nothing answered. Check the power, swap A and B, then try addresses 1-255 and odd parity.</source>
        <translation>没有任何应答。请检查电源，对调 A 和 B，再尝试地址 1-255 和奇校验。</translation>
    </message>
</context>
<context>
    <name>lc::FindPanel</name>
    <message>
        <source>The value on the display</source>
        <translation>设备屏幕上的数值</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>On the wire</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>PLC no.</source>
        <translation>PLC 编号</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>换算</translation>
    </message>
    <message>
        <source>Gives</source>
        <translation>得到</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>The display shows</source>
        <translation>屏幕显示</translation>
    </message>
    <message>
        <source>F&amp;ind</source>
        <translation>查找(&amp;I)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>完全一致</translation>
    </message>
    <message>
        <source>within 1 %</source>
        <translation>误差 1 % 以内</translation>
    </message>
    <message>
        <source>No register gives that. Try a value that is steady.</source>
        <translation>没有寄存器得出该值。请换一个稳定的数值。</translation>
    </message>
    <message>
        <source>Not in this range. Explore first, to search them all.</source>
        <translation>不在此范围内。请先探测，以便搜索全部寄存器。</translation>
    </message>
    <message>
        <source>Each is a guess. Check that it follows the display.</source>
        <translation>每一项都是推测。请确认它随屏幕数值变化。</translation>
    </message>
</context>
<context>
    <name>lc::FramesView</name>
    <message>
        <source>Filter by any text</source>
        <translation>按任意文本筛选</translation>
    </message>
    <message>
        <source>Problems only</source>
        <translation>只看异常</translation>
    </message>
    <message>
        <source>All in hex</source>
        <translation>全部十六进制</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>保存报文</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>文本文件 (*.txt)</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Frames saved in %1: %2</source>
        <translation>已保存到 %1 的帧数：%2</translation>
    </message>
    <message>
        <source>Captures (*.lccap)</source>
        <translation>抓包文件 (*.lccap)</translation>
    </message>
</context>
<context>
    <name>lc::HelpDialog</name>
    <message>
        <source>Guide</source>
        <translation>使用指南</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>主题</translation>
    </message>
</context>
<context>
    <name>lc::JobKeeper</name>
    <message>
        <source>The job&apos;s latest results, writes and notes have not been saved. %1</source>
        <translation>本作业最新的结果、写入和备注尚未保存。%1</translation>
    </message>
    <message>
        <source>Another program has changed the job in %1, and that is left as it is. Your job goes on in %2.</source>
        <translation>另一个程序更改了 %1 中的作业，该作业保持原样。您的作业在 %2 中继续。</translation>
    </message>
    <message>
        <source>The job goes on in %1.</source>
        <translation>作业在 %1 中继续。</translation>
    </message>
</context>
<context>
    <name>lc::LatencyHint</name>
    <message>
        <source>Replies on %1 arrive in steps of 16 ms. That looks like the adapter&apos;s latency timer, which slows fast polling. %2</source>
        <translation>%1 上的应答以 16 ms 为步长到达。这像是转换器的延迟计时器所致，会拖慢快速轮询。%2</translation>
    </message>
</context>
<context>
    <name>lc::LinePicker</name>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Type the IP address of the device or serial server.</source>
        <translation>请输入设备或串口服务器的 IP 地址。</translation>
    </message>
    <message>
        <source>Plug the adapter in and choose it, or type the name of its port.</source>
        <translation>请插入转换器并选择它，或输入其端口名称。</translation>
    </message>
    <message>
        <source>No adapter found</source>
        <translation>未找到转换器</translation>
    </message>
    <message>
        <source>Another serial port</source>
        <translation>其他串口</translation>
    </message>
    <message>
        <source>Ethernet or serial server</source>
        <translation>以太网或串口服务器</translation>
    </message>
    <message>
        <source>IP address[:port]</source>
        <translation>IP 地址[:端口]</translation>
    </message>
    <message>
        <source>Name of the port</source>
        <translation>端口名称</translation>
    </message>
    <message>
        <source>&amp;RTS on</source>
        <translation>RTS 有效(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;DTR on</source>
        <translation>DTR 有效(&amp;D)</translation>
    </message>
    <message>
        <source>Control lines</source>
        <translation>控制线</translation>
    </message>
    <message>
        <source>A converter without a supply of its own needs both on. One that sends while RTS is on needs RTS off.</source>
        <translation>无独立电源的转换器需要两者都有效。RTS 有效时就发送的转换器需要关闭 RTS。</translation>
    </message>
    <message>
        <source>%1 (its adapter is not plugged in)</source>
        <translation>%1（其转换器未插入）</translation>
    </message>
</context>
<context>
    <name>lc::LineQualityModel</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Bad frames</source>
        <translation>错误帧</translation>
    </message>
    <message>
        <source>Mean response</source>
        <translation>平均响应</translation>
    </message>
    <message>
        <source>Slowest response</source>
        <translation>最慢响应</translation>
    </message>
</context>
<context>
    <name>lc::ListenDialog</name>
    <message>
        <source>For a line that has a PLC as its master. Listening never sends a byte, so it disturbs nothing.</source>
        <translation>用于以 PLC 为主站的线路。监听不发送任何字节，因此不会造成干扰。</translation>
    </message>
    <message>
        <source>Save &amp;capture…</source>
        <translation>保存抓包(&amp;C)…</translation>
    </message>
    <message>
        <source>Show re&amp;gisters</source>
        <translation>显示寄存器(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Add as passive device…</source>
        <translation>添加为被动设备(&amp;A)…</translation>
    </message>
    <message>
        <source>Listen to a line</source>
        <translation>监听线路</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶校验</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇校验</translation>
    </message>
    <message>
        <source>Follow the registers that the master reads from this unit.</source>
        <translation>跟踪主站从此从站读取的寄存器。</translation>
    </message>
    <message>
        <source>Trend and record this unit from the master&apos;s traffic alone.</source>
        <translation>仅凭主站的通信显示此从站的趋势并记录。</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>波特率(&amp;B)</translation>
    </message>
    <message>
        <source>Pa&amp;rity</source>
        <translation>校验位(&amp;R)</translation>
    </message>
    <message>
        <source>Write a baud rate from %1 to %2, or choose Automatic.</source>
        <translation>请输入 %1 到 %2 之间的波特率，或选择“自动”。</translation>
    </message>
    <message>
        <source>Listening, and sending nothing.</source>
        <translation>正在监听，不发送任何内容。</translation>
    </message>
    <message>
        <source>Disconnected while Loopcheck listens: %1. Passive devices go on afterwards; connect the others again yourself.</source>
        <translation>监听期间已断开：%1。被动设备之后会继续；其他设备请自行重新连接。</translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation>已停止。%1</translation>
    </message>
    <message>
        <source>Listening, and sending nothing. %1</source>
        <translation>正在监听，不发送任何内容。%1</translation>
    </message>
    <message>
        <source>Waiting for the port.</source>
        <translation>正在等待串口。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>监听(&amp;L)</translation>
    </message>
</context>
<context>
    <name>lc::LiveDevice</name>
    <message>
        <source>Disconnected by the user.</source>
        <translation>已由用户断开。</translation>
    </message>
</context>
<context>
    <name>lc::LoopCheckPage</name>
    <message>
        <source>Tick &amp;all</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>全不选(&amp;N)</translation>
    </message>
    <message>
        <source>Rep&amp;ort…</source>
        <translation>报告(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Start the check</source>
        <translation>开始测试(&amp;S)</translation>
    </message>
    <message>
        <source>Take no&amp;w</source>
        <translation>立即取值(&amp;W)</translation>
    </message>
    <message>
        <source>Take the steady reading without waiting any longer</source>
        <translation>不再等待，立即采用稳定的读数</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Repeat</source>
        <translation>复测(&amp;R)</translation>
    </message>
    <message>
        <source>Check the selected channels again. A first result stays as found.</source>
        <translation>再次测试所选通道。首次结果保留为调前结果。</translation>
    </message>
    <message>
        <source>Se&amp;t aside</source>
        <translation>另行处理(&amp;T)</translation>
    </message>
    <message>
        <source>Mark spares, discard a slip, or leave this device out</source>
        <translation>标记备用通道、作废误操作的结果，或排除此设备</translation>
    </message>
    <message>
        <source>Sk&amp;ip</source>
        <translation>跳过(&amp;I)</translation>
    </message>
    <message>
        <source>Go on to the next channel. This one stays due.</source>
        <translation>转到下一通道。此通道仍待测试。</translation>
    </message>
</context>
<context>
    <name>lc::LoopRunner</name>
    <message>
        <source>The check has stopped, because the device was disconnected or set up anew. The results so far are kept.</source>
        <translation>设备已断开或被重新配置，测试已停止。已有结果均已保留。</translation>
    </message>
    <message>
        <source>The check has stopped, because the device&apos;s ranges have changed. The results so far are kept.</source>
        <translation>设备的量程已改变，测试已停止。已有结果均已保留。</translation>
    </message>
    <message>
        <source>The device is not giving readings (%1). Connect it, and start once it is live.</source>
        <translation>设备没有读数（%1）。请连接设备，待其在线后再开始。</translation>
    </message>
    <message>
        <source>The check has stopped, because the device cannot be read. %1</source>
        <translation>无法读取设备，测试已停止。%1</translation>
    </message>
    <message>
        <source>A check is running on %1. Stop that one first.</source>
        <translation>%1 上正在进行测试。请先停止它。</translation>
    </message>
    <message>
        <source>Loop check started: %1.</source>
        <translation>回路测试已开始：%1。</translation>
    </message>
    <message>
        <source>%1 Its other points were skipped.</source>
        <translation>%1 其余测试点已跳过。</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>Loop check ended.</source>
        <translation>回路测试已结束。</translation>
    </message>
    <message>
        <source>Loop check stopped after %1 of %2 points.</source>
        <translation>回路测试已停止，完成 %2 个测试点中的 %1 个。</translation>
    </message>
</context>
<context>
    <name>lc::LoopSettingsBar</name>
    <message>
        <source>Span from</source>
        <translation>量程下限</translation>
    </message>
    <message>
        <source>Span to</source>
        <translation>量程上限</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>允差</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>稳定时间</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时限</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>测试点</translation>
    </message>
    <message>
        <source>The signal at 0 % and 100 %. Leave it empty for each channel&apos;s own.</source>
        <translation>0 % 和 100 % 对应的信号值。留空则使用各通道自身的量程。</translation>
    </message>
    <message>
        <source>In percent of the span, in the order in which they are asked for</source>
        <translation>以量程的百分比表示，按测试顺序排列</translation>
    </message>
    <message>
        <source>How long the reading must be steady. Its average is taken.</source>
        <translation>读数须保持稳定的时间。取这段时间的平均值。</translation>
    </message>
    <message>
        <source>A point with no result after this long fails. A channel&apos;s first point gets twice as long, for moving the leads.</source>
        <translation>超过此时间仍无结果，该测试点即不合格。每个通道的第一点时限加倍，以便换接测试线。</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>量程</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>测试点(&amp;P)</translation>
    </message>
    <message>
        <source>Tolerance ±</source>
        <translation>允差 ±</translation>
    </message>
    <message>
        <source>% of full scale</source>
        <translation>% 满量程</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>稳定时间</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>%1: type a number such as 4 or 0.5.</source>
        <translation>%1：请输入数字，如 4 或 0.5。</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>各不相同</translation>
    </message>
    <message>
        <source>% of span</source>
        <translation>% 量程</translation>
    </message>
    <message>
        <source>absolute</source>
        <translation>绝对值</translation>
    </message>
    <message>
        <source>Kind of tolerance</source>
        <translation>允差类型</translation>
    </message>
    <message>
        <source>The full scale is the input&apos;s range. An absolute tolerance is in the signal&apos;s unit, before your scale.</source>
        <translation>满量程指输入的量程。绝对允差以信号的单位计，即换算之前。</translation>
    </message>
    <message>
        <source>%1, absolute</source>
        <translation>%1，绝对值</translation>
    </message>
</context>
<context>
    <name>lc::LoopTable</name>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
</context>
<context>
    <name>lc::LoopTableModel</name>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>量程</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>调前</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>调后</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>测试中</translation>
    </message>
    <message>
        <source>%1: applied %2, read %3</source>
        <translation>%1：标准值 %2，示值 %3</translation>
    </message>
    <message>
        <source>The error is the reading less the value applied</source>
        <translation>误差为读数减去标准值</translation>
    </message>
    <message>
        <source>Largest
error</source>
        <translation>最大
误差</translation>
    </message>
    <message>
        <source>Largest
error, %1</source>
        <translation>最大
误差，%1</translation>
    </message>
    <message>
        <source>Error
at %1 %</source>
        <translation>%1 % 处
误差</translation>
    </message>
    <message>
        <source>Error, %2
at %1 %</source>
        <translation>%1 % 处
误差，%2</translation>
    </message>
    <message>
        <source>Still fails</source>
        <translation>仍不合格</translation>
    </message>
    <message>
        <source>Failed elsewhere</source>
        <translation>在别处不合格</translation>
    </message>
</context>
<context>
    <name>lc::MainWindow</name>
    <message>
        <source>Loopcheck closes as soon as the write to the device has ended.</source>
        <translation>设备写入结束后，Loopcheck 将立即关闭。</translation>
    </message>
    <message>
        <source>Readings are not being saved, and wait in memory. %1</source>
        <translation>读数未能保存，暂存于内存中。%1</translation>
    </message>
    <message>
        <source>Save in another folder…</source>
        <translation>保存到其他文件夹…</translation>
    </message>
    <message>
        <source>New job…</source>
        <translation>新建作业…</translation>
    </message>
    <message>
        <source>The job is not being saved. Loopcheck keeps trying. %1</source>
        <translation>作业未能保存。Loopcheck 会继续尝试。%1</translation>
    </message>
</context>
<context>
    <name>lc::NetworkDialog</name>
    <message>
        <source>Nothing is sent until you press Search, and a search only reads. On a plant&apos;s network, ask its owner first.</source>
        <translation>按下“搜索”之前不会发送任何内容，且搜索只读取。在工厂网络上，请先征得其管理者同意。</translation>
    </message>
    <message>
        <source>Connect &amp;all</source>
        <translation>全部连接(&amp;A)</translation>
    </message>
    <message>
        <source>Find Ethernet devices</source>
        <translation>查找以太网设备</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>The units behind a gateway: from 1 upwards, as far as a few seconds allow. Or name them, such as 1-247 or 1,5,17.</source>
        <translation>网关后面的从站：从 1 开始，在几秒内尽量多问。也可自行指定，如 1-247 或 1,5,17。</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>找到的设备</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>从站</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>%1, where this computer is %2</source>
        <translation>%1，本机地址为 %2</translation>
    </message>
    <message>
        <source>Factory address of the %1</source>
        <translation>%1 的出厂地址</translation>
    </message>
    <message>
        <source>Choose a subnet, or type 10.0.0.0/24 or 10.0.0.5-40, with :PORT if it is not 502</source>
        <translation>选择子网，或输入 10.0.0.0/24 或 10.0.0.5-40；端口不是 502 时加上 :端口</translation>
    </message>
    <message>
        <source>&amp;Range</source>
        <translation>范围(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>从站(&amp;U)</translation>
    </message>
    <message>
        <source>Choose or type the range to search.</source>
        <translation>请选择或输入要搜索的范围。</translation>
    </message>
    <message>
        <source>The demo has only the simulated subnet %1. Close it to search a real one.</source>
        <translation>演示中只有模拟子网 %1。要搜索真实子网，请先关闭演示。</translation>
    </message>
    <message>
        <source>Write units from 0 to 255, such as 1-32 or 1,5,17.</source>
        <translation>请输入 0 到 255 的从站地址，如 1-32 或 1,5,17。</translation>
    </message>
    <message>
        <source>Addresses searched: %1 of %2</source>
        <translation>已搜索地址：%1 / %2</translation>
    </message>
    <message>
        <source>Show live values</source>
        <translation>显示实时值</translation>
    </message>
    <message>
        <source>Show registers</source>
        <translation>显示寄存器</translation>
    </message>
    <message>
        <source>Scan as a line…</source>
        <translation>按线路扫描…</translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation>搜索已停止。</translation>
    </message>
    <message>
        <source>The search is complete.</source>
        <translation>搜索已完成。</translation>
    </message>
    <message>
        <source>Nothing took a connection. Check the cable, the power and the port&apos;s number. A device may also be set to another subnet.</source>
        <translation>没有任何地址接受连接。请检查网线、电源和端口号。设备也可能设在另一子网。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>搜索(&amp;S)</translation>
    </message>
</context>
<context>
    <name>lc::NoteDialog</name>
    <message>
        <source>Add a note</source>
        <translation>添加备注</translation>
    </message>
    <message>
        <source>Correct a note</source>
        <translation>更正备注</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>时间(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>备注(&amp;N)</translation>
    </message>
</context>
<context>
    <name>lc::OptionsForm</name>
    <message>
        <source>Describe or import…</source>
        <translation>定义或导入…</translation>
    </message>
    <message>
        <source>Edit… (rows: %1)</source>
        <translation>编辑…（%1 行）</translation>
    </message>
</context>
<context>
    <name>lc::ParameterDelegate</name>
    <message>
        <source>New value of %1</source>
        <translation>%1 的新值</translation>
    </message>
</context>
<context>
    <name>lc::ParameterModel</name>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>设备值</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>不可读</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>Conflict: it was %1 when you edited it.</source>
        <translation>冲突：编辑时该值为 %1。</translation>
    </message>
    <message>
        <source>Edited, not written yet.</source>
        <translation>已编辑，尚未写入。</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Raw: %1. %2</source>
        <translation>原始值：%1。%2</translation>
    </message>
    <message>
        <source>Cannot keep its value with the new decimal places.</source>
        <translation>小数位改变后无法保持原值。</translation>
    </message>
</context>
<context>
    <name>lc::ParameterPage</name>
    <message>
        <source>Discard edits</source>
        <translation>放弃编辑</translation>
    </message>
    <message>
        <source>&amp;Apply…</source>
        <translation>应用(&amp;A)…</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>The parameters could not be read. %1</source>
        <translation>无法读取参数。%1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Reading the device…</source>
        <translation>正在读取设备…</translation>
    </message>
    <message>
        <source>Edits that are not written yet: %1</source>
        <translation>%1 项编辑尚未写入</translation>
    </message>
    <message>
        <source>Read at %1. Nothing is written until you apply and confirm.</source>
        <translation>读取于 %1。应用并确认之前不会写入任何内容。</translation>
    </message>
    <message>
        <source>Read at %1.</source>
        <translation>读取于 %1。</translation>
    </message>
    <message>
        <source>Changed on the device since you edited: %1. Choose which values to keep before you apply.</source>
        <translation>您编辑之后，设备上的这些参数已变化：%1。应用前请选择保留哪一方的值。</translation>
    </message>
    <message>
        <source>Keep the device&apos;s</source>
        <translation>保留设备值</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>保留我的值</translation>
    </message>
    <message>
        <source>These parameters are read-only. %1</source>
        <translation>这些参数为只读。%1</translation>
    </message>
    <message>
        <source>There is nothing to apply. Enter a new value first.</source>
        <translation>没有可应用的更改。请先输入新值。</translation>
    </message>
</context>
<context>
    <name>lc::ParameterView</name>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
</context>
<context>
    <name>lc::PointDialog</name>
    <message>
        <source>&amp;Scale the signal to what it measures</source>
        <translation>将信号换算为被测量(&amp;S)</translation>
    </message>
    <message>
        <source>Signal from</source>
        <translation>信号下限</translation>
    </message>
    <message>
        <source>Signal to</source>
        <translation>信号上限</translation>
    </message>
    <message>
        <source>Shown from</source>
        <translation>显示下限</translation>
    </message>
    <message>
        <source>Shown to</source>
        <translation>显示上限</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 的 %1</translation>
    </message>
    <message>
        <source>O&amp;ther…</source>
        <translation>其他(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Colour</source>
        <translation>颜色(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Shown as</source>
        <translation>显示为</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝色</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>橙色</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿色</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红色</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫色</translation>
    </message>
    <message>
        <source>Cyan</source>
        <translation>青色</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>粉色</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>橄榄色</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰色</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>棕色</translation>
    </message>
    <message>
        <source>Lime</source>
        <translation>黄绿色</translation>
    </message>
    <message>
        <source>Indigo</source>
        <translation>靛蓝色</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>蓝绿色</translation>
    </message>
    <message>
        <source>Magenta</source>
        <translation>品红色</translation>
    </message>
    <message>
        <source>Salmon</source>
        <translation>橙红色</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>天蓝色</translation>
    </message>
    <message>
        <source>Type a number such as 4 or -12.5 in each of the four boxes.</source>
        <translation>请在四个框中都输入数字，如 4 或 -12.5。</translation>
    </message>
    <message>
        <source>The two ends of the signal must differ.</source>
        <translation>信号的上下限不能相同。</translation>
    </message>
    <message>
        <source>The two ends of what is shown must differ.</source>
        <translation>显示的上下限不能相同。</translation>
    </message>
    <message>
        <source>Unit of the signal</source>
        <translation>信号的单位</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>无单位</translation>
    </message>
    <message>
        <source>%1. Choose the device&apos;s input range, or give the signal in the point&apos;s unit.</source>
        <translation>%1。请选择设备的输入量程，或用测点的单位填写信号。</translation>
    </message>
    <message>
        <source>The present %1 shows as %2.</source>
        <translation>当前的 %1 显示为 %2。</translation>
    </message>
    <message>
        <source>For example, %1 shows as %2.</source>
        <translation>例如，%1 显示为 %2。</translation>
    </message>
</context>
<context>
    <name>lc::PointTable</name>
    <message>
        <source>Points</source>
        <translation>测点</translation>
    </message>
</context>
<context>
    <name>lc::PointTableModel</name>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>At A</source>
        <translation>A 处</translation>
    </message>
    <message>
        <source>At B</source>
        <translation>B 处</translation>
    </message>
    <message>
        <source>B − A</source>
        <translation>B − A</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>未更新</translation>
    </message>
    <message>
        <source>%1 (acknowledged)</source>
        <translation>%1（已确认）</translation>
    </message>
    <message>
        <source>%1 at A</source>
        <translation>A 处 %1</translation>
    </message>
    <message>
        <source>%1 at B</source>
        <translation>B 处 %1</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>正常</translation>
    </message>
</context>
<context>
    <name>lc::PortsDialog</name>
    <message>
        <source>Choose the ports</source>
        <translation>选择端口</translation>
    </message>
    <message>
        <source>The site was saved with ports that this computer does not have. Plug the adapters in, and choose the port of each line.</source>
        <translation>本机没有站点保存时所用的端口。请插入转换器，并为每条线路选择端口。</translation>
    </message>
    <message>
        <source>%1, which was on %2:</source>
        <translation>%1（原在 %2）：</translation>
    </message>
    <message>
        <source>Keep the old ports</source>
        <translation>保留原端口</translation>
    </message>
    <message>
        <source>Each line needs a port of its own.</source>
        <translation>每条线路须使用单独的端口。</translation>
    </message>
</context>
<context>
    <name>lc::PromptPanel</name>
    <message>
        <source>%1 moved instead. Leave the leads where they are, and apply this value to make sure.</source>
        <translation>变化的却是 %1。请勿移动测试线，输入此值以确认。</translation>
    </message>
    <message>
        <source>Connect the calibrator to this channel.</source>
        <translation>请将校验仪接到此通道。</translation>
    </message>
    <message>
        <source>Waiting for the signal.</source>
        <translation>正在等待信号。</translation>
    </message>
    <message>
        <source>Connect the calibrator to this channel, and hold the value.</source>
        <translation>请将校验仪接到此通道，并保持该值。</translation>
    </message>
    <message>
        <source>Settling. Hold the value.</source>
        <translation>正在等待稳定。请保持该值。</translation>
    </message>
    <message>
        <source>It reads this already. If that is not the calibrator, connect it now.</source>
        <translation>读数已是此值。如果信号不是来自校验仪，请现在接上。</translation>
    </message>
    <message>
        <source>Steady, but out of tolerance. Check the calibrator&apos;s setting.</source>
        <translation>已稳定，但超差。请检查校验仪的设定。</translation>
    </message>
    <message>
        <source>This channel is switched off. Switch it on under Settings, or skip it.</source>
        <translation>此通道已关闭。请在“设置”中开启，或跳过。</translation>
    </message>
    <message>
        <source>The channel cannot be read. Check the wiring and the power.</source>
        <translation>无法读取该通道。请检查接线和电源。</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>剩余时间</translation>
    </message>
    <message>
        <source>The channel reads</source>
        <translation>通道示值</translation>
    </message>
    <message>
        <source>Apply %1 %  ·  point %2 of %3</source>
        <translation>请输入 %1 % 信号  ·  第 %2/%3 点</translation>
    </message>
    <message>
        <source>Fails in %1 s</source>
        <translation>%1 秒后判为不合格</translation>
    </message>
    <message>
        <source>Goes back in %1 s</source>
        <translation>%1 秒后返回</translation>
    </message>
    <message>
        <source>Taken as it is in %1 s</source>
        <translation>%1 秒后按当前值取值</translation>
    </message>
    <message>
        <source>Time left for this point: %1 s</source>
        <translation>此点剩余时间：%1 秒</translation>
    </message>
    <message>
        <source>Reading, with alarms shelved</source>
        <translation>读数（报警已搁置）</translation>
    </message>
</context>
<context>
    <name>lc::RecordingsPage</name>
    <message>
        <source>Simulated: %1</source>
        <translation>仿真：%1</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>打开(&amp;O)</translation>
    </message>
    <message>
        <source>Open &amp;another file…</source>
        <translation>打开其他文件(&amp;A)…</translation>
    </message>
    <message>
        <source>A recording from elsewhere, or a CSV file that Loopcheck exported</source>
        <translation>其他位置的记录，或 Loopcheck 导出的 CSV 文件</translation>
    </message>
    <message>
        <source>&amp;Show in folder</source>
        <translation>在文件夹中显示(&amp;S)</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Looking through the recordings…</source>
        <translation>正在查找记录…</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>打开记录</translation>
    </message>
    <message>
        <source>Recordings and CSV files (*.lcrec *.csv *.tsv *.txt)</source>
        <translation>记录和 CSV 文件 (*.lcrec *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>In the cloud. Opening it downloads it.</source>
        <translation>位于云端。打开时会下载。</translation>
    </message>
    <message>
        <source>Incomplete. %1</source>
        <translation>不完整。%1</translation>
    </message>
    <message>
        <source>Continue its &amp;job</source>
        <translation>继续其作业(&amp;J)</translation>
    </message>
    <message>
        <source>Add to &amp;this job</source>
        <translation>加入当前作业(&amp;T)</translation>
    </message>
    <message>
        <source>Takes its results, writes and notes into the job in hand</source>
        <translation>将其结果、写入和备注并入当前作业</translation>
    </message>
    <message>
        <source>There are none yet. Loopcheck records by itself whenever a device is connected, into its job&apos;s folder under %1.</source>
        <translation>还没有记录。只要连接了设备，Loopcheck 就会自动记录，保存到 %1 下该作业的文件夹中。</translation>
    </message>
    <message>
        <source>Loopcheck records by itself whenever a device is connected, into its job&apos;s folder under %1.</source>
        <translation>只要连接了设备，Loopcheck 就会自动记录，保存到 %1 下该作业的文件夹中。</translation>
    </message>
</context>
<context>
    <name>lc::RegisterFeed</name>
    <message>
        <source>The master has not asked for these. Explore lists what it reads.</source>
        <translation>主站未读取过这些地址。“探测”会列出它读取的内容。</translation>
    </message>
</context>
<context>
    <name>lc::RegisterGrid</name>
    <message>
        <source>First address</source>
        <translation>起始地址</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>As on the wire, from 0. Decimal, or hex with 0x</source>
        <translation>报文地址，从 0 起。十进制，或以 0x 开头的十六进制</translation>
    </message>
    <message>
        <source>Pause reading these registers</source>
        <translation>暂停读取这些寄存器</translation>
    </message>
    <message>
        <source>Fr&amp;om</source>
        <translation>起始(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Count</source>
        <translation>数量(&amp;C)</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>An address on the wire is a number from 0 to 65535, such as 100 or 0x64.</source>
        <translation>报文地址是 0 到 65535 之间的数，如 100 或 0x64。</translation>
    </message>
</context>
<context>
    <name>lc::RegisterModel</name>
    <message>
        <source>On the wire</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>PLC no.</source>
        <translation>PLC 编号</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>测点</translation>
    </message>
</context>
<context>
    <name>lc::RegistersPage</name>
    <message>
        <source>Explore</source>
        <translation>探测</translation>
    </message>
    <message>
        <source>Find a value</source>
        <translation>查找数值</translation>
    </message>
    <message>
        <source>Disconnected. These values are old.</source>
        <translation>已断开。这些是旧值。</translation>
    </message>
    <message>
        <source>Paused. These values are old.</source>
        <translation>已暂停。这些是旧值。</translation>
    </message>
    <message>
        <source>Live. A value that changes is marked.</source>
        <translation>实时。变化的值会被标出。</translation>
    </message>
    <message>
        <source>Connect the device first.</source>
        <translation>请先连接设备。</translation>
    </message>
    <message>
        <source>%1 is now a point, and is trended and recorded.</source>
        <translation>%1 已成为测点，将显示趋势并记录。</translation>
    </message>
    <message>
        <source>Show the trend</source>
        <translation>显示趋势</translation>
    </message>
    <message>
        <source>Stop reading %1? What has been recorded of it stays.</source>
        <translation>不再读取 %1？已记录的数据会保留。</translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation>移除测点</translation>
    </message>
    <message>
        <source>New value for %1, as %2</source>
        <translation>%1 的新值，类型为 %2</translation>
    </message>
    <message>
        <source>Write to %1</source>
        <translation>写入 %1</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Locked. Tick &quot;Enable controls&quot; first.</source>
        <translation>已锁定。请先勾选“允许遥控”。</translation>
    </message>
</context>
<context>
    <name>lc::ReportDialog</name>
    <message>
        <source>&amp;Make the PDF</source>
        <translation>生成 PDF(&amp;M)</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>调试报告</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>浏览(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Devices read</source>
        <translation>已读取的设备</translation>
    </message>
    <message>
        <source>The loop check, each device&apos;s settings, the changes made, line quality and trends, with room for signatures.</source>
        <translation>包含回路测试、各设备的设置、更改记录、通信质量和趋势图，并留有签字栏。</translation>
    </message>
    <message>
        <source>Cancelled. No file was written.</source>
        <translation>已取消。未写入任何文件。</translation>
    </message>
    <message>
        <source>Report %1 %2</source>
        <translation>报告 %1 %2</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Type a name for the file, or choose Browse.</source>
        <translation>请输入文件名，或点击“浏览”。</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it, or type another name.</source>
        <translation>%1 已存在。请替换它，或输入其他名称。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Reading the parameters of %1…</source>
        <translation>正在读取 %1 的参数…</translation>
    </message>
    <message>
        <source>Its parameters could not be read. %1</source>
        <translation>无法读取其参数。%1</translation>
    </message>
    <message>
        <source>Its parameters could not be read again, and are shown as last read. %1</source>
        <translation>无法重新读取其参数，所示为上次读取的值。%1</translation>
    </message>
    <message>
        <source>Saved %1. Pages: %2.</source>
        <translation>已保存 %1，共 %2 页。</translation>
    </message>
    <message>
        <source>Saved %1. It notes that the parameters of %2 could not be read.</source>
        <translation>已保存 %1。报告中已注明 %2 的参数无法读取。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>在文件夹中显示</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>&amp;Export results as CSV…</source>
        <translation>将结果导出为 CSV(&amp;E)…</translation>
    </message>
    <message>
        <source>Close without keeping</source>
        <translation>不保留并关闭</translation>
    </message>
    <message>
        <source>There are no results to export, since no channel has been checked.</source>
        <translation>还没有测试任何通道，没有可导出的结果。</translation>
    </message>
    <message>
        <source>Results %1 %2</source>
        <translation>结果 %1 %2</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>导出结果</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Choose a name that ends in .csv.</source>
        <translation>请选择以 .csv 结尾的文件名。</translation>
    </message>
    <message>
        <source>Exporting the results…</source>
        <translation>正在导出结果…</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Making the PDF…</source>
        <translation>正在生成 PDF…</translation>
    </message>
</context>
<context>
    <name>lc::ReviewPage</name>
    <message>
        <source>Recordings</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Close this recording and go to the list</source>
        <translation>关闭此记录并返回列表</translation>
    </message>
    <message>
        <source>Reading a CSV file needs room in the temporary folder (%1). Free some disk space and try again.</source>
        <translation>读取 CSV 文件需要占用临时文件夹的空间（%1）。请释放一些磁盘空间后重试。</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>Reading the file was cancelled.</source>
        <translation>已取消读取文件。</translation>
    </message>
    <message>
        <source>&amp;Events (%1)</source>
        <translation>事件（%1）(&amp;E)</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>Readings: %1</source>
        <translation>读数：%1</translation>
    </message>
    <message>
        <source>Part of this recording is damaged and is left out. If you have another copy, try that.</source>
        <translation>此记录有部分损坏，已略去。如有其他副本，请尝试打开副本。</translation>
    </message>
    <message>
        <source>&amp;Correct</source>
        <translation>更正(&amp;C)</translation>
    </message>
    <message>
        <source>Correct names, scales and notes. The readings stay as they are.</source>
        <translation>更正名称、换算和备注。读数保持不变。</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>已更正</translation>
    </message>
    <message>
        <source>%1 of %2 points ticked</source>
        <translation>已勾选 %2 个测点中的 %1 个</translation>
    </message>
    <message>
        <source>The last correction is still being saved. Make this one again in a moment.</source>
        <translation>上一项更正仍在保存。请稍后再做此项更正。</translation>
    </message>
    <message>
        <source>Correcting %1…</source>
        <translation>正在更正 %1…</translation>
    </message>
</context>
<context>
    <name>lc::SelectionPanel</name>
    <message>
        <source>Scale</source>
        <translation>换算</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>&amp;Add point</source>
        <translation>添加测点(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove point</source>
        <translation>移除测点(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Write…</source>
        <translation>写入(&amp;W)…</translation>
    </message>
    <message>
        <source>0 is the lowest, on the right</source>
        <translation>0 为最低位，在最右侧</translation>
    </message>
    <message>
        <source>Trend and record this value</source>
        <translation>显示此值的趋势并记录</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>The scale must be a number such as 0.1, and not 0.</source>
        <translation>系数必须是 0.1 之类的数，且不能为 0。</translation>
    </message>
    <message>
        <source>&amp;Bit</source>
        <translation>位(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Scale</source>
        <translation>系数(&amp;S)</translation>
    </message>
    <message>
        <source>%1 as %2, which is a guess</source>
        <translation>%1，类型为 %2（推测）</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1，类型为 %2</translation>
    </message>
</context>
<context>
    <name>lc::SetAsideMenu</name>
    <message>
        <source>Res&amp;ult</source>
        <translation>结果(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>原因(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard a result…</source>
        <translation>作废一个结果(&amp;D)…</translation>
    </message>
    <message>
        <source>No longer a &amp;spare</source>
        <translation>取消备用(&amp;S)</translation>
    </message>
    <message>
        <source>Mark the selected as &amp;spares…</source>
        <translation>将所选通道标记为备用(&amp;S)…</translation>
    </message>
    <message>
        <source>Take this device &amp;back in</source>
        <translation>重新纳入此设备(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Leave this device out…</source>
        <translation>排除此设备(&amp;L)…</translation>
    </message>
    <message>
        <source>A spare need not be checked for the job to pass. The report will list as spares: %1.</source>
        <translation>备用通道无需测试，作业也可判为合格。报告将把以下通道列为备用：%1。</translation>
    </message>
    <message>
        <source>It will also show the failure of %1, with your reason.</source>
        <translation>报告还会列出 %1 的不合格结果以及您填写的原因。</translation>
    </message>
    <message>
        <source>Mark as spares</source>
        <translation>标记为备用</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可不填</translation>
    </message>
    <message>
        <source>Such as: the signal was moved to ch9</source>
        <translation>例如：信号已改接到 ch9</translation>
    </message>
    <message>
        <source>%1 – %2; %3 points, %4</source>
        <translation>%1 – %2；%3 个测试点，%4</translation>
    </message>
    <message>
        <source>%1 – %2; %3 points, %4; taken elsewhere</source>
        <translation>%1 – %2；%3 个测试点，%4；在别处取得</translation>
    </message>
    <message>
        <source>Discard a result</source>
        <translation>作废一个结果</translation>
    </message>
    <message>
        <source>%1 goes back to what stood before. The job keeps the discarded result, and the report shows it with your reason.</source>
        <translation>%1 将恢复为此前的状态。作业会保留作废的结果，报告会连同您填写的原因一并列出。</translation>
    </message>
    <message>
        <source>Such as: the leads were on the next channel</source>
        <translation>例如：测试线接在了相邻通道上</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>作废</translation>
    </message>
    <message>
        <source>Leave this device out</source>
        <translation>排除此设备</translation>
    </message>
    <message>
        <source>The channels of %1 need not be checked for the job to pass, but a failure still stands. The report says so on its first page, with your reason.</source>
        <translation>%1 的通道无需测试，作业也可判为合格，但已有的不合格仍然有效。报告会在首页注明此事及您填写的原因。</translation>
    </message>
    <message>
        <source>Such as: not part of this order</source>
        <translation>例如：不在本次订单范围内</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>排除</translation>
    </message>
</context>
<context>
    <name>lc::SettingsPage</name>
    <message>
        <source>This device has no parameters that Loopcheck can read or change.</source>
        <translation>此设备没有 Loopcheck 可读取或更改的参数。</translation>
    </message>
    <message>
        <source>The values on the device are saved in %1</source>
        <translation>设备中的值已保存到 %1</translation>
    </message>
    <message>
        <source>Search symbols and descriptions</source>
        <translation>搜索符号和说明</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>备份…</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>比较…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>Back up the device</source>
        <translation>备份设备</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>备份文件 (*.json)</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>选择备份</translation>
    </message>
</context>
<context>
    <name>lc::SiteFiles</name>
    <message>
        <source>A device is being written to. Wait until that has ended.</source>
        <translation>正在向设备写入。请等待写入结束。</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>更改未保存</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>是否保存对 %1 的更改？</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>保存站点</translation>
    </message>
    <message>
        <source>Site files (*.lcsite)</source>
        <translation>站点文件 (*.lcsite)</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Some edited values have not been written to their device. Discard them?</source>
        <translation>有些已修改的值尚未写入设备。要放弃这些修改吗？</translation>
    </message>
    <message>
        <source>This site has a job</source>
        <translation>此站点已有作业</translation>
    </message>
    <message>
        <source>This site has a job with results, writes or notes, begun on %1. The job&apos;s devices, names or scales may differ from those in %2.

With which set-up do you want to continue it?</source>
        <translation>此站点有一项始于 %1 的作业，其中已有结果、写入或备注。该作业的设备、名称或换算可能与 %2 中的不同。

要用哪一套设置继续？</translation>
    </message>
    <message>
        <source>The &amp;job&apos;s set-up</source>
        <translation>作业的设置(&amp;J)</translation>
    </message>
    <message>
        <source>The &amp;file&apos;s set-up</source>
        <translation>文件的设置(&amp;F)</translation>
    </message>
    <message>
        <source>Start a &amp;new job</source>
        <translation>开始新作业(&amp;N)</translation>
    </message>
    <message>
        <source>The site&apos;s last job cannot go on, so a new one begins. %1</source>
        <translation>此站点的上一项作业无法继续，因此开始新作业。%1</translation>
    </message>
    <message>
        <source>The job begun on %1 goes on, with its results, writes and notes.</source>
        <translation>继续始于 %1 的作业，其结果、写入和备注均已保留。</translation>
    </message>
    <message>
        <source>That is the job in hand.</source>
        <translation>这就是当前作业。</translation>
    </message>
    <message>
        <source>The job is open. It has no devices yet: add one, or make its report.</source>
        <translation>作业已打开。其中还没有设备：可以添加设备，或生成报告。</translation>
    </message>
    <message>
        <source>The new job has this site&apos;s devices, names, scales and limits, and no results, writes or notes. The job so far is kept, and can be opened again.</source>
        <translation>新作业沿用此站点的设备、名称、换算和报警限，不含任何结果、写入或备注。此前的作业会保留，可以再次打开。</translation>
    </message>
    <message>
        <source>Start a new job</source>
        <translation>开始新作业</translation>
    </message>
    <message>
        <source>A new job has begun.</source>
        <translation>新作业已开始。</translation>
    </message>
    <message>
        <source>Copy the job into</source>
        <translation>将作业复制到</translation>
    </message>
    <message>
        <source>The job cannot be copied while its readings are not being saved. %1</source>
        <translation>读数未能保存期间，无法复制作业。%1</translation>
    </message>
    <message>
        <source>Copying the job…</source>
        <translation>正在复制作业…</translation>
    </message>
    <message>
        <source>The job so far has been copied to %1.</source>
        <translation>到目前为止的作业已复制到 %1。</translation>
    </message>
    <message>
        <source>These of its recordings were not found: %1.</source>
        <translation>未找到它的以下记录：%1。</translation>
    </message>
    <message>
        <source>There is no job to add it to. Open its site or connect its devices first.</source>
        <translation>没有可加入的作业。请先打开其站点或连接其设备。</translation>
    </message>
    <message>
        <source>Adding the recording…</source>
        <translation>正在加入记录…</translation>
    </message>
    <message>
        <source>The recording was not added, since its job has been closed.</source>
        <translation>作业已关闭，未加入该记录。</translation>
    </message>
    <message>
        <source>The recording is part of the job. New results: %1. New writes: %2. New notes: %3.</source>
        <translation>该记录已并入作业。新增结果：%1。新增写入：%2。新增备注：%3。</translation>
    </message>
    <message>
        <source>The site has no device with the model, line and address of: %1. If you add one, add the recording again.</source>
        <translation>站点中没有与以下设备的型号、线路和地址相同的设备：%1。添加该设备后，请重新加入此记录。</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>This stops the loop check on %1. The results so far are kept.</source>
        <translation>这将停止 %1 的回路测试。已有结果均会保留。</translation>
    </message>
    <message>
        <source>&amp;Stop the check</source>
        <translation>停止测试(&amp;S)</translation>
    </message>
</context>
<context>
    <name>lc::SiteRecording</name>
    <message>
        <source>Recording</source>
        <translation>记录文件</translation>
    </message>
    <message>
        <source>The last readings may not have been saved. %1</source>
        <translation>最后的读数可能未保存。%1</translation>
    </message>
    <message>
        <source>The recording goes on in %1, from the first reading that the old file lacks.</source>
        <translation>记录在 %1 中继续，从旧文件缺少的第一个读数开始。</translation>
    </message>
    <message>
        <source>The whole recording is now in %1.</source>
        <translation>完整的记录现在位于 %1。</translation>
    </message>
    <message>
        <source>It has been made again, with all its readings.</source>
        <translation>已重新生成，包含全部读数。</translation>
    </message>
</context>
<context>
    <name>lc::StartPage</name>
    <message>
        <source>Find devices</source>
        <translation>查找设备</translation>
    </message>
    <message>
        <source>Choose a port. Loopcheck tries every baud rate, protocol and address.</source>
        <translation>选择端口，Loopcheck 会尝试所有波特率、协议和地址。</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>You know its model, address and baud rate, or its IP address.</source>
        <translation>已知型号、地址和波特率，或已知 IP 地址。</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>试用演示</translation>
    </message>
    <message>
        <source>Simulated devices, to look around with no hardware.</source>
        <translation>使用仿真设备，无需硬件即可体验。</translation>
    </message>
    <message>
        <source>Commission, trend and record RS-485 and Ethernet instruments</source>
        <translation>RS-485 和以太网仪表的调试、趋势显示与记录</translation>
    </message>
    <message>
        <source>Continue with %1</source>
        <translation>继续使用 %1</translation>
    </message>
</context>
<context>
    <name>lc::Station</name>
    <message>
        <source>A device that sends unasked must be alone on its line, and %1 is on %2 already.</source>
        <translation>主动发送的设备必须独占线路，而 %1 已在 %2 上。</translation>
    </message>
    <message>
        <source>A write is under way, which a passive device could cut short. Try again when it has ended.</source>
        <translation>正在写入，添加被动设备可能使其中断。请在写入结束后重试。</translation>
    </message>
    <message>
        <source>%1. Loopcheck stopped during this write, which may or may not have applied.</source>
        <translation>%1。Loopcheck 在此次写入期间停止，写入可能已生效，也可能未生效。</translation>
    </message>
</context>
<context>
    <name>lc::StatusLine</name>
    <message>
        <source>%1 readings/s</source>
        <translation>%1 条读数/秒</translation>
    </message>
    <message>
        <source>No line errors</source>
        <translation>无通信错误</translation>
    </message>
    <message>
        <source>Line errors: %1</source>
        <translation>通信错误：%1</translation>
    </message>
    <message>
        <source>NOT RECORDING</source>
        <translation>未在记录</translation>
    </message>
    <message>
        <source>Recording starts when a device is connected</source>
        <translation>连接设备后开始记录</translation>
    </message>
    <message>
        <source>● Recording to %1  ·  readings: %2</source>
        <translation>● 正在记录到 %1  ·  读数：%2</translation>
    </message>
    <message>
        <source>Paused: %1  ·  readings: %2</source>
        <translation>已暂停：%1  ·  读数：%2</translation>
    </message>
</context>
<context>
    <name>lc::SurveyView</name>
    <message>
        <source>Units heard</source>
        <translation>监听到的从站</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>从站</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>异常</translation>
    </message>
    <message>
        <source>Bad frames</source>
        <translation>错误帧</translation>
    </message>
    <message>
        <source>Unpaired</source>
        <translation>未配对</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>The master asks</source>
        <translation>主站请求</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Latest answer</source>
        <translation>最近的应答</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>The master wrote</source>
        <translation>主站写入</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Replies that came late, or whose request was missed. They are never taken for values.</source>
        <translation>迟到的应答，或未听到其请求的应答。它们绝不会被当作数值。</translation>
    </message>
    <message>
        <source>From the start of a request to the end of its reply.</source>
        <translation>从请求开始到应答结束。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Requests to unit %1</source>
        <translation>对从站 %1 的请求</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>从站 %1：%2</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Writes (%1)</source>
        <translation>写入（%1）</translation>
    </message>
</context>
<context>
    <name>lc::Tr</name>
    <message>
        <source>The table is empty.</source>
        <translation>表格为空。</translation>
    </message>
    <message>
        <source>The option --%1 is missing.</source>
        <translation>缺少选项 --%1。</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 至 %2 的整数</translation>
    </message>
    <message>
        <source>numbers from %1 to %2, with commas between them</source>
        <translation>%1 至 %2 的数字，以逗号分隔</translation>
    </message>
    <message>
        <source>a number of seconds above zero</source>
        <translation>大于零的秒数</translation>
    </message>
    <message>
        <source>--%1 cannot be &quot;%2&quot;. It takes %3.</source>
        <translation>--%1 不能为“%2”。应为：%3。</translation>
    </message>
    <message>
        <source>This device has no parameters that can be read.</source>
        <translation>此设备没有可读取的参数。</translation>
    </message>
    <message>
        <source>Parameters saved in %1: %2.</source>
        <translation>已保存 %2 个参数到 %1。</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>设备值</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>备份值</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>没有差异。</translation>
    </message>
    <message>
        <source>Save a device&apos;s parameters to a file.</source>
        <translation>将设备参数保存到文件。</translation>
    </message>
    <message>
        <source>The backup file.</source>
        <translation>备份文件。</translation>
    </message>
    <message>
        <source>Compare a device with a backup.</source>
        <translation>将设备与备份进行比较。</translation>
    </message>
    <message>
        <source>Write the parameters in which a backup differs.</source>
        <translation>写入备份中与设备不同的参数。</translation>
    </message>
    <message>
        <source>Also write the address, the baud rate and values that act on the plant.</source>
        <translation>同时写入地址、波特率及会作用于现场设备的值。</translation>
    </message>
    <message>
        <source>%1 (raw: %2)</source>
        <translation>%1（原始值：%2）</translation>
    </message>
    <message>
        <source>Write without asking.</source>
        <translation>直接写入，不再询问。</translation>
    </message>
    <message>
        <source>Nothing to write: the device has these values already.</source>
        <translation>无需写入：设备中已是这些值。</translation>
    </message>
    <message>
        <source>Write these changes?</source>
        <translation>是否写入这些更改？</translation>
    </message>
    <message>
        <source>Nothing was written. Answer y, or give --yes.</source>
        <translation>未写入任何内容。请回答 y，或加上 --yes。</translation>
    </message>
    <message>
        <source>The old values are saved in %1</source>
        <translation>原值已保存到 %1</translation>
    </message>
    <message>
        <source>The serial port, such as /dev/ttyUSB0 or COM3.</source>
        <translation>串口，如 /dev/ttyUSB0 或 COM3。</translation>
    </message>
    <message>
        <source>An Ethernet device or a serial server.</source>
        <translation>以太网设备或串口服务器。</translation>
    </message>
    <message>
        <source>Give either --port PATH or --tcp HOST[:PORT].</source>
        <translation>请指定 --port PATH 或 --tcp HOST[:PORT]，二者选一。</translation>
    </message>
    <message>
        <source>%1. Each device has a default.</source>
        <translation>%1。每种设备各有默认值。</translation>
    </message>
    <message>
        <source>Decimal, or hex with 0x. The default is 1.</source>
        <translation>十进制，或以 0x 开头的十六进制。默认为 1。</translation>
    </message>
    <message>
        <source>The default is %1.</source>
        <translation>默认为 %1。</translation>
    </message>
    <message>
        <source>DAM ASCII frames carry a checksum.</source>
        <translation>DAM ASCII 帧带校验和。</translation>
    </message>
    <message>
        <source>On top of the frames&apos; time on the wire. The default is %1.</source>
        <translation>不含帧在线路上的传输时间。默认为 %1。</translation>
    </message>
    <message>
        <source>For reads only. The default is %1.</source>
        <translation>仅用于读取。默认为 %1。</translation>
    </message>
    <message>
        <source>Extra silence before each request.</source>
        <translation>每次请求前的附加静默时间。</translation>
    </message>
    <message>
        <source>Whether the adapter repeats what is sent: auto, on or off.</source>
        <translation>转换器是否回显所发内容：auto、on 或 off。</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>以 JSON 格式输出。</translation>
    </message>
    <message>
        <source>A decimal comma needs a semicolon or a tab as the separator.</source>
        <translation>以逗号作小数点时，分隔符须为分号或制表符。</translation>
    </message>
    <message>
        <source>a time such as 2026-03-01T14:05:00</source>
        <translation>形如 2026-03-01T14:05:00 的时间</translation>
    </message>
    <message>
        <source>--to is before --from.</source>
        <translation>--to 早于 --from。</translation>
    </message>
    <message>
        <source>The recording has no point &quot;%1&quot;.</source>
        <translation>记录中没有测点“%1”。</translation>
    </message>
    <message>
        <source>Rows written to %1: %2.</source>
        <translation>已向 %1 写入 %2 行。</translation>
    </message>
    <message>
        <source>That is more than a spreadsheet can open. --average or --from and --to give fewer rows.</source>
        <translation>行数超出电子表格的上限。可用 --average，或 --from 和 --to 减少行数。</translation>
    </message>
    <message>
        <source>Write a recording as CSV.</source>
        <translation>将记录导出为 CSV。</translation>
    </message>
    <message>
        <source>The CSV file; - is standard output.</source>
        <translation>CSV 文件；- 表示标准输出。</translation>
    </message>
    <message>
        <source>The first time, in ISO 8601; local unless it has an offset.</source>
        <translation>起始时间，ISO 8601 格式；不带时区偏移则为本地时间。</translation>
    </message>
    <message>
        <source>The last time.</source>
        <translation>结束时间。</translation>
    </message>
    <message>
        <source>Only these points, such as ch0,ch3.</source>
        <translation>仅导出这些测点，如 ch0,ch3。</translation>
    </message>
    <message>
        <source>One averaged row for each period of this many seconds.</source>
        <translation>每隔指定秒数输出一行平均值。</translation>
    </message>
    <message>
        <source>Write 4,495 and not 4.495.</source>
        <translation>写成 4,495 而不是 4.495。</translation>
    </message>
    <message>
        <source>Write times in a form that spreadsheets read as a date.</source>
        <translation>以电子表格能识别为日期的格式写时间。</translation>
    </message>
    <message>
        <source>Usage: loopcheck-cli COMMAND [OPTIONS]</source>
        <translation>用法：loopcheck-cli COMMAND [OPTIONS]</translation>
    </message>
    <message>
        <source>&quot;loopcheck-cli COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation>“loopcheck-cli COMMAND --help”可列出命令的选项。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a device or file failed, 2 wrong usage, 3 diff found differences.</source>
        <translation>退出码：0 完成，1 设备或文件出错，2 用法错误，3 diff 发现差异。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Usage: loopcheck-cli %1 [OPTIONS] %2</source>
        <translation>用法：loopcheck-cli %1 [OPTIONS] %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not expected here.</source>
        <translation>此处不应出现“%1”。</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>没有“%1”命令。</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>无法写出结果。</translation>
    </message>
    <message>
        <source>See &quot;loopcheck-cli %1 --help&quot;.</source>
        <translation>请参阅“loopcheck-cli %1 --help”。</translation>
    </message>
    <message>
        <source>This device has no parameter named &quot;%1&quot;.</source>
        <translation>此设备没有名为“%1”的参数。</translation>
    </message>
    <message>
        <source>These cannot be read from the device: %1.</source>
        <translation>以下参数无法从设备读取：%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE.</source>
        <translation>“%1”不符合 NAME=VALUE 格式。</translation>
    </message>
    <message>
        <source>Read parameters.</source>
        <translation>读取参数。</translation>
    </message>
    <message>
        <source>Check, preview, write and read back parameters.</source>
        <translation>检查、预览、写入并回读参数。</translation>
    </message>
    <message>
        <source>Raw: %1</source>
        <translation>原始值：%1</translation>
    </message>
    <message>
        <source>Read every point once.</source>
        <translation>将所有测点读取一次。</translation>
    </message>
    <message>
        <source>--%1 cannot be combined with --site.</source>
        <translation>--%1 不能与 --site 同时使用。</translation>
    </message>
    <message>
        <source>The site has no devices.</source>
        <translation>站点中没有设备。</translation>
    </message>
    <message>
        <source>--port and --tcp replace the site&apos;s only line of that kind, and this site has %1.</source>
        <translation>--port 和 --tcp 用于替换站点中唯一的同类线路，而此站点有 %1 条。</translation>
    </message>
    <message>
        <source>The recording is being written again.</source>
        <translation>记录已恢复写入。</translation>
    </message>
    <message>
        <source>Recording to %1. Ctrl+C stops it.</source>
        <translation>正在记录到 %1。按 Ctrl+C 停止。</translation>
    </message>
    <message>
        <source>Readings recorded: %1. Failed polls among them: %2.</source>
        <translation>已记录 %1 条读数，其中 %2 次轮询失败。</translation>
    </message>
    <message>
        <source>Record a device or a site until done or interrupted.</source>
        <translation>记录一台设备或一个站点，直到完成或被中断。</translation>
    </message>
    <message>
        <source>Record every device of a site file.</source>
        <translation>记录站点文件中的所有设备。</translation>
    </message>
    <message>
        <source>The new recording. A file is never overwritten.</source>
        <translation>新的记录文件。不会覆盖已有文件。</translation>
    </message>
    <message>
        <source>Between polls; 0 is as fast as the line allows. The default is 1000.</source>
        <translation>轮询间隔；0 表示线路允许的最快速度。默认为 1000。</translation>
    </message>
    <message>
        <source>Stop after this many polls of each device, failed ones included.</source>
        <translation>每台设备轮询指定次数后停止，失败的也计入。</translation>
    </message>
    <message>
        <source>Stop after this many seconds.</source>
        <translation>经过指定秒数后停止。</translation>
    </message>
    <message>
        <source>Such as 9600,19200. The default is every rate from 300 to 115200.</source>
        <translation>如 9600,19200。默认为 300 至 115200 的所有波特率。</translation>
    </message>
    <message>
        <source>How long to wait for a reply to begin.</source>
        <translation>等待应答开始的时间。</translation>
    </message>
    <message>
        <source>Stop at the first device.</source>
        <translation>找到第一台设备即停止。</translation>
    </message>
    <message>
        <source>a port on 127.0.0.1, or 0 for a free one</source>
        <translation>127.0.0.1 上的端口号，0 表示任一空闲端口</translation>
    </message>
    <message>
        <source>Cannot create %1. Choose a name that is not in use.</source>
        <translation>无法创建 %1。请换一个未被占用的名称。</translation>
    </message>
    <message>
        <source>Simulating %1: %2</source>
        <translation>正在仿真 %1：%2</translation>
    </message>
    <message>
        <source>Serve simulated devices, and print where.</source>
        <translation>运行仿真设备，并显示其连接位置。</translation>
    </message>
    <message>
        <source>Make a link of this name to the pseudo-terminal.</source>
        <translation>以此名称创建指向伪终端的链接。</translation>
    </message>
    <message>
        <source>Serve on this loopback port; 0 takes a free one.</source>
        <translation>在此本机回环端口上运行；0 表示任一空闲端口。</translation>
    </message>
    <message>
        <source>One such device at each address, such as 1-8.</source>
        <translation>在每个地址上各放一台此类设备，如 1-8。</translation>
    </message>
    <message>
        <source>Another device on the line, such as nhr1340:2. May be repeated.</source>
        <translation>线路上的另一台设备，如 nhr1340:2。可多次指定。</translation>
    </message>
    <message>
        <source>A fault of replies: %1. May be repeated.</source>
        <translation>应答故障：%1。可多次指定。</translation>
    </message>
    <message>
        <source>Every Nth reply has a fault. The default is 5.</source>
        <translation>每 N 次应答出现一次故障。默认为 5。</translation>
    </message>
    <message>
        <source>Fill the line with noise.</source>
        <translation>使线路充满干扰。</translation>
    </message>
    <message>
        <source>How long a device takes to answer.</source>
        <translation>设备的应答延时。</translation>
    </message>
    <message>
        <source>Bytes take no time on the wire.</source>
        <translation>不计字节在线路上的传输时间。</translation>
    </message>
    <message>
        <source>Commission, trend and record RS-485 and Ethernet instruments</source>
        <translation>RS-485 和以太网仪表的调试、趋势显示与记录</translation>
    </message>
    <message>
        <source>Start with simulated devices.</source>
        <translation>以仿真设备启动。</translation>
    </message>
    <message>
        <source>The hysteresis and delay cannot be negative.</source>
        <translation>回差和延时不能为负数。</translation>
    </message>
    <message>
        <source>The low limit must be below the high limit.</source>
        <translation>下限必须低于上限。</translation>
    </message>
    <message>
        <source>The hysteresis must be less than the distance between the limits, or an alarm could never clear.</source>
        <translation>回差必须小于上下限之差，否则报警可能永远无法解除。</translation>
    </message>
    <message>
        <source>High: above %1</source>
        <translation>超上限：高于 %1</translation>
    </message>
    <message>
        <source>Low: below %1</source>
        <translation>超下限：低于 %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Alarm cleared</source>
        <translation>报警解除</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is too large: the limit is %2 MB.</source>
        <translation>%1 过大：上限为 %2 MB。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not JSON (%2).</source>
        <translation>%1 已损坏，或不是 JSON（%2）。</translation>
    </message>
    <message>
        <source>%1 is from a newer Loopcheck (format version %2). Update Loopcheck to use it.</source>
        <translation>%1 来自较新版本的 Loopcheck（格式版本 %2）。请升级 Loopcheck 后再使用。</translation>
    </message>
    <message>
        <source>good</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>timeout</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>bad frame</source>
        <translation>错误帧</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>disabled</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>超量程</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Bytes arrive but make no frame: check baud rate and A/B wiring.</source>
        <translation>收到字节但无法成帧：请检查波特率和 A/B 接线。</translation>
    </message>
    <message>
        <source>A bad frame arrived, with a wrong checksum or length. Check the shield, the termination and the protocol settings, and that no two devices share an address.</source>
        <translation>收到错误帧，校验和或长度不对。请检查屏蔽层、终端电阻和协议设置，并确认没有两台设备使用同一地址。</translation>
    </message>
    <message>
        <source>The request came back once, which may be only the adapter&apos;s echo. Set echo to on or off for this device.</source>
        <translation>请求原样返回了一次，可能只是转换器的回显。请为此设备明确设置有无回显。</translation>
    </message>
    <message>
        <source>No reply (%1): timeout. Check power and A/B wiring, and the address, baud rate and protocol.</source>
        <translation>无应答（%1）：超时。请检查电源、A/B 接线，以及地址、波特率和协议。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>The module refused the command %1.</source>
        <translation>模块拒绝了命令 %1。</translation>
    </message>
    <message>
        <source>%1 with checksum</source>
        <translation>%1 带校验和</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1，地址 %2</translation>
    </message>
    <message>
        <source>%1, address %2, %3</source>
        <translation>%1，地址 %2，%3</translation>
    </message>
    <message>
        <source>The device refused the request with exception %1: %2. Check that it is the model that was chosen.</source>
        <translation>设备拒绝了请求，异常码 %1：%2。请确认设备与所选型号一致。</translation>
    </message>
    <message>
        <source>The computer slept, or its clock was set ahead.</source>
        <translation>电脑曾休眠，或时钟被调快。</translation>
    </message>
    <message>
        <source>The line was disconnected.</source>
        <translation>线路已断开。</translation>
    </message>
    <message>
        <source>No frame arrives (%1): timeout. Check power, wiring and baud rate, and that the device is set to send unasked.</source>
        <translation>未收到帧（%1）：超时。请检查电源、接线和波特率，并确认设备已设为主动发送。</translation>
    </message>
    <message>
        <source>A command starts with # or $ and the address as two hex digits, such as $01M.</source>
        <translation>命令以 # 或 $ 开头，后接两位十六进制地址，如 $01M。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not whole bytes in hex. Type the function and its data, such as 03 0002 0010.</source>
        <translation>“%1”不是完整的十六进制字节。请输入功能码及其数据，如 03 0002 0010。</translation>
    </message>
    <message>
        <source>Address 0 reaches every device at once, so it is not sent.</source>
        <translation>地址 0 会同时作用于所有设备，因此不予发送。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1 第 %2 行：%3</translation>
    </message>
    <message>
        <source>It is larger than %1, the most that can be imported here.</source>
        <translation>文件大于 %1，超出此处的导入上限。</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>这是文件夹或设备，不是文件。</translation>
    </message>
    <message>
        <source>There is no such file. Check the name.</source>
        <translation>文件不存在。请检查文件名。</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1. If a spreadsheet has it open, close it there.</source>
        <translation>无法打开文件：%1。如果已在电子表格中打开，请先将其关闭。</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>粘贴的文本</translation>
    </message>
    <message>
        <source>The table has more than %1 rows, the most that can be imported here.</source>
        <translation>表格超过 %1 行，超出此处的导入上限。</translation>
    </message>
    <message>
        <source>The row has %1 cells, but the header has %2. Put quotation marks around any cell that holds the separator.</source>
        <translation>此行有 %1 个单元格，而表头有 %2 个。含分隔符的单元格请用引号括起来。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2. Close it in other programs, or choose another folder.</source>
        <translation>无法写入 %1：%2。请在其他程序中关闭该文件，或另选文件夹。</translation>
    </message>
    <message>
        <source>This is a workbook (.xlsx, .xls, .ods) or an archive, not a CSV file. In the spreadsheet, choose Save As and then CSV.</source>
        <translation>这是工作簿（.xlsx、.xls、.ods）或压缩包，不是 CSV 文件。请在电子表格中选择“另存为”，再选 CSV。</translation>
    </message>
    <message>
        <source>This is a recording or a database, not a CSV file.</source>
        <translation>这是记录文件或数据库，不是 CSV 文件。</translation>
    </message>
    <message>
        <source>This file holds binary data, not a table. Save the table as CSV.</source>
        <translation>此文件是二进制数据，不是表格。请将表格保存为 CSV。</translation>
    </message>
    <message>
        <source>“%1” could have decimals or a thousands separator. Add a 0 to its decimals, or remove the separator.</source>
        <translation>无法判断“%1”中的符号是小数点还是千位分隔符。请在小数末尾补一个 0，或去掉分隔符。</translation>
    </message>
    <message>
        <source>A number is missing.</source>
        <translation>缺少数字。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>“%1” has another decimal mark than the numbers above it. Use the same mark in the whole column.</source>
        <translation>“%1”的小数点符号与上方的数字不同。整列请使用同一种符号。</translation>
    </message>
    <message>
        <source>A quotation mark (&quot;) opens a cell that is never closed. Remove it, or add the closing one.</source>
        <translation>单元格以引号（&quot;）开始，但引号未闭合。请删除该引号，或补上后引号。</translation>
    </message>
    <message>
        <source>The row is longer than a million characters. Look for a quotation mark (&quot;) that is never closed.</source>
        <translation>此行超过一百万个字符。请查找未闭合的引号（&quot;）。</translation>
    </message>
    <message>
        <source>No row names the columns. Add a first row with these headings: %1.</source>
        <translation>缺少表头。请在第一行加上这些列名：%1。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>The time is missing.</source>
        <translation>缺少时间。</translation>
    </message>
    <message>
        <source>“%1” has no date. In the spreadsheet, format the column as yyyy-mm-dd hh:mm:ss.000 and save it again.</source>
        <translation>“%1”没有日期。请在电子表格中将该列格式设为 yyyy-mm-dd hh:mm:ss.000，然后重新保存。</translation>
    </message>
    <message>
        <source>“%1” is not a date and time. Write it like 2026-03-31 14:05:09.</source>
        <translation>“%1”不是日期和时间。请写成 2026-03-31 14:05:09 的形式。</translation>
    </message>
    <message>
        <source>Nothing in the table tells whether “%1” starts with the day or the month. In the spreadsheet, format the column as yyyy-mm-dd hh:mm:ss.000 and save it again.</source>
        <translation>无法从表格判断“%1”是日在前还是月在前。请在电子表格中将该列格式设为 yyyy-mm-dd hh:mm:ss.000，然后重新保存。</translation>
    </message>
    <message>
        <source>“%1” has its day and month in another order than the dates above it. Use one order in the whole column.</source>
        <translation>“%1”的日、月顺序与上方的日期不同。整列请使用同一种顺序。</translation>
    </message>
    <message>
        <source>The clocks skipped “%1” in this computer&apos;s time zone. Add the offset from UTC to the times, such as +08:00.</source>
        <translation>本机时区因调整时钟而跳过了“%1”。请给时间加上 UTC 偏移，如 +08:00。</translation>
    </message>
    <message>
        <source>“%1” came twice when the clocks went back, and the rows around it do not tell which is meant. Add its offset from UTC, such as +01:00.</source>
        <translation>时钟回拨使“%1”出现了两次，且无法从前后行判断是哪一次。请加上 UTC 偏移，如 +01:00。</translation>
    </message>
    <message>
        <source>The module answers, but it is not in config mode. Switch it off, link CONFIG (8) to GND, and switch it on again.</source>
        <translation>模块有应答，但不在配置模式。请断电，将 CONFIG（8）与 GND 短接，再重新上电。</translation>
    </message>
    <message>
        <source>A bad frame arrived: its fields fit neither 16 channels nor the channel mask. Check the checksum setting.</source>
        <translation>收到错误帧：字段数既不符合 16 个通道，也不符合通道开关。请检查校验和设置。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>硬件版本</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>固件版本</translation>
    </message>
    <message>
        <source>A count is above 0FFF, so it cannot be on the Modbus scale and the other values are in doubt. Switch the hex scale to ADAM.</source>
        <translation>有码值大于 0FFF，不可能是 Modbus 刻度，其他值也不可信。请将“十六进制刻度”改为 ADAM。</translation>
    </message>
    <message>
        <source>The manual does not give the scale of hex readings. Check a known signal, and switch the hex scale if it reads wrong.</source>
        <translation>手册未给出十六进制读数的刻度。请用已知信号核对，如读数不对，请切换“十六进制刻度”。</translation>
    </message>
    <message>
        <source>The module prints its values with other decimals than the range %1 has. Check the range on its label.</source>
        <translation>模块返回值的小数位数与量程 %1 不符。请核对标签上的量程。</translation>
    </message>
    <message>
        <source>The channel mask could not be read, so a 0 may be a switched-off channel.</source>
        <translation>无法读取通道开关，因此读数为 0 的通道可能已关闭。</translation>
    </message>
    <message>
        <source>Input range</source>
        <translation>输入量程</translation>
    </message>
    <message>
        <source>The input range on the module&apos;s label. It cannot be read from the module.</source>
        <translation>模块标签上的输入量程。量程无法从模块读出。</translation>
    </message>
    <message>
        <source>Not known: show raw values</source>
        <translation>未知：显示原始值</translation>
    </message>
    <message>
        <source>The module is in active mode</source>
        <translation>模块处于主动模式</translation>
    </message>
    <message>
        <source>Listen to a module that sends without being asked.</source>
        <translation>监听主动发送数据的模块。</translation>
    </message>
    <message>
        <source>The CONFIG link is in place.</source>
        <translation>CONFIG 短接线已接上。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Read one channel only, which is quicker.</source>
        <translation>只读一个通道，速度更快。</translation>
    </message>
    <message>
        <source>All 16</source>
        <translation>全部 16 路</translation>
    </message>
    <message>
        <source>Hex scale</source>
        <translation>十六进制刻度</translation>
    </message>
    <message>
        <source>The scale of ASCII readings in the hex format.</source>
        <translation>十六进制格式下 ASCII 读数的刻度。</translation>
    </message>
    <message>
        <source>Modbus: 0FFF is 120 %</source>
        <translation>Modbus：0FFF 为 120 %</translation>
    </message>
    <message>
        <source>ADAM: 7FFF is 100 %</source>
        <translation>ADAM：7FFF 为 100 %</translation>
    </message>
    <message>
        <source>Default (Modbus)</source>
        <translation>默认（Modbus）</translation>
    </message>
    <message>
        <source>Use the 32-bit registers</source>
        <translation>使用 32 位寄存器</translation>
    </message>
    <message>
        <source>Read the 32-bit Modbus registers from 0x2002.</source>
        <translation>读取从 0x2002 开始的 32 位 Modbus 寄存器。</translation>
    </message>
    <message>
        <source>Active mode needs the ASCII protocol, and the CONFIG link removed.</source>
        <translation>主动模式须使用 ASCII 协议，并拆除 CONFIG 短接线。</translation>
    </message>
    <message>
        <source>16-channel analog input module</source>
        <translation>16 路模拟量输入模块</translation>
    </message>
    <message>
        <source>A new module is at address 1, and probably at 9600 baud in ASCII.</source>
        <translation>新模块的地址为 1，通常为 9600 波特、ASCII 协议。</translation>
    </message>
    <message>
        <source>Model register</source>
        <translation>型号寄存器</translation>
    </message>
    <message>
        <source>No input range is named, so these are raw counts. The module cannot tell its range: take it from its label.</source>
        <translation>未指定输入量程，因此显示的是原始码值。量程无法从模块读出，请查看其标签。</translation>
    </message>
    <message>
        <source>No input range is named, so these are raw values, as the module prints them. It cannot tell its range: take it from its label.</source>
        <translation>未指定输入量程，因此显示的是模块返回的原始值。量程无法从模块读出，请查看其标签。</translation>
    </message>
    <message>
        <source>Address on the line</source>
        <translation>通信地址</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>协议</translation>
    </message>
    <message>
        <source>Checksum on ASCII frames</source>
        <translation>ASCII 帧校验和</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Channels that are switched on</source>
        <translation>开启的通道</translation>
    </message>
    <message>
        <source>Format of ASCII readings</source>
        <translation>ASCII 读数格式</translation>
    </message>
    <message>
        <source>Engineering units</source>
        <translation>工程单位</translation>
    </message>
    <message>
        <source>Percent of the range</source>
        <translation>量程百分比</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Waits to be asked, or sends by itself</source>
        <translation>一问一答或主动发送</translation>
    </message>
    <message>
        <source>Polled</source>
        <translation>主从模式</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>主动模式</translation>
    </message>
    <message>
        <source>Interval in active mode</source>
        <translation>主动发送间隔</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>It can be changed in config mode only, with CONFIG linked to GND.</source>
        <translation>只能在配置模式下更改，即 CONFIG 与 GND 短接时。</translation>
    </message>
    <message>
        <source>No channel is switched on, so there will be nothing to read.</source>
        <translation>没有开启任何通道，将无数据可读。</translation>
    </message>
    <message>
        <source>A frame takes %1 ms at %2 baud, which is longer than the interval of %3 ms. Choose a longer interval or a higher baud rate.</source>
        <translation>在 %2 波特下，一帧需要 %1 ms，超过了 %3 ms 的间隔。请加大间隔或提高波特率。</translation>
    </message>
    <message>
        <source>In active mode the module sends without being asked, so it must be alone on its line.</source>
        <translation>主动模式下模块自行发送数据，因此必须独占线路。</translation>
    </message>
    <message>
        <source>The manual does not say whether active mode works with Modbus. Choose ASCII for it, or polled mode.</source>
        <translation>手册未说明主动模式能否用于 Modbus。请改用 ASCII，或选择主从模式。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of channels. Write numbers from 0 to 15, such as 0,1,4-7.</source>
        <translation>“%1”不是通道列表。请填写 0 至 15 的数字，如 0,1,4-7。</translation>
    </message>
    <message>
        <source>6-channel RTD module on Ethernet</source>
        <translation>6 路以太网热电阻模块</translation>
    </message>
    <message>
        <source>Newer modules leave the factory at 192.168.2.80, port 502. This computer must be in the same subnet.</source>
        <translation>较新模块的出厂地址为 192.168.2.80，端口 502。本机须在同一子网内。</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>量程上限</translation>
    </message>
    <message>
        <source>Where the ranges 0x20, 0x25 and 0x30 end, in °C. The sources disagree, so see the module&apos;s label.</source>
        <translation>量程 0x20、0x25 和 0x30 的上限，单位 °C。各资料说法不一，请以模块标签为准。</translation>
    </message>
    <message>
        <source>Not known: show raw counts</source>
        <translation>未知：显示原始码值</translation>
    </message>
    <message>
        <source>The layout of this module&apos;s network block is not recognised, so Loopcheck does not write it. Use the maker&apos;s utility, and save an EEPROM dump to report it.</source>
        <translation>无法识别此模块网络参数区的结构，因此 Loopcheck 不会写入。请使用厂家工具，并保存 EEPROM 转储以便反馈。</translation>
    </message>
    <message>
        <source>This module numbers its file records in an unknown way, so a dump would be wrong. Read the records from the console instead.</source>
        <translation>此模块文件记录的编号方式未知，转储结果会有误。请改从控制台读取这些记录。</translation>
    </message>
    <message>
        <source>EEPROM file %1 could not be read. %2</source>
        <translation>无法读取 EEPROM 文件 %1。%2</translation>
    </message>
    <message>
        <source>With the mask %1, %2 is the subnet&apos;s own or its broadcast address. Choose another IP address.</source>
        <translation>掩码为 %1 时，%2 是子网的网络地址或广播地址。请另选 IP 地址。</translation>
    </message>
    <message>
        <source>The module and its gateway cannot both be %1.</source>
        <translation>模块和网关不能同为 %1。</translation>
    </message>
    <message>
        <source>The gateway %1 is not a host in the subnet of %2 with the mask %3. Change the gateway too, or set it to 0.0.0.0 for none.</source>
        <translation>网关 %1 不是 %2（掩码 %3）所在子网内的主机。请一并更改网关；如无网关，请设为 0.0.0.0。</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no IP address for a device. Write four numbers without leading zeros, such as 192.168.1.20.</source>
        <translation>“%1”不是有效的设备 IP 地址。请填写四个不带前导零的数字，如 192.168.1.20。</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no subnet mask. Write one from 255.0.0.0 to 255.255.255.252, such as 255.255.255.0.</source>
        <translation>“%1”不是有效的子网掩码。请填写 255.0.0.0 至 255.255.255.252 之间的掩码，如 255.255.255.0。</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no gateway. Write four numbers without leading zeros, such as 192.168.1.1, or 0.0.0.0 for none.</source>
        <translation>“%1”不是有效的网关。请填写四个不带前导零的数字，如 192.168.1.1；如无网关，请填 0.0.0.0。</translation>
    </message>
    <message>
        <source>The module did not give a network block whose layout is recognised, so Loopcheck does not write it.</source>
        <translation>模块未返回结构可识别的网络参数区，因此 Loopcheck 不会写入。</translation>
    </message>
    <message>
        <source>file %1, %2</source>
        <translation>文件 %1，%2</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>量程</translation>
    </message>
    <message>
        <source>Sensor and range of channel %1</source>
        <translation>通道 %1 的传感器和量程</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>%1: the code %2 is taken from related products. Check the channel against a known temperature.</source>
        <translation>%1：代码 %2 参照同类产品得出。请用已知温度核对该通道。</translation>
    </message>
    <message>
        <source>%1: the sources disagree on where range %2 ends. The channel shows raw counts until you choose the upper limit in this device&apos;s connection (--upper-limit).</source>
        <translation>%1：各资料对量程 %2 的上限说法不一。在此设备的连接设置中选择“量程上限”（--upper-limit）之前，该通道显示原始码值。</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC 地址</translation>
    </message>
    <message>
        <source>Model and version</source>
        <translation>型号和版本</translation>
    </message>
    <message>
        <source>Converter slope, in hex</source>
        <translation>转换斜率（十六进制）</translation>
    </message>
    <message>
        <source>Converter zero, in hex</source>
        <translation>转换零点（十六进制）</translation>
    </message>
    <message>
        <source>Slope in the EEPROM, in hex</source>
        <translation>EEPROM 中的斜率（十六进制）</translation>
    </message>
    <message>
        <source>Zero in the EEPROM, in hex</source>
        <translation>EEPROM 中的零点（十六进制）</translation>
    </message>
    <message>
        <source>The module will move to %1 with the mask %2, at once or when its power is next cycled. Loopcheck does not follow it: put this computer in that subnet, and connect to the new address.</source>
        <translation>模块地址将立即或在下次重新上电后变为 %1，掩码 %2。Loopcheck 不会自动跟随：请将本机设到该子网，再连接新地址。</translation>
    </message>
    <message>
        <source>%3 to %4 °C, %2, %1</source>
        <translation>%3～%4 °C，%2，%1</translation>
    </message>
    <message>
        <source>%3 to 600 or 850 °C, %2, %1</source>
        <translation>%3～600 或 850 °C，%2，%1</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>The scaling of counts to °C comes from a damaged manual. Check one channel against a known temperature.</source>
        <translation>码值到 °C 的换算取自一份残缺的手册。请用已知温度核对一个通道。</translation>
    </message>
    <message>
        <source>The range code %1 is unknown, so the raw count is shown.</source>
        <translation>量程代码 %1 未知，因此显示原始码值。</translation>
    </message>
    <message>
        <source>Range %1 ends at 600 °C in some sources and at 850 °C in others, so the raw count is shown. Choose the upper limit in this device&apos;s connection (--upper-limit).</source>
        <translation>量程 %1 的上限在有的资料中为 600 °C，有的为 850 °C，因此显示原始码值。请在此设备的连接设置中选择“量程上限”（--upper-limit）。</translation>
    </message>
    <message>
        <source>The count is at the end of the range. The sensor may be open or shorted.</source>
        <translation>码值已到量程端点。传感器可能断线或短路。</translation>
    </message>
    <message>
        <source>The meaning of range %1 is taken from related products.</source>
        <translation>量程 %1 的含义参照同类产品得出。</translation>
    </message>
    <message>
        <source>The IP address %1, the mask %2 and the gateway %3 went out in one write, so all of them may have applied. Look for the module at %1.</source>
        <translation>IP 地址 %1、掩码 %2 和网关 %3 是一次写入的，可能都已生效。请到 %1 查找模块。</translation>
    </message>
    <message>
        <source>The panel sends no status word.</source>
        <translation>直流屏未发送遥信字。</translation>
    </message>
    <message>
        <source>No check-back came. Check the wire to the panel&apos;s receiver.</source>
        <translation>未收到返校。请检查通往直流屏接收端的接线。</translation>
    </message>
    <message>
        <source>The panel refused the selection. Check that it allows remote control.</source>
        <translation>直流屏拒绝了遥控选择。请确认其允许遥控。</translation>
    </message>
    <message>
        <source>The check-back named another switch or action.</source>
        <translation>返校的开关号或动作不符。</translation>
    </message>
    <message>
        <source>%1 The selection was cancelled, and nothing was executed.</source>
        <translation>%1遥控选择已撤销，未执行任何操作。</translation>
    </message>
    <message>
        <source>%1 Nothing was executed. The panel drops the selection after 30 s.</source>
        <translation>%1未执行任何操作。直流屏将在 30 s 后自动撤销选择。</translation>
    </message>
    <message>
        <source>Frames arrive from station %1, but none from station %2. Set the address to %1 if that is the panel.</source>
        <translation>收到了站号 %1 的帧，但没有站号 %2 的帧。如果前者就是该直流屏，请将地址设为 %1。</translation>
    </message>
    <message>
        <source>Voltages</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>word 0%1, whole volts</source>
        <translation>信息字 0%1，单位 1 V</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>word 0%1</source>
        <translation>信息字 0%1</translation>
    </message>
    <message>
        <source>The frames do not show whether the measurements start at word 00 or 01. Compare the raw words with the panel&apos;s display, and choose the first word in this device&apos;s connection (--first-word).</source>
        <translation>无法从帧判断遥测从信息字 00 还是 01 开始。请将原始信息字与直流屏的显示对照，再在此设备的连接设置中选择“CDT 起始信息字”（--first-word）。</translation>
    </message>
    <message>
        <source>DC panel</source>
        <translation>直流屏</translation>
    </message>
    <message>
        <source>A Modbus address must be from 1 to %1.</source>
        <translation>Modbus 地址必须在 1 至 %1 之间。</translation>
    </message>
    <message>
        <source>Monitor of a substation&apos;s battery charger</source>
        <translation>变电站直流屏监控器</translation>
    </message>
    <message>
        <source>Use the protocol that is set on the panel. In CDT the address is its station number.</source>
        <translation>请使用直流屏上设置的协议。CDT 规约中，地址即其站号。</translation>
    </message>
    <message>
        <source>First CDT word</source>
        <translation>CDT 起始信息字</translation>
    </message>
    <message>
        <source>The CDT word that holds the two voltages.</source>
        <translation>包含两个电压值的 CDT 信息字。</translation>
    </message>
    <message>
        <source>00, as in the standard</source>
        <translation>00，按标准</translation>
    </message>
    <message>
        <source>01, as in the panel&apos;s manual</source>
        <translation>01，按直流屏手册</translation>
    </message>
    <message>
        <source>Work it out from the frames</source>
        <translation>根据帧自动判断</translation>
    </message>
    <message>
        <source>Closing bus high</source>
        <translation>合母过压</translation>
    </message>
    <message>
        <source>Closing bus low</source>
        <translation>合母欠压</translation>
    </message>
    <message>
        <source>Control bus high</source>
        <translation>控母过压</translation>
    </message>
    <message>
        <source>Control bus low</source>
        <translation>控母欠压</translation>
    </message>
    <message>
        <source>AC supply fault</source>
        <translation>交流故障</translation>
    </message>
    <message>
        <source>Insulation fault</source>
        <translation>绝缘故障</translation>
    </message>
    <message>
        <source>Rectifier 1 fault</source>
        <translation>1# 整流模块故障</translation>
    </message>
    <message>
        <source>Rectifier 2 fault</source>
        <translation>2# 整流模块故障</translation>
    </message>
    <message>
        <source>Rectifier 3 fault</source>
        <translation>3# 整流模块故障</translation>
    </message>
    <message>
        <source>Rectifier 1 shutdown</source>
        <translation>1# 整流模块关机</translation>
    </message>
    <message>
        <source>Rectifier 2 shutdown</source>
        <translation>2# 整流模块关机</translation>
    </message>
    <message>
        <source>Rectifier 3 shutdown</source>
        <translation>3# 整流模块关机</translation>
    </message>
    <message>
        <source>Boost charge</source>
        <translation>电池均充</translation>
    </message>
    <message>
        <source>Closing bus voltage</source>
        <translation>合母电压</translation>
    </message>
    <message>
        <source>Control bus voltage</source>
        <translation>控母电压</translation>
    </message>
    <message>
        <source>Control bus current</source>
        <translation>控母电流</translation>
    </message>
    <message>
        <source>Battery current</source>
        <translation>电池电流</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>寄存器 %1</translation>
    </message>
    <message>
        <source>word E8, item %1</source>
        <translation>信息字 E8，对象号 %1</translation>
    </message>
    <message>
        <source>command 41, item %1</source>
        <translation>命令 41，序号 %1</translation>
    </message>
    <message>
        <source>coil %1</source>
        <translation>线圈 %1</translation>
    </message>
    <message>
        <source>word E0, switch %1</source>
        <translation>信息字 E0，开关 %1</translation>
    </message>
    <message>
        <source>command 42, item %1</source>
        <translation>命令 42，序号 %1</translation>
    </message>
    <message>
        <source>Boost voltage</source>
        <translation>均充电压</translation>
    </message>
    <message>
        <source>Float voltage</source>
        <translation>浮充电压</translation>
    </message>
    <message>
        <source>Set points</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>The unit is not known, and is taken as whole volts. The panel does not answer, so check the value on its display.</source>
        <translation>单位未知，按 1 V 处理。直流屏不会应答，请在其显示屏上核对该值。</translation>
    </message>
    <message>
        <source>It cannot be read back, so check it on the panel&apos;s display.</source>
        <translation>无法回读，请在直流屏的显示屏上核对。</translation>
    </message>
    <message>
        <source>Charger</source>
        <translation>充电机</translation>
    </message>
    <message>
        <source>Charge mode</source>
        <translation>充电方式</translation>
    </message>
    <message>
        <source>boost</source>
        <translation>均充</translation>
    </message>
    <message>
        <source>float</source>
        <translation>浮充</translation>
    </message>
    <message>
        <source>This acts at once on a live battery bank. The item numbers come from a damaged manual: check each raw item and value against the panel&apos;s own documents.</source>
        <translation>此操作会立即作用于运行中的蓄电池组。各项序号取自一份残缺的手册：请对照直流屏的随机资料，逐一核对原始序号和数值。</translation>
    </message>
    <message>
        <source>Names, scales and signs come from a damaged manual. Compare the values with the panel&apos;s display.</source>
        <translation>名称、系数和正负号取自一份残缺的手册。请将数值与直流屏的显示对照。</translation>
    </message>
    <message>
        <source>The panel refused the command. Check that it allows remote control, and that the value is within its limits.</source>
        <translation>直流屏拒绝了命令。请确认其允许遥控，且数值在允许范围内。</translation>
    </message>
    <message>
        <source>measurements %1, status %2 (hex)</source>
        <translation>遥测 %1，遥信 %2（十六进制）</translation>
    </message>
    <message>
        <source>The %1 does not speak the protocol %2. Choose one of: %3.</source>
        <translation>%1 不支持协议 %2。可选：%3。</translation>
    </message>
    <message>
        <source>The address of the %1 must be from %2 to %3.</source>
        <translation>%1 的地址必须在 %2 至 %3 之间。</translation>
    </message>
    <message>
        <source>The checksum setting belongs to the DAM ASCII protocol only.</source>
        <translation>校验和设置仅适用于 DAM ASCII 协议。</translation>
    </message>
    <message>
        <source>The %1 has no option &quot;%2&quot;.</source>
        <translation>%1 没有选项“%2”。</translation>
    </message>
    <message>
        <source>discrete input %1</source>
        <translation>离散输入 %1</translation>
    </message>
    <message>
        <source>holding register %1</source>
        <translation>保持寄存器 %1</translation>
    </message>
    <message>
        <source>input register %1</source>
        <translation>输入寄存器 %1</translation>
    </message>
    <message>
        <source>%1 cannot hold %2. The nearest value it can hold is %3.</source>
        <translation>%1 无法存放 %2。可存放的最接近值为 %3。</translation>
    </message>
    <message>
        <source>Modbus device</source>
        <translation>Modbus 设备</translation>
    </message>
    <message>
        <source>Any Modbus device, described by a register map</source>
        <translation>由寄存器表描述的任意 Modbus 设备</translation>
    </message>
    <message>
        <source>Register map</source>
        <translation>寄存器表</translation>
    </message>
    <message>
        <source>The address %1 is too large: on the wire, addresses end at 65535 (0xFFFF).</source>
        <translation>地址 %1 过大：报文地址最大为 65535（0xFFFF）。</translation>
    </message>
    <message>
        <source>The address %1 is ambiguous: it names no table, and may count from 0 or from 1. Write a PLC number such as 40001, write it in hex as on the wire, such as 0x0000, or give its table.</source>
        <translation>地址 %1 有歧义：未指明数据区，且可能从 0 或从 1 起算。请填写 PLC 地址（如 40001）或十六进制报文地址（如 0x0000），或指定数据区。</translation>
    </message>
    <message>
        <source>The address %1 is ambiguous beside a table. If it is a PLC number, leave the table empty or write %2. If it is the address on the wire, write %3.</source>
        <translation>地址 %1 与数据区同时填写时有歧义。如果是 PLC 地址，请将数据区留空或写成 %2。如果是报文地址，请写成 %3。</translation>
    </message>
    <message>
        <source>The address is missing.</source>
        <translation>缺少地址。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no address. Write a PLC number such as 40001, or hex such as 0x0002.</source>
        <translation>“%1”不是地址。请填写 PLC 地址（如 40001）或十六进制地址（如 0x0002）。</translation>
    </message>
    <message>
        <source>Two columns are headed &quot;%1&quot;. Remove one.</source>
        <translation>有两列的列名都是“%1”。请删除一列。</translation>
    </message>
    <message>
        <source>There are no rows below the header.</source>
        <translation>表头下方没有数据行。</translation>
    </message>
    <message>
        <source>The cells reach past the last column or row. Paste further left, or copy the headings too.</source>
        <translation>单元格超出了最后一列或最后一行。请靠左粘贴，或连同表头一起复制。</translation>
    </message>
    <message>
        <source>Coils</source>
        <translation>线圈</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>The device refused every row of the map, with exception %1: %2. Check the addresses, and whether they are holding or input registers.</source>
        <translation>设备拒绝了寄存器表的所有行，异常码 %1：%2。请检查地址，并确认是保持寄存器还是输入寄存器。</translation>
    </message>
    <message>
        <source>The device refuses these rows: %1. Check their addresses and tables in the map.</source>
        <translation>设备拒绝了这些行：%1。请检查它们在寄存器表中的地址和数据区。</translation>
    </message>
    <message>
        <source>%1 got no valid reply. Check its address in the map, and the line.</source>
        <translation>%1 未收到有效应答。请检查它在寄存器表中的地址，并检查线路。</translation>
    </message>
    <message>
        <source>%1 holds no number.</source>
        <translation>%1 的内容不是有效数值。</translation>
    </message>
    <message>
        <source>The %1 cannot be &quot;%2&quot;. Choose one of: %3.</source>
        <translation>%1 不能为“%2”。可选：%3。</translation>
    </message>
    <message>
        <source>The %1 must be a number up to 1e12, with a point for decimals, not &quot;%2&quot;.</source>
        <translation>%1 必须是不超过 1e12 的数字，小数点用“.”，不能为“%2”。</translation>
    </message>
    <message>
        <source>A name or a unit can have at most %1 characters.</source>
        <translation>名称或单位最多 %1 个字符。</translation>
    </message>
    <message>
        <source>The %1 holds a control character. Type it again.</source>
        <translation>%1 含有控制字符。请重新输入。</translation>
    </message>
    <message>
        <source>The scale cannot be 0, or nearer to it than 1e-12. Leave it empty for 1.</source>
        <translation>系数不能为 0，绝对值也不能小于 1e-12。留空表示 1。</translation>
    </message>
    <message>
        <source>This is %1, so its type must be bit.</source>
        <translation>这是%1，因此类型必须为 bit。</translation>
    </message>
    <message>
        <source>This is %1, which cannot be written.</source>
        <translation>这是%1，不可写入。</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>缺少名称。</translation>
    </message>
    <message>
        <source>A map can have at most %1 rows.</source>
        <translation>寄存器表最多 %1 行。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is used twice. Give each row its own.</source>
        <translation>名称“%1”重复。请为每行取不同的名称。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot; at %3. Check both addresses: a 32-bit value takes two registers.</source>
        <translation>“%1”与“%2”在 %3 处重叠。请检查两者的地址：32 位数值占两个寄存器。</translation>
    </message>
    <message>
        <source>PLC numbers count from 1: %1 is %2 on the wire.</source>
        <translation>PLC 地址从 1 起算：%1 在报文中为 %2。</translation>
    </message>
    <message>
        <source>Hex addresses are as on the wire: %1 is %2.</source>
        <translation>十六进制地址即报文地址：%1 为 %2。</translation>
    </message>
    <message>
        <source>Numbers with a table are as on the wire, from 0: %1 is %2.</source>
        <translation>指定了数据区的数字即报文地址，从 0 起算：%1 为 %2。</translation>
    </message>
    <message>
        <source>Another device already answers at address %1 and %2 baud. Choose a free address.</source>
        <translation>已有另一台设备在地址 %1、%2 波特下应答。请选择空闲地址。</translation>
    </message>
    <message>
        <source>The controller has not taken up its new line settings yet (%1). Switch it off and on, and Loopcheck will follow it.</source>
        <translation>调节器尚未启用新的通信参数（%1）。请将其断电重启，Loopcheck 会自动跟随。</translation>
    </message>
    <message>
        <source>The controller still answers at the old setting. Switch it off and on to make it take the new one.</source>
        <translation>调节器仍按原设置应答。请断电重启，使新设置生效。</translation>
    </message>
    <message>
        <source>The lock may still be open: set LOC back to %1, here or on the keypad. %2</source>
        <translation>参数锁可能仍未锁上：请在此处或面板上将 LOC 改回 %1。%2</translation>
    </message>
    <message>
        <source>The lock could not be opened. %1</source>
        <translation>无法打开参数锁。%1</translation>
    </message>
    <message>
        <source>LOC reads %1.</source>
        <translation>LOC 读回为 %1。</translation>
    </message>
    <message>
        <source>%1, square root</source>
        <translation>%1 开方</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Input state</source>
        <translation>输入状态</translation>
    </message>
    <message>
        <source>Open sensor</source>
        <translation>传感器断线</translation>
    </message>
    <message>
        <source>Out of range</source>
        <translation>超量程</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Unknown fault</source>
        <translation>未知故障</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Cold junction</source>
        <translation>冷端温度</translation>
    </message>
    <message>
        <source>Alarm 1</source>
        <translation>第一报警</translation>
    </message>
    <message>
        <source>Alarm 2</source>
        <translation>第二报警</translation>
    </message>
    <message>
        <source>Input type</source>
        <translation>输入分度号</translation>
    </message>
    <message>
        <source>This device gives its type as %1, not %2. Check that it is an NHR-1340 before you trust these values.</source>
        <translation>此设备报告的类型为 %1，而不是 %2。采信这些数值前，请确认它是 NHR-1340。</translation>
    </message>
    <message>
        <source>PV has no value. %1 (input state %2): check the sensor, its wiring and the input type Pn.</source>
        <translation>PV 无有效值。%1（输入状态 %2）：请检查传感器、接线和输入分度号 Pn。</translation>
    </message>
    <message>
        <source>The device gives its decimal places (dp) as %1, so its values cannot be scaled. Check that it is an NHR-1340.</source>
        <translation>设备报告的小数位数（dp）为 %1，因此无法换算数值。请确认它是 NHR-1340。</translation>
    </message>
    <message>
        <source>PID controller with a 60-segment program</source>
        <translation>60 段程序 PID 调节器</translation>
    </message>
    <message>
        <source>A new controller is at 9600 baud. Its keypad shows the address as Addr.</source>
        <translation>新调节器的波特率为 9600。地址见面板上的 Addr 参数。</translation>
    </message>
    <message>
        <source>All 60 segments are in use. Delete one before you insert another.</source>
        <translation>60 段已全部用完。请先删除一段再插入。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is in a unit that the controller lacks. Head it &quot;time (s)&quot; or &quot;time (min)&quot;.</source>
        <translation>调节器不支持“%1”列的单位。请将列名改为“time (s)”或“time (min)”。</translation>
    </message>
    <message>
        <source>The table holds no segments.</source>
        <translation>表格中没有程序段。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not in the controller&apos;s unit. Convert it to %2.</source>
        <translation>“%1”列的单位与调节器不同。请换算为 %2。</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少%1。</translation>
    </message>
    <message>
        <source>The controller has only 60 segments.</source>
        <translation>调节器只有 60 段。</translation>
    </message>
    <message>
        <source>Segment %1 is given twice.</source>
        <translation>第 %1 段重复。</translation>
    </message>
    <message>
        <source>%1 is given two different values.</source>
        <translation>%1 有两个不同的值。</translation>
    </message>
    <message>
        <source>There are too many columns to paste. Copy the targets and times only, or with their headings.</source>
        <translation>要粘贴的列太多。请只复制目标值和时间，或连同表头一起复制。</translation>
    </message>
    <message>
        <source>Segment %1 is missing. Number the segments from 1, without gaps.</source>
        <translation>缺少第 %1 段。段号请从 1 起连续编号。</translation>
    </message>
    <message>
        <source>The pasted times are in another unit than the program&apos;s. Change the time unit first.</source>
        <translation>所粘贴时间的单位与程序不同。请先更改时间单位。</translation>
    </message>
    <message>
        <source>The controller answers &quot;too many registers&quot; (exception 1). Check that it is an NHR-1340.</source>
        <translation>调节器应答“寄存器数量过多”（异常码 1）。请确认它是 NHR-1340。</translation>
    </message>
    <message>
        <source>The controller answers &quot;bad register&quot; (exception 2). Check that it is an NHR-1340.</source>
        <translation>调节器应答“寄存器地址错误”（异常码 2）。请确认它是 NHR-1340。</translation>
    </message>
    <message>
        <source>The controller answers &quot;locked by LOC&quot; (exception 3). Set LOC to 132, here or on its keypad.</source>
        <translation>调节器应答“已被 LOC 锁定”（异常码 3）。请在此处或面板上将 LOC 设为 132。</translation>
    </message>
    <message>
        <source>The controller answers &quot;reading or writing not allowed&quot; (exception 4). Check its mode, and the value.</source>
        <translation>调节器应答“不允许读写”（异常码 4）。请检查其模式和该数值。</translation>
    </message>
    <message>
        <source>In manual the controller stops regulating. Its output stays where it is put, whatever PV does.</source>
        <translation>手动状态下调节器停止调节。无论 PV 如何变化，输出都保持在给定的值。</translation>
    </message>
    <message>
        <source>In automatic the controller drives its output towards the set value at once.</source>
        <translation>自动状态下调节器会立即按设定值调节输出。</translation>
    </message>
    <message>
        <source>The new output acts on the plant at once.</source>
        <translation>新的输出会立即作用于现场设备。</translation>
    </message>
    <message>
        <source>The controller will follow its program, not the fixed set value.</source>
        <translation>调节器将按程序运行，不再按固定设定值控制。</translation>
    </message>
    <message>
        <source>The controller follows its program (PRO), which may override SV.</source>
        <translation>调节器正按程序运行（PRO），SV 可能被程序取代。</translation>
    </message>
    <message>
        <source>Segment times keep their numbers, and count in the new unit.</source>
        <translation>各段时间的数值不变，但按新单位计时。</translation>
    </message>
    <message>
        <source>Above the upper limit SVH: %1.</source>
        <translation>高于上限 SVH：%1。</translation>
    </message>
    <message>
        <source>%1: one page of the manual allows only 0 to 2, so the controller may refuse a deviation alarm.</source>
        <translation>%1：手册中有一处只允许 0 至 2，因此调节器可能拒绝偏差报警。</translation>
    </message>
    <message>
        <source>This device gives its type as %1, not %2. If it is another model, these registers mean something else to it.</source>
        <translation>此设备报告的类型为 %1，而不是 %2。如果是其他型号，这些寄存器的含义会不同。</translation>
    </message>
    <message>
        <source>If the controller refuses a write as locked, LOC is set to %1 for these changes, and put back to %2 afterwards.</source>
        <translation>如果调节器因锁定而拒绝写入，将临时把 LOC 设为 %1，完成更改后再改回 %2。</translation>
    </message>
    <message>
        <source>Loopcheck follows the controller to its new line settings. Other masters, and any serial server or gateway, must be set to match.</source>
        <translation>Loopcheck 会跟随调节器改用新的通信参数。其他主站及串口服务器或网关须作相应设置。</translation>
    </message>
    <message>
        <source>The output can be set in manual only. Set manual to 1 first, or in the same change.</source>
        <translation>只有手动状态下才能设置输出。请先将 manual 设为 1，或在同一次更改中设置。</translation>
    </message>
    <message>
        <source>SV cannot be %1, which is above its upper limit SVH of %2. Choose a lower value, or raise SVH.</source>
        <translation>SV 不能为 %1，已超过其上限 SVH（%2）。请选择较小的值，或调高 SVH。</translation>
    </message>
    <message>
        <source>The decimal places (dp) are not known. Read the controller again.</source>
        <translation>小数位数（dp）未知。请重新读取调节器。</translation>
    </message>
    <message>
        <source>The manual gives no scaling, so this is the register&apos;s raw number. Compare it with the controller&apos;s display.</source>
        <translation>手册未给出换算关系，因此这是寄存器的原始值。请与调节器的显示对照。</translation>
    </message>
    <message>
        <source>Set value</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>Upper limit of the set value</source>
        <translation>设定值上限</translation>
    </message>
    <message>
        <source>Automatic or manual control</source>
        <translation>手动/自动控制</translation>
    </message>
    <message>
        <source>Output, set in manual only</source>
        <translation>输出，仅手动时可设</translation>
    </message>
    <message>
        <source>Kind of control</source>
        <translation>控制方式</translation>
    </message>
    <message>
        <source>On/off</source>
        <translation>位式</translation>
    </message>
    <message>
        <source>Direct or reverse action</source>
        <translation>正/反作用</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>正作用</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反作用</translation>
    </message>
    <message>
        <source>Hysteresis of on/off control</source>
        <translation>位式控制回差</translation>
    </message>
    <message>
        <source>Proportional band</source>
        <translation>比例带</translation>
    </message>
    <message>
        <source>Integral time</source>
        <translation>积分时间</translation>
    </message>
    <message>
        <source>Derivative time</source>
        <translation>微分时间</translation>
    </message>
    <message>
        <source>Control period</source>
        <translation>控制周期</translation>
    </message>
    <message>
        <source>Overshoot suppression</source>
        <translation>超调抑制</translation>
    </message>
    <message>
        <source>Control algorithm</source>
        <translation>控制算法</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Fast processes</source>
        <translation>快速过程</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>下限报警</translation>
    </message>
    <message>
        <source>High</source>
        <translation>上限报警</translation>
    </message>
    <message>
        <source>Low deviation</source>
        <translation>下偏差报警</translation>
    </message>
    <message>
        <source>High deviation</source>
        <translation>上偏差报警</translation>
    </message>
    <message>
        <source>Within deviation</source>
        <translation>偏差内报警</translation>
    </message>
    <message>
        <source>Kind of alarm 1</source>
        <translation>第一报警方式</translation>
    </message>
    <message>
        <source>Value of alarm 1</source>
        <translation>第一报警值</translation>
    </message>
    <message>
        <source>Hysteresis of alarm 1</source>
        <translation>第一报警回差</translation>
    </message>
    <message>
        <source>Kind of alarm 2</source>
        <translation>第二报警方式</translation>
    </message>
    <message>
        <source>Value of alarm 2</source>
        <translation>第二报警值</translation>
    </message>
    <message>
        <source>Hysteresis of alarm 2</source>
        <translation>第二报警回差</translation>
    </message>
    <message>
        <source>The manual seems to swap the ranges of T-Pb and T-PK, so the decimals are a guess. Compare it with the controller&apos;s display.</source>
        <translation>手册似乎把 T-Pb 和 T-PK 的范围写反了，因此小数位数是推测的。请与调节器的显示对照。</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>The manual is clear only that PV follows dp. Compare SV with the controller&apos;s display once.</source>
        <translation>手册只明确了 PV 的小数位随 dp 变化。请将 SV 与调节器的显示对照一次。</translation>
    </message>
    <message>
        <source>Low end of the measuring range</source>
        <translation>测量量程下限</translation>
    </message>
    <message>
        <source>High end of the measuring range</source>
        <translation>测量量程上限</translation>
    </message>
    <message>
        <source>Input offset</source>
        <translation>输入零点迁移</translation>
    </message>
    <message>
        <source>Input gain</source>
        <translation>输入增益</translation>
    </message>
    <message>
        <source>Input filter</source>
        <translation>输入滤波</translation>
    </message>
    <message>
        <source>Sampling filter</source>
        <translation>采样滤波</translation>
    </message>
    <message>
        <source>Small-signal cut-off</source>
        <translation>小信号切除</translation>
    </message>
    <message>
        <source>Cold-junction offset</source>
        <translation>冷端零点修正</translation>
    </message>
    <message>
        <source>Cold-junction gain</source>
        <translation>冷端增益</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>电源频率</translation>
    </message>
    <message>
        <source>Low end of the output span</source>
        <translation>输出量程下限</translation>
    </message>
    <message>
        <source>High end of the output span</source>
        <translation>输出量程上限</translation>
    </message>
    <message>
        <source>Output offset</source>
        <translation>输出零点迁移</translation>
    </message>
    <message>
        <source>Output gain</source>
        <translation>输出增益</translation>
    </message>
    <message>
        <source>Lock: 0 opens level 1, 132 opens all</source>
        <translation>参数锁：0 开放一级参数，132 全部开放</translation>
    </message>
    <message>
        <source>What the lower display shows</source>
        <translation>下排显示内容</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>不显示</translation>
    </message>
    <message>
        <source>Instrument type</source>
        <translation>仪表类型</translation>
    </message>
    <message>
        <source>Segments are taken to count from 1, so that 1 is SV00 and TI00. The manual does not say.</source>
        <translation>段号按从 1 起算处理，即第 1 段为 SV00 和 TI00。手册对此未作说明。</translation>
    </message>
    <message>
        <source>Fixed set value or program</source>
        <translation>定值或程序控制</translation>
    </message>
    <message>
        <source>Fixed set value</source>
        <translation>定值控制</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Behaviour at power-up</source>
        <translation>上电处理方式</translation>
    </message>
    <message>
        <source>The manual does not say what the four values mean.</source>
        <translation>手册未说明这四个值的含义。</translation>
    </message>
    <message>
        <source>Time unit of the program</source>
        <translation>程序时间单位</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>First segment</source>
        <translation>起始段</translation>
    </message>
    <message>
        <source>Segment to loop back to</source>
        <translation>循环起始段</translation>
    </message>
    <message>
        <source>Target of segment %1</source>
        <translation>第 %1 段目标值</translation>
    </message>
    <message>
        <source>Time of segment %1</source>
        <translation>第 %1 段时间</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>控制</translation>
    </message>
    <message>
        <source>PID tuning</source>
        <translation>PID 整定</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Keypad and line</source>
        <translation>面板和通信</translation>
    </message>
    <message>
        <source>Program segments</source>
        <translation>程序段</translation>
    </message>
    <message>
        <source>There is no device &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有设备“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a network address. Write HOST or HOST:PORT, with a port from 1 to 65535.</source>
        <translation>“%1”不是网络地址。请写成 HOST 或 HOST:PORT，端口为 1 至 65535。</translation>
    </message>
    <message>
        <source>The simulated adapter is unplugged.</source>
        <translation>仿真转换器已拔出。</translation>
    </message>
    <message>
        <source>%1 does not accept %2. Try another setting or another adapter.</source>
        <translation>%1 不支持 %2。请换一种设置或换一个转换器。</translation>
    </message>
    <message>
        <source>You have no permission to use %1. Join the dialout group with &quot;sudo usermod -aG dialout $USER&quot;, then log in again.</source>
        <translation>没有使用 %1 的权限。请用“sudo usermod -aG dialout $USER”加入 dialout 组，然后重新登录。</translation>
    </message>
    <message>
        <source>%1 is busy. Close the other program that uses it, such as a terminal or the maker&apos;s utility.</source>
        <translation>%1 被占用。请关闭正在使用它的程序，如串口助手或厂家工具。</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port (%2). Check the port&apos;s name.</source>
        <translation>无法将 %1 作为串口打开（%2）。请检查端口名称。</translation>
    </message>
    <message>
        <source>The port %1 was not found. Plug the adapter in, or choose another port.</source>
        <translation>未找到端口 %1。请插入转换器，或另选端口。</translation>
    </message>
    <message>
        <source>%1 stopped working. Check that the adapter is plugged in.</source>
        <translation>%1 已停止工作。请检查转换器是否插好。</translation>
    </message>
    <message>
        <source>Cannot connect to %1 (%2). Check the cable, the address and port, and that this computer is on the same subnet.</source>
        <translation>无法连接到 %1（%2）。请检查网线、地址和端口，并确认本机在同一子网内。</translation>
    </message>
    <message>
        <source>The connection to %1 was closed. Check the device&apos;s power and cable.</source>
        <translation>与 %1 的连接已关闭。请检查设备的电源和网线。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>→ Sent</source>
        <translation>→ 发送</translation>
    </message>
    <message>
        <source>← Reply</source>
        <translation>← 应答</translation>
    </message>
    <message>
        <source>← Unasked</source>
        <translation>← 主动上送</translation>
    </message>
    <message>
        <source>← Echo</source>
        <translation>← 回显</translation>
    </message>
    <message>
        <source>← Skipped</source>
        <translation>← 已跳过</translation>
    </message>
    <message>
        <source>← Bad frame</source>
        <translation>← 错误帧</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>The adapter repeats what is sent</source>
        <translation>转换器回显所发内容</translation>
    </message>
    <message>
        <source>Noise, a late reply or another unit&apos;s frame</source>
        <translation>干扰、迟到的应答或其他设备的帧</translation>
    </message>
    <message>
        <source>Wrong checksum or length</source>
        <translation>校验和或长度错误</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>It is now %1.</source>
        <translation>当前为 %1。</translation>
    </message>
    <message>
        <source>The device was changed by someone else since it was read. Read it again, and check the change.</source>
        <translation>读取之后，设备已被他人更改。请重新读取，并核对更改。</translation>
    </message>
    <message>
        <source>It was accepted, but not read back. %1</source>
        <translation>设备已接受，但未能回读。%1</translation>
    </message>
    <message>
        <source>The device holds %1.</source>
        <translation>设备中的值为 %1。</translation>
    </message>
    <message>
        <source>The write itself got no valid reply.</source>
        <translation>写入请求本身未收到有效应答。</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>未写入。</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>已写入并回读。</translation>
    </message>
    <message>
        <source>Sent; it cannot be read back.</source>
        <translation>已发送；无法回读。</translation>
    </message>
    <message>
        <source>Not stored.</source>
        <translation>未存入。</translation>
    </message>
    <message>
        <source>Refused.</source>
        <translation>被拒绝。</translation>
    </message>
    <message>
        <source>It may or may not have applied.</source>
        <translation>无法确定是否已生效。</translation>
    </message>
    <message>
        <source>Conflict, not written.</source>
        <translation>有冲突，未写入。</translation>
    </message>
    <message>
        <source>%1 and %2 more, ending with %3</source>
        <translation>%1 及另外 %2 项，最后一项为 %3</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>已写入：%1。</translation>
    </message>
    <message>
        <source>May or may not have applied: %1.</source>
        <translation>无法确定是否已生效：%1。</translation>
    </message>
    <message>
        <source>Not written: %1.</source>
        <translation>未写入：%1。</translation>
    </message>
    <message>
        <source>The backup does not fit this device. %1</source>
        <translation>备份与此设备不匹配。%1</translation>
    </message>
    <message>
        <source>%1 is given more than once.</source>
        <translation>%1 重复出现。</translation>
    </message>
    <message>
        <source>%1 is damaged: it does not name its device.</source>
        <translation>%1 已损坏：未注明所属设备。</translation>
    </message>
    <message>
        <source>%1 is damaged: &quot;%2&quot; is neither a number nor a text.</source>
        <translation>%1 已损坏：“%2”既不是数字也不是文本。</translation>
    </message>
    <message>
        <source>%1 is damaged: it holds no parameters.</source>
        <translation>%1 已损坏：其中没有参数。</translation>
    </message>
    <message>
        <source>No backup could be saved first. %1</source>
        <translation>未能事先保存备份。%1</translation>
    </message>
    <message>
        <source>These differ too, and are left as they are: %1.</source>
        <translation>以下参数也不同，但保持不变：%1。</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 为只读。</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 不可读。</translation>
    </message>
    <message>
        <source>Locked. Tick &quot;Enable controls&quot; first.</source>
        <translation>已锁定。请先勾选“允许遥控”。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;. Choose one of: %3.</source>
        <translation>%1 不能为“%2”。可选：%3。</translation>
    </message>
    <message>
        <source>%1 must be a number, with a point for decimals, not &quot;%2&quot;.</source>
        <translation>%1 必须是数字，小数点用“.”，不能为“%2”。</translation>
    </message>
    <message>
        <source>%1 is out of range: %2 must be from %3 to %4.</source>
        <translation>%1 超出范围：%2 必须在 %3 至 %4 之间。</translation>
    </message>
    <message>
        <source>%1 has too many decimals: %2 goes in steps of %3.</source>
        <translation>%1 的小数位过多：%2 的步长为 %3。</translation>
    </message>
    <message>
        <source>This system gives no pseudo-terminal. Serve on a TCP port instead.</source>
        <translation>此系统不提供伪终端。请改用 TCP 端口。</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>overflow</source>
        <translation>溢出</translation>
    </message>
    <message>
        <source>Select switch %1 on</source>
        <translation>遥控选择：开关 %1 合</translation>
    </message>
    <message>
        <source>Select switch %1 off</source>
        <translation>遥控选择：开关 %1 分</translation>
    </message>
    <message>
        <source>Execute switch %1</source>
        <translation>遥控执行：开关 %1</translation>
    </message>
    <message>
        <source>Cancel switch %1</source>
        <translation>遥控撤销：开关 %1</translation>
    </message>
    <message>
        <source>Check-back: switch %1 refused</source>
        <translation>返校：开关 %1 被拒绝</translation>
    </message>
    <message>
        <source>Check-back: switch %1 on</source>
        <translation>返校：开关 %1 合</translation>
    </message>
    <message>
        <source>Check-back: switch %1 off</source>
        <translation>返校：开关 %1 分</translation>
    </message>
    <message>
        <source>Word %1: %2, %3</source>
        <translation>信息字 %1：%2，%3</translation>
    </message>
    <message>
        <source>Status %1: %2</source>
        <translation>遥信 %1：%2</translation>
    </message>
    <message>
        <source>Set point %1 to %2</source>
        <translation>设定值 %1 设为 %2</translation>
    </message>
    <message>
        <source>Word %1: %2</source>
        <translation>信息字 %1：%2</translation>
    </message>
    <message>
        <source>Damaged words: %1</source>
        <translation>损坏的信息字：%1</translation>
    </message>
    <message>
        <source>To station %1. %2</source>
        <translation>发往站号 %1。%2</translation>
    </message>
    <message>
        <source>From station %1. %2</source>
        <translation>来自站号 %1。%2</translation>
    </message>
    <message>
        <source>Read file %1 at %2, words: %3</source>
        <translation>读文件 %1，起始 %2，字数 %3</translation>
    </message>
    <message>
        <source>Write file %1 at %2, words: %3</source>
        <translation>写文件 %1，起始 %2，字数 %3</translation>
    </message>
    <message>
        <source>Read coils from %1, count %2</source>
        <translation>读线圈，起始 %1，数量 %2</translation>
    </message>
    <message>
        <source>Read discrete inputs from %1, count %2</source>
        <translation>读离散输入，起始 %1，数量 %2</translation>
    </message>
    <message>
        <source>Read holding registers from %1, count %2</source>
        <translation>读保持寄存器，起始 %1，数量 %2</translation>
    </message>
    <message>
        <source>Read input registers from %1, count %2</source>
        <translation>读输入寄存器，起始 %1，数量 %2</translation>
    </message>
    <message>
        <source>Write coil %1: %2</source>
        <translation>写线圈 %1：%2</translation>
    </message>
    <message>
        <source>Write register %1: %2</source>
        <translation>写寄存器 %1：%2</translation>
    </message>
    <message>
        <source>Write coils from %1: %2</source>
        <translation>写线圈，起始 %1：%2</translation>
    </message>
    <message>
        <source>Write registers from %1: %2</source>
        <translation>写寄存器，起始 %1：%2</translation>
    </message>
    <message>
        <source>Exception %1; as standard, %2</source>
        <translation>异常码 %1；标准含义：%2</translation>
    </message>
    <message>
        <source>Write accepted</source>
        <translation>写入已接受</translation>
    </message>
    <message>
        <source>File data: %1</source>
        <translation>文件数据：%1</translation>
    </message>
    <message>
        <source>Bits: %1</source>
        <translation>位：%1</translation>
    </message>
    <message>
        <source>Registers: %1</source>
        <translation>寄存器：%1</translation>
    </message>
    <message>
        <source>Read all channels</source>
        <translation>读所有通道</translation>
    </message>
    <message>
        <source>Read channel %1</source>
        <translation>读通道 %1</translation>
    </message>
    <message>
        <source>Read the model</source>
        <translation>读型号</translation>
    </message>
    <message>
        <source>Read the channel mask</source>
        <translation>读通道开关</translation>
    </message>
    <message>
        <source>Read the hardware version</source>
        <translation>读硬件版本</translation>
    </message>
    <message>
        <source>Read the firmware version</source>
        <translation>读固件版本</translation>
    </message>
    <message>
        <source>Read protocol, baud rate, checksum and format</source>
        <translation>读协议、波特率、校验和及格式</translation>
    </message>
    <message>
        <source>Read mode and interval</source>
        <translation>读模式和间隔</translation>
    </message>
    <message>
        <source>Set the address to hex %1</source>
        <translation>设置地址为十六进制 %1</translation>
    </message>
    <message>
        <source>Set the baud rate to code %1</source>
        <translation>设置波特率为代码 %1</translation>
    </message>
    <message>
        <source>Set the checksum to code %1</source>
        <translation>设置校验和为代码 %1</translation>
    </message>
    <message>
        <source>Set the channel mask to hex %1</source>
        <translation>设置通道开关为十六进制 %1</translation>
    </message>
    <message>
        <source>Set the protocol to code %1</source>
        <translation>设置协议为代码 %1</translation>
    </message>
    <message>
        <source>Set the data format to code %1</source>
        <translation>设置数据格式为代码 %1</translation>
    </message>
    <message>
        <source>Set the interval to %1 ms</source>
        <translation>设置间隔为 %1 ms</translation>
    </message>
    <message>
        <source>Set the mode to code %1</source>
        <translation>设置模式为代码 %1</translation>
    </message>
    <message>
        <source>An unknown command, which may write</source>
        <translation>未知命令，可能会写入</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>应答：%1</translation>
    </message>
    <message>
        <source>Readings, channels: %1</source>
        <translation>读数，%1 个通道</translation>
    </message>
    <message>
        <source>Read the measurements</source>
        <translation>读遥测</translation>
    </message>
    <message>
        <source>Read the status</source>
        <translation>读遥信</translation>
    </message>
    <message>
        <source>Control %1 on</source>
        <translation>遥控 %1 合</translation>
    </message>
    <message>
        <source>Control %1 off</source>
        <translation>遥控 %1 分</translation>
    </message>
    <message>
        <source>Status %1</source>
        <translation>遥信 %1</translation>
    </message>
    <message>
        <source>Measurements %1</source>
        <translation>遥测 %1</translation>
    </message>
    <message>
        <source>Command %1</source>
        <translation>命令 %1</translation>
    </message>
    <message>
        <source>the function is not supported</source>
        <translation>不支持该功能码</translation>
    </message>
    <message>
        <source>there is no such register</source>
        <translation>寄存器不存在</translation>
    </message>
    <message>
        <source>the value or quantity is not allowed</source>
        <translation>数值或数量不合法</translation>
    </message>
    <message>
        <source>the device failed</source>
        <translation>设备故障</translation>
    </message>
    <message>
        <source>the device is busy</source>
        <translation>设备忙</translation>
    </message>
    <message>
        <source>the reason is not a standard one</source>
        <translation>非标准原因</translation>
    </message>
    <message>
        <source>The recording has no point %1. Choose among its own points.</source>
        <translation>记录中没有测点 %1。请从该记录的测点中选择。</translation>
    </message>
    <message>
        <source>The separator must be a comma, a semicolon, a tab or a bar.</source>
        <translation>分隔符必须是逗号、分号、制表符或竖线。</translation>
    </message>
    <message>
        <source>The span to export ends before it starts.</source>
        <translation>导出时段的结束时间早于开始时间。</translation>
    </message>
    <message>
        <source>The averaging period cannot be negative.</source>
        <translation>平均周期不能为负数。</translation>
    </message>
    <message>
        <source>The export cannot be written (%1). Check that the disk is connected and not full, and that no spreadsheet has the file open.</source>
        <translation>无法写入导出文件（%1）。请确认磁盘已连接且未满，并且文件未在电子表格中打开。</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>导出已取消。</translation>
    </message>
    <message>
        <source>%1 is the name of a recording, and an export never replaces one. Choose a name that ends in .csv.</source>
        <translation>%1 是记录文件的名称，导出不会覆盖记录。请选择以 .csv 结尾的名称。</translation>
    </message>
    <message>
        <source>%1 cannot be created (%2). Choose a folder that exists and that you may write to.</source>
        <translation>无法创建 %1（%2）。请选择已存在且有写入权限的文件夹。</translation>
    </message>
    <message>
        <source>Beside the time, the table must have from 1 to %1 columns of values.</source>
        <translation>除时间列外，表格须有 1 至 %1 列数值。</translation>
    </message>
    <message>
        <source>Two columns are headed “%1”. Rename one of them.</source>
        <translation>有两列的列名都是“%1”。请重命名其中一列。</translation>
    </message>
    <message>
        <source>The time goes back. Sort the rows by time, oldest first, and save the file again.</source>
        <translation>时间出现倒退。请将各行按时间从早到晚排序，然后重新保存文件。</translation>
    </message>
    <message>
        <source>The import was cancelled.</source>
        <translation>导入已取消。</translation>
    </message>
    <message>
        <source>The table has a header but no readings.</source>
        <translation>表格只有表头，没有读数。</translation>
    </message>
    <message>
        <source>The recording %1 is damaged between %2 and %3. Export the times before and after that separately, or copy the file again from the original.</source>
        <translation>记录 %1 在 %2 至 %3 之间已损坏。请分别导出此前和此后的时段，或从原文件重新复制。</translation>
    </message>
    <message>
        <source>The recording could not be written.</source>
        <translation>无法写入记录。</translation>
    </message>
    <message>
        <source>The recording could not be written from here on. Readings lost: %1.</source>
        <translation>从此处起记录无法写入。丢失 %1 条读数。</translation>
    </message>
    <message>
        <source>The recording %1 is damaged or was cut short. If it is a copy, copy it again from the original.</source>
        <translation>记录 %1 已损坏或不完整。如果是副本，请从原文件重新复制。</translation>
    </message>
    <message>
        <source>%1 is not a Loopcheck recording, or its start is damaged. Choose a .lcrec file that Loopcheck made.</source>
        <translation>%1 不是 Loopcheck 记录文件，或其开头已损坏。请选择由 Loopcheck 生成的 .lcrec 文件。</translation>
    </message>
    <message>
        <source>The recording %1 cannot be read (%2). Check that you may read it, or copy it to a folder of your own, with any -wal file beside it.</source>
        <translation>无法读取记录 %1（%2）。请确认有读取权限，或将它连同旁边的 -wal 文件一起复制到自己的文件夹。</translation>
    </message>
    <message>
        <source>The recording %1 does not exist. Check its name and folder.</source>
        <translation>记录 %1 不存在。请检查名称和文件夹。</translation>
    </message>
    <message>
        <source>The recording %1 is empty. If it is a copy, copy it again from the original.</source>
        <translation>记录 %1 为空。如果是副本，请从原文件重新复制。</translation>
    </message>
    <message>
        <source>The recording %1 was made by a newer Loopcheck. Update Loopcheck to open it.</source>
        <translation>记录 %1 由较新版本的 Loopcheck 生成。请升级 Loopcheck 后再打开。</translation>
    </message>
    <message>
        <source>The recording %1 cannot be created (%2). Choose a folder that exists, has free space and that you may write to.</source>
        <translation>无法创建记录 %1（%2）。请选择已存在、有剩余空间且有写入权限的文件夹。</translation>
    </message>
    <message>
        <source>%1 already exists, and a recording never overwrites a file. Choose another name.</source>
        <translation>%1 已存在，记录不会覆盖已有文件。请另取名称。</translation>
    </message>
    <message>
        <source>The recording %1 could not be finished (%2). Keep the -wal file beside it, free some disk space and open the recording once.</source>
        <translation>记录 %1 未能正常结束（%2）。请保留旁边的 -wal 文件，释放一些磁盘空间，再将该记录打开一次。</translation>
    </message>
    <message>
        <source>The disk that holds the recording %1 is full. Free some space. What was recorded before is safe.</source>
        <translation>记录 %1 所在的磁盘已满。请释放一些空间。此前记录的数据完好。</translation>
    </message>
    <message>
        <source>The recording %1 cannot be written (%2). Check that its disk is connected and not full. What was recorded before is safe.</source>
        <translation>无法写入记录 %1（%2）。请确认其磁盘已连接且未满。此前记录的数据完好。</translation>
    </message>
    <message>
        <source>Listening for devices that send unasked</source>
        <translation>正在监听主动发送的设备</translation>
    </message>
    <message>
        <source>Unknown device</source>
        <translation>未知设备</translation>
    </message>
    <message>
        <source>Unknown Modbus device</source>
        <translation>未知 Modbus 设备</translation>
    </message>
    <message>
        <source>Garbled answer</source>
        <translation>应答乱码</translation>
    </message>
    <message>
        <source>Probably two devices share this address, or the baud rate is wrong. Connect one device at a time.</source>
        <translation>可能有两台设备使用此地址，或波特率不对。请每次只接一台设备。</translation>
    </message>
    <message>
        <source>Listening at %1 baud</source>
        <translation>正在以 %1 波特监听</translation>
    </message>
    <message>
        <source>Bytes arrive unasked but make no frame: check baud rate and A/B wiring, and that no other master is on the line.</source>
        <translation>未发请求却收到字节，且无法成帧：请检查波特率和 A/B 接线，并确认线路上没有其他主站。</translation>
    </message>
    <message>
        <source>It sends without being asked, so it must be alone on its line.</source>
        <translation>它会主动发送数据，因此必须独占线路。</translation>
    </message>
    <message>
        <source>CONFIG linked to GND</source>
        <translation>CONFIG 与 GND 短接</translation>
    </message>
    <message>
        <source>The DAM-6160 has no baud rate of %1.</source>
        <translation>DAM-6160 不支持波特率 %1。</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>模拟量输入</translation>
    </message>
    <message>
        <source>Header pressure</source>
        <translation>母管压力</translation>
    </message>
    <message>
        <source>Tank level</source>
        <translation>储罐液位</translation>
    </message>
    <message>
        <source>Pump flow</source>
        <translation>泵流量</translation>
    </message>
    <message>
        <source>Bearing temp.</source>
        <translation>轴承温度</translation>
    </message>
    <message>
        <source>New module on the bench</source>
        <translation>工作台上的新模块</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Supply water</source>
        <translation>供水</translation>
    </message>
    <message>
        <source>Return water</source>
        <translation>回水</translation>
    </message>
    <message>
        <source>Motor winding</source>
        <translation>电机绕组</translation>
    </message>
    <message>
        <source>Steam</source>
        <translation>蒸汽</translation>
    </message>
    <message>
        <source>Flue gas</source>
        <translation>烟气</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>室温</translation>
    </message>
    <message>
        <source>Remote control</source>
        <translation>遥控</translation>
    </message>
    <message>
        <source>Battery charger</source>
        <translation>蓄电池充电机</translation>
    </message>
    <message>
        <source>Demo (simulated)</source>
        <translation>演示（仿真）</translation>
    </message>
    <message>
        <source>Energy meter</source>
        <translation>电能表</translation>
    </message>
    <message>
        <source>Cannot serve on port %1: %2. Choose another port.</source>
        <translation>无法监听端口 %1：%2。请另选端口。</translation>
    </message>
    <message>
        <source>Keypad: raise SV</source>
        <translation>面板：调高 SV</translation>
    </message>
    <message>
        <source>Keypad: two decimal places</source>
        <translation>面板：两位小数</translation>
    </message>
    <message>
        <source>Keypad: lock everything</source>
        <translation>面板：全部锁定</translation>
    </message>
    <message>
        <source>LOC guards the line too</source>
        <translation>LOC 同时限制通信写入</translation>
    </message>
    <message>
        <source>The NHR-1340 has no baud rate of %1.</source>
        <translation>NHR-1340 不支持波特率 %1。</translation>
    </message>
    <message>
        <source>Oven controller</source>
        <translation>烘箱调节器</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>电源</translation>
    </message>
    <message>
        <source>There is no simulator of &quot;%1&quot;.</source>
        <translation>没有“%1”的仿真器。</translation>
    </message>
    <message>
        <source>The unit %1 needs a scale: give low and high too.</source>
        <translation>单位 %1 需要换算：请同时给出 low 和 high。</translation>
    </message>
    <message>
        <source>A scale needs two different numbers for low and high.</source>
        <translation>换算的 low 和 high 必须是两个不同的数。</translation>
    </message>
    <message>
        <source>A scale needs two different numbers for signal low and signal high.</source>
        <translation>换算的 signal low 和 signal high 必须是两个不同的数。</translation>
    </message>
    <message>
        <source>The list has no rows.</source>
        <translation>列表中没有数据行。</translation>
    </message>
    <message>
        <source>This device has no channel for &quot;%1&quot;. Its channels are %2 to %3.</source>
        <translation>此设备没有与“%1”对应的通道。其通道为 %2 至 %3。</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Bad frames</source>
        <translation>错误帧</translation>
    </message>
    <message>
        <source>Refusing</source>
        <translation>拒绝请求</translation>
    </message>
    <message>
        <source>No connection</source>
        <translation>无连接</translation>
    </message>
    <message>
        <source>%1 cannot be opened. %2</source>
        <translation>无法打开 %1。%2</translation>
    </message>
    <message>
        <source>A site holds at most %1 devices.</source>
        <translation>一个站点最多 %1 台设备。</translation>
    </message>
    <message>
        <source>Its field %1 is missing, or holds a wrong value.</source>
        <translation>其 %1 字段缺失或取值有误。</translation>
    </message>
    <message>
        <source>Address %1 is used by %2 on this line. Address %3 is free.</source>
        <translation>此线路上的地址 %1 已被 %2 占用。地址 %3 空闲。</translation>
    </message>
    <message>
        <source>Active mode needs a line of its own, and %1 is on this one.</source>
        <translation>主动模式须独占线路，而 %1 也在此线路上。</translation>
    </message>
    <message>
        <source>Other devices on this line use another baud rate. Loopcheck can switch, but a PLC cannot.</source>
        <translation>此线路上的其他设备使用不同的波特率。Loopcheck 可以切换，但 PLC 不能。</translation>
    </message>
    <message>
        <source>Without a checksum, a digit that noise has changed goes unnoticed. Switch it on, or use Modbus.</source>
        <translation>没有校验和时，数字受干扰出错也无法发现。请开启校验和，或使用 Modbus。</translation>
    </message>
    <message>
        <source>Set up a DAM-6160…</source>
        <translation>配置 DAM-6160…</translation>
    </message>
    <message>
        <source>Address, baud rate, protocol and mode change only in config mode. This leads you through it.</source>
        <translation>地址、波特率、协议和模式只能在配置模式下更改。此向导将引导您完成。</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>直流屏</translation>
    </message>
    <message>
        <source>Requests %1, replies %2, timeouts %3, bad frames %4, slowest response %5</source>
        <translation>请求 %1，应答 %2，超时 %3，错误帧 %4，最慢响应 %5</translation>
    </message>
    <message>
        <source>Serial ports</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>No reply: a checklist</source>
        <translation>无应答排查清单</translation>
    </message>
    <message>
        <source>Power. Is the device&apos;s lamp on? A DAM-6160 needs 8 to 36 V DC between VIN and GND.</source>
        <translation>电源。设备的指示灯亮吗？DAM-6160 的 VIN 与 GND 之间需要 8～36 V DC。</translation>
    </message>
    <message>
        <source>Port. Unplug the adapter and plug it in again: the port that comes and goes is yours. Close any other program that uses it.</source>
        <translation>端口。拔下转换器再插上：消失后又出现的就是它的端口。请关闭其他正在使用该端口的程序。</translation>
    </message>
    <message>
        <source>A and B. Makers do not agree on which is which, so swap the two wires. That does no harm. On RS-232, TX goes to RX.</source>
        <translation>A、B 线。各厂家对 A、B 的定义不一，请对调两根线试试，不会损坏设备。RS-232 则是 TX 接 RX。</translation>
    </message>
    <message>
        <source>Ground. Join the adapter&apos;s GND to the device&apos;s. A long line needs 120 Ω across each end.</source>
        <translation>接地。将转换器的 GND 与设备的 GND 相连。线路较长时，两端各需并接 120 Ω 电阻。</translation>
    </message>
    <message>
        <source>Settings. Let Find devices try every baud rate and protocol. If it finds nothing, try addresses 1-255 and even parity.</source>
        <translation>设置。用“查找设备”尝试所有波特率和协议。如果找不到，再试地址 1-255 和偶校验。</translation>
    </message>
    <message>
        <source>One at a time. Two devices at one address garble each other, and a PLC on the same line talks over you.</source>
        <translation>逐台连接。两台设备地址相同会互相干扰，同一线路上的 PLC 也会抢占总线。</translation>
    </message>
    <message>
        <source>CONFIG link. While it is in place, a DAM-6160 answers only at address 1, 9600 baud, in ASCII.</source>
        <translation>CONFIG 短接线。短接期间，DAM-6160 只以地址 1、9600 波特、ASCII 协议应答。</translation>
    </message>
    <message>
        <source>Ethernet. The laptop needs an address in the device&apos;s subnet. The port is usually 502.</source>
        <translation>以太网。电脑的地址须与设备在同一子网内。端口通常为 502。</translation>
    </message>
    <message>
        <source>Traffic. Only timeouts mean that nothing comes back: look at power and wiring. Bad frames mean a wrong baud rate, swapped wires or noise.</source>
        <translation>报文。只有超时，说明没有任何返回：请检查电源和接线。出现错误帧，说明波特率不对、线接反或有干扰。</translation>
    </message>
    <message>
        <source>A slow device. Under Connection, Advanced, raise the timeout and add extra silence.</source>
        <translation>设备响应慢。在“连接”的“高级”中加大超时，并增加附加静默时间。</translation>
    </message>
    <message>
        <source>Still nothing? Help, Save diagnostics writes down what was sent and received, for whoever helps you.</source>
        <translation>仍无应答？“帮助”菜单中的“保存诊断信息”会记下收发的内容，可交给协助您的人。</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>入门</translation>
    </message>
    <message>
        <source>Wire the adapter to the device, and press Find devices. A scan only reads.</source>
        <translation>将转换器接到设备，点击“查找设备”。扫描只读不写。</translation>
    </message>
    <message>
        <source>Press Show live values. For a DAM-6160, choose the input range from its label.</source>
        <translation>点击“显示实时值”。对于 DAM-6160，请按其标签选择输入量程。</translation>
    </message>
    <message>
        <source>Double-click a channel to give it a name, a scale such as 4-20 mA to 0-16 bar, and alarm limits.</source>
        <translation>双击通道，可设置名称、换算（如 4-20 mA 对应 0-16 bar）和报警限值。</translation>
    </message>
    <message>
        <source>Recording starts by itself. Export CSV writes it out, and Recordings lists the earlier ones.</source>
        <translation>记录会自动开始。“导出 CSV”可将其导出，“历史记录”列出以往的记录。</translation>
    </message>
    <message>
        <source>Save the site, to have the same devices and names next time.</source>
        <translation>保存站点，下次即可沿用相同的设备和名称。</translation>
    </message>
    <message>
        <source>Reading the trend</source>
        <translation>查看趋势</translation>
    </message>
    <message>
        <source>The wheel, or + and −, zooms. Dragging, or the arrow keys, moves through time. Space pauses and follows.</source>
        <translation>用滚轮或 +、− 键缩放。拖动或用方向键沿时间轴移动。按空格键在暂停与跟随之间切换。</translation>
    </message>
    <message>
        <source>A click places cursor A, and the table then shows every value at that moment. Shift+click places cursor B. Esc removes both.</source>
        <translation>单击放置游标 A，表格随即显示该时刻的所有数值。Shift+单击放置游标 B。按 Esc 清除两个游标。</translation>
    </message>
    <message>
        <source>A failed read is a gap with a reason. It is never drawn as 0 or as the last value.</source>
        <translation>读取失败处显示为缺口并注明原因，绝不会画成 0 或上一个值。</translation>
    </message>
    <message>
        <source>Add a note to mark a moment. Notes, alarms and writes are listed under Events.</source>
        <translation>添加备注可标记某一时刻。备注、报警和写入操作都列在“事件”中。</translation>
    </message>
    <message>
        <source>Changing a device</source>
        <translation>更改设备参数</translation>
    </message>
    <message>
        <source>Edit values on the Settings tab. Nothing is sent until you press Apply and confirm the preview.</source>
        <translation>在“设置”页编辑数值。点击“应用”并确认预览之前，不会发送任何更改。</translation>
    </message>
    <message>
        <source>Each value is read back after it is written, and a backup is saved before every change.</source>
        <translation>每个值写入后都会回读，每次更改前都会保存备份。</translation>
    </message>
    <message>
        <source>To clone a device, back up the first one and restore that file onto the next.</source>
        <translation>要复制设备参数，请先备份第一台，再将该文件恢复到下一台。</translation>
    </message>
    <message>
        <source>A DAM-6160 takes a new address or baud rate only in config mode. Devices, Set up a DAM-6160 leads you through it.</source>
        <translation>DAM-6160 只在配置模式下接受新的地址或波特率。“设备”菜单中的“配置 DAM-6160”会引导您完成。</translation>
    </message>
    <message>
        <source>Loop check and report</source>
        <translation>回路测试和报告</translation>
    </message>
    <message>
        <source>On the Loop check tab, choose the channels and start.</source>
        <translation>在“回路测试”页选择通道并开始。</translation>
    </message>
    <message>
        <source>Set the calibrator to each value that is asked for. Loopcheck takes the reading once it has settled, and moves on by itself.</source>
        <translation>按提示将校验仪依次调到各个值。读数稳定后，Loopcheck 会取值并自动进入下一点。</translation>
    </message>
    <message>
        <source>Mend what failed, and repeat that channel. Both results are kept.</source>
        <translation>处理不合格项后，复测该通道。调前、调后的结果都会保留。</translation>
    </message>
    <message>
        <source>Report makes the PDF for the customer.</source>
        <translation>“报告”可生成交给客户的 PDF。</translation>
    </message>
    <message>
        <source>Further warnings: %1. Point here to read them.</source>
        <translation>另有 %1 条警告。将鼠标移到此处查看。</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Differs; cannot be written now</source>
        <translation>不同；当前无法写入</translation>
    </message>
    <message>
        <source>Differs; a restore leaves it out</source>
        <translation>不同；恢复时跳过</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较结果</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>serial number %1</source>
        <translation>序列号 %1</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（仿真）</translation>
    </message>
    <message>
        <source>Adapter unplugged</source>
        <translation>转换器已拔出</translation>
    </message>
    <message>
        <source>A and B swapped</source>
        <translation>A、B 线接反</translation>
    </message>
    <message>
        <source>Interference on the line</source>
        <translation>线路受干扰</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>Line quality</source>
        <translation>通信质量</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 天 %2 小时</translation>
    </message>
    <message>
        <source>High %1</source>
        <translation>上限 %1</translation>
    </message>
    <message>
        <source>Low %1</source>
        <translation>下限 %1</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>Tick a point in the table to see its trend.</source>
        <translation>在表格中勾选测点即可查看其趋势。</translation>
    </message>
    <message>
        <source>No readings yet.</source>
        <translation>暂无读数。</translation>
    </message>
    <message>
        <source>No good readings in this span.</source>
        <translation>此时段内没有有效读数。</translation>
    </message>
    <message>
        <source>Not listed: %1</source>
        <translation>另有 %1 个未列出</translation>
    </message>
    <message>
        <source>The results in this recording are from a newer Loopcheck. Update Loopcheck to use them.</source>
        <translation>此记录中的结果来自较新版本的 Loopcheck。请升级 Loopcheck 后再使用。</translation>
    </message>
    <message>
        <source>The results in this recording are damaged (%1: %2).</source>
        <translation>此记录中的结果已损坏（%1：%2）。</translation>
    </message>
    <message>
        <source>Give 2 to %1 points. One alone cannot show that a channel follows its signal.</source>
        <translation>请给出 2 至 %1 个测试点。仅一个点无法证明通道跟随信号变化。</translation>
    </message>
    <message>
        <source>The tolerance must be above 0 and at most 20 %.</source>
        <translation>允差必须大于 0，且不超过 20 %。</translation>
    </message>
    <message>
        <source>The settling time must be from 0.05 to 300 seconds.</source>
        <translation>稳定时间必须在 0.05 至 300 秒之间。</translation>
    </message>
    <message>
        <source>The time limit must be at least five times the settling time, and at most 3600 seconds.</source>
        <translation>时限至少须为稳定时间的五倍，且不超过 3600 秒。</translation>
    </message>
    <message>
        <source>The two ends of the span must differ.</source>
        <translation>量程的上下限不能相同。</translation>
    </message>
    <message>
        <source>%1 cannot measure %2. Give the span as the signal, from %3 to %4.</source>
        <translation>%1 无法测量 %2。请按信号值填写量程，范围为 %3 至 %4。</translation>
    </message>
    <message>
        <source>The points %1 % and %2 % are too close to tell apart. Spread the points, widen the span or lower the tolerance.</source>
        <translation>测试点 %1 % 和 %2 % 太近，无法区分。请拉开测试点、加大量程或减小允差。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a percentage from -25 to 125. Type the points as in 0, 12.5, 50, 100.</source>
        <translation>“%1”不是 -25 至 125 的百分数。请按 0, 12.5, 50, 100 的形式输入测试点。</translation>
    </message>
    <message>
        <source>Give at most %1 points.</source>
        <translation>最多 %1 个测试点。</translation>
    </message>
    <message>
        <source>Tick the channels to check.</source>
        <translation>请勾选要测试的通道。</translation>
    </message>
    <message>
        <source>Within tolerance: the largest error is %1 at %2 %, and ±%3 is allowed.</source>
        <translation>在允差内：最大误差为 %1（%2 % 处），允差 ±%3。</translation>
    </message>
    <message>
        <source>Out of tolerance: the error is %1 at %2 %, and ±%3 is allowed.</source>
        <translation>超差：误差为 %1（%2 % 处），允差 ±%3。</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>无响应</translation>
    </message>
    <message>
        <source>Not steady</source>
        <translation>不稳定</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>Crossed: %1</source>
        <translation>错接：%1</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>The wires are crossed: the signal arrived on %1 instead.</source>
        <translation>接线错位：信号出现在了 %1 上。</translation>
    </message>
    <message>
        <source>Stopped after %1 of %2 points.</source>
        <translation>完成 %2 个测试点中的 %1 个后停止。</translation>
    </message>
    <message>
        <source>No response: the reading stayed at %1 when %2 was asked for.</source>
        <translation>无响应：要求输入 %2 时，读数停留在 %1。</translation>
    </message>
    <message>
        <source>The reading did not settle when %1 was asked for.</source>
        <translation>要求输入 %1 时，读数未能稳定。</translation>
    </message>
    <message>
        <source>The channel could not be read when %1 was asked for.</source>
        <translation>要求输入 %1 时，无法读取该通道。</translation>
    </message>
    <message>
        <source>Line settings</source>
        <translation>通信参数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>There are no devices.</source>
        <translation>没有设备。</translation>
    </message>
    <message>
        <source>Changes made</source>
        <translation>更改记录</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更改内容</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Good frames</source>
        <translation>正常帧</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Mean response</source>
        <translation>平均响应</translation>
    </message>
    <message>
        <source>Slowest response</source>
        <translation>最慢响应</translation>
    </message>
    <message>
        <source>The recording holds no counts of frames.</source>
        <translation>记录中没有帧计数。</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势图</translation>
    </message>
    <message>
        <source>Loop check passed</source>
        <translation>回路测试合格</translation>
    </message>
    <message>
        <source>No loop check was made</source>
        <translation>未进行回路测试</translation>
    </message>
    <message>
        <source>Loop check failed</source>
        <translation>回路测试不合格</translation>
    </message>
    <message>
        <source>This report describes the devices only. It proves no signal.</source>
        <translation>本报告仅描述设备，未验证任何信号。</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>调前</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>调后</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Not repeated</source>
        <translation>未复测</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路测试</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>测试点</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>标准值</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>示值</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>调试报告</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>调试人员</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录文件</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>签字确认</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签字</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>SIMULATED DATA: this report proves nothing about a real installation</source>
        <translation>仿真数据：本报告不能作为任何实际装置的证明</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Commissioning report: %1</source>
        <translation>调试报告：%1</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>段号</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>%1; raw %2</source>
        <translation>%1；原始值 %2</translation>
    </message>
    <message>
        <source>The input range of %1 is not known. Choose it under Devices, Connection and name, or type both ends of the span.</source>
        <translation>%1 的输入量程未知。请在“设备”&gt;“连接和名称”中选择，或输入量程的两端。</translation>
    </message>
    <message>
        <source>%1 is not a Loopcheck backup.</source>
        <translation>%1 不是 Loopcheck 备份文件。</translation>
    </message>
    <message>
        <source>%1 is a backup of another model: &quot;%2&quot;, not %3.</source>
        <translation>%1 是其他型号的备份：“%2”，而不是 %3。</translation>
    </message>
    <message>
        <source>%1 is not a Loopcheck site file.</source>
        <translation>%1 不是 Loopcheck 站点文件。</translation>
    </message>
    <message>
        <source>This device needs a register map: describe its registers, or import them from a CSV file. On the command line, use --map.</source>
        <translation>此设备需要寄存器表：请描述其寄存器，或从 CSV 文件导入。命令行中请用 --map。</translation>
    </message>
    <message>
        <source>Trying %1</source>
        <translation>正在尝试 %1</translation>
    </message>
    <message>
        <source>The recording ended before any reading arrived. Record for longer, or check the line and the device&apos;s mode.</source>
        <translation>记录结束前没有收到任何读数。请延长记录时间，或检查线路和设备的工作模式。</translation>
    </message>
    <message>
        <source>Choose two different ports.</source>
        <translation>请选择两个不同的串口。</translation>
    </message>
    <message>
        <source>Is it off the line?</source>
        <translation>是否已脱离线路？</translation>
    </message>
    <message>
        <source>Nothing was sent. Answer y, or give --yes.</source>
        <translation>未发送任何内容。请回答 y，或加上 --yes。</translation>
    </message>
    <message>
        <source>Test an adapter, with a loop-back plug or a second adapter.</source>
        <translation>用回环插头或第二个转换器测试转换器。</translation>
    </message>
    <message>
        <source>The adapter that is wired to the first.</source>
        <translation>与第一个相连的转换器。</translation>
    </message>
    <message>
        <source>The default is 1200,9600,19200,115200.</source>
        <translation>默认为 1200,9600,19200,115200。</translation>
    </message>
    <message>
        <source>The adapter is off the plant&apos;s line: do not ask.</source>
        <translation>转换器已脱离现场线路：不再询问。</translation>
    </message>
    <message>
        <source>The port&apos;s RTS line. The default is on.</source>
        <translation>串口的 RTS 线。默认为 on。</translation>
    </message>
    <message>
        <source>The port&apos;s DTR line. The default is on.</source>
        <translation>串口的 DTR 线。默认为 on。</translation>
    </message>
    <message>
        <source>--rts and --dtr go with --port.</source>
        <translation>--rts 和 --dtr 须与 --port 同用。</translation>
    </message>
    <message>
        <source>8, or 7 for an ASCII protocol.</source>
        <translation>8；ASCII 协议可用 7。</translation>
    </message>
    <message>
        <source>The most that one Modbus request asks for, down to one row.</source>
        <translation>一次 Modbus 请求最多读取的数量，最少为一行。</translation>
    </message>
    <message>
        <source>The %1 has no EEPROM that can be read. Use backup for its parameters.</source>
        <translation>%1 没有可读取的 EEPROM。其参数请用 backup 备份。</translation>
    </message>
    <message>
        <source>No dump was saved. %1</source>
        <translation>未保存转储。%1</translation>
    </message>
    <message>
        <source>Bytes saved in %1: %2.</source>
        <translation>已保存到 %1 的字节数：%2。</translation>
    </message>
    <message>
        <source>Save a DAM-E3000&apos;s EEPROM to a file. It only reads.</source>
        <translation>将 DAM-E3000 的 EEPROM 保存到文件。只读取。</translation>
    </message>
    <message>
        <source>The file for the raw bytes.</source>
        <translation>存放原始字节的文件。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>PLC no.</source>
        <translation>PLC 编号</translation>
    </message>
    <message>
        <source>Blocks: %1. Requests: %2.</source>
        <translation>区块数：%1。请求数：%2。</translation>
    </message>
    <message>
        <source>There is no block to draft a map of.</source>
        <translation>没有可用于草拟寄存器表的区块。</translation>
    </message>
    <message>
        <source>The map&apos;s types are guesses, and it has no scales. Compare each value with the device&apos;s display or manual.</source>
        <translation>寄存器表中的类型为推测，且没有系数。请对照设备屏幕或手册核对每个值。</translation>
    </message>
    <message>
        <source>It holds only the first %1 values.</source>
        <translation>其中只含前 %1 个值。</translation>
    </message>
    <message>
        <source>Explored %1 %</source>
        <translation>已探测 %1 %</translation>
    </message>
    <message>
        <source>No block was found at a round address. --from and --to try every address.</source>
        <translation>在整数地址处未找到区块。用 --from 和 --to 可逐个尝试地址。</translation>
    </message>
    <message>
        <source>The list is not complete. %1</source>
        <translation>列表不完整。%1</translation>
    </message>
    <message>
        <source>Find the blocks that a Modbus device has, and draft a map. It only reads.</source>
        <translation>查找 Modbus 设备拥有的区块，并草拟寄存器表。只读取。</translation>
    </message>
    <message>
        <source>Try every address from this one on, in place of the round ones.</source>
        <translation>从此地址起逐个尝试，而不只是整数地址。</translation>
    </message>
    <message>
        <source>Try every address up to and including this one.</source>
        <translation>逐个尝试到此地址为止（含）。</translation>
    </message>
    <message>
        <source>The default is all four.</source>
        <translation>默认为全部四个区。</translation>
    </message>
    <message>
        <source>Save a map with guessed types.</source>
        <translation>保存带推测类型的寄存器表。</translation>
    </message>
    <message>
        <source>Write the signals, without scales, also those of a broken loop.</source>
        <translation>写出未经换算的信号，包括回路断线时的值。</translation>
    </message>
    <message>
        <source>--column takes HEADING=ROLE, not &quot;%1&quot;. The roles are: %2.</source>
        <translation>--column 的格式为 列标题=用途，而不是“%1”。用途有：%2。</translation>
    </message>
    <message>
        <source>The map has no column &quot;%1&quot;. Give its heading, or its number from 1 to %2.</source>
        <translation>寄存器表没有“%1”列。请给出列标题，或 1 到 %2 的列号。</translation>
    </message>
    <message>
        <source>Only one column can be the %1.</source>
        <translation>只能有一列作为%1。</translation>
    </message>
    <message>
        <source>--type takes WORD=TYPE, such as 2=int16*0.1, not &quot;%1&quot;.</source>
        <translation>--type 的格式为 词=类型，如 2=int16*0.1，而不是“%1”。</translation>
    </message>
    <message>
        <source>The map is not Unicode, and was read as %1. If names look wrong, give another number with --code-page.</source>
        <translation>寄存器表不是 Unicode，已按 %1 读取。如果名称显示有误，请用 --code-page 指定其他编号。</translation>
    </message>
    <message>
        <source>The map is not Unicode. Give its number with --code-page: %1.</source>
        <translation>寄存器表不是 Unicode。请用 --code-page 指定编号：%1。</translation>
    </message>
    <message>
        <source>Answer with --numbering plc, wire or from-one.</source>
        <translation>请用 --numbering plc、wire 或 from-one 回答。</translation>
    </message>
    <message>
        <source>Answer with --table holding, input, coil or discrete.</source>
        <translation>请用 --table holding、input、coil 或 discrete 回答。</translation>
    </message>
    <message>
        <source>Answer with --column &quot;%1=scale&quot;, or with divisor, exponent, decimals or ignore in place of scale.</source>
        <translation>请用 --column &quot;%1=scale&quot; 回答，或把 scale 换成 divisor、exponent、decimals 或 ignore。</translation>
    </message>
    <message>
        <source>Name it with --column HEADING=address.</source>
        <translation>请用 --column 列标题=address 指定。</translation>
    </message>
    <message>
        <source>How a map counts, where it does not say: plc (40001 is holding register 0), wire, or from-one.</source>
        <translation>寄存器表未说明时的编址方式：plc（40001 为保持寄存器 0）、wire 或 from-one。</translation>
    </message>
    <message>
        <source>For a map&apos;s rows that name none: holding, input, coil, discrete.</source>
        <translation>用于未注明寄存器区的行：holding、input、coil、discrete。</translation>
    </message>
    <message>
        <source>What a map&apos;s column holds, by its heading or its number from 1. May be repeated. The roles: %1.</source>
        <translation>寄存器表某一列的内容，按列标题或从 1 起的列号指定。可重复。用途有：%1。</translation>
    </message>
    <message>
        <source>For a map&apos;s 32- and 64-bit values that name none: ABCD, CDAB, BADC, DCBA.</source>
        <translation>用于未注明字节序的 32 位和 64 位值：ABCD、CDAB、BADC、DCBA。</translation>
    </message>
    <message>
        <source>What a maker&apos;s own type in a map stands for, such as 2=int16*0.1. May be repeated.</source>
        <translation>寄存器表中厂家自定义类型的含义，如 2=int16*0.1。可重复。</translation>
    </message>
    <message>
        <source>For a map that is not Unicode: %1.</source>
        <translation>用于非 Unicode 的寄存器表：%1。</translation>
    </message>
    <message>
        <source>No row describes a register.</source>
        <translation>没有任何一行描述寄存器。</translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation>未使用的列：%1。</translation>
    </message>
    <message>
        <source>If the manual explains the types %1, give each as in --type &quot;%2=int16*0.1&quot;.</source>
        <translation>如果手册解释了类型 %1，请逐个指定，如 --type &quot;%2=int16*0.1&quot;。</translation>
    </message>
    <message>
        <source>Rows left out: %1.</source>
        <translation>略去的行数：%1。</translation>
    </message>
    <message>
        <source>On the wire</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>换算</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>Columns used: %1.</source>
        <translation>使用的列：%1。</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>未保存任何内容。</translation>
    </message>
    <message>
        <source>That would replace the file that was read. Choose another name.</source>
        <translation>这会覆盖刚读取的文件。请另选名称。</translation>
    </message>
    <message>
        <source>Name a file, or a saved map.</source>
        <translation>请指定文件或已保存的寄存器表。</translation>
    </message>
    <message>
        <source>Show how a register map is understood.</source>
        <translation>显示寄存器表是如何被理解的。</translation>
    </message>
    <message>
        <source>Save the sound rows in Loopcheck&apos;s own columns.</source>
        <translation>按 Loopcheck 自己的列保存无误的行。</translation>
    </message>
    <message>
        <source>Keep them under a name, which --map then takes.</source>
        <translation>以某个名称保存，之后 --map 可使用该名称。</translation>
    </message>
    <message>
        <source>List the names of the saved maps.</source>
        <translation>列出已保存的寄存器表名称。</translation>
    </message>
    <message>
        <source>Take the values from another master&apos;s traffic, and send nothing.</source>
        <translation>从另一主站的通信中取值，不发送任何内容。</translation>
    </message>
    <message>
        <source>The recording could not be finished in %1. It was saved in %2.</source>
        <translation>记录无法在 %1 中完成，已保存到 %2。</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>有符号</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>The device gave none of these addresses. --from is the address on the wire, so 40001 is --table holding --from 0. &quot;loopcheck-cli explore&quot; finds those that can be read.</source>
        <translation>设备未给出其中任何地址。--from 是报文地址，因此 40001 应写作 --table holding --from 0。“loopcheck-cli explore”可找出能读取的地址。</translation>
    </message>
    <message>
        <source>Read raw registers or bits of any Modbus device.</source>
        <translation>读取任意 Modbus 设备的原始寄存器或位。</translation>
    </message>
    <message>
        <source>The table to read.</source>
        <translation>要读取的寄存器区。</translation>
    </message>
    <message>
        <source>The first address, as on the wire. Decimal, or hex with 0x.</source>
        <translation>起始的报文地址。十进制，或以 0x 开头的十六进制。</translation>
    </message>
    <message>
        <source>How many registers or bits.</source>
        <translation>寄存器或位的数量。</translation>
    </message>
    <message>
        <source>--network cannot be combined with --%1.</source>
        <translation>--network 不能与 --%1 同用。</translation>
    </message>
    <message>
        <source>No device was found. Check the cable, the range and the port&apos;s number.</source>
        <translation>未找到设备。请检查网线、范围和端口号。</translation>
    </message>
    <message>
        <source>Scanned %1 %. %2.</source>
        <translation>已扫描 %1 %。%2。</translation>
    </message>
    <message>
        <source>No device was found. Check the port&apos;s number, or try --addresses 1-255.</source>
        <translation>未找到设备。请检查端口号，或尝试 --addresses 1-255。</translation>
    </message>
    <message>
        <source>No device was found. Check power and A/B wiring, or try --addresses 1-255 and --parity odd.</source>
        <translation>未找到设备。请检查电源和 A/B 接线，或尝试 --addresses 1-255 和 --parity odd。</translation>
    </message>
    <message>
        <source>Find the devices on a line or a network. It only reads.</source>
        <translation>查找线路或网络上的设备。只读取。</translation>
    </message>
    <message>
        <source>Look for Modbus TCP devices, such as in 10.0.0.0/24 or 10.0.0.5-40.</source>
        <translation>查找 Modbus TCP 设备，如在 10.0.0.0/24 或 10.0.0.5-40 中。</translation>
    </message>
    <message>
        <source>Such as 1,5-8. The default is 1-32, and up to 247 where a device is found.</source>
        <translation>如 1,5-8。默认为 1-32，找到设备后扩展到 247。</translation>
    </message>
    <message>
        <source>none, even or odd. The default is none, and for Modbus even too.</source>
        <translation>none、even 或 odd。默认为 none，对 Modbus 还会尝试 even。</translation>
    </message>
    <message>
        <source>There is no switch &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有开关“%1”。请从中选择：%2。</translation>
    </message>
    <message>
        <source>A habit or fault of the device, such as open-sensor. May be repeated.</source>
        <translation>设备的某种习性或故障，如 open-sensor。可重复。</translation>
    </message>
    <message>
        <source>A PLC is the master, and polls the devices this often.</source>
        <translation>由 PLC 作为主站，按此间隔轮询设备。</translation>
    </message>
    <message>
        <source>Close a connection that is idle this long; 0 closes it after each reply.</source>
        <translation>连接空闲这么久即关闭；0 表示每次应答后关闭。</translation>
    </message>
    <message>
        <source>Above --max-registers, answer short in place of staying silent.</source>
        <translation>超过 --max-registers 时给出较短的应答，而不是保持沉默。</translation>
    </message>
    <message>
        <source>Modbus ASCII replies start with &gt;.</source>
        <translation>Modbus ASCII 应答以 &gt; 开头。</translation>
    </message>
    <message>
        <source>Modbus TCP takes the time of a serial line at --baud.</source>
        <translation>Modbus TCP 按 --baud 波特率的串行线路计时。</translation>
    </message>
    <message>
        <source>Unit %1, %2: %3</source>
        <translation>从站 %1，%2：%3</translation>
    </message>
    <message>
        <source>Requests %1, replies %2, no reply %3, exceptions %4, bad frames %5, unpaired %6</source>
        <translation>请求 %1，应答 %2，无应答 %3，异常 %4，错误帧 %5，未配对 %6</translation>
    </message>
    <message>
        <source>Response %1 ms, from %2 to %3</source>
        <translation>响应 %1 ms，范围 %2 到 %3</translation>
    </message>
    <message>
        <source>%1  Unit %2: %3. %4</source>
        <translation>%1  从站 %2：%3。%4</translation>
    </message>
    <message>
        <source>Listening, and sending nothing. Ctrl+C ends it.</source>
        <translation>正在监听，不发送任何内容。按 Ctrl+C 结束。</translation>
    </message>
    <message>
        <source>Frames saved in %1: %2</source>
        <translation>已保存到 %1 的帧数：%2</translation>
    </message>
    <message>
        <source>The default is to work it out from the traffic.</source>
        <translation>默认根据通信自动判断。</translation>
    </message>
    <message>
        <source>List what another master and its devices exchange. It sends nothing.</source>
        <translation>列出另一主站与其设备之间的通信。不发送任何内容。</translation>
    </message>
    <message>
        <source>Save the latest frames as a capture.</source>
        <translation>将最近的帧保存为抓包文件。</translation>
    </message>
    <message>
        <source>Limits not watched: they are for another unit</source>
        <translation>限值未被监视：它们针对另一单位</translation>
    </message>
    <message>
        <source>Loop broken: below %1</source>
        <translation>回路断线：低于 %1</translation>
    </message>
    <message>
        <source>Loop shorted: above %1</source>
        <translation>回路短路：高于 %1</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无有效值</translation>
    </message>
    <message>
        <source>loop broken</source>
        <translation>回路断线</translation>
    </message>
    <message>
        <source>loop shorted</source>
        <translation>回路短路</translation>
    </message>
    <message>
        <source>not asked</source>
        <translation>未被读取</translation>
    </message>
    <message>
        <source>not due</source>
        <translation>未轮到</translation>
    </message>
    <message>
        <source>scale unknown</source>
        <translation>系数未知</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>无单位的数</translation>
    </message>
    <message>
        <source>Not scaled: the scale takes %1, not %2</source>
        <translation>未换算：换算要求 %1，而不是 %2</translation>
    </message>
    <message>
        <source>No reply (%1): timeout. Check the unit&apos;s address, and that the port serves Modbus TCP and not Modbus RTU.</source>
        <translation>无应答（%1）：超时。请检查从站地址，并确认该端口提供的是 Modbus TCP 而非 Modbus RTU。</translation>
    </message>
    <message>
        <source>Bytes arrive but make no frame: check that the port serves Modbus TCP.</source>
        <translation>收到字节但不成帧：请确认该端口提供 Modbus TCP。</translation>
    </message>
    <message>
        <source>A bad frame arrived, with a wrong length. Check that the device is the model that was chosen.</source>
        <translation>收到长度不对的错误帧。请确认设备与所选型号一致。</translation>
    </message>
    <message>
        <source>Two replies came to one request, so neither is used. Raise the timeout.</source>
        <translation>一个请求收到两个应答，因此都不采用。请加大超时时间。</translation>
    </message>
    <message>
        <source>Another master, such as a PLC, is asking on this line in %1. Two masters disturb each other: disconnect one, or only listen.</source>
        <translation>另一主站（如 PLC）正以 %1 在此线路上轮询。两个主站会互相干扰：请断开其一，或只监听。</translation>
    </message>
    <message>
        <source>The gateway answers with exception %1: %2. Check the unit&apos;s address, and the line behind the gateway.</source>
        <translation>网关返回异常 %1：%2。请检查从站地址和网关后面的线路。</translation>
    </message>
    <message>
        <source>The device answers with exception %1: %2.</source>
        <translation>设备返回异常 %1：%2。</translation>
    </message>
    <message>
        <source>This line has a passive device, so Loopcheck sends nothing on it. To ask or write, untick Passive for each device on the line.</source>
        <translation>此线路上有被动设备，因此 Loopcheck 不在其上发送任何内容。要读取或写入，请取消该线路上每台设备的“被动”选项。</translation>
    </message>
    <message>
        <source>That is not a whole request of function 01-06, 0F-11, 14, 15 or 2B. Leave out the address and the checksum, as in 03 0002 0010.</source>
        <translation>这不是功能码 01-06、0F-11、14、15 或 2B 的完整请求。请省略地址和校验，如 03 0002 0010。</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>泰文</translation>
    </message>
    <message>
        <source>Japanese, Shift JIS</source>
        <translation>日文，Shift JIS</translation>
    </message>
    <message>
        <source>Simplified Chinese, GBK</source>
        <translation>简体中文，GBK</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
    <message>
        <source>Traditional Chinese, Big5</source>
        <translation>繁体中文，Big5</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希腊文</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>希伯来文</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>阿拉伯文</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>波罗的海</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>越南文</translation>
    </message>
    <message>
        <source>The text is not in the code page %1. Choose another, or save the file as CSV UTF-8.</source>
        <translation>文本不是代码页 %1。请另选一种，或将文件另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>The text is damaged. Save the file again as CSV UTF-8.</source>
        <translation>文本已损坏。请将文件重新保存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>The text is damaged, or its code page cannot be told. Choose one, or save the file as CSV UTF-8.</source>
        <translation>文本已损坏，或无法判断其代码页。请选择一种，或将文件另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>No frame arrives (%1): timeout. Check power, wiring and baud rate. If it only sends seldom, give its active interval (--active-interval).</source>
        <translation>没有帧到达（%1）：超时。请检查电源、接线和波特率。如果它很少发送，请给出其主动上传间隔（--active-interval）。</translation>
    </message>
    <message>
        <source>No frame arrives, and the module answers no question (%1): timeout. Check power, wiring, address and baud rate. If it only sends seldom, give its active interval (--active-interval).</source>
        <translation>没有帧到达，模块也不回答询问（%1）：超时。请检查电源、接线、地址和波特率。如果它很少发送，请给出其主动上传间隔（--active-interval）。</translation>
    </message>
    <message>
        <source>The module answers, but it is set to be polled, so it sends nothing by itself. Read it without active mode (--listen).</source>
        <translation>模块有应答，但被设为查询方式，不会自行发送。请不用主动模式（--listen）读取。</translation>
    </message>
    <message>
        <source>The module answers that it sends every %1 ms, but no frame arrives. Check that the CONFIG link is out, and switch it off and on.</source>
        <translation>模块回答每 %1 ms 发送一次，但没有帧到达。请确认 CONFIG 短接线已拆除，并重新上电。</translation>
    </message>
    <message>
        <source>Channels %1 are printed as another range than the one named, so they are shown without a unit. Name their range under Other ranges (--channel-ranges).</source>
        <translation>通道 %1 的输出格式与所指定的量程不符，因此不带单位显示。请在“其他量程”中指定（--channel-ranges）。</translation>
    </message>
    <message>
        <source>The stored value is not known, since in config mode some modules tell only what config mode runs with. It is written in any case.</source>
        <translation>存储的值未知，因为有些模块在配置模式下只报告配置模式所用的设置。无论如何都会写入。</translation>
    </message>
    <message>
        <source>The module did not acknowledge it, perhaps because it is not in config mode. Check its power and the CONFIG link.</source>
        <translation>模块未确认，可能不在配置模式。请检查其电源和 CONFIG 短接线。</translation>
    </message>
    <message>
        <source>Other ranges</source>
        <translation>其他量程</translation>
    </message>
    <message>
        <source>Channels that have another input range, as in 8-11=0-5V,12-15=0-10V.</source>
        <translation>输入量程不同的通道，如 8-11=0-5V,12-15=0-10V。</translation>
    </message>
    <message>
        <source>None, or such as 8-11=0-5V, 12-15=0-10V</source>
        <translation>无，或如 8-11=0-5V, 12-15=0-10V</translation>
    </message>
    <message>
        <source>Active interval (ms)</source>
        <translation>主动上传间隔（ms）</translation>
    </message>
    <message>
        <source>How often a module in active mode sends, in ms. Needed only if it answers no questions.</source>
        <translation>主动模式的模块多久发送一次，单位 ms。仅当它不回答询问时才需要。</translation>
    </message>
    <message>
        <source>Ask the module</source>
        <translation>询问模块</translation>
    </message>
    <message>
        <source>Channels that are on</source>
        <translation>已开启的通道</translation>
    </message>
    <message>
        <source>For a passive device: the channels that are on, as in 0-7,12.</source>
        <translation>用于被动设备：已开启的通道，如 0-7,12。</translation>
    </message>
    <message>
        <source>As overheard, or such as 0-15</source>
        <translation>按监听结果，或如 0-15</translation>
    </message>
    <message>
        <source>No input range is named for channels %1, so those are raw values.</source>
        <translation>通道 %1 未指定输入量程，因此显示原始值。</translation>
    </message>
    <message>
        <source>The master does not read the channel mask, so a 0 may be a switched-off channel. Name the channels that are on (--channel-mask).</source>
        <translation>主站不读取通道掩码，因此 0 可能是已关闭的通道。请指定已开启的通道（--channel-mask）。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of channels and their ranges. Write it as 8-11=0-5V, 12-15=0-10V.</source>
        <translation>“%1”不是通道及其量程的列表。请写成 8-11=0-5V, 12-15=0-10V。</translation>
    </message>
    <message>
        <source>There is no input range &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有输入量程“%1”。请从中选择：%2。</translation>
    </message>
    <message>
        <source>These channels are given two ranges: %1.</source>
        <translation>这些通道被指定了两个量程：%1。</translation>
    </message>
    <message>
        <source>Range of channel %1</source>
        <translation>通道 %1 的量程</translation>
    </message>
    <message>
        <source>For a passive device: the range code of channel %1.</source>
        <translation>用于被动设备：通道 %1 的量程代码。</translation>
    </message>
    <message>
        <source>As overheard</source>
        <translation>按监听结果</translation>
    </message>
    <message>
        <source>This is the six-channel RTD module, whatever its name</source>
        <translation>无论名称如何，这是六通道热电阻模块</translation>
    </message>
    <message>
        <source>Read and write it as the six-channel RTD module, whatever model it says that it is. See its label first.</source>
        <translation>无论它自报什么型号，都按六通道热电阻模块读写。请先查看其铭牌。</translation>
    </message>
    <message>
        <source>The master does not read the ranges of channels %1, so their counts cannot be scaled. Name them (--range1 to --range6).</source>
        <translation>主站不读取通道 %1 的量程，因此其码值无法换算。请指定量程（--range1 到 --range6）。</translation>
    </message>
    <message>
        <source>This is a %1, and Loopcheck knows only the six-channel RTD module %2. Add it as a generic Modbus device (--device generic). If its label says that it is that kind of module, say so in this device&apos;s connection (--any-model).</source>
        <translation>这是 %1，而 Loopcheck 只认识六通道热电阻模块 %2。请将其添加为通用 Modbus 设备（--device generic）。如果铭牌表明它就是这种模块，请在此设备的连接中注明（--any-model）。</translation>
    </message>
    <message>
        <source>The module does not tell its model, so Loopcheck does not write this. If its label says that it is the six-channel RTD module, say so in this device&apos;s connection (--any-model).</source>
        <translation>模块未报告型号，因此 Loopcheck 不写入此项。如果铭牌表明它是六通道热电阻模块，请在此设备的连接中注明（--any-model）。</translation>
    </message>
    <message>
        <source>It does not tell its model: check that it is the RTD module.</source>
        <translation>它未报告型号：请确认它是热电阻模块。</translation>
    </message>
    <message>
        <source>count (second register): %1</source>
        <translation>码值（第二个寄存器）：%1</translation>
    </message>
    <message>
        <source>The module does not tell its model. Check on its label that it is the six-channel RTD module.</source>
        <translation>模块未报告型号。请查看铭牌，确认它是六通道热电阻模块。</translation>
    </message>
    <message>
        <source>A set rectifier bit means</source>
        <translation>整流模块位为 1 表示</translation>
    </message>
    <message>
        <source>What a 1 in a rectifier&apos;s on/off bit means.</source>
        <translation>整流模块开关机位为 1 的含义。</translation>
    </message>
    <message>
        <source>The rectifier is on</source>
        <translation>整流模块开机</translation>
    </message>
    <message>
        <source>The rectifier is off</source>
        <translation>整流模块关机</translation>
    </message>
    <message>
        <source>Default (on)</source>
        <translation>默认（开机）</translation>
    </message>
    <message>
        <source>CDT&apos;s close (CC) means</source>
        <translation>CDT 的合（CC）表示</translation>
    </message>
    <message>
        <source>The charge mode that CDT&apos;s action CC switches to.</source>
        <translation>CDT 动作 CC 切换到的充电方式。</translation>
    </message>
    <message>
        <source>Float charge</source>
        <translation>浮充</translation>
    </message>
    <message>
        <source>Default (float)</source>
        <translation>默认（浮充）</translation>
    </message>
    <message>
        <source>Close (CC) is taken to mean %1. If the panel goes the other way, change that in this device&apos;s connection (--cdt-close).</source>
        <translation>合（CC）按%1处理。如果直流屏的动作相反，请在此设备的连接中更改（--cdt-close）。</translation>
    </message>
    <message>
        <source>A set rectifier bit is taken to mean on.</source>
        <translation>整流模块位为 1 按开机处理。</translation>
    </message>
    <message>
        <source>A set rectifier bit is taken to mean off.</source>
        <translation>整流模块位为 1 按关机处理。</translation>
    </message>
    <message>
        <source>%1 needs eight data bits. Seven can carry only the ASCII protocols.</source>
        <translation>%1 需要八个数据位。七个数据位只能用于 ASCII 协议。</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1，第 %2 位</translation>
    </message>
    <message>
        <source>%1, bits %2 to %3</source>
        <translation>%1，第 %2 至 %3 位</translation>
    </message>
    <message>
        <source>%1 cannot hold %2: that stands for no value.</source>
        <translation>%1 不能为 %2：该值表示无有效值。</translation>
    </message>
    <message>
        <source>The gap to read across must be from 0 to %1 registers.</source>
        <translation>可跨越读取的间隔必须为 0 到 %1 个寄存器。</translation>
    </message>
    <message>
        <source>Type its registers from its manual, paste them from a spreadsheet, or import a CSV file. With no map, it opens on its raw registers.</source>
        <translation>按手册输入其寄存器、从电子表格粘贴，或导入 CSV 文件。没有寄存器表时，打开后显示原始寄存器。</translation>
    </message>
    <message>
        <source>A CSV table of its registers, as its maker publishes it or with the columns name and address, or the name of a saved map.</source>
        <translation>其寄存器的 CSV 表格（厂家发布的原样，或含 name 和 address 列），或已保存的寄存器表的名称。</translation>
    </message>
    <message>
        <source>Read across gaps of up to</source>
        <translation>跨越读取的最大间隔</translation>
    </message>
    <message>
        <source>Polls faster by also reading up to this many registers between two rows. On some devices a read clears a latch.</source>
        <translation>同时读取两行之间最多这么多个寄存器，以加快轮询。在某些设备上，读取会清除锁存。</translation>
    </message>
    <message>
        <source>0 registers</source>
        <translation>0 个寄存器</translation>
    </message>
    <message>
        <source>Values of scale rows</source>
        <translation>系数行的值</translation>
    </message>
    <message>
        <source>For a passive device: the values of rows that hold a scale, as in dp=1,W_SF=-2.</source>
        <translation>用于被动设备：存放系数的行的值，如 dp=1,W_SF=-2。</translation>
    </message>
    <message>
        <source>As overheard, or such as dp=1</source>
        <translation>按监听结果，或如 dp=1</translation>
    </message>
    <message>
        <source>PLC numbers</source>
        <translation>PLC 编号</translation>
    </message>
    <message>
        <source>As on the wire</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>Counted from 1</source>
        <translation>从 1 起计</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; mentions a scale, %2, which is not applied. Lines: %3.</source>
        <translation>“%1”列提到了系数 %2，但未应用。行号：%3。</translation>
    </message>
    <message>
        <source>To apply it, take the column for “%1” (%2).</source>
        <translation>要应用它，请将该列用作“%1”（%2）。</translation>
    </message>
    <message>
        <source>Give those rows their scale.</source>
        <translation>请为这些行指定系数。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; mentions an order, %2, but ABCD is taken. Lines: %3.</source>
        <translation>“%1”列提到了字节序 %2，但按 ABCD 处理。行号：%3。</translation>
    </message>
    <message>
        <source>The address %1 is read as decimal. If it is hex, take the column &quot;%2&quot; for “%3” (%4).</source>
        <translation>地址 %1 按十进制读取。如果是十六进制，请将“%2”列用作“%3”（%4）。</translation>
    </message>
    <message>
        <source>The table cannot be &quot;%1&quot;. Choose one of: %2.</source>
        <translation>寄存器区不能是“%1”。请从中选择：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no address.</source>
        <translation>“%1”不是地址。</translation>
    </message>
    <message>
        <source>The table does not say how it counts: %1 may be a PLC number, the address on the wire, or counted from 1.</source>
        <translation>表格未说明编址方式：%1 可能是 PLC 编号、报文地址，或从 1 起计。</translation>
    </message>
    <message>
        <source>The address %1 is ambiguous: it names no table, so it may be a holding or an input register.</source>
        <translation>地址 %1 有歧义：未注明寄存器区，可能是保持寄存器或输入寄存器。</translation>
    </message>
    <message>
        <source>As a PLC number this is %1, but the row names the table %2.</source>
        <translation>作为 PLC 编号这是%1，但该行注明的寄存器区是 %2。</translation>
    </message>
    <message>
        <source>The row&apos;s two addresses disagree.</source>
        <translation>该行的两个地址不一致。</translation>
    </message>
    <message>
        <source>%1 is no PLC number.</source>
        <translation>%1 不是 PLC 编号。</translation>
    </message>
    <message>
        <source>Counted in this way, %1 is outside the addresses from 0 to 65535.</source>
        <translation>按这种编址方式，%1 超出 0 到 65535 的地址范围。</translation>
    </message>
    <message>
        <source>This is a range of bits. Give each its own row.</source>
        <translation>这是一段位。请每位单独一行。</translation>
    </message>
    <message>
        <source>The type &quot;%1&quot; is not understood. Choose one of: %2.</source>
        <translation>无法理解类型“%1”。请从中选择：%2。</translation>
    </message>
    <message>
        <source>A yes-or-no value with a register to itself is read as uint16.</source>
        <translation>独占一个寄存器的开关量按 uint16 读取。</translation>
    </message>
    <message>
        <source>The row gives no type.</source>
        <translation>该行未给出类型。</translation>
    </message>
    <message>
        <source>No column gives a type, so registers are read as uint16.</source>
        <translation>没有给出类型的列，因此寄存器按 uint16 读取。</translation>
    </message>
    <message>
        <source>The row&apos;s length in registers is %1, but that of %2 is %3.</source>
        <translation>该行的寄存器数为 %1，但 %2 应为 %3。</translation>
    </message>
    <message>
        <source>The type &quot;%1&quot; is read as %2.</source>
        <translation>类型“%1”按 %2 读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no bit number.</source>
        <translation>“%1”不是位号。</translation>
    </message>
    <message>
        <source>An address that ends in .0 is taken for the whole register, unless its type is bit.</source>
        <translation>以 .0 结尾的地址视为整个寄存器，除非其类型为 bit。</translation>
    </message>
    <message>
        <source>The access W is taken for read and write, since no row has both.</source>
        <translation>没有任何一行同时注明读和写，因此权限 W 视为可读写。</translation>
    </message>
    <message>
        <source>Rows whose access is not understood are only read.</source>
        <translation>权限无法理解的行只读取。</translation>
    </message>
    <message>
        <source>Texts and inputs are only read, whatever their access.</source>
        <translation>文本和输入量无论权限如何都只读取。</translation>
    </message>
    <message>
        <source>The order cannot be &quot;%1&quot;. Choose one of: %2.</source>
        <translation>字节序不能是“%1”。请从中选择：%2。</translation>
    </message>
    <message>
        <source>Where the table gives no order, the high word comes first (ABCD).</source>
        <translation>表格未给出字节序时，高字在前（ABCD）。</translation>
    </message>
    <message>
        <source>The order &quot;%1&quot; is read as %2.</source>
        <translation>字节序“%1”按 %2 处理。</translation>
    </message>
    <message>
        <source>A number in a unit, as in 0.1V, is taken for the scale.</source>
        <translation>单位中的数字（如 0.1V）视为系数。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; seems to hold scales, but does not say whether they multiply or divide.</source>
        <translation>“%1”列似乎是系数，但未说明是乘还是除。</translation>
    </message>
    <message>
        <source>Floats are not multiplied by the column &quot;%1&quot;.</source>
        <translation>浮点数不乘以“%1”列。</translation>
    </message>
    <message>
        <source>In a remark, %1 may mean a scale of %2 or of %3.</source>
        <translation>在备注中，%1 可能表示系数 %2，也可能表示 %3。</translation>
    </message>
    <message>
        <source>The scale names the row &quot;%1&quot;. Write *%1 if its value multiplies, or 10^%1 if it is a power of ten.</source>
        <translation>系数引用了行“%1”。若其值为乘数请写 *%1，若为十的幂请写 10^%1。</translation>
    </message>
    <message>
        <source>A formula&apos;s condition, as in x&lt;0?0:x, is left out.</source>
        <translation>公式中的条件（如 x&lt;0?0:x）被略去。</translation>
    </message>
    <message>
        <source>The divisor cannot be 0.</source>
        <translation>除数不能为 0。</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>“%1”不是整数。</translation>
    </message>
    <message>
        <source>The raw and the scaled range each need two ends that differ.</source>
        <translation>原始范围和换算范围的两端都必须不同。</translation>
    </message>
    <message>
        <source>The row gives two scales, %1 and %2.</source>
        <translation>该行给出了两个系数：%1 和 %2。</translation>
    </message>
    <message>
        <source>The row gives two offsets.</source>
        <translation>该行给出了两个偏移量。</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” together show how the table counts.</source>
        <translation>“%1”和“%2”两列共同表明了表格的编址方式。</translation>
    </message>
    <message>
        <source>The addresses are taken for PLC numbers, as they start like 40001 or have six digits. A few makers put such numbers on the wire, so check one value.</source>
        <translation>地址形如 40001 或有六位数字，因此视为 PLC 编号。少数厂家把这样的数直接用作报文地址，请核对一个值。</translation>
    </message>
    <message>
        <source>The addresses are taken as on the wire, since one of them is 0.</source>
        <translation>其中有地址 0，因此视为报文地址。</translation>
    </message>
    <message>
        <source>No column gives names, so each row is named by its address.</source>
        <translation>没有给出名称的列，因此各行以地址命名。</translation>
    </message>
    <message>
        <source>Names are cut to %1 characters.</source>
        <translation>名称截短为 %1 个字符。</translation>
    </message>
    <message>
        <source>A name that repeats has its address added.</source>
        <translation>重复的名称会加上其地址。</translation>
    </message>
    <message>
        <source>By the column &quot;%1&quot;, these rows belong to several devices.</source>
        <translation>根据“%1”列，这些行属于多台设备。</translation>
    </message>
    <message>
        <source>%1: %2 is %3.</source>
        <translation>%1：%2 为 %3。</translation>
    </message>
    <message>
        <source>No column was found that holds the addresses.</source>
        <translation>未找到存放地址的列。</translation>
    </message>
    <message>
        <source>By the title in line %1, rows below it that name no table are in the table %2.</source>
        <translation>根据第 %1 行的标题，其下未注明寄存器区的行属于 %2。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotation marks around any cell that holds the separator.</source>
        <translation>该行的单元格多于表头。含分隔符的单元格请加引号。</translation>
    </message>
    <message>
        <source>Titles, comments and reserved rows that are left out: %1.</source>
        <translation>略去的标题、注释和保留行：%1。</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Address in hex</source>
        <translation>十六进制地址</translation>
    </message>
    <message>
        <source>PLC number</source>
        <translation>PLC 编号</translation>
    </message>
    <message>
        <source>Function code</source>
        <translation>功能码</translation>
    </message>
    <message>
        <source>Signed or not</source>
        <translation>有无符号</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Bit number</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Scale (×)</source>
        <translation>系数（×）</translation>
    </message>
    <message>
        <source>Divisor (÷)</source>
        <translation>除数（÷）</translation>
    </message>
    <message>
        <source>Power of ten</source>
        <translation>十的幂</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Scale in a remark</source>
        <translation>备注中的系数</translation>
    </message>
    <message>
        <source>Offset (+)</source>
        <translation>偏移量（+）</translation>
    </message>
    <message>
        <source>Raw low end</source>
        <translation>原始下限</translation>
    </message>
    <message>
        <source>Raw high end</source>
        <translation>原始上限</translation>
    </message>
    <message>
        <source>Scaled low end</source>
        <translation>换算下限</translation>
    </message>
    <message>
        <source>Scaled high end</source>
        <translation>换算上限</translation>
    </message>
    <message>
        <source>Negate or not</source>
        <translation>是否取反</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>字序</translation>
    </message>
    <message>
        <source>Read-only or not</source>
        <translation>是否只读</translation>
    </message>
    <message>
        <source>Invalid values</source>
        <translation>无效值</translation>
    </message>
    <message>
        <source>Poll or not</source>
        <translation>是否轮询</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number, nor a formula of the form raw × scale + offset.</source>
        <translation>“%1”不是数字，也不是“原始值 × 系数 + 偏移量”形式的公式。</translation>
    </message>
    <message>
        <source>The table has more than %1 columns.</source>
        <translation>表格超过 %1 列。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not understood. It may bear on the %2, so import the table, which shows what each column is taken for.</source>
        <translation>无法理解“%1”列。它可能影响%2，因此请导入该表格，导入时会显示每列的用途。</translation>
    </message>
    <message>
        <source>%1 in bits %2 to %3</source>
        <translation>%1，位于第 %2 至 %3 位</translation>
    </message>
    <message>
        <source>%1 takes its scale from %2, which gives none at present.</source>
        <translation>%1 的系数取自 %2，而后者目前没有值。</translation>
    </message>
    <message>
        <source>Nothing was sent, since what the write depends on could not be read. %1</source>
        <translation>未发送任何内容，因为无法读取此次写入所依赖的值。%1</translation>
    </message>
    <message>
        <source>A bit or a text has no scale or offset.</source>
        <translation>位或文本没有系数和偏移量。</translation>
    </message>
    <message>
        <source>A row can have at most %1 invalid values.</source>
        <translation>每行最多 %1 个无效值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no raw value of this row. List the invalid ones as the device sends them, before the scale, such as 0x8000 -1.</source>
        <translation>“%1”不是该行的原始值。请按设备发送的原样（换算之前）列出无效值，如 0x8000 -1。</translation>
    </message>
    <message>
        <source>This is %1, so say which bit is meant, as in %2.3, or read the whole register as uint16.</source>
        <translation>这是%1，请注明是哪一位，如 %2.3，或按 uint16 读取整个寄存器。</translation>
    </message>
    <message>
        <source>This is %1, which is one bit.</source>
        <translation>这是%1，只有一位。</translation>
    </message>
    <message>
        <source>These bits need an integer type, such as uint16.</source>
        <translation>这些位需要整数类型，如 uint16。</translation>
    </message>
    <message>
        <source>The bits of this type count from 0 to %1.</source>
        <translation>此类型的位号为 0 到 %1。</translation>
    </message>
    <message>
        <source>Part of a register cannot be write-only: the rest must be read in order to keep it.</source>
        <translation>寄存器的一部分不能只写：必须读取其余部分才能保持不变。</translation>
    </message>
    <message>
        <source>Say how many registers the text takes, from 1 to %1, as in text[8].</source>
        <translation>请注明文本占用的寄存器数（1 到 %1），如 text[8]。</translation>
    </message>
    <message>
        <source>The value reaches past the last register.</source>
        <translation>该值超出了最后一个寄存器。</translation>
    </message>
    <message>
        <source>A text can only be read.</source>
        <translation>文本只能读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not give a row of the map a value. Write ROW=NUMBER, with commas between several.</source>
        <translation>“%1”没有为寄存器表的某一行赋值。请写成 行=数值，多项之间用逗号分隔。</translation>
    </message>
    <message>
        <source>The master does not read these rows, which others take their scale from: %1. Give their values, as in %2=1 (--assume).</source>
        <translation>主站不读取这些行，而其他行的系数取自它们：%1。请给出其值，如 %2=1（--assume）。</translation>
    </message>
    <message>
        <source>The scale names &quot;%1&quot;, but no sound row is called so.</source>
        <translation>系数引用了“%1”，但没有叫这个名称的有效行。</translation>
    </message>
    <message>
        <source>The scale names &quot;%1&quot;, which must be a number that can be read, with a fixed scale.</source>
        <translation>系数引用了“%1”，它必须是可读取且系数固定的数。</translation>
    </message>
    <message>
        <source>A map&apos;s name must suit a file: up to %1 characters, and none of %2.</source>
        <translation>寄存器表的名称须能用作文件名：最多 %1 个字符，且不含 %2。</translation>
    </message>
    <message>
        <source>(not read: %1)</source>
        <translation>（不读取：%1）</translation>
    </message>
    <message>
        <source>With the new input type, dp has gone from %1 to %2, so SV, the alarms and the program may be out by a power of ten. Check them at once.</source>
        <translation>更换输入类型后，dp 从 %1 变为 %2，因此 SV、报警值和程序可能相差十的整数次幂倍。请立即检查。</translation>
    </message>
    <message>
        <source>dp has just changed to %1, perhaps on the keypad. Read the controller again, and check the change.</source>
        <translation>dp 刚变为 %1，可能是在面板上改的。请重新读取控制器，并核对此更改。</translation>
    </message>
    <message>
        <source>%1 is %2, but with dp = %3 it can only be from %4 to %5. Give %1 a new value in the same change, or choose fewer decimal places.</source>
        <translation>%1 为 %2，但 dp = %3 时只能在 %4 到 %5 之间。请在同一次更改中为 %1 指定新值，或减少小数位。</translation>
    </message>
    <message>
        <source>While these are written, the alarms may switch.</source>
        <translation>写入期间报警可能动作。</translation>
    </message>
    <message>
        <source>While these are written the set value dips, and with direct action (cooling) that drives the output up. Switch to manual first.</source>
        <translation>写入期间设定值会下降，正作用（制冷）时会使输出增大。请先切换到手动。</translation>
    </message>
    <message>
        <source>While these are written the set value dips, but is never higher, and the alarms may switch. Manual mode holds the output.</source>
        <translation>写入期间设定值会下降，但绝不会升高，报警可能动作。手动模式可保持输出。</translation>
    </message>
    <message>
        <source>%1 has been changed since it was read, and dp would change its meaning. Read the controller again, and check the change.</source>
        <translation>%1 在读取之后已被更改，而 dp 会改变其含义。请重新读取控制器，并核对此更改。</translation>
    </message>
    <message>
        <source>Decimal places (dp)</source>
        <translation>小数位数（dp）</translation>
    </message>
    <message>
        <source>For a passive device: dp, as the keypad shows it.</source>
        <translation>用于被动设备：面板上显示的 dp。</translation>
    </message>
    <message>
        <source>Input type (Pn)</source>
        <translation>输入类型（Pn）</translation>
    </message>
    <message>
        <source>For a passive device: the input type, which gives PV its unit.</source>
        <translation>用于被动设备：输入类型，它决定 PV 的单位。</translation>
    </message>
    <message>
        <source>The master does not read the decimal places, so PV and SV cannot be scaled. Take dp from the controller&apos;s keypad (--dp).</source>
        <translation>主站不读取小数位数，因此 PV 和 SV 无法换算。请从控制器面板查看 dp（--dp）。</translation>
    </message>
    <message>
        <source>The master does not read the input type, so PV and SV have no unit. Take Pn from the keypad (--input-type).</source>
        <translation>主站不读取输入类型，因此 PV 和 SV 没有单位。请从面板查看 Pn（--input-type）。</translation>
    </message>
    <message>
        <source>The master does not read the input state, so an open sensor may show as a number.</source>
        <translation>主站不读取输入状态，因此传感器断线可能显示为数值。</translation>
    </message>
    <message>
        <source>The controller goes on regulating while Pn changes what it measures. On a running plant, switch to manual first.</source>
        <translation>Pn 改变测量对象期间，控制器仍在调节。设备运行中请先切换到手动。</translation>
    </message>
    <message>
        <source>Bytes are arriving, so the adapter seems to be on a line that is in use. Nothing was sent. Take it off the line, and try again.</source>
        <translation>有字节到达，转换器似乎接在正在使用的线路上。未发送任何内容。请将其脱离线路后重试。</translation>
    </message>
    <message>
        <source>The test was cancelled.</source>
        <translation>测试已取消。</translation>
    </message>
    <message>
        <source>The adapter accepts none of these rates.</source>
        <translation>转换器不接受其中任何波特率。</translation>
    </message>
    <message>
        <source>Nothing came through. Join A to A and B to B, or try them crossed.</source>
        <translation>没有收到任何内容。请将 A 接 A、B 接 B，或对调试试。</translation>
    </message>
    <message>
        <source>Nothing came back. Check the plug. Most two-wire RS-485 adapters do not hear themselves, and need a second adapter for this test.</source>
        <translation>没有任何内容返回。请检查插头。多数两线制 RS-485 转换器收不到自己发送的内容，此测试需要第二个转换器。</translation>
    </message>
    <message>
        <source>The test failed at %1 baud. Check the wires and whether A and B are crossed, then try another USB socket or adapter.</source>
        <translation>测试在 %1 波特时失败。请检查接线及 A、B 是否接反，再换一个 USB 口或转换器。</translation>
    </message>
    <message>
        <source>Bytes sent</source>
        <translation>发送字节数</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>回显</translation>
    </message>
    <message>
        <source>Not accepted</source>
        <translation>不接受</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Every byte came through at every rate.</source>
        <translation>每个波特率下所有字节都正确收到。</translation>
    </message>
    <message>
        <source>An adapter hears what it sends, which Loopcheck allows for.</source>
        <translation>转换器会收到自己发送的内容，Loopcheck 已考虑这一点。</translation>
    </message>
    <message>
        <source>Bytes are held back, which slows fast polling. On an FTDI adapter the cause is its latency timer.</source>
        <translation>字节被延迟送出，会拖慢快速轮询。对于 FTDI 转换器，原因是其延迟计时器。</translation>
    </message>
    <message>
        <source>Take the adapter off the plant&apos;s line first. This test sends a pattern at several baud rates, which would disturb the devices on it.</source>
        <translation>请先将转换器脱离现场线路。此测试会以多种波特率发送测试数据，会干扰线路上的设备。</translation>
    </message>
    <message>
        <source>This build of Loopcheck has no serial ports. Use a serial server.</source>
        <translation>此版本的 Loopcheck 不支持串口。请使用串口服务器。</translation>
    </message>
    <message>
        <source>The port %1 was not found. Its adapter cannot be told from another one, so plug it into the same USB socket as before, or choose the port again.</source>
        <translation>未找到串口 %1。无法将其转换器与另一个区分开，请插回原来的 USB 口，或重新选择串口。</translation>
    </message>
    <message>
        <source>%1 is not a capture of Loopcheck&apos;s.</source>
        <translation>%1 不是 Loopcheck 的抓包文件。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>%1 is damaged: it has no frames.</source>
        <translation>%1 已损坏：其中没有帧。</translation>
    </message>
    <message>
        <source>%1 has more than %2 frames, which no capture has.</source>
        <translation>%1 超过 %2 帧，抓包文件不会有这么多。</translation>
    </message>
    <message>
        <source>%1 is damaged at frame %2.</source>
        <translation>%1 在第 %2 帧处损坏。</translation>
    </message>
    <message>
        <source>Write coil %1</source>
        <translation>写线圈 %1</translation>
    </message>
    <message>
        <source>Write register %1</source>
        <translation>写寄存器 %1</translation>
    </message>
    <message>
        <source>Write coils from %1, count %2</source>
        <translation>从 %1 起写线圈，数量 %2</translation>
    </message>
    <message>
        <source>Write registers from %1, count %2</source>
        <translation>从 %1 起写寄存器，数量 %2</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>功能码 %1</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>已应答</translation>
    </message>
    <message>
        <source>Bad frame</source>
        <translation>错误帧</translation>
    </message>
    <message>
        <source>The reply may belong to another request</source>
        <translation>该应答可能属于另一请求</translation>
    </message>
    <message>
        <source>Sent to all units, which do not reply</source>
        <translation>广播给所有从站，从站不应答</translation>
    </message>
    <message>
        <source>once</source>
        <translation>一次</translation>
    </message>
    <message>
        <source>every %1 ms</source>
        <translation>每 %1 ms</translation>
    </message>
    <message>
        <source>every %1 s</source>
        <translation>每 %1 秒</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>有应答</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>已请求</translation>
    </message>
    <message>
        <source>Only replies heard</source>
        <translation>只听到应答</translation>
    </message>
    <message>
        <source>Never answers</source>
        <translation>从不应答</translation>
    </message>
    <message>
        <source>Answers too late</source>
        <translation>应答太迟</translation>
    </message>
    <message>
        <source>Only bad frames</source>
        <translation>只有错误帧</translation>
    </message>
    <message>
        <source>Refuses some</source>
        <translation>部分拒绝</translation>
    </message>
    <message>
        <source>Refuses all</source>
        <translation>全部拒绝</translation>
    </message>
    <message>
        <source>Misses some</source>
        <translation>部分丢失</translation>
    </message>
    <message>
        <source>Its requests were not heard, so its replies are no values. It may send unasked, or the adapter may be on one pair of a four-wire line.</source>
        <translation>未听到对它的请求，因此其应答不作为数值。它可能是主动发送，或者转换器只接在四线制线路的其中一对上。</translation>
    </message>
    <message>
        <source>The master asks, and nothing replies. Check the unit&apos;s power and A/B wiring, and that it is set to this address, baud rate, parity and protocol.</source>
        <translation>主站在请求，但没有应答。请检查从站的电源和 A/B 接线，并确认其地址、波特率、校验和协议与此一致。</translation>
    </message>
    <message>
        <source>It replies after the master has given up. Lengthen the master&apos;s timeout.</source>
        <translation>它在主站放弃之后才应答。请加大主站的超时时间。</translation>
    </message>
    <message>
        <source>Something replies, but never soundly. Two units may share this address; otherwise check its parity, the termination and the bias.</source>
        <translation>有应答，但从不正确。可能有两个从站使用此地址；否则请检查其校验、终端电阻和偏置。</translation>
    </message>
    <message>
        <source>%1. Compare what the master asks for with the unit&apos;s manual; addresses are often off by one.</source>
        <translation>%1。请对照从站手册核对主站的请求；地址常常相差 1。</translation>
    </message>
    <message>
        <source>Some replies are missing, late or garbled. Check the termination, the shield and the master&apos;s timeout.</source>
        <translation>部分应答丢失、迟到或出错。请检查终端电阻、屏蔽层和主站的超时时间。</translation>
    </message>
    <message>
        <source>Nothing has been heard. Check the A/B wiring, and that the master is running.</source>
        <translation>未听到任何内容。请检查 A/B 接线，并确认主站正在运行。</translation>
    </message>
    <message>
        <source>Bytes are coming, but no sound frame yet. Trying %1. If this goes on, swap A and B.</source>
        <translation>有字节到达，但还没有正确的帧。正在尝试 %1。如果一直如此，请对调 A 和 B。</translation>
    </message>
    <message>
        <source>Bytes are coming, but no sound frame. Check the settings, or swap A and B.</source>
        <translation>有字节到达，但没有正确的帧。请检查设置，或对调 A 和 B。</translation>
    </message>
    <message>
        <source>%1. The parity is a guess: this port reads the line with either.</source>
        <translation>%1。校验方式为推测：此串口用哪种校验都能读取该线路。</translation>
    </message>
    <message>
        <source>Part of the recording is damaged. Loop checks, parameters or changes may be missing from this report.</source>
        <translation>记录有一部分已损坏。此报告可能缺少回路测试、参数或更改。</translation>
    </message>
    <message>
        <source>Noise, or a reply that cannot be paired with its request</source>
        <translation>干扰，或无法与请求配对的应答</translation>
    </message>
    <message>
        <source>The device refused the value, but now holds %1.</source>
        <translation>设备拒绝了该值，但现在存储的是 %1。</translation>
    </message>
    <message>
        <source>Written, but not stored as asked.</source>
        <translation>已写入，但未按要求存储。</translation>
    </message>
    <message>
        <source>Written, but holding another value: %1.</source>
        <translation>已写入，但存储的是其他值：%1。</translation>
    </message>
    <message>
        <source>perhaps %1</source>
        <translation>可能为 %1</translation>
    </message>
    <message>
        <source>These cannot keep their values with the new decimal places: %1.</source>
        <translation>小数位改变后，这些参数无法保持原值：%1。</translation>
    </message>
    <message>
        <source>keeps its value</source>
        <translation>保持原值</translation>
    </message>
    <message>
        <source>rounded</source>
        <translation>已舍入</translation>
    </message>
    <message>
        <source>no longer fits</source>
        <translation>已超出范围</translation>
    </message>
    <message>
        <source>The device may have stored other values than it shows for: %1.</source>
        <translation>以下参数在设备中存储的值可能与显示的不同：%1。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>%1 is %2 (was %3)</source>
        <translation>%1 为 %2（原为 %3）</translation>
    </message>
    <message>
        <source>The decimal point was left half moved.</source>
        <translation>小数点只调整了一半。</translation>
    </message>
    <message>
        <source>Out by a power of ten: %1.</source>
        <translation>相差十的整数次幂倍：%1。</translation>
    </message>
    <message>
        <source>Possibly out by a power of ten: %1.</source>
        <translation>可能相差十的整数次幂倍：%1。</translation>
    </message>
    <message>
        <source>Restore the backup that was just saved, before you try again: the same change would keep these wrong values.</source>
        <translation>重试之前请先恢复刚保存的备份：同样的更改会保留这些错误的值。</translation>
    </message>
    <message>
        <source>In Device Manager, open the port&apos;s Properties, Port Settings, Advanced, and set Latency Timer to 1.</source>
        <translation>在设备管理器中打开该端口的“属性”、“端口设置”、“高级”，将延迟计时器设为 1。</translation>
    </message>
    <message>
        <source>As root, write 1 to the port&apos;s file latency_timer under /sys/bus/usb-serial/devices.</source>
        <translation>以 root 身份，向 /sys/bus/usb-serial/devices 下该端口的 latency_timer 文件写入 1。</translation>
    </message>
    <message>
        <source>It is a setting of the driver: install FTDI&apos;s own, and set its LatencyTimer to 1.</source>
        <translation>这是驱动程序的设置：请安装 FTDI 原厂驱动，并将其 LatencyTimer 设为 1。</translation>
    </message>
    <message>
        <source>Read the device&apos;s identity</source>
        <translation>读取设备标识</translation>
    </message>
    <message>
        <source>Identity: %1</source>
        <translation>标识：%1</translation>
    </message>
    <message>
        <source>the device has taken the request, and needs more time</source>
        <translation>设备已接受请求，但需要更多时间</translation>
    </message>
    <message>
        <source>the device cannot do that in its present state</source>
        <translation>设备在当前状态下无法执行</translation>
    </message>
    <message>
        <source>the device found its memory damaged</source>
        <translation>设备发现其存储器损坏</translation>
    </message>
    <message>
        <source>the gateway has no path to the device</source>
        <translation>网关没有通往该设备的路径</translation>
    </message>
    <message>
        <source>the gateway got no reply from the device</source>
        <translation>网关未收到设备的应答</translation>
    </message>
    <message>
        <source>The recording is closed.</source>
        <translation>记录已关闭。</translation>
    </message>
    <message>
        <source>The recording %1 is incomplete: it was copied or cut off while it was being written, and the -wal file that goes with it is missing or cannot be used. Copy it again from the original once that is closed.</source>
        <translation>记录 %1 不完整：它在写入过程中被复制或中断，配套的 -wal 文件缺失或无法使用。请在原件关闭后重新复制。</translation>
    </message>
    <message>
        <source>The recording %1 was never closed, as after a crash. If it is a copy that was taken while recording, it is incomplete and the original has more.</source>
        <translation>记录 %1 未正常关闭，如程序崩溃之后。如果它是记录期间复制的副本，则不完整，原件中有更多数据。</translation>
    </message>
    <message>
        <source>Its last reading is of %1.</source>
        <translation>其最后一个读数的时间为 %1。</translation>
    </message>
    <message>
        <source>The recording %1 has been deleted or moved, or its disk was taken out.</source>
        <translation>记录 %1 已被删除或移动，或其磁盘已被拔出。</translation>
    </message>
    <message>
        <source>There is no room for the recording at %1. Choose a folder on another disk.</source>
        <translation>%1 处没有足够空间存放记录。请选择其他磁盘上的文件夹。</translation>
    </message>
    <message>
        <source>Discrete inputs</source>
        <translation>离散输入</translation>
    </message>
    <message>
        <source>Holding registers</source>
        <translation>保持寄存器</translation>
    </message>
    <message>
        <source>Input registers</source>
        <translation>输入寄存器</translation>
    </message>
    <message>
        <source>Loopcheck does not know what this does in the device, and checks no limit. Compare it with the manual.</source>
        <translation>Loopcheck 不知道它在设备中的作用，也不检查任何限值。请对照手册。</translation>
    </message>
    <message>
        <source>Exploring only reads. But on some devices reading a register clears it, such as a latched alarm, a peak value or a queue of events.</source>
        <translation>探测只读取。但在某些设备上，读取寄存器会将其清零，如锁存的报警、峰值或事件队列。</translation>
    </message>
    <message>
        <source>No reply (%1) at any address that was tried. Check power and A/B wiring, and the address, baud rate and protocol. If the device ignores reads of registers that it lacks, sweep a range that its manual names.</source>
        <translation>所尝试的地址均无应答（%1）。请检查电源和 A/B 接线，以及地址、波特率和协议。如果设备不理会对不存在寄存器的读取，请逐个尝试其手册所列的范围。</translation>
    </message>
    <message>
        <source>The device ignores reads of addresses that it lacks, so each miss takes a timeout, and fewer addresses are tried.</source>
        <translation>设备不理会对不存在地址的读取，每次落空都要等到超时，因此尝试的地址较少。</translation>
    </message>
    <message>
        <source>bit %1</source>
        <translation>第 %1 位</translation>
    </message>
    <message>
        <source>%1 (guess)</source>
        <translation>%1（推测）</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>厂商</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>产品代码</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>网址</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Object %1</source>
        <translation>对象 %1</translation>
    </message>
    <message>
        <source>Server ID</source>
        <translation>从站 ID</translation>
    </message>
    <message>
        <source>%1: the device answers %2 wherever it has nothing. Only stretches with other values are listed, so a register that holds %2 just now is missed.</source>
        <translation>%1：设备在没有内容的地址一律返回 %2。只列出含其他值的区段，因此恰好为 %2 的寄存器会被漏掉。</translation>
    </message>
    <message>
        <source>%1: the device answers at every address that was tried, so its blocks cannot be told apart.</source>
        <translation>%1：设备对所尝试的每个地址都有应答，因此无法区分其区块。</translation>
    </message>
    <message>
        <source>%1: the whole range holds 0. Some devices answer that wherever they have nothing.</source>
        <translation>%1：整个范围都是 0。有些设备在没有内容的地址都这样应答。</translation>
    </message>
    <message>
        <source>Type the number as the display shows it, without its unit, such as 230.1.</source>
        <translation>请按屏幕显示输入数字，不带单位，如 230.1。</translation>
    </message>
    <message>
        <source>Every empty register gives 0. Look for a value that is not zero.</source>
        <translation>所有空寄存器都是 0。请查找不为零的值。</translation>
    </message>
    <message>
        <source>not a number</source>
        <translation>非数字</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range of addresses. Write 10.0.0.0/24, 10.0.0.5-40 or one address, and add :PORT if the port is not 502.</source>
        <translation>“%1”不是地址范围。请写成 10.0.0.0/24、10.0.0.5-40 或单个地址；端口不是 502 时加上 :端口。</translation>
    </message>
    <message>
        <source>This range has %1 addresses, and a search takes at most %2. Name a part of it, such as a /24.</source>
        <translation>此范围有 %1 个地址，而一次搜索最多 %2 个。请指定其中一部分，如一个 /24。</translation>
    </message>
    <message>
        <source>No device can have these addresses. The first number must be from 1 to 223.</source>
        <translation>设备不可能使用这些地址。第一个数必须在 1 到 223 之间。</translation>
    </message>
    <message>
        <source>This computer is on no network. Check the cable.</source>
        <translation>本机未连接任何网络。请检查网线。</translation>
    </message>
    <message>
        <source>This computer is on another subnet (%1), so only a router could reach these addresses.</source>
        <translation>本机位于另一子网（%1），只有通过路由器才能到达这些地址。</translation>
    </message>
    <message>
        <source>In the system&apos;s network settings, give the Ethernet adapter a fixed address that no device has, such as %1 with the mask 255.255.255.0.</source>
        <translation>请在系统的网络设置中，为以太网卡指定一个没有设备使用的固定地址，如 %1，掩码 255.255.255.0。</translation>
    </message>
    <message>
        <source>Units from %1 on were not asked. If it is a gateway that has any, name them.</source>
        <translation>未询问从 %1 起的从站。如果它是网关且带有这些从站，请指定它们。</translation>
    </message>
    <message>
        <source>A gateway, but no unit answers. Check the line behind it.</source>
        <translation>是网关，但没有从站应答。请检查其后面的线路。</translation>
    </message>
    <message>
        <source>The port is open, but nothing answers in Modbus TCP. If it is a serial server, scan it as a line.</source>
        <translation>端口已打开，但没有 Modbus TCP 应答。如果是串口服务器，请按线路扫描。</translation>
    </message>
    <message>
        <source>Connected already, and left alone.</source>
        <translation>已连接，未再打扰。</translation>
    </message>
    <message>
        <source>Bytes arrive unasked but make no frame: check the port&apos;s number, and the settings of a serial server.</source>
        <translation>未经询问就收到字节，但不成帧：请检查端口号和串口服务器的设置。</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>约剩 %1 分钟</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>约剩 %1 秒</translation>
    </message>
    <message>
        <source>The scan has stopped, because another master, such as a PLC, is asking on this line in %1. Listen to it instead, or disconnect it.</source>
        <translation>扫描已停止，因为另一主站（如 PLC）正以 %1 在此线路上轮询。请改为监听，或将其断开。</translation>
    </message>
    <message>
        <source>Config mode: read replies are signed 01</source>
        <translation>配置模式：读取应答的地址为 01</translation>
    </message>
    <message>
        <source>Config mode: tells the running settings</source>
        <translation>配置模式：报告运行中的设置</translation>
    </message>
    <message>
        <source>Active mode: answers no questions</source>
        <translation>主动模式：不回答询问</translation>
    </message>
    <message>
        <source>Another model of the series</source>
        <translation>同系列的其他型号</translation>
    </message>
    <message>
        <source>Negative values in two&apos;s complement</source>
        <translation>负值用补码表示</translation>
    </message>
    <message>
        <source>Longer replies</source>
        <translation>较长的应答</translation>
    </message>
    <message>
        <source>Status every 8 s</source>
        <translation>每 8 秒发送状态</translation>
    </message>
    <message>
        <source>Simulated network</source>
        <translation>模拟网络</translation>
    </message>
    <message>
        <source>Dryer, behind the gateway</source>
        <translation>干燥机，位于网关之后</translation>
    </message>
    <message>
        <source>Kiln, behind the gateway</source>
        <translation>窑炉，位于网关之后</translation>
    </message>
    <message>
        <source>Module on the subnet</source>
        <translation>子网中的模块</translation>
    </message>
    <message>
        <source>Unknown meter</source>
        <translation>未知仪表</translation>
    </message>
    <message>
        <source>A new input type sets dp</source>
        <translation>更换输入类型会改变 dp</translation>
    </message>
    <message>
        <source>The device has a point &quot;%1&quot; of its own. Choose another name.</source>
        <translation>设备本身已有测点“%1”。请另选名称。</translation>
    </message>
    <message>
        <source>Cleared – %1</source>
        <translation>已恢复 – %1</translation>
    </message>
    <message>
        <source>No longer watched – %1</source>
        <translation>不再监视 – %1</translation>
    </message>
    <message>
        <source>The alarm unit %1 is neither the scale&apos;s nor the signal&apos;s. Give the limits in one of those.</source>
        <translation>报警单位 %1 既不是换算的单位，也不是信号的单位。请用其中之一给出限值。</translation>
    </message>
    <message>
        <source>Not asked</source>
        <translation>未被读取</translation>
    </message>
    <message>
        <source>No points yet</source>
        <translation>尚无测点</translation>
    </message>
    <message>
        <source>The master asks this device (%1), but gets no value: %2.</source>
        <translation>主站在请求此设备（%1），但得不到数值：%2。</translation>
    </message>
    <message>
        <source>The master does not ask for any point of this device (%1). Check the address, and which registers it reads.</source>
        <translation>主站不读取此设备（%1）的任何测点。请检查地址，以及主站读取哪些寄存器。</translation>
    </message>
    <message>
        <source>Another passive device has this line listened to at %1. Give all of them the same baud rate and parity.</source>
        <translation>另一台被动设备正以 %1 监听此线路。请为它们设置相同的波特率和校验。</translation>
    </message>
    <message>
        <source>No master is heard at %1. Check baud rate, parity and wiring, and that the master is running.</source>
        <translation>在 %1 下未听到主站。请检查波特率、校验和接线，并确认主站正在运行。</translation>
    </message>
    <message>
        <source>Modbus TCP cannot be overheard, since each master has a connection of its own. A passive device needs the protocol of its serial line.</source>
        <translation>Modbus TCP 无法监听，因为每个主站都有自己的连接。被动设备需要使用其串行线路的协议。</translation>
    </message>
    <message>
        <source>Adapter test</source>
        <translation>转换器测试</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>The adapter. Help, Test the adapter proves it, with a loop-back plug or a second adapter.</source>
        <translation>转换器。“帮助”中的“测试转换器”可用回环插头或第二个转换器验证它。</translation>
    </message>
    <message>
        <source>%1, at most %2</source>
        <translation>%1，最大 %2</translation>
    </message>
    <message>
        <source>The latest readings have not been saved, and are lost if the recording closes now.

%1</source>
        <translation>最新的读数尚未保存，现在关闭记录将会丢失。

%1</translation>
    </message>
    <message>
        <source>&amp;Save in another folder…</source>
        <translation>保存到其他文件夹(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Try again</source>
        <translation>重试(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Discard them</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>Frames: %1</source>
        <translation>帧数：%1</translation>
    </message>
    <message>
        <source>Overheard from the master: %1. %2</source>
        <translation>监听到主站：%1。%2</translation>
    </message>
    <message>
        <source>%1. Changes before it that are not listed: %2</source>
        <translation>%1。此前未列出的更改次数：%2</translation>
    </message>
    <message>
        <source>The raw counts from before the range was named are left out. --early-counts keeps them.</source>
        <translation>已略去指定量程之前的原始码值。用 --early-counts 可保留它们。</translation>
    </message>
    <message>
        <source>No value, so no column: %1. The status column says why.</source>
        <translation>没有值，因此没有列：%1。原因见 status 列。</translation>
    </message>
    <message>
        <source>readings, or instants: devices side by side, and no empty columns.</source>
        <translation>readings，或 instants：各设备并排，且没有空列。</translation>
    </message>
    <message>
        <source>With instants, keep the raw counts from before a range was named.</source>
        <translation>与 instants 同用时，保留指定量程之前的原始码值。</translation>
    </message>
    <message>
        <source>Use the names and scales first recorded, not their corrections.</source>
        <translation>使用最初记录的名称和换算，而非更正后的。</translation>
    </message>
    <message>
        <source>A job, a site file, a recording or a CSV file.</source>
        <translation>作业、站点文件、记录或 CSV 文件。</translation>
    </message>
    <message>
        <source>The clipboard holds too much to paste here.</source>
        <translation>剪贴板中的内容太多，无法粘贴到这里。</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>剪贴板中没有文本。</translation>
    </message>
    <message>
        <source>This device needs a register map: describe its registers, or import them from a CSV file.</source>
        <translation>此设备需要寄存器表：请描述其寄存器，或从 CSV 文件导入。</translation>
    </message>
    <message>
        <source>The job %1 is open in another Loopcheck. Close it there first.</source>
        <translation>作业 %1 已在另一个 Loopcheck 中打开。请先在那里关闭它。</translation>
    </message>
    <message>
        <source>%1 is not a Loopcheck job file.</source>
        <translation>%1 不是 Loopcheck 作业文件。</translation>
    </message>
    <message>
        <source>Unnamed site</source>
        <translation>未命名站点</translation>
    </message>
    <message>
        <source>No folder for the job can be made in %1. Choose one that has free space and that you may write to.</source>
        <translation>无法在 %1 中为作业建立文件夹。请选择有剩余空间且可写入的文件夹。</translation>
    </message>
    <message>
        <source>The job has outgrown its limit of %1 MB. Make its report, and start a new job on this site.</source>
        <translation>作业已超过 %1 MB 的上限。请生成其报告，然后在此站点开始新作业。</translation>
    </message>
    <message>
        <source>%1 is part of this job already.</source>
        <translation>%1 已是此作业的一部分。</translation>
    </message>
    <message>
        <source>%1 is still being recorded. Add it once it is closed.</source>
        <translation>%1 仍在记录中。请在它关闭后再加入。</translation>
    </message>
    <message>
        <source>%1 has only real devices, and this job is a demo.</source>
        <translation>%1 中只有真实设备，而此作业是演示。</translation>
    </message>
    <message>
        <source>%1 has simulated devices, and this job is a real one.</source>
        <translation>%1 中有仿真设备，而此作业是真实作业。</translation>
    </message>
    <message>
        <source>%1 is damaged where it keeps results, writes or notes. Part of them would be missing from the job.</source>
        <translation>%1 中保存结果、写入或备注的部分已损坏。加入后作业会缺少其中一部分。</translation>
    </message>
    <message>
        <source>Temperatures: their conversion from the module&apos;s counts to °C.</source>
        <translation>温度：从模块码值到 °C 的换算。</translation>
    </message>
    <message>
        <source>All readings and states: their names, scales and signs.</source>
        <translation>所有读数和状态：其名称、系数和正负号。</translation>
    </message>
    <message>
        <source>Readings: their conversion from the module&apos;s hexadecimal counts.</source>
        <translation>读数：从模块十六进制码值的换算。</translation>
    </message>
    <message>
        <source>The parameters marked *, which are %1: their meaning or decimal places.</source>
        <translation>标有 * 的参数，即 %1：其含义或小数位。</translation>
    </message>
    <message>
        <source>This report is of one recording from a job that has several. It lacks the writes and notes of the others, and all later results.</source>
        <translation>本报告只依据一份记录，而该作业有多份。报告不含其他记录中的写入和备注，也不含此后的所有结果。</translation>
    </message>
    <message>
        <source>%1 days from %2 to %3</source>
        <translation>%2 至 %3 期间的 %1 天</translation>
    </message>
    <message>
        <source>Model not given</source>
        <translation>未填写型号</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1，序列号 %2</translation>
    </message>
    <message>
        <source>The calibrator (%1) was overdue: its calibration was due on %2, and it was used on %3.</source>
        <translation>校验仪（%1）已超期：校准有效期至 %2，而使用日期为 %3。</translation>
    </message>
    <message>
        <source>No calibrator is named for the checks of %1.</source>
        <translation>%1 的测试未注明校验仪。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date. Type the year first, as in 2027-03-31.</source>
        <translation>“%1”不是日期。请先写年份，如 2027-03-31。</translation>
    </message>
    <message>
        <source>Give a reason. The report will show it.</source>
        <translation>请填写原因，报告中会列出。</translation>
    </message>
    <message>
        <source>Result discarded (%1). Reason: %2</source>
        <translation>结果已作废（%1）。原因：%2</translation>
    </message>
    <message>
        <source>No longer a spare.</source>
        <translation>已取消备用。</translation>
    </message>
    <message>
        <source>There is no such result to discard.</source>
        <translation>没有这个可作废的结果。</translation>
    </message>
    <message>
        <source>Left out of the loop check. Reason: %1</source>
        <translation>已排除在回路测试之外。原因：%1</translation>
    </message>
    <message>
        <source>Taken back into the loop check.</source>
        <translation>已重新纳入回路测试。</translation>
    </message>
    <message>
        <source>%1 leads to the line that was on %2, so the results taken there count.</source>
        <translation>%1 接的就是原来 %2 上的线路，因此在那里取得的结果有效。</translation>
    </message>
    <message>
        <source>%1, %2, address %3</source>
        <translation>%1，%2，地址 %3</translation>
    </message>
    <message>
        <source>range not known</source>
        <translation>量程未知</translation>
    </message>
    <message>
        <source>The tolerance must be above 0.</source>
        <translation>允差必须大于 0。</translation>
    </message>
    <message>
        <source>An absolute tolerance cannot be in both %1 and %2. Check the channels of one unit at a time.</source>
        <translation>绝对允差不能同时以 %1 和 %2 计。请每次只测试同一单位的通道。</translation>
    </message>
    <message>
        <source>% of full scale</source>
        <translation>% 满量程</translation>
    </message>
    <message>
        <source>% of span</source>
        <translation>% 量程</translation>
    </message>
    <message>
        <source>Bridged: %1</source>
        <translation>短接：%1</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>The input is bridged with %1: one signal arrived on both.</source>
        <translation>此输入与 %1 短接：同一个信号同时出现在两个通道上。</translation>
    </message>
    <message>
        <source>Skipped after %1 of %2 points.</source>
        <translation>完成 %2 个测试点中的 %1 个后跳过。</translation>
    </message>
    <message>
        <source>%1 Reason: %2</source>
        <translation>%1 原因：%2</translation>
    </message>
    <message>
        <source>an earlier connection or range</source>
        <translation>此前的连接或量程</translation>
    </message>
    <message>
        <source>%1 A repeat passed, but it left out points or allowed more, so the failure stands.</source>
        <translation>%1 复测虽然合格，但减少了测试点或放宽了允差，因此不合格仍然有效。</translation>
    </message>
    <message>
        <source>%1 A repeat was not finished, so the failure stands.</source>
        <translation>%1 复测未完成，因此不合格仍然有效。</translation>
    </message>
    <message>
        <source>Its result was taken elsewhere (%1), and does not count here.</source>
        <translation>其结果在别处取得（%1），在此不计。</translation>
    </message>
    <message>
        <source>It has not been checked.</source>
        <translation>尚未测试。</translation>
    </message>
    <message>
        <source>Marked as a spare after it had failed. %1</source>
        <translation>在不合格之后被标记为备用。%1</translation>
    </message>
    <message>
        <source>Marked as a spare.</source>
        <translation>已标记为备用。</translation>
    </message>
    <message>
        <source>It is switched off in the device.</source>
        <translation>已在设备中关闭。</translation>
    </message>
    <message>
        <source>Its device is left out of the loop check.</source>
        <translation>其设备已排除在回路测试之外。</translation>
    </message>
    <message>
        <source>It is not taken for a field signal, and counts only once it is checked.</source>
        <translation>不视为现场信号，测试之后才计入。</translation>
    </message>
    <message>
        <source>%1 The device was removed without a repeat.</source>
        <translation>%1 该设备未经复测即被移除。</translation>
    </message>
    <message>
        <source>A result was discarded (%1).</source>
        <translation>有一个结果已作废（%1）。</translation>
    </message>
    <message>
        <source>It failed elsewhere (%1), before the connection or range was changed. %2</source>
        <translation>在更改连接或量程之前，它曾在别处不合格（%1）。%2</translation>
    </message>
    <message>
        <source>Not checked: %1.</source>
        <translation>未测试：%1。</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>已跳过：%1。</translation>
    </message>
    <message>
        <source>Not finished: %1.</source>
        <translation>未完成：%1。</translation>
    </message>
    <message>
        <source>Checked only on another line, address or range: %1.</source>
        <translation>仅在其他线路、地址或量程上测试过：%1。</translation>
    </message>
    <message>
        <source>Left out of the loop check.</source>
        <translation>已排除在回路测试之外。</translation>
    </message>
    <message>
        <source>Not checked, since it has no known signal inputs.</source>
        <translation>没有已知的信号输入，因此未测试。</translation>
    </message>
    <message>
        <source>Removed from the site. Its channels still count.</source>
        <translation>已从站点移除。其通道仍然计入。</translation>
    </message>
    <message>
        <source>Spares: %1.</source>
        <translation>备用：%1。</translation>
    </message>
    <message>
        <source>Switched off, and not checked: %1.</source>
        <translation>已关闭，未测试：%1。</translation>
    </message>
    <message>
        <source>The line and address were not recorded with the results of: %1.</source>
        <translation>以下通道的结果未记录线路和地址：%1。</translation>
    </message>
    <message>
        <source>Taken elsewhere</source>
        <translation>在别处取得</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未测试</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>备用</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Not a loop</source>
        <translation>非回路</translation>
    </message>
    <message>
        <source>Loop check incomplete</source>
        <translation>回路测试未完成</translation>
    </message>
    <message>
        <source>Channels in scope: %1. Passed: %2. Failed: %3. Still to check: %4.</source>
        <translation>范围内通道：%1。合格：%2。不合格：%3。待测试：%4。</translation>
    </message>
    <message>
        <source>The correction cannot be saved (%2), and %1 is unchanged. Its folder must be writable and have room for a copy of it, and no other program may have it open.</source>
        <translation>无法保存更正（%2），%1 未被更改。其文件夹必须可写入并能容纳它的一份副本，且没有其他程序打开它。</translation>
    </message>
    <message>
        <source>The recording %1 is damaged, so it cannot be corrected. If it is a copy, copy it again from the original.</source>
        <translation>记录 %1 已损坏，无法更正。如果它是副本，请从原件重新复制。</translation>
    </message>
    <message>
        <source>The recording %1 has no such point or note. It may have been corrected meanwhile: open it again.</source>
        <translation>记录 %1 中没有该测点或备注。它可能已在此期间被更正：请重新打开。</translation>
    </message>
    <message>
        <source>The recording %1 is incomplete, so it cannot be corrected. Correct the original, or copy that again once it is closed.</source>
        <translation>记录 %1 不完整，无法更正。请更正原件，或在原件关闭后重新复制。</translation>
    </message>
    <message>
        <source>The recording %1 is read-only. Allow writing to it, or correct a copy in a folder of your own.</source>
        <translation>记录 %1 是只读的。请允许写入，或在您自己的文件夹中更正其副本。</translation>
    </message>
    <message>
        <source>The recording %1 is still being written. Change names and scales on the Live page, or correct it once it is closed.</source>
        <translation>记录 %1 仍在写入。请在“实时”页更改名称和换算，或在它关闭后再更正。</translation>
    </message>
    <message>
        <source>another Loopcheck is correcting it</source>
        <translation>另一个 Loopcheck 正在更正它</translation>
    </message>
    <message>
        <source>no file can be made beside it</source>
        <translation>无法在它旁边建立文件</translation>
    </message>
    <message>
        <source>The correction was cancelled.</source>
        <translation>更正已取消。</translation>
    </message>
    <message>
        <source>“%1” at %2</source>
        <translation>%2 的“%1”</translation>
    </message>
    <message>
        <source>Note corrected: %1; was %2</source>
        <translation>备注已更正：%1；原为 %2</translation>
    </message>
    <message>
        <source>Note added afterwards: %1</source>
        <translation>事后添加的备注：%1</translation>
    </message>
    <message>
        <source>Note removed: %1</source>
        <translation>备注已删除：%1</translation>
    </message>
    <message>
        <source>Name corrected: “%1”; was “%2”</source>
        <translation>名称已更正：“%1”；原为“%2”</translation>
    </message>
    <message>
        <source>Colour changed</source>
        <translation>颜色已更改</translation>
    </message>
    <message>
        <source>%1, decimals: %2</source>
        <translation>%1，小数位：%2</translation>
    </message>
    <message>
        <source>no scale</source>
        <translation>无换算</translation>
    </message>
    <message>
        <source>Scale corrected: %1; was %2</source>
        <translation>换算已更正：%1；原为 %2</translation>
    </message>
    <message>
        <source>Names, scales and notes put back as first recorded</source>
        <translation>名称、换算和备注已恢复为最初记录的内容</translation>
    </message>
    <message>
        <source>“Read after” must be from 0 to 3600000 milliseconds.</source>
        <translation>“Read after”必须在 0 到 3600000 毫秒之间。</translation>
    </message>
    <message>
        <source>The corrections of the recording %1 are damaged, so its names, scales and notes are those first recorded. If you have another copy, try that.</source>
        <translation>记录 %1 的更正已损坏，因此显示的是最初记录的名称、换算和备注。如有其他副本，请试用那一份。</translation>
    </message>
    <message>
        <source>The recording %1 cannot be copied (%2). Choose a folder that has free space and that you may write to.</source>
        <translation>无法复制记录 %1（%2）。请选择有剩余空间且可写入的文件夹。</translation>
    </message>
    <message>
        <source>a file of that name exists</source>
        <translation>已有同名文件</translation>
    </message>
    <message>
        <source>New module %1</source>
        <translation>新模块 %1</translation>
    </message>
    <message>
        <source>Shelved – %1</source>
        <translation>已搁置 – %1</translation>
    </message>
    <message>
        <source>Select a cell together with those below it that are to be filled.</source>
        <translation>请同时选中一个单元格及其下方要填充的单元格。</translation>
    </message>
    <message>
        <source>To count up, start from a name with a number, such as TT-101.</source>
        <translation>递增填充须从带数字的名称开始，如 TT-101。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the block has %1 × %2 cells (rows × columns), and from here there is room for %3 × %4.</source>
        <translation>未粘贴任何内容：该区域有 %1 × %2 个单元格（行 × 列），而从此处起只能容纳 %3 × %4。</translation>
    </message>
    <message>
        <source>The number is too large.</source>
        <translation>数值太大。</translation>
    </message>
    <message>
        <source>Decimals are a whole number from 0 to %1.</source>
        <translation>小数位应为 0 到 %1 的整数。</translation>
    </message>
    <message>
        <source>This has no effect without low and high.</source>
        <translation>没有量程下限和上限时，此项不起作用。</translation>
    </message>
    <message>
        <source>The point is not in %1, so these limits do not apply.</source>
        <translation>该测点的单位不是 %1，因此这些报警限不适用。</translation>
    </message>
    <message>
        <source>low %1</source>
        <translation>下限 %1</translation>
    </message>
    <message>
        <source>high %1</source>
        <translation>上限 %1</translation>
    </message>
    <message>
        <source>hysteresis %1</source>
        <translation>回差 %1</translation>
    </message>
    <message>
        <source>loop watched</source>
        <translation>监视回路</translation>
    </message>
    <message>
        <source>delay %1 s</source>
        <translation>延时 %1 s</translation>
    </message>
    <message>
        <source>Scale set: %1</source>
        <translation>已设置换算：%1</translation>
    </message>
    <message>
        <source>Scale removed</source>
        <translation>已取消换算</translation>
    </message>
    <message>
        <source>Limits removed; were %1</source>
        <translation>已取消报警限；原为 %1</translation>
    </message>
    <message>
        <source>Limits set: %1</source>
        <translation>已设置报警限：%1</translation>
    </message>
    <message>
        <source>Limits set: %1; were %2</source>
        <translation>已设置报警限：%1；原为 %2</translation>
    </message>
    <message>
        <source>It is from a newer Loopcheck. Update Loopcheck to use it.</source>
        <translation>它来自更新版本的 Loopcheck。请更新 Loopcheck 后再使用。</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>以及另外 %1 个</translation>
    </message>
    <message>
        <source>1.  Tick the channels to check, and start.

2.  Connect a calibrator to the channel named here, and apply each value that is asked for.

3.  A beep means go on; two mean that a point failed. There is no need to touch the laptop.</source>
        <translation>1.  勾选要测试的通道，然后开始。

2.  将校验仪接到此处指明的通道，并依次施加所要求的值。

3.  响一声表示继续，响两声表示该点不合格。无需操作电脑。</translation>
    </message>
    <message>
        <source>In the demo, a simulated calibrator follows the prompts. Two faults are waiting among the first eight channels.</source>
        <translation>演示中，仿真校验仪会按提示动作。前八个通道中藏有两处故障。</translation>
    </message>
    <message>
        <source>Prove each signal</source>
        <translation>验证每一路信号</translation>
    </message>
    <message>
        <source>%1 (removed): %2 of %3 passed</source>
        <translation>%1（已移除）：%3 个中 %2 个合格</translation>
    </message>
    <message>
        <source>%1: %2 of %3 passed</source>
        <translation>%1：%3 个中 %2 个合格</translation>
    </message>
    <message>
        <source>Add a removed device again to settle its channels.</source>
        <translation>重新添加已移除的设备，才能处理其通道。</translation>
    </message>
    <message>
        <source>The whole job is incomplete.</source>
        <translation>整个作业尚未完成。</translation>
    </message>
    <message>
        <source>The whole job stands as failed.</source>
        <translation>整个作业目前为不合格。</translation>
    </message>
    <message>
        <source>The whole job has passed. Choose Report for a PDF to hand over.</source>
        <translation>整个作业合格。选择“报告”即可生成用于交付的 PDF。</translation>
    </message>
    <message>
        <source>As found, %1
%2</source>
        <translation>调前，%1
%2</translation>
    </message>
    <message>
        <source>As left, %1
%2</source>
        <translation>调后，%1
%2</translation>
    </message>
    <message>
        <source>Taken elsewhere, %1
%2</source>
        <translation>在别处取得，%1
%2</translation>
    </message>
    <message>
        <source>Discarded, %1
%2. Reason: %3</source>
        <translation>已作废，%1
%2。原因：%3</translation>
    </message>
    <message>
        <source>Repeat it with all of its points, and no more than %1.</source>
        <translation>请用全部测试点复测，允差不得大于 %1。</translation>
    </message>
    <message>
        <source>Once the fault is mended, choose Repeat. If it was a slip, discard the result under Set aside.</source>
        <translation>排除故障后请选择“复测”。如果是误操作，请在“另行处理”中作废该结果。</translation>
    </message>
    <message>
        <source>Nothing to check</source>
        <translation>没有可测试的通道</translation>
    </message>
    <message>
        <source>Select a channel to see what was found. In the demo, a repeat finds the fault mended.</source>
        <translation>选择一个通道查看测试结果。演示中，复测时故障已排除。</translation>
    </message>
    <message>
        <source>Select a channel to see what was found, and repeat it once the fault is mended.</source>
        <translation>选择一个通道查看测试结果，排除故障后再复测。</translation>
    </message>
    <message>
        <source>Still to check: %1. Mark unused ones as spares, under Set aside.</source>
        <translation>待测试：%1。未使用的通道请在“另行处理”中标记为备用。</translation>
    </message>
    <message>
        <source>%1 of %2 passed</source>
        <translation>%2 个中 %1 个合格</translation>
    </message>
    <message>
        <source>Unverified values</source>
        <translation>未经验证的值</translation>
    </message>
    <message>
        <source>These values are shown as Loopcheck understands them. That has not been confirmed by the device&apos;s maker or by a test of such a device. Compare them with its display or with a reference before you rely on them.</source>
        <translation>这些值按 Loopcheck 的理解显示，尚未得到设备厂家或此类设备实测的确认。依据它们之前，请与设备显示或标准器比对。</translation>
    </message>
    <message>
        <source>What is unverified</source>
        <translation>未经验证的内容</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>%1 more, under &quot;Findings in full&quot;.</source>
        <translation>另有 %1 项，见“全部测试发现”。</translation>
    </message>
    <message>
        <source>Open faults: %1</source>
        <translation>未解决的故障：%1</translation>
    </message>
    <message>
        <source>Each is described under &quot;Findings in full&quot;.</source>
        <translation>各项详见“全部测试发现”。</translation>
    </message>
    <message>
        <source>Further devices with faults: %1. Each fault is described under &quot;Findings in full&quot;.</source>
        <translation>其他有故障的设备：%1。各故障详见“全部测试发现”。</translation>
    </message>
    <message>
        <source>Still to check</source>
        <translation>待测试</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>另行处理</translation>
    </message>
    <message>
        <source>Gaps in the record</source>
        <translation>记录中的缺失</translation>
    </message>
    <message>
        <source>Findings in full</source>
        <translation>全部测试发现</translation>
    </message>
    <message>
        <source>%1 cannot be read. Choose another file for the logo.</source>
        <translation>无法读取 %1。请另选一个文件作为徽标。</translation>
    </message>
    <message>
        <source>%1 is larger than 10 MB. Choose a smaller picture for the logo.</source>
        <translation>%1 大于 10 MB。请选择较小的图片作为徽标。</translation>
    </message>
    <message>
        <source>%1 has more than 16 megapixels. Choose a smaller picture for the logo.</source>
        <translation>%1 超过 1600 万像素。请选择较小的图片作为徽标。</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a PNG, JPEG or BMP picture.</source>
        <translation>%1 已损坏，或不是 PNG、JPEG 或 BMP 图片。</translation>
    </message>
    <message>
        <source>Scale: %1. Limits: %2.</source>
        <translation>换算：%1。报警限：%2。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Insufficient repeat</source>
        <translation>不充分的复测</translation>
    </message>
    <message>
        <source>Another run</source>
        <translation>其他测试</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>已作废</translation>
    </message>
    <message>
        <source>Taken on %1.</source>
        <translation>取自 %1。</translation>
    </message>
    <message>
        <source>Its line and address were not recorded.</source>
        <translation>未记录其线路和地址。</translation>
    </message>
    <message>
        <source>Calibrator: %1. It was overdue on that day.</source>
        <translation>校验仪：%1。当日已超期。</translation>
    </message>
    <message>
        <source>Calibrator: %1.</source>
        <translation>校验仪：%1。</translation>
    </message>
    <message>
        <source>Discarded on %1. Reason: %2</source>
        <translation>于 %1 作废。原因：%2</translation>
    </message>
    <message>
        <source>%1 Span %2, tolerance %3.</source>
        <translation>%1 量程 %2，允差 %3。</translation>
    </message>
    <message>
        <source>At that time: %1</source>
        <translation>当时：%1</translation>
    </message>
    <message>
        <source>Comment: %1</source>
        <translation>说明：%1</translation>
    </message>
    <message>
        <source>Each channel in detail</source>
        <translation>各通道详情</translation>
    </message>
    <message>
        <source>Applied is the value that the technician was asked to apply. Read is the average of the device&apos;s readings once they were steady. Both are given as the signal and, where the channel has a scale, in its unit.</source>
        <translation>“标准值”是要求技术员施加的值，“读数”是设备读数稳定后的平均值。两者都以信号给出；通道有换算时，也以其单位给出。</translation>
    </message>
    <message>
        <source>Part of the recording %1 is damaged.</source>
        <translation>记录 %1 有一部分已损坏。</translation>
    </message>
    <message>
        <source>The trend lacks the recording %1, which cannot be opened.</source>
        <translation>记录 %1 无法打开，趋势中不含它。</translation>
    </message>
    <message>
        <source>Cancelled. No file was written.</source>
        <translation>已取消。未写入任何文件。</translation>
    </message>
    <message>
        <source>%1. Calibration due %2.</source>
        <translation>%1。校准有效期至 %2。</translation>
    </message>
    <message>
        <source>%1. Its due date is not given.</source>
        <translation>%1。未填写校准有效期。</translation>
    </message>
    <message>
        <source>%1 Used until %2.</source>
        <translation>%1 使用至 %2。</translation>
    </message>
    <message>
        <source>%1 Used from %2.</source>
        <translation>%1 自 %2 起使用。</translation>
    </message>
    <message>
        <source>%1 Used from %2 until %3.</source>
        <translation>%1 自 %2 使用至 %3。</translation>
    </message>
    <message>
        <source>%1 files, from %2 to %3</source>
        <translation>%1 个文件，从 %2 到 %3</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>公司</translation>
    </message>
    <message>
        <source>Calibrator</source>
        <translation>校验仪</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>签发时间</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>%1, begun %2</source>
        <translation>%1，始于 %2</translation>
    </message>
    <message>
        <source>The job&apos;s latest results, writes and notes have not been saved, and may be lost if it closes now.

%1</source>
        <translation>本作业最新的结果、写入和备注尚未保存，现在关闭可能会丢失。

%1</translation>
    </message>
    <message>
        <source>Choose a folder to save in</source>
        <translation>选择保存的文件夹</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>Printed name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>%1 Failed elsewhere: %2.</source>
        <translation>%1 在别处不合格：%2。</translation>
    </message>
    <message>
        <source>It failed elsewhere (%1), and no repeat has passed there. %2</source>
        <translation>它曾在别处不合格（%1），且在那里尚无合格的复测。%2</translation>
    </message>
    <message>
        <source>In this report the device is called %1.</source>
        <translation>在本报告中，此设备名为 %1。</translation>
    </message>
    <message>
        <source>It is not in the site now, and so has no trend.</source>
        <translation>它现在不在站点中，因此没有趋势图。</translation>
    </message>
    <message>
        <source>Writes to it by another master were overheard. They are in the recordings, and not in this report.</source>
        <translation>监听到另一主站对它的写入。这些写入保存在记录中，不在本报告内。</translation>
    </message>
    <message>
        <source>Names or scales were corrected in %1, and the site has others: %2. This report describes them as the site does.</source>
        <translation>%1 中的名称或换算已被更正，而站点中的与之不同：%2。本报告按站点中的设置描述。</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>磁盘已满</translation>
    </message>
    <message>
        <source>The input range is not known. Choose it under Devices, Connection and name, or type both ends of the span above.</source>
        <translation>输入量程未知。请在“设备”菜单的“连接和名称”中选择，或在上方输入量程的两端。</translation>
    </message>
    <message>
        <source>Each point takes at least three readings, and this device is read less than once a second.</source>
        <translation>每个测试点至少需要三个读数，而此设备每秒读取不到一次。</translation>
    </message>
    <message>
        <source>Read it twice a second</source>
        <translation>每秒读取两次</translation>
    </message>
    <message>
        <source>This device is left out of the loop check. Reason: %1</source>
        <translation>此设备已排除在回路测试之外。原因：%1</translation>
    </message>
    <message>
        <source>Take it back in</source>
        <translation>重新纳入</translation>
    </message>
    <message>
        <source>Results taken on %1 do not count on %2, unless both ports lead to the same wires.</source>
        <translation>在 %1 上取得的结果不适用于 %2，除非两个端口接的是同一条线路。</translation>
    </message>
    <message>
        <source>It is the same line</source>
        <translation>是同一条线路</translation>
    </message>
    <message>
        <source>%1, %2: failed elsewhere</source>
        <translation>%1，%2：在别处不合格</translation>
    </message>
    <message>
        <source>Repeat it there. If this is the same input, moved or set up anew, discard that result under Set aside.</source>
        <translation>请在那里复测。如果这是移动过或重新设置过的同一输入，请在“另行处理”中作废该结果。</translation>
    </message>
    <message>
        <source>No write to a device was logged in the time that this report covers.</source>
        <translation>在本报告涵盖的时间内，没有记录到对设备的写入。</translation>
    </message>
    <message>
        <source>Failed elsewhere</source>
        <translation>在别处不合格</translation>
    </message>
</context>
<context>
    <name>lc::TrafficDock</name>
    <message>
        <source>Traffic</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Line quality</source>
        <translation>通信质量</translation>
    </message>
    <message>
        <source>Open capture…</source>
        <translation>打开抓包…</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>打开抓包文件</translation>
    </message>
    <message>
        <source>Captures (*.lccap)</source>
        <translation>抓包文件 (*.lccap)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>lc::TrafficModel</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Line and address</source>
        <translation>线路和地址</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>响应时间</translation>
    </message>
    <message>
        <source>→ Request</source>
        <translation>→ 请求</translation>
    </message>
</context>
<context>
    <name>lc::TrendLegend</name>
    <message>
        <source>Click the trend to place a cursor.</source>
        <translation>单击趋势图放置游标。</translation>
    </message>
    <message>
        <source>The readings nearest to the cursors.</source>
        <translation>最靠近游标的读数。</translation>
    </message>
    <message>
        <source>Incomplete: some readings are damaged or were not recorded.</source>
        <translation>不完整：部分读数已损坏或未记录。</translation>
    </message>
    <message>
        <source>Of the good readings between the cursors.</source>
        <translation>按两游标之间的有效读数统计。</translation>
    </message>
    <message>
        <source>Of the good readings in view.</source>
        <translation>按可见范围内的有效读数统计。</translation>
    </message>
    <message>
        <source>Figures in the table</source>
        <translation>表格显示内容</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>游标</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>&amp;Edit point…</source>
        <translation>编辑测点(&amp;E)…</translation>
    </message>
    <message>
        <source>Show &amp;only this point</source>
        <translation>只显示此测点(&amp;O)</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>全部显示(&amp;A)</translation>
    </message>
    <message>
        <source>Show &amp;none</source>
        <translation>全部隐藏(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Reset min and max</source>
        <translation>重置最小值和最大值(&amp;R)</translation>
    </message>
</context>
<context>
    <name>lc::TrendPane</name>
    <message>
        <source>The picture cannot be saved as %1 (%2). Try another folder.</source>
        <translation>无法将图片保存为 %1（%2）。请换一个文件夹。</translation>
    </message>
    <message>
        <source>Trend %1</source>
        <translation>趋势 %1</translation>
    </message>
    <message>
        <source>Save the trend as a picture</source>
        <translation>将趋势图保存为图片</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Paused; recording goes on</source>
        <translation>已暂停；记录仍在继续</translation>
    </message>
    <message>
        <source>A %1</source>
        <translation>A %1</translation>
    </message>
    <message>
        <source>B %1</source>
        <translation>B %1</translation>
    </message>
    <message>
        <source>%1 apart</source>
        <translation>相隔 %1</translation>
    </message>
    <message>
        <source>Shift+click places B; Esc clears</source>
        <translation>Shift+单击放置 B；Esc 清除</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to go back, click to place a cursor</source>
        <translation>滚轮缩放，拖动回看，单击放置游标</translation>
    </message>
    <message>
        <source>Scroll to zoom, click for a cursor</source>
        <translation>滚轮缩放，单击放置游标</translation>
    </message>
</context>
<context>
    <name>lc::TrendToolbar</name>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Cursor A (click the trend)</source>
        <translation>游标 A（单击趋势图）</translation>
    </message>
    <message>
        <source>Cursor B (Shift+click the trend)</source>
        <translation>游标 B（Shift+单击趋势图）</translation>
    </message>
    <message>
        <source>Show the full scale of each input</source>
        <translation>显示各输入的满量程</translation>
    </message>
    <message>
        <source>Save the trend as a picture</source>
        <translation>将趋势图保存为图片</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export the readings as CSV</source>
        <translation>将读数导出为 CSV</translation>
    </message>
    <message>
        <source>Hold the picture still, or follow new readings. Recording goes on.</source>
        <translation>冻结画面，或跟随新读数。记录不会中断。</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>时间跨度</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>跟随</translation>
    </message>
</context>
<context>
    <name>lc::TrendView</name>
    <message>
        <source>Trend</source>
        <translation>趋势图</translation>
    </message>
    <message>
        <source>Left and Right move in time, plus and minus zoom, Home and End go to the ends, and Space pauses. A and B place the cursors, Shift with Left or Right moves one, and Escape removes them.</source>
        <translation>左右方向键沿时间轴移动，加号和减号缩放，Home 和 End 跳到两端，空格键暂停。A 和 B 键放置游标，Shift 加左右方向键移动游标，Esc 键清除游标。</translation>
    </message>
    <message>
        <source>Red marks along this edge show where a reading is missing.</source>
        <translation>此边缘的红色标记表示该处缺少读数。</translation>
    </message>
    <message>
        <source>Zoom in to see the other events.</source>
        <translation>放大可查看其他事件。</translation>
    </message>
</context>
<context>
    <name>lc::TypeTable</name>
    <message>
        <source>The selection in every type</source>
        <translation>所选内容的各种类型</translation>
    </message>
    <message>
        <source>The order of the bytes on the line, where A is the most significant</source>
        <translation>线路上的字节顺序，A 为最高字节</translation>
    </message>
    <message>
        <source>Unsigned 16</source>
        <translation>无符号 16 位</translation>
    </message>
    <message>
        <source>Signed 16</source>
        <translation>有符号 16 位</translation>
    </message>
    <message>
        <source>Unsigned 32</source>
        <translation>无符号 32 位</translation>
    </message>
    <message>
        <source>Signed 32</source>
        <translation>有符号 32 位</translation>
    </message>
    <message>
        <source>Float 32</source>
        <translation>32 位浮点</translation>
    </message>
    <message>
        <source>Unsigned 64</source>
        <translation>无符号 64 位</translation>
    </message>
    <message>
        <source>Signed 64</source>
        <translation>有符号 64 位</translation>
    </message>
    <message>
        <source>Float 64</source>
        <translation>64 位浮点</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>位</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>%1 (guess)</source>
        <translation>%1（推测）</translation>
    </message>
</context>
<context>
    <name>lc::WindowActions</name>
    <message>
        <source>&amp;Disconnect all</source>
        <translation>全部断开(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Connect all</source>
        <translation>全部连接(&amp;C)</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Connect &amp;this device</source>
        <translation>连接此设备(&amp;T)</translation>
    </message>
    <message>
        <source>Disconnect &amp;this device</source>
        <translation>断开此设备(&amp;T)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Start the demo</source>
        <translation>开始演示</translation>
    </message>
    <message>
        <source>Remove %1, with its names, scales and limits? Its readings stay in the recording.</source>
        <translation>是否移除 %1 及其名称、换算和限值？其读数仍保留在记录中。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>添加备注</translation>
    </message>
    <message>
        <source>What happened at %1?</source>
        <translation>%1 发生了什么？</translation>
    </message>
    <message>
        <source>Save diagnostics</source>
        <translation>保存诊断信息</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>文本文件 (*.txt)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Recen&amp;t sites</source>
        <translation>最近的站点(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Save site</source>
        <translation>保存站点(&amp;S)</translation>
    </message>
    <message>
        <source>Save site &amp;as…</source>
        <translation>站点另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Close site</source>
        <translation>关闭站点(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Export CSV…</source>
        <translation>导出 CSV(&amp;E)…</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>报告(&amp;P)…</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>添加备注(&amp;N)…</translation>
    </message>
    <message>
        <source>Start a ne&amp;w recording</source>
        <translation>开始新记录(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Recordings</source>
        <translation>历史记录(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Devices</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Find devices…</source>
        <translation>查找设备(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Add a device…</source>
        <translation>添加设备(&amp;A)…</translation>
    </message>
    <message>
        <source>Try the de&amp;mo</source>
        <translation>试用演示(&amp;M)</translation>
    </message>
    <message>
        <source>C&amp;onnection and name…</source>
        <translation>连接和名称(&amp;O)…</translation>
    </message>
    <message>
        <source>Channel &amp;list…</source>
        <translation>通道列表(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Remove from the site…</source>
        <translation>从站点中移除(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Go to the &amp;device list</source>
        <translation>转到设备列表(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>使用指南(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;No reply: a checklist</source>
        <translation>无应答排查清单(&amp;N)</translation>
    </message>
    <message>
        <source>Save &amp;diagnostics…</source>
        <translation>保存诊断信息(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;About Loopcheck</source>
        <translation>关于 Loopcheck(&amp;A)</translation>
    </message>
    <message>
        <source>About Loopcheck</source>
        <translation>关于 Loopcheck</translation>
    </message>
    <message>
        <source>Loopcheck %1, built with Qt %2.

Free software under the GNU General Public License, version 3, with no warranty.

It was written from the makers&apos; manuals and has not been tried on real hardware.</source>
        <translation>Loopcheck %1，使用 Qt %2 构建。

本程序是自由软件，依据 GNU 通用公共许可证第 3 版发布，不提供任何担保。

本程序依据厂家手册编写，尚未在真实硬件上试用过。</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>查找设备</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>导出 CSV</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>&amp;Test the adapter…</source>
        <translation>测试转换器(&amp;T)…</translation>
    </message>
    <message>
        <source>Jobs, sites, recordings, captures and CSV files (*.lcjob *.lcsite *.lcrec *.lccap *.csv)</source>
        <translation>作业、站点、记录、抓包和 CSV 文件 (*.lcjob *.lcsite *.lcrec *.lccap *.csv)</translation>
    </message>
    <message>
        <source>Open a job</source>
        <translation>打开作业</translation>
    </message>
    <message>
        <source>Job files (*.lcjob)</source>
        <translation>作业文件 (*.lcjob)</translation>
    </message>
    <message>
        <source>Add a recording to the job</source>
        <translation>将记录加入作业</translation>
    </message>
    <message>
        <source>Recordings (*.lcrec)</source>
        <translation>记录 (*.lcrec)</translation>
    </message>
    <message>
        <source>The demo closes this site and ends its recording. You can continue its job later.</source>
        <translation>演示会关闭此站点并结束其记录。之后可以继续它的作业。</translation>
    </message>
    <message>
        <source>Open &amp;job…</source>
        <translation>打开作业(&amp;J)…</translation>
    </message>
    <message>
        <source>Recent jo&amp;bs</source>
        <translation>最近的作业(&amp;B)</translation>
    </message>
    <message>
        <source>New job on t&amp;his site…</source>
        <translation>在此站点新建作业(&amp;H)…</translation>
    </message>
    <message>
        <source>Cop&amp;y job to…</source>
        <translation>将作业复制到(&amp;Y)…</translation>
    </message>
    <message>
        <source>A&amp;dd a recording to the job…</source>
        <translation>将记录加入作业(&amp;D)…</translation>
    </message>
    <message>
        <source>Name the site</source>
        <translation>为站点命名</translation>
    </message>
    <message>
        <source>The name for the start page, the report and new recordings:</source>
        <translation>用于起始页、报告和新记录的名称：</translation>
    </message>
    <message>
        <source>Na&amp;me the site…</source>
        <translation>为站点命名(&amp;M)…</translation>
    </message>
</context>
<context>
    <name>lc::WindowHost</name>
    <message>
        <source>When Loopcheck last closed: %1</source>
        <translation>Loopcheck 上次关闭时：%1</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::BenchSwitches</name>
    <message>
        <source>Simulated module:</source>
        <translation>仿真模块：</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::LineStep</name>
    <message>
        <source>Where is the module?</source>
        <translation>模块接在哪里？</translation>
    </message>
    <message>
        <source>In config mode the module listens at address 1, and it must be the only device there. Disconnect any other device with address 1, new modules too.</source>
        <translation>配置模式下模块的地址为 1，且该地址上只能有这一台设备。请断开其他地址为 1 的设备，包括新模块。</translation>
    </message>
    <message>
        <source>A DAM-6160 takes new settings only in config mode. You need a short piece of wire, and a way to switch its power. No setting changes until you have seen a preview.</source>
        <translation>DAM-6160 只在配置模式下接受新设置。请准备一根短导线，并确保能通断模块电源。在您看过预览之前，不会更改任何设置。</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::LinkStep</name>
    <message>
        <source>Switch the module off.</source>
        <translation>将模块断电。</translation>
    </message>
    <message>
        <source>Connect the line to terminals 3 and 4.</source>
        <translation>将通信线接到端子 3 和 4。</translation>
    </message>
    <message>
        <source>Link CONFIG (8) to GND (5), and leave the link in place.</source>
        <translation>将 CONFIG（8）与 GND（5）短接，并保持短接。</translation>
    </message>
    <message>
        <source>Switch the module on.</source>
        <translation>给模块上电。</translation>
    </message>
    <message>
        <source>RUN blinks about twice a second, as in the picture.</source>
        <translation>RUN 灯约每秒闪两次，如图所示。</translation>
    </message>
    <message>
        <source>Fit the CONFIG link</source>
        <translation>接上 CONFIG 短接线</translation>
    </message>
    <message>
        <source>Waiting for the module. If RUN blinks twice a second and this stays, swap A and B.</source>
        <translation>正在等待模块。如果 RUN 灯每秒闪两次而此提示不消失，请对调 A、B 线。</translation>
    </message>
    <message>
        <source>The answers are garbled. Probably another device answers at address 1 too: disconnect it.</source>
        <translation>应答是乱码。可能还有另一台设备在地址 1 应答：请将其断开。</translation>
    </message>
    <message>
        <source>A module answers, but it is not in config mode. Check the link, then switch the module off and on.</source>
        <translation>有模块应答，但不在配置模式。请检查短接线，然后将模块断电重启。</translation>
    </message>
    <message>
        <source>The module is in config mode. Leave the link in place, and press Next.</source>
        <translation>模块已进入配置模式。请保持短接，点击“下一步”。</translation>
    </message>
    <message>
        <source>An answer alone does not prove config mode, so Loopcheck stores the channel mask again, with the value that it already has.</source>
        <translation>仅有应答不能证明处于配置模式，因此 Loopcheck 会按现有值重新存储通道掩码。</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::ProofStep</name>
    <message>
        <source>Take the link out, with the power on. The module restarts by itself.</source>
        <translation>保持通电，拆除短接线。模块会自动重启。</translation>
    </message>
    <message>
        <source>RUN blinks once a second, as in the picture.</source>
        <translation>RUN 灯每秒闪一次，如图所示。</translation>
    </message>
    <message>
        <source>Loopcheck reads the module with its new settings, and adds it to the site.</source>
        <translation>Loopcheck 按新设置读取模块，并将其添加到站点。</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>拆除短接线</translation>
    </message>
    <message>
        <source>The module is still in config mode. Take the link out.</source>
        <translation>模块仍处于配置模式。请拆除短接线。</translation>
    </message>
    <message>
        <source>Waiting for the module (%1). If this stays, switch it off and on.</source>
        <translation>正在等待模块（%1）。如果此提示不消失，请将模块断电重启。</translation>
    </message>
    <message>
        <source>The module works with its new settings: %1.</source>
        <translation>模块已按新设置正常工作：%1。</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::SettingsStep</name>
    <message>
        <source>Choose the settings</source>
        <translation>选择设置</translation>
    </message>
    <message>
        <source>Stored now</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>These settings give up to %1 readings a second of all channels.</source>
        <translation>按此设置，每秒最多可读取全部通道 %1 次。</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::SetupWizard</name>
    <message>
        <source>Set up a DAM-6160</source>
        <translation>配置 DAM-6160</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation>第 %1 步（共 %2 步）：%3</translation>
    </message>
    <message>
        <source>Next &amp;module</source>
        <translation>下一个模块(&amp;M)</translation>
    </message>
    <message>
        <source>Only some of the settings may be stored. They are listed under Events.</source>
        <translation>可能只存入了部分设置。详见“事件”。</translation>
    </message>
    <message>
        <source>The new settings are stored, and apply once the link is out. Find devices will then find the module.</source>
        <translation>新设置已存入，拆除短接线后生效。届时可用“查找设备”找到该模块。</translation>
    </message>
    <message>
        <source>Leave the wizard</source>
        <translation>退出向导</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::TerminalDrawing</name>
    <message>
        <source>Terminal 8, CONFIG, is linked to terminal 5, GND</source>
        <translation>端子 8（CONFIG）与端子 5（GND）短接</translation>
    </message>
    <message>
        <source>The link from terminal 8, CONFIG, is removed</source>
        <translation>端子 8（CONFIG）的短接线已拆除</translation>
    </message>
    <message>
        <source>blinks twice a second</source>
        <translation>每秒闪两次</translation>
    </message>
    <message>
        <source>blinks once a second</source>
        <translation>每秒闪一次</translation>
    </message>
    <message>
        <source>Power
8-36 V DC</source>
        <translation>电源
8-36 V DC</translation>
    </message>
    <message>
        <source>RS-485
adapter</source>
        <translation>RS-485
转换器</translation>
    </message>
    <message>
        <source>Link 8 to GND</source>
        <translation>8 与 GND 短接</translation>
    </message>
    <message>
        <source>Take the link out</source>
        <translation>拆除短接线</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::WiringStep</name>
    <message>
        <source>Looking for the module…</source>
        <translation>正在查找模块…</translation>
    </message>
</context>
<context>
    <name>lc::dam6160::WriteStep</name>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>&amp;Put the old settings back</source>
        <translation>恢复原设置(&amp;P)</translation>
    </message>
    <message>
        <source>Check and write</source>
        <translation>核对并写入</translation>
    </message>
    <message>
        <source>The module has these settings already. Press Next.</source>
        <translation>模块中已是这些设置。请点击“下一步”。</translation>
    </message>
    <message>
        <source>Another device answers at this address already (%1, %2). Go back and choose another.</source>
        <translation>已有另一台设备在此地址应答（%1，%2）。请返回另选地址。</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>The old value is stored.</source>
        <translation>存储的是原值。</translation>
    </message>
    <message>
        <source>Stored and read back.</source>
        <translation>已存入并回读。</translation>
    </message>
    <message>
        <source>Old value: %1</source>
        <translation>原值：%1</translation>
    </message>
    <message>
        <source>%1
Check the power and the link, then try again or put the old settings back.</source>
        <translation>%1
请检查电源和短接线，然后重试或恢复原设置。</translation>
    </message>
    <message>
        <source>The module has its old settings again.</source>
        <translation>模块已恢复原设置。</translation>
    </message>
    <message>
        <source>The settings are stored. They apply once the link is out: press Next.</source>
        <translation>设置已存入，拆除短接线后生效：请点击“下一步”。</translation>
    </message>
    <message>
        <source>&amp;Try again</source>
        <translation>重试(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Write to the module</source>
        <translation>写入模块(&amp;W)</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Only these settings are written, and each is read back if the module tells it.</source>
        <translation>只写入这些设置；模块能报告的，都会回读。</translation>
    </message>
    <message>
        <source>Not put back: the old value is not known.</source>
        <translation>未还原：原值未知。</translation>
    </message>
    <message>
        <source>Acknowledged; it cannot be read back in config mode.</source>
        <translation>已确认；配置模式下无法回读。</translation>
    </message>
    <message>
        <source>The old settings that are known are stored again. These may hold their old value or the new one: %1.</source>
        <translation>已知的原设置已重新存储。以下各项可能是原值，也可能是新值：%1。</translation>
    </message>
</context>
<context>
    <name>lc::dam_e3000::DumpStrip</name>
    <message>
        <source>Save &amp;EEPROM dump…</source>
        <translation>保存 EEPROM 转储(&amp;E)…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Reading the EEPROM</source>
        <translation>正在读取 EEPROM</translation>
    </message>
    <message>
        <source>Copies the module&apos;s eight files, with its calibration and network settings. It only reads.</source>
        <translation>复制模块的八个文件，包括校准数据和网络设置。只读不写。</translation>
    </message>
    <message>
        <source>Save an EEPROM dump</source>
        <translation>保存 EEPROM 转储</translation>
    </message>
    <message>
        <source>EEPROM dumps (*.bin)</source>
        <translation>EEPROM 转储 (*.bin)</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>在文件夹中显示</translation>
    </message>
    <message>
        <source>No dump was saved. %1</source>
        <translation>未保存转储。%1</translation>
    </message>
</context>
<context>
    <name>lc::dc_panel::ControlLock</name>
    <message>
        <source>&amp;Enable controls</source>
        <translation>允许遥控(&amp;E)</translation>
    </message>
    <message>
        <source>Each change acts on the live battery bank once you confirm it.</source>
        <translation>每项更改一经确认，即作用于运行中的蓄电池组。</translation>
    </message>
    <message>
        <source>Locked: they act on a live battery bank, and rest on a damaged manual.</source>
        <translation>已锁定：这些操作作用于运行中的蓄电池组，且依据的手册残缺。</translation>
    </message>
</context>
<context>
    <name>lc::dc_panel::Controls</name>
    <message>
        <source>Boost…</source>
        <translation>均充…</translation>
    </message>
    <message>
        <source>Float…</source>
        <translation>浮充…</translation>
    </message>
    <message>
        <source>volts</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Set…</source>
        <translation>设定…</translation>
    </message>
    <message>
        <source>Set: %1</source>
        <translation>设定：%1</translation>
    </message>
</context>
<context>
    <name>lc::dc_panel::PanelPage</name>
    <message>
        <source>Changes of status</source>
        <translation>遥信变位</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Became</source>
        <translation>变为</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>遥信</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>变位记录</translation>
    </message>
    <message>
        <source>The shutdown lamps may be the wrong way round: the manual does not say.</source>
        <translation>关机指示灯的含义可能相反：手册未作说明。</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>未更新</translation>
    </message>
    <message>
        <source>Raw: %1</source>
        <translation>原始值：%1</translation>
    </message>
    <message>
        <source>%1 (in a gap)</source>
        <translation>%1（中断期间）</translation>
    </message>
    <message>
        <source>%1 (since before the first reading)</source>
        <translation>%1（首次读数前已如此）</translation>
    </message>
</context>
<context>
    <name>lc::generic::AnswersPanel</name>
    <message>
        <source>E&amp;xplain…</source>
        <translation>解释(&amp;X)…</translation>
    </message>
    <message>
        <source>Coils (01)</source>
        <translation>线圈（01）</translation>
    </message>
    <message>
        <source>Discrete inputs (02)</source>
        <translation>离散输入（02）</translation>
    </message>
    <message>
        <source>Holding registers (03)</source>
        <translation>保持寄存器（03）</translation>
    </message>
    <message>
        <source>Input registers (04)</source>
        <translation>输入寄存器（04）</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>ABCD: high word first</source>
        <translation>ABCD：高字在前</translation>
    </message>
    <message>
        <source>CDAB: low word first</source>
        <translation>CDAB：低字在前</translation>
    </message>
    <message>
        <source>BADC: bytes swapped</source>
        <translation>BADC：字节交换</translation>
    </message>
    <message>
        <source>DCBA: all reversed</source>
        <translation>DCBA：全部颠倒</translation>
    </message>
    <message>
        <source>&amp;Table, where a row names none</source>
        <translation>未注明时的寄存器区(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Order, where a row names none</source>
        <translation>未注明时的字节序(&amp;O)</translation>
    </message>
    <message>
        <source>The maker&apos;s own types</source>
        <translation>厂家自定义的类型</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>不需要</translation>
    </message>
    <message>
        <source>%1: %2 is %3</source>
        <translation>%1：%2 为 %3</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>地址 %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Look up each in the manual, and type what it stands for, such as uint16, or int16*0.1 with its scale.</source>
        <translation>请在手册中逐个查找，并输入其含义，如 uint16，或带系数的 int16*0.1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no type.</source>
        <translation>“%1”不是类型。</translation>
    </message>
</context>
<context>
    <name>lc::generic::ImportDialog</name>
    <message>
        <source>Import a register map</source>
        <translation>导入寄存器表</translation>
    </message>
    <message>
        <source>How the table was read</source>
        <translation>表格的读取方式</translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation>未使用的列：%1。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Use the rows: %1</source>
        <translation>使用这些行：%1</translation>
    </message>
    <message>
        <source>Choose one of the three below.</source>
        <translation>请从下面三项中选择一项。</translation>
    </message>
    <message>
        <source>Choose the table below.</source>
        <translation>请在下面选择寄存器区。</translation>
    </message>
    <message>
        <source>Choose in the list under its heading.</source>
        <translation>请在其标题下的列表中选择。</translation>
    </message>
    <message>
        <source>Choose Address in the list under its heading.</source>
        <translation>请在其标题下的列表中选择“地址”。</translation>
    </message>
    <message>
        <source>Rows understood: %1. Rows with problems: %2. Mend those in the lower table, or go on without them.</source>
        <translation>已理解的行：%1。有问题的行：%2。请在下方表格中修正，或不含它们继续。</translation>
    </message>
    <message>
        <source>Rows understood: %1. Check what each column is taken for, and tick the rows to poll.</source>
        <translation>已理解的行：%1。请核对每列的用途，并勾选要轮询的行。</translation>
    </message>
</context>
<context>
    <name>lc::generic::MapDialog</name>
    <message>
        <source>Register map</source>
        <translation>寄存器表</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>插入行</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation>导入 CSV…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>Export the register map</source>
        <translation>导出寄存器表</translation>
    </message>
    <message>
        <source>Import a register map</source>
        <translation>导入寄存器表</translation>
    </message>
    <message>
        <source>CSV files (*.csv *.tsv *.txt)</source>
        <translation>CSV 文件 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Rows imported: %1.</source>
        <translation>已导入 %1 行。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>The map is empty. Type a name and an address, or import a file.</source>
        <translation>寄存器表为空。请输入名称和地址，或导入文件。</translation>
    </message>
    <message>
        <source>Discard your changes to the map?</source>
        <translation>是否放弃对寄存器表的更改？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Each row needs a name and an address: a PLC number such as 40001 or 30001, or hex as on the wire such as 0x0002; 40001.3 is a bit. The value is raw × scale + offset. Rows with access rw become settings.</source>
        <translation>每行需要名称和地址：PLC 编号（如 40001 或 30001），或十六进制报文地址（如 0x0002）；40001.3 表示一位。数值 = 原始值 × 系数 + 偏移量。权限为 rw 的行成为可设置的参数。</translation>
    </message>
    <message>
        <source>&amp;Saved maps</source>
        <translation>已保存的寄存器表(&amp;S)</translation>
    </message>
    <message>
        <source>Save this map as…</source>
        <translation>将此寄存器表另存为…</translation>
    </message>
    <message>
        <source>Save this map</source>
        <translation>保存此寄存器表</translation>
    </message>
    <message>
        <source>A name by which to choose it for the next device, such as its model:</source>
        <translation>供下一台设备选用的名称，如其型号：</translation>
    </message>
    <message>
        <source>Replace the saved map &quot;%1&quot;?</source>
        <translation>是否替换已保存的寄存器表“%1”？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is now under Saved maps.</source>
        <translation>“%1”已列入“已保存的寄存器表”。</translation>
    </message>
    <message>
        <source>Rows imported: %1. Left out: %2.</source>
        <translation>已导入的行：%1。略去：%2。</translation>
    </message>
</context>
<context>
    <name>lc::generic::MapModel</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>Understood as</source>
        <translation>解析为</translation>
    </message>
    <message>
        <source>Waits for your answer</source>
        <translation>等待您的回答</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>无效值</translation>
    </message>
    <message>
        <source>Poll</source>
        <translation>轮询</translation>
    </message>
    <message>
        <source>Live value</source>
        <translation>实时值</translation>
    </message>
</context>
<context>
    <name>lc::generic::MapTable</name>
    <message>
        <source>Only &amp;problems</source>
        <translation>只看问题(&amp;P)</translation>
    </message>
    <message>
        <source>Read &amp;live values</source>
        <translation>读取实时值(&amp;L)</translation>
    </message>
    <message>
        <source>Filter by name or address</source>
        <translation>按名称或地址筛选</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Untick all</source>
        <translation>全不选</translation>
    </message>
    <message>
        <source>All that the filter lets through. Only ticked rows are polled.</source>
        <translation>作用于筛选出的所有行。只轮询勾选的行。</translation>
    </message>
    <message>
        <source>Read &amp;live values from %1, address %2</source>
        <translation>从 %1（地址 %2）读取实时值(&amp;L)</translation>
    </message>
    <message>
        <source>Ticked: %1 of %2, which will be slow</source>
        <translation>已勾选：%1 / %2，速度会较慢</translation>
    </message>
    <message>
        <source>Ticked: %1 of %2</source>
        <translation>已勾选：%1 / %2</translation>
    </message>
</context>
<context>
    <name>lc::generic::MapView</name>
    <message>
        <source>Register map</source>
        <translation>寄存器表</translation>
    </message>
</context>
<context>
    <name>lc::generic::SourceView</name>
    <message>
        <source>The table as it is written</source>
        <translation>表格原文</translation>
    </message>
    <message>
        <source>What the column %1 holds</source>
        <translation>%1 列的内容</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
</context>
<context>
    <name>lc::nhr1340::ControlStrip</name>
    <message>
        <source>New SV</source>
        <translation>新 SV</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>New %</source>
        <translation>新 %</translation>
    </message>
    <message>
        <source>New output</source>
        <translation>新输出值</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Alarm 1</source>
        <translation>第一报警</translation>
    </message>
    <message>
        <source>Alarm 2</source>
        <translation>第二报警</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Out of range</source>
        <translation>超量程</translation>
    </message>
    <message>
        <source>Preview the change (Enter)</source>
        <translation>预览更改（Enter）</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>To automatic…</source>
        <translation>切到自动…</translation>
    </message>
    <message>
        <source>To manual…</source>
        <translation>切到手动…</translation>
    </message>
    <message>
        <source>The output is set in manual only.</source>
        <translation>只有手动状态下才能设置输出。</translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation>%1（未更新）</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>正常</translation>
    </message>
</context>
<context>
    <name>lc::nhr1340::ProfilePlot</name>
    <message>
        <source>Profile of the program</source>
        <translation>程序曲线</translation>
    </message>
    <message>
        <source>The program has not been read.</source>
        <translation>尚未读取程序。</translation>
    </message>
    <message>
        <source>No segment from the start on has a time. Type, paste or import a program.</source>
        <translation>从起始段起，各段都没有时间。请输入、粘贴或导入程序。</translation>
    </message>
    <message>
        <source>Dashed: on the controller now</source>
        <translation>虚线：调节器中的当前程序</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
</context>
<context>
    <name>lc::nhr1340::ProgramModel</name>
    <message>
        <source>On the controller: %1</source>
        <translation>调节器中：%1</translation>
    </message>
    <message>
        <source>Symbols</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Ends at</source>
        <translation>结束于</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起始</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>No time</source>
        <translation>时间为 0</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>已编辑</translation>
    </message>
</context>
<context>
    <name>lc::nhr1340::ProgramPage</name>
    <message>
        <source>The file holds the same program as the controller.</source>
        <translation>文件中的程序与调节器中的相同。</translation>
    </message>
    <message>
        <source>The program is imported. Apply writes it to the controller.</source>
        <translation>程序已导入。点击“应用”可写入调节器。</translation>
    </message>
    <message>
        <source>The program is saved in %1</source>
        <translation>程序已保存到 %1</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>插入</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation>导入 CSV…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>&amp;Start at segment</source>
        <translation>起始段(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Loop back to</source>
        <translation>循环起始段(&amp;L)</translation>
    </message>
    <message>
        <source>Time &amp;unit</source>
        <translation>时间单位(&amp;U)</translation>
    </message>
    <message>
        <source>The manual does not say how a program runs. The plot assumes that each segment ramps to its target, the first from wherever the process is, and that LOOP 0 is no loop.</source>
        <translation>手册未说明程序如何运行。曲线假定各段线性升降到目标值，第一段从当前过程值开始，且 LOOP 为 0 表示不循环。</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>程序段</translation>
    </message>
    <message>
        <source>Total time: %1</source>
        <translation>总时间：%1</translation>
    </message>
    <message>
        <source>Time of the first pass: %1</source>
        <translation>首轮时间：%1</translation>
    </message>
    <message>
        <source>The controller is set to follow this program (PRO is 1).</source>
        <translation>调节器已设为按此程序运行（PRO 为 1）。</translation>
    </message>
    <message>
        <source>The controller holds its fixed set value. To use the program, set PRO to 1 under Settings.</source>
        <translation>调节器处于定值控制。要使用程序，请在“设置”中将 PRO 设为 1。</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy two columns, targets and times, in your spreadsheet first.</source>
        <translation>没有可粘贴的内容。请先在电子表格中复制目标值和时间两列。</translation>
    </message>
    <message>
        <source>Import a program</source>
        <translation>导入程序</translation>
    </message>
    <message>
        <source>Export the program</source>
        <translation>导出程序</translation>
    </message>
    <message>
        <source>CSV files (*.csv *.tsv *.txt)</source>
        <translation>CSV 文件 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
</context>
</TS>
