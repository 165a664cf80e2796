<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cuescribe">
    <comment>Cuescribe project</comment>
    <comment xml:lang="ja">Cuescribe プロジェクト</comment>
    <icon name="cuescribe"/>
    <glob pattern="*.cuescribe"/>
    <magic priority="80">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="CueS"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
