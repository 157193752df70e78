<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-loopcheck-recording">
    <comment>Loopcheck recording</comment>
    <comment xml:lang="zh_CN">Loopcheck 记录</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="loopcheck"/>
    <glob pattern="*.lcrec"/>
  </mime-type>
  <mime-type type="application/x-loopcheck-site">
    <comment>Loopcheck site file</comment>
    <comment xml:lang="zh_CN">Loopcheck 现场文件</comment>
    <sub-class-of type="application/json"/>
    <icon name="loopcheck"/>
    <glob pattern="*.lcsite"/>
  </mime-type>
  <mime-type type="application/x-loopcheck-job">
    <comment>Loopcheck job</comment>
    <comment xml:lang="zh_CN">Loopcheck 作业</comment>
    <sub-class-of type="application/json"/>
    <icon name="loopcheck"/>
    <glob pattern="*.lcjob"/>
  </mime-type>
</mime-info>
