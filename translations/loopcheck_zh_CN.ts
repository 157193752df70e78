<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>lc::Tr</name>
    <message>
        <source>The table is empty.</source>
        <translation>表格为空。</translation>
    </message>
</context>
</TS>
