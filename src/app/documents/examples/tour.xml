<?xml version="1.0" encoding="utf-8"?>
<ObojoboDraftDoc>
  <Module title="A tour of every component" start="text">
    <objectives>
      <objective id="know-components" label="1">Recognise each of the 28 components.</objective>
    </objectives>
    <Content>
      <Page id="text" title="Text">
        <h1>Text</h1>
        <p>Each page shows one family of components. Read the source beside the preview, and copy what you need.</p>

        <h2>Inline styles</h2>
        <p>Text can be <b>bold</b>, <i>italic</i>, <b><i>both</i></b>, <del>struck out</del>, <q>quoted</q>, <code>monospaced</code>, <color text="#d6336c">coloured</color> or <a href="https://example.org/">a link</a>.</p>
        <p>Water is H<sub>2</sub>O, a litre is 10<sup>3</sup> millilitres, and a circle has the area <latex>\pi r^2</latex>.</p>

        <h2>Alignment and indents</h2>
        <!-- A p is short for a Text of one item. The long form holds several. -->
        <Text>
          <textGroup>
            <t align="center">Centred</t>
            <t align="right">To the right</t>
            <t indent="2">Indented twice</t>
            <t hangingIndent="true">A hanging indent leaves the first line where it is and moves the others in, as a list of references does. It shows once the text is long enough to wrap.</t>
          </textGroup>
        </Text>
        <hr/>

        <Heading headingLevel="2">
          <textGroup>
            <t>Code</t>
          </textGroup>
        </Heading>
        <pre>def square(x):
	return x * x</pre>
        <Code>
          <textGroup>
            <t>if a &lt; b:</t>
            <t indent="1"><b>print</b>("styles work here too")</t>
          </textGroup>
        </Code>
        <Break width="large"/>

        <h3>A third-level heading</h3>
        <p>Headings go down to level 6. Levels 1 and 2 appear in the menu.</p>
      </Page>

      <Page id="lists" title="Lists, tables and maths">
        <h1>Lists, tables and maths</h1>

        <h2>Lists</h2>
        <ul>
          <li>Mammals</li>
          <li indent="1">Whales</li>
          <li indent="2">Blue whale</li>
          <li>Birds</li>
        </ul>
        <ol>
          <li>Boil the water.</li>
          <li>Add the tea.</li>
          <li indent="1">Wait three minutes.</li>
        </ol>
        <List spacing="moderate">
          <listStyles>
            <type>ordered</type>
            <indents>
              <indent level="0" start="4" bulletStyle="upper-roman"/>
              <indent level="1" type="unordered" bulletStyle="square"/>
            </indents>
          </listStyles>
          <textGroup>
            <t>Mars</t>
            <t indent="1">Phobos</t>
            <t indent="1">Deimos</t>
            <t>Jupiter</t>
          </textGroup>
        </List>

        <h2>Tables</h2>
        <table>
          <tr><th>Element</th><th>Symbol</th><th>Atomic number</th></tr>
          <tr><td>Carbon</td><td>C</td><td>6</td></tr>
          <tr><td>Iron</td><td>Fe</td><td>26</td></tr>
        </table>
        <Table numRows="2" numCols="2" header="false" display="auto">
          <textGroup>
            <t>Seconds in an hour</t>
            <t align="right">3,600</t>
            <t>Seconds in a day</t>
            <t align="right">86,400</t>
          </textGroup>
        </Table>

        <h2>Equations</h2>
        <MathEquation
          latex="x = \frac{-b \pm \sqrt{b^2 - 4ac}}{2a}"
          alt="The quadratic formula"
          label="1"
        />
        <MathEquation latex="e^{i\pi} + 1 = 0" alt="Euler's identity" align="left" size="1.5"/>
      </Page>

      <Page id="figures" title="Figures">
        <h1>Figures</h1>
        <figure>
          <img
            size="small"
            alt="The sun over green hills"
            src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='400' height='200' viewBox='0 0 400 200'%3E%3Cpath fill='%23cfe6f7' d='M0 0h400v200H0z'/%3E%3Ccircle cx='300' cy='60' r='30' fill='%23f2b01e'/%3E%3Cpath fill='%235f9160' d='M0 200V150L110 60l110 100 70-45 110 60v25z'/%3E%3C/svg%3E"
          />
          <figcaption>A <b>small</b> figure</figcaption>
        </figure>
        <figure>
          <img
            size="medium"
            alt="Four bars, each twice as tall as the one before"
            src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='720' height='200' viewBox='0 0 720 200'%3E%3Cpath fill='%23f4efe6' d='M0 0h720v200H0z'/%3E%3Cpath fill='%233b6fb6' d='M90 160h90v20H90zM240 140h90v40h-90zM390 100h90v80h-90zM540 20h90v160h-90z'/%3E%3C/svg%3E"
          />
          <figcaption>A <b>medium</b> figure is as wide as the text.</figcaption>
        </figure>
        <figure>
          <img
            size="large"
            alt="The sun setting into the sea"
            src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='900' height='180' viewBox='0 0 900 180'%3E%3Cpath fill='%23fbd9b0' d='M0 0h900v180H0z'/%3E%3Ccircle cx='450' cy='120' r='55' fill='%23e8743b'/%3E%3Cpath fill='%232f5d8a' d='M0 120h900v60H0z'/%3E%3C/svg%3E"
          />
          <figcaption>A <b>large</b> figure takes the full width.</figcaption>
        </figure>
        <Figure
          size="custom"
          width="96"
          captionWidth="text-width"
          alt="A blue circle"
          url="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='120' height='120' viewBox='0 0 120 120'%3E%3Cpath fill='%23f4efe6' d='M0 0h120v120H0z'/%3E%3Ccircle cx='60' cy='60' r='42' fill='%233b6fb6'/%3E%3C/svg%3E"
        >
          <textGroup>
            <t>A <b>custom</b> figure, 96 pixels wide, with a caption that may be wider</t>
          </textGroup>
        </Figure>
      </Page>

      <Page id="excerpts" title="Excerpts">
        <h1>Excerpts</h1>
        <Excerpt citation="">
          <p>An excerpt sets other blocks apart. This is the default style.</p>
        </Excerpt>
        <Excerpt citation="" bodyStyle="card" width="small" fontSize="regular">
          <h2>Remember</h2>
          <p>The angles of a flat triangle add up to 180°.</p>
        </Excerpt>
        <Excerpt
          bodyStyle="aged-paper"
          font="palatino"
          fontSize="larger"
          bottomEdge="jagged"
          effect="true"
          citation="Herman Melville, Moby-Dick (1851)"
        >
          <p>Call me Ishmael.</p>
        </Excerpt>
        <Excerpt
          citation=""
          bodyStyle="retro-text-file"
          font="courier"
          topEdge="fade"
          lineHeight="generous"
        >
          <p>The quick brown fox jumps over the lazy dog.</p>
        </Excerpt>
        <Excerpt
          citation=""
          bodyStyle="term-green"
          font="monospace"
          lineHeight="compact"
          effect="true"
        >
          <p>$ echo $((6 * 7))</p>
          <p>42</p>
        </Excerpt>
      </Page>

      <Page id="embeds" title="Embedded content">
        <h1>Embedded content</h1>

        <h2>HTML</h2>
        <HTML html="<p>Press <kbd>Ctrl</kbd>+<kbd>Z</kbd> to undo. Maths works too: <span class='latex'>2^{10} = 1024</span>.</p>"/>

        <h2>A web page</h2>
        <IFrame src="https://example.org/" title="Example Domain" type="webpage" height="320"/>

        <h2>A video</h2>
        <YouTube videoId="aqz-KE-bpKQ" startTime="30" endTime="60"/>

        <h2>A Materia game</h2>
        <Materia src="https://example.org/embed/crossword" widgetEngine="Crossword">
          <textGroup>
            <t>A game needs a Materia server to run.</t>
          </textGroup>
        </Materia>
      </Page>

      <Page id="questions" title="Questions">
        <h1>Questions</h1>
        <h2>Pick one</h2>
        <Question revealAnswer="when-incorrect">
          <p>Which is the largest ocean?</p>
          <MCAssessment responseType="pick-one">
            <MCChoice score="100">
              <MCAnswer><p>The Pacific</p></MCAnswer>
              <MCFeedback><p>It covers nearly a third of the Earth.</p></MCFeedback>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>The Atlantic</p></MCAnswer>
              <MCFeedback><p>That is the second largest.</p></MCFeedback>
            </MCChoice>
          </MCAssessment>
          <solution>
            <Page>
              <p>The Pacific is about twice the size of the Atlantic.</p>
            </Page>
          </solution>
        </Question>

        <h2>Pick one of several right answers</h2>
        <Question>
          <p>Pick a prime number.</p>
          <MCAssessment responseType="pick-one-multiple-correct" shuffle="false">
            <MCChoice score="100">
              <MCAnswer><p>7</p></MCAnswer>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>9</p></MCAnswer>
            </MCChoice>
            <MCChoice score="100">
              <MCAnswer><p>11</p></MCAnswer>
            </MCChoice>
          </MCAssessment>
        </Question>

        <h2>Pick all</h2>
        <Question>
          <p>Which of these are noble gases?</p>
          <MCAssessment responseType="pick-all">
            <MCChoice score="100">
              <MCAnswer><p>Neon</p></MCAnswer>
            </MCChoice>
            <MCChoice score="100">
              <MCAnswer><p>Argon</p></MCAnswer>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>Nitrogen</p></MCAnswer>
            </MCChoice>
          </MCAssessment>
        </Question>

        <h2>A survey</h2>
        <Question type="survey">
          <p>Have you written OboXML before?</p>
          <MCAssessment responseType="pick-one" shuffle="false">
            <MCChoice score="0">
              <MCAnswer><p>Yes</p></MCAnswer>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>No</p></MCAnswer>
            </MCChoice>
          </MCAssessment>
        </Question>

        <h2>An exact number</h2>
        <Question>
          <p>What is 1/2 + 1/4? Give a fraction or a decimal.</p>
          <NumericAssessment>
            <units>
              <textGroup>
                <t/>
              </textGroup>
            </units>
            <NumericChoice score="100">
              <NumericAnswer requirement="exact" answer="3/4"/>
            </NumericChoice>
            <NumericChoice score="0">
              <NumericAnswer requirement="exact" answer="2/6"/>
              <NumericFeedback><p>Find a common denominator first.</p></NumericFeedback>
            </NumericChoice>
          </NumericAssessment>
        </Question>

        <h2>A number in a range</h2>
        <Question>
          <p>Give a temperature at which water is liquid at sea level.</p>
          <NumericAssessment>
            <units>
              <textGroup>
                <t>°C</t>
              </textGroup>
            </units>
            <NumericChoice score="100">
              <NumericAnswer requirement="range" start="0" end="100"/>
            </NumericChoice>
          </NumericAssessment>
        </Question>

        <h2>A number with a margin</h2>
        <Question>
          <p>How fast does a falling stone gain speed near the Earth's surface?</p>
          <NumericAssessment>
            <units>
              <textGroup>
                <t>m/s<sup>2</sup></t>
              </textGroup>
            </units>
            <NumericChoice score="100">
              <NumericAnswer requirement="margin" type="percent" answer="9.81" margin="2"/>
            </NumericChoice>
          </NumericAssessment>
        </Question>
      </Page>

      <Page id="triggers" title="Triggers">
        <triggers>
          <trigger type="onNavEnter">
            <actions>
              <action type="nav:open"/>
            </actions>
          </trigger>
          <trigger type="onNavExit">
            <actions>
              <action type="nav:unlock"/>
            </actions>
          </trigger>
        </triggers>
        <h1>Triggers</h1>
        <p id="explanation">A trigger runs its actions when something happens. This page opens the menu as you arrive, and each button has an <code>onClick</code> trigger.</p>
        <ActionButton label="Show a message">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="viewer:alert">
                  <value title="Hello" message="A trigger opened this dialog."/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
        <ActionButton label="Point at the explanation">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="focus:component">
                  <value id="explanation" fade="true"/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
        <ActionButton label="Show or hide the menu">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="nav:toggle"/>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
        <ActionButton label="Open example.org">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="nav:openExternalLink">
                  <value url="https://example.org/"/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
        <ActionButton label="Go to the assessment">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="nav:goto">
                  <value id="assessment"/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
      </Page>
    </Content>

    <Assessment id="assessment" title="Assessment" attempts="unlimited" review="always">
      <triggers>
        <trigger type="onStartAttempt">
          <actions>
            <action type="nav:lock"/>
          </actions>
        </trigger>
        <trigger type="onEndAttempt">
          <actions>
            <action type="nav:unlock"/>
          </actions>
        </trigger>
      </triggers>
      <Page>
        <h1>Assessment</h1>
        <p>An assessment is graded. This one draws one of its two questions for each attempt.</p>
        <ActionButton label="Start an attempt">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="assessment:startAttempt">
                  <value id="assessment"/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
      </Page>
      <QuestionBank choose="1" select="sequential">
        <Question>
          <p>Which component does <code>&lt;p></code> stand for?</p>
          <MCAssessment responseType="pick-one">
            <MCChoice score="100">
              <MCAnswer><p>Text</p></MCAnswer>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>Page</p></MCAnswer>
            </MCChoice>
          </MCAssessment>
        </Question>
        <Question>
          <p>Which component does <code>&lt;hr/></code> stand for?</p>
          <MCAssessment responseType="pick-one">
            <MCChoice score="100">
              <MCAnswer><p>Break</p></MCAnswer>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>Heading</p></MCAnswer>
            </MCChoice>
          </MCAssessment>
        </Question>
      </QuestionBank>
      <rubric type="attempt"/>
      <scoreActions>
        <scoreAction for="[0,100]">
          <Page>
            <p>That is the end of the tour. Attempts so far: {{assessment:attemptsTaken}}.</p>
            <ActionButton label="Take it again">
              <triggers>
                <trigger type="onClick">
                  <actions>
                    <action type="assessment:startAttempt">
                      <value id="assessment"/>
                    </action>
                  </actions>
                </trigger>
              </triggers>
            </ActionButton>
          </Page>
        </scoreAction>
      </scoreActions>
    </Assessment>
  </Module>
</ObojoboDraftDoc>
