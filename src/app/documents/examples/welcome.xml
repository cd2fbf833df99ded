<?xml version="1.0" encoding="utf-8"?>
<ObojoboDraftDoc>
  <Module title="Welcome to Draftwire">
    <Content>
      <Page id="welcome" title="Start here">
        <h1>Welcome to Draftwire</h1>
        <p>This is a course module, written in <b>OboXML</b>.</p>
        <p>Change any word, and the other panes follow.</p>

        <h2>Things to try</h2>
        <ol>
          <li>Open <b>Preview</b> to see what a learner sees.</li>
          <li>Drop a Word lesson or a quiz export, to make it a module.</li>
          <li>Paste rich text, Markdown or typed questions in a page.</li>
          <li>Type <code>&lt;</code> on a new line to see what fits there.</li>
          <li>Misspell a tag, then apply the fix in <b>Problems</b>.</li>
          <li><b>Download</b> it for Obojobo, the web, an LMS or paper.</li>
          <li>Press <b>Share</b> for a link that holds the whole module.</li>
          <li>Drop a capture in <b>Inspect</b>, to see what failed and why.</li>
        </ol>
        <p>Your work is saved in this browser, and sent nowhere.</p>

        <!-- A trigger makes a button do something. -->
        <ActionButton label="Go to the lesson">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="nav:goto">
                  <value id="triangles"/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
      </Page>

      <Page id="triangles" title="Right triangles">
        <h1>Right triangles</h1>
        <p>The longest side, <latex>c</latex>, is the <i>hypotenuse</i>.</p>
        <MathEquation latex="a^2 + b^2 = c^2" alt="a squared plus b squared equals c squared"/>
        <table>
          <tr><th>a</th><th>b</th><th>c</th></tr>
          <tr><td>3</td><td>4</td><td>5</td></tr>
          <tr><td>5</td><td>12</td><td>13</td></tr>
        </table>

        <!-- A question on a page is practice: it never counts towards a grade. -->
        <Question>
          <p>Which sides make a right triangle?</p>
          <MCAssessment responseType="pick-one">
            <MCChoice score="100">
              <MCAnswer><p>6, 8 and 10</p></MCAnswer>
              <MCFeedback><p>Yes: 36 + 64 = 100.</p></MCFeedback>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>4, 5 and 6</p></MCAnswer>
              <MCFeedback><p>16 + 25 is 41, not 36.</p></MCFeedback>
            </MCChoice>
          </MCAssessment>
        </Question>

        <Question>
          <p>The short sides are 8 cm and 15 cm. How long is the third?</p>
          <NumericAssessment>
            <units>
              <textGroup>
                <t>cm</t>
              </textGroup>
            </units>
            <NumericChoice score="100">
              <NumericAnswer requirement="exact" answer="17"/>
            </NumericChoice>
          </NumericAssessment>
          <solution>
            <Page>
              <MathEquation latex="c = \sqrt{8^2 + 15^2} = \sqrt{289} = 17"/>
            </Page>
          </solution>
        </Question>

        <hr/>
        <p>For every component and a graded quiz, open <b>Examples</b>.</p>
      </Page>
    </Content>
  </Module>
</ObojoboDraftDoc>
