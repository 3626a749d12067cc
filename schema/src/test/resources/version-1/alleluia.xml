<?xml version="1.0" encoding="UTF-8"?>
<score version="1">
  <score-attributes>
    <name>Alleluia</name>
    <type>mono-voice</type>
    <anotation line="1">Ant.</anotation>
    <clef><sign>c</sign><line>4</line></clef>
  </score-attributes>
  <syllable>
    <text position="beginning">Al</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>f</step><octave>1</octave></pitch></note>
        </glyph>
        <space kind="zero"/>
        <glyph>
          <type>pes</type>
          <note><pitch><step>g</step><octave>1</octave></pitch><shape>quilisma</shape></note>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">le</text>
    <neume>
      <element>
        <flat><step>b</step><octave>2</octave></flat>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>b</step><octave>2</octave><flated/></pitch><shape>virga</shape></note>
        </glyph>
        <glyph>
          <type>2-puncta-inclinata-descendens</type>
          <note><pitch><step>a</step><octave>2</octave></pitch><shape>punctum-inclinatum</shape></note>
          <note><pitch><step>g</step><octave>1</octave></pitch><shape>punctum-inclinatum</shape><sign><bottom>v-episemus</bottom></sign></note>
        </glyph>
      </element>
      <larger-neumatic-space/>
      <element>
        <glyph>
          <type>clivis</type>
          <figura>deminutus</figura>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
          <note><pitch><step>g</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">lú</text>
    <neume>
      <element>
        <glyph>
          <type>porrectus</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
          <note><pitch><step>f</step><octave>1</octave></pitch></note>
          <note><pitch><step>g</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <custos/>
    <bar><type>finalis</type></bar>
    <clef-change><sign>f</sign><line>3</line></clef-change>
  </syllable>
  <syllable>
    <text position="one-syllable">ia.</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>d</step><octave>2</octave></pitch><shape>virga</shape><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>finalis</type></bar>
  </syllable>
</score>
