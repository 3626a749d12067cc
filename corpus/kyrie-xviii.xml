<?xml version="1.0" encoding="UTF-8"?>
<score version="1">
  <score-attributes>
    <name>Kyrie XVIII</name>
    <office-part>Kyriale</office-part>
    <mode>4</mode>
    <type>mono-voice</type>
    <clef><sign>c</sign><line>4</line></clef>
  </score-attributes>
  <syllable>
    <text position="beginning">KY</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">ri</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">e,</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="one-syllable">*</text>
  </syllable>
  <syllable>
    <text position="beginning">e</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>g</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">lé</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">i</text>
    <neume>
      <element>
        <flat><step>b</step><octave>2</octave></flat>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>b</step><octave>2</octave><flated/></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">son.</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="one-syllable"><style format="italic">bis</style></text>
    <bar><type>finalis</type></bar>
  </syllable>
  <syllable>
    <text position="beginning">Chri</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">ste,</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="beginning">e</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>g</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">lé</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">i</text>
    <neume>
      <element>
        <flat><step>b</step><octave>2</octave></flat>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>b</step><octave>2</octave><flated/></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">son.</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="one-syllable"><style format="italic">bis</style></text>
    <bar><type>finalis</type></bar>
  </syllable>
  <syllable>
    <text position="beginning">Ký</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">ri</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">e,</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="beginning">e</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>g</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">lé</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">i</text>
    <neume>
      <element>
        <flat><step>b</step><octave>2</octave></flat>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>b</step><octave>2</octave><flated/></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">son.</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>finalis</type></bar>
  </syllable>
  <syllable>
    <text position="beginning">Ký</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>c</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">ri</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">e,</text>
    <neume>
      <element>
        <glyph>
          <type>clivis</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
          <note><pitch><step>g</step><octave>1</octave></pitch><sign><right>augmentum-duplex</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="one-syllable">*</text>
    <bar><type>minima</type></bar>
  </syllable>
  <syllable>
    <text position="beginning">e</text>
    <neume>
      <element>
        <glyph>
          <type>clivis</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
          <note><pitch><step>g</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">lé</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>f</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">i</text>
    <neume>
      <element>
        <glyph>
          <type>clivis</type>
          <note><pitch><step>g</step><octave>1</octave></pitch></note>
          <note><pitch><step>f</step><octave>1</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">son.</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>e</step><octave>1</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>finalis</type></bar>
  </syllable>
</score>
