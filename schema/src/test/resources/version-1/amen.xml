<?xml version="1.0" encoding="UTF-8"?>
<score version="1">
  <score-attributes>
    <name>Amen</name>
    <mode>8</mode>
    <type>mono-voice</type>
    <clef><sign>c</sign><line>4</line></clef>
  </score-attributes>
  <syllable>
    <text position="beginning">A</text>
    <neume>
      <element>
        <glyph>
          <type>torculus</type>
          <note><pitch><step>g</step><octave>1</octave></pitch><multi-h-episemus position="beginning"/></note>
          <note><pitch><step>a</step><octave>2</octave></pitch><multi-h-episemus position="middle"/></note>
          <note><pitch><step>g</step><octave>1</octave></pitch><multi-h-episemus position="end"/></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">men.</text>
    <neume>
      <element>
        <glyph>
          <type>pes</type>
          <note><pitch><step>f</step><octave>1</octave></pitch></note>
          <note><pitch><step>g</step><octave>1</octave></pitch><sign><right>augmentum-duplex</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>finalis</type></bar>
  </syllable>
</score>
