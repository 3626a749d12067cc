<?xml version="1.0" encoding="UTF-8"?>
<score version="1">
  <score-attributes>
    <name>Extensions</name>
    <translator>Nobody</translator>
    <header name="language">Latin</header>
    <type>simple-polyphony</type>
    <anotation line="1"><style format="small-capitals">Ant.</style></anotation>
    <initial><type>none</type><style>plain</style></initial>
    <precise-style>
      <virgula-position>bottom</virgula-position>
    </precise-style>
    <staff-lines>5</staff-lines>
    <clef><sign>c</sign><line>5</line><flated/><second-clef><sign>f</sign><line>3</line></second-clef></clef>
    <voice-list>
      <voice-info id="2">
        <name>Organum</name>
        <staff-lines>5</staff-lines>
        <no-clef/>
      </voice-info>
    </voice-list>
  </score-attributes>
  <syllable id="first" evidence="unclear">
    <text position="beginning"><style format="rubric"><special-character>V/</special-character></style> Gl<style format="centre">ó</style></text>
    <text position="one-syllable">Laus<protrusion>0.5</protrusion>,</text>
    <translation>Glory<new-line/>be</translation>
    <above><tex>\dag</tex></above>
    <mark>euouae-start</mark>
    <neume voice="1">
      <element>
        <name>figure</name>
        <sharp form="soft"><step>f</step><octave>1</octave></sharp>
        <glyph>
          <type>salicus</type>
          <figura>deminutus</figura>
          <initio-debilis/>
          <note evidence="supplied"><pitch><step>f</step><octave>1</octave><sharped/></pitch><sign><top side="above" width="left" bridged="false">h-episemus</top><right side="below">augmentum</right></sign><sign><top>accentus-reversus</top></sign><choral-sign>c</choral-sign><span kind="slur" side="below" edge="start" anchor="centre"/></note>
          <note><pitch><step>g</step><octave>1</octave></pitch><shape hollow="true" lean="up" figura="ascendens">oriscus-scapus</shape><ornament kind="trill" upper="flat"><tone step="g" octave="3"/><tone step="a" octave="3" alteration="flat"/></ornament><colour value="#c01c24"/></note>
          <note><pitch><step>b</step><octave>2</octave><flated/></pitch><span kind="slur" side="below" edge="end"/><directive kind="stem-length">1</directive></note>
        </glyph>
        <space kind="half"/>
        <glyph fused="true">
          <type>punctum</type>
          <note><pitch><step>g</step><octave>0</octave></pitch><shape>linea</shape></note>
        </glyph>
      </element>
      <space kind="scaled" unbreakable="true" factor="-1.5"/>
      <directive kind="nabc">vi</directive>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>c</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
    <neume voice="2">
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>c</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">ri<style format="elision">a</style></text>
    <gap reason="torn" voice="1"/>
    <custos voice="1"><step>a</step><octave>2</octave></custos>
    <bar voice="1"><type>minimis</type><mark>high</mark></bar>
    <end-of-line kind="source-line" custos="suppressed" voice="1"/>
  </syllable>
</score>
