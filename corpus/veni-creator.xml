<?xml version="1.0" encoding="UTF-8"?>
<score version="1">
  <score-attributes>
    <name>Veni Creator</name>
    <office-part>Hymnus</office-part>
    <mode>8</mode>
    <type>mono-voice</type>
    <anotation line="1">Hymn.</anotation>
    <anotation line="2">8</anotation>
    <clef><sign>c</sign><line>4</line></clef>
  </score-attributes>
  <syllable>
    <text position="beginning">VE</text>
    <text position="one-syllable">2. Qui</text>
    <text position="one-syllable">3. Tu</text>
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
    <text position="end">ni,</text>
    <text position="beginning">dí</text>
    <text position="beginning">se</text>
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
    <text position="beginning">Cre</text>
    <text position="middle">ce</text>
    <text position="middle">pti</text>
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
    <text position="middle">á</text>
    <text position="end">ris</text>
    <text position="middle">fór</text>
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
    <text position="end">tor</text>
    <text position="beginning">Pa</text>
    <text position="end">mis</text>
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
    <text position="beginning">Spí</text>
    <text position="middle">rá</text>
    <text position="beginning">mú</text>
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
    <text position="middle">cli</text>
    <text position="middle">ne</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>d</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">tus,</text>
    <text position="end">tus,</text>
    <text position="end">re,</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>c</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>minor</type></bar>
  </syllable>
  <syllable>
    <text position="beginning">Men</text>
    <text position="beginning">Al</text>
    <text position="beginning">Dex</text>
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
    <text position="end">tes</text>
    <text position="middle">tís</text>
    <text position="end">træ</text>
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
    <text position="beginning">tu</text>
    <text position="middle">si</text>
    <text position="beginning">De</text>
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
    <text position="middle">ó</text>
    <text position="end">mi</text>
    <text position="end">i</text>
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
    <text position="end">rum</text>
    <text position="beginning">do</text>
    <text position="one-syllable">tu</text>
    <neume>
      <element>
        <glyph>
          <type>clivis</type>
          <note><pitch><step>d</step><octave>2</octave></pitch></note>
          <note><pitch><step>c</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="beginning">ví</text>
    <text position="end">num</text>
    <text position="beginning">dí</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>d</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">si</text>
    <text position="beginning">De</text>
    <text position="middle">gi</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>e</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="end">ta:</text>
    <text position="end">i,</text>
    <text position="end">tus,</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>d</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>maior</type></bar>
  </syllable>
  <syllable>
    <text position="beginning">Im</text>
    <text position="one-syllable">Fons</text>
    <text position="one-syllable">Tu</text>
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
    <text position="end">ple</text>
    <text position="beginning">vi</text>
    <text position="beginning">ri</text>
    <neume>
      <element>
        <glyph>
          <type>pes</type>
          <note><pitch><step>d</step><octave>2</octave></pitch></note>
          <note><pitch><step>e</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="beginning">su</text>
    <text position="end">vus,</text>
    <text position="end">te</text>
    <neume>
      <element>
        <glyph>
          <type>clivis</type>
          <note><pitch><step>c</step><octave>2</octave></pitch></note>
          <note><pitch><step>b</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="middle">pér</text>
    <text position="beginning">i</text>
    <text position="beginning">pro</text>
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
    <text position="end">na</text>
    <text position="end">gnis,</text>
    <text position="middle">mís</text>
    <neume>
      <element>
        <glyph>
          <type>pes</type>
          <note><pitch><step>c</step><octave>2</octave></pitch></note>
          <note><pitch><step>d</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="beginning">grá</text>
    <text position="beginning">cá</text>
    <text position="end">sum</text>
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
    <text position="middle">ti</text>
    <text position="middle">ri</text>
    <text position="beginning">Pa</text>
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
    <text position="end">a</text>
    <text position="end">tas,</text>
    <text position="end">tris,</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>c</step><octave>2</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>minor</type></bar>
  </syllable>
  <syllable>
    <text position="one-syllable">Quæ</text>
    <text position="one-syllable">Et</text>
    <text position="beginning">Ser</text>
    <neume>
      <element>
        <glyph>
          <type>pes</type>
          <note><pitch><step>b</step><octave>2</octave></pitch></note>
          <note><pitch><step>c</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="one-syllable">tu</text>
    <text position="beginning">spi</text>
    <text position="middle">mó</text>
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
    <text position="beginning">cre</text>
    <text position="middle">ri</text>
    <text position="end">ne</text>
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
    <text position="middle">á</text>
    <text position="middle">tá</text>
    <text position="beginning">di</text>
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
    <text position="end">sti</text>
    <text position="end">lis</text>
    <text position="end">tans</text>
    <neume>
      <element>
        <glyph>
          <type>torculus</type>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
          <note><pitch><step>b</step><octave>2</octave></pitch></note>
          <note><pitch><step>a</step><octave>2</octave></pitch></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <text position="beginning">pé</text>
    <text position="beginning">ún</text>
    <text position="beginning">gút</text>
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
    <text position="middle">cto</text>
    <text position="middle">cti</text>
    <text position="middle">tu</text>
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
    <text position="end">ra.</text>
    <text position="end">o.</text>
    <text position="end">ra.</text>
    <neume>
      <element>
        <glyph>
          <type>punctum</type>
          <note><pitch><step>g</step><octave>1</octave></pitch><sign><right>augmentum</right></sign></note>
        </glyph>
      </element>
    </neume>
  </syllable>
  <syllable>
    <bar><type>finalis</type></bar>
  </syllable>
</score>
